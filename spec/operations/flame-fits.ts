import { Independence, NormFamily } from '../enums';
import { bytes, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';
import { checks, ending, overwritable, result } from './flame-systems';

/** It is negative if the rank is to be judged after scaling. */
const rcond = real;

export const flameFits: Family = {
  package: 'flame',
  operations: {
    leastSquares: {
      doc: 'The shortest x that makes |a x - b| least, and the squares of those norms if a is tall; for one matrix, only at full rank.',
      over: 'dtypes',
      takes: { rcond, checkFinite: flag, ...overwritable, b: input, ...result, ranks: optional(output) },
      gives: { ...ending, rank: integer, residuals: bytes },
    },
    pseudoinverse: {
      doc: 'out = a⁺',
      over: 'dtypes',
      takes: { rcond, a: input, ...result },
      gives: ending,
    },
    matrixRank: {
      doc: 'Singular values count if they exceed `rcond` times the largest, plus `tol`.',
      over: 'dtypes',
      takes: { rcond, tol: real, a: input, ranks: optional(output) },
      gives: { ...ending, rank: integer },
    },
    nullSpace: {
      doc: 'Row-major matrices of `found` orthonormal columns. One that is uneven would have `own`.',
      over: 'dtypes',
      takes: { rcond, a: input },
      gives: { ...ending, found: integer, own: integer, bases: bytes },
    },
  },
};

/** What `factorQr` has left. `spent` is the matrix, if that was overwritten. */
const keptQr = { rows: integer, cols: integer, records: input, spent: optional(input) };

export const flameQr: Family = {
  package: 'flame',
  operations: {
    factorQr: {
      doc: 'a P = q r. It gives a copy of each matrix whose rank only a fit can tell, and for a single one what is known of that.',
      over: 'dtypes',
      takes: {
        pivoting: flag,
        checkFinite: flag,
        ...overwritable,
        records: output,
        q: optional(output),
        r: output,
      },
      gives: { ...ending, independence: word(Independence), originals: bytes },
    },
    solveQr: {
      doc: 'The x that makes |A x - b| least. It settles what is known of the columns of a single A.',
      over: 'dtypes',
      takes: {
        ...keptQr,
        independence: word(Independence),
        originals: optional(input),
        ...checks,
        b: input,
        ...result,
      },
      gives: { ...ending, independence: word(Independence) },
    },
    showColumnOrder: {
      doc: 'P, or in a vector of integers the order of the columns.',
      over: 'dtypes',
      takes: { ...keptQr, out: output },
    },
  },
};

const order = { family: word(NormFamily), p: real };

/** `norm` belongs to both blis and flame. */
export const norms: Family = {
  package: 'core',
  operations: {
    arrayNorm: {
      doc: 'Over the last axes, which `out` lacks: of vectors or matrices, or with `fro` of any number.',
      over: 'dtypes',
      takes: { ...order, x: input, out: optional(output) },
      gives: { ...ending, value: real },
    },
  },
};

export const flameConditions: Family = {
  package: 'flame',
  operations: {
    conditionNumber: {
      doc: '|a| |a⁻¹|',
      over: 'dtypes',
      takes: { ...order, a: input, out: optional(output) },
      gives: { ...ending, value: real },
    },
  },
};
