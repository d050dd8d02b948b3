/** Goodness of fit. RNG_SAMPLES sets a larger sample for a closer look. */
import { createGenerator } from '@aocl/rng';
import { describe, expect, test } from 'vitest';
import {
  betaCdf,
  binomialCdf,
  expectFit,
  fit,
  gammaCdf,
  gammaTails,
  normalCdf,
  studentCdf,
} from '../../../test/support/statistics';
import { hurwitzZeta, regimes, zipfCdf } from './regimes';

const n = Number(process.env.RNG_SAMPLES ?? 300_000);
const seeded = (seed = 1) => createGenerator({ seed });

test('the exact functions have their published values, and the test can fail', () => {
  expect(normalCdf(-1.959963984540054)).toBeCloseTo(0.025, 11);
  expect(gammaCdf(5, 18.307038053275146 / 2)).toBeCloseTo(0.95, 11);
  expect(studentCdf(10, 2.228138851986274)).toBeCloseTo(0.975, 11);
  expect(binomialCdf(10, 0.5, 3)).toBeCloseTo(176 / 1024, 11);
  expect(hurwitzZeta(2, 1)).toBeCloseTo(Math.PI ** 2 / 6, 11);
  expect(hurwitzZeta(1.5, 1)).toBeCloseTo(2.612375348685488, 11);
  expect(fit(seeded().zipf(n, { a: 2.03 }), zipfCdf({ a: 2 }))).toBeLessThan(1e-6);
  expect(fit(seeded().normal(n, { scale: 1.02 }), normalCdf)).toBeLessThan(1e-6);
  expect(
    fit(
      seeded()
        .normal(n)
        .map((x) => Math.min(x, 3.2 + x / 100)),
      normalCdf,
    ),
  ).toBeLessThan(1e-6);
});

test.each(regimes.map((regime, seed) => [regime.label, regime, seed]))(
  '%s',
  (_, { name, options, cdf }, seed) => {
    expectFit(seeded(seed)[name](n, options), cdf());
  },
);

test.each([
  ['normal', 3.7, (x) => gammaTails(0.5, (x * x) / 2)[1]],
  ['exponential', 8.5, (x) => Math.exp(-x)],
])('the far tail of %s', (name, start, beyond) => {
  const [generator, block, tail] = [seeded(), new Float64Array(n), []];
  for (let round = 0; round < 150; round++) {
    generator[name](block);
    for (let i = 0; i < n; i++) if (Math.abs(block[i]) > start) tail.push(Math.abs(block[i]));
  }
  const expected = 150 * n * beyond(start);
  expect(Math.abs(tail.length - expected)).toBeLessThan(4 * Math.sqrt(expected));
  expectFit(tail, (x) => 1 - beyond(x) / beyond(start));
});

test.each(['nag', 'wichmann-hill', 'mt19937', 'mrg32k3a', 'blum-blum-shub', 'sfmt19937'])(
  '%s drives a distribution',
  (algorithm) => {
    expectFit(createGenerator({ algorithm, seed: 7 }).gamma(100_000, { shape: 1.5 }), (x) =>
      gammaCdf(1.5, x),
    );
  },
);

describe('vectors', () => {
  const rows = Math.floor(n / 3);
  /** Every projection of an elliptical distribution is of the same kind. */
  function expectProjections({ data }, mean, cov, cdf) {
    const m = mean.length;
    for (const weights of [[1], [0, 1], [1, -1], mean.map((_, i) => i - 1.5)]) {
      const dot = (at) => weights.reduce((sum, weight, i) => sum + weight * at(i), 0);
      const deviation = Math.sqrt(dot((i) => dot((j) => cov[i][j])));
      const values = Float64Array.from(
        { length: data.length / m },
        (_, row) => dot((i) => data[row * m + i] - mean[i]) / deviation,
      );
      expectFit(values, cdf);
    }
  }
  const gram = (factor) => factor.map((a) => factor.map((b) => a.reduce((sum, x, k) => sum + x * b[k], 0)));

  test.each([
    [
      'definite',
      gram([
        [2, 0, 0],
        [1, 1, 0],
        [-1, 0.5, 3],
      ]),
    ],
    [
      'semidefinite',
      gram([
        [0.1, 0.7],
        [0.3, -1],
        [0.4, -0.3],
        [0, 0],
      ]),
    ],
    [
      'noisy',
      [
        [1, 0.5, 1e-17],
        [0.5, 1, 0],
        [0, 0, -1e-18],
      ],
    ],
    [
      'badly scaled',
      gram([
        [1e10, 0],
        [1e-10, 1e-10],
      ]),
    ],
    ['wide', gram(Array.from({ length: 100 }, (_, i) => [1, Math.sin(i), Math.cos(3 * i)]))],
  ])('normal and t, with a %s matrix', (_, cov) => {
    const mean = cov.map((row, i) => i * Math.sqrt(Math.abs(row[i])));
    const count = Math.floor((3 * rows) / cov.length);
    expectProjections(seeded().multivariateNormal(count, { mean, cov }), mean, cov, normalCdf);
    expectProjections(seeded().multivariateT(count, { loc: mean, shape: cov, df: 3 }), mean, cov, (t) =>
      studentCdf(3, t),
    );
  });

  test('a semidefinite matrix keeps its constraints', () => {
    const cov = gram([
      [0.1, 0.7],
      [0.3, -1],
      [0.4, -0.3],
      [0, 0],
    ]);
    for (const [a, b, c, d] of seeded()
      .multivariateNormal(100, { mean: [0, 0, 0, 5], cov })
      .toArray()) {
      expect([Math.abs(a + b - c) < 1e-14, d]).toEqual([true, 5]);
    }
  });

  test.each([5, 40, 110, 1e6])('multinomial sums are binomial, of %i trials', (trials) => {
    const pvals = [0.1, 0, 0.55, 0.25, 0.1, 0];
    const { data } = seeded(trials).multinomial(rows, { n: trials, pvals });
    const sumOf = (columns) =>
      Float64Array.from({ length: rows }, (_, row) => columns.reduce((sum, j) => sum + data[6 * row + j], 0));
    expect([new Set(sumOf([0, 2, 3, 4])), new Set(sumOf([1, 5]))]).toEqual([new Set([trials]), new Set([0])]);
    for (const columns of [[0], [2], [4], [0, 3]]) {
      const p = columns.reduce((sum, j) => sum + pvals[j], 0);
      expectFit(sumOf(columns), (k) => binomialCdf(trials, p, k));
    }
  });
});

describe('dirichlet', () => {
  const total = (list) => list.reduce((a, b) => a + b, 0);
  /** For each vector, the sum of some of its shares. */
  function sharesOf({ data, shape: [rows, k] }, columns) {
    const sums = new Float64Array(rows);
    for (let row = 0; row < rows; row++) for (const j of columns) sums[row] += data[row * k + j];
    return sums;
  }

  test.each([
    [[1, 1, 1]],
    [[2.5, 7, 1e4, 3]],
    [[0.4, 3, 0.7, 0]],
    [[0.5, 0.8, 1e-320, 0.6]],
    [Array.from({ length: 120 }, (_, j) => (j < 3 ? 2 : 0.05))],
  ])('sums of shares are beta, and their ratios too, case %#', (alpha) => {
    const draws = seeded().dirichlet(Math.floor(n / alpha.length), { alpha });
    const errors = sharesOf(draws, [...alpha.keys()]).map((sum) => Math.abs(sum - 1));
    expect(errors.every((error) => error <= alpha.length * Number.EPSILON)).toBe(true);
    for (const columns of [[0], [1], [0, 2]]) {
      const a = total(columns.map((j) => alpha[j]));
      expectFit(sharesOf(draws, columns), (x) => betaCdf(a, total(alpha) - a, x));
    }
    const ratios = sharesOf(draws, [0, 1]).map((sum, row) => draws.data[row * alpha.length] / sum);
    expectFit(ratios, (x) => betaCdf(alpha[0], alpha[1], x));
  });

  test.each([1e-20, 1e-300, 2e-323])('with alphas near %d, one share takes all', (unit) => {
    const { data } = seeded().dirichlet(n / 10, { alpha: [unit, 0, 3 * unit, 4 * unit] });
    expect(new Set(data)).toEqual(new Set([0, 1]));
    const winners = Array.from({ length: n / 10 }, (_, row) => data.indexOf(1, 4 * row) - 4 * row);
    expectFit(winners, (j) => [1, 1, 4, 8][j] / 8);
  });

  test('small alphas put their mass in the right places', () => {
    const shares = sharesOf(seeded().dirichlet(n, { alpha: [0.002, 0.001, 0.003] }), [0]);
    for (const x of [1e-200, 1e-20, 0.5])
      expect(shares.filter((share) => share < x).length / n).toBeCloseTo(betaCdf(0.002, 0.004, x), 2);
  });

  test.each([
    [[1e-5], [1]],
    [Array(4).fill(Number.MAX_VALUE), Array(4).fill(0.25)],
    [
      [1e308, 1e-308, -0, 1e308],
      [0.5, 0, 0, 0.5],
    ],
  ])('%j always gives %j', (alpha, shares) => {
    expect(seeded().dirichlet(100, { alpha }).toArray()).toEqual(Array(100).fill(shares));
  });
});

describe('zipf', () => {
  test.each([1.02, 1.001])('keeps its whole tail with a = %d', (a) => {
    const ranks = seeded().zipf(n, { a });
    expect(ranks.every((k) => k >= 1 && k === Math.floor(k))).toBe(true);
    expectFit(ranks, zipfCdf({ a }));
  });

  test('is nearly always beyond the doubles with a next to 1, and always 1 with a large a', () => {
    expect(new Set(seeded().zipf(1000, { a: 1 + Number.EPSILON }))).toEqual(new Set([Infinity]));
    for (const a of [70, Number.MAX_VALUE]) expect(new Set(seeded().zipf(1000, { a }))).toEqual(new Set([1]));
  });
});

describe('selections', () => {
  /** Each outcome, as a string, comes as often as its probability says. */
  function expectFrequencies(draw, probabilities) {
    const [generator, times, counts] = [seeded(), 12_000, {}];
    for (let i = 0; i < times; i++) {
      const outcome = draw(generator).join('');
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
    expect(Object.keys(counts).sort()).toEqual(Object.keys(probabilities).sort());
    const terms = Object.entries(probabilities).map(
      ([key, p]) => (counts[key] - times * p) ** 2 / (times * p),
    );
    expect(gammaTails((terms.length - 1) / 2, terms.reduce((a, b) => a + b) / 2)[1]).toBeGreaterThan(1e-4);
  }
  const equally = (...keys) => Object.fromEntries(keys.map((key) => [key, 1 / keys.length]));
  const p = [0, 0.5, 0.3, 0.2];

  test.each([
    ['shuffle', (g) => g.shuffle([0, 1, 2]), equally('012', '021', '102', '120', '201', '210')],
    ['permutation', (g) => g.permutation(3), equally('012', '021', '102', '120', '201', '210')],
    ['choice', (g) => g.choice(['a', 'b'], 2), equally('aa', 'ab', 'ba', 'bb')],
    [
      'choice without replacement',
      (g) => g.choice(3, 2, { replace: false }),
      equally('01', '02', '10', '12', '20', '21'),
    ],
    ['weighted choice', (g) => g.choice(4, 1, { p }), { 1: 0.5, 2: 0.3, 3: 0.2 }],
    [
      'weighted choice without replacement',
      (g) => g.choice(4, 2, { p, replace: false }),
      Object.fromEntries(
        ['12', '13', '21', '23', '31', '32'].map((key) => [key, (p[key[0]] * p[key[1]]) / (1 - p[key[0]])]),
      ),
    ],
  ])('%s', (_, draw, probabilities) => expectFrequencies(draw, probabilities));

  test.each([1e6, 1e15])('a few of %d items are different and uniform', (size) => {
    const picked = seeded().choice(size, 30_000, { replace: false });
    expect(new Set(picked).size).toBe(30_000);
    expectFit(picked, (k) => (k + 1) / size);
  });

  test('bytes', () => expectFit(seeded().bytes(n), (k) => (k + 1) / 256));
});

describe('hard parameters', () => {
  test('Poisson keeps its variance up to its limit, and states that', () => {
    const counts = seeded().poisson(n, { lam: 9e15 });
    expect(counts.reduce((sum, k) => sum + (k - 9e15) ** 2, 0) / n / 9e15).toBeCloseTo(1, 1.7);
    expect(counts.filter((k) => k % 2 === 1).length / n).toBeCloseTo(0.5, 2);
    expect(() => seeded().poisson(1, { lam: 1e16 })).toThrow(/lam is 1e\+16, .* to 9007199254740991/);
  });

  test.each([
    [true, true],
    [true, false],
    [false, true],
  ])('a huge population keeps its mean, with most good %s and most sampled %s', (isGood, isSampled) => {
    const [all, few] = [9e15, 1.6e9];
    const [ngood, nsample] = [isGood ? all - few : few, isSampled ? all - few : few];
    const counts = seeded().hypergeometric(n, { ngood, nbad: all - ngood, nsample });
    const smallest = counts.map((k) => (isGood && isSampled ? k - (all - 2 * few) : few - k));
    expectFit(smallest, (k) => binomialCdf(few, few / all, k));
  });

  test('binomial(1e10, 0.5) is within its range', () => {
    expect(
      seeded()
        .binomial(1000, { n: 1e10, p: 0.5 })
        .every((k) => Number.isInteger(k) && Math.abs(k - 5e9) < 3e5),
    ).toBe(true);
  });

  test.each([
    [1e-49, 1e-40, 0],
    [1e-40, 3e-40, 0.25],
    [3e-320, 1e-320, 0.75],
  ])('beta(%d, %d) is 0 or 1', (a, b, share) => {
    const values = seeded().beta(n, { a, b });
    expect(values.every((x) => x === 0 || x === 1)).toBe(true);
    expect(values.reduce((sum, x) => sum + x) / n).toBeCloseTo(share, 2);
  });

  test('beta with small shapes has its mass in the right places', () => {
    const values = seeded().beta(n, { a: 0.002, b: 0.004 });
    for (const x of [1e-200, 1e-20, 0.5])
      expect(values.filter((value) => value < x).length / n).toBeCloseTo(betaCdf(0.002, 0.004, x), 2);
  });

  test.each([
    ['normal', { loc: 3, scale: 0 }, 3],
    ['uniform', { low: 2, high: 2 }, 2],
    ['uniform', { low: 1, high: 1 + 2 ** -52 }, 1],
    ['triangular', { left: 2, mode: 2, right: 2 }, 2],
    ['gamma', { shape: 0 }, 0],
    ['beta', { a: 1e308, b: 1e308 }, 0.5],
    ['poisson', { lam: 0 }, 0],
    ['binomial', { n: 1e12, p: 1 }, 1e12],
    ['binomial', { n: 9, p: 0 }, 0],
    ['binomial', { n: 0, p: 0.5 }, 0],
    ['geometric', { p: 1 }, 1],
    ['negativeBinomial', { n: 3, p: 1 }, 0],
    ['hypergeometric', { ngood: 4, nbad: 5, nsample: 9 }, 4],
    ['hypergeometric', { ngood: 0, nbad: 0, nsample: 0 }, 0],
    ['integers', { low: -7, high: -6 }, -7],
  ])('%s %j is always %d', (name, options, value) => {
    expect(new Set(seeded()[name](2000, options))).toEqual(new Set([value]));
  });

  test('any parameters give a RangeError or numbers, and promptly', () => {
    const extremes = [
      0,
      5e-324,
      1e-300,
      1e-17,
      1 - 2 ** -53,
      1,
      3,
      2 ** 53 - 1,
      1e150,
      Number.MAX_VALUE,
      -1e308,
    ];
    const generator = seeded();
    for (const { name, options } of new Map(regimes.map((regime) => [regime.name, regime])).values()) {
      const keys = Object.keys(options).filter((key) => key !== 'endpoint');
      const grid = keys.reduce(
        (all, key) => all.flatMap((some) => extremes.map((x) => ({ ...some, [key]: x }))),
        [{}],
      );
      for (const each of grid) {
        let outcome = 'numbers';
        try {
          if (generator[name](200, each).some(Number.isNaN)) outcome = 'NaN';
        } catch (error) {
          if (error.code !== 'ERR_AOCL_INVALID_VALUE') outcome = error;
        }
        expect([name, each, outcome]).toEqual([name, each, 'numbers']);
      }
    }
  });
});
