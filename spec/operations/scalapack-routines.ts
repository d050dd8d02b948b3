import { Norm } from '../enums';
import { complex, type Family, flag, input, integer, output, real, updated, word } from '../operation-model';
import { matrices } from './scalapack-placement';

const over = 'dtypes';
const scaled = { alpha: complex, beta: complex };
const op = { transposes: flag, conjugates: flag };
const info = { info: integer };

/** The ranks have agreed on each call. Arrays that are no matrices are whole on every rank. */
export const scalapackRoutines: Family = {
  package: 'scalapack',
  operations: {
    distributedCopy: { doc: 'B := A, in any two layouts.', over, takes: matrices({ a: input, b: updated }) },
    distributedReplicate: {
      doc: 'All of A, column-major.',
      over,
      takes: { ...matrices({ a: input }), whole: output },
    },
    distributedNorm: {
      doc: 'A norm of A.',
      over,
      takes: { ...matrices({ a: input }), kind: word(Norm) },
      gives: { norm: real },
    },
    distributedAdd: {
      doc: 'C := alpha A + beta C',
      over,
      takes: { ...matrices({ a: input, c: updated }), ...scaled },
    },
    distributedMultiply: {
      doc: 'C := alpha A B + beta C',
      over,
      takes: { ...matrices({ a: input, b: input, c: updated }), ...scaled },
    },
    distributedRankK: {
      doc: 'The lower triangle of C := alpha A Aᵀ + beta C.',
      over,
      takes: { ...matrices({ a: input, c: updated }), ...scaled },
    },
    distributedTriangular: {
      doc: 'B := alpha A⁻¹ B, or alpha A B.',
      over,
      takes: { ...matrices({ a: input, b: updated }), solves: flag, lower: flag, unit: flag, alpha: complex },
    },
    distributedLu: {
      doc: 'P A = L U',
      over,
      takes: { ...matrices({ a: updated }), pivots: output },
      gives: info,
    },
    distributedSolveLu: {
      doc: 'B := op(A)⁻¹ B, from the factors of A.',
      over,
      takes: { ...matrices({ a: input, b: updated }), pivots: input, ...op },
    },
    distributedInvertLu: {
      doc: 'Turns the factors of A into its inverse.',
      over,
      takes: { ...matrices({ a: updated }), pivots: input },
      gives: info,
    },
    distributedCholesky: { doc: 'A = L Lᴴ', over, takes: matrices({ a: updated }), gives: info },
    distributedQr: { doc: 'A = Q R', over, takes: { ...matrices({ a: updated }), tau: output } },
    distributedReflect: {
      doc: 'C := op(Q) C, for the reflectors in A.',
      over,
      takes: { ...matrices({ a: input, c: updated }), tau: input, ...op },
    },
    distributedLeastSquares: {
      doc: 'Solves A X = B or Aᴴ X = B, by least squares or for the least norm.',
      over,
      takes: { ...matrices({ a: updated, b: updated }), adjoint: flag },
      gives: info,
    },
    distributedEigh: {
      doc: 'A = Z Λ Zᴴ, from the lower triangle. Z may be empty.',
      over,
      takes: { ...matrices({ a: input, z: updated }), values: output },
      gives: info,
    },
    distributedSvd: {
      doc: 'A = U S Vᴴ. Either kind of vectors may be empty.',
      over,
      takes: { ...matrices({ a: updated, u: updated, vt: updated }), values: output },
      gives: info,
    },
  },
};
