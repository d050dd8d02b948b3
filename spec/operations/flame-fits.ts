import { Finding, Independence, NormFamily } from '../enums';
import { bytes, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';
import { checks, overwritable, result } from './flame-systems';

const finding = word(Finding);

/** It is negative if the rank is to be judged after scaling. */
const rcond = real;

export const flameFits: Family = {
  package: 'flame',
  operations: {
    leastSquares: {
      doc: 'The shortest x that makes |a x - b| least, and the squares of those norms if a is tall and of full rank.',
      over: 'dtypes',
      takes: { rcond, checkFinite: flag, ...overwritable, b: input, out: output },
      gives: { finding, rank: integer, residuals: bytes },
    },
    pseudoinverse: {
      doc: 'out = a⁺',
      over: 'dtypes',
      takes: { rcond, a: input, ...result },
      gives: { finding },
    },
    matrixRank: {
      doc: 'Singular values count if they exceed `rcond` times the largest, plus `tol`.',
      over: 'dtypes',
      takes: { rcond, tol: real, a: input },
      gives: { finding, rank: integer },
    },
    nullSpace: {
      doc: 'A row-major matrix of orthonormal columns.',
      over: 'dtypes',
      takes: { rcond, a: input },
      gives: { finding, rank: integer, basis: bytes },
    },
  },
};

/** What `factorQr` has left. `spent` is the matrix, if that was overwritten. */
const keptQr = { rows: integer, cols: integer, record: input, spent: optional(input) };

export const flameQr: Family = {
  package: 'flame',
  operations: {
    factorQr: {
      doc: 'a P = q r. It gives a column-major copy of a if only a fit can tell its rank.',
      over: 'dtypes',
      takes: {
        pivoting: flag,
        checkFinite: flag,
        ...overwritable,
        record: output,
        q: optional(output),
        r: output,
      },
      gives: { finding, independence: word(Independence), original: bytes },
    },
    solveQr: {
      doc: 'The x that makes |A x - b| least. It settles what is known of the columns of A.',
      over: 'dtypes',
      takes: {
        ...keptQr,
        independence: word(Independence),
        original: optional(input),
        ...checks,
        b: input,
        out: output,
      },
      gives: { finding, independence: word(Independence) },
    },
    showColumnOrder: {
      doc: 'P, or in a vector of integers the order of the columns.',
      over: 'dtypes',
      takes: { ...keptQr, out: output },
    },
  },
};

const order = { family: word(NormFamily), p: real };

export const flameNorms: Family = {
  package: 'flame',
  operations: {
    arrayNorm: {
      doc: 'Of a vector or a matrix; or with `fro`, of any array.',
      over: 'dtypes',
      takes: { ...order, x: input },
      gives: { finding, value: real },
    },
    conditionNumber: {
      doc: '|a| |a⁻¹|',
      over: 'dtypes',
      takes: { ...order, a: input },
      gives: { finding, value: real },
    },
  },
};
