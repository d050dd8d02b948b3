/** LAPACK's auxiliary routines. As there, few of them have an `info`, and C and Fortran get few checks. */
import { amended, cpp, diag, layout, option, scalar, size, transpose, uplo, vector } from '../arguments';
import { found, integers, list, looseMatrix, looseOrder, order, real, unchecked } from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Dimension, Routine } from '../model';
import { workMatrix, workOfReals } from '../work-arguments';
import { orderOfQ, side } from './flame-orthogonal';

const m = looseOrder('m', 'The rows of A.', 'a');
const n = looseOrder('n', 'The columns of A.', 'a');
const given = looseMatrix('a', 'm', 'n', 'reads', 'A.');
const changed = looseMatrix('a', 'm', 'n', 'writes', 'A.');
const norm = amended(option('norm', lapackOptions.norm, 'Which norm.'), { otherwise: null });
const triangle = amended(uplo('A'), { otherwise: 'lower' });
const part = option('uplo', lapackOptions.part, 'Which elements. The others are left alone.');
const a = [1, -2, 3, 4];
const aNorm = { types: 'sdcz', value: 'real' } as const;

function symmetricNorm(name: string, types: string, hermitian: boolean): Routine {
  return {
    ...aNorm,
    name,
    types,
    summary: `A norm of a ${hermitian ? 'Hermitian' : 'symmetric'} matrix`,
    arguments: [
      layout,
      norm,
      triangle,
      looseOrder('n', 'The order of A.', 'a'),
      looseMatrix('a', 'n', 'n', 'reads', 'A.'),
      workOfReals,
    ],
    call: `flame::symmetric_norm<T>(kind_of(norm), as_lower(a, uplo), ${hermitian})`,
    example: { arrays: { a }, call: "'row-major', 'one', 'lower', 2, a, 2", gives: 7 },
  };
}

const direct = amended(
  option('direct', lapackOptions.direction, "With 'forward', H is H₁ H₂ ... and T is upper triangular."),
  { otherwise: 'backward' },
);
const storev = option('storev', lapackOptions.storev, 'Whether each vector is a column of V or a row.');
const k = amended(looseOrder('k', 'The number of reflectors.', 'v'), { holds: 'm,n' });
const byStorage = (yes: string, no: string): Dimension => ({ option: 'storev', among: ['columns'], yes, no });
const vectors = (length: string) =>
  looseMatrix(
    'v',
    byStorage(length, 'k'),
    byStorage('k', length),
    'reads',
    'The vectors, without their ones and zeros.',
  );

export const support: readonly Routine[] = [
  {
    ...aNorm,
    name: 'lange',
    summary: 'A norm of a matrix',
    arguments: [layout, norm, m, n, given, workOfReals],
    call: 'flame::norm<T>(kind_of(norm), flame::whole<const T>(a))',
    example: { arrays: { a }, call: "'row-major', 'one', 2, 2, a, 2", gives: 6 },
  },
  symmetricNorm('lansy', 'sdcz', false),
  symmetricNorm('lanhe', 'cz', true),
  {
    ...aNorm,
    name: 'lantr',
    summary: 'A norm of a triangular or trapezoidal matrix',
    arguments: [layout, norm, triangle, amended(diag, { otherwise: 'non-unit' }), m, n, given, workOfReals],
    call: 'flame::norm<T>(kind_of(norm), part_of(a, uplo), diag == Diag::unit)',
    example: { arrays: { a }, call: "'row-major', 'infinity', 'upper', 'unit', 2, 2, a, 2", gives: 3 },
  },
  {
    name: 'lacpy',
    types: 'sdcz',
    summary: 'Copies A, or a triangle of it, to B',
    arguments: [layout, part, m, n, given, looseMatrix('b', 'm', 'n', 'writes', 'B.')],
    call: 'flame::copy_part<T>(part_of(a, uplo), b)',
    example: {
      arrays: { a, b: [0, 0, 0, 0] },
      call: "'row-major', 'lower', 2, 2, a, 2, b, 2",
      gives: [1, 0, 3, 4],
    },
  },
  {
    name: 'laset',
    types: 'sdcz',
    summary: 'Fills A, or a triangle of it',
    arguments: [
      layout,
      part,
      m,
      n,
      scalar('alpha', 'The value off the diagonal.'),
      scalar('beta', 'The value on it.'),
      changed,
    ],
    call: 'flame::fill_with_diagonal<T>(part_of(a, uplo), alpha, beta)',
    example: { arrays: { a }, call: "'row-major', 'all', 2, 2, 0, 1, a, 2", gives: [1, 0, 0, 1] },
  },
  {
    name: 'laswp',
    types: 'sdcz',
    summary: 'Exchanges each of the rows k1 to k2 of A with the row that `ipiv` names',
    arguments: [
      ...[layout, n, unchecked(looseMatrix('a', '(the last row named)', 'n', 'writes', 'A.'))],
      unchecked(amended(size('k1', 'The first row, counted from 1.'), { holds: '1' })),
      unchecked(size('k2', 'The last row.')),
      unchecked(
        integers('ipiv', 'k1 + (k2 - k1) |incx|', 'reads', 'The other rows, from its element k1 on.'),
      ),
      {
        ...size(
          'incx',
          'The distance between them in `ipiv`. If negative, the exchanges go from last to first.',
        ),
        check: (
          nameOf,
        ) => `const RowSwaps ipiv(${['k1', 'k2', 'ipiv', 'incx'].map((name) => `${nameOf(name)}, raw_${name}`).join(', ')});
auto a = loose_matrix(${nameOf('a')}, raw_a, ${nameOf('lda')}, raw_lda, layout, ipiv.rows, n);`,
      },
    ],
    call: 'flame::swap_rows<T>(a, ipiv.swaps)',
    leeway: { a: 'read' },
    example: { arrays: { a, ipiv: [2] }, call: "'row-major', 2, a, 2, 1, 1, ipiv, 1", gives: [3, 4, 1, -2] },
  },
  {
    name: 'lascl',
    types: 'sdcz',
    value: 'info',
    summary: 'Multiplies A by `cto / cfrom`, even if that ratio is out of range',
    arguments: [
      layout,
      option('type', lapackOptions.shape, "How A is stored. 'band' has kl spare rows, as for `gbtrf`."),
      ...[size('kl', 'For a band, the diagonals below the main one.'), size('ku', 'Those above it.')].map(
        (width) =>
          unchecked(
            amended(width, { readIf: { option: 'type', among: ['lower-band', 'upper-band', 'band'] } }),
          ),
      ),
      {
        ...real('cfrom', 'The divisor, not 0.'),
        check: (nameOf) => `const auto cfrom = a_number(${nameOf('cfrom')}, raw_cfrom, true);`,
      },
      {
        ...real('cto', 'The factor.'),
        check: (nameOf) => `const auto cto = a_number(${nameOf('cto')}, raw_cto, false);`,
      },
      ...[order('m', 'The rows of A.'), order('n', 'The columns of A.')],
      {
        ...changed,
        check: (nameOf) =>
          `auto a = shaped(${['a', 'lda', 'kl', 'ku', 'n'].map((name) => `${nameOf(name)}, raw_${name}`).join(', ')}, layout, type, m);`,
      },
    ],
    call: 'flame::rescale<T>(a.block(0, 0, m, n), cfrom, cto)',
    leeway: { a: 'read' },
    example: {
      arrays: { a },
      call: "'row-major', 'general', 0, 0, 2, 6, 2, 2, a, 2",
      gives: 0,
      leaves: { a: [3, -6, 9, 12] },
    },
  },
  {
    name: 'larfg',
    types: 'sdcz',
    summary:
      'The reflector `H = I - tau v vᴴ` with `Hᴴ (alpha, x) = (beta, 0)`. The rest of `v = (1, ...)` replaces x',
    arguments: [
      looseOrder('n', 'The order of H.', 'x'),
      scalar('alpha', 'The first element, which becomes the real beta.', { result: 'beta' }),
      vector('x', 'max(n - 1, 0)', 'any', { written: true }),
      found('tau', 'element', 'The scalar of the reflector, 0 if H is the identity.'),
    ],
    // The reference scales x by `scal`, which does nothing unless the increment is positive.
    call: 'void(tau = n == 0 ? T{0} : reflector<T>(alpha, x, raw_incx > 0 || raw_x.is_from_javascript()))',
    example: { arrays: { x: [4] }, call: '2, 3, x, 1', field: 'beta', gives: -5, leaves: { x: [0.5] } },
  },
  {
    name: 'larft',
    types: 'sdcz',
    summary: 'The triangle T with which k reflectors are `H = I - V T Vᴴ`, or by rows `I - Vᴴ T V`',
    arguments: [
      ...[
        layout,
        direct,
        amended(storev, { otherwise: 'rows' }),
        looseOrder('n', 'The order of H.', 'v'),
        k,
        vectors('n'),
      ],
      list('tau', 'k', 'reads', 'The scalars of the reflectors.'),
      looseMatrix('t', 'k', 'k', 'writes', 'Gets T.'),
    ],
    call: 'flame::form_block_triangle<T>(v, tau, form_of(direct, storev), t)',
    example: {
      arrays: { v: [0, 0, 1, 0], tau: [1, 2], t: [0, 0, 0, 0] },
      call: "'row-major', 'forward', 'columns', 2, 2, v, 2, tau, t, 2",
      gives: [1, -2, 0, 2],
    },
  },
  {
    name: 'larfb',
    types: 'sdcz',
    summary: '`C := op(H) C` or `C op(H)` for the block reflector of `larft`',
    arguments: [
      ...[layout, amended(side, { otherwise: null })],
      // The reference does not tell the transpose of a complex H from its adjoint.
      amended(transpose('trans', 'H'), { otherwise: 'conjugate-transpose', differs: 'T' }),
      ...[direct, amended(storev, { otherwise: null })],
      ...[looseOrder('m', 'The rows of C.', 'v'), looseOrder('n', 'The columns of C.', 'v'), k],
      {
        ...vectors('(the order of H)'),
        check: (nameOf) => `const Index order = ${cpp(orderOfQ)};\n${vectors('order').check(nameOf)}`,
      },
      ...[looseMatrix('t', 'k', 'k', 'reads', 'T.'), looseMatrix('c', 'm', 'n', 'writes', 'C.')],
      workMatrix,
    ],
    call: 'from_side<T>(side, op_of(trans), c, [&](flame::Op op, const MatrixView<T>& x) { flame::apply_block_reflector<T>(v, t, form_of(direct, storev), op, x); })',
    example: {
      arrays: { v: [0, 1], t: [1], c: [3, 4] },
      call: "'row-major', 'left', 'N', 'forward', 'columns', 2, 1, 1, v, 1, t, 1, c, 1",
      gives: [-4, -3],
    },
  },
  {
    name: 'lartg',
    types: 'sdcz',
    summary: 'The rotation with `c f + s g = r` and `c g - conj(s) f = 0`',
    arguments: [
      ...[scalar('f', 'The element that stays.'), scalar('g', 'The element that becomes 0.')],
      found('c', 'real', 'The cosine, not negative.'),
      found('s', 'element', 'The sine.'),
      found('r', 'element', 'What f becomes.'),
    ],
    call: 'rotation<T>(f, g, c, s, r)',
    example: { call: '3, 4', field: 'r', gives: 5 },
  },
  {
    name: 'lamch',
    types: 'sd',
    value: 'real',
    summary: 'A property of the floating-point type',
    arguments: [amended(option('cmach', lapackOptions.machine, 'Which.'), { otherwise: null })],
    call: 'machine_parameter<T>(cmach)',
    example: { call: "'base'", gives: 2 },
  },
];
