import { DistributedAssumption } from '../enums';
import { type Family, flag, input, output, real, updated, word } from '../operation-model';
import { matrices, triangle, verdict } from './scalapack-placement';

const over = 'dtypes';

/** The plain names for square systems. `factors` start as a copy of A, and X as one of B. */
export const scalapackSystems: Family = {
  package: 'scalapack',
  operations: {
    distributedSolve: {
      doc: 'X := A⁻¹ X, or with `inverts` A⁻¹. In place, `factors` are A itself.',
      over,
      takes: {
        ...matrices({ a: input, factors: updated, x: updated }),
        assume: word(DistributedAssumption),
        ...triangle,
        ...{ inverts: flag, isInPlace: flag, checks: flag, showsProgress: flag },
      },
      gives: verdict,
    },
    distributedScaledLu: {
      doc: 'Factors A in good units. `exponents` gets those of the rows, then the columns. If all are 0, `perm` is written.',
      over,
      takes: {
        ...matrices({ a: input, factors: updated }),
        pivots: output,
        exponents: output,
        perm: updated,
      },
      gives: { ...verdict, isScaled: flag },
    },
    distributedUnscaledLu: {
      doc: 'Factors a matrix of any shape as it is. Row i of L U is its row `perm[i]`.',
      over,
      takes: { ...matrices({ factors: updated }), perm: output },
      gives: verdict,
    },
    distributedSolveScaledLu: {
      doc: 'X := A⁻¹ X, from what `distributedScaledLu` gave. A may be empty unless it was scaled.',
      over,
      takes: {
        ...matrices({ factors: input, a: input, x: updated }),
        ...{ pivots: input, exponents: input, rcond: real, checks: flag },
      },
      gives: verdict,
    },
    distributedCheckedCholesky: {
      doc: 'A = L Lᴴ, with the reciprocal condition number.',
      over,
      takes: { ...matrices({ a: input, l: updated }), ...triangle, checks: flag },
      gives: verdict,
    },
    distributedSolveCholesky: {
      doc: 'X := A⁻¹ X, from those.',
      over,
      takes: { ...matrices({ l: input, x: updated }), rcond: real, checks: flag },
      gives: verdict,
    },
  },
};
