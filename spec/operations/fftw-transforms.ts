import { Kind, RealKind, Scaling } from '../enums';
import { type Family, flag, input, integer, output, real, word } from '../operation-model';

/** `axes` has bit i set for axis i. The shape of `out` gives the lengths, to which `x` is cut or padded. */
export const fftwTransforms: Family = {
  package: 'fftw',
  operations: {
    fourierTransform: {
      doc: 'Between real and complex, axis `halved` has half a spectrum, which `conjugates` applies to.',
      over: 'reals',
      takes: {
        kind: word(Kind),
        axes: integer,
        scaling: word(Scaling),
        halved: integer,
        realLength: integer,
        conjugates: flag,
        x: input,
        out: output,
      },
    },
    trigonometricTransform: {
      doc: 'A cosine or sine transform, of each part if the arrays are complex.',
      over: 'reals',
      takes: {
        kind: word(RealKind),
        axes: integer,
        scaling: word(Scaling),
        orthogonalizes: flag,
        x: input,
        out: output,
      },
    },
    shiftSpectrum: {
      doc: 'Moves the frequency 0 to the middle, or back.',
      takes: { axes: integer, isInverse: flag, x: input, out: output },
    },
    frequencies: {
      doc: 'Those of the terms of a spectrum, or of half of one, for n samples.',
      takes: { n: integer, spacing: real, isHalf: flag, out: output },
    },
    convolve: {
      doc: '`out` gets the middle of the whole convolution along the axes. Unless it is new, a failure leaves it as it was.',
      over: 'dtypes',
      takes: { axes: integer, isNew: flag, a: input, b: input, out: output },
    },
  },
};
