/** Solving with a large matrix, or its factors, of a narrower type than the right-hand sides. */
import * as blis from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import * as flame from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { randomNumbers } from '../support/numbers';

const { array, norm, zeros } = flame;
const n = 150;

function drawn(dtype, shape, onDiagonal = 0) {
  const [made, next] = [zeros(shape, { dtype }), randomNumbers(shape[1] + onDiagonal)];
  made.data.set(made.data.map(next));
  return onDiagonal === 0 ? made : blis.axpy(onDiagonal, flame.eye(shape[0], { dtype }), made);
}

const errorOf = (found, wanted) => norm(blis.axpy(-1, found, wanted)) / norm(wanted);
const op = (trans, a) => (trans === 'N' ? a : blis.transpose(a, { conjugate: trans === 'C' }));
const adjoint = (a) => op('C', a);

const pairs = [
  ['float32', 'float64'],
  ['complex64', 'complex128'],
  ['float64', 'complex128'],
];

describe.each(pairs.flatMap((pair) => cpu().targets.map((target) => [...pair, target])))(
  '%s beside %s on %s',
  (narrow, wide, target) => {
    const widened = (a) => array(a, { dtype: wide });

    test.each([1, 20])('the solution for %i columns has all the digits of the wider type', (count) => {
      configure({ target, panelWidth: count === 1 ? null : 37 });
      const b = drawn(wide, [n, count]);
      const a = drawn(narrow, [n, n]);
      const dominant = drawn(narrow, [n, n], 30);
      /** `parts` multiply to the matrix that has really been factored. */
      const expectSolves = (solve, ...parts) => {
        const product = parts.map(widened).reduce((left, right) => blis.matmul(left, right));
        for (const trans of ['N', 'T', 'C']) {
          const x = solve(b, { trans });
          const residual = norm(blis.axpy(-1, blis.matmul(op(trans, product), x), b));
          expect(residual / (norm(product) * norm(x))).toBeLessThan(2 ** -48);
        }
      };
      const lu = flame.lu(a);
      expectSolves(lu.solve.bind(lu), lu.p, lu.l, lu.u);
      const ldl = flame.ldl(a, { lower: true });
      expectSolves(ldl.solve.bind(ldl), ldl.l, ldl.d, adjoint(ldl.l));
      const cholesky = flame.cholesky(array(dominant), { lower: false, overwrite: true });
      expectSolves(cholesky.solve.bind(cholesky), cholesky.l, cholesky.u);
      expectSolves(cholesky.solveLower.bind(cholesky), cholesky.l);
      for (const triangle of [cholesky.l, cholesky.u])
        expectSolves((sides, options) => blis.solveTriangular(triangle, sides, options), triangle);
      const small = blis.scale(1 / 64, a);
      const options = { lower: false, unitDiagonal: true };
      const found = blis.solveTriangular(small, b, options);
      expect(errorOf(found, blis.solveTriangular(widened(small), b, options))).toBeLessThan(2 ** -48);

      // In other units the factors are those of a scaled copy, and solutions are refined.
      const units = flame.eye(n, { dtype: narrow });
      for (let i = 0; i < n; i++) units.set(i, i, 2 ** ((i * 7) % 31));
      const graded = blis.matmul(blis.matmul(units, dominant), units);
      const sides = blis.matmul(units, b);
      for (const [factor, given] of [
        [flame.lu, {}],
        [flame.ldl, { lower: true }],
      ]) {
        const [own, exact] = [factor(graded, given), factor(widened(dominant), given)];
        for (const trans of ['N', 'T', 'C']) {
          const error = errorOf(blis.matmul(units, own.solve(sides, { trans })), exact.solve(b, { trans }));
          expect(error).toBeLessThan(2 ** -46);
        }
      }

      const tall = drawn(narrow, [3 * n, n]);
      const x = flame.qr(tall, { pivoting: true }).solve(blis.matmul(tall, b));
      expect(errorOf(x, b)).toBeLessThan(narrow === 'float64' ? 2 ** -47 : 2 ** -18);
    });
  },
);

test('a large triangle of another type fails as one of the same type does', () => {
  const b = new Float64Array(n).fill(1);
  const spoiled = (i, j, value) => flame.eye(n, { dtype: 'float32' }).set(1, 0, 1).set(i, j, value);
  expect(() => blis.solveTriangular(spoiled(140, 3, Number.NaN), b)).toThrow('a[140, 3] is not finite');
  expect(() => blis.solveTriangular(spoiled(3, 140, 1), b)).toThrow('a is not triangular');
  expect(() => blis.solveTriangular(spoiled(140, 140, 0), b)).toThrow('a[140, 140] is 0');
  expect(blis.solveTriangular(spoiled(3, 140, Number.NaN), b, { lower: true }).get(3)).toBe(1);
  expect(() => blis.solveTriangular(spoiled(9, 9, 0.5), b.with(9, 1e308))).toThrow(flame.OverflowError);
});

describe('large factors of a narrower type that are in doubt', () => {
  const ones = new Float64Array(n).fill(1);

  test('each solution is checked, where only other units make the matrix regular', () => {
    // Row i says x[i] = b[i] + 3 x[i + 1], so an error grows 3^40 times on its way up.
    const a = flame.eye(n, { dtype: 'float32' });
    for (let i = 100; i < 140; i++) a.set(i, i + 1, -3);
    const lu = flame.lu(a);
    for (const [trans, from, to] of [
      ['N', 140, 100],
      ['T', 100, 140],
    ]) {
      const matrix = array(op(trans, a), { dtype: 'float64' });
      expect(lu.solve(new Float64Array(n).with(from, 1), { trans }).get(to) / 3 ** 40).toBeCloseTo(1, 14);
      expect([...lu.solve(blis.matmul(matrix, ones), { trans }).data]).toEqual([...ones]);
      const rounded = blis.matmul(matrix, drawn('float64', [n, 1]).mul(Math.PI));
      expect(() => lu.solve(rounded, { trans })).toThrow(flame.SingularMatrixError);
    }
  });

  test('an ill-conditioned matrix is refused, unless the check is off', () => {
    const a = flame.eye(n, { dtype: 'float32' });
    a.set(0, 140, 1)
      .set(140, 0, 1)
      .set(140, 140, 1 + 2 ** -23);
    const lu = flame.lu(a);
    const b = ones.with(140, 2);
    expect(() => lu.solve(b)).toThrow(flame.SingularMatrixError);
    const x = lu.solve(b, { checkCondition: false });
    expect([x.get(0), x.get(140)]).toEqual([1 - 2 ** 23, 2 ** 23]);
  });

  test('a sum that overflows on the way does not spoil the solution', () => {
    const a = flame.eye(n, { dtype: 'float32' }).set(140, 0, -1).set(140, 140, 4);
    const b = ones.with(0, 1.5e308).with(140, 1.5e308);
    expect(flame.lu(a).solve(b).get(140)).toBe(0.75e308);
    expect(blis.solveTriangular(a, b).get(140)).toBe(0.75e308);
  });
});
