/** The TypeScript functions of @aocl/libm: each in double, in single, and as an async twin. */
import { type LibmFunction, libmKernels } from '../routines/libm';
import { capitalized } from './text';

function exportsOf(row: LibmFunction, namespace: string): string {
  const {
    name,
    inputs,
    doc,
    example,
    complexExample,
    kernel,
    gives,
    second,
    inMath,
    isVariadic,
    foreignSecond,
  } = row;
  const path = namespace ? `${namespace}.${name}` : name;
  const definition = JSON.stringify({
    name: path,
    kernel: libmKernels.indexOf(kernel),
    inputs,
    gives,
    second: second && (second === 'direction' ? second : 'exponent'),
    hasComplexForm: complexExample && true,
    inMath,
    isVariadic,
    foreignSecond,
  });
  const make = ['unary', 'binary', 'ternary'][inputs.length - 1] as string;
  const type = second ? 'Directed' : isVariadic ? 'Variadic' : capitalized(make);
  /** Without the parameters at the end that are the defaults. */
  const typeWith = (input: string): string => {
    const parameters = (type === 'Unary' ? [`'${gives}'`, input] : [input, `'${gives}'`]).join(', ');
    return `<${parameters}>`.replace(/, ('real'|ArrayInput)>$/, '>').replace('<ArrayInput>', '');
  };
  const [input, singleInput] = complexExample
    ? ['ComplexInput', 'SingleComplexInput']
    : ['ArrayInput', 'SingleInput'];
  const examples = (suffix: string): string =>
    [example, ...(complexExample && suffix === '' ? [complexExample] : [])]
      .map(([given, result]) => ` * ${path}${suffix}(${given}); // => ${result}`)
      .join('\n');
  const comment = (text: string, suffix: string): string => `/**
 * ${text}
 *
 * @example
 * \`\`\`ts
 * import { ${namespace || name + suffix} } from '@aocl/libm';
${examples(suffix)}
 * \`\`\`
 */`;
  return `
const ${name}Definition: Definition = ${definition};

${comment(`\`${name}(${inputs.join(', ')})\`: ${doc}${complexExample ? ' It takes complex numbers too.' : ''}`, '')}
export const ${name} = ${make}(${name}Definition, false) as ${type}${typeWith(input)};

${comment(`\`${name}\` in single precision.`, 'f')}
export const ${name}f = ${make}(${name}Definition, true) as ${type}${typeWith(singleInput)};

/** \`${name}\` on arrays, beside the event loop. */
export const ${name}Async = later(${name}Definition) as ${type}Async${typeWith(input)};
`;
}

export function libmWrappers(rows: readonly LibmFunction[], namespace = ''): string {
  const body = rows.map((row) => exportsOf(row, namespace)).join('');
  const used = (names: string): string =>
    names
      .split(' ')
      .filter((name) => new RegExp(`[ <]${name}\\b[(<>;,]`).test(body))
      .join(', ');
  const types = ['Binary', 'Directed', 'Ternary', 'Unary', 'Variadic'].map((type) => `${type} ${type}Async`);
  return `${used('ArrayInput') && "import type { ArrayInput } from '@aocl/core';\n"}import type { Definition } from '../definition';
import { ${used('binary later ternary unary')} } from '../functions';
import type { ${used(`${types.join(' ')} ComplexInput SingleComplexInput SingleInput`)} } from '../types';
${body}`;
}
