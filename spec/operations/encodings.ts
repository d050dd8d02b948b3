import { type Family, flag, input, integer, output, updated } from '../operation-model';

/** Numbers that files and other libraries hold in forms that are no element type of ours. */
export const encodings: Family = {
  package: 'core',
  operations: {
    convertInt64: {
      doc:
        'Turns the 64-bit integers whose bits lie in a dense float64 vector into doubles. It stops at the ' +
        'first that no double equals, and gives how many it has converted.',
      takes: { isSigned: flag, values: updated },
      gives: { count: integer },
    },
    unpackBits: {
      doc:
        'Fills a dense vector of int8 or uint8 with fields of 1 or 4 bits, from field number `first` on. ' +
        'The lowest bits of a byte come first.',
      takes: { bits: integer, first: integer, packed: input, to: output },
    },
  },
};
