import { Kind, Precision, Rigor } from '../enums';
import { bytes, type Family, flag, input, integer, object, output, real, word } from '../operation-model';

export const fftwPlans: Family = {
  package: 'fftw',
  operations: {
    makePlan: {
      doc: '`axes` has a length, two strides in reals and a RealKind for `rank` dimensions, and then for each loop.',
      takes: {
        precision: word(Precision),
        rigor: word(Rigor),
        timeLimit: real,
        wisdomOnly: flag,
        kind: word(Kind),
        rank: integer,
        axes: input,
        plan: object,
      },
      gives: { lacksWisdom: flag, tableBytes: integer, description: bytes },
    },
    executePlan: {
      doc: 'The arrays are vectors, of bytes for 16-byte numbers. `output` may also have just the elements of the result.',
      takes: { input, output, plan: object },
    },
    exportWisdom: { doc: 'All wisdom, in UTF-8.', takes: {}, gives: { text: bytes } },
    importWisdom: { doc: 'Adds wisdom in UTF-8.', takes: { text: input } },
    forgetWisdom: { doc: 'Clears all wisdom.', takes: {} },
    wideFormats: {
      doc: 'The bits in the significands of long double, and of the widest type.',
      takes: {},
      gives: { longDouble: integer, widest: integer },
    },
  },
};
