/** Beyond the reference BLAS, with the signatures that OpenBLAS and BLIS give them. */
import {
  copyTranspose,
  count,
  layout,
  layoutEverywhere,
  matrices,
  matrix,
  reshaped,
  scalar,
  size,
  uplo,
  vector,
} from '../arguments';
import type { Dimension, Routine } from '../model';
import { gemmParts } from './blis-level3';

const written = { written: true };
const { transposes, m, n, k, alpha, beta, arrays } = gemmParts;

const ifTransposed = (yes: string, no: string): Dimension => ({
  option: 'trans',
  among: ['transpose', 'conjugate-transpose'],
  yes,
  no,
});
const resultShape = [ifTransposed('cols', 'rows'), ifTransposed('rows', 'cols')] as const;
const copyStart = [
  layoutEverywhere,
  copyTranspose,
  size('rows', 'The rows of A.'),
  size('cols', 'The columns of A.'),
  scalar('alpha', 'Scales A. If it is 0, A is not read.'),
];

export const extensions: readonly Routine[] = [
  {
    name: 'axpby',
    types: 'sdcz',
    summary: '`y := alpha x + beta y`',
    arguments: [
      count,
      scalar('alpha', 'If it is 0, x is not read.'),
      vector('x', 'n', 'any'),
      scalar('beta', 'If it is 0, y is not read.'),
      vector('y', 'n', 'any', written),
    ],
    call: 'blis::axpby<T>(alpha, x, beta, y)',
    elementwise: true,
    example: { arrays: { x: [1, 2], y: [3, 4] }, call: '2, 10, x, 1, 2, y, 1', gives: [16, 28] },
  },
  {
    name: 'gemmt',
    types: 'sdcz',
    summary: 'One triangle of `C := alpha op(A) op(B) + beta C`',
    arguments: [
      ...[layout, uplo('C'), ...transposes, size('n', 'The order of C.'), k, alpha],
      matrix('a', 'n', 'k', { op: 'transA' }),
      matrix('b', 'k', 'n', { op: 'transB' }),
      beta,
      matrix('c', 'n', 'n', written),
    ],
    call: 'blis::gemm_triangle<T>(uplo == Uplo::lower, alpha, a, b, beta, c)',
    example: {
      arrays,
      call: "'row-major', 'lower', 'N', 'N', 2, 2, 1, a, 2, b, 2, 0, c, 2",
      gives: [19, 0, 43, 50],
    },
  },
  {
    name: 'omatcopy',
    types: 'sdcz',
    summary: '`B := alpha op(A)`',
    arguments: [...copyStart, matrix('a', 'rows', 'cols'), matrix('b', ...resultShape, written)],
    call: 'alpha == T{0} ? blis::scale_output<T>(alpha, b) : blis::copy_scaled<T>(alpha, applied<T>(trans, a), b)',
    example: { arrays, call: "'row-major', 'T', 2, 2, 10, a, 2, c, 2", gives: [10, 30, 20, 40] },
  },
  {
    name: 'imatcopy',
    types: 'sdcz',
    summary: '`A := alpha op(A)` in place',
    arguments: [...copyStart, matrix('a', 'rows', 'cols', written), reshaped(...resultShape)],
    call: 'alpha == T{0} ? blis::scale_output<T>(alpha, b) : blis::copy_scaled_in_place<T>(alpha, applied<T>(trans, a), b)',
    example: {
      arrays: { a: [1, 2, 3, 4, 5, 6] },
      call: "'row-major', 'T', 2, 3, 1, a, 3, 2",
      gives: [1, 4, 2, 5, 3, 6],
    },
  },
  {
    name: 'gemm_batch_strided',
    types: 'sdcz',
    summary: '`C := alpha op(A) op(B) + beta C` for a batch of evenly spaced matrices',
    arguments: [
      ...[layout, ...transposes, m, n, k, alpha],
      matrices('a', 'm', 'k', { op: 'transA' }),
      matrices('b', 'k', 'n', { op: 'transB' }),
      beta,
      matrices('c', 'm', 'n', written),
      size('batchSize', 'The number of products.'),
    ],
    call: 'blis::gemm_batch<T>(alpha, a, b, beta, c, batchSize, {strideA, strideB, strideC})',
    example: {
      arrays: { ...arrays, c: [0, 0] },
      call: "'row-major', 'N', 'N', 1, 1, 2, 1, a, 2, 2, b, 1, 2, 0, c, 1, 1, 2",
      gives: [17, 53],
    },
  },
];
