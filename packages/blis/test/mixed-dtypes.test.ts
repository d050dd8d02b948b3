/** Operands that hold another type than the result are converted a block at a time. */
import { array, axpy, dot, gram, matmul, matvec, matvecAsync, norm, scale, transpose } from '@aocl/blis';
import { configure } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { randomNumbers, sameBits } from '../../../test/support/numbers';

const next = randomNumbers(7);

/** Of small integers, so that every order of summing gives the same result. */
function matrix(Storage, rows, cols, byColumns = false) {
  const data = new Storage(rows * cols).map(() => Math.round(2 * next()) + 2);
  return { data, shape: [rows, cols], stride: byColumns ? [1, rows] : [cols, 1], offset: 0 };
}

const at = ({ data, stride }, i, j) => data[i * stride[0] + j * stride[1]];

function product(a, b) {
  const [[rows, depth], [, cols]] = [a.shape, b.shape];
  return new Float64Array(rows * cols).map((_, place) => {
    let sum = 0;
    for (let k = 0; k < depth; k++) sum += at(a, Math.floor(place / cols), k) * at(b, k, place % cols);
    return sum;
  });
}

describe.each([Float32Array, Int8Array, Uint16Array, Int32Array])('of %o beside float64', (Storage) => {
  test.each([
    [3000, 50, 1],
    [1, 2100, 70],
    [1100, 1030, 2],
    [1030, 3, 1025],
    [18, 1030, 17],
    [20, 0, 20],
  ])('matmul of %i x %i x %i, on either side and in either order', (rows, depth, cols) => {
    for (const byColumns of [false, true]) {
      for (const [Left, Right] of [
        [Storage, Float64Array],
        [Float64Array, Storage],
      ]) {
        const [a, b] = [matrix(Left, rows, depth, byColumns), matrix(Right, depth, cols, !byColumns)];
        expect(sameBits(matmul(a, b).data, product(a, b))).toBe(true);
      }
    }
  });

  test('the other plain names', () => {
    const [a, b] = [matrix(Storage, 700, 9), matrix(Float64Array, 700, 9)];
    const [x, y] = [Float64Array.from(a.data), b.data];
    const sumOf = (term) => x.reduce((sum, _, i) => sum + term(i), 0);
    expect(dot(a.data, y)).toBe(sumOf((i) => x[i] * y[i]));
    expect(norm(a.data, { ord: 1 })).toBe(sumOf((i) => x[i]));
    expect(norm(a) / Math.sqrt(sumOf((i) => x[i] ** 2))).toBeCloseTo(1, Storage === Float32Array ? 6 : 14);
    expect(axpy(3, a, b).data).toEqual(x.map((value, i) => 3 * value + y[i]));
    expect([...scale(-2, a).data]).toEqual([...x.map((value) => -2 * value)]);
    expect([...gram(a).data]).toEqual([...product(transpose(a), a)]);
    const stack = { data: a.data, shape: [7, 100, 9], stride: [900, 9, 1], offset: 0 };
    const column = matrix(Float64Array, 9, 1);
    expect(matvec(stack, column.data).data).toEqual(product(a, column));
  });
});

test('a converted product has the same bits on any thread count, and beside the event loop', async () => {
  const store = array(new Float32Array(5000 * 100).map(next), { shape: [5000, 100] });
  const query = new Float64Array(100).map(next);
  const results = [1, 3].map((threads) => {
    configure({ threads });
    return matvec(store, query).data;
  });
  expect(sameBits(results[0], results[1])).toBe(true);
  expect(sameBits(results[0], (await matvecAsync(store, query)).data)).toBe(true);
});
