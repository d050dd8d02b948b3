/** The methods of a generator, each giving n new numbers. */
import { createGenerator, type RandomGenerator } from '@aocl/rng';
import type { PlainCall } from './call';
import { type Digest, distinctUnder, meanOf } from './digests';

type Draw = (generator: RandomGenerator, n: number) => unknown;

/** Without a digest, the draws must be a permutation. */
function drawing(name: string, draw: Draw, numpy: string, digest?: Digest): PlainCall {
  return {
    name,
    ours({ n }) {
      const generator = createGenerator({ seed: 1 });
      return () => draw(generator, n);
    },
    numpy,
    digest: (n) => digest ?? distinctUnder(n),
    isRandom: true,
  };
}

export const square = (x: number): number => x * x;

// biome-ignore format: a table
const scalars: readonly Parameters<typeof drawing>[] = [
  ['random', (g, n) => g.random(n), 'g.random(n)', meanOf(0.5)],
  ['uniform', (g, n) => g.uniform(n, { low: 1, high: 5 }), 'g.uniform(1, 5, n)', meanOf(3)],
  ['standardNormal', (g, n) => g.standardNormal(n), 'g.standard_normal(n)', meanOf(1, square)],
  ['normal', (g, n) => g.normal(n, { loc: 1, scale: 2 }), 'g.normal(1, 2, n)', meanOf(5, square)],
  ['exponential', (g, n) => g.exponential(n, { scale: 2 }), 'g.exponential(2, n)', meanOf(2)],
  ['gamma', (g, n) => g.gamma(n, { shape: 2.5 }), 'g.standard_gamma(2.5, n)', meanOf(2.5)],
  ['beta', (g, n) => g.beta(n, { a: 2, b: 6 }), 'g.beta(2, 6, n)', meanOf(0.25)],
  ['chisquare', (g, n) => g.chisquare(n, { df: 7 }), 'g.chisquare(7, n)', meanOf(7)],
  ['f', (g, n) => g.f(n, { dfnum: 5, dfden: 12 }), 'g.f(5, 12, n)', meanOf(1.2)],
  ['standardT', (g, n) => g.standardT(n, { df: 12 }), 'g.standard_t(12, n)', meanOf(1.2, square)],
  ['standardCauchy', (g, n) => g.standardCauchy(n), 'g.standard_cauchy(n)', meanOf(1 / Math.E, Math.cos)],
  ['logistic', (g, n) => g.logistic(n), 'g.logistic(size=n)', meanOf(Math.PI ** 2 / 3, square)],
  ['lognormal', (g, n) => g.lognormal(n), 'g.lognormal(size=n)', meanOf(Math.exp(0.5))],
  ['triangular', (g, n) => g.triangular(n, { left: 0, mode: 1, right: 5 }), 'g.triangular(0, 1, 5, n)', meanOf(2)],
  ['vonmises', (g, n) => g.vonmises(n, { kappa: 2 }), 'g.vonmises(0, 2, n)', meanOf(0.697775, Math.cos)],
  ['weibull', (g, n) => g.weibull(n, { a: 1.5 }), 'g.weibull(1.5, n)', meanOf(0.902745)],
  ['integers', (g, n) => g.integers(n, { high: 1000 }), 'g.integers(1000, size=n)', meanOf(499.5)],
  ['poisson', (g, n) => g.poisson(n, { lam: 4 }), 'g.poisson(4, n)', meanOf(4)],
  ['binomial', (g, n) => g.binomial(n, { n: 100, p: 0.3 }), 'g.binomial(100, 0.3, n)', meanOf(30)],
  ['geometric', (g, n) => g.geometric(n, { p: 0.1 }), 'g.geometric(0.1, n)', meanOf(10)],
  ['negativeBinomial', (g, n) => g.negativeBinomial(n, { n: 5, p: 0.5 }), 'g.negative_binomial(5, 0.5, n)', meanOf(5)],
  [
    'hypergeometric', (g, n) => g.hypergeometric(n, { ngood: 30, nbad: 70, nsample: 10 }),
    'g.hypergeometric(30, 70, 10, n)', meanOf(3),
  ],
  ['zipf', (g, n) => g.zipf(n, { a: 2 }), 'g.zipf(2, n)', meanOf(0.730763, (k) => 1 / k)],
  ['choice', (g, n) => g.choice(1000, n), 'g.choice(1000, n)', meanOf(499.5)],
];

// Vectors of 5, so that n numbers are a whole count of them.
const mean = new Float64Array(5);
const cov = [0, 1, 2, 3, 4].map((i, _, all) => all.map((j) => 0.5 ** Math.abs(i - j)));
const pvals = Float64Array.of(0.1, 0.1, 0.2, 0.2, 0.4);
const alpha = Float64Array.of(1, 2, 3, 4, 5);
const setUp = `mean, cov, pvals, alpha = np.zeros(5), np.array(${JSON.stringify(cov)}), np.array([${pvals}]), np.arange(1., 6)`;
const normals = "g.multivariate_normal(mean, cov, n // 5, method='cholesky')";

// biome-ignore format: a table
const vectors: readonly Parameters<typeof drawing>[] = [
  ['multivariateNormal', (g, n) => g.multivariateNormal(n / 5, { mean, cov }), normals, meanOf(1, square)],
  [
    'multivariateT', (g, n) => g.multivariateT(n / 5, { loc: mean, shape: cov, df: 12 }),
    `${normals} / np.sqrt(g.chisquare(12, (n // 5, 1)) / 12)`, meanOf(1.2, square),
  ],
  ['dirichlet', (g, n) => g.dirichlet(n / 5, { alpha }), 'g.dirichlet(alpha, n // 5)', meanOf(70 / 1200, square)],
  ['multinomial', (g, n) => g.multinomial(n / 5, { n: 20, pvals }), 'g.multinomial(20, pvals, n // 5)', meanOf(23.76, square)],
];

export const permutation = drawing('permutation', (g, n) => g.permutation(n), 'g.permutation(n)');

export const rngCalls: readonly PlainCall[] = [
  ...scalars.map((row) => drawing(...row)),
  ...vectors.map((row) => ({ ...drawing(...row), setUp })),
  {
    ...drawing('bytes', (g, n) => g.bytes(n), 'g.bytes(n)', meanOf(127.5)),
    adapt: 'np.frombuffer(r, np.uint8)',
  },
  permutation,
  {
    name: 'shuffle',
    ours({ n }) {
      const [generator, items] = [
        createGenerator({ seed: 1 }),
        Float64Array.from({ length: n }, (_, i) => i),
      ];
      return () => generator.shuffle(items) ?? items;
    },
    setUp: 'items = np.arange(float(n))',
    numpy: 'g.shuffle(items) or items',
    digest: distinctUnder,
  },
];
