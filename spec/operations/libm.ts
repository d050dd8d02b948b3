import { MathInput, MathResult } from '../enums';
import { type Family, input, integer, optional, output, real, word } from '../operation-model';

export const libm: Family = {
  package: 'libm',
  operations: {
    mathOnNumbers: {
      doc: 'The function number `kernel` of x, or of x and y.',
      over: 'reals',
      takes: { kernel: integer, x: real, y: real },
      gives: { first: real, second: real },
    },
    mathOnArrays: {
      doc: 'The same for each element. A number stands for an array that is left out. `stored` is about the last result.',
      over: 'reals',
      takes: {
        kernel: integer,
        meaningOfY: word(MathInput),
        stored: word(MathResult),
        xNumber: real,
        yNumber: real,
        x: optional(input),
        y: optional(input),
        first: output,
        second: optional(output),
      },
    },
  },
};
