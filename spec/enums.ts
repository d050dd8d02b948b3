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

export const MathInput: Enum = {
  name: 'MathInput',
  namespace: 'libm',
  package: 'libm',
  doc: 'What the second input of a function is.',
  words: {
    real: 'A number in the precision of the call.',
    exponent: 'A whole number.',
    direction: 'A number that is only compared with the first input, and is not rounded.',
  },
};

export const MathResult: Enum = {
  name: 'MathResult',
  namespace: 'libm',
  package: 'libm',
  doc: 'How an array holds the results of a function.',
  words: {
    real: 'In the precision of the call.',
    int32: '',
    whole: 'As doubles that 64-bit integers could hold.',
    int64: '',
    boolean: 'As bytes of 0 or 1.',
  },
};

// Random numbers

// Distributed matrices
