/** The words that LAPACK's rows need beyond those of the BLAS. Their checks are in native/call/checks/lapack.hpp. */
import { cpp, leadingDimension, option, scalar, size, view, words } from './arguments';
import type { Argument, Dimension, Parameter, Routine } from './model';
import type { Option } from './options';

/** A size that fits a pivot. `least` and `most` are C++. */
export function order(name: string, doc: string, least = '0', most = 'largest_order'): Argument {
  return {
    ...size(name, doc),
    check: (nameOf) => `const Index ${name} = between(${nameOf(name)}, raw_${name}, ${least}, ${most});`,
  };
}

/** For the support routines, to which C and Fortran may give a negative size for none. */
export function looseOrder(name: string, doc: string, anyArray: string): Argument {
  return {
    ...size(name, doc),
    check: (nameOf) => `const Index ${name} = loose_order(${nameOf(name)}, raw_${name}, raw_${anyArray});`,
  };
}

export const m = order('m', 'The rows of A.');
export const n = order('n', 'The order of A.');
export const columns = order('n', 'The columns of A.');
export const nrhs = order('nrhs', 'The columns of B.');

/** Whether the routine only reads an array, or writes it too. */
type Access = 'reads' | 'writes';

function array(name: string, access: Access, doc: string, of?: 'real' | 'integer'): Parameter {
  return { kind: 'array', name, written: access === 'writes', doc, ...(of && { of }) };
}

function stored(check: string, rest: (rows: string, cols: string) => string[]) {
  return (name: string, rows: Dimension, cols: Dimension, access: Access, doc: string): Argument => ({
    parameters: [
      array(name, access, `${doc} It is ${words(rows)} x ${words(cols)}.`),
      leadingDimension(`ld${name}`, name.toUpperCase()),
    ],
    check: view(name, check, [name, `ld${name}`], rest(cpp(rows), cpp(cols))),
  });
}

export const matrix = stored('matrix', (rows, cols) => ['layout', rows, cols]);
/** For the support routines, which take the leading dimensions of C and Fortran on trust. */
export const looseMatrix = stored('loose_matrix', (rows, cols) => ['layout', rows, cols]);

export function square(name: string, access: Access, doc: string): Argument {
  return matrix(name, 'n', 'n', access, doc);
}

/** A matrix whose sides are C++, so `doc` must tell them. It is empty unless `wanted`. */
export function optionalMatrix(
  name: string,
  wanted: string,
  rows: string,
  cols: string,
  doc: string,
  access: Access = 'writes',
): Argument {
  return {
    parameters: [array(name, access, doc), leadingDimension(`ld${name}`, name.toUpperCase())],
    check: view(
      name,
      'matrix',
      [name, `ld${name}`],
      ['layout', `(${wanted}) ? ${rows} : 0`, `(${wanted}) ? ${cols} : 0`],
    ),
  };
}

/** The same for a list. */
export function optionalIntegers(name: string, length: string, access: Access, doc: string): Argument {
  return { ...integers(name, length, access, ''), parameters: [array(name, access, doc, 'integer')] };
}

/** Parameters that a later argument checks together with its own. */
export function unchecked(argument: Argument): Argument {
  return { ...argument, check: () => '' };
}

/** Adds a C++ statement to an argument's check. */
export function andThen(argument: Argument, more: Argument['check']): Argument {
  return { ...argument, check: (nameOf) => `${argument.check(nameOf)}\n${more(nameOf)}` };
}

export type Row = Omit<Routine, 'types'>;

/** The real and the complex row of a routine whose arguments or names differ between them. */
export function realAndComplex(row: (complex: boolean) => Row): Routine[] {
  const [real, complex] = [row(false), row(true)];
  const key = complex.name === real.name ? { key: `complex_${complex.key ?? complex.name}` } : {};
  return [routine({ ...real, types: 'sd' }), routine({ ...complex, ...key, types: 'cz' })];
}

export function realAndComplexRows(rows: (complex: boolean) => Row[]): Routine[] {
  return rows(false).flatMap((_, i) => realAndComplex((complex) => rows(complex)[i] as Row));
}

export const rightSides = matrix('b', 'n', 'nrhs', 'writes', 'B, which the solution X replaces.');

/** The diagonals of a matrix with n columns as the rows of `ab`. `sides` is C++ for its `BandWidths`. */
export function band(rows: string, height: string, sides: string, access: Access, doc: string): Argument {
  return {
    ...matrix('ab', height, 'n', access, doc),
    check: view('ab', 'lapack_band', ['ab', 'ldab'], ['layout', rows, 'n', sides]),
  };
}

export function packed(access: Access, doc: string): Argument {
  return {
    parameters: [array('ap', access, `${doc} It is in packed storage.`)],
    check: view('ap', 'packed_triangle', ['ap'], ['layout', 'uplo', 'n']),
  };
}

export function list(name: string, length: string, access: Access, doc: string, of?: 'real'): Argument {
  return {
    parameters: [array(name, access, `${doc} It has ${length} elements.`, of)],
    check: view(name, 'fixed', [name], [`max(${length}, 0)`]),
  };
}

/** Row or column numbers, counted from 1. `rule` is a C++ statement that checks those that are given. */
export function integers(name: string, length: string, access: Access, doc: string, rule = ''): Argument {
  return {
    parameters: [array(name, access, `${doc} It has ${length} elements.`, 'integer')],
    check: (nameOf) =>
      `const Integers ${name}(${nameOf(name)}, raw_${name}, ${length});${rule && `\n${rule}`}`,
  };
}

export function newPivots(length = 'n'): Argument {
  return integers(
    'ipiv',
    length,
    'writes',
    'Gets the row, counted from 1, that each row was exchanged with.',
  );
}

export const givenPivots: Argument = {
  ...integers('ipiv', 'n', 'reads', 'The pivots of the factorization.'),
  checkContents: () => 'ipiv.require_rows(n);',
};

export function real(name: string, doc: string): Argument {
  return scalar(name, doc, { type: 'real' });
}

/** A number that the routine gives back. */
export function found(name: string, type: 'element' | 'real' | 'integer', doc: string): Argument {
  const number = { name, doc, given: false, result: name } as const;
  return {
    parameters: [type === 'integer' ? { ...number, kind: 'integer' } : { ...number, kind: 'scalar', type }],
    check: () => `auto& ${name} = raw_${name};`,
  };
}

export const anorm: Argument = {
  ...real('anorm', 'The norm of A before it was factored.'),
  check: (nameOf) => `const auto anorm = not_negative(${nameOf('anorm')}, raw_anorm);`,
};
export const rcond = found('rcond', 'real', 'An estimate of the reciprocal of the condition number.');

export const errorBounds = [
  list(
    'ferr',
    'nrhs',
    'writes',
    'Gets a bound on the error of each solution, relative to its largest element.',
    'real',
  ),
  list('berr', 'nrhs', 'writes', 'Gets the componentwise backward error of each solution.', 'real'),
];

/** The scaling of an expert driver: given with the factors, and otherwise found. */
export function equed(type: Option): Argument {
  const { parameters } = option(
    'equed',
    type,
    'How A has been scaled. It is only read if the factors are given.',
  );
  return {
    parameters: parameters.map((parameter) => ({
      ...parameter,
      result: 'equed',
      readIf: { option: 'fact', among: ['factored'] },
    })),
    check: (nameOf) => `auto equed = given_scaling<${type.name}>(${nameOf('equed')}, raw_equed, fact);`,
  };
}

/** `applied` is C++ for whether they are given. */
export function scales(name: string, doc: string, applied: string): Argument {
  return andThen(
    list(name, 'n', 'writes', doc, 'real'),
    (nameOf) => `if (${applied}) require_positive(${nameOf(name)}, ${name});`,
  );
}

/** An `ifBadData` that fills `results` with NaN. All of them are C++. */
export function noAnswer(info: string, ...results: string[]): () => string {
  return () => `no_answer(${[info, ...results].join(', ')})`;
}

/** A row for all four types that returns `info`, unless it says otherwise. */
export function routine(row: Omit<Routine, 'types'> & Partial<Routine>): Routine {
  return { types: 'sdcz', value: 'info', ...row };
}
