/** Each output of `convolve` against its own direct sum. plain-names.test.ts has the modes on strided arrays. */
import { configure, cpu } from '@aocl/core';
import { array, convolve, convolveAsync, zeros } from '@aocl/fftw';
import { describe, expect, test } from 'vitest';
import { randomNumbers, sameBits, types } from '../../../test/support/numbers';

/** A matrix whose parts have 24 bits, so that the product of two is exact in a double. */
function matrix({ Storage, parts, dtype }, [rows, cols], valueAt) {
  const data = Storage.from({ length: rows * cols * parts }, (_, at) => {
    const x = valueAt(Math.floor(at / parts), rows * cols);
    const power = Number.isFinite(x) && x !== 0 ? 2 ** Math.floor(Math.log2(Math.abs(x))) : 1;
    return Math.fround(x / power) * power;
  });
  return { data, shape: [rows, cols], stride: [cols, 1], dtype };
}

/** One part of output [row, col] of the full convolution, by a compensated sum; with its terms' count and sizes. */
function directSum(a, b, parts, row, col, part) {
  let [sum, lost, sizes, terms] = [0, 0, 0, 0];
  for (let i = Math.max(0, row - a.shape[0] + 1); i <= Math.min(row, b.shape[0] - 1); i++) {
    for (let j = Math.max(0, col - a.shape[1] + 1); j <= Math.min(col, b.shape[1] - 1); j++) {
      const x = ((row - i) * a.shape[1] + col - j) * parts;
      const y = (i * b.shape[1] + j) * parts;
      for (let p = 0; p < parts; p++) {
        const term = (p > part ? -1 : 1) * a.data[x + p] * b.data[y + (p ^ part)];
        const next = sum + term;
        lost += Math.abs(sum) > Math.abs(term) ? sum - next + term : term - next + sum;
        sum = next;
        for (let q = 0; q < parts; q++) sizes += Math.abs(a.data[x + p] * b.data[y + q]);
      }
      terms++;
    }
  }
  return { sum: Number.isFinite(sum) ? sum + lost : sum, sizes, terms };
}

/** About a hundred outputs from all over the result, and those at its ends. */
function expectDirectSums(type, a, b, result) {
  const { data, shape } = result;
  const [count, least] = [shape[0] * shape[1], type.Storage === Float32Array ? 2 ** -149 : 2 ** -1074];
  const skipped = shape.map((n, axis) => (a.shape[axis] + b.shape[axis] - 1 - n) >> 1);
  const step = 2 * Math.floor(count / 200) + 1;
  const wrong = [];
  for (let k = 0; k < count; k += k < 8 || k + step + 8 >= count ? 1 : step) {
    const [row, col] = [skipped[0] + Math.floor(k / shape[1]), skipped[1] + (k % shape[1])];
    for (let part = 0; part < type.parts; part++) {
      const { sum, sizes, terms } = directSum(a, b, type.parts, row, col, part);
      const got = data[k * type.parts + part];
      const bound = 4 * Math.sqrt(terms) * type.eps * sizes + (sizes > 0 ? 2 * terms * least : 0);
      if (!(Number.isFinite(sum) ? Math.abs(got - sum) <= bound : Object.is(got, sum)))
        wrong.push({ k, got, sum });
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
}

const next = randomNumbers(5);
const noise = () => next();
const withOne = (value) => (i, n) => (i === Math.floor(n / 5) ? value : next());
const bell = (i, n) => Math.exp(-80 * ((2 * i) / n - 1) ** 2);
const everyOther = (i) => (i % 2 === 0 ? next() : 0);

describe.each([...'sdcz'])('in %s', (prefix) => {
  const type = types[prefix];
  const huge = type.Storage === Float32Array ? 2 ** 124 : 2 ** 1020;
  const signals = [
    ['noise', noise, noise],
    ['positive data', () => 1 + next(), () => 1 + next()],
    ['one NaN', withOne(NaN), noise],
    ['many NaN', (i) => (i < 900 && i % 7 === 0 ? NaN : next()), noise],
    ['an infinity in each', withOne(Infinity), withOne(-Infinity)],
    ['one huge sample', withOne(1e17), noise],
    ['a burst of huge samples', (i, n) => (Math.abs(i - n / 3) < 20 ? 1e17 : 1) * next(), noise],
    ['a huge sample that meets an infinity', withOne(1e17), withOne(Infinity)],
    ['outliers of every kind', (i) => ({ 50: NaN, 900: 1e30, 1100: -1e15 })[i] ?? next(), withOne(1e6)],
    ['many infinities', (i) => (i < 900 && i % 7 === 0 ? Infinity : next()), () => 1 + next()],
    ['terms that cancel', () => 0.7, (i) => (i % 2 === 0 ? 0.3 : -0.3)],
    ['small integers', () => Math.round(3 * next()), () => Math.round(3 * next())],
    ['two bells, with signs', (i, n) => next() * bell(i % (n >> 1), n >> 1), bell],
    ['an echo', noise, (i) => (i % 700 === 3 ? 1 : 1e-9 * next())],
    ['silence between bursts', (i, n) => (i % (n >> 1) < 40 ? next() : 0), noise],
    ['zeros at every other place', everyOther, everyOther],
    ['the tails of two bells', bell, bell],
    ['a decay', (i, n) => next() * 2 ** ((-100 * i) / n), (i, n) => 2 ** ((-20 * i) / n)],
    ['numbers near overflow', () => huge * (1 + next()), () => next() / 2 ** 40],
    ['products near underflow', () => next() / Math.sqrt(huge), () => next() / Math.sqrt(huge)],
  ];
  const shapes = [
    [[1, 300], [1, 7], 'full'],
    [[1, 40], [1, 25], 'full'],
    [[1, 3000], [1, 2500], 'full'],
    [[1, 14_000], [1, 900], 'same'],
    [[1200, 1], [4000, 1], 'valid'],
    [[70, 90], [30, 34], 'full'],
  ];

  test.each(signals)('%s', (_, first, second) => {
    for (const [ofA, ofB, mode] of shapes) {
      const [a, b] = [matrix(type, ofA, first), matrix(type, ofB, second)];
      for (const target of cpu().targets) {
        configure({ target });
        expectDirectSums(type, a, b, convolve(a, b, { mode }));
      }
    }
  });

  test('the bits are the same on any thread count, and beside the event loop', async () => {
    const [a, b] = [matrix(type, [1, 150_000], withOne(1e17)), matrix(type, [1, 1000], noise)];
    configure({ threads: 1 });
    const alone = convolve(a, b);
    configure({ threads: 3 });
    expect(sameBits(alone.data, (await convolveAsync(a, b)).data)).toBe(true);
  });
});

test('one sample affects only the outputs that it is part of', () => {
  expect(convolve([1, 2, 3, NaN, 5, 6, 7, 8], [0.5, 0.5]).toArray()).toEqual([
    0.5,
    1.5,
    2.5,
    NaN,
    NaN,
    5.5,
    6.5,
    7.5,
    4,
  ]);
  expect(convolve([1e17, 1, 1, 1, 1], [1, 1]).toArray()).toEqual([1e17, 1e17, 2, 2, 2, 1]);
});

test.each([...'sdcz'])('bells along two axes keep the digits of their tails, in %s', (prefix) => {
  const type = types[prefix];
  const steepness = type.Storage === Float32Array ? 0.25 : 4;
  const hill = (side) => (i) => (bell(Math.floor(i / side), side) * bell(i % side, side)) ** steepness;
  const [a, b] = [matrix(type, [150, 150], hill(150)), matrix(type, [140, 140], hill(140))];
  expectDirectSums(type, a, b, convolve(a, b));
});

test.each([3, 40])('an image of integers gives what its floats give, with a kernel of side %i', (side) => {
  const shape = [300, 280];
  const data = Int16Array.from({ length: 300 * 280 }, () => 255 * next());
  const kernel = matrix(types.d, [side, side], noise);
  const [wanted, got] = [Float64Array.from(data), data].map((each) =>
    convolve({ data: each, shape, stride: [1, 300] }, kernel, { mode: 'same' }),
  );
  expect(sameBits(got.data, wanted.data)).toBe(true);
});

test.each([NaN, Infinity, 3])('short vectors, where one has a %d', (value) => {
  for (const [m, n] of [
    [70, 33],
    [33, 70],
    [1, 5],
  ]) {
    for (const [first, second] of [
      [withOne(value), noise],
      [noise, withOne(value)],
    ]) {
      const [a, b] = [matrix(types.d, [1, m], first), matrix(types.d, [1, n], second)];
      for (const mode of ['full', 'same', 'valid']) {
        const { data } = convolve(a.data, b.data, { mode });
        expectDirectSums(types.d, a, b, { data, shape: [1, data.length] });
      }
    }
  }
});

test("'valid' spreads an axis of length 1", () => {
  expect(convolve([[1, 2, 3]], [[1], [2]], { mode: 'valid' }).toArray()).toEqual([
    [1, 2, 3],
    [2, 4, 6],
  ]);
});

test('three axes, of which the last is short', () => {
  // With ones, an output counts its terms, which are a product over the axes.
  const [ofA, ofB] = [
    [60, 50, 3],
    [25, 30, 2],
  ];
  const ones = (shape) => ({ data: Float64Array.of(1), shape, stride: [0, 0, 0] });
  const { data, shape } = convolve(ones(ofA), ones(ofB));
  const terms = (axis, k) => Math.min(k + 1, shape[axis] - k, ofB[axis]);
  const errors = data.map((sum, at) => {
    const count = terms(0, Math.floor(at / 4 / 79)) * terms(1, Math.floor(at / 4) % 79) * terms(2, at % 4);
    return Math.abs(sum - count) / count ** 1.5;
  });
  expect(shape).toEqual([84, 79, 4]);
  expect(Math.max(...errors)).toBeLessThanOrEqual(4 * types.d.eps);
});

test('out may be an input', async () => {
  const ramp = () => array(Float64Array.from({ length: 10_000 }, (_, i) => i));
  const steps = [0, ...Array(9999).fill(1)];
  for (const run of [convolve, convolveAsync]) {
    const x = ramp();
    expect((await run(x, [1, -1], { mode: 'same', out: x })).toArray()).toEqual(steps);
  }
});

test('with axes, each pair of rows gets the bits that it gets alone, on any thread count', () => {
  const rows = (length, phase) =>
    Array.from({ length: 5 }, (_, i) =>
      Array.from({ length }, (_, j) => 10 ** (9 * i) * Math.sin(i + j * j + phase)),
    );
  const [a, b] = [rows(3000, 0), rows(700, 1)];
  a[1][5] = NaN;
  const alone = a.map((row, i) => convolve(row, b[i]).toArray());
  for (const threads of [1, 3]) {
    configure({ threads });
    expect(convolve(a, b, { axes: -1 }).toArray()).toEqual(alone);
  }
});

test('axes that are not convolved must broadcast', () => {
  expect(convolve(zeros([0, 3]), [[1, 1]], { axes: 1 }).shape).toEqual([0, 4]);
  expect(() => convolve(zeros([2, 3]), zeros([3, 3]), { axes: 1 })).toThrow(
    /along axis 0, which is not convolved/,
  );
  expect(() => convolve(zeros([1, 3]), zeros([2, 3]), { axes: 1, mode: 'same' })).toThrow(/broadcast a/);
  expect(() => convolve([1], [1], { axes: [] })).toThrow(/axes.length must be at least 1/);
});
