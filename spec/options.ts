/** The enumerated arguments, in each of their spellings. */

export interface Option {
  /** The type's name in TypeScript and C++. */
  readonly name: string;
  /** Those of LAPACK have none, and no numbers that users see. */
  readonly cblasType?: string;
  readonly doc: string;
  /** The CBLAS number of the first value. The others follow it. */
  readonly first: number;
  /** A value may have several letters. */
  readonly values: readonly (readonly [word: string, letters: string, cblas?: string])[];
  /** Whether C and Fortran mean the last value by any letter that the others lack. */
  readonly lastByDefault?: true;
}

const transposes = [
  ['no-transpose', 'N', 'CblasNoTrans'],
  ['transpose', 'T', 'CblasTrans'],
  ['conjugate-transpose', 'C', 'CblasConjTrans'],
] as const;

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
    values: transposes,
  },
  copyTranspose: {
    name: 'CopyTranspose',
    cblasType: 'CBLAS_TRANSPOSE',
    doc: 'A `Transpose`, or the conjugate alone.',
    first: 111,
    values: [...transposes, ['conjugate', 'R', 'CblasConjNoTrans']],
  },
  uplo: {
    name: 'Uplo',
    cblasType: 'CBLAS_UPLO',
    doc: 'Which triangle of a matrix is stored.',
    first: 121,
    values: [
      ['upper', 'U', 'CblasUpper'],
      ['lower', 'L', 'CblasLower'],
    ],
  },
  diag: {
    name: 'Diag',
    cblasType: 'CBLAS_DIAG',
    doc: "Whether a triangular matrix's diagonal is stored, or taken as ones.",
    first: 131,
    values: [
      ['non-unit', 'N', 'CblasNonUnit'],
      ['unit', 'U', 'CblasUnit'],
    ],
  },
  side: {
    name: 'Side',
    cblasType: 'CBLAS_SIDE',
    doc: 'On which side of a product the symmetric or triangular matrix stands.',
    first: 141,
    values: [
      ['left', 'L', 'CblasLeft'],
      ['right', 'R', 'CblasRight'],
    ],
  },
} as const satisfies Record<string, Option>;
