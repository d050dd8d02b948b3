import { ShownFactor } from '../enums';
import { bytes, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';
import { checks, determinants, ending, overwritable, reading, result, verdict } from './flame-systems';

/**
 * What `factorize` has left. `records` has a row for each matrix. `spent` is the matrix, if that was
 * overwritten, and `extras` is the bytes that it gave, as integers.
 */
const kept = {
  ...reading,
  rows: integer,
  cols: integer,
  records: input,
  spent: optional(input),
  extras: optional(input),
};

export const flameFactors: Family = {
  package: 'flame',
  operations: {
    factorize: {
      doc: 'Factors and judges each matrix for later calls. Only a definite one can fail by being singular.',
      over: 'dtypes',
      takes: { ...reading, ...checks, ...overwritable, records: output },
      gives: { ...verdict, extras: bytes },
    },
    solveFactored: {
      doc: 'out = op(A)⁻¹ b, or op(L)⁻¹ b for the L of a Cholesky factorization.',
      over: 'dtypes',
      takes: {
        ...kept,
        withTriangle: flag,
        transposes: flag,
        conjugates: flag,
        ...checks,
        b: input,
        ...result,
      },
      gives: verdict,
    },
    invertFactored: {
      doc: 'out = A⁻¹',
      over: 'dtypes',
      takes: { ...kept, ...checks, ...result },
      gives: verdict,
    },
    determinantOfFactors: {
      doc: 'As `determinant`.',
      over: 'dtypes',
      takes: { ...kept, ...determinants.takes },
      gives: determinants.gives,
    },
    conditionOfFactors: {
      doc: 'The least reciprocal condition number, in the units of A.',
      over: 'dtypes',
      takes: kept,
      gives: { reciprocal: real },
    },
    showFactor: {
      doc: 'Copies a factor out. It can overflow where those of the scaled matrix do not.',
      over: 'dtypes',
      takes: { ...kept, which: word(ShownFactor), out: output },
      gives: ending,
    },
  },
};
