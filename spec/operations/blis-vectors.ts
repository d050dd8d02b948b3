import { complex, type Family, flag, input, output } from '../operation-model';

export const blisVectors: Family = {
  package: 'blis',
  operations: {
    scale: { doc: 'out = alpha x', over: 'dtypes', takes: { alpha: complex, x: input, out: output } },
    axpy: {
      doc: 'out = alpha x + y',
      over: 'dtypes',
      takes: { alpha: complex, x: input, y: input, out: output },
    },
    permutedCopy: {
      doc: 'Copies a view whose axes have been permuted, or its conjugate.',
      over: 'dtypes',
      takes: { conjugate: flag, a: input, out: output },
    },
    dot: {
      doc: 'xᵀ y, or xᴴ y.',
      over: 'dtypes',
      takes: { conjugate: flag, x: input, y: input },
      gives: { sum: complex },
    },
  },
};
