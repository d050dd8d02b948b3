import { MathInput, MathResult } from '../enums';
import { complex, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';

export const libm: Family = {
  package: 'libm',
  operations: {
    mathOnNumbers: {
      doc: 'The function number `kernel` of as many of x, y and z as it has inputs.',
      over: 'reals',
      takes: { kernel: integer, x: real, y: real, z: real },
      gives: { first: real, second: real },
    },
    mathOnArrays: {
      doc: 'The same for each element. A number stands for an array that is left out. `stored` is about the last result.',
      over: 'reals',
      takes: {
        kernel: integer,
        meaningOfY: word(MathInput),
        stored: word(MathResult),
        hasOut: flag,
        xNumber: real,
        yNumber: real,
        zNumber: real,
        x: optional(input),
        y: optional(input),
        z: optional(input),
        first: output,
        second: optional(output),
      },
    },
    mathOnComplexNumbers: {
      doc: 'The complex form of the function number `kernel`, in double precision.',
      takes: { kernel: integer, x: complex, y: complex },
      gives: { value: complex },
    },
    mathOnComplexArrays: {
      doc: 'The same for each element. A number stands for an array that is left out.',
      takes: {
        kernel: integer,
        xNumber: complex,
        yNumber: complex,
        x: optional(input),
        y: optional(input),
        first: output,
      },
    },
  },
};
