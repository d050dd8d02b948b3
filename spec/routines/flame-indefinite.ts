/** Systems with a symmetric or Hermitian matrix that need not be definite. */
import { amended, layout, uplo } from '../arguments';
import { anorm, integers, n, nrhs, rcond, rightSides, routine, square } from '../lapack-arguments';
import type { Routine } from '../model';
import { iworkIfReal, queriedWork, work } from '../work-arguments';

const failure = 'a column in which D has a block that is 0';
const start = [layout, uplo('A'), n];
const toFactor = square('a', 'writes', 'A, whose triangle its factors replace.');
const newPivots = integers(
  'ipiv',
  'n',
  'writes',
  'Gets the exchanges. Both entries of a block of order 2 are negative.',
);
const givenPivots = integers(
  'ipiv',
  'n',
  'reads',
  'The pivots of the factorization.',
  'ipiv.require_blocks(uplo);',
);

const system = { a: [0, 0, 2, 0], b: [4, 2], ipiv: [0, 0] };
const factored = { ...system, ipiv: [-2, -2] };
const solved = { gives: 0, leaves: { b: [1, 2] } };
const lower = "'row-major', 'lower', 2";

function family(stem: string, types: string, hermitian: boolean): Routine[] {
  const [kind, mirror] = hermitian ? ['Hermitian', 'ᴴ'] : ['symmetric', 'ᵀ'];
  const factors = `The factors from \`${stem}trf\``;
  const ldl = `flame::Ldl(a, uplo == Uplo::upper, ${hermitian}, ipiv.data)`;
  const readLdl = `flame::Ldl<const T>(a, uplo == Uplo::upper, ${hermitian}, ipiv.data)`;
  return [
    routine({
      name: `${stem}trf`,
      types,
      summary: `The factorization \`A = L D L${mirror}\` or \`U D U${mirror}\` of a ${kind} A, with Bunch and Kaufman's pivoting`,
      arguments: [...start, toFactor, newPivots, queriedWork('1', 'n')],
      call: `flame::factor_ldl<T>(${ldl})`,
      scratch: 'flame::ldl_scratch<T>(n)',
      failure,
      example: { arrays: system, call: `${lower}, a, 2, ipiv`, gives: 0, leaves: { ipiv: factored.ipiv } },
    }),
    routine({
      name: `${stem}trs`,
      types,
      summary: `Solves \`A X = B\` from the factors of a ${kind} A`,
      arguments: [
        ...start,
        nrhs,
        amended(square('a', 'reads', `${factors}.`), { holds: 'real-diagonal' }),
        givenPivots,
        rightSides,
      ],
      call: `flame::solve_ldl<T>(${readLdl}, b)`,
      scratch: 'flame::solve_ldl_scratch<T>(n, nrhs)',
      example: { arrays: factored, call: `${lower}, 1, a, 2, ipiv, b, 1`, ...solved },
    }),
    routine({
      name: `${stem}tri`,
      types,
      summary: `One triangle of the inverse of a ${kind} A, from its factors`,
      arguments: [
        ...start,
        square('a', 'writes', `${factors}, which the inverse replaces.`),
        givenPivots,
        work,
      ],
      call: `flame::invert_ldl<T>(${readLdl}, a)`,
      scratch: 'flame::invert_ldl_scratch<T>(n)',
      failure,
      example: { arrays: factored, call: `${lower}, a, 2, ipiv`, gives: 0, leaves: { a: [0, 0, 0.5, 0] } },
    }),
    routine({
      name: `${stem}sv`,
      types,
      summary: `Solves \`A X = B\` for a ${kind} A`,
      arguments: [...start, nrhs, toFactor, newPivots, rightSides, queriedWork('1', 'n')],
      call: `unless(flame::factor_ldl<T>(${ldl}), [&] { flame::solve_ldl<T>(${readLdl}, b); })`,
      scratch: 'flame::ldl_scratch<T>(n) | flame::solve_ldl_scratch<T>(n, nrhs)',
      failure,
      example: { arrays: system, call: `${lower}, 1, a, 2, ipiv, b, 1`, ...solved },
    }),
    routine({
      name: `${stem}con`,
      types,
      summary: `Estimates the condition of a ${kind} A in the 1-norm, from its factors`,
      arguments: [
        ...start,
        square('a', 'reads', `${factors}.`),
        givenPivots,
        anorm,
        rcond,
        work,
        iworkIfReal,
      ],
      call: `void(rcond = flame::ldl_condition<T>(${readLdl}, anorm))`,
      scratch: 'flame::estimate_scratch<T>(n, flame::solve_ldl_scratch<T>(n, 1))',
      leeway: { a: 'read', ipiv: 'read', rcond: 'arbitrary' },
      example: {
        arrays: { a: [4, 0, 0, -1], ipiv: [1, 2] },
        call: `${lower}, a, 2, ipiv, 4`,
        field: 'rcond',
        gives: 0.25,
      },
    }),
  ];
}

export const indefinite: readonly Routine[] = [...family('sy', 'sdcz', false), ...family('he', 'cz', true)];
