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
