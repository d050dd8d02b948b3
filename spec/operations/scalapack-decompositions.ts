import { type Family, flag, input, output, updated } from '../operation-model';
import { matrices, triangle, verdict } from './scalapack-placement';

const over = 'dtypes';

/** The plain names for products, fits and spectra. `factors` start as a copy of A. */
export const scalapackDecompositions: Family = {
  package: 'scalapack',
  operations: {
    distributedGram: {
      doc: "C := Aᴴ A. For real numbers, `half` is room in C's layout for one triangle.",
      over,
      takes: matrices({ a: input, half: updated, c: updated }),
    },
    distributedTimesTriangle: {
      doc: 'X := A X',
      over,
      takes: { ...matrices({ a: input, x: updated }), ...triangle },
      gives: verdict,
    },
    distributedThinQr: {
      doc: 'A = Q R',
      over,
      takes: matrices({ factors: updated, q: updated, r: updated }),
      gives: verdict,
    },
    distributedFit: {
      doc: 'Least squares. `both` is room for B and for X. In place, `factors` are A itself.',
      over,
      takes: {
        ...matrices({ a: input, factors: updated, b: input, both: updated, x: updated }),
        ...{ isInPlace: flag, checks: flag },
      },
      gives: verdict,
    },
    distributedCheckedEigh: {
      doc: 'A = Z Λ Zᴴ. Z may be empty.',
      over,
      takes: { ...matrices({ a: input, z: updated }), values: output, ...triangle },
      gives: verdict,
    },
    distributedCheckedSvd: {
      doc: 'A = U S Vᴴ. Both kinds of vectors may be empty.',
      over,
      takes: { ...matrices({ factors: updated, u: updated, vt: updated }), values: output },
      gives: verdict,
    },
  },
};
