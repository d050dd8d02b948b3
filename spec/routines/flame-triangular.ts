/** Triangular matrices in full storage. */
import { amended, diag, layout, transpose, uplo } from '../arguments';
import { n, nrhs, rcond, rightSides, routine, square } from '../lapack-arguments';
import type { Routine } from '../model';
import { estimatorWork } from '../work-arguments';
import { conditionNorm } from './flame-general';

export const zeroOnDiagonal = 'the first column of A whose diagonal element is 0';

const arrays = { a: [2, 0, 1, 2], b: [2, 5] };

export const triangular: readonly Routine[] = [
  routine({
    name: 'trtrs',
    summary: 'Solves `op(A) X = B` for a triangular A, unless it is singular',
    arguments: [
      layout,
      uplo('A'),
      transpose('trans', 'A'),
      diag,
      n,
      nrhs,
      square('a', 'reads', 'A.'),
      rightSides,
    ],
    call: 'flame::solve_triangular<T>(triangle<T>(a, uplo, trans, diag), b)',
    scratch: 'flame::solve_scratch(n, nrhs)',
    failure: zeroOnDiagonal,
    example: {
      arrays,
      call: "'row-major', 'lower', 'N', 'non-unit', 2, 1, a, 2, b, 1",
      gives: 0,
      leaves: { b: [1, 2] },
    },
  }),
  routine({
    name: 'trtri',
    summary: 'The inverse of a triangular A',
    arguments: [layout, uplo('A'), diag, n, square('a', 'writes', 'A, which its inverse replaces.')],
    call: 'flame::invert_lower<T>(as_lower(a, uplo), diag == Diag::unit)',
    scratch: 'flame::blas_scratch(n, n)',
    failure: zeroOnDiagonal,
    example: {
      arrays,
      call: "'row-major', 'lower', 'non-unit', 2, a, 2",
      gives: 0,
      leaves: { a: [0.5, 0, -0.25, 0.5] },
    },
  }),
  routine({
    name: 'trcon',
    summary: 'Estimates the condition of a triangular A',
    arguments: [
      layout,
      conditionNorm,
      uplo('A'),
      diag,
      n,
      square('a', 'reads', 'A.'),
      rcond,
      ...estimatorWork,
    ],
    call: 'void(rcond = flame::triangle_condition<T>(triangle<T>(a, uplo, Transpose::no_transpose, diag), kind_of(norm)))',
    scratch: 'flame::estimate_scratch<T>(n, flame::solve_scratch(n, 1))',
    example: {
      arrays: { a: [4, 0, 0, 1] },
      call: "'row-major', 'one', 'lower', 'non-unit', 2, a, 2",
      field: 'rcond',
      gives: 0.25,
    },
  }),
  routine({
    name: 'lauum',
    summary: 'One triangle of `U Uᴴ` or `Lᴴ L`',
    arguments: [
      layout,
      uplo('A'),
      n,
      amended(square('a', 'writes', 'U or L, which the product replaces.'), { holds: 'real-diagonal' }),
    ],
    call: 'flame::square_lower<T>(as_lower(a, uplo))',
    scratch: 'flame::blas_scratch(n, n)',
    example: { arrays, call: "'row-major', 'lower', 2, a, 2", gives: 0, leaves: { a: [5, 0, 2, 4] } },
  }),
];
