import { type Family, flag, input, integer, output, real, updated } from '../operation-model';
import { matrices } from './scalapack-placement';

const over = 'dtypes';
const a = matrices({ a: input });
const position = { isFound: flag, row: integer, col: integer };

/** What the plain names judge their matrices with. Every rank gets the same answer. */
export const scalapackAccuracy: Family = {
  package: 'scalapack',
  operations: {
    distributedIsFinite: {
      doc: 'Whether A has no NaN or infinity.',
      over,
      takes: a,
      gives: { isFinite: flag },
    },
    distributedFirstZero: {
      doc: 'The first 0 on the diagonal, counted from 1, or 0.',
      over,
      takes: a,
      gives: { info: integer },
    },
    distributedAboveDiagonal: {
      doc: 'An element above the diagonal that is not 0.',
      over,
      takes: a,
      gives: position,
    },
    distributedAsymmetry: {
      doc: 'An element that differs from the conjugate of its mirror image.',
      over,
      takes: { ...a, diagonalAlone: flag },
      gives: position,
    },
    distributedNormIfBalanced: {
      doc: 'The 1-norm of A, or 0 if A needs scaling or is not finite.',
      over,
      takes: a,
      gives: { norm: real },
    },
    distributedCheckedCholesky: {
      doc: 'A = L Lᴴ, with the reciprocal condition number.',
      over,
      takes: matrices({ a: updated }),
      gives: { info: integer, rcond: real },
    },
    distributedTriangularCondition: {
      doc: 'The reciprocal condition number of the solution X of a triangular system.',
      over,
      takes: { ...matrices({ a: input, x: input }), lower: flag },
      gives: { rcond: real },
    },
    distributedScaledLu: {
      doc: 'Factors a copy of the original in good units. `exponents` gets those of the rows, then the columns.',
      over,
      takes: {
        ...matrices({ factors: updated, original: input }),
        ...{ pivots: output, exponents: updated },
        ...{ norm: real, wantsCondition: flag, showsProgress: flag },
      },
      gives: { rcond: real, isScaled: flag },
    },
    distributedSolveScaledLu: {
      doc: 'B := A⁻¹ B, from those factors.',
      over,
      takes: {
        ...matrices({ factors: input, original: input, b: updated }),
        pivots: input,
        exponents: input,
      },
    },
    distributedFit: {
      doc: 'Least squares. It gives the least singular value of the scaled A, in multiples of the cutoff.',
      over,
      takes: matrices({ a: updated, b: updated }),
      gives: { least: real },
    },
  },
};
