/** Systems with a band matrix. */
import { diag, layout, transpose, uplo } from '../arguments';
import {
  anorm,
  band,
  columns,
  givenPivots,
  m,
  n,
  newPivots,
  nrhs,
  order,
  rcond,
  rightSides,
  routine,
} from '../lapack-arguments';
import type { Routine } from '../model';
import { estimatorWork } from '../work-arguments';
import { conditionNorm, zeroPivot } from './flame-general';
import { notPositive } from './flame-positive-definite';
import { zeroOnDiagonal } from './flame-triangular';

const widths = [order('kl', 'The diagonals of A below the main one.'), order('ku', 'Those above it.')];
const kd = order('kd', 'The diagonals of A on one side of the main one.');
const trans = transpose('trans', 'A');

const withRoom = (rows: string, access: 'reads' | 'writes', doc: string) =>
  band(rows, '(2 kl + ku + 1)', '{kl, kl + ku}', access, doc);
const toFactor = (rows: string) =>
  withRoom(rows, 'writes', 'A in band storage under kl spare rows, which its LU factors replace.');
const factors = withRoom('n', 'reads', 'The factors from `gbtrf`.');
const oneSide = (access: 'reads' | 'writes', doc: string) =>
  band('n', '(kd + 1)', 'one_side(uplo, kd)', access, doc);
const toCholesky = oneSide('writes', 'A triangle of A in band storage, which its Cholesky factor replaces.');

const factorCholesky = 'flame::factor_band_cholesky<T>(as_lower(ab, uplo))';
const solveCholesky = 'flame::solve_band_cholesky<T>(as_lower(ab, uplo), uplo == Uplo::upper, b)';

const system = { ab: [0, 0, 0, 3, 1, 2, 2, 0], b: [7, 6], ipiv: [0, 0] };
const factored = { ab: [0, 0, 0, 2, 2, 2, 0.5, 0], b: [7, 6], ipiv: [2, 2] };
const definite = { ab: [4, 5, 2, 0], b: [8, 12] };
const definiteFactor = { ab: [2, 2, 1, 0], b: [8, 12] };
const solved = { gives: 0, leaves: { b: [1, 2] } };

export const banded: readonly Routine[] = [
  routine({
    name: 'gbtrf',
    summary: 'The LU factorization of a band matrix, with partial pivoting',
    arguments: [layout, m, columns, ...widths, toFactor('m'), newPivots('min(m, n)')],
    call: 'flame::factor_band_lu<T>(ab, ipiv.data)',
    scratch: 'flame::band_lu_scratch<T>(ab)',
    // The reference clears spare rows that lie under a wide matrix too.
    leeway: { ab: ['arbitrary', 'read'] },
    failure: zeroPivot,
    example: {
      arrays: system,
      call: "'row-major', 2, 2, 1, 1, ab, 2, ipiv",
      gives: 0,
      leaves: { ab: factored.ab },
    },
  }),
  routine({
    name: 'gbtrs',
    summary: 'Solves `op(A) X = B` from the LU factors of a band matrix',
    arguments: [layout, trans, n, ...widths, nrhs, factors, givenPivots, rightSides],
    call: 'flame::solve_band_lu<T>(ab, ipiv.data, op_of(trans), b)',
    example: { arrays: factored, call: "'row-major', 'N', 2, 1, 1, 1, ab, 2, ipiv, b, 1", ...solved },
  }),
  routine({
    name: 'gbsv',
    summary: 'Solves `A X = B` for a band matrix',
    arguments: [layout, n, ...widths, nrhs, toFactor('n'), newPivots(), rightSides],
    call: 'unless(flame::factor_band_lu<T>(ab, ipiv.data), [&] { flame::solve_band_lu<T>(ab, ipiv.data, {}, b); })',
    scratch: 'flame::band_lu_scratch<T>(ab)',
    failure: zeroPivot,
    example: { arrays: system, call: "'row-major', 2, 1, 1, 1, ab, 2, ipiv, b, 1", ...solved },
  }),
  routine({
    name: 'gbcon',
    summary: 'Estimates the condition of a band matrix from its LU factors',
    arguments: [layout, conditionNorm, n, ...widths, factors, givenPivots, anorm, rcond, ...estimatorWork],
    call: 'void(rcond = flame::band_lu_condition<T>(ab, ipiv.data, kind_of(norm), anorm))',
    example: {
      arrays: { ab: [4, 1], ipiv: [1, 2] },
      call: "'row-major', 'one', 2, 0, 0, ab, 2, ipiv, 4",
      field: 'rcond',
      gives: 0.25,
    },
  }),
  routine({
    name: 'pbtrf',
    summary: 'The Cholesky factorization of a positive definite band matrix',
    arguments: [layout, uplo('A'), n, kd, toCholesky],
    call: factorCholesky,
    scratch: 'flame::band_cholesky_scratch<T>(n, kd)',
    failure: notPositive,
    example: {
      arrays: definite,
      call: "'row-major', 'lower', 2, 1, ab, 2",
      gives: 0,
      leaves: { ab: definiteFactor.ab },
    },
  }),
  routine({
    name: 'pbtrs',
    summary: 'Solves `A X = B` from the Cholesky factor of a band matrix',
    arguments: [layout, uplo('A'), n, kd, nrhs, oneSide('reads', 'The factor from `pbtrf`.'), rightSides],
    call: solveCholesky,
    example: { arrays: definiteFactor, call: "'row-major', 'lower', 2, 1, 1, ab, 2, b, 1", ...solved },
  }),
  routine({
    name: 'pbsv',
    summary: 'Solves `A X = B` for a positive definite band matrix',
    arguments: [layout, uplo('A'), n, kd, nrhs, toCholesky, rightSides],
    call: `unless(${factorCholesky}, [&] { ${solveCholesky}; })`,
    scratch: 'flame::band_cholesky_scratch<T>(n, kd)',
    failure: notPositive,
    example: { arrays: definite, call: "'row-major', 'lower', 2, 1, 1, ab, 2, b, 1", ...solved },
  }),
  routine({
    name: 'tbtrs',
    summary: 'Solves `op(A) X = B` for a triangular band matrix',
    arguments: [
      layout,
      uplo('A'),
      trans,
      diag,
      n,
      kd,
      nrhs,
      oneSide('reads', 'A in band storage.'),
      rightSides,
    ],
    call: 'flame::solve_band_triangular<T>({ab, op_of(trans), diag == Diag::unit}, b)',
    failure: zeroOnDiagonal,
    example: {
      arrays: { ...definiteFactor, b: [2, 5] },
      call: "'row-major', 'lower', 'N', 'non-unit', 2, 1, 1, ab, 2, b, 1",
      ...solved,
    },
  }),
];
