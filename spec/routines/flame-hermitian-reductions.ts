/** From a symmetric or Hermitian matrix to a tridiagonal one, and from a definite pencil to a matrix. */
import { amended, layout, updateTranspose, uplo } from '../arguments';
import { list, matrix, n, order, type Row, realAndComplexRows, square } from '../lapack-arguments';
import type { Routine } from '../model';
import { queriedWork } from '../work-arguments';
import { arrays, itype } from './flame-hermitian';
import { orderOfQ, side } from './flame-orthogonal';

const tau = (access: 'reads' | 'writes', length = 'n - 1') =>
  list('tau', length, access, 'The scalars of the reflectors.');

function family(complex: boolean): Row[] {
  const [sy, or, kind] = complex ? ['he', 'un', 'Hermitian'] : ['sy', 'or', 'symmetric'];
  return [
    {
      name: `${sy}trd`,
      summary: `Reduces a ${kind} A to a real tridiagonal \`T = Qᴴ A Q\``,
      arguments: [
        ...[
          layout,
          uplo('A'),
          n,
          amended(square('a', 'writes', "A, whose triangle T and Q's reflectors replace."), {
            holds: 'real-diagonal',
          }),
        ],
        list('d', 'n', 'writes', 'Gets the diagonal of T.', 'real'),
        list('e', 'n - 1', 'writes', 'Gets the one beside it.', 'real'),
        tau('writes'),
        queriedWork('1', 'n'),
      ],
      call: 'flame::tridiagonalize<T>(hermitian(a, uplo), {d, e}, tau)',
      scratch: 'flame::tridiagonalize_scratch<T>(n)',
      example: {
        arrays: { ...arrays, a: [2, 0, 3, 1] },
        call: "'row-major', 'lower', 2, a, 2, d, e, tau",
        gives: 0,
        leaves: { d: [2, 1], e: [3] },
      },
    },
    {
      name: `${or}gtr`,
      summary: `The Q of \`${sy}trd\``,
      arguments: [
        layout,
        uplo('A'),
        n,
        square('a', 'writes', 'The reflectors, which Q replaces.'),
        tau('reads'),
        queriedWork('n - 1'),
      ],
      call: 'flame::expand_shifted_reflectors<T>(a, tau, hermitian(a, uplo).form())',
      scratch: 'flame::reflectors_scratch<T>(n, n, n)',
      example: {
        arrays: { ...arrays, tau: [2] },
        call: "'row-major', 'lower', 2, a, 2, tau",
        gives: 0,
        leaves: { a: [1, 0, 0, -1] },
      },
    },
    {
      name: `${or}mtr`,
      summary: `\`C := op(Q) C\` or \`C op(Q)\` for the Q of \`${sy}trd\``,
      arguments: [
        layout,
        side,
        uplo('A'),
        updateTranspose(true),
        order('m', 'The rows of C.'),
        order('n', 'The columns of C.'),
        matrix('a', orderOfQ, orderOfQ, 'reads', 'The reflectors.'),
        { ...tau('reads', '(the order of Q) - 1'), check: tau('reads', 'a.rows - 1').check },
        matrix('c', 'm', 'n', 'writes', 'C.'),
        queriedWork('side == Side::left ? n : m'),
      ],
      call: 'from_side<T>(side, op_of(trans), c, [&](flame::Op op, const MatrixView<T>& x) { flame::apply_tridiagonalizer<T>(hermitian(a, uplo), tau, op, x); })',
      scratch: 'flame::reflectors_scratch<T>(a.rows, a.rows, side == Side::left ? n : m)',
      example: {
        arrays: { ...arrays, tau: [2], c: [3, 4] },
        call: "'row-major', 'left', 'lower', 'N', 2, 1, a, 2, tau, c, 1",
        gives: 0,
        leaves: { c: [3, -4] },
      },
    },
    {
      name: `${sy}gst`,
      summary: `Reduces a ${kind} A with a positive definite \`B = L Lᴴ\` to \`L⁻¹ A L⁻ᴴ\` or \`Lᴴ A L\``,
      arguments: [
        layout,
        itype,
        uplo('A and B'),
        n,
        square('a', 'writes', 'A, whose triangle the result replaces.'),
        amended(square('b', 'reads', 'The factor from `potrf`.'), { holds: 'real-diagonal' }),
      ],
      call: 'flame::reduce_definite<T>(static_cast<flame::DefinitePencil>(itype), as_lower(a, uplo), as_lower(b, uplo))',
      scratch: 'flame::definite_scratch<T>(n)',
      example: {
        arrays,
        call: "'row-major', 2, 'lower', 2, a, 2, b, 2",
        gives: 0,
        leaves: { a: [32, 0, 0, 16] },
      },
    },
  ];
}

export const hermitianReductions: readonly Routine[] = realAndComplexRows(family);
