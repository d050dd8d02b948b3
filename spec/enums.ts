/**
 * The enums that both C++ and TypeScript know. C++ gets `generated/enums/<name>.hpp`. The package gets,
 * in `generated/enums.ts`, a union of the words, their list, and a function from a word to its number.
 */

export interface Enum {
  readonly name: string;
  /** Within `aocl`; empty for that itself. */
  readonly namespace: string;
  readonly package: string;
  readonly doc: string;
  /** The words of TypeScript, numbered from 0, each with its meaning or ''. C++ has them in snake case. */
  readonly words: Readonly<Record<string, string>>;
}

/** For words that need no explaining. */
const plain = (...words: string[]): Enum['words'] => Object.fromEntries(words.map((word) => [word, '']));

const floats = ['float32', 'float64', 'complex64', 'complex128'];

export const DType: Enum = {
  name: 'DType',
  namespace: '',
  package: 'core',
  doc: 'The types that algorithms compute in.',
  words: plain(...floats),
};

export const Element: Enum = {
  name: 'Element',
  namespace: 'array',
  package: 'core',
  doc: 'The types that an array may hold. The first four are those of `DType`.',
  words: plain(...floats, 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32'),
};

// BLAS

// LAPACK: systems

// LAPACK: spectra

// Transforms

// Math functions

// Random numbers

// Distributed matrices
