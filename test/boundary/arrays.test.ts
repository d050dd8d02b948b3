/** How plain names treat the memory and the lists of their arrays. */
import { array, axpy, dot, gram, matvec, norm, outer, scale } from '@aocl/blis';
import { lu, solve } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';

const square = () =>
  array([
    [1, 2],
    [3, 4],
  ]);

test('the columns of one matrix do not overlap', () => {
  const { data } = square();
  const [x, y] = [0, 1].map((offset) => ({ data, shape: [2], stride: [2], offset }));
  axpy(2, x, y, { out: y });
  expect([...data]).toEqual([1, 4, 3, 10]);
  matvec(square(), x, { out: y });
  expect([...data]).toEqual([1, 7, 3, 15]);
});

test('a product may replace one of its factors', () => {
  const [a, b, c] = [square(), square(), square()];
  matvec(a, a.slice(':', 0), { out: a.slice(':', 0) });
  outer(b.slice(0), b.slice(1), { out: b });
  gram(c, { out: c });
  expect([...a.data, ...b.data, ...c.data]).toEqual([7, 2, 15, 4, 3, 4, 6, 8, 10, 14, 14, 20]);
});

test('a result has a shape of its own', () => {
  const a = square();
  for (const result of [scale(2, a), axpy(2, a, a), exp(a)]) expect(result.shape).not.toBe(a.shape);
});

test('a size that is no number is refused, and its valueOf is not called', () => {
  const a = square();
  a.shape[0] = { valueOf: () => dot([1], [2]) };
  expectError(() => norm(a), 'INVALID_VALUE');
});

test.each(['det', 'slogdet', 'rcond'])('%s of a factorization takes no arguments', (name) => {
  expectError(() => lu(square())[name]({}), 'INVALID_TYPE', `${name}: takes no arguments, but got 1`);
});

test('the first failure ends the work on a stack of any length', () => {
  const ones = { data: Float64Array.of(1), shape: [2 ** 40, 2, 2], stride: [0, 0, 0], offset: 0 };
  expect(() => solve(ones, [[], []])).toThrow(/a\[0\] is singular/);
});
