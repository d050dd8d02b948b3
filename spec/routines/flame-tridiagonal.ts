/** Systems with a tridiagonal matrix. */
import { amended, layout, option, transpose } from '../arguments';
import { givenPivots, list, n, newPivots, nrhs, rightSides, routine } from '../lapack-arguments';
import type { Routine } from '../model';
import { options } from '../options';
import { zeroPivot } from './flame-general';
import { notPositive } from './flame-positive-definite';

const diagonals = (access: 'reads' | 'writes', [below, middle, above]: readonly [string, string, string]) => [
  list('dl', 'n - 1', access, below),
  list('d', 'n', access, middle),
  list('du', 'n - 1', access, above),
];
const ofU = ['The diagonal of A, and then of U.', 'The superdiagonal of A, and then of U.'] as const;
const toCholesky = [
  list('d', 'n', 'writes', 'The diagonal of A, and then D.', 'real'),
  list('e', 'n - 1', 'writes', 'The subdiagonal of A, and then of L.'),
];
const all = '{dl.data, d.data, du.data, du2.data, n}';

const system = { dl: [2], d: [1, 2], du: [3], du2: [], ipiv: [0, 0], b: [7, 6] };
const factored = { ...system, dl: [0.5], d: [2, 2], du: [2], ipiv: [2, 2] };
const definite = { d: [4, 5], e: [2], b: [8, 12] };
const definiteFactors = { ...definite, d: [4, 4], e: [0.5] };
const solved = { gives: 0, leaves: { b: [1, 2] } };

/** Only the complex routine asks which side of the diagonal it is given. */
function pttrs(complex: boolean): Routine {
  const side = option('uplo', options.uplo, 'Whether `e` is the superdiagonal of U or the subdiagonal of L.');
  return routine({
    name: 'pttrs',
    ...(complex ? { types: 'cz', key: 'complex_pttrs' } : { types: 'sd' }),
    summary: 'Solves `A X = B` from the factors of a positive definite tridiagonal A',
    arguments: [
      ...[layout, ...(complex ? [side] : []), n, nrhs],
      list('d', 'n', 'reads', 'D from `pttrf`.', 'real'),
      list('e', 'n - 1', 'reads', 'L from `pttrf`.'),
      rightSides,
    ],
    call: `flame::solve_tridiagonal_cholesky<T>(d.data, e.data, ${complex ? 'uplo == Uplo::upper' : false}, b)`,
    example: {
      arrays: definiteFactors,
      call: `'row-major', ${complex ? "'lower', " : ''}2, 1, d, e, b, 1`,
      ...solved,
    },
  });
}

export const tridiagonal: readonly Routine[] = [
  routine({
    name: 'gttrf',
    summary: 'The LU factorization of a tridiagonal matrix, with partial pivoting',
    arguments: [
      ...[n, ...diagonals('writes', ['The subdiagonal of A, and then the multipliers.', ...ofU])],
      ...[list('du2', 'n - 2', 'writes', 'Gets the second superdiagonal of U.'), newPivots()],
    ],
    call: `flame::factor_tridiagonal_lu<T>(${all}, ipiv.data)`,
    failure: zeroPivot,
    example: {
      arrays: system,
      call: '2, dl, d, du, du2, ipiv',
      gives: 0,
      leaves: { dl: factored.dl, d: factored.d },
    },
  }),
  routine({
    name: 'gttrs',
    summary: 'Solves `op(A) X = B` from the LU factors of a tridiagonal matrix',
    arguments: [
      ...[layout, transpose('trans', 'A'), n, nrhs],
      ...diagonals('reads', ['The multipliers from `gttrf`.', 'The diagonal of U.', 'Its superdiagonal.']),
      ...[list('du2', 'n - 2', 'reads', 'Its second superdiagonal.'), givenPivots, rightSides],
    ],
    call: `flame::solve_tridiagonal_lu<T>(${all}, ipiv.data, op_of(trans), b)`,
    example: { arrays: factored, call: "'row-major', 'N', 2, 1, dl, d, du, du2, ipiv, b, 1", ...solved },
  }),
  routine({
    name: 'gtsv',
    summary: 'Solves `A X = B` for a tridiagonal A',
    arguments: [
      // The reference solves for one column of B even if it has none.
      ...[layout, n, amended(nrhs, { holds: '1' })],
      ...diagonals('writes', ['The subdiagonal of A, and then the second superdiagonal of U.', ...ofU]),
      rightSides,
    ],
    call: 'flame::solve_tridiagonal<T>({dl.data, d.data, du.data, nullptr, n}, b)',
    failure: zeroPivot,
    example: { arrays: system, call: "'row-major', 2, 1, dl, d, du, b, 1", ...solved },
  }),
  routine({
    name: 'pttrf',
    summary: 'The factorization `A = L D Lᴴ` of a positive definite tridiagonal matrix',
    arguments: [n, ...toCholesky],
    call: 'flame::factor_tridiagonal_cholesky<T>(d, e.data)',
    failure: notPositive,
    example: {
      arrays: definite,
      call: '2, d, e',
      gives: 0,
      leaves: { d: definiteFactors.d, e: definiteFactors.e },
    },
  }),
  pttrs(false),
  pttrs(true),
  routine({
    name: 'ptsv',
    summary: 'Solves `A X = B` for a positive definite tridiagonal A',
    arguments: [layout, n, nrhs, ...toCholesky, rightSides],
    call: 'unless(flame::factor_tridiagonal_cholesky<T>(d, e.data), [&] { flame::solve_tridiagonal_cholesky<T>(d.data, e.data, false, b); })',
    failure: notPositive,
    example: { arrays: definite, call: "'row-major', 2, 1, d, e, b, 1", ...solved },
  }),
];
