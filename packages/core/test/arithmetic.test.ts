import {
  add,
  allclose,
  arange,
  array,
  asArray,
  configure,
  cpu,
  div,
  full,
  OverflowError,
  sub,
  where,
  zeros,
} from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { randomNumbers, sameBits } from '../../../test/support/numbers';

const ints = (...values) => asArray(Int32Array.from(values));
const floats = (...values) => asArray(Float32Array.from(values));
const complex = (re, im) => array([{ re, im }]);
const [leastInt, mostInt] = [-(2 ** 31), 2 ** 31 - 1];

test('numbers take the precision of arrays', () => {
  const mask = ints(1, 2).gt(1);
  const dtypes = (...results) => results.map(({ dtype }) => dtype).join(' ');
  expect(dtypes(floats(1).mul(0.1), floats(1).mul({ re: 0, im: 1 }), floats(1).mul([2]))).toBe(
    'float32 complex64 float64',
  );
  expect(dtypes(ints(1).add(2), ints(1).add(0.5), ints(1).add(2 ** 31), ints(1).div(1))).toBe(
    'int32 float64 float64 float64',
  );
  expect(dtypes(mask.mul(mask), mask.mul(2), mask.mul(ints(1)), mask.where(1, 0), add(1, 2))).toBe(
    'bool float64 int32 float64 float64',
  );
});

test('a number beyond the range of float32 keeps its value', () => {
  expect(
    floats(2 ** -100)
      .mul(2 ** 200)
      .toArray(),
  ).toEqual([2 ** 100]);
  expect(floats(0, Infinity).eq(1e-300).toArray()).toEqual([false, false]);
  expect(floats(3e38, Infinity).le(1e300).toArray()).toEqual([true, false]);
});

test.each(['int8', 'uint8', 'int32', 'bool'])('%s is compared with a number that is not rounded', (dtype) => {
  const one = array([1], { dtype });
  for (const y of [1 - 2 ** -30, 1, 1 + 2 ** -30]) {
    const ours = ['gt', 'ge', 'lt', 'le', 'eq', 'ne'].map((name) => one[name](y).get(0));
    expect(ours).toEqual([1 > y, 1 >= y, 1 < y, 1 <= y, y === 1, y !== 1]);
    expect(one.eq({ re: y, im: 0 }).get(0)).toBe(y === 1);
    expect(allclose(y, one, { rtol: 0, atol: 0 })).toBe(y === 1);
  }
});

test('any byte but 0 is true', () => {
  const mask = asArray({ data: Uint8Array.of(0, 1, 2, 255), shape: [4], stride: [1], dtype: 'bool' });
  expect([...mask.mul(true).data]).toEqual([0, 1, 1, 1]);
  expect(mask.mul(3).toArray()).toEqual([0, 3, 3, 3]);
  expect(where([0, 1e-300, NaN], floats(1), floats(2)).toArray()).toEqual([2, 1, 1]);
});

test('wrong calls say what to change', () => {
  const message = /^add: shapes \[2, 3\] and \[2\] do not broadcast/;
  expectError(() => zeros([2, 3]).add([1, 2]), 'SHAPE_MISMATCH', message);
  expectError(() => zeros([2]).add('1'), 'INVALID_TYPE', /y must be an array, a number or/);
  expectError(() => zeros([2]).add(1, {}, 2), 'INVALID_TYPE', 'add: takes at most 2 arguments, but got 3');
  expectError(() => ints(1).add(0.5, { out: ints(1) }), 'INVALID_VALUE', /out's dtype must be 'float64'/);
  const unnamed = 'sum: options must be a plain object of the form { axis, keepdims, out }, but is 0';
  expectError(() => zeros([2]).sum(0), 'INVALID_TYPE', unnamed);
  expectError(() => sub(true, false), 'INVALID_TYPE', /use ne/);
  expectError(() => allclose(1, 1, { rtol: NaN }), 'INVALID_VALUE', /rtol/);
});

test('allclose reads a repeated element once', () => {
  const huge = array([1]).broadcastTo([1e7, 1e7]);
  expect([huge.allclose(huge), huge.allclose(1), allclose(2, huge)]).toEqual([true, true, false]);
});

describe.each(cpu().targets)('on %s', (target) => {
  test('NaN propagates, and -0 is less than 0', () => {
    configure({ target });
    for (const dtype of ['float32', 'float64']) {
      const x = array([NaN, 1, 0, -0, -Infinity, NaN], { dtype });
      const y = array([1, NaN, -0, 0, 2, -Infinity], { dtype });
      expect(x.minimum(y).toArray()).toEqual([NaN, NaN, -0, -0, -Infinity, NaN]);
      expect(x.maximum(y).toArray()).toEqual([NaN, NaN, 0, 0, 2, NaN]);
      expect(x.clip(y, 1).toArray()).toEqual([NaN, NaN, 0, 0, 1, NaN]);
      expect([...x.clip(0, NaN)]).toEqual(Array(6).fill(NaN));
    }
  });

  test('complex division and abs keep to the range', () => {
    configure({ target });
    for (const scale of [1, 2 ** 1020, 2 ** -1074]) {
      const y = complex(3 * scale, 4 * scale);
      expect(div(complex(-5 * scale, 10 * scale), y).get(0)).toEqual({ re: 1, im: 2 });
      expect(y.abs().get(0)).toBe(5 * scale);
    }
    expect(
      complex(2 ** 1023, 2 ** -1023)
        .div(complex(2 ** 677, 2 ** -677))
        .get(0),
    ).toEqual({
      re: 2 ** 346,
      im: -(2 ** -1008),
    });
    expect(complex(0.7, 0.1).div(3).get(0)).toEqual({ re: 0.7 / 3, im: 0.1 / 3 });
    expect(complex(NaN, -Infinity).abs().get(0)).toBe(Infinity);
  });

  test('int32 throws exactly where it overflows, and leaves out as it was', async () => {
    configure({ target });
    expect(
      ints(mostInt - 1, leastInt)
        .add(1)
        .toArray(),
    ).toEqual([mostInt, leastInt + 1]);
    expect(ints(-1).sub(leastInt).toArray()).toEqual([mostInt]);
    expect(ints(65536, 0).mul(-32768).toArray()).toEqual([leastInt, 0]);
    expect(ints(46340).square().toArray()).toEqual([46340 ** 2]);
    const overflows = [
      [mostInt, 'add', 1],
      [leastInt, 'sub', 1],
      [65536, 'mul', 32768],
      [65536, 'mul', 65536],
      [46341, 'square'],
      [leastInt, 'neg'],
      [leastInt, 'abs'],
    ];
    for (const [value, name, ...others] of overflows) {
      for (const place of [0, 20, 36]) {
        const x = full([37], 1, { dtype: 'int32' }).set(place, value);
        const before = x.toArray();
        expect(() => x[name](...others, { out: x })).toThrow(OverflowError);
        await expect(x[`${name}Async`](...others, { out: x })).rejects.toThrow(OverflowError);
        expect(x.toArray()).toEqual(before);
      }
    }
  });

  test('large arrays get the same bits on any thread count and alignment', () => {
    const [rows, columns] = [331, 517];
    const data = Float64Array.from({ length: rows * columns }, randomNumbers(1));
    const [first, second] = [1, 3].map((threads) => {
      configure({ target, threads });
      const moved = new Float64Array(data.length + threads).subarray(threads);
      moved.set(data);
      const x = asArray(moved, { shape: [rows, columns] });
      const turned = x.reshape([columns, rows]).T;
      return [x.div(turned), x.sub(x.slice(7)), x.mul(arange(rows).reshape([-1, 1])), x.gt(turned)];
    });
    expect(first.map(({ data }, i) => sameBits(data, second[i].data))).not.toContain(false);
    const expected = [
      (x, i, j) => x / data[j * rows + i],
      (x, _, j) => x - data[7 * columns + j],
      (x, i) => x * i,
      (x, i, j) => Number(x > data[j * rows + i]),
    ];
    const isRight = (result, k) =>
      data.every((x, at) => result.data[at] === expected[k](x, Math.floor(at / columns), at % columns));
    expect(first.map(isRight)).not.toContain(false);
  });
});
