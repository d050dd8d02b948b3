/** The Monte Carlo price of a one-year call on a basket of five correlated assets, and the basket's quantiles. */
import { array, eye } from '@aocl/core';
import { cholesky } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';

export function basket(paths: number) {
  const [holdings, volatility] = [array([20, 25, 15, 30, 10]), array([0.2, 0.25, 0.3, 0.15, 0.35])];
  const [strike, rate, correlation] = [100, 0.03, eye(5).mul(0.6).add(0.4)];
  const mixing = cholesky(correlation).u.mul(volatility);
  const shocks = createGenerator({ seed: 1 }).standardNormal([paths, 5]).matmul(mixing);
  const values = exp(shocks.add(volatility.square().div(-2).add(rate))).matmul(holdings);
  const price = Math.exp(-rate) * values.sub(strike).maximum(0).mean();
  return { price, quantiles: values.quantile([0.01, 0.5, 0.99]) };
}
