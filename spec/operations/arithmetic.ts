import { Element, Operator } from '../enums';
import { complex, type Family, flag, input, optional, output, real, word } from '../operation-model';

export const arithmetic: Family = {
  package: 'core',
  operations: {
    elementwise: {
      doc: 'An operator on the first of x, y and z, computed in `type`. A number stands for an array that is left out.',
      takes: {
        operation: word(Operator),
        type: word(Element),
        isNew: flag,
        xNumber: complex,
        yNumber: complex,
        zNumber: complex,
        x: optional(input),
        y: optional(input),
        z: optional(input),
        out: output,
      },
      gives: { overflows: flag },
    },
    angle: {
      doc: 'The argument of each element.',
      over: 'reals',
      takes: { z: input, out: output },
    },
    allClose: {
      doc: 'Whether |x - y| <= atol + rtol |y| everywhere.',
      over: 'dtypes',
      takes: { rtol: real, atol: real, equalNan: flag, x: input, y: input },
      gives: { isClose: flag },
    },
  },
};
