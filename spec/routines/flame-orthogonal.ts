/** The four orthogonal factorizations, each with the routines that form its Q and multiply by it. */
import { layout, option, updateTranspose } from '../arguments';
import { columns, integers, list, m, matrix, order, routine } from '../lapack-arguments';
import type { Dimension, Routine } from '../model';
import { options } from '../options';
import { queriedWork, rwork } from '../work-arguments';

export const side = option('side', options.side, 'Whether Q stands on the left of C or on the right.');
export const orderOfQ: Dimension = { option: 'side', among: ['left'], yes: 'm', no: 'n' };
export const columnOrder = integers(
  'jpvt',
  'n',
  'writes',
  'Columns whose entry is not 0 go first. It gets the columns of A, counted from 1, in their new order.',
);

const pivotingWork = '(ComplexScalar<T> ? n : 3 * n) + 1';
const newTau = list('tau', 'min(m, n)', 'writes', 'Gets the scalars of the reflectors.');
const givenTau = list('tau', 'k', 'reads', 'The scalars of the reflectors.');

/** `form` names the factorization, as in 'qr'. */
function family(form: string): Routine[] {
  const byRows = form.endsWith('q');
  const backward = form === 'ql' || form === 'rq';
  const product = [...form.toUpperCase()].join(' ');
  const factorName = `ge${form}f`;
  // The example is one vector, whose reflector exchanges its two elements and negates them.
  const oriented = (values: number[]): number[] => (backward ? values.toReversed() : values);
  const [shape, ld] = byRows ? ['1, 2', 2] : ['2, 1', 1];
  const factored = { a: oriented([-2, 1]), tau: [1] };

  const factor = routine({
    name: factorName,
    summary: `The factorization \`A = ${product}\``,
    arguments: [
      layout,
      m,
      columns,
      matrix('a', 'm', 'n', 'writes', "A, which the triangle and Q's reflectors replace."),
      newTau,
      queriedWork(`min(m, n) == 0 ? 1 : ${byRows ? 'm' : 'n'}`, byRows ? 'm' : 'n'),
    ],
    call: `flame::factor_qr<T>(a, tau, flame::${form}_form)`,
    scratch: `flame::qr_scratch<T>(${byRows ? 'n, m' : 'm, n'})`,
    example: {
      arrays: { a: oriented([0, 2]), tau: [0] },
      call: `'row-major', ${shape}, a, ${ld}, tau`,
      gives: 0,
      leaves: factored,
    },
  });

  const expand = (stem: string, types: string): Routine =>
    routine({
      name: `${stem}g${form}`,
      types,
      summary: `The ${backward ? 'last' : 'first'} ${byRows ? 'm rows' : 'n columns'} of the Q of \`${factorName}\``,
      arguments: [
        ...[layout, order('m', 'The rows of the result.')],
        byRows
          ? order('n', 'Its columns, at least m.', 'm')
          : order('n', 'Its columns, at most m.', '0', 'm'),
        order('k', `The number of reflectors, at most ${byRows ? 'm' : 'n'}.`, '0', byRows ? 'm' : 'n'),
        ...[matrix('a', 'm', 'n', 'writes', 'The reflectors, which the result replaces.'), givenTau],
        queriedWork(byRows ? 'm' : 'n'),
      ],
      call: `flame::expand_reflectors<T>(a, tau, flame::${form}_form)`,
      scratch: 'flame::reflectors_scratch<T>(max(m, n), k, min(m, n))',
      example: {
        arrays: factored,
        call: `'row-major', ${shape}, 1, a, ${ld}, tau`,
        gives: 0,
        leaves: { a: oriented([0, -1]) },
      },
    });

  const multiply = (stem: string, types: string): Routine =>
    routine({
      name: `${stem}m${form}`,
      types,
      summary: `\`C := op(Q) C\` or \`C op(Q)\` for the Q of \`${factorName}\``,
      arguments: [
        layout,
        side,
        updateTranspose(true),
        order('m', 'The rows of C.'),
        order('n', 'The columns of C.'),
        order('k', 'The number of reflectors, at most the order of Q.', '0', 'side == Side::left ? m : n'),
        matrix('a', byRows ? 'k' : orderOfQ, byRows ? orderOfQ : 'k', 'reads', 'The reflectors.'),
        ...[givenTau, matrix('c', 'm', 'n', 'writes', 'C.')],
        queriedWork('side == Side::left ? n : m'),
      ],
      call: `from_side<T>(side, op_of(trans), c, [&](flame::Op op, const MatrixView<T>& x) { flame::apply_reflectors<T>({a, tau, flame::${form}_form}, op, x); })`,
      scratch: 'flame::reflectors_scratch<T>(side == Side::left ? m : n, k, side == Side::left ? n : m)',
      example: {
        arrays: { ...factored, c: [3, 4] },
        call: `'row-major', 'left', 'N', 2, 1, 1, a, ${ld}, tau, c, 1`,
        gives: 0,
        leaves: { c: [-4, -3] },
      },
    });

  return [factor, expand('or', 'sd'), expand('un', 'cz'), multiply('or', 'sd'), multiply('un', 'cz')];
}

export const orthogonal: readonly Routine[] = [
  ...['qr', 'lq', 'ql', 'rq'].flatMap(family),
  routine({
    name: 'geqp3',
    summary: 'The factorization `A P = Q R` with column pivoting',
    arguments: [
      layout,
      m,
      columns,
      matrix('a', 'm', 'n', 'writes', "A, which R and Q's reflectors replace."),
      columnOrder,
      newTau,
      queriedWork(`min(m, n) == 0 ? 1 : ${pivotingWork}`, pivotingWork),
      rwork,
    ],
    call: 'flame::factor_pivoted_qr<T>(a, jpvt.data, tau)',
    scratch: 'flame::pivoted_qr_scratch<T>(m, n)',
    example: {
      arrays: { a: [1, 0, 0, 2], jpvt: [0, 0], tau: [0, 0] },
      call: "'row-major', 2, 2, a, 2, jpvt, tau",
      gives: 0,
      leaves: { jpvt: [2, 1] },
    },
  }),
];
