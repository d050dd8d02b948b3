/** Least squares, plain and with constraints. */
import { layout, updateTranspose } from '../arguments';
import { columns, found, list, m, matrix, nrhs, order, real, routine } from '../lapack-arguments';
import type { Routine } from '../model';
import { queriedWork, rwork } from '../work-arguments';
import { columnOrder } from './flame-orthogonal';

export const bothSides = matrix('b', 'max(m, n)', 'nrhs', 'writes', 'B in its first rows, and afterwards X.');

const constrainedWork = queriedWork('n == 0 ? 1 : m + n + p');

export const leastSquares: readonly Routine[] = [
  routine({
    name: 'gels',
    summary: 'The least-squares or shortest solution of `op(A) X = B` for an A of full rank',
    arguments: [
      ...[layout, updateTranspose(true), m, columns, nrhs],
      matrix('a', 'm', 'n', 'writes', 'A, which its QR factors replace, or LQ if it is wide.'),
      bothSides,
      queriedWork('min(m, n) + max(min(m, n), nrhs)'),
    ],
    call: 'flame::solve_full_rank<T>(a, op_of(trans), b)',
    scratch: 'flame::full_rank_scratch<T>(m, n, nrhs)',
    failure: 'the first column of the triangular factor whose diagonal element is 0',
    example: {
      arrays: { a: [0, 2], b: [1, 6] },
      call: "'row-major', 'N', 2, 1, 1, a, 1, b, 1",
      gives: 0,
      leaves: { b: [3, -1] },
    },
  }),
  routine({
    name: 'gelsy',
    summary: 'The shortest least-squares solution of `A X = B` for an A of any rank',
    arguments: [
      layout,
      m,
      columns,
      nrhs,
      matrix('a', 'm', 'n', 'writes', 'A, which its factors replace.'),
      bothSides,
      columnOrder,
      real('rcond', 'The rank is the most pivoted columns whose condition number is below 1 / rcond.'),
      found('rank', 'integer', 'That rank.'),
      queriedWork(
        '!ComplexScalar<T> && min(min(m, n), nrhs) == 0 ? 1 : min(m, n) + max(min(m, n) + max(min(m, n), nrhs), ComplexScalar<T> ? n + 1 : 0)',
        'min(m, n) + max(min(m, n) + max(min(m, n), nrhs), (ComplexScalar<T> ? n : 3 * n) + 1)',
      ),
      rwork,
    ],
    call: 'void(rank = flame::solve_any_rank<T>(a, b, jpvt.data, rcond))',
    scratch: 'flame::any_rank_scratch<T>(m, n, nrhs)',
    quickReturn: { when: 'min(min(m, n), nrhs) == 0', first: 'rank = 0;' },
    leeway: { a: 'arbitrary' },
    example: {
      arrays: { a: [0, 2, 0, 0], b: [6, 1], jpvt: [0, 0] },
      call: "'row-major', 2, 2, 1, a, 2, b, 1, jpvt, 1e-6",
      gives: '{ info: 0, rank: 1 }',
      leaves: { b: [0, 3] },
    },
  }),
  routine({
    name: 'gglse',
    summary: 'The x that makes `|c - A x|` least subject to `B x = d`',
    arguments: [
      ...[layout, m, columns, order('p', 'The rows of B, from n - m to n.', 'max(n - m, 0)', 'n')],
      matrix('a', 'm', 'n', 'writes', 'A, which is overwritten.'),
      matrix('b', 'p', 'n', 'writes', 'B, which is overwritten.'),
      list(
        'c',
        'm',
        'writes',
        'c. Afterwards all but its first n - p elements have the norm of the residual.',
      ),
      ...[list('d', 'p', 'writes', 'd, which is overwritten.'), list('x', 'n', 'writes', 'Gets x.')],
      constrainedWork,
    ],
    call: 'static_cast<Index>(flame::solve_constrained<T>(a, b, c, d, x))',
    scratch: 'flame::constrained_scratch<T>(m, n, p)',
    leeway: { d: 'scratch' },
    failure: '1 if the rows of B are dependent, or 2 if the columns of A over B are',
    example: {
      arrays: { a: [1, 0, 0, 1], b: [0, 1], c: [3, 4], d: [5], x: [0, 0] },
      call: "'row-major', 2, 2, 1, a, 2, b, 2, c, d, x",
      gives: 0,
      leaves: { x: [3, 5] },
    },
  }),
  routine({
    name: 'ggglm',
    summary: 'The x and the shortest y with `d = A x + B y`',
    arguments: [
      ...[layout, order('n', 'The rows of A and B.'), order('m', 'The columns of A, at most n.', '0', 'n')],
      order('p', 'The columns of B, at least n - m.', 'n - m'),
      matrix('a', 'n', 'm', 'writes', 'A, which is overwritten.'),
      matrix('b', 'n', 'p', 'writes', 'B, which is overwritten.'),
      list('d', 'n', 'writes', 'd, which is overwritten.'),
      ...[list('x', 'm', 'writes', 'Gets x.'), list('y', 'p', 'writes', 'Gets y.')],
      constrainedWork,
    ],
    call: 'static_cast<Index>(flame::solve_gauss_markov<T>(a, b, d, x, y))',
    scratch: 'flame::gauss_markov_scratch<T>(n, m, p)',
    failure: '1 if the rows of A beside B are dependent, or 2 if the columns of A are',
    example: {
      arrays: { a: [1, 0], b: [1, 0, 0, 2], d: [3, 4], x: [0], y: [0, 0] },
      call: "'row-major', 2, 1, 2, a, 1, b, 2, d, x, y",
      gives: 0,
      leaves: { x: [3], y: [0, 2] },
    },
  }),
];
