/** What the checks of every topic share. */
import assert from 'node:assert';
import * as ours from '@aocl/scalapack';
import { assertClose, types } from '../placed.mjs';

export const sum = (count, term) =>
  Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);

export const throws = (call, name, message) => assert.throws(call, { name, message });

export const table = (n, element) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => element(i, j)));

export const definite = { assume: 'positive-definite' };

export const solvers = {
  solve: (a, b, options) => ours.solve(a, b, options),
  overwrite: (a, b, options) => ours.solve(ours.redistribute(a), b, { ...options, overwrite: true }),
  inv: (a, b, options) => ours.matmul(ours.inv(a, options), b),
  lu: (a, b, options) => ours.lu(a, options).solve(b),
  luLater: (a, b, options) => ours.lu(a).solve(b, options),
};

export const definiteSolvers = [
  (a, b, options) => ours.solve(a, b, { ...options, ...definite }),
  (a, b, options) => ours.cholesky(a, options).solve(b),
];

/** For one grid and one element type. */
export function toolsFor(grid, letter, random) {
  const { dtype, eps, width } = types[letter];
  const isDouble = eps < 1e-10;
  const [huge, subnormal] = isDouble ? [1e308, 1e-310] : [2e38, 1e-40];
  const matrix = (m, n, element, block = [1 + random.below(4), 1 + random.below(4)]) =>
    ours.fromFunction([m, n], element, { grid, dtype, block });
  const of = (rows) => matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);
  const column = (values) => matrix(values.length, 1, (i) => values[i]);
  const dataOf = (a) => (a.grid ? ours.gather(a, { root: 'all' }) : a).data;
  const reals = (a) => Array.from(dataOf(a)).filter((_, k) => k % width === 0);
  /** Each element to within so many roundings of its own size. */
  const near = (got, expected, roundings) =>
    assertClose(
      reals(got).map((x, k) => x / expected[k]),
      expected.map(() => 1),
      roundings * eps,
    );
  /** A phase for each row keeps a complex system from being a real one, and leaves its solution alone. */
  const turned = (x, i) => (width === 1 ? x : i % 2 ? { re: 0, im: x } : { re: x, im: -x });
  const units = (n, digits = isDouble ? 100 : 8) =>
    Array.from({ length: n }, () => 2 ** Math.round(3.3 * digits * random.real()));

  return {
    eps,
    width,
    isDouble,
    huge,
    subnormal,
    random,
    matrix,
    of,
    column,
    dataOf,
    reals,
    near,
    units,
    turned,
  };
}
