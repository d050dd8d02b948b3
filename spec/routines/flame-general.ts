/** Systems with a general matrix. */
import { layout, option, transpose } from '../arguments';
import {
  anorm,
  columns,
  equed,
  errorBounds,
  found,
  givenPivots,
  integers,
  list,
  m,
  matrix,
  n,
  newPivots,
  nrhs,
  rcond,
  rightSides,
  routine,
  scales,
  square,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Routine } from '../model';
import { estimatorWork, keptIn, queriedWork, rwork, work, workArray } from '../work-arguments';

export const zeroPivot = 'the first column of U whose diagonal element is 0';
export const conditionNorm = option('norm', lapackOptions.conditionNorm, 'The norm to use.');
export const fact = option(
  'fact',
  lapackOptions.fact,
  'Whether the factors are given, and whether to scale A first.',
);
export const illConditioned =
  'or n + 1 if `rcond` is below the rounding unit, when X is computed all the same';

const trans = transpose('trans', 'A');
const factors = (name: string) => square(name, 'reads', 'The factors from `getrf`.');
const givenB = matrix('b', 'n', 'nrhs', 'reads', 'B.');
const newX = matrix('x', 'n', 'nrhs', 'writes', 'Gets X.');

const system = { a: [1, 3, 2, 2], b: [7, 6], ipiv: [0, 0] };
const factored = { a: [2, 2, 0.5, 2], b: [7, 6], ipiv: [2, 2] };
const bounds = { ferr: [0], berr: [0] };

export const general: readonly Routine[] = [
  routine({
    name: 'getrf',
    summary: 'The factorization `A = P L U` with partial pivoting',
    arguments: [
      layout,
      m,
      columns,
      matrix('a', 'm', 'n', 'writes', 'A, which L and U replace.'),
      newPivots('min(m, n)'),
    ],
    call: 'flame::factor_lu<T>(a, ipiv.data)',
    scratch: 'flame::lu_scratch<T>(m, n)',
    failure: zeroPivot,
    example: {
      arrays: system,
      call: "'row-major', 2, 2, a, 2, ipiv",
      gives: 0,
      leaves: { a: factored.a, ipiv: factored.ipiv },
    },
  }),
  routine({
    name: 'getrs',
    summary: 'Solves `op(A) X = B` from the LU factors of A',
    arguments: [layout, trans, n, nrhs, factors('a'), givenPivots, rightSides],
    call: 'flame::solve_lu<T>(a, ipiv.data, op_of(trans), b)',
    scratch: 'flame::solve_scratch(n, nrhs)',
    example: {
      arrays: factored,
      call: "'row-major', 'N', 2, 1, a, 2, ipiv, b, 1",
      gives: 0,
      leaves: { b: [1, 2] },
    },
  }),
  routine({
    name: 'getri',
    summary: 'The inverse of A from its LU factors',
    arguments: [
      layout,
      n,
      square('a', 'writes', 'The factors from `getrf`, which the inverse replaces.'),
      givenPivots,
      queriedWork('n'),
    ],
    call: 'flame::invert_lu<T>(a, ipiv.data)',
    scratch: 'flame::invert_lu_scratch<T>(n)',
    leeway: { ipiv: 'read' },
    failure: zeroPivot,
    example: {
      arrays: factored,
      call: "'row-major', 2, a, 2, ipiv",
      gives: 0,
      leaves: { a: [-0.5, 0.75, 0.5, -0.25] },
    },
  }),
  routine({
    name: 'gesv',
    summary: 'Solves `A X = B`',
    arguments: [
      layout,
      n,
      nrhs,
      square('a', 'writes', 'A, which its LU factors replace.'),
      newPivots(),
      rightSides,
    ],
    call: 'unless(flame::factor_lu<T>(a, ipiv.data), [&] { flame::solve_lu<T>(a, ipiv.data, {}, b); })',
    scratch: 'flame::lu_scratch<T>(n, n) | flame::solve_scratch(n, nrhs)',
    failure: zeroPivot,
    example: { arrays: system, call: "'row-major', 2, 1, a, 2, ipiv, b, 1", gives: 0, leaves: { b: [1, 2] } },
  }),
  routine({
    name: 'gecon',
    summary: 'Estimates the condition of A from its LU factors',
    arguments: [layout, conditionNorm, n, factors('a'), anorm, rcond, ...estimatorWork],
    call: 'void(rcond = flame::lu_condition<T>(a, kind_of(norm), anorm))',
    scratch: 'flame::estimate_scratch<T>(n, flame::solve_scratch(n, 1))',
    example: {
      arrays: { a: [4, 0, 0, 1] },
      call: "'row-major', 'one', 2, a, 2, 4",
      field: 'rcond',
      gives: 0.25,
    },
  }),
  routine({
    name: 'gerfs',
    summary: 'Refines solutions of `op(A) X = B`, and bounds their errors',
    arguments: [
      ...[layout, trans, n, nrhs, square('a', 'reads', 'A.'), factors('af'), givenPivots, givenB],
      matrix('x', 'n', 'nrhs', 'writes', 'X, which is improved.'),
      ...errorBounds,
      ...estimatorWork,
    ],
    call: 'flame::refine_lu<T>(a, af, ipiv.data, op_of(trans), {b, x, ferr.data, berr.data})',
    leeway: { ferr: 'arbitrary' },
    scratch: 'flame::refine_scratch<T>(n)',
    example: {
      arrays: { ...factored, a: system.a, af: factored.a, x: [1.25, 2], ...bounds },
      call: "'row-major', 'N', 2, 1, a, 2, af, 2, ipiv, b, 1, x, 1, ferr, berr",
      gives: 0,
      leaves: { x: [1, 2] },
    },
  }),
  routine({
    name: 'geequ',
    summary: 'Finds scales that bring the largest element of each row and column of A to 1',
    arguments: [
      ...[layout, m, columns, matrix('a', 'm', 'n', 'reads', 'A.')],
      list('r', 'm', 'writes', 'Gets the scales of the rows.', 'real'),
      list('c', 'n', 'writes', 'Gets the scales of the columns.', 'real'),
      found('rowcnd', 'real', 'The least scale of a row over the largest.'),
      found('colcnd', 'real', 'The same for the columns.'),
      found('amax', 'real', 'The largest element of A.'),
    ],
    call: 'equilibration<T>(a, r, c, rowcnd, colcnd, amax)',
    failure: 'the first row that is 0, or m plus the first such column',
    example: {
      arrays: { a: [8, 2, 2, 1], r: [0, 0], c: [0, 0] },
      call: "'row-major', 2, 2, a, 2, r, c",
      gives: '{ info: 0, rowcnd: 0.25, colcnd: 0.5, amax: 8 }',
      leaves: { r: [0.125, 0.5], c: [1, 2] },
    },
  }),
  routine({
    name: 'gesvx',
    summary: 'Solves `op(A) X = B` with scaling, a condition estimate, refinement and error bounds',
    arguments: [
      ...[layout, fact, trans, n, nrhs, square('a', 'writes', 'A, which is left scaled.')],
      square('af', 'writes', 'The LU factors of the scaled A, given or found.'),
      integers('ipiv', 'n', 'writes', 'Their pivots.', 'if (fact == Fact::factored) ipiv.require_rows(n);'),
      equed(lapackOptions.equed),
      scales('r', 'The scales of the rows, given or found.', 'scales_rows(equed)'),
      scales('c', 'The scales of the columns, given or found.', 'scales_columns(equed)'),
      ...[matrix('b', 'n', 'nrhs', 'writes', 'B, which is left scaled.'), newX, rcond, ...errorBounds],
      ...estimatorWork,
      keptIn(
        ({ complex }) => (complex ? '*rwork' : '*work'),
        found(
          'rpivot',
          'real',
          'The largest element of A over that of U. Far below 1, it makes the rest doubtful.',
        ),
      ),
    ],
    call: 'expert_lu<T>({preparation_of(fact), a, b, af, x, ferr.data, berr.data}, op_of(trans), ipiv.data, equed, raw_equed, r, c, rcond, rpivot)',
    scratch: 'flame::expert_lu_scratch<T>(n, nrhs)',
    failure: `${zeroPivot}, ${illConditioned}`,
    example: {
      arrays: { ...system, af: [0, 0, 0, 0], r: [0, 0], c: [0, 0], x: [0, 0], ...bounds },
      call: "'row-major', 'equilibrate', 'N', 2, 1, a, 2, af, 2, ipiv, 'none', r, c, b, 1, x, 1, ferr, berr",
      field: 'equed',
      gives: "'none'",
      leaves: { x: [1, 2] },
    },
  }),
  routine({
    name: 'gesv_mixed',
    types: { d: 'dsgesv', z: 'zcgesv' },
    summary: 'Solves `A X = B` from factors in single precision, refined to full accuracy',
    arguments: [
      ...[layout, n, nrhs, square('a', 'writes', 'A. Its LU factors replace it only if `iter` is negative.')],
      // It is not changed, but LAPACKE does not declare it const.
      ...[newPivots(), matrix('b', 'n', 'nrhs', 'writes', 'B.'), newX],
      ...[work, workArray('swork', { of: 'single' }), rwork],
      found(
        'iter',
        'integer',
        'The steps of refinement, or if negative why it went back to double precision.',
      ),
    ],
    call: 'mixed_precision<T>(a, ipiv.data, b, x, iter)',
    // Rounding can decide whether it goes back to double precision.
    leeway: { iter: 'arbitrary', a: 'scratch' },
    failure: zeroPivot,
    example: {
      arrays: { ...system, x: [0, 0] },
      call: "'row-major', 2, 1, a, 2, ipiv, b, 1, x, 1",
      gives: '{ info: 0, iter: 0 }',
      leaves: { x: [1, 2] },
    },
  }),
];
