/** From a general matrix to its Schur form and eigenvectors. */
import { amended, layout, option } from '../arguments';
import {
  andThen,
  found,
  list,
  matrix,
  n,
  noAnswer,
  optionalMatrix,
  order,
  realAndComplex,
  routine,
  square,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Argument, Routine } from '../model';
import { options } from '../options';
import { queriedWork, rwork } from '../work-arguments';

export const unconvergedRows = 'the last row whose eigenvalue did not converge';

/** C++ for that row, if none can. */
export const noRowConverged = 'if_iterated(n, n)';

/** They define `active`. `most` and `least` are C++ bounds on ilo and on ihi. */
export function activeRows(most = 'max(n, 1)', least = 'min(ilo, n)'): Argument[] {
  return [
    order('ilo', 'The first row, counted from 1, that is not yet triangular.', '1', most),
    andThen(order('ihi', 'The last.', least, 'n'), () => 'const Range active = active_rows(ilo, ihi);'),
  ];
}

/** The arguments that get eigenvalues, the C++ `Spectrum` over them, and the names in an example. */
export function spectrum(complex: boolean, name = 'w', what = 'eigenvalues') {
  const names = complex ? [name] : [`${name}r`, `${name}i`];
  const docs = complex
    ? [`Gets the ${what}.`]
    : [
        `Gets the real parts of the ${what}.`,
        'Gets their imaginary parts. Of a pair, the positive one is first.',
      ];
  return {
    arguments: names.map((each, i) => list(each, 'n', 'writes', docs[i] as string)),
    cpp: complex ? `flame::Spectrum<Real<T>>::of(${name})` : `flame::Spectrum<T>{${names.join(', ')}}`,
    call: names.join(', '),
    /** They come in any order. */
    leeway: Object.fromEntries(names.map((each) => [each, 'arbitrary' as const])),
    arrays: Object.fromEntries(names.map((each) => [each, [0, 0]])),
    leaves: (values: number[]) => ({ [names[0] as string]: values }),
  };
}

/** An n x n result, and the option that asks for it. */
export function wantedMatrix(job: string, name: string, what: string): [option: Argument, matrix: Argument] {
  return [
    option(job, lapackOptions.vectors, `Whether the ${what} are wanted.`),
    optionalMatrix(
      name,
      `${job} == VectorJob::vectors`,
      'n',
      'n',
      `Gets the ${what}, n x n, if they are wanted.`,
    ),
  ];
}

/** The same for one that may also be updated. */
export function basis(job: string, name: string): [option: Argument, matrix: Argument] {
  const title = name.toUpperCase();
  return [
    option(
      job,
      lapackOptions.basis,
      `Whether ${title} is left out, multiplied by the transformation, or set to it.`,
    ),
    optionalMatrix(
      name,
      `${job} != BasisJob::none`,
      'n',
      'n',
      `${title}, which is n x n unless it is left out.`,
    ),
  ];
}

export const schurJob = option(
  'job',
  lapackOptions.schur,
  'Whether the Schur form is wanted, or only its eigenvalues.',
);
export const [[jobvl, vl], [jobvr, vr]] = [
  wantedMatrix('jobvl', 'vl', 'left eigenvectors'),
  wantedMatrix('jobvr', 'vr', 'right eigenvectors'),
];

const balanceJob = option('job', lapackOptions.balance, 'Whether to permute, to scale, or both.');
const tau = (access: 'reads' | 'writes') => list('tau', 'n - 1', access, 'The scalars of the reflectors.');
const [compz, z] = basis('compz', 'z');
const balancing = 'balancing<T>(job, a, ilo, ihi, scale)';
const a = [1, 2, 0, 3];

export const hessenberg: readonly Routine[] = [
  ...realAndComplex((complex) => {
    const values = spectrum(complex);
    const pairs = complex
      ? ''
      : '. The vector of a complex pair takes two columns, for its real and imaginary parts';
    return {
      name: 'geev',
      summary: `The eigenvalues of any square A, and its eigenvectors of length 1${pairs}`,
      arguments: [
        layout,
        jobvl,
        jobvr,
        n,
        square('a', 'writes', 'A, which is overwritten.'),
        ...values.arguments,
        vl,
        vr,
        queriedWork(complex ? '2 * n' : 'vl.empty() && vr.empty() ? 3 * n : 4 * n'),
        rwork,
      ],
      call: `flame::solve_general<T>(a, ${values.cpp}, vl, vr)`,
      ifBadData: noAnswer(noRowConverged, values.cpp, 'vl', 'vr'),
      leeway: { ...values.leeway, a: 'scratch', vl: 'arbitrary', vr: 'arbitrary', rwork: 'scratch' },
      ...{
        finite: { a: 'flame::whole(a)' },
        scratch: 'flame::general_scratch<T>(n)',
        failure: unconvergedRows,
      },
      example: {
        arrays: { a, ...values.arrays, vl: [], vr: [0, 0, 0, 0] },
        call: `'row-major', 'none', 'vectors', 2, a, 2, ${values.call}, vl, 1, vr, 2`,
        ...{ gives: 0, leaves: values.leaves([1, 3]) },
      },
    };
  }),
  routine({
    name: 'gebal',
    summary: 'Permutes and scales A, so that its eigenvalues come out more accurately',
    arguments: [
      ...[layout, balanceJob, n, square('a', 'writes', 'A, which its balanced form replaces.')],
      found('ilo', 'integer', 'The first row, counted from 1, that is not yet triangular.'),
      found('ihi', 'integer', 'The last.'),
      list(
        'scale',
        'n',
        'writes',
        'Gets the scale of each of those rows, and for the others what they were exchanged with.',
        'real',
      ),
    ],
    call: balancing,
    ifBadData: () => balancing,
    finite: { a: 'flame::whole(a.left(scales(job) ? n : 0))' },
    example: {
      arrays: { a: [0, 16, 1, 0], scale: [0, 0] },
      call: "'row-major', 'both', 2, a, 2, scale",
      gives: '{ info: 0, ilo: 1, ihi: 2 }',
      leaves: { a: [0, 4, 4, 0], scale: [4, 1] },
    },
  }),
  routine({
    name: 'gebak',
    summary: 'Turns eigenvectors of a balanced matrix into those of the original',
    arguments: [
      layout,
      balanceJob,
      option('side', options.side, 'Whether they are left or right eigenvectors.'),
      n,
      ...activeRows(),
      amended(list('scale', 'n', 'reads', 'What `gebal` gave.', 'real'), { holds: 'scales' }),
      order('m', 'The number of vectors.'),
      andThen(
        matrix('v', 'n', 'm', 'writes', 'The vectors.'),
        (nameOf) =>
          `if (permutes(job) && raw_v.is_from_javascript()) require_exchanges<Real<T>>(${nameOf('scale')}, scale, active);`,
      ),
    ],
    call: 'flame::undo_balance<T>({active, scale}, permutes(job), scales(job), side == Side::left, v)',
    leeway: { v: 'read' },
    example: {
      arrays: { scale: [4, 1], v: [1, 1] },
      call: "'row-major', 'both', 'right', 2, 1, 2, scale, 1, v, 1",
      gives: 0,
      leaves: { v: [4, 1] },
    },
  }),
  routine({
    name: 'gehrd',
    summary: 'Reduces A to an upper Hessenberg `H = Qᴴ A Q`',
    arguments: [
      layout,
      n,
      ...activeRows(),
      square('a', 'writes', "A, which H and Q's reflectors replace."),
      tau('writes'),
      queriedWork('n'),
    ],
    call: 'flame::reduce_to_hessenberg<T>(a, active, tau)',
    scratch: 'flame::hessenberg_scratch<T>(n)',
    leeway: { a: 'read' },
    example: {
      arrays: { a: [1, 0, 0, 0, 3, 0, 2, 0, 4], tau: [0, 0] },
      call: "'row-major', 3, 1, 3, a, 3, tau",
      gives: 0,
      leaves: { a: [1, 0, 0, -2, 4, 0, 1, 0, 3] },
    },
  }),
  ...realAndComplex((complex) => ({
    name: complex ? 'unghr' : 'orghr',
    summary: 'The Q of `gehrd`',
    arguments: [
      layout,
      n,
      ...activeRows(),
      square('a', 'writes', 'The reflectors, which Q replaces.'),
      tau('reads'),
      queriedWork('ihi - ilo'),
    ],
    call: 'flame::expand_hessenberg<T>(a, active, tau)',
    scratch: 'flame::reflectors_scratch<T>(n, n, n)',
    example: {
      arrays: { a, tau: [2] },
      call: "'row-major', 2, 1, 2, a, 2, tau",
      gives: 0,
      leaves: { a: [1, 0, 0, -1] },
    },
  })),
  ...realAndComplex((complex) => {
    const values = spectrum(complex);
    return {
      name: 'hseqr',
      summary: 'The eigenvalues and the Schur form `H = Z T Zᴴ` of an upper Hessenberg H',
      arguments: [
        layout,
        schurJob,
        compz,
        n,
        ...activeRows(),
        square('h', 'writes', 'H, which T replaces if it is wanted.'),
        ...values.arguments,
        z,
        queriedWork('n'),
      ],
      call: `with_eigenvalues<T>(flame::reduce_to_schur<T>(h, active, job == SchurJob::schur, basis(compz, z)), h, ${values.cpp})`,
      finite: { h: 'hessenberg_part(h)' },
      ifBadData: noAnswer(noRowConverged, values.cpp, 'without_pairs(h)', 'z'),
      leeway: { ...values.leeway, h: ['scratch', 'read'], z: ['arbitrary', 'read'] },
      scratch: 'flame::reduce_to_schur_scratch<T>(n)',
      failure: unconvergedRows,
      example: {
        arrays: { h: [1, 0, 2, 3], ...values.arrays, z: [] },
        call: `'row-major', 'eigenvalues', 'none', 2, 1, 2, h, 2, ${values.call}, z, 1`,
        ...{ gives: 0, leaves: values.leaves([1, 3]) },
      },
    };
  }),
];
