/** Exact distribution functions, by continued fractions and sums, and a test of fit against them. */
import { expect } from 'vitest';

export function logGamma(x) {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const z = 1 / (x * x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + (1 / 12 - z / 360 + (z * z) / 1260) / x;
}

/** a(1) / (b(1) + a(2) / (b(2) + ...)), from the back. */
function continuedFraction(terms, a, b) {
  let rest = 0;
  for (let k = terms; k > 0; k--) rest = a(k) / (b(k) + rest);
  return rest;
}

const termsFor = (size) => 400 + Math.ceil(12 * Math.sqrt(size));

/** The probabilities that a gamma variate is under x, and over it. */
export function gammaTails(shape, x) {
  if (x <= 0) return [0, 1];
  const front = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  if (x > shape + 1) {
    const a = (k) => (k === 1 ? 1 : (k - 1) * (shape - k + 1));
    const over = front * continuedFraction(termsFor(shape), a, (k) => x + 2 * k - 1 - shape);
    return [1 - over, over];
  }
  const under = front * gammaSeries(shape, x);
  return [under, 1 - under];
}

function gammaSeries(shape, x) {
  let sum = 0;
  for (let k = termsFor(shape); k > 0; k--) sum = ((1 + sum) * x) / (shape + k);
  return (1 + sum) / shape;
}

export const gammaCdf = (shape, x) => gammaTails(shape, x)[0];
export const normalCdf = (z) =>
  z < 0 ? gammaTails(0.5, (z * z) / 2)[1] / 2 : 0.5 + gammaCdf(0.5, (z * z) / 2) / 2;

export function betaCdf(a, b, x, y = 1 - x) {
  if (x <= 0 || y <= 0) return x <= 0 ? 0 : 1;
  if (x * (b + 1) > y * (a + 1)) return 1 - betaCdf(b, a, y, x);
  const numerator = (k) => {
    const m = Math.floor((k - 1) / 2);
    if (k === 1) return 1;
    return k % 2 === 0
      ? (-(a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1))
      : (m * (b - m) * x) / ((a + 2 * m - 1) * (a + 2 * m));
  };
  const front = Math.exp(a * Math.log(x) + b * Math.log(y) + logGamma(a + b) - logGamma(a) - logGamma(b));
  return (front / a) * continuedFraction(termsFor(a + b), numerator, () => 1);
}

export function studentCdf(df, t) {
  const tail = betaCdf(df / 2, 0.5, df / (df + t * t), (t * t) / (df + t * t)) / 2;
  return t < 0 ? tail : 1 - tail;
}

export const binomialCdf = (n, p, k) => (k >= n ? 1 : betaCdf(n - k, k + 1, 1 - p, p));

/** From masses in any scale, at `first` and each `step` after it. */
export function summed(first, step, masses) {
  let total = 0;
  const sums = masses.map((mass) => {
    total += mass;
    return total;
  });
  return (x) => {
    const place = Math.min((x - first) / step, sums.length - 1);
    const i = Math.floor(place);
    return (sums[i] + (place - i) * ((sums[i + 1] ?? 0) - sums[i])) / total;
  };
}

/** The p-value of a chi-squared test, in 64 bins across the bulk and ever smaller ones in the tails. */
export function fit(sample, cdf) {
  const sorted = Float64Array.from(sample).sort();
  const n = sorted.length;
  const ranks = Array.from({ length: 63 }, (_, i) => Math.floor((n * (i + 1)) / 64));
  for (let rank = 50; rank < n / 100; rank *= 2) ranks.push(rank, n - rank);
  const cuts = [...new Set(ranks.map((rank) => sorted[rank]))].filter((cut) => cut < sorted[n - 50]);
  let [statistic, count, probability] = [0, 0, 0];
  for (const cut of [...cuts.sort((a, b) => a - b), Infinity]) {
    const [countBefore, probabilityBefore] = [count, probability];
    while (count < n && !(sorted[count] > cut)) count++;
    probability = cut === Infinity ? 1 : cdf(cut);
    const expected = n * (probability - probabilityBefore);
    statistic += (count - countBefore - expected) ** 2 / Math.abs(expected);
  }
  expect([cuts.length > 0, Number.isNaN(sorted[n - 1])]).toEqual([true, false]);
  return gammaTails(cuts.length / 2, statistic / 2)[1];
}

/** Seeds are fixed, so this fails only if the distribution is wrong or the stream has changed. */
export const expectFit = (sample, cdf) => expect(fit(sample, cdf)).toBeGreaterThan(1e-4);
