/** A determinant that its dtype cannot hold is an error, unless the matrix is singular. */
import { array, cholesky, det, detAsync, ldl, lu, slogdet, UnderflowError } from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { types } from '../support/numbers';
import { expectDigits, square } from '../support/units';

const realPart = (value) => value.re ?? value;

describe.each(Object.values(types))('in $dtype', ({ dtype, Storage }) => {
  const [least, digits] = Storage === Float32Array ? [-149, 24] : [-1074, 53];
  const diagonal = (n, entry) =>
    array(
      square(n, (i, j) => (i === j ? entry(i) : 0)),
      { dtype },
    );

  test('one that rounds to 0 names slogdet, which has it', async () => {
    const a = diagonal(130, () => 2 ** -10);
    const error = new UnderflowError(
      `det: the result underflows ${dtype}, though a is not singular; use slogdet`,
    );
    for (const attempt of [() => det(a), ...[lu, cholesky, ldl].map((factor) => () => factor(a).det())])
      expect(attempt).toThrow(error);
    await expect(detAsync(a)).rejects.toMatchObject({ name: 'UnderflowError', code: 'ERR_AOCL_UNDERFLOW' });
    expectDigits([slogdet(a).logabsdet], [-1300 * Math.LN2], 2 ** (2 - digits));
    expect(realPart(det(a, { checkFinite: false }))).toBe(0);
  });

  test('a subnormal one must be exact, or keep half its digits', () => {
    const near = (size, exponent) =>
      det(diagonal(2, (i) => (i === 0 ? size * 2 ** -60 : 2 ** (exponent + 60))));
    expect(realPart(near(3, least))).toBe(3 * 2 ** least);
    expect(() => near(Math.PI, least + 4)).toThrow(UnderflowError);
    const roomy = least + digits - 8;
    expectDigits([realPart(near(Math.PI, roomy)) / 2 ** roomy], [Math.PI], 2 ** (9 - digits));
  });

  test('that of a singular matrix may be 0', () => {
    const product = square(60, (i, j) => Math.sin(i + 1) * Math.cos(j + 1) + Math.sqrt(i + 1) / (j + 3));
    expect(realPart(det(array(product, { dtype })))).toBe(0);
  });
});

test('in a stack the error names the matrix', () => {
  const scaled = (size) => square(2, (i, j) => (i === j ? size : 0));
  expect(() => det([scaled(1), scaled(0), scaled(1e-200)])).toThrow(/though a\[2\] is not singular/);
});
