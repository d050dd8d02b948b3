/** Systems and fits whose arrays are of other types, repeat, overlap, or are too large. */
import { solveTriangular } from '@aocl/blis';
import { configure } from '@aocl/core';
import * as flame from '@aocl/flame';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { expectDigits, square } from '../support/units';

const { array, cholesky, det, inv, ldl, lstsq, lu, OverflowError, pinv, qr, solve } = flame;

const view = (data, shape, stride) => ({ data, shape, stride, offset: 0 });

test('what cannot be allocated is refused before the matrix is read', () => {
  // Whatever read it first would refuse the NaN.
  const n = 1e6;
  const [a, b] = [view(Float64Array.of(Number.NaN), [n, n], [0, 0]), view(Float64Array.of(1), [n], [0])];
  const { cond, matrixRank, nullSpace, slogdet } = flame;
  const alone = [inv, det, slogdet, lu, cholesky, ldl, qr, pinv, matrixRank, nullSpace, cond];
  const attempts = [
    ...alone.map((each) => () => each(a)),
    ...['general', 'symmetric', 'lower-triangular'].map((assume) => () => solve(a, b, { assume })),
    ...[{}, { rcond: 0 }].map((options) => () => lstsq(a, b, options)),
    () => matrixRank(a, { tol: 1 }),
    () => flame.norm(a, { ord: 2 }),
    () => solveTriangular(a, b),
    () => det(view(a.data, [2 ** 40, 2 ** 40], [0, 0])),
  ];
  for (const attempt of attempts) expectError(attempt, 'OUT_OF_MEMORY', /./);
  expect(() => solve(view(new Float64Array(1), [n, n], [0, 0]), b, { assume: 'diagonal' })).toThrow(
    'a is singular',
  );
});

test('integers count as float64, and are never overwritten', () => {
  const rows = square(20, (i, j) => (i === j ? 90 : (i * j) % 5));
  const a = view(Int8Array.from(rows.flat()), [20, 20], [20, 1]);
  const b = Uint16Array.from(rows[3]);
  const options = { overwrite: true };
  const answers = (m, v) => [
    solve(m(), v),
    solve(m(), v, { assume: 'tridiagonal', lower: true }),
    solveTriangular(m(), v, { lower: true }),
    inv(m()),
    det(m()),
    ...[lu, cholesky, ldl, qr].map((factor) => factor(m(), options).solve(v)),
    lstsq(m(), v, options).x,
    lstsq(m(), v, { rcond: 0 }).x,
    pinv(m()),
    flame.cond(m(), { ord: 1 }),
    flame.norm(v, { ord: 3 }),
  ];
  const [got, wanted] = [answers(() => a, b), answers(() => rows, [...b])].map((list) =>
    list.flatMap((each) => (typeof each === 'number' ? [each] : [...each.data])),
  );
  expect(Math.max(...got.map((each, i) => Math.abs(each - wanted[i]) / (1 + Math.abs(each))))).toBeLessThan(
    2 ** -48,
  );
  expect([...a.data]).toEqual(rows.flat());
});

test('a stack that repeats along an inner axis pairs each matrix with its own sides', async () => {
  const sizes = [2, 4, 8];
  const a = view(Float32Array.from(sizes), [3, 1, 1, 1], [1, 0, 0, 0]);
  const b = view(
    Float64Array.from({ length: 30 }, (_, k) => k),
    [2, 3, 5, 1, 1],
    [15, 5, 1, 0, 0],
  );
  const wanted = Array.from(b.data, (k) => k / sizes[Math.floor(k / 5) % 3]);
  expect([...solve(a, b).data]).toEqual(wanted);
  const squared = view(
    a.data.map((size) => size * size),
    a.shape,
    a.stride,
  );
  expect([...(await cholesky(squared).solveAsync(b)).data]).toEqual(
    wanted.map((each, k) => each / sizes[Math.floor(k / 5) % 3]),
  );
  a.data[1] = 2 ** -100;
  b.data[23] = 1e300;
  expect(() => solve(a, b)).toThrow(
    new OverflowError('solve: x[1, 1, 3] overflows float64; scale the inputs'),
  );
});

test('the first matrix that fails is named, on any thread count', () => {
  const a = array(Array.from({ length: 9000 }, (_, k) => [[k % 2500 === 2499 ? 0 : 1]]));
  for (const threads of [1, 2, 5]) {
    configure({ threads });
    expect(() => inv(a)).toThrow('inv: a[2499] is singular');
  }
});

test('overwrite spares a matrix that the right-hand side lies in', () => {
  const a = array(square(9, (i, j) => (i === j ? 9 : Math.sin(i + 2 * j))));
  const x = solve(a, view(a.data, [9], [9]), { overwrite: true });
  expectDigits(
    x.toArray().map((each) => each + 1),
    [2, ...Array(8).fill(1)],
    2 ** -50,
  );
});
