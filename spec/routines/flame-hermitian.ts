/** Eigenvalues of symmetric and Hermitian matrices, and of pencils with a positive definite one. */
import { amended, layout, option, size, uplo } from '../arguments';
import {
  band,
  found,
  list,
  n,
  noAnswer,
  optionalIntegers,
  optionalMatrix,
  order,
  packed,
  type Row,
  real,
  realAndComplexRows,
  square,
  unchecked,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Argument, Routine } from '../model';
import { iwork, measuredWork, queriedWork, rwork, work } from '../work-arguments';

export const jobz = option('jobz', lapackOptions.vectors, 'Whether eigenvectors are wanted.');
export const wantsVectors = 'jobz == VectorJob::vectors';
export const range = option(
  'range',
  lapackOptions.range,
  'Whether eigenvalues are chosen by value or by index.',
);
export const notConverged = 'a count of what did not converge';
/** C++ for that count, if nothing can. */
export const noneConverged = 'if_iterated(n, n - 1)';
export const newVectors = optionalMatrix(
  'z',
  wantsVectors,
  'n',
  'n',
  'Gets the eigenvectors, n x n, if they are wanted.',
);

const byValue = { holds: 'bound', readIf: { option: 'range', among: ['value'] } };
const byIndex = { readIf: { option: 'range', among: ['index'] } };

/** It defines `wanted`. */
export const selection: Argument[] = [
  ...[
    amended(real('vl', 'By value: the eigenvalues above this,'), byValue),
    amended(real('vu', 'and at most this.'), byValue),
    amended(size('il', 'By index: the first eigenvalue, counted from 1,'), byIndex),
    amended(size('iu', 'and the last.'), byIndex),
  ].map(unchecked),
  {
    ...real(
      'abstol',
      'An absolute error that is good enough. If not positive, that of one rounding in the matrix.',
    ),
    check: (nameOf) =>
      `const auto wanted = selection(range, n, raw_vl, ${['vu', 'il', 'iu'].map((name) => `${nameOf(name)}, raw_${name}`).join(', ')}, raw_abstol);`,
    checkContents: (nameOf) => `require_bounds(${nameOf('vu')}, wanted);`,
  },
];
export const foundCount = found('m', 'integer', 'How many eigenvalues were found.');

const values = list('w', 'n', 'writes', 'Gets the eigenvalues in rising order.', 'real');
const replaced = square(
  'a',
  'writes',
  'A. The eigenvectors replace it if they are wanted, and else its triangle is overwritten.',
);
export const itype = order(
  'itype',
  '1 for `A x = λ B x`, 2 for `A B x = λ x`, 3 for `B A x = λ x`.',
  '1',
  '3',
);
const finite = { a: 'hermitian(a, uplo)' };

export const arrays = {
  a: [2, 0, 0, 1],
  b: [4, 0, 0, 4],
  w: [0, 0],
  z: [0, 0, 0, 0],
  d: [0, 0],
  e: [0],
  tau: [0],
};
const solved = { gives: 0, leaves: { w: [1, 2] } };

function family(complex: boolean): Row[] {
  const [sy, kind] = complex ? ['he', 'Hermitian'] : ['sy', 'symmetric'];
  const qrWork = [queriedWork(complex ? '2 * n - 1' : '3 * n - 1'), rwork];
  const halvesWork = measuredWork([
    `n <= 1 ? 1 : ${wantsVectors} ? ${complex ? 'n * (2 + n) : n + 1' : '1 + 2 * n * (3 + min(n, 1 << 30)) : 2 * n + 1'}`,
    `n <= 1 ? 1 : ${wantsVectors} ? 1 + n * (5 + 2 * min(n, 1 << 30)) : n`,
    `n > 1 && ${wantsVectors} ? 3 + 5 * n : 1`,
  ]);
  const methods = {
    '': { method: 'flame::Method::qr_iteration', work: qrWork, words: 'a method that needs little memory' },
    d: {
      method: 'flame::Method::divide_and_conquer',
      work: halvesWork,
      words: 'divide and conquer',
    },
  };
  const everything = (suffix: keyof typeof methods) => ({
    name: `${sy}ev${suffix}`,
    summary: `All eigenvalues and eigenvectors of a ${kind} A, by ${methods[suffix].words}`,
    arguments: [layout, jobz, uplo('A'), n, replaced, values, ...methods[suffix].work],
    call: `flame::solve_hermitian<T>(hermitian(a, uplo), w, ${wantsVectors}, ${methods[suffix].method})`,
    finite,
    ifBadData: () => `no_eigenpairs<T>(hermitian(a, uplo), ${wantsVectors}, w)`,
    leeway: { a: ['scratch-triangle', 'sign'] } as const,
    scratch: `flame::hermitian_scratch<T>(n, ${wantsVectors}, ${methods[suffix].method})`,
    failure: notConverged,
    example: {
      arrays,
      call: "'row-major', 'vectors', 'lower', 2, a, 2, w",
      gives: 0,
      leaves: { w: [1, 2], a: [0, 1, 1, 0] },
    },
  });
  const pencil = (suffix: keyof typeof methods) => ({
    ...everything(suffix),
    name: `${sy}gv${suffix}`,
    summary: `All eigenvalues and eigenvectors of a ${kind} A with a positive definite B, by ${methods[suffix].words}`,
    arguments: [
      layout,
      itype,
      jobz,
      uplo('A and B'),
      n,
      replaced,
      square('b', 'writes', 'B, which its Cholesky factor replaces.'),
      values,
      ...methods[suffix].work,
    ],
    call: `definite_pencil<T>(itype, ${wantsVectors}, uplo, a, b, w, ${methods[suffix].method})`,
    scratch: `definite_pencil_scratch<T>(n, ${wantsVectors}, ${methods[suffix].method})`,
    finite: { ...finite, b: 'hermitian(b, uplo)' },
    ifBadData: () => `no_eigenpairs<T>(hermitian(a, uplo), as_lower(b, uplo), ${wantsVectors}, w)`,
    failure: `${notConverged}, or n plus the order of the first leading block of B that is not positive definite`,
    example: {
      arrays,
      call: "'row-major', 1, 'none', 'lower', 2, a, 2, b, 2, w",
      gives: 0,
      leaves: { w: [0.25, 0.5] },
    },
  });
  const some = (suffix: string, last: Argument[], call: string, output: string) => ({
    name: `${sy}ev${suffix}`,
    summary: `Chosen eigenvalues and eigenvectors of a ${kind} A`,
    arguments: [
      layout,
      jobz,
      range,
      uplo('A'),
      n,
      square('a', 'writes', 'A, whose triangle is overwritten.'),
      ...selection,
      foundCount,
      values,
      optionalMatrix(
        'z',
        wantsVectors,
        'n',
        'wanted.indices.size',
        'Gets the eigenvectors if they are wanted. It has n rows, and n columns unless they are chosen by index.',
      ),
      ...last,
    ],
    call: `${call}<T>(hermitian(a, uplo), wanted, m, w.data, z, ${output})`,
    ifBadData: () => 'm = 0, no_answer(1, w)',
    leeway: { a: 'scratch-triangle', z: 'sign', isuppz: 'arbitrary' } as const,
    ...{ finite, scratch: 'select_scratch<T>(n, z.cols)', failure: notConverged },
    example: {
      arrays: { ...arrays, z: [0, 0], isuppz: [0, 0], ifail: [0, 0] },
      call: `'row-major', 'vectors', 'index', 'lower', 2, a, 2, 0, 0, 2, 2, 0, w, z, 1, ${output}`,
      gives: '{ info: 0, m: 1 }',
      leaves: { w: [2, 0], z: [1, 0] },
    },
  });
  const searchWork = complex ? '2 * n' : '8 * n';

  return [
    ...[everything(''), everything('d'), pencil(''), pencil('d')],
    some(
      'r',
      [
        optionalIntegers(
          'isuppz',
          'supports_length(raw_isuppz, wanted, n, z.cols)',
          'writes',
          'Gets the first and last row that is not 0 in each vector. It has two elements for each column of Z.',
        ),
        ...measuredWork([complex ? '2 * n' : '26 * n', '24 * n', '10 * n']),
      ],
      'select_with_support',
      'isuppz',
    ),
    some(
      'x',
      [
        ...[queriedWork(`n <= 1 ? 1 : ${searchWork}`, searchWork), rwork, iwork],
        optionalIntegers(
          'ifail',
          'n == 1 && !raw_ifail.is_from_javascript() ? 0 : z.rows',
          'writes',
          'Gets the vectors that did not converge, counted from 1. If they are wanted, it has n elements.',
        ),
      ],
      'select_with_failures',
      'ifail',
    ),
    {
      name: complex ? 'hbev' : 'sbev',
      summary: `All eigenvalues and eigenvectors of a ${kind} band matrix`,
      arguments: [
        ...[layout, jobz, uplo('A'), n, order('kd', 'The diagonals of A on one side of the main one.')],
        band(
          'n',
          '(kd + 1)',
          'one_side(uplo, kd)',
          'writes',
          'A triangle of A in band storage, which may be overwritten.',
        ),
        values,
        newVectors,
        work,
        rwork,
      ],
      call: 'flame::solve_hermitian_band<T>(ab, w, z)',
      ifBadData: noAnswer(noneConverged, 'w', 'z'),
      leeway: { ab: 'scratch', z: 'sign' },
      ...{
        finite: { ab: 'ab' },
        scratch: 'flame::hermitian_band_scratch<T>(n, kd, !z.empty())',
        failure: notConverged,
      },
      example: {
        arrays: { ...arrays, ab: [2, 1] },
        call: "'row-major', 'vectors', 'lower', 2, 0, ab, 2, w, z, 2",
        ...solved,
      },
    },
    {
      name: complex ? 'hpev' : 'spev',
      summary: `All eigenvalues and eigenvectors of a packed ${kind} A`,
      arguments: [
        layout,
        jobz,
        uplo('A'),
        n,
        packed('writes', 'A, which may be overwritten.'),
        values,
        newVectors,
        work,
        rwork,
      ],
      call: 'flame::solve_hermitian_packed<T>(ap, w, z)',
      ifBadData: noAnswer(noneConverged, 'w', 'z'),
      leeway: { ap: 'scratch', z: 'sign' },
      finite: { ap: 'flame::whole(ap.extent.memory)' },
      scratch: 'flame::hermitian_packed_scratch<T>(n, !z.empty())',
      failure: notConverged,
      example: {
        arrays: { ...arrays, ap: [2, 0, 1] },
        call: "'row-major', 'vectors', 'lower', 2, ap, w, z, 2",
        ...solved,
      },
    },
  ];
}

export const hermitian: readonly Routine[] = realAndComplexRows(family);
