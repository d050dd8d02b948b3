/** The matrix product, in every dtype and layout. */
import { matmul } from '@aocl/blis';
import { array } from '@aocl/core';
import fc from 'fast-check';
import { test } from 'vitest';
import { arrays } from './arbitraries';
import { agreesWithNumpy } from './oracle';

const side = fc.oneof(fc.nat(5), fc.nat(40));
const stacks = fc.constantFrom([[], []], [[], []], [[2], []], [[], [3]], [[2, 1], [3]], [[2], [3]]);
const isVector = fc.constantFrom(false, false, false, true);

const operands = (values) =>
  fc.tuple(side, side, side, stacks, isVector, isVector).chain(([m, k, n, [left, right], isRow, isColumn]) =>
    fc.record({
      a: arrays({ shape: isRow ? [k] : [...left, m, k], values }),
      b: arrays({ shape: isColumn ? [k] : [...right, k, n], values }),
    }),
  );

const setup = `
def floating(x):
    return x if x.dtype.kind in 'fc' and x.itemsize > 2 else x.astype(float if x.dtype == np.int32 else np.float32)`;

test.each([
  ['the function', matmul],
  ['the async method', (a, b) => array(a).matmulAsync(b)],
])('%s, on whole numbers', (_, multiply) =>
  agreesWithNumpy(operands('whole'), {
    setup,
    python: 'floating(a) @ floating(b)',
    ours: ({ a, b }) => multiply(a, b),
    compare: { signedZeros: false },
    runs: 400,
  }),
);

test('NaN and infinities reach the elements that they are terms of, and no others', () => {
  const dtype = ['float16', 'float32', 'float64', 'int8'];
  const cases = fc.tuple(side, side, fc.nat(4)).chain(([m, k, n]) =>
    fc.record({
      a: arrays({ shape: [m, k], dtype, values: ['whole', 'special'] }),
      b: arrays({ shape: [k, n], dtype, values: ['whole', 'special'] }),
    }),
  );
  return agreesWithNumpy(cases, {
    setup,
    python: '(floating(a)[:, :, None] * floating(b)).sum(axis=1)',
    ours: ({ a, b }) => matmul(a, b),
    // 40 terms of up to 10^4, in single precision.
    compare: { atol: 40 * 40 * 1e4 * 2 ** -24 },
  });
});
