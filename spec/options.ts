/** The enumerated arguments, in each of their spellings. */

export interface Option {
  /** The type's name in TypeScript and C++. */
  readonly name: string;
  readonly cblasType: string;
  readonly doc: string;
  /** The CBLAS number of the first value. The others follow it. */
  readonly first: number;
  readonly values: readonly (readonly [word: string, letter: string, cblas: string])[];
}

export const options = {
  layout: {
    name: 'Layout',
    cblasType: 'CBLAS_LAYOUT',
    doc: 'Whether a matrix is stored row by row or column by column.',
    first: 101,
    values: [
      ['row-major', 'R', 'CblasRowMajor'],
      ['column-major', 'C', 'CblasColMajor'],
    ],
  },
  transpose: {
    name: 'Transpose',
    cblasType: 'CBLAS_TRANSPOSE',
    doc: 'Whether a matrix is used as stored, transposed, or transposed and conjugated.',
    first: 111,
    values: [
      ['no-transpose', 'N', 'CblasNoTrans'],
      ['transpose', 'T', 'CblasTrans'],
      ['conjugate-transpose', 'C', 'CblasConjTrans'],
    ],
  },
} as const satisfies Record<string, Option>;
