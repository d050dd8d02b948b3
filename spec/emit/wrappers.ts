/**
 * The TypeScript function for each routine. It checks types and runs whatever user code the
 * arguments hide, and only then fills the slots, which a nested call would overwrite.
 */
import { type ElementType, type Parameter, typeOf, type Variant, valueType } from '../model';
import type { Option } from '../options';
import { exampleOf } from './example';
import { indent, lines } from './text';

function isComplexScalar(parameter: Parameter, type: ElementType): boolean {
  return parameter.kind === 'scalar' && typeOf(parameter, type).complex;
}

function annotationOf(parameter: Parameter, type: ElementType): string {
  if (parameter.kind === 'option') return parameter.option.name;
  if (parameter.kind === 'array') return typeOf(parameter, type).typedArray;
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
    const kind = typeOf(parameter, variant.type).typedArray;
    const check = `if (typedArrayName(${name}) !== '${kind}') throw wrongType(${where}, '${kind === 'Int32Array' ? 'an' : 'a'} ${kind}', ${name});`;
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
function resultOf(variant: Variant): Result {
  const { routine, type, parameters } = variant;
  let slot = 0;
  const next = (): string => `slots[${slot++}] as number`;
  const read = (complex: boolean) =>
    complex
      ? { type: 'Complex', expression: `{ re: ${next()}, im: ${next()} }` }
      : { type: 'number', expression: next() };

  const readOption = ({ first, values }: Option) => {
    const words = values.map(([word]) => `'${word}'`);
    const type = words.join(' | ');
    return { type, expression: `[${words.join(', ')}][(${next()}) - ${first}] as ${type}` };
  };

  if (routine.value === 'index') return { ...read(false), doc: 'The index, counted from 0; 0 if n is 0.' };
  const number = valueType(variant);
  if (number) return { ...read(number.complex), doc: 'The result.' };
  const failure = routine.failure ? `0, or ${routine.failure}` : 'always 0, since a wrong call throws';
  const fields = [
    ...(routine.value === 'info'
      ? [{ name: 'info', doc: `LAPACK's info: ${failure}.`, ...read(false) }]
      : []),
    ...parameters.flatMap((p) => {
      if (!p.result) return [];
      const value = p.kind === 'option' ? readOption(p.option) : read(isComplexScalar(p, type));
      return { name: p.result, doc: p.doc, ...value };
    }),
  ];
  const [first] = fields;
  if (fields.length === 1 && first?.name === 'info') return first;
  if (first !== undefined) {
    return {
      type: `{\n${lines(fields, (field) => `  /** ${field.doc} */\n  ${field.name}: ${field.type};`)}\n}`,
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

const givenOf = ({ parameters }: Variant): Parameter[] => parameters.filter((p) => p.given !== false);

/** A compiler reads the count from the call's frame, so a right call does not pay for this. */
function countCheck(variant: Variant): string {
  const most = givenOf(variant).length;
  return `if (arguments.length > ${most}) throw tooManyArguments('${variant.typeScriptName}', ${most}, arguments.length);`;
}

function definition(variant: Variant, component: string, body: readonly string[]): string {
  const { typeScriptName, type, routine } = variant;
  const [given, result] = [givenOf(variant), resultOf(variant)];
  const generic = result.type === 'Out' ? `<Out extends ${type.typedArray}>` : '';
  const signature = given.map(
    (p) => `${p.name}: ${p.name === result.expression ? 'Out' : annotationOf(p, type)}`,
  );
  return `
${routine.only === 'internal' ? '' : docComment(variant, given, result, component)}
export function ${typeScriptName}${generic}(${signature.join(', ')}): ${result.type} {
${indent(body.join('\n'))}
}`;
}

function wrapper(variant: Variant, component: string, isForwardedTo: boolean): string {
  const { name } = variant;
  const given = givenOf(variant);
  const passed = given.map((parameter) => passing(parameter, variant));
  const arrays = given.filter(({ kind }) => kind === 'array').map((p) => p.name);
  const body = [
    ...(isForwardedTo ? [] : [countCheck(variant)]),
    ...passed.map(({ check }) => check),
    ...passed.flatMap(({ numbers }) => numbers).map((number, slot) => `slots[${slot}] = ${number};`),
    `native_${name}(${arrays.join(', ')});`,
    `return ${resultOf(variant).expression};`,
  ];
  return `\nconst native_${name} = nativeRoutine('${name}');\n${definition(variant, component, body)}`;
}

/** The options that the variants take, from @aocl/core and from their own package, and the imports of their types. */
function optionsOf(variants: readonly Variant[], ownPath: string) {
  const used = new Set(
    variants.flatMap(({ parameters }) => parameters.flatMap((p) => (p.kind === 'option' ? p.option : []))),
  );
  const hasComplexScalar = variants.some(({ parameters, type }) =>
    parameters.some((p) => isComplexScalar(p, type)),
  );
  const shared = [...used].filter(({ cblasType }) => cblasType).map(({ name }) => name);
  const own = [...used].filter(({ cblasType }) => !cblasType).map(({ name }) => name);
  const types = `import type { ${[...(hasComplexScalar ? ['Complex'] : []), ...shared].join(', ')} } from '@aocl/core';
${own.length > 0 ? `import type { ${own.join(', ')} } from '${ownPath}';` : ''}`;
  return { shared, own, types };
}

export function wrappers(
  component: string,
  variants: readonly Variant[],
  { isForwardedTo = false } = {},
): string {
  const { shared, own, types } = optionsOf(variants, '../options');
  const functions = lines(variants, (variant) => wrapper(variant, component, isForwardedTo));
  const helpers = ['nativeRoutine', 'slots', 'toComplex', 'tooManyArguments', 'typedArrayName', 'wrongType']
    .concat(shared.map((name) => `decode${name}`))
    .filter((name) => functions.includes(name));
  return `${types}
import * as core from '@aocl/core/internal';
${own.length > 0 ? `import { ${own.map((name) => `decode${name}`).join(', ')} } from '../options';` : ''}

// Local constants, which V8 inlines.
const { ${helpers.join(', ')} } = core;
${functions}
`;
}

/**
 * Functions that pass each call on to the wrapper in `families/<family>`, and load that file at the
 * first. Reading all of LAPACK's wrappers would take as long as the rest of the import.
 */
export function forwarders(
  component: string,
  families: Readonly<Record<string, readonly Variant[]>>,
): string {
  const sections = lines(Object.entries(families), ([family, variants]) => {
    const path = `'./families/${family}'`;
    const forwarder = (variant: Variant): string => {
      const given = givenOf(variant).map(({ name }) => name);
      const call = `(${family}Family ?? load_${family}()).${variant.typeScriptName}(${given.join(', ')})`;
      return definition(variant, component, [countCheck(variant), `return ${call};`]);
    };
    return `
let ${family}Family: typeof import(${path}) | undefined;
const load_${family} = (): typeof import(${path}) => (${family}Family = require(${path}));
${lines(variants, forwarder)}`;
  });
  return `${optionsOf(Object.values(families).flat(), './options').types}
import { tooManyArguments } from '@aocl/core/internal';
${sections}\n`;
}
