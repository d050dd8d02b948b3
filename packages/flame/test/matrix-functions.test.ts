/** expm, sqrtm and solveSylvester where units, zeros, the negative axis or a defect make them hard. */
import { expm, SingularMatrixError, solveSylvester, sqrtm } from '@aocl/flame';
import { expect, test } from 'vitest';
import { fromArray } from '../../../test/support/arrays';
import { adjoint } from '../../../test/support/dense';
import {
  expectNear,
  inEveryType,
  mapped,
  rowProduct,
  shearing,
  square,
  wildUnits,
} from '../../../test/support/known-spectra';
import { minus, oneNorm, product } from '../../../test/support/lapack';

const orders = [2, 3, 4, 5, 7, 10];
const largest = (a) => Math.max(...a.flat().map(Math.abs));
const diagonal = (values) => square(values.length, (i, j) => (i === j ? values[i] : 0));
/** A Jordan block of this size and eigenvalue, and then simple eigenvalues from 3 on. */
const jordan = (n, size, value) =>
  square(n, (i, j) => (i === j ? (i < size ? value : i + 2) : Number(j === i + 1 && j < size)));
const nilpotent = [
  [2, 2, -2],
  [5, 1, -3],
  [1, 5, -3],
];

inEveryType((lab, typed) => {
  const isSingle = lab.eps > 1e-10;
  /** Small integers, and far from singular. */
  const dominant = (n) => square(n, (i, j) => (i === j ? 2 * n : lab.pick(-1, 1, 2)));

  test.each(isSingle ? [1e8, 1e30] : [1e8, 1e40, 1e300])('expm of an oscillator in units of %d', (unit) => {
    const rate = Math.sqrt(15) / 2;
    const [cos, sin] = [Math.cos(rate), Math.sin(rate) / rate].map((x) => x * Math.exp(-0.5));
    const a = [
      [0, 1 / unit],
      [-4 * unit, -1],
    ];
    const re = [
      [cos + sin / 2, sin],
      [-4 * sin, cos - sin / 2],
    ];
    expect(re[0][0]).toBeCloseTo(-0.0706445, 6);
    expectNear(expm(typed(a)), { re }, 32 * lab.eps, (i, j) => unit ** (j - i));
  });

  test('expm keeps the slow part of a stiff matrix', () => {
    const a = [
      [-1e17, 1, 1],
      [1, -1, 1],
      [1, 1, -1],
    ];
    const [even, odd] = [(1 + Math.exp(-2)) / 2, (1 - Math.exp(-2)) / 2];
    const re = [
      [0, 0, 0],
      [0, even, odd],
      [0, odd, even],
    ];
    expectNear(expm(typed(a)), { re }, 24 * lab.eps);
  });

  test('expm keeps the terms that balancing makes small', () => {
    const n = 10;
    const a = square(n, (i, j) => (j === i + 1 ? 256 : i === n - 1 && j === 0 ? 2 ** -120 : 0));
    const factorial = (k) => (k === 0 ? 1 : k * factorial(k - 1));
    const re = square(n, (i, j) => Number(j >= i));
    const unit = (i, j) => (j >= i ? factorial(j - i) / 256 ** (j - i) : 1);
    // The corner adds about 2⁻⁴⁸ / 10! of each element.
    expectNear(expm(typed(a)), { re }, 8 * n * n * lab.eps, unit);
  });

  test('sqrtm of a singular semidefinite matrix is semidefinite', () => {
    const a = rowProduct([[5], [4], [5]], [[5, 4, 5]]);
    expectNear(sqrtm(typed(a)), { re: mapped(a, (x) => x / Math.sqrt(66)) }, 8 * 3 * 9 * lab.eps);
    for (const n of [...orders, 60]) {
      const g = Array.from({ length: n }, () => Array.from({ length: n >> 1 }, () => lab.pick(-2, -1, 1, 3)));
      const re = square(n, (i, j) => g[i].reduce((total, x, k) => total + x * g[j][k], 0));
      const root = sqrtm(typed(rowProduct(re, re)));
      expect([root.dtype, oneNorm(minus(fromArray(root), adjoint(fromArray(root))))]).toEqual([lab.dtype, 0]);
      expectNear(root, { re }, 16 * n * n * lab.eps * largest(re));
    }
  });

  test.each(orders)('sqrtm finds zeros and negative eigenvalues among %i', (n) => {
    for (let run = 0; run < 10; run++) {
      const [hide, roots] = [shearing(lab, n), Array.from({ length: n }, () => lab.pick(-2, -1, 0, 1, 2))];
      const [a, re, im] = [(x) => x * Math.abs(x), (x) => Math.max(x, 0), (x) => Math.max(-x, 0)].map((f) =>
        hide(diagonal(roots.map(f))),
      );
      const d = run % 2 === 0 ? wildUnits(lab, n) : roots.map(() => 1);
      const root = sqrtm(typed(mapped(a, (x, i, j) => (x * d[i]) / d[j])));
      expectNear(root, { re, im }, 16 * n * lab.eps * largest(a) ** 2, (i, j) => d[j] / d[i]);
    }
  });

  test('sqrtm takes the upper side of the cut', () => {
    const a = [
      [0, 1, 2, 1],
      [1, 0, 2, 1],
      [2, 2, 3, 2],
      [1, 1, 2, 0],
    ];
    // A + I has rank 1, and its eigenvalue 7 is that 6 of A.
    const projector = mapped(a, (x, i, j) => (x + Number(i === j)) / 7);
    const re = mapped(projector, (x) => x * Math.sqrt(6));
    const im = mapped(projector, (x, i, j) => Number(i === j) - x);
    expectNear(sqrtm(typed(a)), { re, im }, 8 * 4 * 4 * lab.eps);

    for (const n of orders) {
      const x = shearing(lab, n)(jordan(n, Math.min(n, 6), 1));
      const negative = mapped(rowProduct(x, x), (each) => -each);
      const bound = 16 * n * lab.eps * largest(negative) ** 2;
      expectNear(sqrtm(typed(negative)), { re: square(n, () => 0), im: x }, bound);
    }
  });

  test.runIf(lab.complex)('sqrtm of a Hermitian matrix with a negative eigenvalue', () => {
    const { re, im } = sqrtm(
      typed([
        [0, { re: 3, im: 2 }],
        [{ re: 3, im: -2 }, 0],
      ]),
    ).get(0, 0);
    expect(Math.hypot(re - 13 ** 0.25 / 2, im - 13 ** 0.25 / 2)).toBeLessThan(16 * lab.eps);
  });

  test('a defect that rounding hides is found', () => {
    expect(() => sqrtm(typed(nilpotent))).toThrow(SingularMatrixError);
    const c = typed([[1], [0], [0]]);
    expect(() => solveSylvester(typed(nilpotent), typed([[0]]), c)).toThrow(SingularMatrixError);
    for (const n of orders) {
      for (let size = 2; size <= n; size++) {
        const [d, by] = [wildUnits(lab, n), lab.pick(1, 10)];
        const hidden = (a) => typed(mapped(shearing(lab, n)(a), (x, i, j) => ((x / by) * d[i]) / d[j]));
        expect(() => sqrtm(hidden(jordan(n, size, 0)))).toThrow(SingularMatrixError);
        const [a, b] = [hidden(jordan(n, size, 1)), hidden(jordan(n, 1, -1))];
        expect(() => solveSylvester(a, b, typed(square(n, lab.next)))).toThrow(SingularMatrixError);
      }
    }
  });

  test.each(orders)('sqrtm of order %i does not depend on the units', (n) => {
    const [re, d] = [dominant(n), wildUnits(lab, n)];
    const a = mapped(rowProduct(re, re), (x, i, j) => (x * d[i]) / d[j]);
    expectNear(sqrtm(typed(a)), { re }, 32 * n * n * lab.eps * largest(re), (i, j) => d[j] / d[i]);
  });

  test.each([10, 30])("sqrtm takes Hilbert's matrix of order %i, also with its rows scaled", (n) => {
    for (const step of [0, 1]) {
      const a = typed(square(n, (i, j) => (1 + step * (i % 3)) / (i + j + 1)));
      const root = sqrtm(a);
      expect(root.dtype).toBe(lab.dtype);
      lab.expectClose(product(fromArray(root), fromArray(root)), fromArray(a));
    }
  });

  test('solveSylvester judges each eigenvalue by its own size', () => {
    const x = solveSylvester(typed(diagonal([1e17, 1])), typed([[1]]), typed([[1e17], [2]]));
    expectNear(x, { re: [[1], [1]] }, 4 * lab.eps);
  });

  test.each(orders)('solveSylvester of order %i does not depend on the units', (n) => {
    const [g, h, re] = [dominant(n), dominant(n), dominant(n)];
    const [d, e] = [wildUnits(lab, n), wildUnits(lab, n)];
    const bound = 8 * n * lab.eps * largest(re);
    const [left, right] = [rowProduct(g, re), rowProduct(re, h)];
    const x = solveSylvester(
      typed(mapped(g, (each, i, j) => (each * d[i]) / d[j])),
      typed(mapped(h, (each, i, j) => (each * e[i]) / e[j])),
      typed(mapped(left, (each, i, j) => ((each + right[i][j]) * d[i]) / e[j])),
    );
    expectNear(x, { re }, bound, (i, j) => e[j] / d[i]);

    // With B = 0 it is a linear system, whose rows and columns may each have their own units.
    const graded = typed(mapped(g, (each, i, j) => each * d[i] * e[j]));
    const y = solveSylvester(
      graded,
      typed(square(n, () => 0)),
      typed(mapped(left, (each, i) => each * d[i])),
    );
    expectNear(y, { re }, bound, (i) => e[i]);
  });
});

test("solveSylvester takes Hilbert's matrix of order 10", () => {
  const a = square(10, (i, j) => 1 / (i + j + 1));
  const re = a.map(() => [1]);
  // Its condition number is 3.5e13.
  expectNear(solveSylvester(a, [[0]], rowProduct(a, re)), { re }, 10 * 3.5e13 * 2 ** -53);
});

test('sqrtm of a triangle keeps small eigenvalues beside a large one', () => {
  const re = [
    [1e20, 0, 0],
    [0, 1, 1],
    [0, 0, 2],
  ];
  expect(sqrtm(rowProduct(re, re)).toArray()).toEqual(re);
});
