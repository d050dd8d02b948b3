/** Eigenvalues of real symmetric tridiagonal matrices. */
import { layout, option } from '../arguments';
import {
  andThen,
  found,
  integers,
  list,
  matrix,
  n,
  noAnswer,
  optionalMatrix,
  order,
  routine,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { NameOf, Routine } from '../model';
import { iwork, measuredWork, work, workOfReals } from '../work-arguments';
import {
  foundCount,
  jobz,
  newVectors,
  noneConverged,
  notConverged,
  range,
  selection,
} from './flame-hermitian';

const replaced = [
  list('d', 'n', 'writes', 'The diagonal, which the eigenvalues replace in rising order.', 'real'),
  list('e', 'n - 1', 'writes', 'The one beside it, which is overwritten.', 'real'),
];
const given = [
  list('d', 'n', 'reads', 'The diagonal.', 'real'),
  list('e', 'n - 1', 'reads', 'The one beside it.', 'real'),
];
const withBasis = [
  layout,
  option(
    'compz',
    lapackOptions.basis,
    'Whether Z is left out, multiplied by the eigenvectors, or set to them.',
  ),
  n,
  ...replaced,
  optionalMatrix('z', 'compz != BasisJob::none', 'n', 'n', 'Z, which is n x n unless it is left out.'),
];
export const finiteDiagonals = { d: 'as_part(d)', e: 'as_part(e)' };
const common = {
  finite: finiteDiagonals,
  failure: notConverged,
  ifBadData: noAnswer(noneConverged, 'd', 'z'),
  leeway: { e: 'scratch', z: 'sign' },
} as const;
const rotations = 'compz == BasisJob::none ? 1 : 2 * n - 2';

/** What the reference documents for `stedc`: without vectors, to update them, and to start them. */
const byJob = (update: string, initialize: string) =>
  `compz == BasisJob::none || n <= 1 ? 1 : compz == BasisJob::update ? ${update} : ${initialize}`;
const mergeWork = byJob(
  '1 + 3 * n + 2 * n * bits_of(n - 1) + 4 * squared(n)',
  '1 + 4 * n + (ComplexScalar<T> ? 2 : 1) * squared(n)',
);

const arrays = { d: [2, 1], e: [0], z: [0, 0, 0, 0] };
const solved = { gives: 0, leaves: { d: [1, 2], z: [0, 1, 1, 0] } };

export const symmetricTridiagonal: readonly Routine[] = [
  routine({
    ...common,
    name: 'steqr',
    summary: 'All eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by the QR iteration',
    arguments: [...withBasis, workOfReals],
    call: 'flame::diagonalize_by_qr<Real<T>>({d, e}, basis(compz, z))',
    scratch: 'flame::tridiagonal_qr_scratch<Real<T>>(n, !z.empty())',
    example: { arrays, call: "'row-major', 'initialize', 2, d, e, z, 2", ...solved },
  }),
  routine({
    ...common,
    name: 'stedc',
    summary: 'All eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by divide and conquer',
    arguments: [
      ...withBasis,
      ...measuredWork(
        [`ComplexScalar<T> ? 1 : ${rotations}`, rotations, '1'],
        [
          `ComplexScalar<T> ? (${byJob('squared(n)', '1')}) : ${mergeWork}`,
          mergeWork,
          byJob('6 + 6 * n + 5 * n * bits_of(n - 1)', '3 + 5 * n'),
        ],
      ),
    ],
    call: 'tridiagonal_by_halves<T>(compz, {d, e}, z)',
    scratch: 'tridiagonal_by_halves_scratch<T>(compz, n)',
    // The reference sets a Z of order 1 to 1 even where it is to update it.
    leeway: { e: 'scratch', z: 'arbitrary' },
    example: { arrays, call: "'row-major', 'initialize', 2, d, e, z, 2", ...solved },
  }),
  routine({
    ...common,
    name: 'sterf',
    types: 'sd',
    summary: 'All eigenvalues of a symmetric tridiagonal matrix',
    arguments: [n, ...replaced],
    call: 'flame::diagonalize_by_qr<T>({d, e})',
    ifBadData: noAnswer(noneConverged, 'd'),
    scratch: 'flame::tridiagonal_qr_scratch<T>(n, false)',
    example: { arrays, call: '2, d, e', gives: 0, leaves: { d: [1, 2] } },
  }),
  routine({
    ...common,
    name: 'stev',
    types: 'sd',
    summary: 'All eigenvalues and eigenvectors of a symmetric tridiagonal matrix',
    arguments: [layout, jobz, n, ...replaced, newVectors, work],
    call: 'flame::diagonalize_by_qr<T>({d, e}, basis(BasisJob::initialize, z))',
    scratch: 'flame::tridiagonal_qr_scratch<Real<T>>(n, !z.empty())',
    example: { arrays, call: "'row-major', 'vectors', 2, d, e, z, 2", ...solved },
  }),
  routine({
    name: 'stebz',
    types: 'sd',
    summary: 'Chosen eigenvalues of a symmetric tridiagonal matrix, by bisection',
    arguments: [
      range,
      option('order', lapackOptions.order, "How the eigenvalues are sorted. `stein` needs 'block'."),
      n,
      ...selection,
      {
        parameters: [],
        check: (nameOf: NameOf) =>
          `if (range == EigenvalueRange::value) require_interval(raw_vl, ${nameOf('vu')}, raw_vu);`,
      },
      ...given,
      ...[foundCount, found('nsplit', 'integer', 'How many blocks the matrix falls into.')],
      list('w', 'n', 'writes', 'Gets the eigenvalues.'),
      integers('iblock', 'n', 'writes', 'Gets the block of each, counted from 1.'),
      integers('isplit', 'n', 'writes', 'Gets the last row of each block, counted from 1.'),
      workOfReals,
      iwork,
    ],
    call: 'bisection<T>({d, e}, wanted, order, m, nsplit, w.data, {iblock.data, isplit.data})',
    finite: finiteDiagonals,
    ifBadData: () => 'm = nsplit = 0, no_answer(1, w)',
    example: {
      arrays: { ...arrays, w: [0, 0], iblock: [0, 0], isplit: [0, 0] },
      call: "'value', 'block', 2, 0, 1.5, 0, 0, 0, d, e, w, iblock, isplit",
      gives: '{ info: 0, m: 1, nsplit: 2 }',
      leaves: { w: [1, 0], iblock: [2, 0] },
    },
  }),
  routine({
    name: 'stein',
    summary: 'The eigenvectors for the eigenvalues of `stebz`, by inverse iteration',
    arguments: [
      ...[layout, n, ...given, order('m', 'The number of eigenvalues, at most n.', '0', 'n')],
      list('w', 'm', 'reads', 'The eigenvalues, by block.', 'real'),
      integers('iblock', 'm', 'reads', 'The block of each.'),
      integers('isplit', 'n', 'reads', 'The last row of each block.'),
      andThen(
        matrix('z', 'n', 'm', 'writes', 'Gets the eigenvectors.'),
        (nameOf) =>
          `require_splitting<Real<T>>(${nameOf('w')}, w, ${nameOf('iblock')}, iblock.data, ${nameOf('isplit')}, isplit.data, n);`,
      ),
      ...[workOfReals, iwork],
      integers('ifail', 'm', 'writes', 'Gets the vectors that did not converge, counted from 1.'),
    ],
    call: 'inverse_iteration<T>({d, e}, w.data, {iblock.data, isplit.data}, z, ifail.data)',
    finite: { ...finiteDiagonals, w: 'as_part(w)' },
    ifBadData: () => 'all_failed<T>(z, ifail.data)',
    quickReturn: { when: 'm == 0' },
    leeway: { z: 'arbitrary' },
    scratch: 'flame::find_vectors_scratch<Real<T>>(n, m)',
    failure: 'how many vectors did not converge',
    example: {
      arrays: { ...arrays, w: [1], iblock: [2], isplit: [1, 2], z: [0, 0], ifail: [0] },
      call: "'row-major', 2, d, e, 1, w, iblock, isplit, z, 1, ifail",
      gives: 0,
      leaves: { z: [0, 1] },
    },
  }),
];
