/** Singular values, and the least squares that rest on them. */
import { amended, layout, option, updateTranspose } from '../arguments';
import {
  andThen,
  columns,
  found,
  list,
  m,
  matrix,
  n,
  noAnswer,
  nrhs,
  optionalIntegers,
  optionalMatrix,
  order,
  real,
  realAndComplex,
  routine,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Argument, Routine } from '../model';
import { options } from '../options';
import { iwork, keptIn, queriedWork, rwork, work, workArray, workOfReals } from '../work-arguments';
import { noneConverged, notConverged } from './flame-hermitian';
import { bothSides } from './flame-least-squares';
import { side } from './flame-orthogonal';
import { finiteDiagonals } from './flame-symmetric-tridiagonal';

const job = (name: string, of: string) =>
  option(
    name,
    lapackOptions.singular,
    `Whether ${of} is wanted square, with min(m, n) vectors, in the place of A, or not at all.`,
  );
const overwritten = matrix('a', 'm', 'n', 'writes', 'A, which is overwritten.');
const values = list('s', 'min(m, n)', 'writes', 'Gets the singular values in falling order.', 'real');
const vectors = (ofU: string, ofVt: string): Argument[] => [
  optionalMatrix(
    'u',
    `has_own_array(${ofU})`,
    'm',
    `(${ofU} == SingularJob::all ? m : min(m, n))`,
    'Gets U, m x m or m x min(m, n), unless that is not wanted here.',
  ),
  optionalMatrix(
    'vt',
    `has_own_array(${ofVt})`,
    `(${ofVt} == SingularJob::all ? n : min(m, n))`,
    'n',
    'Gets Vᴴ, n x n or min(m, n) x n, unless that is not wanted here.',
  ),
];
const superb = list(
  'superb',
  'min(m, n) - 1',
  'writes',
  'Gets what did not converge, beside the diagonal `s`.',
  'real',
);
const common = { finite: { a: 'flame::whole(a)' }, failure: notConverged };
const [least, most] = ['min(m, n)', 'max(m, n)'];
/** With the lengths that the reference documents. */
const workOf = (ofReal: string, ofComplex: string) =>
  queriedWork(`3 * ${least}`, `ComplexScalar<T> ? (${ofComplex}) : (${ofReal})`);
const byJob = (none: string, overwrite: string, vectors: string) =>
  `jobz == SingularJob::none ? ${none} : jobz == SingularJob::overwrite ? ${overwrite} : ${vectors}`;
/** Of the reference's divide and conquer, whose leaves have up to 25 rows. */
const levels = `bits_of(${least} / 26)`;
const noDecomposition = 'no_singular_values<T>(a, s, jobu, u, jobvt, vt)';
const decomposition = {
  quickReturn: { when: `${least} == 0` },
  leeway: { a: 'scratch', u: 'arbitrary', vt: 'arbitrary' },
} as const;

const bidiagonal = {
  uplo: option('uplo', options.uplo, 'Whether B is upper or lower bidiagonal.'),
  diagonals: [
    list(
      'd',
      'n',
      'writes',
      'The diagonal of B, which the singular values replace in falling order.',
      'real',
    ),
    list('e', 'n - 1', 'writes', 'The one beside it, which is overwritten.', 'real'),
  ],
};
const vect = option('vect', lapackOptions.factor, 'Which of the two.');
const isP = 'vect == BidiagonalFactor::p';
const k = order('k', 'For Q, the columns of the matrix that was reduced. For P, its rows.');
const tau = (length: string, words: string): Argument => ({
  ...list('tau', words, 'reads', 'The scalars of the reflectors.'),
  check: list('tau', length, 'reads', '').check,
});

const square = [0, 0, 0, 0];
const arrays = { a: [1, 0, 0, 2], s: [0, 0], u: square, vt: square, superb: [0], d: [1, 2], e: [0] };
const exchange = [0, 1, 1, 0];

/** `cutoff` is C++ for what `rcond` means. */
function leastSquares(name: string, cutoff: string, workArrays: readonly Argument[]): Routine {
  const byHalves = name === 'gelsd';
  const method = byHalves ? 'divide_and_conquer' : 'qr_iteration';
  const fit = `fit_by_singular_values<T>(flame::Method::${method}, a, b, s, ${cutoff}, rank)`;
  return routine({
    name,
    summary: 'The shortest least-squares solution of `A X = B`, from the singular values of A',
    arguments: [
      layout,
      m,
      columns,
      nrhs,
      matrix(
        'a',
        'm',
        'n',
        'writes',
        byHalves ? 'A, which is overwritten.' : 'A, whose first rows Vᴴ replaces.',
      ),
      bothSides,
      values,
      real(
        'rcond',
        'Singular values of at most this times the largest count as 0. If negative, it is the machine epsilon.',
      ),
      found('rank', 'integer', 'How many do not.'),
      ...workArrays,
    ],
    call: fit,
    ...{
      ...common,
      finite: { ...common.finite, b: 'flame::whole(b.top(m))' },
      scratch: `flame::${byHalves ? 'compact_svd_fit' : 'singular_fit'}_scratch<T>(m, n, nrhs)`,
    },
    // A column of B spoils no solution but its own.
    ifBadData: () =>
      `flame::is_finite<T>(flame::whole(a)) ? ${fit} : (rank = 0, no_answer(if_iterated(s.size, s.size - 1), s, b))`,
    quickReturn: { when: `${least} == 0`, first: 'rank = 0;' },
    leeway: { a: 'scratch', b: 'arbitrary' },
    example: {
      arrays: { ...arrays, a: [0, 0, 0, 2], b: [1, 6] },
      call: "'row-major', 2, 2, 1, a, 2, b, 1, s, -1",
      gives: '{ info: 0, rank: 1 }',
      leaves: { b: [0, 3] },
    },
  });
}

export const singularValues: readonly Routine[] = [
  routine({
    ...common,
    name: 'gesvd',
    summary: 'The singular value decomposition `A = U S Vᴴ`, by the QR iteration',
    arguments: [
      ...[layout, job('jobu', 'U')],
      andThen(
        job('jobvt', 'Vᴴ'),
        (nameOf) =>
          `if (jobu == jobvt && jobu == SingularJob::overwrite) fail_both_in_place(${nameOf('jobvt')});`,
      ),
      ...[m, columns, overwritten, values, ...vectors('jobu', 'jobvt')],
      ...[workOf(`max(3 * ${least} + ${most}, 5 * ${least})`, `2 * ${least} + ${most}`), rwork],
      // The first element of a real routine's work array is where a query is answered.
      keptIn(({ complex, real }) => `abi::array<${real}>(${complex ? 'rwork' : 'work + 1'})`, superb),
    ],
    call: 'singular<T>(a, s, jobu, u, jobvt, vt, superb.data, flame::Method::qr_iteration)',
    ...decomposition,
    ifBadData: () => `set_to_nan(superb), ${noDecomposition}`,
    scratch: 'singular_scratch<T>(m, n, jobu, jobvt, flame::Method::qr_iteration)',
    example: {
      arrays,
      call: "'row-major', 'all', 'all', 2, 2, a, 2, s, u, 2, vt, 2, superb",
      gives: 0,
      leaves: { s: [2, 1], u: exchange },
    },
  }),
  routine({
    ...common,
    name: 'gesdd',
    summary: 'The singular value decomposition `A = U S Vᴴ`, by divide and conquer',
    arguments: [
      layout,
      option(
        'jobz',
        lapackOptions.singular,
        "As for `gesvd`. With 'overwrite', the one that has the shape of A takes its place.",
      ),
      m,
      andThen(columns, () => 'const SingularJob jobu = job_for(jobz, m >= n), jobvt = job_for(jobz, m < n);'),
      ...[overwritten, values, ...vectors('jobu', 'jobvt')],
      workOf(
        byJob(
          `3 * ${least} + max(${most}, 7 * ${least})`,
          `3 * ${least} + max(${most}, 5 * squared(${least}) + 4 * ${least})`,
          `4 * squared(${least}) + 6 * ${least} + ${most}`,
        ),
        `2 * ${least} + ${most} + (${byJob('0', '2', '1')}) * squared(${least})`,
      ),
      rwork,
      iwork,
    ],
    call: 'singular<T>(a, s, jobu, u, jobvt, vt, nullptr, flame::Method::divide_and_conquer)',
    scratch: 'singular_scratch<T>(m, n, jobu, jobvt, flame::Method::divide_and_conquer)',
    ...decomposition,
    ifBadData: (nameOf) => `refuse_nan<T>(${nameOf('a')}, a), ${noDecomposition}`,
    example: {
      arrays,
      call: "'row-major', 'all', 2, 2, a, 2, s, u, 2, vt, 2",
      gives: 0,
      leaves: { s: [2, 1], u: exchange },
    },
  }),
  routine({
    name: 'gebrd',
    summary: 'Reduces A to a real bidiagonal `B = Qᴴ A P`, which is upper unless A is wide',
    arguments: [
      layout,
      m,
      columns,
      matrix('a', 'm', 'n', 'writes', 'A, which B and the reflectors of Q and P replace.'),
      list('d', 'min(m, n)', 'writes', 'Gets the diagonal of B.', 'real'),
      list('e', 'min(m, n) - 1', 'writes', 'Gets the one beside it.', 'real'),
      ...['q', 'p'].map((name) =>
        list(
          `tau${name}`,
          'min(m, n)',
          'writes',
          `Gets the scalars of the reflectors of ${name.toUpperCase()}.`,
        ),
      ),
      queriedWork('max(m, n)'),
    ],
    call: 'flame::bidiagonalize<T>(a, {d, e}, tauq, taup)',
    scratch: 'flame::bidiagonalize_scratch<T>(m, n)',
    example: {
      arrays: { a: [0, 2], d: [0], e: [], tauq: [0], taup: [0] },
      call: "'row-major', 2, 1, a, 1, d, e, tauq, taup",
      gives: 0,
      leaves: { d: [-2] },
    },
  }),
  ...realAndComplex((complex) => ({
    name: complex ? 'ungbr' : 'orgbr',
    summary: 'The first columns of the Q of `gebrd`, or the first rows of its Pᴴ',
    arguments: [
      ...[layout, vect, order('m', 'The rows of the result.')],
      order(
        'n',
        'Its columns. It has a vector for each reflector, and no more than its order.',
        `${isP} ? m : max(min(m, raw_k), 0)`,
        `${isP} && raw_k <= m ? largest_order : m`,
      ),
      k,
      matrix('a', 'm', 'n', 'writes', 'The reflectors, which the result replaces.'),
      tau(`min(${isP} ? n : m, k)`, 'min(the order, k)'),
      queriedWork('min(m, n)'),
    ],
    call: `flame::expand_bidiagonalizer<T>(a, tau, ${isP}, k)`,
    scratch: 'flame::reflectors_scratch<T>(max(m, n), min(m, n), min(m, n))',
    example: {
      arrays: { a: [-2, 1], tau: [1] },
      call: "'row-major', 'q', 2, 1, 1, a, 1, tau",
      gives: 0,
      leaves: { a: [0, -1] },
    },
  })),
  ...realAndComplex((complex) => ({
    name: complex ? 'unmbr' : 'ormbr',
    summary: 'Multiplies C from either side by the Q or the P of `gebrd`, or by its adjoint',
    arguments: [
      layout,
      vect,
      side,
      updateTranspose(true),
      order('m', 'The rows of C.'),
      order('n', 'The columns of C.'),
      andThen(k, () => 'const Index order = side == Side::left ? m : n;'),
      optionalMatrix(
        'a',
        'true',
        `(${isP} ? min(order, k) : order)`,
        `(${isP} ? order : min(order, k))`,
        'The min(the order, k) reflectors: columns for Q, and rows for P.',
        'reads',
      ),
      ...[tau('min(order, k)', 'min(the order, k)'), matrix('c', 'm', 'n', 'writes', 'C.')],
      queriedWork('side == Side::left ? n : m'),
    ],
    call: `from_side<T>(side, op_of(trans).adjoint_if(${isP}), c, [&](flame::Op op, const MatrixView<T>& x) { flame::apply_bidiagonalizer<T>(a, tau, ${isP}, k, op, x); })`,
    scratch: 'flame::reflectors_scratch<T>(order, k, side == Side::left ? n : m)',
    example: {
      arrays: { a: [-2, 1], tau: [1], c: [3, 4] },
      call: "'row-major', 'q', 'left', 'N', 2, 1, 1, a, 1, tau, c, 1",
      gives: 0,
      leaves: { c: [-4, -3] },
    },
  })),
  routine({
    name: 'bdsqr',
    summary:
      'The singular values of a bidiagonal `B = Q S Pᵀ`, by the QR iteration, with `U Q`, `Pᵀ VT` and `Qᵀ C`',
    arguments: [
      layout,
      bidiagonal.uplo,
      order('n', 'The order of B.'),
      order('ncvt', 'The columns of VT.'),
      order('nru', 'The rows of U.'),
      ...[order('ncc', 'The columns of C.'), ...bidiagonal.diagonals],
      optionalMatrix('vt', 'ncvt > 0', 'n', 'ncvt', 'VT, which is n x ncvt.'),
      optionalMatrix('u', 'nru > 0', 'nru', 'n', 'U, which is nru x n.'),
      optionalMatrix('c', 'ncc > 0', 'n', 'ncc', 'C, which is n x ncc.'),
      workOfReals,
    ],
    call: 'bidiagonal_qr<T>(uplo, {d, e}, vt, u, c)',
    ifBadData: noAnswer(noneConverged, 'd', 'vt', 'u', 'c'),
    leeway: { e: 'scratch', vt: 'sign', u: 'sign', c: 'sign' },
    finite: finiteDiagonals,
    scratch: 'flame::bidiagonal_qr_scratch<Real<T>>(n, ncvt + nru + ncc > 0)',
    failure: notConverged,
    example: {
      arrays: { ...arrays, vt: [], u: [3, 4], c: [] },
      call: "'row-major', 'upper', 2, 0, 1, 0, d, e, vt, 1, u, 2, c, 1",
      gives: 0,
      leaves: { d: [2, 1], u: [4, 3] },
    },
  }),
  routine({
    name: 'bdsdc',
    types: 'sd',
    summary: 'The singular value decomposition of a bidiagonal B, by divide and conquer',
    arguments: [
      layout,
      bidiagonal.uplo,
      amended(option('compq', lapackOptions.bidiagonalBasis, 'Whether singular vectors are wanted.'), {
        differs: 'P',
      }),
      n,
      ...bidiagonal.diagonals,
      ...[
        ['u', 'U'],
        ['vt', 'Vᵀ'],
      ].map(([name = '', title]) =>
        optionalMatrix(
          name,
          'compq != BidiagonalJob::none',
          'n',
          'n',
          `Gets ${title}, n x n, if it is wanted.`,
        ),
      ),
      ...[list('q', '0', 'writes', 'It is not used.'), optionalIntegers('iq', '0', 'writes', 'Nor is this.')],
      work,
      iwork,
    ],
    call: 'bidiagonal_halves<T>(uplo, {d, e}, u, vt)',
    ifBadData: noAnswer(noneConverged, 'd', 'u', 'vt'),
    leeway: { e: 'scratch', u: 'sign', vt: 'sign' },
    finite: finiteDiagonals,
    scratch: 'u.empty() ? flame::bidiagonal_qr_scratch<T>(n, false) : flame::bidiagonal_halves_scratch<T>(n)',
    failure: notConverged,
    example: {
      arrays: { ...arrays, q: [], iq: [] },
      call: "'row-major', 'upper', 'initialize', 2, d, e, u, 2, vt, 2, q, iq",
      gives: 0,
      leaves: { d: [2, 1], u: exchange },
    },
  }),
  leastSquares('gelss', 'rcond', [
    workOf(`3 * ${least} + max(max(2 * ${least}, ${most}), nrhs)`, `2 * ${least} + max(${most}, nrhs)`),
    rwork,
  ]),
  leastSquares('gelsd', 'cutoff_of_gelsd(rcond, raw_a.is_from_javascript())', [
    workOf(
      `max(3 * ${least} + max(${most}, nrhs), ${least} * (62 + 8 * ${levels} + nrhs) + 676)`,
      `2 * ${least} + max(${most}, max(${least}, 1) * nrhs)`,
    ),
    workArray('rwork', {
      of: 'real',
      only: 'complex',
      expected: `${least} * (60 + 8 * ${levels}) + 75 * nrhs + max(676, n * (1 + nrhs) + 2 * nrhs)`,
    }),
    workArray('iwork', { of: 'integer', expected: `${least} * (11 + 3 * ${levels})` }),
  ]),
];
