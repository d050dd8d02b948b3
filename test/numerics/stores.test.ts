/** Products with a large operand that is read where it lies: int8, uint8 and float16, and floats too. */
import { array, dot, gram, matmul, matmulAsync, matvec, outer, zeros } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import { createGenerator } from '@aocl/rng';
import { describe, expect, test } from 'vitest';
import { sameBits } from '../support/numbers';

const generator = createGenerator({ seed: 3 });

/** Whole numbers, so that every order of summing is exact. Returns the array and its values by rows. */
function wholeNumbers([rows, cols], dtype, { byColumns = false, low = -3, high = 4 } = {}) {
  const values = generator.integers([rows, cols], { low, high });
  const stored = byColumns ? values.T.astype(dtype).T : array(values, { dtype });
  return [stored, values.data];
}

function product(a, b, [rows, depth, cols]) {
  const c = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < depth; k++) {
      for (let j = 0; j < cols; j++) c[i * cols + j] += a[i * depth + k] * b[k * cols + j];
    }
  }
  return c;
}

const ranges = { int8: { low: -128, high: 128 }, uint8: { low: 0, high: 256 } };

function expectProducts(sizes, dtype, queryDType) {
  const [rows, depth, cols] = sizes;
  for (const byColumns of [false, true]) {
    const [store, a] = wholeNumbers([rows, depth], dtype, { byColumns, ...ranges[dtype] });
    const [queries, b] = wholeNumbers([depth, cols], queryDType, { byColumns: cols % 2 === 0 });
    const expected = product(a, b, sizes);
    const results = [matmul(store, queries), queries.T.matmul(store.T).T];
    for (const result of results) {
      expect(result.dtype).toBe(queryDType === 'float64' ? 'float64' : 'float32');
      expect(
        array(result).data.every((x, i) => x === expected[i]),
        `${sizes} ${byColumns}`,
      ).toBe(true);
    }
  }
}

describe.each(cpu().targets)('on %s', (target) => {
  test.each([
    ['int8', 'float32'],
    ['int8', 'int8'],
    ['uint8', 'float32'],
    ['uint8', 'float64'],
    ['float16', 'float32'],
    ['float16', 'float64'],
    ['float32', 'float64'],
  ])('a store of %s, and queries of %s', (dtype, queryDType) => {
    configure({ target });
    for (let cols = 1; cols <= 14; cols++)
      expectProducts([3 * cols + 2, 47 - 3 * cols, cols], dtype, queryDType);
    expectProducts([19, 4101, 2], dtype, queryDType);
    expectProducts([4099, 17, 1], dtype, queryDType);
    expectProducts([300, 40, 20], dtype, queryDType);
    expectProducts([40, 0, 1], dtype, queryDType);
  });

  test('every float16 is read exactly, and spoils no other result', () => {
    configure({ target });
    const count = 2 ** 16;
    const halves = {
      data: new Uint16Array(count).map((_, i) => i),
      shape: [count],
      stride: [1],
      dtype: 'float16',
    };
    const expected = array(halves, { dtype: 'float64' }).data;
    // The last of 19 columns is in a vector that overlaps the one before it, as is column 15 on some targets.
    for (const [column, dtype] of [
      [18, 'float32'],
      [15, 'float64'],
    ]) {
      const store = zeros([count, 19], { dtype: 'float16' });
      for (let i = 0; i < count; i++) store.data[19 * i + column] = i;
      const ones = array(new Float64Array(19).fill(1), { dtype });
      for (const a of [store, store.T.copy().T])
        expect(matvec(a, ones).data.every((x, i) => Object.is(x + 0, expected[i] + 0))).toBe(true);
    }
  });
});

test('a store of floats that is larger than the caches', () => {
  expectProducts([22_001, 101, 1], 'float32', 'float32');
  const [[table, a], [weights, b]] = [
    wholeNumbers([11_003, 101], 'float64'),
    wholeNumbers([2, 11_003], 'float64'),
  ];
  expect(matmul(weights, table).data).toEqual(product(b, a, [2, 11_003, 101]));
});

test.each([1, 5, 40])(
  '%i queries get the same bits on any thread count, and beside the event loop',
  async (cols) => {
    const store = generator.integers([3001, 200], { low: -128, high: 128, dtype: 'int8' });
    for (const a of [store, store.T]) {
      const queries = generator.normal([a.shape[1], cols], { dtype: 'float32' });
      const [first, second] = [1, 3].map((threads) => {
        configure({ threads });
        return matmul(a, queries).data;
      });
      expect([sameBits(first, second), sameBits(first, (await matmulAsync(a, queries)).data)]).toEqual([
        true,
        true,
      ]);
    }
  },
);

test('the other products give floats too', () => {
  const x = array([100, -100], { dtype: 'int8' });
  expect(dot(x, array([2, 0.5], { dtype: 'float16' }))).toBe(150);
  expect(outer(x, x).data).toEqual(Float32Array.of(1e4, -1e4, -1e4, 1e4));
  expect(gram(array([[200], [200]], { dtype: 'uint8' })).data).toEqual(Float32Array.of(8e4));
  expect(matmul([[true, false, true]], array([1, 2, 4])).data).toEqual(Float64Array.of(5));
});

describe('a matrix times its own transpose', () => {
  test.each([
    [6, 6, 'float64'],
    [200, 13, 'float32'],
    [50, 61, 'complex128'],
    [300, 40, 'int8'],
    [0, 3, 'float64'],
  ])('of %i x %i %s is the product, and exactly symmetric', async (rows, cols, dtype) => {
    const z = zeros([rows, cols], { dtype });
    dtype === 'int8' ? generator.integers(z, { high: 100 }) : generator.normal(z.data);
    for (const [a, b] of [
      [z.T, z],
      [z, z.T],
    ]) {
      const [symmetric, general] = [matmul(a, b), matmul(a, array(b))];
      const bound = 16 * a.shape[1] ** 2 * (dtype === 'float32' ? 2 ** -24 : 2 ** -53);
      expect(symmetric.data.every((x, i) => Math.abs(x - general.data[i]) <= bound)).toBe(true);
      expect(sameBits(symmetric.data, symmetric.T.copy().data)).toBe(true);
      expect(sameBits(symmetric.data, (await matmulAsync(a, b)).data)).toBe(true);
    }
  });

  test.each(cpu().targets)(
    'is right for a tall table on %s, with the same bits on any thread count',
    (target) => {
      const table = generator.normal([4001, 75]);
      for (const z of [table, table.slice(':', ':50')]) {
        const [first, second] = [1, 3].map((threads) => {
          configure({ target, threads });
          return z.T.matmul(z);
        });
        expect(first.allclose(z.T.matmul(z.copy()), { rtol: 0, atol: 4001 ** 2 * Number.EPSILON })).toBe(
          true,
        );
        expect(sameBits(first.data, second.data)).toBe(true);
      }
    },
  );

  test('is not mistaken for other views of the same memory', () => {
    const z = array(
      [
        [1, 2],
        [3, 4],
      ],
      { dtype: 'uint8' },
    );
    expect(z.matmul(z).toArray()).toEqual([
      [7, 10],
      [15, 22],
    ]);
    expect(z.matmul({ ...z.T, dtype: 'bool' }).toArray()).toEqual([
      [3, 3],
      [7, 7],
    ]);
    expect(z.matmul({ ...z.T, shape: [2, 1] }).toArray()).toEqual([[5], [11]]);
  });
});
