/** Systems that are singular, or nearly so, or hard on pivoting. */
import assert from 'node:assert';
import * as ours from '@aocl/scalapack';
import { definiteSolvers, solvers, sum, table, throws } from './tools.mjs';

export const checks = ({ eps, isDouble, matrix, of, column, reals, near, units }) => ({
  'singular to working precision'() {
    const nearly = [
      [1, 2, 3],
      [2, 4 + 8 * eps, 6],
      [3, 1, 1],
    ];
    const [rows, cols] = [units(3), units(3)];
    for (const solve of Object.values(solvers)) {
      for (const a of [
        nearly,
        table(3, (i, j) => 1 + 3 * i + j),
        table(3, (i, j) => rows[i] * nearly[i][j] * cols[j]),
      ])
        throws(() => solve(of(a), column([1, 0, 0])), 'SingularMatrixError', /singular/);
      throws(
        () => solve(of(nearly), column([1, 0, 0])),
        'SingularMatrixError',
        /working precision.*checkCondition/,
      );
      assert(ours.norm(solve(of(nearly), column([1, 0, 0]), { checkCondition: false })) > 0.01 / eps);
      throws(
        () =>
          solve(
            of([
              [1, 2],
              [2, 4],
            ]),
            column([1, 0]),
            { checkCondition: false },
          ),
        'SingularMatrixError',
        /column 1 has no pivot/,
      );
      throws(
        () =>
          solve(
            of([
              [1, 0],
              [2, 0],
            ]),
            column([1, 0]),
          ),
        'SingularMatrixError',
        /column 1 has no pivot/,
      );
    }
    const triangle = of([
      [1, 1, 1],
      [0, eps / 8, 1],
      [0, 0, 1],
    ]);
    const upper = { assume: 'upper-triangular' };
    throws(() => ours.solve(triangle, column([1, 1, 1]), upper), 'SingularMatrixError', /working precision/);
    assert.deepEqual(
      reals(ours.solve(triangle, column([1, 1, 1]), { ...upper, checkCondition: false })),
      [0, 0, 1],
    );
  },

  "Wilkinson's matrix, whose pivots double at each step"() {
    const n = 70;
    const element = (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0);
    const x = Array.from({ length: n }, (_, j) => 1 + (j % 7) / 8);
    const [a, b] = [matrix(n, n, element, 8), matrix(n, 1, (i) => sum(n, (j) => element(i, j) * x[j]))];
    for (const solve of [solvers.solve, solvers.inv, solvers.lu]) near(solve(a, b), x, 16 * n);
    throws(() => solvers.overwrite(a, b), 'SingularMatrixError', /without overwrite/);
  },

  "Hilbert's matrices"() {
    // Multiples, whose elements are whole, and their condition numbers.
    const [n, multiple, condition] = isDouble ? [10, 232792560, 3.6e13] : [5, 2520, 9.5e5];
    const element = (i, j) => multiple / (i + j + 1);
    const b = matrix(n, 1, (i) => sum(n, (j) => element(i, j)));
    for (const solve of [solvers.solve, solvers.lu, ...definiteSolvers])
      near(solve(matrix(n, n, element), b), Array(n).fill(1), condition);
    if (isDouble) near(ours.lstsq(matrix(n, n, element), b).x, Array(n).fill(1), condition);
    const beyond = matrix(14, 14, (i, j) => 1 / (i + j + 1));
    throws(() => ours.inv(beyond), 'SingularMatrixError', /working precision/);
  },

  'definite only by rounding'() {
    const [a, b] = [
      of([
        [1, 1],
        [1, 1 + 4 * eps],
      ]),
      column([1, 0]),
    ];
    for (const solve of definiteSolvers) {
      throws(() => solve(a, b), 'NotPositiveDefiniteError', /working precision/);
      near(solve(a, b, { checkCondition: false }), [1 / (4 * eps) + 1, -1 / (4 * eps)], 8);
      throws(
        () =>
          solve(
            ours.gram(
              of([
                [0.1, 0.2, 0.3],
                [0.4, 0.5, 0.6],
              ]),
            ),
            column([1, 1, 1]),
          ),
        'NotPositiveDefiniteError',
        /definite/,
      );
    }
    throws(
      () => ours.cholesky(a, { checkCondition: false }).solve(b, { checkCondition: true }),
      'NotPositiveDefiniteError',
      /working/,
    );
  },
});
