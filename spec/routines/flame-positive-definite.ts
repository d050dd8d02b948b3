/** Systems with a Hermitian positive definite matrix. */
import { amended, layout, uplo } from '../arguments';
import {
  anorm,
  equed,
  errorBounds,
  found,
  integers,
  matrix,
  n,
  nrhs,
  packed,
  rcond,
  real,
  rightSides,
  routine,
  scales,
  square,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Routine } from '../model';
import { estimatorWork, workOfReals } from '../work-arguments';
import { fact, illConditioned } from './flame-general';

export const notPositive = 'the order of the first leading block that is not positive definite';

const start = [layout, uplo('A'), n];
const toFactor = square('a', 'writes', 'A, whose triangle its Cholesky factor replaces.');
const factor = (name: string) => square(name, 'reads', 'The factor from `potrf`.');
const factorization = 'flame::factor_cholesky<T>(as_lower(a, uplo))';
const solution = 'flame::solve_cholesky<T>(cholesky_factor<T>(a, uplo), b)';
const packedSolution = 'flame::solve_packed_cholesky<T>(ap.read_only(), b)';

const system = { a: [4, 0, 2, 5], ap: [4, 2, 5], b: [8, 12] };
const factored = { a: [2, 0, 1, 2], ap: [2, 1, 2], b: [8, 12] };
const solved = { gives: 0, leaves: { b: [1, 2] } };
const bounds = { ferr: [0], berr: [0] };
const lower = "'row-major', 'lower', 2";

export const positiveDefinite: readonly Routine[] = [
  routine({
    name: 'potrf',
    summary: 'The Cholesky factorization `A = L Lᴴ` or `Uᴴ U`',
    arguments: [...start, toFactor],
    call: factorization,
    scratch: 'flame::cholesky_scratch<T>(n)',
    failure: notPositive,
    example: { arrays: system, call: `${lower}, a, 2`, gives: 0, leaves: { a: factored.a } },
  }),
  routine({
    name: 'potrs',
    summary: 'Solves `A X = B` from the Cholesky factor of A',
    arguments: [...start, nrhs, factor('a'), rightSides],
    call: solution,
    scratch: 'flame::solve_scratch(n, nrhs)',
    example: { arrays: factored, call: `${lower}, 1, a, 2, b, 1`, ...solved },
  }),
  routine({
    name: 'potri',
    summary: 'One triangle of the inverse of A, from its Cholesky factor',
    arguments: [
      ...start,
      amended(square('a', 'writes', 'The factor from `potrf`, which the inverse replaces.'), {
        holds: 'real-diagonal',
      }),
    ],
    call: 'flame::invert_cholesky<T>(as_lower(a, uplo))',
    scratch: 'flame::blas_scratch(n, n)',
    failure: 'the first column of the factor whose diagonal element is 0',
    example: { arrays: factored, call: `${lower}, a, 2`, gives: 0, leaves: { a: [0.3125, 0, -0.125, 0.25] } },
  }),
  routine({
    name: 'posv',
    summary: 'Solves `A X = B` for a positive definite A',
    arguments: [...start, nrhs, toFactor, rightSides],
    call: `unless(${factorization}, [&] { ${solution}; })`,
    scratch: 'flame::cholesky_scratch<T>(n) | flame::solve_scratch(n, nrhs)',
    failure: notPositive,
    example: { arrays: system, call: `${lower}, 1, a, 2, b, 1`, ...solved },
  }),
  routine({
    name: 'pocon',
    summary: 'Estimates the condition of A in the 1-norm, from its Cholesky factor',
    arguments: [...start, factor('a'), anorm, rcond, ...estimatorWork],
    call: 'void(rcond = flame::cholesky_condition<T>(cholesky_factor<T>(a, uplo), anorm))',
    scratch: 'flame::estimate_scratch<T>(n, flame::solve_scratch(n, 1))',
    example: { arrays: { a: [2, 0, 0, 1] }, call: `${lower}, a, 2, 4`, field: 'rcond', gives: 0.25 },
  }),
  routine({
    name: 'porfs',
    summary: 'Refines solutions of a positive definite `A X = B`, and bounds their errors',
    arguments: [
      ...[...start, nrhs, square('a', 'reads', 'A.'), factor('af'), matrix('b', 'n', 'nrhs', 'reads', 'B.')],
      ...[matrix('x', 'n', 'nrhs', 'writes', 'X, which is improved.'), ...errorBounds],
      ...estimatorWork,
    ],
    call: 'flame::refine_cholesky<T>(as_lower(a, uplo), cholesky_factor<T>(af, uplo), {b, x, ferr.data, berr.data})',
    leeway: { ferr: 'arbitrary' },
    scratch: 'flame::refine_scratch<T>(n)',
    example: {
      arrays: { ...system, af: factored.a, x: [1.25, 2], ...bounds },
      call: `${lower}, 1, a, 2, af, 2, b, 1, x, 1, ferr, berr`,
      gives: 0,
      leaves: { x: [1, 2] },
    },
  }),
  routine({
    name: 'posvx',
    summary:
      'Solves a positive definite `A X = B` with scaling, a condition estimate, refinement and error bounds',
    arguments: [
      ...[layout, fact, uplo('A'), n, nrhs, square('a', 'writes', 'A, which is left scaled.')],
      square('af', 'writes', 'The Cholesky factor of the scaled A, given or found.'),
      equed(lapackOptions.symmetricEqued),
      scales('s', 'The scales of the rows and columns, given or found.', 'equed == SymmetricEqued::both'),
      matrix('b', 'n', 'nrhs', 'writes', 'B, which is left scaled.'),
      ...[matrix('x', 'n', 'nrhs', 'writes', 'Gets X.'), rcond, ...errorBounds],
      ...estimatorWork,
    ],
    call: 'expert_cholesky<T>({preparation_of(fact), as_lower(a, uplo), b, as_lower(af, uplo), x, ferr.data, berr.data}, uplo, equed, raw_equed, s, rcond)',
    scratch: 'flame::expert_cholesky_scratch<T>(n, nrhs)',
    failure: `${notPositive}, ${illConditioned}`,
    example: {
      arrays: { ...system, af: [0, 0, 0, 0], s: [0, 0], x: [0, 0], ...bounds },
      call: "'row-major', 'equilibrate', 'lower', 2, 1, a, 2, af, 2, 'none', s, b, 1, x, 1, ferr, berr",
      field: 'info',
      gives: 0,
      leaves: { x: [1, 2] },
    },
  }),
  routine({
    name: 'pstrf',
    summary: 'The Cholesky factorization `Pᵀ A P = L Lᴴ` or `Uᴴ U` of a semidefinite A, with pivoting',
    arguments: [
      ...start,
      toFactor,
      integers('piv', 'n', 'writes', 'Gets the columns of A, counted from 1, in their new order.'),
      found('rank', 'integer', 'How many columns of the factor were found.'),
      real(
        'tol',
        'It stops at a pivot of at most this. A negative one means n rounding errors of the largest.',
      ),
      workOfReals,
    ],
    call: 'Index{(rank = flame::factor_pivoted_cholesky<T>(as_lower(a, uplo), piv.data, tol)) < n}',
    scratch: 'flame::pivoted_cholesky_scratch<T>(n)',
    failure: '1 if the rank is below n',
    example: {
      arrays: { a: [1, 0, 2, 4], piv: [0, 0] },
      call: `${lower}, a, 2, piv, -1`,
      gives: '{ info: 1, rank: 1 }',
      leaves: { a: [2, 0, 1, 0], piv: [2, 1] },
    },
  }),
  routine({
    name: 'pptrf',
    summary: 'The Cholesky factorization of a packed A',
    arguments: [...start, packed('writes', 'A, which its factor replaces.')],
    call: 'flame::factor_packed_cholesky<T>(ap)',
    scratch: 'flame::packed_cholesky_scratch<T>(n)',
    failure: notPositive,
    example: { arrays: system, call: `${lower}, ap`, gives: 0, leaves: { ap: factored.ap } },
  }),
  routine({
    name: 'pptrs',
    summary: 'Solves `A X = B` from the packed Cholesky factor of A',
    arguments: [...start, nrhs, packed('reads', 'The factor from `pptrf`.'), rightSides],
    call: packedSolution,
    scratch: 'flame::solve_packed_scratch<T>(n, nrhs)',
    example: { arrays: factored, call: `${lower}, 1, ap, b, 1`, ...solved },
  }),
  routine({
    name: 'ppsv',
    summary: 'Solves `A X = B` for a packed positive definite A',
    arguments: [...start, nrhs, packed('writes', 'A, which its Cholesky factor replaces.'), rightSides],
    call: `unless(flame::factor_packed_cholesky<T>(ap), [&] { ${packedSolution}; })`,
    scratch: 'flame::packed_cholesky_scratch<T>(n) | flame::solve_packed_scratch<T>(n, nrhs)',
    failure: notPositive,
    example: { arrays: system, call: `${lower}, 1, ap, b, 1`, ...solved },
  }),
];
