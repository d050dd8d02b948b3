/** Each distribution, with parameters for each of its methods and their edges, and its exact function. */
import {
  betaCdf,
  binomialCdf,
  gammaCdf,
  gammaTails,
  logGamma,
  normalCdf,
  studentCdf,
  summed,
} from '../../../test/support/statistics';

function vonMisesCdf({ kappa, mu = 0 }) {
  const [reach, steps] = [Math.min(Math.PI, 12 / Math.sqrt(kappa)), 20_000];
  const step = (2 * reach) / steps;
  const density = (i) => Math.exp(-2 * kappa * Math.sin((step * (i - 0.5) - reach - mu) / 2) ** 2);
  return summed(
    -reach,
    step,
    Array.from({ length: steps + 1 }, (_, i) => (i === 0 ? 0 : density(i))),
  );
}

function hypergeometricCdf({ ngood, nbad, nsample }) {
  const first = Math.max(0, nsample - nbad);
  const logs = Array.from({ length: Math.min(ngood, nsample) - first + 1 }, (_, i) => first + i).map(
    (k) =>
      -logGamma(k + 1) -
      logGamma(ngood - k + 1) -
      logGamma(nsample - k + 1) -
      logGamma(nbad - nsample + k + 1),
  );
  const most = logs.reduce((a, b) => Math.max(a, b));
  return summed(
    first,
    1,
    logs.map((log) => Math.exp(log - most)),
  );
}

/** The sum of j⁻ᵃ from j = k on: 40 terms, and the rest by Euler and Maclaurin's formula. */
export function hurwitzZeta(a, k) {
  const end = k + 40;
  let sum =
    end ** (1 - a) / (a - 1) + end ** -a * (0.5 + a / 12 / end - (a * (a + 1) * (a + 2)) / 720 / end ** 3);
  for (let j = 39; j >= 0; j--) sum += (k + j) ** -a;
  return sum;
}

export const zipfCdf =
  ({ a }) =>
  (k) =>
    1 - hurwitzZeta(a, k + 1) / hurwitzZeta(a, 1);

/** Beyond a variance of 10^9, the difference from a normal distribution is under what a sample can show. */
const nearlyNormal = (mean, variance, exact) =>
  variance > 1e9 ? (x) => normalCdf((x - mean) / Math.sqrt(variance)) : exact;

const table = {
  random: [() => (x) => x, {}],
  uniform: [
    ({ low, high }) =>
      (x) =>
        (x - low) / (high - low),
    { low: -3, high: 1e3 },
  ],
  standardNormal: [() => normalCdf, {}],
  normal: [
    ({ loc, scale }) =>
      (x) =>
        normalCdf((x - loc) / scale),
    { loc: 5, scale: 3 },
  ],
  lognormal: [
    ({ mean, sigma }) =>
      (x) =>
        normalCdf((Math.log(x) - mean) / sigma),
    { mean: 1, sigma: 2 },
  ],
  exponential: [
    ({ scale }) =>
      (x) =>
        -Math.expm1(-x / scale),
    { scale: 3 },
  ],
  standardCauchy: [() => (x) => Math.atan2(1, -x) / Math.PI, {}],
  logistic: [
    ({ loc, scale }) =>
      (x) =>
        1 / (1 + Math.exp((loc - x) / scale)),
    { loc: -1, scale: 2 },
  ],
  weibull: [
    ({ a }) =>
      (x) =>
        -Math.expm1(-(x ** a)),
    { a: 0.2 },
    { a: 7 },
  ],
  triangular: [
    ({ left, mode, right }) =>
      (x) =>
        x < mode
          ? (x - left) ** 2 / ((right - left) * (mode - left))
          : 1 - (right - x) ** 2 / ((right - left) * (right - mode)),
    ...[1, 2, 5].map((mode) => ({ left: 1, mode, right: 5 })),
  ],
  gamma: [
    ({ shape, scale }) => nearlyNormal(2 * shape, 4 * shape, (x) => gammaCdf(shape, x / scale)),
    ...[0.03, 0.999, 1, 2.5, 1e4, 1e18].map((shape) => ({ shape, scale: 2 })),
  ],
  chisquare: [
    ({ df }) =>
      (x) =>
        gammaCdf(df / 2, x / 2),
    { df: 1 },
    { df: 7.5 },
  ],
  beta: [
    ({ a, b }) =>
      (x) =>
        betaCdf(a, b, x),
    { a: 0.4, b: 0.7 },
    { a: 0.05, b: 3 },
    { a: 3, b: 0.6 },
    { a: 2, b: 5 },
    { a: 1e5, b: 3e5 },
  ],
  f: [
    ({ dfnum: m, dfden: n }) =>
      (x) =>
        betaCdf(m / 2, n / 2, (m * x) / (m * x + n), n / (m * x + n)),
    { dfnum: 1, dfden: 0.5 },
    { dfnum: 5, dfden: 10 },
  ],
  standardT: [
    ({ df }) =>
      (x) =>
        studentCdf(df, x),
    { df: 0.3 },
    { df: 5 },
  ],
  vonmises: [
    vonMisesCdf,
    { kappa: 0 },
    { kappa: 1e-9 },
    { kappa: 2, mu: 3 },
    { kappa: 1, mu: -20 },
    { kappa: 500 },
    { kappa: 1e30 },
  ],
  poisson: [
    ({ lam }) => nearlyNormal(lam, lam, (k) => gammaTails(k + 1, lam)[1]),
    ...[0.01, 4, 256, 256.5, 1e5, 9e15].map((lam) => ({ lam })),
  ],
  binomial: [
    ({ n, p }) => nearlyNormal(n * p, n * p * (1 - p), (k) => binomialCdf(n, p, k)),
    ...[
      [1, 0.3],
      [40, 0.9],
      [1024, 0.5],
      [1025, 0.5],
      [1e6, 3e-4],
      [1e5, 0.8],
      [1e7, 1e-6],
      [1e10, 0.5],
      [9e15, 0.3],
    ].map(([n, p]) => ({ n, p })),
  ],
  geometric: [
    ({ p }) =>
      (k) =>
        -Math.expm1(k * Math.log1p(-p)),
    { p: 0.9 },
    { p: 0.1 },
    { p: 1e-12 },
  ],
  negativeBinomial: [
    ({ n, p }) =>
      (k) =>
        betaCdf(n, k + 1, p),
    ...[
      [5, 0.5],
      [0.3, 0.1],
      [0.05, 0.02],
      [2, 0.05],
      [1e4, 0.3],
    ].map(([n, p]) => ({ n, p })),
  ],
  hypergeometric: [
    hypergeometricCdf,
    ...[
      [7, 5, 9],
      [300, 700, 100],
      [2100, 2100, 2100],
      [1e6, 300, 9e5],
      [3e5, 7e5, 1e4],
    ].map(([ngood, nbad, nsample]) => ({ ngood, nbad, nsample })),
  ],
  integers: [
    ({ low, high, endpoint = false }) =>
      (k) =>
        (k - low + 1) / (high - low + Number(endpoint)),
    { low: -3, high: 4 },
    { low: 1, high: 6, endpoint: true },
    { low: -9e15, high: 5e15 },
  ],
  zipf: [zipfCdf, ...[1.1, 1.5, 2, 7].map((a) => ({ a }))],
};

export const regimes = Object.entries(table).flatMap(([name, [cdfOf, ...all]]) =>
  all.map((options) => ({
    name,
    options,
    label: `${name} ${JSON.stringify(options)}`,
    cdf: () => cdfOf(options),
  })),
);

const cov = [
  [4, 1, -1],
  [1, 2, 0.5],
  [-1, 0.5, 1],
];

/** Calls that take a count and options, and whose results `flat` can compare. */
export const everyDraw = [
  ...regimes,
  ...[
    ['multivariateNormal', { mean: [1, 2, 3], cov }],
    ['multivariateT', { loc: [1, 2, 3], shape: cov, df: 4 }],
    ['multinomial', { n: 70, pvals: [0.1, 0.6, 0, 0.3] }],
    ['bytes', {}],
  ].map(([name, options]) => ({ name, options, label: name })),
  ...[
    [1, 2.5, 40],
    [0.3, 0, 5],
  ].map((alpha) => ({ name: 'dirichlet', options: { alpha }, label: `dirichlet ${alpha}` })),
];

export const flat = (result) => result.data ?? result;
