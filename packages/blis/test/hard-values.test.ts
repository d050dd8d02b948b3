/** Inputs that other libraries have got wrong, each in every type and on every target. */
import * as exported from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { blasProblem, choices, variants } from '../../../test/support/blas-problem';
import { expectError } from '../../../test/support/errors';
import { types } from '../../../test/support/numbers';

const blis = { ...exported };

describe.each(cpu().targets)('on %s', (target) => {
  beforeEach(() => void configure({ target }));

  describe.each(Object.entries(types))('%s', (prefix, { Storage, parts, eps }) => {
    const single = Storage === Float32Array;
    const vector = (values) => Storage.from(values.flatMap((value) => (parts === 2 ? [value, 0] : [value])));
    const realParts = (array) => [...array].filter((_, i) => i % parts === 0);
    const norm = (values, inc = 1) =>
      blis[`${{ c: 'sc', z: 'dz' }[prefix] ?? prefix}nrm2`](values.length, vector(values), inc);
    const iamax = (values, inc = 1) => blis[`i${prefix}amax`](values.length, vector(values), inc);

    test.each([1, 77])('scal by 0 does not hide NaN or Inf among %i', (n) => {
      for (const name of [`${prefix}scal`, ...({ c: ['csscal'], z: ['zdscal'] }[prefix] ?? [])]) {
        for (const value of [Number.NaN, Infinity]) {
          for (const inc of [1, -1])
            expect(realParts(blis[name](n, 0, vector(Array(n).fill(value)), inc))).toEqual(
              Array(n).fill(Number.NaN),
            );
        }
      }
    });

    test('nrm2 neither overflows nor underflows on the way', () => {
      const extremes = single ? [2e20, 2e-28, 3e38, 1e-44] : [2e200, 2e-280, 1.7e308, 5e-324];
      for (const value of extremes) expect(norm([value])).toBe(Storage.of(value)[0]);
      for (
        let exponent = single ? -145 : -1070;
        exponent < (single ? 118 : 1014);
        exponent += single ? 3 : 19
      ) {
        const values = Array.from({ length: 200 }, (_, i) => (3 + (i % 2)) * 2 ** exponent);
        for (const inc of [1, -1])
          expect(Math.abs(norm(values, inc) / 2 ** exponent - 50)).toBeLessThanOrEqual(100 * eps);
      }
      expect([norm([0, -Infinity]), norm([Infinity, Number.NaN]), norm([0, 0])]).toEqual([
        Infinity,
        Number.NaN,
        0,
      ]);
    });

    test('iamax takes the first of equals, wherever they lie', () => {
      expect(iamax([8, -7, 9, 5, 9, 8, 7, 7])).toBe(2);
      for (const n of [70, 150, 40_000]) {
        for (let first = 0; first < n; first += Math.ceil(n / 75)) {
          const values = Array.from({ length: n }, (_, i) => (i >= first && (i - first) % 3 === 0 ? -9 : 1));
          expect(iamax(values)).toBe(first);
        }
      }
      expect(iamax([9, 1, 9, 1], -1)).toBe(1);
    });

    test.each([3, 200, 40_000])('iamax passes over a NaN among %i unless it comes first', (n) => {
      const nans = Array(n).fill(Number.NaN);
      expect([iamax(nans.with(1, 5)), iamax(nans.with(0, 0)), iamax(nans.with(0, 1).with(-1, 2))]).toEqual([
        0,
        0,
        n - 1,
      ]);
    });

    test('a solve divides by a diagonal whose reciprocal would overflow', () => {
      const tiny = single ? 2 ** -140 : 2 ** -1060;
      const [a, b] = [vector([tiny, 0, tiny, 2 * tiny]), [3 * tiny, 4 * tiny]];
      expect(realParts(blis[`${prefix}trsm`]('C', 'L', 'U', 'N', 'N', 2, 1, 1, a, 2, vector(b), 2))).toEqual([
        1, 2,
      ]);
      expect(realParts(blis[`${prefix}trsm`]('C', 'R', 'U', 'T', 'N', 1, 2, 1, a, 2, vector(b), 1))).toEqual([
        1, 2,
      ]);
      expect(realParts(blis[`${prefix}trsv`]('C', 'U', 'N', 'N', 2, a, 2, vector(b), 1))).toEqual([1, 2]);
    });

    test('trmm does not multiply by the zeros of the other triangle', () => {
      const b = blis[`${prefix}trmm`](
        'C',
        'L',
        'L',
        'N',
        'N',
        2,
        1,
        1,
        vector([2, 1, 0, 1]),
        2,
        vector([1, Infinity]),
        2,
      );
      expect(b[0]).toBe(2);
    });
  });

  const zero = { re: 0, im: 0 };
  const withScalar = (name) =>
    variants.filter(
      ({ routine, parameters }) =>
        !/scal|sdsdot/.test(routine.name) && parameters.some((p) => p.name === name),
    );
  const samples = (variant) =>
    fc.sample(
      choices(variant, () => fc.integer({ min: 1, max: 30 })),
      4,
    );

  /** Fills some arrays with NaN, and counts the NaN that were not to be expected afterwards. */
  function strayNaNs(variant, chosen, isSpoiled) {
    const problem = blasProblem(variant, chosen);
    const { arrays } = problem.expected();
    for (const p of variant.parameters)
      if (p.kind === 'array' && isSpoiled(p)) problem.arrays[p.name].fill(Number.NaN);
    const output = problem.run();
    const name = Object.keys(arrays).find((each) => problem.arrays[each] === output);
    return output.filter((value, i) => Number.isNaN(value) && !Number.isNaN(arrays[name][i])).length;
  }

  test('with beta 0, no routine reads its output', () => {
    for (const variant of withScalar('beta')) {
      for (const chosen of samples(variant))
        expect(
          strayNaNs(variant, { ...chosen, beta: zero }, (p) => p.written),
          variant.name,
        ).toBe(0);
    }
  });

  test('with alpha 0, no routine reads its inputs', () => {
    for (const variant of withScalar('alpha')) {
      for (const chosen of samples(variant))
        expect(
          strayNaNs(variant, { ...chosen, alpha: zero }, (p) => !p.written),
          variant.name,
        ).toBe(0);
    }
  });
});

test('an increment whose products pass 32 bits is refused, not wrapped', () => {
  const [x, y, a] = [3, 1, 3].map((n) => new Float32Array(n));
  expectError(
    () => blis.sger('C', 3, 1, 1, x, -1073741825, y, 1, a, 3),
    'ARRAY_TOO_SHORT',
    /x needs 2147483651 elements/,
  );
});

test('dsdot and sdsdot sum in double precision', () => {
  const [x, y] = [Float32Array.of(2 ** 24, 1, -(2 ** 24)), Float32Array.of(1, 1, 1)];
  expect([blis.dsdot(2, x, 1, y, 1), blis.sdsdot(3, 0.5, x, 1, y, 1)]).toEqual([2 ** 24 + 1, 1.5]);
});

test('reductions span more than one batch of chunks', () => {
  const x = new Float64Array(9_000_001).fill(1).fill(-3, -1);
  expect([blis.dasum(x.length, x, 1), blis.ddot(x.length, x, 1, x, 1), blis.idamax(x.length, x, 1)]).toEqual([
    9_000_003, 9_000_009, 9_000_000,
  ]);
});

test('an input may repeat one element, and an element-wise routine may get one vector twice', () => {
  const x = Float64Array.of(1, 2, 3);
  expect([...blis.daxpy(3, 2, Float64Array.of(5), 0, x, 1)]).toEqual([11, 12, 13]);
  expect([...blis.daxpy(3, 2, x, 1, x, 1)]).toEqual([33, 36, 39]);
  expectError(() => blis.ddot(2 ** 52, x, 0, x, 0), 'INVALID_VALUE', /^ddot: incx must/);
  const rows = Float64Array.of(1, 2, 3, 4);
  expect([...blis.dswap(2, rows, 2, rows.subarray(1), 2)]).toEqual([1, 4, 3]);
});

test('a symmetric update refuses the conjugate transpose, and a Hermitian one the plain one', () => {
  const [a, c] = [new Float64Array(2), new Float64Array(2)];
  expectError(() => blis.zsyrk('C', 'U', 'C', 1, 1, 1, a, 1, 0, c, 1), 'INVALID_VALUE', /^zsyrk: trans must/);
  expectError(() => blis.zherk('C', 'U', 'T', 1, 1, 1, a, 1, 0, c, 1), 'INVALID_VALUE', /^zherk: trans must/);
});

test('a batch of thousands may share one operand, and its results must lie apart', () => {
  const count = 30_000;
  const a = Float64Array.from({ length: 4 * count }, (_, i) => i);
  const [twice, c] = [Float64Array.of(2, 0, 0, 2), new Float64Array(4 * count)];
  const multiply = (strideC) =>
    blis.dgemmBatchStrided('R', 'N', 'N', 2, 2, 2, 1, a, 2, 4, twice, 2, 0, 0, c, 2, strideC, count);
  configure({ threads: 3 });
  expect(multiply(4).every((value, i) => value === 2 * i)).toBe(true);
  expectError(() => multiply(3), 'INVALID_VALUE', /strideC must be at least 4/);
});
