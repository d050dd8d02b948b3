/** What is done with a Schur form, and the driver that sorts one. */
import { amended, layout, option, size, transpose } from '../arguments';
import {
  andThen,
  found,
  matrix,
  n,
  noAnswer,
  optionalIntegers,
  optionalMatrix,
  order,
  type Row,
  realAndComplex,
  routine,
  square,
  unchecked,
} from '../lapack-arguments';
import { lapackOptions } from '../lapack-options';
import type { Argument, Routine } from '../model';
import { queriedWork, rwork, work, workArray } from '../work-arguments';
import { noRowConverged, spectrum, unconvergedRows, wantedMatrix } from './flame-hessenberg';

type Access = 'reads' | 'writes';

export function schurForm(name: string, access: Access, doc: string, sides = 'n'): Argument {
  return amended(matrix(name, sides, sides, access, doc), { holds: 'schur' });
}

export function checkSchurForms(...names: string[]): Argument {
  return {
    parameters: [],
    check: () => '',
    checkContents: (nameOf) =>
      names.map((name) => `require_schur_form(${nameOf(name)}, ${name});`).join('\n'),
  };
}

/** `select` and then n, which its length depends on. */
export function selectAndOrder(access: Access, length: string, doc: string): Argument[] {
  const select = optionalIntegers('select', length, access, doc);
  return [unchecked(select), andThen(n, select.check)];
}

/** The arguments of `trevc` and `tgevc` before and after their Schur forms, of which `form` is the first. */
export function eigenvectorArguments(form: string, selectAccess: Access) {
  const vectors = (name: string, side: string, other: string) =>
    optionalMatrix(
      name,
      `side != EigenvectorSide::${other}`,
      'n',
      'max(raw_mm, 0)',
      `If ${side} vectors are wanted, it is n x mm and gets them. For 'back-transform' it first holds the Schur vectors.`,
    );
  return {
    before: [
      ...[layout, option('side', lapackOptions.sides, 'Which eigenvectors.')],
      option(
        'howmny',
        lapackOptions.howMany,
        'All those of the Schur form, all those of the original, or the selected ones.',
      ),
      ...selectAndOrder(
        selectAccess,
        'howmny == EigenvectorJob::selected ? n : 0',
        "For 'selected', n flags. A complex pair is selected by either of its two.",
      ),
    ],
    after: [
      ...[vectors('vl', 'left', 'right'), vectors('vr', 'right', 'left')],
      {
        ...size(
          'mm',
          'The columns that there is room for. The vector of a complex pair in a real form takes two.',
        ),
        check: (
          nameOf,
        ) => `const Index count = flame::count_chosen(${form}, howmny == EigenvectorJob::selected ? select.data : nullptr);
between(${nameOf('mm')}, raw_mm, count, largest_order);`,
      },
      ...[found('m', 'integer', 'The columns that were used.'), checkSchurForms(form)],
    ] satisfies Argument[],
    ifBadData: () => 'm = count, no_answer(0, vl.left(count), vr.left(count))',
  };
}

/** What `gees` and `gges` have for sorting. `arity` is that of the function. */
export function sorting(name: string, arity: number) {
  return {
    arguments: [
      option('sort', lapackOptions.sort, 'Whether the eigenvalues that are selected go first.'),
      { parameters: [{ kind: 'callback', name, arity, doc: 'Selects an eigenvalue.' }], check: () => '' },
    ] satisfies Argument[],
    sdim: found('sdim', 'integer', 'How many were selected.'),
    cpp: `sort == SortJob::sort ? raw_${name} : nullptr, sdim`,
    work: (least: string, expected?: string): Argument[] => [
      queriedWork(least, expected),
      rwork,
      workArray('bwork', { of: 'integer' }),
    ],
  };
}

/** The rows that `trexc` and `tgexc` move a block from and to. They are checked if the C++ `when` holds. */
export function movedRows(complex: boolean, when: string): Argument[] {
  const docs = { ifst: 'The row that it starts at, counted from 1.', ilst: 'The row that it ends at.' };
  return Object.entries(docs).map(([name, doc]) => ({
    parameters: [{ kind: 'integer', name, doc, ...(!complex && { result: name }) }],
    check: (nameOf) => `if (${when}) between(${nameOf(name)}, raw_${name}, 1, n);`,
  }));
}

/** For rows that the manual does not show. */
export const noExample = { call: '', gives: 0 };

const [compq, q] = [
  option('compq', lapackOptions.vectors, 'Whether Q is updated.'),
  optionalMatrix(
    'q',
    'compq == VectorJob::vectors',
    'n',
    'n',
    'The Schur vectors, n x n, if they are updated.',
  ),
];
const reordered = schurForm('t', 'writes', 'The Schur form, which is reordered.');
export const tooClose = '1 if two blocks were too close to exchange';
/** With that `info`. */
export const notMoved = noAnswer('1');
const t = [1, 0, 0, 3];
const identity = [1, 0, 0, 1];

function gees(complex: boolean, only: 'c' | 'internal'): Row {
  const [[jobvs, vs], values, sort] = [
    wantedMatrix('jobvs', 'vs', 'Schur vectors'),
    spectrum(complex),
    sorting('select', complex ? 1 : 2),
  ];
  const a = square('a', 'writes', 'A, which T replaces.');
  return {
    name: 'gees',
    key: `gees_${only}`,
    only,
    summary: 'The Schur form `A = Z T Zᴴ`, with selected eigenvalues first',
    arguments: [
      layout,
      jobvs,
      ...(only === 'c' ? [...sort.arguments, n, a, sort.sdim] : [n, a]),
      ...values.arguments,
      vs,
      ...(only === 'c' ? sort.work(complex ? '2 * n' : '3 * n') : []),
    ],
    call:
      only === 'c'
        ? `sorted_schur<T>({a, {}, {}, vs}, {${values.cpp}, {}}, ${sort.cpp})`
        : `with_eigenvalues<T>(flame::decompose_schur<T>(a, vs), a, ${values.cpp})`,
    ...{
      finite: { a: 'flame::whole(a)' },
      scratch: only === 'c' ? 'sorted_schur_scratch<T>(n, false)' : 'flame::schur_scratch<T>(n)',
      failure: unconvergedRows,
      example: noExample,
    },
    ...(only === 'c' && {
      ifBadData: () => `sdim = 0, no_answer(${noRowConverged}, ${values.cpp}, without_pairs(a), vs)`,
      leeway: { ...values.leeway, a: 'arbitrary', vs: 'arbitrary' },
    }),
  };
}

export const schur: readonly Routine[] = [
  ...realAndComplex((complex) => gees(complex, 'c')),
  ...realAndComplex((complex) => gees(complex, 'internal')),
  ...realAndComplex((complex) => {
    // LAPACKE lets the real routine change `select`, and the complex one T.
    const { before, after, ...rest } = eigenvectorArguments('t', complex ? 'reads' : 'writes');
    return {
      name: 'trevc',
      summary: 'Eigenvectors of a Schur form, each with 1 as its largest |re| + |im|',
      arguments: [
        ...before,
        schurForm('t', complex ? 'writes' : 'reads', 'The Schur form.'),
        ...after,
        work,
        rwork,
      ],
      call: 'eigenvectors<T>(howmny, select.data, t, {}, vl, vr, m = count)',
      ...{ finite: { t: 'schur_part(t)' }, scratch: 'flame::eigenvectors_scratch<T>(n)', ...rest },
      leeway: { t: 'read' },
      example: {
        arrays: { select: [0, 1], t: [1, 1, 0, 3], vl: [], vr: [0, 0] },
        call: "'row-major', 'right', 'selected', select, 2, t, 2, vl, 1, vr, 1, 1",
        ...{ gives: '{ info: 0, m: 1 }', leaves: { vr: [0.5, 1] } },
      },
    };
  }),
  ...realAndComplex((complex) => {
    return {
      name: 'trexc',
      summary: 'Moves one eigenvalue, or pair, along the diagonal of a Schur form',
      arguments: [
        layout,
        compq,
        n,
        reordered,
        q,
        ...movedRows(complex, 'n > 0'),
        checkSchurForms('t'),
        ...(complex ? [] : [work]),
      ],
      call: 'moving<T>({t, {}, {}, q}, raw_ifst, raw_ilst)',
      finite: { t: 'schur_part(t)' },
      scratch: 'flame::reorder_scratch<T>()',
      ifBadData: notMoved,
      leeway: { t: ['arbitrary', 'read'], q: ['arbitrary', 'read'] },
      failure: tooClose,
      example: {
        arrays: { t, q: identity },
        call: "'row-major', 'vectors', 2, t, 2, q, 2, 2, 1",
        ...{ gives: complex ? 0 : '{ info: 0, ifst: 2, ilst: 1 }', leaves: { t: [3, 0, 0, 1] } },
      },
    };
  }),
  ...realAndComplex((complex) => {
    const values = spectrum(complex);
    const separates = 'job == ConditionJob::subspace || job == ConditionJob::both';
    const coupling = 'count * (n - count)';
    return {
      name: 'trsen',
      summary:
        'Moves selected eigenvalues to the front of a Schur form, and tells how well they are determined',
      arguments: [
        ...[layout, option('job', lapackOptions.conditions, 'Which condition numbers are wanted.'), compq],
        ...selectAndOrder(
          'reads',
          'n',
          'A flag for each of the n eigenvalues. A complex pair is selected by either of its two.',
        ),
        reordered,
        andThen(q, () => 'const Index count = raw_m = flame::count_chosen(t, select.data);'),
        ...values.arguments,
        found('m', 'integer', 'How many were selected.'),
        found('s', 'real', 'If it is wanted, the reciprocal condition number of their mean.'),
        found('sep', 'real', 'If it is wanted, an estimate of that of their invariant subspace.'),
        checkSchurForms('t'),
        queriedWork(
          `${separates} ? 2 * ${coupling} : job == ConditionJob::eigenvalues ? ${coupling} : ${complex ? 1 : 'n'}`,
        ),
        workArray('iwork', { of: 'integer', only: 'real', least: `${separates} ? ${coupling} : 1` }),
      ],
      call: `reordering<T>(job, select.data, t, q, ${values.cpp}, m, s, sep)`,
      ifBadData: noAnswer('1', values.cpp),
      leeway: { ...values.leeway, t: ['arbitrary', 'read'], q: ['arbitrary', 'read'], sep: 'arbitrary' },
      finite: { t: 'schur_part(t)' },
      scratch: 'reordering_scratch<T>(job, n, count)',
      failure: tooClose,
      example: {
        arrays: { select: [0, 1], t, q: identity, ...values.arrays },
        call: `'row-major', 'both', 'vectors', select, 2, t, 2, q, 2, ${values.call}`,
        ...{ field: 's', gives: 1, leaves: values.leaves([3, 1]) },
      },
    };
  }),
  routine({
    name: 'trsyl',
    summary: 'Solves `op(A) X + isgn X op(B) = scale C` for A and B in Schur form',
    arguments: [
      ...[layout, transpose('trana', 'A'), transpose('tranb', 'B')],
      andThen(
        unchecked(size('isgn', '1 or -1.')),
        (nameOf) => `if (std::abs(raw_isgn) != 1) fail_value(${nameOf('isgn')}, "1 or -1", raw_isgn);`,
      ),
      order('m', 'The order of A.'),
      order('n', 'The order of B.'),
      schurForm('a', 'reads', 'A.', 'm'),
      schurForm('b', 'reads', 'B.'),
      matrix('c', 'm', 'n', 'writes', 'C, which X replaces.'),
      ...[found('scale', 'real', 'At most 1, and less if X would overflow.'), checkSchurForms('a', 'b')],
    ],
    call: 'sylvester<T>(a, trana, raw_isgn, b, tranb, c, scale)',
    ifBadData: () => 'scale = 1, no_answer(1, c)',
    quickReturn: { when: 'c.empty()', first: 'scale = 1;' },
    scratch: 'flame::blas_scratch(max(m, n), min(m, n) == 0 ? 0 : max(m, n))',
    failure: '1 if eigenvalues that must differ were so close that they had to be moved',
    example: {
      arrays: { a: [1], b: [3], c: [8] },
      call: "'row-major', 'N', 'N', 1, 1, 1, a, 1, b, 1, c, 1",
      ...{ gives: '{ info: 0, scale: 1 }', leaves: { c: [2] } },
    },
  }),
];
