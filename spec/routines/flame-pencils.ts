/** Eigenvalues of general pencils `A - λ B`. */
import { amended, layout, size } from '../arguments';
import {
  list,
  n,
  noAnswer,
  optionalMatrix,
  type Row,
  realAndComplex,
  routine,
  square,
  unchecked,
} from '../lapack-arguments';
import type { Routine } from '../model';
import { queriedWork, rwork, work } from '../work-arguments';
import {
  activeRows,
  basis,
  jobvl,
  jobvr,
  noRowConverged,
  schurJob,
  spectrum,
  unconvergedRows,
  vl,
  vr,
  wantedMatrix,
} from './flame-hessenberg';
import {
  checkSchurForms,
  eigenvectorArguments,
  movedRows,
  noExample,
  notMoved,
  schurForm,
  selectAndOrder,
  sorting,
  tooClose,
} from './flame-schur';

function quotients(complex: boolean) {
  const alpha = spectrum(complex, 'alpha', 'numerators of the eigenvalues');
  return {
    arguments: [
      ...alpha.arguments,
      list('beta', 'n', 'writes', 'Gets their denominators, which are 0 for infinite ones.'),
    ],
    cpp: `{${alpha.cpp}, beta}`,
    results: `${alpha.cpp}, beta`,
    leeway: { ...alpha.leeway, beta: 'arbitrary' } as const,
    call: `${alpha.call}, beta`,
    arrays: { ...alpha.arrays, beta: [0, 0] },
    leaves: { ...alpha.leaves([1, 3]), beta: [2, 0] },
  };
}

const [[compq, q], [compz, z]] = [basis('compq', 'q'), basis('compz', 'z')];
const [[jobvsl, vsl], [jobvsr, vsr]] = [
  wantedMatrix('jobvsl', 'vsl', 'left Schur vectors'),
  wantedMatrix('jobvsr', 'vsr', 'right Schur vectors'),
];
const formOfB = (name: string, access: 'reads' | 'writes') =>
  amended(square(name, access, 'That of B.'), { holds: 'triangular' });
const active = activeRows('largest_order', 'ilo - 1');
const bases = 'basis(compq, q), basis(compz, z)';
const both = [
  square('a', 'writes', 'A, which is overwritten.'),
  square('b', 'writes', 'B, which is overwritten.'),
];
const common = {
  finite: { a: 'flame::whole(a)', b: 'flame::whole(b)' },
  failure: unconvergedRows,
};
const [a, b] = [
  [1, 2, 0, 3],
  [2, 0, 0, 0],
];

function gges(complex: boolean, only: 'c' | 'internal', leastRealWork = '8 * n'): Row {
  const [values, sort] = [quotients(complex), sorting('selctg', complex ? 2 : 3)];
  const pencil = '{a, b, vsl, vsr}';
  const sortWork = complex ? sort.work('2 * n') : sort.work(leastRealWork, '8 * n + 16');
  return {
    name: 'gges',
    key: `gges_${only}`,
    only,
    summary: 'The generalized Schur form of (A, B), with selected eigenvalues first',
    arguments: [
      layout,
      jobvsl,
      jobvsr,
      ...(only === 'c' ? [...sort.arguments, n, ...both, sort.sdim] : [n, ...both]),
      ...values.arguments,
      vsl,
      vsr,
      ...(only === 'c' ? sortWork : []),
    ],
    call:
      only === 'c'
        ? `sorted_schur<T>(${pencil}, ${values.cpp}, ${sort.cpp})`
        : `with_quotients<T>(flame::decompose_pencil<T>(${pencil}), ${pencil}, ${values.cpp})`,
    scratch: only === 'c' ? 'sorted_schur_scratch<T>(n, true)' : 'flame::decompose_pencil_scratch<T>(n)',
    ...{ ...common, example: noExample },
    ...(only === 'c' && {
      ifBadData: () =>
        `sdim = 0, no_answer(${noRowConverged}, ${values.results}, without_pairs(a), without_pairs(b), vsl, vsr)`,
      leeway: { ...values.leeway, a: 'arbitrary', b: 'arbitrary', vsl: 'arbitrary', vsr: 'arbitrary' },
    }),
  };
}

function ggev(complex: boolean): Row {
  const values = quotients(complex);
  return {
    name: 'ggev',
    summary:
      'The eigenvalues `alpha / beta` of `A x = λ B x`, and eigenvectors with 1 as their largest |re| + |im|',
    arguments: [
      layout,
      jobvl,
      jobvr,
      n,
      ...both,
      ...values.arguments,
      vl,
      vr,
      queriedWork(complex ? '2 * n' : '8 * n'),
      rwork,
    ],
    call: `flame::solve_pencil<T>({a, b, vl, vr}, ${values.cpp})`,
    scratch: 'flame::solve_pencil_scratch<T>(n)',
    ifBadData: noAnswer(noRowConverged, values.results, 'vl', 'vr'),
    leeway: { ...values.leeway, a: 'scratch', b: 'scratch', vl: 'arbitrary', vr: 'arbitrary' },
    ...common,
    example: {
      arrays: { a, b, ...values.arrays, vl: [], vr: [] },
      call: `'row-major', 'none', 'none', 2, a, 2, b, 2, ${values.call}, vl, 1, vr, 1`,
      ...{ gives: 0, leaves: values.leaves },
    },
  };
}

const gghrd: Row = {
  name: 'gghrd',
  summary: 'Reduces A to upper Hessenberg form `Qᴴ A Z`, and keeps B upper triangular',
  arguments: [layout, compq, compz, n, ...active, ...both, q, z],
  call: `flame::reduce_to_hessenberg_triangular<T>({a, b, ${bases}}, active)`,
  scratch: 'flame::hessenberg_triangular_scratch<T>(n)',
  example: {
    arrays: { a: [1, 0, 0, 0, 3, 0, 2, 0, 4], b: [1, 0, 0, 0, 1, 0, 0, 0, 1], q: [], z: [] },
    call: "'row-major', 'none', 'none', 3, 1, 3, a, 3, b, 3, q, 1, z, 1",
    ...{ gives: 0, leaves: { a: [1, 0, 0, 2, 4, 0, 0, 0, 3] } },
  },
};

/** LAPACK has names apart for its blocked algorithms, and ours are blocked under either name. */
const blocked = (name: string, row: Row): Row => ({ ...row, name, key: name, only: 'c', example: noExample });

function gges3(complex: boolean): Row {
  const row = gges(complex, 'c', '6 * n + 16');
  // The reference's answer to a query clears `sdim`, if it is to sort.
  const check = () => 'if (work != nullptr && work->of[0].given == -1 && sort == SortJob::sort) sdim = 0;';
  return blocked('gges3', { ...row, arguments: [...row.arguments, { parameters: [], check }] });
}

export const pencils: readonly Routine[] = [
  ...realAndComplex(ggev),
  ...realAndComplex((complex) => blocked('ggev3', ggev(complex))),
  ...realAndComplex((complex) => gges(complex, 'c')),
  ...realAndComplex(gges3),
  ...realAndComplex((complex) => gges(complex, 'internal')),
  ...realAndComplex((complex) => {
    const values = quotients(complex);
    return {
      name: 'gges_reorder',
      only: 'internal',
      summary: 'Moves selected eigenvalues to the front',
      example: noExample,
      arguments: [
        layout,
        jobvsl,
        jobvsr,
        ...selectAndOrder('reads', 'n', ''),
        ...both,
        ...values.arguments,
        vsl,
        vsr,
      ],
      call: `reordering_pencil<T>(select.data, {a, b, vsl, vsr}, ${values.cpp})`,
      scratch: 'flame::reorder_pencil_scratch<T>(n)',
      ...common,
    };
  }),
  routine(gghrd),
  routine(blocked('gghd3', { ...gghrd, arguments: [...gghrd.arguments, queriedWork('1')] })),
  ...realAndComplex((complex) => {
    const values = quotients(complex);
    return {
      name: 'hgeqz',
      summary:
        'The eigenvalues and the generalized Schur form of an upper Hessenberg H and an upper triangular T',
      arguments: [
        ...[layout, schurJob, compq, compz, n, ...active],
        ...['h', 't'].map((name) =>
          square(name, 'writes', `${name.toUpperCase()}, which its Schur form replaces if that is wanted.`),
        ),
        ...[...values.arguments, q, z],
        queriedWork('n'),
        rwork,
      ],
      call: `with_quotients<T>(flame::reduce_to_generalized_schur<T>({h, t, ${bases}}, active, job == SchurJob::schur), {h, t, q, z}, ${values.cpp})`,
      scratch: 'flame::generalized_schur_scratch<T>(n)',
      ...common,
      finite: { h: 'hessenberg_part(h)', t: 'flame::upper_part(t)' },
      ifBadData: noAnswer(
        noRowConverged,
        values.results,
        'without_pairs(h)',
        'flame::upper_part(t)',
        'q',
        'z',
      ),
      leeway: { ...values.leeway, h: 'scratch', t: 'scratch', q: 'arbitrary', z: 'arbitrary' },
      example: {
        arrays: { h: a, t: b, ...values.arrays, q: [], z: [] },
        call: `'row-major', 'eigenvalues', 'none', 'none', 2, 1, 2, h, 2, t, 2, ${values.call}, q, 1, z, 1`,
        ...{ gives: 0, leaves: values.leaves },
      },
    };
  }),
  ...realAndComplex((complex) => ({
    name: 'tgexc',
    summary: 'Moves one eigenvalue, or pair, along the diagonal of a generalized Schur form',
    arguments: [
      layout,
      ...['Q', 'Z'].map((name) =>
        unchecked(size(`want${name.toLowerCase()}`, `0 unless ${name} is updated.`)),
      ),
      n,
      schurForm('a', 'writes', 'The Schur form of A, which is reordered.'),
      formOfB('b', 'writes'),
      optionalMatrix('q', 'raw_wantq != 0', 'n', 'n', 'The left Schur vectors, n x n, if they are updated.'),
      optionalMatrix('z', 'raw_wantz != 0', 'n', 'n', 'The right ones.'),
      ...movedRows(complex, 'true'),
      checkSchurForms('a'),
      ...(complex ? [] : [queriedWork('n <= 1 ? 1 : 4 * n + 16')]),
    ],
    call: 'moving<T>({a, b, q, z}, raw_ifst, raw_ilst)',
    finite: { a: 'schur_part(a)', b: 'flame::upper_part(b)' },
    scratch: 'flame::reorder_pencil_scratch<T>(n)',
    failure: tooClose,
    ifBadData: notMoved,
    leeway: {
      ...Object.fromEntries([...'abqz'].map((name) => [name, ['arbitrary', 'read'] as const])),
      ...{ wantq: 'read', wantz: 'read', ilst: 'arbitrary' },
    },
    example: {
      arrays: { a: [1, 0, 0, 3], b: [2, 0, 0, 4], q: [], z: [] },
      call: "'row-major', 0, 0, 2, a, 2, b, 2, q, 1, z, 1, 2, 1",
      gives: complex ? 0 : '{ info: 0, ifst: 2, ilst: 1 }',
      leaves: { a: [3, 0, 0, 1], b: [4, 0, 0, 2] },
    },
  })),
  ...[eigenvectorArguments('s', 'reads')].map(({ before, after, ...rest }) =>
    routine({
      name: 'tgevc',
      summary: 'Eigenvectors of a generalized Schur form, each with 1 as its largest |re| + |im|',
      arguments: [
        ...before,
        schurForm('s', 'reads', 'The Schur form of A.'),
        formOfB('p', 'reads'),
        ...after,
        ...[work, rwork],
        { parameters: [], check: (nameOf) => `require_diagonal_blocks<T>(${nameOf('p')}, s, p);` },
      ],
      call: 'eigenvectors<T>(howmny, select.data, s, p, vl, vr, m = count)',
      ...{
        finite: { s: 'schur_part(s)', p: 'flame::upper_part(p)' },
        scratch: 'flame::eigenvectors_scratch<T>(n)',
        ...rest,
      },
      leeway: { s: 'read', p: 'read', vl: 'arbitrary', vr: 'arbitrary' },
      example: {
        arrays: { select: [0, 1], s: [2, 1, 0, 4], p: [1, 0, 0, 1], vl: [], vr: [0, 0] },
        call: "'row-major', 'right', 'selected', select, 2, s, 2, p, 2, vl, 1, vr, 1, 1",
        ...{ gives: '{ info: 0, m: 1 }', leaves: { vr: [0.5, 1] } },
      },
    }),
  ),
];
