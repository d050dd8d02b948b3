import { type Family, input, output } from '../operation-model';

/** In core, since arrays have `matmul` as a method. */
export const matrixProducts: Family = {
  package: 'core',
  operations: {
    matmul: {
      doc: 'out = a b. A vector is a row on the left and a column on the right, and stacks broadcast.',
      over: 'dtypes',
      takes: { a: input, b: input, out: output },
    },
    symmetricProduct: { doc: 'out = aᵀ a', over: 'dtypes', takes: { a: input, out: output } },
  },
};

export const blisProducts: Family = {
  package: 'blis',
  operations: {
    matvec: {
      doc: 'out = a x, for stacks of matrices and of vectors that broadcast.',
      over: 'dtypes',
      takes: { a: input, x: input, out: output },
    },
    outer: { doc: 'out = x yᵀ', over: 'dtypes', takes: { x: input, y: input, out: output } },
    gram: { doc: 'out = aᴴ a', over: 'dtypes', takes: { a: input, out: output } },
  },
};
