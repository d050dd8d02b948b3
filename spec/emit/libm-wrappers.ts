/** The TypeScript functions of @aocl/libm: each in double, in single, and as an async twin. */
import { type LibmFunction, libmKernels } from '../routines/libm';

function exportsOf(row: LibmFunction, namespace: string): string {
  const { name, inputs, doc, example, kernel, gives, second, inMath, isVariadic, foreignSecond } = row;
  const path = namespace ? `${namespace}.${name}` : name;
  const definition = JSON.stringify({
    name: path,
    kernel: libmKernels.indexOf(kernel),
    inputs,
    gives,
    second: second && (second === 'direction' ? second : 'exponent'),
    inMath,
    isVariadic,
    foreignSecond,
  });
  const [make, type] =
    inputs.length === 1
      ? ['unary', 'Unary']
      : ['binary', second ? 'Directed' : isVariadic ? 'Variadic' : 'Binary'];
  const typeWith = (...more: string[]): string => {
    const parameters = [...(inputs.length === 1 ? [`'${gives}'`] : []), ...more];
    return parameters.length > 0 ? `<${parameters.join(', ')}>` : '';
  };
  const comment = (text: string, suffix: string): string => `/**
 * ${text}
 *
 * @example
 * \`\`\`ts
 * import { ${namespace || name + suffix} } from '@aocl/libm';
 * ${path}${suffix}(${example[0]}); // => ${example[1]}
 * \`\`\`
 */`;
  return `
const ${name}Definition: Definition = ${definition};

${comment(`\`${name}(${inputs.join(', ')})\`: ${doc}`, '')}
export const ${name} = ${make}(${name}Definition, false) as ${type}${typeWith()};

${comment(`\`${name}\` in single precision.`, 'f')}
export const ${name}f = ${make}(${name}Definition, true) as ${type}${typeWith('Float32Array')};

/** \`${name}\` on arrays, beside the event loop. */
export const ${name}Async = later(${name}Definition) as ${type}Async${typeWith()};
`;
}

export function libmWrappers(rows: readonly LibmFunction[], namespace = ''): string {
  const body = rows.map((row) => exportsOf(row, namespace)).join('');
  const types = ['Binary', 'Directed', 'Unary', 'Variadic'].filter((type) => body.includes(`as ${type}`));
  return `import type { Definition } from '../definition';
import { binary, later, unary } from '../functions';
import type { ${types.flatMap((type) => [type, `${type}Async`]).join(', ')} } from '../types';
${body}`;
}
