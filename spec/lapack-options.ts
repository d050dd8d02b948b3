/** The enumerated arguments that LAPACK has beyond those of the BLAS. */
import type { Option } from './options';

/** `values` maps each word to its letters. */
function lettered(name: string, doc: string, values: Readonly<Record<string, string>>): Option {
  return { name, doc, first: 1, values: Object.entries(values) };
}

const conditionNorms = { one: 'O1', infinity: 'I' };

export const lapackOptions = {
  norm: lettered('MatrixNorm', 'A norm of a matrix, or with `max` its largest modulus.', {
    ...conditionNorms,
    max: 'M',
    frobenius: 'FE',
  }),
  conditionNorm: lettered('ConditionNorm', 'The norm in which a condition number is taken.', conditionNorms),
  part: {
    ...lettered('Part', 'A triangle of a matrix, or all of it.', { upper: 'U', lower: 'L', all: 'AGF' }),
    lastByDefault: true,
  },
  fact: lettered('Fact', 'Whether a driver is given the factors, finds them, or scales the matrix first.', {
    factored: 'F',
    'not-factored': 'N',
    equilibrate: 'E',
  }),
  equed: lettered('Equed', 'Which sides of a matrix have been scaled.', {
    none: 'N',
    rows: 'R',
    columns: 'C',
    both: 'B',
  }),
  symmetricEqued: lettered('SymmetricEqued', 'Whether a Hermitian matrix has been scaled.', {
    none: 'N',
    both: 'Y',
  }),
  direction: lettered('Direction', 'The order in which reflectors are multiplied.', {
    forward: 'F',
    backward: 'B',
  }),
  storev: lettered('VectorStorage', 'How the vectors of reflectors lie.', { columns: 'C', rows: 'R' }),
  shape: lettered('MatrixShape', 'Which elements of a matrix are stored, and how.', {
    general: 'G',
    lower: 'L',
    upper: 'U',
    hessenberg: 'H',
    'lower-band': 'B',
    'upper-band': 'Q',
    band: 'Z',
  }),
  vectors: lettered('VectorJob', 'Whether vectors are wanted.', { none: 'N', vectors: 'V' }),
  basis: lettered('BasisJob', 'Whether a basis is left out, updated, or started from the identity.', {
    none: 'N',
    update: 'V',
    initialize: 'I',
  }),
  bidiagonalBasis: lettered('BidiagonalJob', 'Whether singular vectors are wanted.', {
    none: 'N',
    initialize: 'I',
  }),
  range: lettered('EigenvalueRange', 'How eigenvalues are chosen.', { all: 'A', value: 'V', index: 'I' }),
  order: lettered('EigenvalueOrder', 'Whether eigenvalues rise within each block, or throughout.', {
    block: 'B',
    entire: 'E',
  }),
  singular: lettered('SingularJob', 'Which singular vectors are wanted, and where.', {
    all: 'A',
    some: 'S',
    overwrite: 'O',
    none: 'N',
  }),
  factor: lettered('BidiagonalFactor', 'One of the two factors of `gebrd`.', { q: 'Q', p: 'P' }),
  balance: lettered('BalanceJob', 'What balancing does.', { none: 'N', permute: 'P', scale: 'S', both: 'B' }),
  schur: lettered('SchurJob', 'Whether the Schur form is wanted beside the eigenvalues.', {
    eigenvalues: 'E',
    schur: 'S',
  }),
  sort: lettered('SortJob', 'Whether chosen eigenvalues are moved to the front.', { none: 'N', sort: 'S' }),
  sides: lettered('EigenvectorSide', 'Which eigenvectors are wanted.', { right: 'R', left: 'L', both: 'B' }),
  howMany: lettered('EigenvectorJob', 'Which eigenvectors, and of which matrix.', {
    all: 'A',
    'back-transform': 'B',
    selected: 'S',
  }),
  conditions: lettered('ConditionJob', 'Which condition numbers are wanted.', {
    none: 'N',
    eigenvalues: 'E',
    subspace: 'V',
    both: 'B',
  }),
  machine: lettered('MachineParameter', 'A property of a floating-point type.', {
    epsilon: 'E',
    'safe-minimum': 'S',
    base: 'B',
    precision: 'P',
    digits: 'N',
    rounding: 'R',
    'min-exponent': 'M',
    'underflow-threshold': 'U',
    'max-exponent': 'L',
    'overflow-threshold': 'O',
  }),
} as const satisfies Record<string, Option>;
