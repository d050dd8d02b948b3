/** The vocabulary of the routine tables. Each word knows its parameters and its check. */
import type { Argument, Dimension, NameOf, Parameter, TriangleForm } from './model';
import { type Option, options } from './options';

/** Says more of an argument's first parameter. */
export function amended(argument: Argument, more: Partial<Parameter>): Argument {
  const [first, ...rest] = argument.parameters;
  return { ...argument, parameters: [{ ...first, ...more } as Parameter, ...rest] };
}

export function option(name: string, type: Option, doc: string): Argument {
  return {
    parameters: [{ kind: 'option', name, option: type, doc }],
    check: (nameOf) => `const auto ${name} = option<${type.name}>(${nameOf(name)}, raw_${name});`,
  };
}

/** For the extensions whose Fortran form takes a layout too. */
export const layoutEverywhere = option('layout', options.layout, 'How the matrices are stored.');
export const layout = amended(layoutEverywhere, {
  absent: { from: ['fortran'], instead: () => 'static_cast<Index>(Layout::column_major)' },
});
export const side = option('side', options.side, 'Whether A stands on the left or on the right.');
export const diag = option(
  'diag',
  options.diag,
  "With 'unit', the diagonal of A is taken as ones and not read.",
);
export const copyTranspose = option('trans', options.copyTranspose, 'What op(A) does to A.');

export function uplo(matrix: string): Argument {
  return option('uplo', options.uplo, `The triangle of ${matrix} that is used. The other is left alone.`);
}

export function transpose(name: string, matrix: string): Argument {
  return option(name, options.transpose, `What op(${matrix}) does to ${matrix}.`);
}

/** For an update that has only one kind of transpose. */
export function updateTranspose(hermitian: boolean): Argument {
  const kind = hermitian ? 'conjugate-transpose' : 'transpose';
  return {
    ...option('trans', options.transpose, `What op does: 'no-transpose' or '${kind}'.`),
    check: (nameOf) => `const auto trans = transpose_for<T>(${nameOf('trans')}, raw_trans, ${hermitian});`,
  };
}

export function size(name: string, doc: string): Argument {
  return {
    parameters: [{ kind: 'integer', name, doc }],
    check: (nameOf) => `const Index ${name} = size(${nameOf(name)}, raw_${name});`,
  };
}

/** The n of level 1. */
export const count: Argument = {
  ...size('n', 'The number of elements.'),
  check: (nameOf) => `const Index n = count(${nameOf('n')}, raw_n, raw_x);`,
};

export function scalar(
  name: string,
  doc: string,
  more: Partial<Parameter & { kind: 'scalar' }> = {},
): Argument {
  return {
    parameters: [{ kind: 'scalar', name, doc, type: 'element', ...more }],
    check: () => `auto& ${name} = raw_${name};`,
  };
}

export function cpp(dimension: Dimension): string {
  if (typeof dimension !== 'object') return String(dimension);
  const { option: name, among, yes, no } = dimension;
  const tests = among.map((word) => `${name} == decltype(${name})::${word.replaceAll('-', '_')}`);
  return `(${tests.join(' || ')} ? ${yes} : ${no})`;
}

export function words(dimension: Dimension): string {
  if (typeof dimension !== 'object') return String(dimension);
  return `(${dimension.yes} if ${dimension.option} is '${dimension.among.join("' or '")}', else ${dimension.no})`;
}

function array(name: string, written: boolean, doc: string): Parameter {
  return { kind: 'array', name, written, doc: written ? `${doc} It is overwritten.` : doc };
}

export function leadingDimension(name: string, matrixName: string): Parameter {
  const doc = `The distance between the stored rows (row-major) or columns (column-major) of ${matrixName}.`;
  return { kind: 'integer', name, doc };
}

/** `name = check(each parameter with its Name, the rest)`. Not const: GCC 12 keeps a const struct in memory. */
export function view(
  name: string,
  check: string,
  parameters: readonly string[],
  rest: readonly string[],
): Argument['check'] {
  return (nameOf: NameOf) =>
    `auto ${name} = ${check}(${[...parameters.map((each) => `${nameOf(each)}, raw_${each}`), ...rest].join(', ')});`;
}

export interface Use {
  readonly written?: boolean;
}

/** A vector and its increment. See `Increment` in native/call/checks/vectors.hpp. */
export function vector(
  name: string,
  n: Dimension,
  rule: 'any' | 'nonzero' | 'positive',
  { written = false }: Use = {},
): Argument {
  const inc = `inc${name}`;
  return {
    parameters: [
      array(name, written, `A vector of ${words(n)} elements.`),
      {
        kind: 'integer',
        name: inc,
        doc: `The distance between the elements of ${name}. If negative, they run from the end.`,
      },
    ],
    check: view(name, 'vector', [name, inc], [cpp(n), `Increment::${rule}`]),
    storage: { kind: 'vector', n, inc },
  };
}

export function fixedArray(name: string, n: number, doc: string, { written = false }: Use = {}): Argument {
  return {
    parameters: [array(name, written, doc)],
    check: view(name, 'fixed', [name], [`${n}`]),
    storage: { kind: 'vector', n },
  };
}

interface MatrixUse extends Use {
  /** The transpose argument that applies. `rows` and `cols` are then those of op(matrix). */
  readonly op?: string;
}

/** A matrix and its leading dimension. */
export function matrix(
  name: string,
  rows: Dimension,
  cols: Dimension,
  { op, written = false }: MatrixUse = {},
): Argument {
  const ld = `ld${name}`;
  const title = name.toUpperCase();
  return {
    parameters: [
      array(name, written, `${op ? `op(${title})` : title} is ${words(rows)} x ${words(cols)}.`),
      leadingDimension(ld, title),
    ],
    check: view(
      name,
      op ? 'operand' : 'matrix',
      [name, ld],
      ['layout', ...(op ? [op] : []), cpp(rows), cpp(cols)],
    ),
    storage: { kind: 'matrix', rows, cols, ...(op && { op }) },
  };
}

/** A `matrix` for each of `batchSize` products, and the stride between them. */
export function matrices(name: string, rows: Dimension, cols: Dimension, use: MatrixUse): Argument {
  const first = matrix(name, rows, cols, use);
  const stride = `stride${name.toUpperCase()}`;
  const doc = `The distance from one ${name.toUpperCase()} to the next.${use.written ? '' : ' With 0, all products share one.'}`;
  return {
    parameters: [...first.parameters, { kind: 'integer', name: stride, doc }],
    check: (nameOf) =>
      `${first.check(nameOf).replace(`raw_${name},`, `unless_none(raw_batchSize, raw_${name}),`)}
const Index ${stride} = batch(${nameOf(name)}, raw_${name}, ${name}, ${nameOf(stride)}, raw_${stride}, raw_batchSize);`,
    storage: { kind: 'matrix', rows, cols, stride, ...(use.op && { op: use.op }) },
  };
}

/** The leading dimension with which the array `a` is seen a second time, as B. */
export function reshaped(rows: Dimension, cols: Dimension): Argument {
  return {
    parameters: [leadingDimension('ldb', 'the result')],
    check: view('b', 'matrix', ['a', 'ldb'], ['layout', cpp(rows), cpp(cols)]),
    storage: { kind: 'matrix', rows, cols },
  };
}

/** An m x n band matrix with kl diagonals below the main one and ku above. */
export const band: Argument = {
  parameters: [array('a', false, 'A is m x n, in band storage.'), leadingDimension('lda', 'A')],
  check: view('a', 'band', ['a', 'lda'], ['layout', 'm', 'n', 'kl', 'ku']),
  storage: { kind: 'band', rows: 'm', cols: 'n' },
};

/** The `uplo` triangle of an n x n matrix A. As a band, it has k diagonals beside the main one. */
export function triangle(form: TriangleForm, { written = false }: Use = {}): Argument {
  const name = form === 'packed' ? 'ap' : 'a';
  const parameters = [array(name, written, `A is n x n, in ${form} storage.`)];
  if (form !== 'packed') parameters.push(leadingDimension('lda', 'A'));
  const rest = ['layout', 'uplo', 'n', ...(form === 'band' ? ['k'] : [])];
  return {
    parameters,
    check: view(
      name,
      `${form}_triangle`,
      parameters.map((each) => each.name),
      rest,
    ),
    storage: { kind: 'triangle', form },
  };
}
