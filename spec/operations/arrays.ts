import { type Family, flag, input, integer, output, real } from '../operation-model';

export const arrays: Family = {
  package: 'core',
  operations: {
    copyArray: {
      doc: 'Broadcasts and converts, or throws if a value does not fit. The two arrays may overlap.',
      takes: { from: input, to: output },
    },
    copyTriangle: {
      doc: 'Copies matrices into dense ones, with zeros above diagonal `k`, or below it if `isUpper`.',
      takes: { isUpper: flag, k: integer, from: input, to: output },
    },
    fillRamp: {
      doc: 'Writes `start + i * step` to element i of a vector of doubles.',
      takes: { start: real, step: real, to: output },
    },
    prepareMemory: {
      doc: 'Asks for huge pages for a large new array, or faults in the pages of a smaller one.',
      takes: { to: output },
    },
  },
};
