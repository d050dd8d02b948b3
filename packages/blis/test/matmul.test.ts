import { array, matmul, matmulAsync, zeros } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { everyDType, randomNumbers, types } from '../../../test/support/numbers';

const typeOf = Object.fromEntries(Object.values(types).map((type) => [type.dtype, type]));
const between = (min, max) => fc.integer({ min, max });
const dtypes = fc.constantFrom(...Object.keys(typeOf));
const sign = fc.constantFrom(1, 1, -1);
const arrangements = fc.record({
  byRows: fc.boolean(),
  step: fc.constantFrom(1, 1, 2, 3),
  signs: fc.tuple(sign, sign),
  padding: between(0, 3),
});

/** Small integers, whose products are exact, with any strides that keep the elements apart. */
function strided(dtype, shape, { byRows, step, signs, padding }, seed) {
  const line = shape[byRows ? 1 : 0] * step + padding + 1;
  const stride = (byRows ? [line, step] : [step, line]).map((size, axis) => size * signs[axis]);
  const offset = stride.reduce((sum, size, axis) => sum - Math.min(0, size * (shape[axis] - 1)), padding);
  const next = randomNumbers(seed);
  const { Storage, parts } = typeOf[dtype];
  const data = new Storage((line * (shape[byRows ? 0 : 1] + 1) + padding + step) * parts).map(() =>
    Math.round(8 * next()),
  );
  return { data, shape, stride, offset, dtype };
}

function element({ data, stride, offset, dtype }, i, j) {
  const at = offset + i * stride[0] + j * stride[1];
  return typeOf[dtype].parts === 2 ? [data[2 * at], data[2 * at + 1]] : [data[at], 0];
}

function isProduct(c, a, b) {
  for (let i = 0; i < a.shape[0]; i++) {
    for (let j = 0; j < b.shape[1]; j++) {
      let [re, im] = element(c, i, j);
      for (let p = 0; p < b.shape[0]; p++) {
        const [x, y] = [element(a, i, p), element(b, p, j)];
        re -= x[0] * y[0] - x[1] * y[1];
        im -= x[0] * y[1] + x[1] * y[0];
      }
      if (re !== 0 || im !== 0) return false;
    }
  }
  return true;
}

describe.each([
  ['matmul', matmul],
  ['matmulAsync', matmulAsync],
])('%s', (_, multiply) => {
  test.each(cpu().targets)('multiplies views with any strides on %s', async (target) => {
    const size = between(0, 70);
    const views = fc.tuple(arrangements, arrangements, arrangements);
    const blocks = fc.option(fc.record({ mc: between(1, 30), kc: between(1, 30), nc: between(1, 30) }), {
      freq: 2,
    });
    const property = fc.asyncProperty(
      dtypes,
      size,
      size,
      size,
      views,
      blocks,
      async (dtype, m, n, k, [x, y, z], sizes) => {
        configure({ target, blockSizes: everyDType(sizes) });
        const [a, b, out] = [
          strided(dtype, [m, k], x, 1),
          strided(dtype, [k, n], y, 2),
          strided(dtype, [m, n], z, 3),
        ];
        out.data.fill(Number.NaN);
        expect((await multiply(a, b, { out })).data).toBe(out.data);
        expect(isProduct(out, a, b)).toBe(true);
        expect(out.data.filter((value) => !Number.isNaN(value)).length).toBe(m * n * typeOf[dtype].parts);
      },
    );
    await fc.assert(property, { numRuns: 100 });
  });

  test('promotes dtypes as NumPy does', async () => {
    const names = Object.keys(typeOf);
    const expected = [
      [0, 1, 2, 3],
      [1, 1, 3, 3],
      [2, 3, 2, 3],
      [3, 3, 3, 3],
    ];
    const arrangement = { byRows: false, step: 2, signs: [1, -1], padding: 1 };
    for (const [i, left] of names.entries()) {
      for (const [j, right] of names.entries()) {
        const [a, b] = [strided(left, [3, 4], arrangement, 1), strided(right, [4, 2], arrangement, 2)];
        const c = await multiply(a, b);
        expect([c.dtype, c.shape, isProduct(c, a, b)]).toEqual([names[expected[i][j]], [3, 2], true]);
      }
    }
  });

  test('takes a vector as a row on the left and a column on the right', async () => {
    const a = [
      [1, 2, 3],
      [4, 5, 6],
    ];
    expect((await multiply(a, Int32Array.of(1, 0, -1))).toArray()).toEqual([-2, -2]);
    expect((await multiply([1, 10], a, { out: new Float64Array(3) })).toArray()).toEqual([41, 52, 63]);
    const inner = await multiply([1, 2], [3, 4]);
    expect([inner.shape, inner.get()]).toEqual([[], 11]);
  });

  test('takes a view that repeats its elements, and returns an `out` of ours itself', async () => {
    const twos = { data: Float64Array.of(2), shape: [2, 3], stride: [0, 0] };
    const out = zeros([2, 1]);
    expect(await multiply(twos, [[1], [2], [3]], { out })).toBe(out);
    expect(out.toArray()).toEqual([[12], [12]]);
  });

  test.each([3, 70])('writes over its inputs, at order %i', async (n) => {
    const whole = Array.from({ length: 2 * n * n }, (_, i) => ((i * i) % 11) - 5);
    const choices = [
      (a, b) => [a, b, a],
      (a, b) => [a, b, b.T],
      (a) => [a.T, a, a],
      (a, b) => [a, b.slice(':', 1), b.slice(':', 1)],
      (a, b) => [a.slice(0), b, b.slice('::-1', 0)],
      (a, _, both) => [both, a, both],
    ];
    for (const choose of choices) {
      const both = array(whole, { shape: [2, n, n] });
      const [a, b, out] = choose(both.slice(0), both.slice(1), both);
      const expected = matmul(a, b);
      expect((await multiply(a, b, { out })).eq(expected).all()).toBe(true);
    }
  });
});

describe('matmul refuses', () => {
  const a = array([
    [1, 2],
    [3, 4],
  ]);
  const repeating = { data: new Float64Array(4), shape: [2, 2], stride: [1, 1] };
  test.each([
    [
      [a, [1, 2, 3]],
      'SHAPE_MISMATCH',
      'matmul: b needs 2 rows to follow a of shape [2, 2], but has shape [3]',
    ],
    [[zeros([]), a], 'SHAPE_MISMATCH', /^matmul: a needs .* but has shape \[\]$/],
    [[a, 5], 'INVALID_TYPE', /^matmul: b must be nested arrays/],
    [[a, a, { out: zeros([2, 3]) }], 'SHAPE_MISMATCH', 'matmul: out needs shape [2, 2], but has [2, 3]'],
    [[a, a, { out: zeros([2, 2], { dtype: 'float32' }) }], 'INVALID_VALUE', /out's dtype must be 'float64'/],
    [
      [
        a,
        a,
        {
          out: [
            [0, 0],
            [0, 0],
          ],
        },
      ],
      'INVALID_TYPE',
      /^matmul: out must be/,
    ],
    [[a, a, { out: repeating }], 'OVERLAP', /out needs a place for each element/],
    [[a, a, { output: a }], 'INVALID_VALUE', /but is 'output'$/],
    [[a, a, null], 'INVALID_TYPE', 'matmul: options must be a plain object, but is null'],
    [[zeros([2 ** 30, 0]), zeros([0, 2 ** 30])], 'OUT_OF_MEMORY', /could not allocate/],
  ])('case %#: $1', (args, code, message) => {
    expectError(() => matmul(...args), code, message);
    expect(a.toArray()).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test('an input that a later getter detaches', () => {
    const doomed = array([[1, 2]]);
    const b = {
      data: Float64Array.of(1, 2),
      stride: [1],
      get shape() {
        structuredClone(doomed.data.buffer, { transfer: [doomed.data.buffer] });
        return [2];
      },
    };
    expectError(() => matmul(doomed, b), 'ARRAY_TOO_SHORT', /^matmul: a needs 2 elements/);
  });
});
