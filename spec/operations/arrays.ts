import { type Family, input, output } from '../operation-model';

export const arrays: Family = {
  package: 'core',
  operations: {
    copyArray: {
      doc: 'Broadcasts and converts, or throws if a value does not fit. The two arrays may overlap.',
      takes: { from: input, to: output },
    },
    prepareMemory: {
      doc: 'Asks for huge pages for a large new array that JavaScript is about to fill.',
      takes: { to: output },
    },
  },
};
