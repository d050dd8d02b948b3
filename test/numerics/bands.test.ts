/** Long bands, whether or not their diagonal dominates. */
import { NonFiniteError, OverflowError, SingularMatrixError, solve, solveBanded, zeros } from '@aocl/flame';
import { expect, test } from 'vitest';
import { fromArray, toArray } from '../support/arrays';
import { dense } from '../support/dense';
import { banded, withDiagonal } from '../support/lapack';
import { inEveryType, inUnits, square, wildUnits } from '../support/units';

const input = (lab, a) => toArray(lab, a, lab.pick('rows', 'columns', 'strided'));

inEveryType(
  'any widths solve, with rows in any units',
  (lab, n) => {
    const [below, above] = lab.pick([0, 0], [1, 1], [2, 2], [0, 3], [4, 0], [1, 2], [24, 5], [3, 26]);
    const weight = lab.pick(1.5, 1.5, 0.6) * (below + above + 1);
    const a = withDiagonal(banded(lab.random(n), below, above), () => [weight, lab.complex ? 1 : 0]);
    const [b, units] = [lab.random(n, lab.pick(1, 3)), wildUnits(lab, n)];
    const wild = inUnits(a, units);
    const ab = dense(below + above + 1, n, (k, j) =>
      k - above + j >= 0 && k - above + j < n ? wild.at(k - above + j, j) : [Number.NaN, 0],
    );
    lab.expectSolves(
      a,
      fromArray(solveBanded([below, above], input(lab, ab), input(lab, inUnits(b, units)))),
      b,
    );
  },
  { runs: 24, least: 17, most: 60 },
);

/** Second differences, with these two ends of the diagonal. */
function differences(n, end, size = 1) {
  const ab = zeros([3, n]);
  ab.data.fill(-size).fill(2 * size, n, 2 * n);
  return ab.set(1, 0, end * size).set(1, n - 1, end * size);
}

test("Poisson's equation has its parabola", () => {
  const n = 20_000;
  const x = solveBanded([1, 1], differences(n, 2), new Float64Array(n).fill(2));
  const errors = x.data.map((each, i) => Math.abs(each / ((i + 1) * (n - i)) - 1));
  expect(Math.max(...errors)).toBeLessThan(n * n * 2 ** -53);
});

test('a dominant band is refused like any other', () => {
  const [n, b] = [300, new Float64Array(300).fill(1)];
  const out = new Float64Array(n).fill(7);
  for (const size of [1, 0.1, Math.PI])
    expect(() => solveBanded([1, 1], differences(n, 1, size), b, { out })).toThrow(SingularMatrixError);
  for (const value of [Number.NaN, Infinity]) {
    for (const row of [0, 1, 2]) {
      expect(() => solveBanded([1, 1], differences(n, 2).set(row, 200, value), b, { out })).toThrow(
        new NonFiniteError(`solveBanded: ab[${row}, 200] is not finite`),
      );
    }
  }
  const huge = b.map(() => 1e306);
  expect(() => solveBanded([1, 1], differences(n, 2), huge, { out })).toThrow(OverflowError);
  expect(new Set(out)).toEqual(new Set([7]));
});

test('outside an assumed band, a zero may have either sign, and the least number counts', () => {
  const n = 40;
  const b = Array(n).fill(2);
  const matrix = (row, col) => square(n, (i, j) => (i === j ? 2 : i === row && j === col ? 5e-324 : -0));
  for (const assume of ['diagonal', 'tridiagonal', 'lower-triangular']) {
    expect(solve(matrix(), b, { assume }).toArray()).toEqual(Array(n).fill(1));
    for (const [i, j] of [
      [0, 2],
      [0, n - 1],
      [n - 3, n - 1],
    ])
      expect(() => solve(matrix(i, j), b, { assume })).toThrow(`a[${i}, ${j}] is not 0`);
  }
});
