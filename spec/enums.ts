/**
 * The enums that both C++ and TypeScript know. C++ gets `generated/enums/<name>.hpp`. The package gets,
 * in `generated/enums.ts`, a union of the words, their list, and a function from a word to its number.
 */
import { rngRoutines } from './routines/rng';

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
  words: plain(...floats, 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'boolean', 'float16'),
};

// Arithmetic

export const Operator: Enum = {
  name: 'Operator',
  namespace: 'array',
  package: 'core',
  doc: 'What is done to arrays element by element. `where` is the last.',
  words: plain(
    ...['add', 'sub', 'mul', 'div', 'neg', 'abs', 'square', 'conj', 'minimum', 'maximum', 'clip'],
    ...['gt', 'ge', 'lt', 'le', 'eq', 'ne', 'where'],
  ),
};

export const Reduction: Enum = {
  name: 'Reduction',
  namespace: 'array',
  package: 'core',
  doc: 'What a reduction gives. From `var` on, that is never complex.',
  words: plain('sum', 'prod', 'mean', 'min', 'max', 'var', 'std', 'argmin', 'argmax', 'any', 'all'),
};

// BLAS

// LAPACK: systems

export const Finding: Enum = {
  name: 'Finding',
  namespace: 'flame',
  package: 'core',
  doc: 'What the checks of a plain name have found.',
  words: {
    sound: '',
    'not-finite': 'An element of the input.',
    'not-symmetric': 'An element differs from its mirror image.',
    breakdown: 'A column has no pivot.',
    'ill-conditioned': 'Singular, or not definite, to working precision.',
    'wants-scaling': 'A is still where its factors should be, and waits for `factor_scaled`.',
    overflow: 'Of a result.',
    underflow: 'Of a determinant that is not 0.',
    inaccurate: 'The matrix has passed, but a solution may have no correct digit.',
    'outside-band': 'An element that was assumed to be 0 is not.',
    'no-convergence': '',
    singular: 'A function of a matrix has no value, or an equation no single solution.',
    complex: 'The matrix is real, and the result is not.',
    'too-close': 'Two eigenvalues could not be exchanged.',
    uneven: 'The results for two matrices of a stack differ in size.',
  },
};

export const Structure: Enum = {
  name: 'Structure',
  namespace: 'flame',
  package: 'flame',
  doc: 'How a matrix is factored. The symmetric kinds and the triangle are given by the lower triangle.',
  words: plain('general', 'positive-definite', 'symmetric', 'hermitian', 'triangular', 'band'),
};

export const ReadPart: Enum = {
  name: 'ReadPart',
  namespace: 'flame',
  package: 'core',
  doc: 'Which elements of a symmetric or triangular matrix are read.',
  words: plain('whole', 'lower', 'upper'),
};

export const ShownFactor: Enum = {
  name: 'ShownFactor',
  namespace: 'flame',
  package: 'flame',
  doc: 'The matrices that a factorization can show, and the order of its rows.',
  words: plain('l', 'u', 'd', 'p', 'perm'),
};

export const Independence: Enum = {
  name: 'Independence',
  namespace: 'flame',
  package: 'flame',
  doc: 'What is known of the columns of a matrix that has a QR factorization.',
  words: {
    clear: 'They are independent, and R is accurate enough to solve with.',
    likely: 'Only a fit of A itself can tell. R alone suggests that they are independent.',
    unlikely: 'The same, but R suggests that they are not.',
    dependent: '',
    'needs-fit': 'They are independent, but only a fit of A itself gives accurate solutions.',
  },
};

export const NormFamily: Enum = {
  name: 'NormFamily',
  namespace: 'flame',
  package: 'core',
  doc: 'The kinds of norm.',
  words: {
    fro: 'The root of the sum of all squared moduli.',
    nuc: 'The sum of the singular values.',
    p: 'A number says which.',
  },
};

// LAPACK: spectra

export const SelectionKind: Enum = {
  name: 'SelectionKind',
  namespace: 'flame',
  package: 'flame',
  doc: 'How the eigenvalues that are wanted are named.',
  words: plain('all', 'by-value', 'by-index'),
};

export const Region: Enum = {
  name: 'Region',
  namespace: 'flame',
  package: 'flame',
  doc: 'A part of the complex plane.',
  words: {
    none: '',
    lhp: 'The left half.',
    rhp: 'The right half, without infinity.',
    iuc: 'Inside the unit circle, or on it.',
    ouc: 'Outside it.',
  },
};

// Transforms

export const Kind: Enum = {
  name: 'Kind',
  namespace: 'fftw',
  package: 'fftw',
  doc: 'What a transform takes and gives. The first two are complex, and forward has a negative exponent.',
  words: plain('forward', 'backward', 'real-to-complex', 'complex-to-real', 'real-to-real'),
};

/** In the order of FFTW's `fftw_r2r_kind`. */
export const RealKind: Enum = {
  name: 'RealKind',
  namespace: 'fftw',
  package: 'fftw',
  doc: "FFTW's names. 'redft00', '10', '01' and '11' are the DCTs of types I to IV, and 'rodft' the DSTs.",
  words: plain(
    ...['r2hc', 'hc2r', 'dht'],
    ...['redft00', 'redft01', 'redft10', 'redft11'],
    ...['rodft00', 'rodft01', 'rodft10', 'rodft11'],
  ),
};

export const Rigor: Enum = {
  name: 'Rigor',
  namespace: 'fftw',
  package: 'fftw',
  doc: 'How hard the planner tries.',
  words: plain('estimate', 'measure', 'patient', 'exhaustive'),
};

export const Precision: Enum = {
  name: 'Precision',
  namespace: 'fftw',
  package: 'fftw',
  doc: 'That in which a plan computes.',
  words: plain('single', 'double', 'long-double', 'quad'),
};

export const Scaling: Enum = {
  name: 'Scaling',
  namespace: 'fftw',
  package: 'fftw',
  doc: 'By what a transform is divided.',
  words: { none: '', orthogonal: 'The root of the number of points.', whole: 'The number of points.' },
};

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

export const EngineId: Enum = {
  name: 'EngineId',
  namespace: 'rng',
  package: 'rng',
  doc: "The base generators. States hold these numbers, and those from 1 to 6 are AMD's `genid`.",
  words: plain(
    'user',
    'nag',
    'wichmann-hill',
    'mt19937',
    'mrg32k3a',
    'blum-blum-shub',
    'sfmt19937',
    'philox',
  ),
};

export const LawId: Enum = {
  name: 'LawId',
  namespace: 'rng',
  package: 'rng',
  doc: "The distributions and tables: AMD's, and then those to which NumPy gives other parameters.",
  words: plain(
    ...rngRoutines.map(({ name }) => name),
    'normal',
    'lognormal-of-sigma',
    'integers',
    'geometric-from-one',
    'hypergeometric-of-good-and-bad',
    'negative-binomial-of-failures',
    'multivariate-normal',
    'multivariate-t',
    'weighted-choice',
    'dirichlet',
    'zipf',
  ),
};

export const RngElement: Enum = {
  name: 'Element',
  namespace: 'rng',
  package: 'rng',
  doc: 'The types that variates can be stored as.',
  words: plain(
    'float64',
    'float32',
    'int8',
    'uint8',
    'int16',
    'uint16',
    'int32',
    'uint32',
    'int64',
    'uint64',
  ),
};

export const DrawSource: Enum = {
  name: 'DrawSource',
  namespace: 'rng',
  package: 'rng',
  doc: 'Where an operation takes its draws from.',
  words: {
    state: 'The state of a built-in generator, which moves on.',
    uniforms: "The uniforms of a user's generator, one for each draw.",
    none: "The operation only checks its arguments and counts the draws, before a user's generator runs.",
  },
};

export const Instruction: Enum = {
  name: 'Instruction',
  namespace: 'secrng',
  package: 'secrng',
  doc: "The processor's generators.",
  words: plain('rdrand', 'rdseed'),
};

export const Outcome: Enum = {
  name: 'Outcome',
  namespace: 'secrng',
  package: 'secrng',
  doc: 'How a request for hardware randomness ended.',
  words: {
    success: '',
    unsupported: 'The processor lacks the instruction.',
    exhausted: 'A draw failed in every attempt.',
    repeated: 'Two draws in a row were equal.',
    biased: 'Draw after draw was one of the few that an integer cannot use.',
  },
};

// Distributed matrices

export const Norm: Enum = {
  name: 'Norm',
  namespace: 'scalapack',
  package: 'scalapack',
  doc: 'The norms of a distributed matrix.',
  words: plain('max', 'one', 'infinity', 'frobenius'),
};

export const DistributedAssumption: Enum = {
  name: 'Assumption',
  namespace: 'scalapack',
  package: 'scalapack',
  doc: 'What the caller says of the matrix of a system.',
  words: plain('general', 'positive-definite', 'lower-triangular', 'upper-triangular'),
};

export const DistributedFinding: Enum = {
  name: 'Finding',
  namespace: 'scalapack',
  package: 'scalapack',
  doc: 'Why a plain name has no answer. All ranks find the same.',
  words: {
    none: '',
    'a-not-finite': '',
    'b-not-finite': '',
    overflow: '',
    'values-overflow': 'Eigenvalues or singular values do.',
    'no-memory': 'The rank that `row` names ran out of it.',
    'not-symmetric': 'At `row` and `col`.',
    'not-triangular': 'At `row` and `col` under the diagonal, and at the other two above it.',
    'not-lower': 'At `row` and `col`.',
    'not-upper': 'At `row` and `col`.',
    'zero-pivot': 'In the column `col`.',
    singular: 'To working precision, by `rcond`.',
    'singular-in-place': 'The same, where no copy was left to try other pivots on.',
    'singular-triangle': '',
    indefinite: 'From `row` on.',
    semidefinite: 'To working precision, by `rcond`.',
    dependent: 'The columns of a tall matrix, or the rows of a wide one.',
    'nearly-dependent': '',
    'not-converged': '',
  },
};

export const SlabNorm: Enum = {
  name: 'SlabNorm',
  namespace: 'scalapack',
  package: 'scalapack',
  doc: 'Which direction of a transform is divided by the number of points.',
  words: plain('backward', 'ortho', 'forward'),
};
