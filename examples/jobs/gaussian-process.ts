/** Gaussian-process regression of y on the rows of x: the prediction at new points, and the log likelihood. */
import { dot } from '@aocl/blis';
import { type NDArray, sub } from '@aocl/core';
import { cholesky } from '@aocl/flame';
import { exp } from '@aocl/libm';

function kernel(a: NDArray<'float64'>, b: NDArray<'float64'>) {
  const [left, right] = [a.square().sum({ axis: 1, keepdims: true }), b.square().sum({ axis: 1 })];
  return exp(a.matmul(b.T).sub(left.div(2)).sub(right.div(2)));
}

export function gaussianProcess(x: NDArray<'float64'>, y: NDArray<'float64'>, points: NDArray<'float64'>) {
  const k = kernel(x, x);
  k.diagonal().add(0.01, { out: k.diagonal() });
  const factor = cholesky(k);
  const [alpha, cross] = [factor.solve(y), kernel(x, points)];
  const variance = sub(1, factor.solveLower(cross).square().sum({ axis: 0 }));
  const logLikelihood = -(dot(y, alpha) + factor.slogdet().logabsdet + y.size * Math.log(2 * Math.PI)) / 2;
  return { mean: cross.T.matmul(alpha), variance, logLikelihood };
}
