/** The vocabulary of the routine tables. Each word knows its parameters and its check. */
import type { Argument } from './model';
import { type Option, options } from './options';

function option(name: string, type: Option, doc: string): Argument {
  return {
    parameters: [{ kind: 'option', name, option: type, doc }],
    check: (nameOf) => `const auto ${name} = option<${type.name}>(${nameOf(name)}, raw_${name});`,
  };
}

export const layout: Argument = option('layout', options.layout, 'How the matrices are stored.');

export function transpose(name: string, matrix: string): Argument {
  return option(name, options.transpose, `What op(${matrix}) does to ${matrix}.`);
}

export function size(name: string, doc: string): Argument {
  return {
    parameters: [{ kind: 'integer', name, doc }],
    check: (nameOf) => `const Index ${name} = size(${nameOf(name)}, raw_${name});`,
  };
}

export function scalar(name: string, doc: string): Argument {
  return {
    parameters: [{ kind: 'scalar', name, doc }],
    check: () => `const auto ${name} = raw_${name};`,
  };
}

interface MatrixUse {
  /** The transpose argument that applies. `rows` and `cols` are then those of op(matrix). */
  readonly op?: string;
  readonly written?: boolean;
}

/** A matrix and its leading dimension. */
export function matrix(name: string, rows: string, cols: string, use: MatrixUse = {}): Argument {
  const { op, written = false } = use;
  const ld = `ld${name}`;
  const title = name.toUpperCase();
  const shape = `${op ? `op(${title})` : title} is ${rows} x ${cols}.`;
  return {
    parameters: [
      { kind: 'array', name, written, doc: written ? `${shape} It receives the result.` : shape },
      {
        kind: 'integer',
        name: ld,
        doc: `The distance between the stored rows (row-major) or columns (column-major) of ${title}.`,
      },
    ],
    check: (nameOf) => {
      const stored = `${nameOf(name)}, raw_${name}, ${nameOf(ld)}, raw_${ld}, layout`;
      const view = op ? `operand(${stored}, ${op}` : `matrix(${stored}`;
      // Not const, because GCC 12 keeps a const struct in memory.
      return `auto ${name} = ${view}, ${rows}, ${cols});`;
    },
  };
}
