import { ReadPart, SelectionKind } from '../enums';
import { bytes, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';
import { ending, verdict } from './flame-systems';

export const flameSpectra: Family = {
  package: 'flame',
  operations: {
    eigh: {
      doc: 'Of a, or of a definite pencil. It takes the values in (low, high], or `count` from `first` on. Vectors of an unknown number come as bytes.',
      over: 'dtypes',
      takes: {
        part: word(ReadPart),
        checkCondition: flag,
        wantsVectors: flag,
        kind: word(SelectionKind),
        low: real,
        high: real,
        first: integer,
        count: integer,
        a: input,
        b: optional(input),
        values: output,
        vectors: optional(output),
      },
      gives: { ...verdict, isOfB: flag, found: integer, vectors: bytes },
    },
    eig: {
      doc: 'Of a, or of a pencil. The results are complex, and the vectors have length 1.',
      over: 'dtypes',
      takes: {
        a: input,
        b: optional(input),
        values: output,
        left: optional(output),
        right: optional(output),
      },
      gives: ending,
    },
    svd: {
      doc: 'a = u diag(s) vt. It takes both kinds of vector or neither.',
      over: 'dtypes',
      takes: { isFull: flag, a: input, s: output, u: optional(output), vt: optional(output) },
      gives: ending,
    },
  },
};
