/** Level 3: matrices. */
import { diag, layout, matrix, scalar, side, size, transpose, updateTranspose, uplo } from '../arguments';
import type { Dimension, Routine } from '../model';

const written = { written: true };
const m = size('m', 'The rows of the result.');
const n = size('n', 'The columns of the result.');
const alphaDoc = 'Scales the product. If it is 0, its factors are not read.';
const betaDoc = 'Scales C. If it is 0, C is not read.';
const alpha = scalar('alpha', alphaDoc);
const beta = scalar('beta', betaDoc);
const orderOfA: Dimension = { option: 'side', among: ['left'], yes: 'm', no: 'n' };
const square = matrix('a', orderOfA, orderOfA);
const arrays = { a: [1, 2, 3, 4], b: [5, 6, 7, 8], c: [0, 0, 0, 0] };

/** What gemm shares with its extensions. */
export const gemmParts = {
  transposes: [transpose('transA', 'A'), transpose('transB', 'B')],
  m,
  n,
  k: size('k', 'The columns of op(A) and rows of op(B).'),
  alpha,
  beta,
  arrays,
};

function symmetricProduct(name: string, types: string, hermitian: boolean): Routine {
  return {
    name,
    types,
    summary: `\`C := alpha A B + beta C\` or \`alpha B A + beta C\` for a ${hermitian ? 'Hermitian' : 'symmetric'} A`,
    arguments: [
      layout,
      side,
      uplo('A'),
      m,
      n,
      alpha,
      square,
      matrix('b', 'm', 'n'),
      beta,
      matrix('c', 'm', 'n', written),
    ],
    call: `blis::multiply_symmetric<T>(side == Side::left, uplo == Uplo::lower, ${hermitian}, alpha, a, b, beta, c)`,
    example: {
      arrays,
      call: "'row-major', 'left', 'upper', 2, 2, 1, a, 2, b, 2, 0, c, 2",
      gives: [19, 22, 38, 44],
    },
  };
}

function rankUpdates(stem: string, types: string, hermitian: boolean): Routine[] {
  const mirror = hermitian ? 'ᴴ' : 'ᵀ';
  const type = hermitian ? 'real' : 'element';
  const start = [
    layout,
    uplo('C'),
    updateTranspose(hermitian),
    size('n', 'The order of C.'),
    size('k', 'The columns of op(A).'),
  ];
  const end = [scalar('beta', betaDoc, { type }), matrix('c', 'n', 'n', written)];
  const factor = (name: string) => matrix(name, 'n', 'k', { op: 'trans' });
  return [
    {
      name: `${stem}rk`,
      types,
      summary: `One triangle of \`C := alpha op(A) op(A)${mirror} + beta C\``,
      arguments: [...start, scalar('alpha', alphaDoc, { type }), factor('a'), ...end],
      call: `blis::rank_k_update<T>(uplo == Uplo::lower, ${hermitian}, alpha, a, beta, c)`,
      example: { arrays, call: "'row-major', 'upper', 'N', 2, 2, 1, a, 2, 0, c, 2", gives: [5, 11, 0, 25] },
    },
    {
      name: `${stem}r2k`,
      types,
      summary: `One triangle of \`C := P + P${mirror} + beta C\` with \`P = alpha op(A) op(B)${mirror}\``,
      arguments: [...start, alpha, factor('a'), factor('b'), ...end],
      call: `blis::rank_2k_update<T>(uplo == Uplo::lower, ${hermitian}, alpha, a, b, beta, c)`,
      example: {
        arrays,
        call: "'row-major', 'upper', 'N', 2, 2, 1, a, 2, b, 2, 0, c, 2",
        gives: [34, 62, 0, 106],
      },
    },
  ];
}

function triangular(name: string, algorithm: string, factor: string, b: number[], gives: number[]): Routine {
  return {
    name,
    types: 'sdcz',
    summary: `\`B := alpha ${factor} B\` or \`alpha B ${factor}\` for a triangular A`,
    arguments: [
      layout,
      side,
      uplo('A'),
      transpose('trans', 'A'),
      diag,
      m,
      n,
      alpha,
      square,
      matrix('b', 'm', 'n', written),
    ],
    call: `blis::${algorithm}_triangular<T>(side == Side::left, alpha, triangle<T>(a, uplo, trans, diag), b${algorithm === 'solve' ? ', b' : ''})`,
    example: {
      arrays: { a: [1, 2, 0, 4], b },
      call: "'row-major', 'left', 'upper', 'N', 'non-unit', 2, 1, 1, a, 2, b, 1",
      gives,
    },
  };
}

export const level3: readonly Routine[] = [
  {
    name: 'gemm',
    types: 'sdcz',
    summary: 'The general matrix product `C := alpha op(A) op(B) + beta C`',
    arguments: [
      ...[layout, ...gemmParts.transposes, m, n, gemmParts.k, alpha],
      matrix('a', 'm', 'k', { op: 'transA' }),
      matrix('b', 'k', 'n', { op: 'transB' }),
      beta,
      matrix('c', 'm', 'n', written),
    ],
    call: 'blis::gemm_as_chosen<T>(alpha, a, b, beta, c)',
    example: {
      arrays,
      call: "'row-major', 'N', 'N', 2, 2, 2, 1, a, 2, b, 2, 0, c, 2",
      gives: [19, 22, 43, 50],
    },
  },
  symmetricProduct('symm', 'sdcz', false),
  symmetricProduct('hemm', 'cz', true),
  ...rankUpdates('sy', 'sdcz', false),
  ...rankUpdates('he', 'cz', true),
  triangular('trmm', 'multiply', 'op(A)', [1, 10], [21, 40]),
  triangular('trsm', 'solve', 'op(A)⁻¹', [21, 40], [1, 10]),
];
