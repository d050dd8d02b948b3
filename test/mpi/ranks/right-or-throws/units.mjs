/** The units of rows and columns do not matter. */
import assert from 'node:assert';
import * as ours from '@aocl/scalapack';
import { definiteSolvers, solvers, sum, table } from './tools.mjs';

export const checks = ({ random, matrix, of, column, near, units, turned }) => ({
  'wild units'() {
    const n = 24;
    const shapes = {
      dense: (i, j) => (i === j ? n : Math.round(4 * random.real()) / 4),
      tridiagonal: (i, j) => (i === j ? 4 : Number(Math.abs(i - j) === 1)),
      arrow: (i, j) => (i === j ? (i ? 2 : n) : Number(i * j === 0)),
      triangular: (i, j) => (i === j ? n : i > j ? Math.round(4 * random.real()) / 4 : 0),
    };
    for (const [name, element] of Object.entries(shapes)) {
      const [plain, rows, cols] = [table(n, element), units(n), units(n)];
      const a = matrix(n, n, (i, j) => turned(rows[i] * plain[i][j] * cols[j], i));
      const b = matrix(n, 1, (i) => turned(rows[i] * sum(n, (j) => plain[i][j]), i));
      const x = cols.map((unit) => 1 / unit);
      for (const solve of Object.values(solvers)) near(solve(a, b), x, 8 * n);
      near(ours.lstsq(a, b).x, x, 8 * n);
      if (name === 'triangular') near(ours.solve(a, b, { assume: 'lower-triangular' }), x, 8 * n);
      if (name === 'dense' || name === 'triangular') continue;
      const symmetric = matrix(n, n, (i, j) => cols[i] * plain[i][j] * cols[j]);
      const right = matrix(n, 1, (i) => cols[i] * sum(n, (j) => plain[i][j]));
      for (const solve of definiteSolvers) near(solve(symmetric, right), x, 8 * n);
    }
    for (const solve of [...Object.values(solvers), ...definiteSolvers, (a, b) => ours.lstsq(a, b).x])
      near(
        solve(
          of([
            [1, 0],
            [0, 1e-20],
          ]),
          column([1, 1]),
        ),
        [1, 1e20],
        8,
      );
  },

  'units that grow along a chain'() {
    const n = 60;
    const a = matrix(n, n, (i, j) => (i === j ? 1 : j === i + 1 ? -2 : 0));
    const b = matrix(n, 1, (i) => Number(i === n - 1));
    const x = Array.from({ length: n }, (_, i) => 2 ** (n - 1 - i));
    for (const solve of Object.values(solvers)) near(solve(a, b), x, n);
    near(ours.solve(a, b, { assume: 'upper-triangular' }), x, n);
  },

  'the factors of a matrix in wild units are its own'() {
    const a = of([
      [2 ** -40, 1],
      [2 ** -39, 2 ** 30],
    ]);
    const { factors, perm, solve } = ours.lu(a);
    assert.deepEqual([...perm], [1, 0]);
    near(factors, [2 ** -39, 2 ** 30, 0.5, 1 - 2 ** 29], 1);
    a.local.data.fill(NaN);
    near(
      solve(column([2, 2 ** 30])),
      [(2 ** 40 * 2 ** 30) / (2 ** 30 - 2), (2 ** 30 - 4) / (2 ** 30 - 2)],
      8,
    );
  },
});
