/**
 * The TypeScript function for each routine. It checks types and runs whatever user code the
 * arguments hide, and only then fills the slots, which a nested call would overwrite.
 */
import { type ElementType, type Parameter, scalarType, type Variant } from '../model';
import type { Option } from '../options';
import { exampleOf } from './example';
import { indent, lines } from './text';

function isComplexScalar(parameter: Parameter, type: ElementType): boolean {
  return parameter.kind === 'scalar' && scalarType(parameter.type, type).complex;
}

function typeOf(parameter: Parameter, type: ElementType): string {
  if (parameter.kind === 'option') return parameter.option.name;
  if (parameter.kind === 'array') return type.typedArray;
  return isComplexScalar(parameter, type) ? 'Complex | number' : 'number';
}

/** The statement that checks a parameter, and the numbers that it then puts in slots. */
function passing(parameter: Parameter, variant: Variant): { check: string; numbers: string[] } {
  const { name } = parameter;
  const where = `'${variant.typeScriptName}', '${name}'`;
  if (parameter.kind === 'option') {
    const check = `const ${name}Code = decode${parameter.option.name}(${where}, ${name});`;
    return { check, numbers: [`${name}Code`] };
  }
  if (parameter.kind === 'array') {
    const kind = variant.type.typedArray;
    const check = `if (typedArrayName(${name}) !== '${kind}') throw wrongType(${where}, 'a ${kind}', ${name});`;
    return { check, numbers: [] };
  }
  if (isComplexScalar(parameter, variant.type)) {
    const check = `const ${name}Parts = toComplex(${where}, ${name});`;
    return { check, numbers: [`${name}Parts.re`, `${name}Parts.im`] };
  }
  const check = `if (typeof ${name} !== 'number') throw wrongType(${where}, 'a number', ${name});`;
  return { check, numbers: [name] };
}

interface Result {
  readonly type: string;
  readonly expression: string;
  readonly doc: string;
}

/** The routine's value, or else the numbers that it wrote, or else the last array that it wrote. */
function resultOf({ routine, type, parameters }: Variant): Result {
  let slot = 0;
  const next = (): string => `slots[${slot++}] as number`;
  const read = (complex: boolean) =>
    complex
      ? { type: 'Complex', expression: `{ re: ${next()}, im: ${next()} }` }
      : { type: 'number', expression: next() };

  if (routine.value === 'index') return { ...read(false), doc: 'The index, counted from 0; 0 if n is 0.' };
  if (routine.value) return { ...read(scalarType(routine.value, type).complex), doc: 'The result.' };
  const fields = parameters.flatMap((p) =>
    p.kind === 'scalar' && p.result ? { name: p.result, ...read(isComplexScalar(p, type)) } : [],
  );
  if (fields.length > 0) {
    return {
      type: `{ ${fields.map((field) => `${field.name}: ${field.type}`).join('; ')} }`,
      expression: `{ ${fields.map((field) => `${field.name}: ${field.expression}`).join(', ')} }`,
      doc: 'The numbers that C and Fortran get back through their arguments.',
    };
  }
  const output = parameters.findLast((p) => p.kind === 'array' && p.written)?.name as string;
  return { type: 'Out', expression: output, doc: `\`${output}\`` };
}

function docComment(
  variant: Variant,
  given: readonly Parameter[],
  result: Result,
  component: string,
): string {
  const { typeScriptName, type, routine } = variant;
  const interleaved = type.complex && given.some(({ kind }) => kind === 'array');
  const text = `${routine.summary}, in ${type.words}.${interleaved ? ' Arrays interleave real and imaginary parts.' : ''}

${lines(given, (parameter) => `@param ${parameter.name} ${parameter.doc}`)}
@returns ${result.doc}

@example
\`\`\`ts
import { ${typeScriptName} } from '@aocl/${component}';
${exampleOf(variant)}
\`\`\``;
  return `/**\n${text.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */`;
}

function wrapper(variant: Variant, component: string): string {
  const { name, typeScriptName, type } = variant;
  const given = variant.parameters.filter((p) => p.kind !== 'scalar' || p.given);
  const result = resultOf(variant);
  const generic = result.type === 'Out' ? `<Out extends ${type.typedArray}>` : '';
  const signature = given.map((p) => `${p.name}: ${p.name === result.expression ? 'Out' : typeOf(p, type)}`);
  const passed = given.map((parameter) => passing(parameter, variant));
  const arrays = given.filter(({ kind }) => kind === 'array').map((p) => p.name);
  const body = [
    ...passed.map(({ check }) => check),
    ...passed.flatMap(({ numbers }) => numbers).map((number, slot) => `slots[${slot}] = ${number};`),
    `native_${name}(${arrays.join(', ')});`,
    `return ${result.expression};`,
  ];
  return `
const native_${name} = nativeRoutine('${name}');

${docComment(variant, given, result, component)}
export function ${typeScriptName}${generic}(${signature.join(', ')}): ${result.type} {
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
