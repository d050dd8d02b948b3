import { bytes, type Family, flag, input, integer, optional, output, real } from '../operation-model';
import { ending, result } from './flame-systems';

export const flameFunctions: Family = {
  package: 'flame',
  operations: {
    expm: { doc: 'The exponential.', over: 'dtypes', takes: { a: input, ...result }, gives: ending },
    principalBranch: {
      doc: 'The principal square root or logarithm. If a is real and one of those is not, they all come as bytes.',
      over: 'dtypes',
      takes: { isLogarithm: flag, a: input, out: output },
      gives: { ...ending, complexResults: bytes },
    },
    matrixPower: {
      doc: 'A whole power.',
      over: 'dtypes',
      takes: { exponent: integer, checkCondition: flag, a: input, ...result },
      gives: ending,
    },
    polar: {
      doc: 'a = u p, or p u.',
      over: 'dtypes',
      takes: { isLeft: flag, a: input, u: output, p: output },
      gives: ending,
    },
    solveSylvester: {
      doc: 'a out + out b = c. Without b, that is aᴴ.',
      over: 'dtypes',
      takes: { a: input, b: optional(input), c: input, ...result },
      gives: ending,
    },
  },
};

export const flameStructured: Family = {
  package: 'flame',
  operations: {
    solveToeplitz: {
      doc: 'out = A⁻¹ b, where A has the first column c and the first row r. It finds `outside-band` if those disagree.',
      over: 'dtypes',
      takes: { checkCondition: flag, c: input, r: optional(input), b: input, ...result },
      gives: ending,
    },
    kron: {
      doc: 'The Kronecker product, along all axes.',
      over: 'dtypes',
      takes: { a: input, b: input, out: output },
      gives: { overflows: flag },
    },
  },
};

export const flameStatistics: Family = {
  package: 'flame',
  operations: {
    covariance: {
      doc: 'Of the variables of m, followed by those of y.',
      over: 'dtypes',
      takes: { rowvar: flag, ddof: real, m: input, y: optional(input), ...result },
      gives: ending,
    },
  },
};
