import { Region, SpectralOutcome } from '../enums';
import { bytes, type Family, input, integer, optional, output, updated, word } from '../operation-model';

const outcome = word(SpectralOutcome);

export const flameSchur: Family = {
  package: 'flame',
  operations: {
    schur: {
      doc: 'a = z s zᴴ, or a = q s zᴴ and b = q p zᴴ. The eigenvalues in a region go first.',
      over: 'dtypes',
      takes: {
        region: word(Region),
        a: input,
        b: optional(input),
        s: output,
        p: optional(output),
        q: optional(output),
        z: output,
        alpha: output,
        beta: optional(output),
      },
      gives: { outcome, sdim: integer },
    },
    reorderSchur: {
      doc: 'Moves to the front of such a form the eigenvalues whose element of `chosen` is not 0.',
      over: 'dtypes',
      takes: {
        chosen: input,
        s: updated,
        p: optional(updated),
        q: optional(updated),
        z: updated,
        alpha: output,
        beta: optional(output),
      },
      gives: { outcome, sdim: integer },
    },
    hessenberg: {
      doc: 'a = q h qᴴ',
      over: 'dtypes',
      takes: { a: input, h: output, q: output },
      gives: { outcome },
    },
    expm: {
      doc: 'The exponential. A failure leaves `out` as it was.',
      over: 'dtypes',
      takes: { a: input, out: output },
      gives: { outcome },
    },
    sqrtm: {
      doc: 'The principal square root. If a is real and that is not, it comes as bytes.',
      over: 'dtypes',
      takes: { a: input, out: output },
      gives: { outcome, complexRoot: bytes },
    },
    solveSylvester: {
      doc: 'a out + out b = c. A failure leaves `out` as it was.',
      over: 'dtypes',
      takes: { a: input, b: input, c: input, out: output },
      gives: { outcome },
    },
  },
};
