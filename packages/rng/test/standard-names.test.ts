/** AMD's names and parameters, against the generator's and against exact distributions. */
import * as rng from '@aocl/rng';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { betaCdf, binomialCdf, expectFit, gammaTails } from '../../../test/support/statistics';

const n = 500;
const fresh = () => rng.drandinitialize(3, 1, 5489);
const generator = () => rng.createGenerator({ algorithm: 'mt19937', seed: 5489 });

describe.each([
  ['d', Float64Array],
  ['s', Float32Array],
])('%srand', (letter, Reals) => {
  const call = (name, ...args) => Reflect.get(rng, `${letter}rand${name}`)(...args);

  test.each([
    ['beta', [2, 3], 'beta', { a: 2, b: 3 }],
    ['cauchy', [1, 4], 'standardCauchy', {}, (x) => 1 + 4 * x],
    ['chisquared', [3], 'chisquare', { df: 3 }],
    ['exponential', [4], 'exponential', { scale: 4 }],
    ['f', [3, 4], 'f', { dfnum: 3, dfden: 4 }],
    ['gamma', [2, 3], 'gamma', { shape: 2, scale: 3 }],
    ['gaussian', [1, 9], 'normal', { loc: 1, scale: 3 }],
    ['logistic', [1, 2], 'logistic', { loc: 1, scale: 2 }],
    ['lognormal', [1, 4], 'lognormal', { mean: 1, sigma: 2 }],
    ['studentst', [5], 'standardT', { df: 5 }],
    ['triangular', [1, 2, 5], 'triangular', { left: 1, mode: 2, right: 5 }],
    ['uniform', [1, 5], 'uniform', { low: 1, high: 5 }],
    ['vonmises', [2], 'vonmises', { kappa: 2 }],
    ['weibull', [3, 8], 'weibull', { a: 3 }, (x) => 2 * x],
  ])('%s%j', (name, parameters, plain, options, change = (x) => x) => {
    const [x, state, twin] = [new Reals(n + 1), fresh(), generator()];
    expect(call(name, n, ...parameters, state, x)).toBe(x);
    const errors = twin[plain](n, options).map((value, i) => Math.abs(x[i] / change(value) - 1));
    expect(Math.max(...errors)).toBeLessThan(letter === 's' ? 2 ** -23 : 2 ** -49);
    expect([x[n], rng.createGenerator({ state }).state]).toEqual([0, twin.state]);
  });

  test.each([
    ['binomial', [20, 0.25], 'binomial', { n: 20, p: 0.25 }],
    ['geometric', [0.25], 'geometric', { p: 0.25 }, -1],
    ['hypergeometric', [50, 20, 15], 'hypergeometric', { ngood: 15, nbad: 35, nsample: 20 }],
    ['negativebinomial', [4, 0.25], 'negativeBinomial', { n: 4, p: 0.75 }],
    ['poisson', [1000], 'poisson', { lam: 1000 }],
    ['discreteuniform', [-2, 2], 'integers', { low: -2, high: 3 }],
  ])('%s%j', (name, parameters, plain, options, shift = 0) => {
    const expected = Int32Array.from(generator()[plain](n, options), (k) => k + shift);
    expect(call(name, n, ...parameters, fresh(), new Int32Array(n))).toEqual(expected);
  });

  test.each([
    ['binomial', [1e6, 0.25], (k) => binomialCdf(1e6, 0.25, k)],
    ['geometric', [2 ** -6], (k) => 1 - (1 - 2 ** -6) ** (k + 1)],
    ['hypergeometric', [4, 2, 2], (k) => [1, 5, 6][k] / 6],
    ['negativebinomial', [3, 0.75], (k) => betaCdf(3, k + 1, 0.25)],
    ['poisson', [5000], (k) => gammaTails(k + 1, 5000)[1]],
  ])('%sreference%j', (name, parameters, cdf) => {
    const ref = call(`${name}reference`, ...parameters);
    expect(ref).toBeInstanceOf(Reals);
    expectFit(call('generaldiscrete', 200_000, ref, fresh(), new Int32Array(200_000)), cdf);
  });

  /** From a column-major matrix with two rows to spare, which must be as they were. */
  function rowsOf(x, m) {
    expect(new Set(x.filter((_, i) => i % (n + 2) >= n))).toEqual(new Set([0]));
    return Array.from({ length: n * m }, (_, i) => x[Math.floor(i / m) + (i % m) * (n + 2)]);
  }

  test.each([
    ['multinormal', [], 'multivariateNormal'],
    ['multistudentst', [4], 'multivariateT'],
  ])('%s, and from its table', (name, df, plain) => {
    const [mean, cov] = [
      Reals.of(1, 2),
      [
        [4, 2],
        [2, 2],
      ],
    ];
    const upper = Reals.of(4, Number.NaN, Number.NaN, 2, 2);
    const options = df.length > 0 ? { loc: mean, shape: cov, df: 4 } : { mean, cov };
    const expected = [...generator()[plain](new Reals(2 * n), options)];
    const x = () => new Reals(2 * (n + 2));
    expect(rowsOf(call(name, n, 2, ...df, mean, upper, 3, fresh(), x(), n + 2), 2)).toEqual(expected);
    const ref = call(`${name}reference`, 2, ...df, mean, upper, 3);
    expect(rowsOf(call(`${name}r`, n, ref, fresh(), x(), n + 2), 2)).toEqual(expected);
  });

  test('multinomial', () => {
    const pvals = Reals.of(0.25, 0.25, 0.5);
    const x = call('multinomial', n, 30, pvals, 3, fresh(), new Int32Array(3 * (n + 2)), n + 2);
    expect(rowsOf(x, 3)).toEqual([...generator().multinomial(n, { n: 30, pvals }).data]);
  });

  test('skip-ahead and leapfrog count in uniforms', () => {
    const uniforms = (state, count) => call('uniform', count, 0, 1, state, new Reals(count));
    const start = () => call('initialize', 4, 1, [1]);
    const all = uniforms(start(), 12);
    expect(uniforms(call('skipahead', 5, start()), 7)).toEqual(all.slice(5));
    expect(uniforms(call('leapfrog', 3, 2, start()), 4)).toEqual(all.filter((_, i) => i % 3 === 1));
  });

  test("a user's generator", () => {
    const ugen = (count, own, x) => {
      for (let i = 0; i < count; i++) x[i] = (own.next++ % 64) / 64;
    };
    const state = call(
      'initializeuser',
      (genid, subid, seed) => ({ next: genid + subid + seed }),
      ugen,
      1,
      2,
      3,
    );
    expect(call('discreteuniform', 3, 0, 63, state, new Int32Array(3))).toEqual(Int32Array.of(6, 7, 8));
    expectError(() => call('skipahead', 1, state), 'INVALID_VALUE', /built-in/);
  });
});

test("genid is AMD's id", () => {
  const algorithms = [1, 2, 3, 4, 5, 6, 7].map(
    (genid) => rng.createGenerator({ state: rng.drandinitialize(genid) }).algorithm,
  );
  expect(algorithms).toEqual([
    'nag',
    'wichmann-hill',
    'mt19937',
    'mrg32k3a',
    'blum-blum-shub',
    'sfmt19937',
    'philox',
  ]);
  expect(rng.createGenerator({ state: rng.drandinitializebbs(1, 383, 503n, 101355) }).raw(1)[0]).toBe(20749n);
});

const [x, counts, ref] = [new Float64Array(4), new Int32Array(4), rng.drandpoissonreference(3)];
const [mean, c] = [new Float64Array(2), Float64Array.of(1, 0, 0, 1)];

test.each([
  [
    () => rng.drandinitialize(8, 1, 1),
    'INVALID_VALUE',
    'drandinitialize: genid must be from 1 to 7, but is 8',
  ],
  [
    (s) => rng.drandgaussian(4, 0, -1, s, x),
    'INVALID_VALUE',
    'drandgaussian: variance must be at least 0, but is -1',
  ],
  [
    (s) => rng.drandgaussian(5, 0, 1, s, x),
    'ARRAY_TOO_SHORT',
    'drandgaussian: x needs 5 elements for 5 variates, but has 4',
  ],
  [(s) => rng.drandgaussian(2 ** 52, 0, 1, s, x), 'ARRAY_TOO_SHORT'],
  [(s) => rng.srandgaussian(4, 0, 1, s, x), 'INVALID_TYPE', /x must be a Float32Array/],
  [(s) => rng.drandgaussian(4, '0', 1, s, x), 'INVALID_TYPE', /mean must be a number/],
  [(s) => rng.drandgaussian(4, 0, 1, [...s], x), 'INVALID_TYPE', /state must be an Int32Array/],
  [(s) => rng.drandgaussian(4, 0, 1, s.subarray(0, 99), x), 'INVALID_VALUE', /state is cut short/],
  [() => rng.drandgaussian(4, 0, 1, new Int32Array(633), x), 'INVALID_VALUE', /state was not made/],
  [(s) => rng.drandgaussian(4, 0, 1, s.with(0, s[0] + 1), x), 'INVALID_VALUE', /has version 2/],
  [(s) => rng.drandgaussian(4, 0, 1, s.with(1, 0), x), 'INVALID_VALUE', /no built-in generator/],
  [(s) => rng.drandpoisson(4, 3, s, s.subarray(9)), 'OVERLAP'],
  [(s) => rng.drandpoisson(4, 3e9, s, counts), 'INVALID_VALUE', /lambda is 3e\+09/],
  [(s) => rng.drandnegativebinomial(4, 3, 1, s, counts), 'INVALID_VALUE', /p must be under 1/],
  [() => rng.drandgeometricreference(1e-7), 'INVALID_VALUE', /at most 2\^24 entries/],
  [(s) => rng.drandgeneraldiscrete(4, ref, s, ref), 'OVERLAP'],
  [(s) => rng.drandgeneraldiscrete(4, ref.subarray(0, 9), s, counts), 'ARRAY_TOO_SHORT', /ref needs/],
  [
    (s) => rng.drandgeneraldiscrete(4, ref.with(3, Number.NaN), s, counts),
    'INVALID_VALUE',
    /ref is no table/,
  ],
  [(s) => rng.drandmultinormalr(1, ref, s, x, 1), 'INVALID_VALUE', /ref is no table/],
  [(s) => rng.drandmultinormal(2, 2, mean, c, 2, s, x, 1), 'INVALID_VALUE', /ldx must be at least n/],
  [(s) => rng.drandmultinormal(2, 2, mean, c, 2, s, x, 3), 'ARRAY_TOO_SHORT', /x needs 5/],
  [(s) => rng.drandmultinormal(2, 2, mean, c, 3, s, x, 2), 'ARRAY_TOO_SHORT', /c needs 5/],
  [(s) => rng.drandmultinormal(2, 2, mean, c, 1, s, x, 2), 'INVALID_VALUE', /ldc must be/],
  [(s) => rng.drandgaussian(4, 0, 1, s, x, 0), 'INVALID_TYPE', /takes at most 5 arguments, but got 6/],
  [(s) => rng.drandinitialize(3, 1, [1], 1, s), 'INVALID_TYPE', /takes at most 3 arguments/],
  [() => rng.drandpoissonreference(3, x), 'INVALID_TYPE', /takes at most 1 argument/],
  [(s) => rng.drandleapfrog(3, 0, s), 'INVALID_VALUE', /k must be an integer from 1 to 3/],
])('a wrong call writes nothing: %s', (call, code, message) => {
  const state = fresh();
  expectError(() => call(state), code, message);
  expect([state, new Set([...x, ...counts])]).toEqual([fresh(), new Set([0])]);
});

test('a damaged table cannot lead a search out of it', () => {
  const entries = ref[3];
  for (const junk of [Number.NaN, -1e300, 1e15, 0]) {
    const damaged = ref.map((value, i) => (i < 4 || i === 3 + entries ? value : junk));
    expect(
      rng.drandgeneraldiscrete(n, damaged, fresh(), new Int32Array(n)).every((k) => k >= 0 && k < entries),
    ).toBe(true);
  }
});
