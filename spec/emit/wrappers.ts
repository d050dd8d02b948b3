/**
 * The TypeScript function for each routine. It checks types and runs whatever user code the
 * arguments hide, and only then fills the slots, which a nested call would overwrite.
 */
import type { ElementType, Parameter, Variant } from '../model';
import type { Option } from '../options';
import { indent, lines } from './text';

function typeOf(parameter: Parameter, type: ElementType): string {
  switch (parameter.kind) {
    case 'option':
      return parameter.option.name;
    case 'array':
      return type.typedArray;
    default:
      return parameter.kind === 'scalar' && type.complex ? 'Complex | number' : 'number';
  }
}

/** The statement that checks a parameter, and the numbers that it then puts in slots. */
function passing(parameter: Parameter, variant: Variant): { check: string; numbers: string[] } {
  const { name } = parameter;
  const where = `'${variant.name}', '${name}'`;
  if (parameter.kind === 'option') {
    const check = `const ${name}Code = decode${parameter.option.name}(${where}, ${name});`;
    return { check, numbers: [`${name}Code`] };
  }
  if (parameter.kind === 'array') {
    const kind = variant.type.typedArray;
    const check = `if (typedArrayName(${name}) !== '${kind}') throw wrongType(${where}, 'a ${kind}', ${name});`;
    return { check, numbers: [] };
  }
  if (parameter.kind === 'scalar' && variant.type.complex) {
    const check = `const ${name}Parts = toComplex(${where}, ${name});`;
    return { check, numbers: [`${name}Parts.re`, `${name}Parts.im`] };
  }
  const check = `if (typeof ${name} !== 'number') throw wrongType(${where}, 'a number', ${name});`;
  return { check, numbers: [name] };
}

function docComment({ name, type, routine, parameters }: Variant, component: string): string {
  const text = `${routine.summary}, in ${type.words}.${type.complex ? ' Arrays interleave real and imaginary parts.' : ''}

${lines(parameters, (parameter) => `@param ${parameter.name} ${parameter.doc}`)}
@returns \`${routine.returns}\`

@example
\`\`\`ts
import { ${name} } from '@aocl/${component}';
${routine.example(name, type)}
\`\`\``;
  return `/**\n${text.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */`;
}

function wrapper(variant: Variant, component: string): string {
  const { name, type, routine, parameters } = variant;
  const signature = parameters.map(
    (p) => `${p.name}: ${p.name === routine.returns ? 'Out' : typeOf(p, type)}`,
  );
  const passed = parameters.map((parameter) => passing(parameter, variant));
  const arrays = parameters.filter(({ kind }) => kind === 'array').map((p) => p.name);
  const body = [
    ...passed.map(({ check }) => check),
    ...passed.flatMap(({ numbers }) => numbers).map((number, slot) => `slots[${slot}] = ${number};`),
    `native_${name}(${arrays.join(', ')});`,
    `return ${routine.returns};`,
  ];
  return `
const native_${name} = nativeRoutine('${name}');

${docComment(variant, component)}
export function ${name}<Out extends ${type.typedArray}>(${signature.join(', ')}): Out {
${indent(body.join('\n'))}
}`;
}

export function wrappers(
  component: string,
  variants: readonly Variant[],
  options: readonly Option[],
): string {
  return `import type { Complex, ${options.map(({ name }) => name).join(', ')} } from '@aocl/core';
import * as core from '@aocl/core/internal';

// Local constants, which V8 inlines; reading them from the module would call a getter each time.
const { nativeRoutine, slots, toComplex, typedArrayName, wrongType } = core;
const { ${options.map(({ name }) => `decode${name}`).join(', ')} } = core;
${lines(variants, (variant) => wrapper(variant, component))}
`;
}
