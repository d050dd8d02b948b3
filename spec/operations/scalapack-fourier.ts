import { SlabNorm } from '../enums';
import { type Family, flag, input, integer, optional, output, updated, word } from '../operation-model';
import { matrices, verdict } from './scalapack-placement';

export const scalapackFourier: Family = {
  package: 'scalapack',
  operations: {
    distributedFourier: {
      doc: 'A transform. `slab` and `columns` hold the spectrum, cut along its first axis and its second. An inverse to real numbers writes `reals`.',
      over: 'reals',
      takes: {
        ...matrices({ slab: updated, columns: updated }),
        x: input,
        reals: optional(output),
        ...{ lastLength: integer, isReal: flag, isInverse: flag, transposed: flag, norm: word(SlabNorm) },
      },
      gives: verdict,
    },
  },
};
