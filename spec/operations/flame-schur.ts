import { Region } from '../enums';
import { type Family, input, integer, optional, output, updated, word } from '../operation-model';
import { ending } from './flame-systems';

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
        sdims: optional(output),
      },
      gives: { ...ending, sdim: integer },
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
        sdims: optional(output),
      },
      gives: { ...ending, sdim: integer },
    },
    hessenberg: {
      doc: 'a = q h qᴴ',
      over: 'dtypes',
      takes: { a: input, h: output, q: output },
      gives: ending,
    },
  },
};
