/** The routines of @aocl/blis. */
import { layout, matrix, scalar, size, transpose } from '../arguments';
import type { Routine } from '../model';

export const blisRoutines: readonly Routine[] = [
  {
    name: 'gemm',
    types: ['s', 'd', 'c', 'z'],
    summary: 'The general matrix product `C := alpha op(A) op(B) + beta C`',
    arguments: [
      layout,
      transpose('transA', 'A'),
      transpose('transB', 'B'),
      size('m', 'The rows of C.'),
      size('n', 'The columns of C.'),
      size('k', 'The columns of op(A) and rows of op(B).'),
      scalar('alpha', 'Scales the product. If it is 0, A and B are not read.'),
      matrix('a', 'm', 'k', { op: 'transA' }),
      matrix('b', 'k', 'n', { op: 'transB' }),
      scalar('beta', 'Scales C. If it is 0, C is not read.'),
      matrix('c', 'm', 'n', { written: true }),
    ],
    call: 'blis::gemm<T>(alpha, a, b, beta, c);',
    returns: 'c',
    example: (name, { typedArray, complex }) => `
const a = ${typedArray}.of(1, 2, 3, 4);${complex ? ' // 1 + 2i, 3 + 4i' : ''}
const c = new ${typedArray}(${complex ? 2 : 4});
${
  complex
    ? `${name}('row-major', 'N', 'C', 1, 1, 2, 1, a, 2, a, 2, 0, c, 1); // => ${typedArray}.of(30, 0)`
    : `${name}('row-major', 'N', 'T', 2, 2, 2, 1, a, 2, a, 2, 0, c, 2); // => ${typedArray}.of(5, 11, 11, 25)`
}`,
  },
];
