import { Finding, ReadPart, Structure } from '../enums';
import {
  complex,
  type Family,
  flag,
  input,
  integer,
  optional,
  output,
  real,
  updated,
  word,
} from '../operation-model';

/** The native `flame::Verdict`. */
export const verdict = {
  finding: word(Finding),
  matrix: integer,
  row: integer,
  column: integer,
  oppositeRow: integer,
  oppositeColumn: integer,
  condition: real,
};

/** How the problems of a stack have ended: what is wrong with the first that failed, and which that is. */
export const ending = { finding: verdict.finding, matrix: verdict.matrix };

export const checks = { checkFinite: flag, checkCondition: flag };

/** `spent` is `a` once more, if the body may work in its memory. */
export const overwritable = { a: input, spent: optional(updated) };

/** With `keepsOut`, a failure leaves `out` as it was. */
export const result = { keepsOut: flag, out: output };

/** A determinant goes to the arrays if there are any, and otherwise is given back. */
export const determinants = {
  takes: { isLogarithmic: flag, checkFinite: flag, values: optional(output), logs: optional(output) },
  gives: { ...verdict, value: complex, log: real },
};

export const reading = { structure: word(Structure), part: word(ReadPart) };

export const flameSystems: Family = {
  package: 'flame',
  operations: {
    solveSystem: {
      doc: 'out = a⁻¹ b. A band has `width` diagonals on each side. With `checkZeros`, all outside it or a triangle must be 0.',
      over: 'dtypes',
      takes: {
        ...reading,
        width: integer,
        checkZeros: flag,
        ...checks,
        ...overwritable,
        b: input,
        ...result,
      },
      gives: verdict,
    },
    solveBanded: {
      doc: 'The same for a band that is given by its diagonals.',
      over: 'dtypes',
      takes: { below: integer, ...checks, ab: input, b: input, ...result },
      gives: verdict,
    },
    invert: {
      doc: 'out = a⁻¹',
      over: 'dtypes',
      takes: { ...reading, ...checks, ...overwritable, ...result },
      gives: verdict,
    },
    determinant: {
      doc: 'The determinant of each matrix, or its sign and the logarithm of its modulus.',
      over: 'dtypes',
      takes: { ...overwritable, ...determinants.takes },
      gives: determinants.gives,
    },
  },
};

export const blisTriangles: Family = {
  package: 'blis',
  operations: {
    solveTriangular: {
      doc: 'out = op(a)⁻¹ b. If the whole is read, one triangle must be all zeros.',
      over: 'dtypes',
      takes: {
        part: reading.part,
        unitDiagonal: flag,
        transposes: flag,
        conjugates: flag,
        ...checks,
        a: input,
        b: input,
        ...result,
      },
      gives: verdict,
    },
  },
};
