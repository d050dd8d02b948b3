/** All 23 distributions, with parameters for each of our methods. NumPy gets `out` where it takes one. */
import type { Group } from '../case';
import { native } from '../native';
import { type Distribution, distributionCase, type GslDrawer, gslEach, gslRows } from '../rng-trial';

const real = (name: string, ...reals: number[]): GslDrawer => gslEach(`gsl_ran_${name}`, false, reals);
const count = (name: string, reals: number[], ...integers: number[]): GslDrawer =>
  gslEach(`gsl_ran_${name}`, true, reals, ...integers);
const square = (x: number): number => x * x;

const basic: Distribution[] = [
  {
    name: 'uniform',
    ours: (g, out) => g.random(out),
    numpy: 'g.random(out=out)',
    gsl: gslEach('gsl_rng_uniform', false, []),
    mean: 0.5,
  },
  {
    name: 'normal',
    ours: (g, out) => g.normal(out),
    numpy: 'g.standard_normal(out=out)',
    gsl: real('gaussian_ziggurat', 1),
    mean: 1,
    of: square,
  },
];

const common: Distribution[] = [
  {
    name: 'exponential',
    ours: (g, out) => g.exponential(out),
    numpy: 'g.standard_exponential(out=out)',
    gsl: real('exponential', 1),
    mean: 1,
  },
  ...[2.5, 0.5].map(
    (shape): Distribution => ({
      name: `gamma ${shape}`,
      ours: (g, out) => g.gamma(out, { shape }),
      numpy: `g.standard_gamma(${shape}, out=out)`,
      gsl: real('gamma', shape, 1),
      mean: shape,
    }),
  ),
  ...(
    [
      [2, 5],
      [0.5, 0.5],
    ] as const
  ).map(
    ([a, b]): Distribution => ({
      name: `beta ${a} ${b}`,
      ours: (g, out) => g.beta(out, { a, b }),
      numpy: `g.beta(${a}, ${b}, n)`,
      gsl: real('beta', a, b),
      mean: a / (a + b),
    }),
  ),
  ...[4, 100, 10_000].map(
    (lam): Distribution => ({
      name: `poisson ${lam}`,
      ours: (g, out) => g.poisson(out, { lam }),
      numpy: `g.poisson(${lam}, n)`,
      gsl: count('poisson', [lam]),
      mean: lam,
    }),
  ),
  ...[10, 1000, 100_000].map(
    (n): Distribution => ({
      name: `binomial ${n}`,
      ours: (g, out) => g.binomial(out, { n, p: 0.3 }),
      numpy: `g.binomial(${n}, 0.3, n)`,
      gsl: count('binomial', [0.3], n),
      mean: 0.3 * n,
    }),
  ),
];

const rest: Distribution[] = [
  {
    name: 'cauchy',
    ours: (g, out) => g.standardCauchy(out),
    numpy: 'g.standard_cauchy(n)',
    gsl: real('cauchy', 1),
    mean: 0.5,
    of: (x) => 1 / (1 + x * x),
  },
  {
    name: 'chisquare',
    ours: (g, out) => g.chisquare(out, { df: 5 }),
    numpy: 'g.chisquare(5, n)',
    gsl: real('chisq', 5),
    mean: 5,
  },
  {
    name: 'f',
    ours: (g, out) => g.f(out, { dfnum: 5, dfden: 10 }),
    numpy: 'g.f(5, 10, n)',
    gsl: real('fdist', 5, 10),
    mean: 1.25,
  },
  {
    name: 'logistic',
    ours: (g, out) => g.logistic(out),
    numpy: 'g.logistic(size=n)',
    gsl: real('logistic', 1),
    mean: 2 * Math.LN2,
    of: Math.abs,
  },
  {
    name: 'lognormal',
    ours: (g, out) => g.lognormal(out),
    numpy: 'g.lognormal(size=n)',
    gsl: real('lognormal', 0, 1),
    mean: Math.exp(0.5),
  },
  {
    name: 't',
    ours: (g, out) => g.standardT(out, { df: 10 }),
    numpy: 'g.standard_t(10, n)',
    gsl: real('tdist', 10),
    mean: 1.25,
    of: square,
  },
  {
    name: 'triangular',
    ours: (g, out) => g.triangular(out, { left: 0, mode: 1, right: 5 }),
    numpy: 'g.triangular(0, 1, 5, n)',
    mean: 2,
  },
  {
    name: 'vonmises',
    ours: (g, out) => g.vonmises(out, { kappa: 2 }),
    numpy: 'g.vonmises(0, 2, n)',
    mean: 0.697775,
    of: Math.cos,
  },
  {
    name: 'weibull',
    ours: (g, out) => g.weibull(out, { a: 1.5 }),
    numpy: 'g.weibull(1.5, n)',
    gsl: real('weibull', 1, 1.5),
    mean: 0.902745,
  },
  {
    name: 'geometric',
    ours: (g, out) => g.geometric(out, { p: 0.1 }),
    numpy: 'g.geometric(0.1, n)',
    gsl: count('geometric', [0.1]),
    mean: 10,
  },
  {
    name: 'integers',
    ours: (g, out) => g.integers(out, { high: 1000 }),
    numpy: 'g.integers(0, 1000, n)',
    gsl: gslEach('gsl_rng_uniform_int', true, [], 1000),
    mean: 499.5,
  },
  ...[10, 2000].map((nsample): Distribution => {
    const [ngood, nbad] = [3 * nsample, 7 * nsample];
    return {
      name: `hypergeometric ${nsample}`,
      ours: (g, out) => g.hypergeometric(out, { ngood, nbad, nsample }),
      numpy: `g.hypergeometric(${ngood}, ${nbad}, ${nsample}, n)`,
      gsl: count('hypergeometric', [], ngood, nbad, nsample),
      mean: 0.3 * nsample,
    };
  }),
  ...(
    [
      [5, 0.5],
      [50, 0.1],
    ] as const
  ).map(
    ([n, p]): Distribution => ({
      name: `negative binomial ${n} ${p}`,
      ours: (g, out) => g.negativeBinomial(out, { n, p }),
      numpy: `g.negative_binomial(${n}, ${p}, n)`,
      gsl: count('negative_binomial', [p, n]),
      mean: (n * (1 - p)) / p,
    }),
  ),
];

function multinomial(n: number): Distribution {
  const pvals = Float64Array.of(0.1, 0.2, 0.3, 0.4);
  const row = new Uint32Array(4);
  return {
    name: `multinomial ${n}`,
    ours: (g, out) => g.multinomial(out, { n, pvals }),
    numpy: `g.multinomial(${n}, [${pvals}], n // 4)`,
    gsl: (library, generator) =>
      gslRows(library, 'gsl_ran_multinomial', [generator, 4n, BigInt(n), pvals, row], row),
    mean: (0.7 * n + 0.3 * n * n) / 4,
    of: square,
  };
}

/** NumPy has no multivariate t, so that is built from its parts. GSL's factor is made beforehand. */
function correlated(m: number): Distribution[] {
  const mean = new Float64Array(m);
  const data = Float64Array.from({ length: m * m }, (_, k) => 0.5 ** Math.abs(Math.floor(k / m) - (k % m)));
  const cov = { data, shape: [m, m], stride: [m, 1] };
  const normals = `g.multivariate_normal(np.zeros(${m}), 0.5 ** abs(np.arange(${m})[:, None] - np.arange(${m})), n // ${m}, method='cholesky', check_valid='ignore')`;
  const [factor, row] = [data.slice(), new Float64Array(m)];
  const gsl: GslDrawer = (library, generator) => {
    const view = (array: Float64Array, ...sizes: number[]): BigUint64Array =>
      BigUint64Array.of(...sizes.map(BigInt), native.address(array), 0n, 0n);
    factor.set(data);
    library.call('gsl_linalg_cholesky_decomp1', view(factor, m, m, m));
    const args = [generator, view(mean, m, 1), view(factor, m, m, m), view(row, m, 1)];
    return gslRows(library, 'gsl_ran_multivariate_gaussian', args, row);
  };
  return [
    {
      name: `multivariate normal ${m}`,
      ours: (g, out) => g.multivariateNormal(out, { mean, cov }),
      numpy: normals,
      gsl,
      mean: 1,
      of: square,
    },
    {
      name: `multivariate t ${m}`,
      ours: (g, out) => g.multivariateT(out, { loc: mean, shape: cov, df: 30 }),
      numpy: `${normals} / np.sqrt(g.chisquare(30, (n // ${m}, 1)) / 30)`,
      mean: 30 / 28,
      of: square,
    },
  ];
}

const all = [...basic, ...common, ...rest, ...[20, 1000].map(multinomial), ...[4, 64].flatMap(correlated)];
const floor = 1;

export const rngGroups: readonly Group[] = [
  {
    component: 'rng',
    name: 'rng basic',
    about: 'random uniform, normal',
    goal: { must: 3, aim: 5, floor },
    peers: 'numpy',
    cases: basic.map(distributionCase),
  },
  {
    component: 'rng',
    name: 'rng common',
    about: 'random gamma and others',
    goal: { must: 1.7, aim: 3, floor },
    peers: 'numpy',
    cases: common.map(distributionCase),
  },
  {
    component: 'rng',
    name: 'rng all',
    about: 'every distribution',
    goal: { floor },
    peers: 'rng',
    cases: all.map(distributionCase),
  },
];
