/** What NumPy is no oracle for: accuracy, range, threads, overlap and errors. See also test/numpy. */
import { array, configure, cpu, OverflowError, zeros } from '@aocl/core';
import { NDArray } from '@aocl/core/internal';
import { describe, expect, test } from 'vitest';
import { randomNumbers, sameBits } from '../../../test/support/numbers';

const view = (data, shape, stride, offset = 0) =>
  new NDArray({ data, shape, stride, offset, dtype: 'float64' });
const drawn = (length) => Float64Array.from({ length }, randomNumbers(1));
const withCode = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe.each(cpu().targets)('on %s', (target) => {
  test('sums are pairwise along every axis', () => {
    configure({ target });
    const n = 2 ** 17;
    const data = new Float64Array(5 * n).fill(0.1);
    // Adding in order is off by 10,000 eps.
    for (const sum of [
      view(data, [n, 5], [5, 1]).sum({ axis: 0 }),
      view(data, [5, n], [n, 1]).sum({ axis: 1 }),
    ])
      for (const each of sum) expect(Math.abs(each / n / 0.1 - 1)).toBeLessThan(4 * Number.EPSILON);
    expect(array(Float32Array.from(data.subarray(0, n))).mean()).toBe(Math.fround(0.1));
  });

  test.each([0, 1])('nothing leaves the range on the way, along axis %i', (axis) => {
    configure({ target });
    /** 40 lines of 40 elements, of which the second line is ordinary. */
    const lines = (a, b, dtype = 'float64') => {
      const element = (line, i) => (line === 1 ? 1 : i % 2 === 0 ? a : b);
      const entry = (i, j) => (axis === 1 ? element(i, j) : element(j, i));
      const indices = [...Array(40).keys()];
      return array(
        indices.map((i) => indices.map((j) => entry(i, j))),
        { dtype },
      );
    };
    const firstTwo = (result) => result.toArray().slice(0, 2);
    const big = 2 ** 1023;
    expect(firstTwo(lines(big, big / 2).mean({ axis }))).toEqual([0.75 * big, 1]);
    expect(firstTwo(lines(big, -big).sum({ axis }))).toEqual([0, 40]);
    expect(firstTwo(lines(big, -big).std({ axis }))).toEqual([big, 0]);
    expect(firstTwo(lines(2 ** 511, -(2 ** 511)).var({ axis }))).toEqual([2 ** 1022, 0]);
    expect(firstTwo(lines(2 ** -1000, 3 * 2 ** -1000).std({ axis }))).toEqual([2 ** -1000, 0]);
    expect(firstTwo(lines(big, 2 ** -1030).prod({ axis }))).toEqual([2 ** -140, 1]);
    expect(firstTwo(lines(2 ** 127, 2 ** 127, 'float32').mean({ axis }))).toEqual([2 ** 127, 1]);
    expect(
      lines(big, 2 ** -1030, 'complex128')
        .prod({ axis })
        .get(0),
    ).toEqual({ re: 2 ** -140, im: 0 });
    expect(firstTwo(lines(2 ** 52, 2 ** 52 + 1).var({ axis }))).toEqual([0.25, 0]);
    expect(firstTwo(lines(0.1, 0.1).std({ axis }))).toEqual([0, 0]);
  });

  test('the last element of long lines counts', () => {
    configure({ target });
    const a = zeros([3, 40_001]).set(1, 40_000, 5).set(2, 39_999, NaN);
    for (const [b, axis] of [
      [a, 1],
      [array(view(a.data, [40_001, 3], [1, 40_001])), 0],
    ]) {
      expect(b.argmax({ axis }).toArray()).toEqual([0, 40_000, 39_999]);
      expect(b.min({ axis }).toArray()).toEqual([0, 0, NaN]);
      expect(b.astype('bool').any({ axis }).toArray()).toEqual([false, true, true]);
    }
  });
});

test('results have the same bits on any thread count and alignment', () => {
  const numbers = drawn(600_000).map((x) => 1 + x / 100);
  const [first, second] = [1, 3].map((threads) => {
    configure({ threads });
    const data = new Float64Array(numbers.length + threads);
    data.set(numbers, threads);
    const matrices = [3, 600].flatMap((n) => [
      view(data, [n, 600_000 / n], [600_000 / n, 1], threads),
      view(data, [600_000 / n, n], [n, 1], threads),
    ]);
    return matrices.flatMap((a) =>
      ['sum', 'std', 'prod', 'argmin', 'all'].flatMap((name) =>
        [0, 1, [0, 1]].map((axis) => a[name]({ axis }).data),
      ),
    );
  });
  expect(first.map((each, i) => sameBits(each, second[i]))).not.toContain(false);
});

test('repeated and overlapping elements are read where they lie', () => {
  const windows = view(
    Float64Array.from({ length: 5000 }, (_, i) => i),
    [4937, 64],
    [1, 1],
  );
  expect(new Set(windows.var({ axis: 1 }))).toEqual(new Set([(64 ** 2 - 1) / 12]));
  expect(view(Float64Array.of(1), [2 ** 25, 2 ** 25], [0, 0]).any()).toBe(true);
  expect(() => view(Float64Array.of(1), [2 ** 30, 2 ** 30], [0, 0]).sum()).toThrow(/at most 2\^53 elements/);
});

test('an abort stops a reduction that would take days', async () => {
  const endless = view(Float64Array.of(1, 2), [2 ** 24, 2 ** 24, 2], [0, 0, 1]);
  await expect(endless.stdAsync({ signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('any byte but 0 is true', () => {
  const mask = array([false, true, true, true]);
  mask.data.set([0, 2, 200, 1]);
  expect([mask.sum(), mask.argmax(), mask.max(), mask.all()]).toEqual([3, 1, true, false]);
  expect(mask.cumsum().toArray()).toEqual([0, 1, 2, 3]);
  expect(mask.argsort().toArray()).toEqual([0, 1, 2, 3]);
});

test('out may overlap the array', () => {
  const data = () => Float64Array.of(1, 2, 3, 4, 5, 6);
  const [a, b, c] = [data(), data(), data()];
  view(a, [2, 3], [3, 1]).sum({ axis: 1, out: view(a, [2], [-2], 5) });
  expect(a).toEqual(Float64Array.of(1, 2, 3, 15, 5, 6));
  view(b, [5], [1]).cumsum({ out: view(b, [5], [1], 1) });
  expect(b).toEqual(Float64Array.of(1, 1, 3, 6, 10, 15));
  view(c, [6], [1]).take([5, 4, 3, 2, 1, 0], { out: c });
  expect(c).toEqual(data().reverse());
});

test('take fills an out of any layout', () => {
  const out = view(new Float64Array(8), [2, 2, 2], [1, 2, 4]);
  array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]).take(
    [
      [2, 0],
      [1, -1],
    ],
    { axis: 0, out },
  );
  expect(out.toArray().flat(2)).toEqual([5, 6, 1, 2, 3, 4, 5, 6]);
});

test('a call that throws writes nothing', async () => {
  const counts = array([2 ** 31 - 1, 1, -1]).astype('int32');
  const out = Int32Array.of(7, 7, 7);
  expect(() => counts.cumsum({ out })).toThrow(OverflowError);
  await expect(counts.cumsumAsync({ out })).rejects.toThrow(OverflowError);
  for (const wrong of [3, -4, 0.5, NaN, 2 ** 63]) {
    expect(() => counts.take([0, 1, wrong], { out })).toThrow(
      withCode('ERR_AOCL_INVALID_VALUE', /^take: indices\[2\] must be an integer from -3 to 2, but is/),
    );
  }
  expect(out).toEqual(Int32Array.of(7, 7, 7));
  expect(counts.sum()).toBe(2 ** 31 - 1);
});

test('what has no value throws', () => {
  const empty = zeros([0, 2]);
  for (const name of ['mean', 'var', 'std', 'min', 'max', 'argmin', 'argmax']) {
    expect(() => empty[name]({ axis: 0 })).toThrow(withCode('ERR_AOCL_SHAPE_MISMATCH', /needs an element/));
    expect(empty[name]({ axis: 1 }).shape).toEqual([0]);
  }
  expect([empty.sum(), empty.prod(), empty.any(), empty.all()]).toEqual([0, 1, false, true]);
  expect(() => array([1]).std({ ddof: 1 })).toThrow(/ddof 1 needs more elements/);
  expect(() => array([1]).sum({ ddof: 1 })).toThrow(/each key of options/);
  expect(() => array([1]).take([true])).toThrow(withCode('ERR_AOCL_INVALID_TYPE', /not a mask.*where/));
});
