/** LAPACK's three kinds of entry point: Fortran, LAPACKE, and LAPACKE with Fortran's work arrays. */
import {
  checkedCallName,
  type ElementType,
  elementTypes,
  integerType,
  type Parameter,
  scalarType,
  typeOf,
  type Variant,
  valueType,
  type WorkArray,
} from '../model';
import type { Option } from '../options';
import type { Entry } from './abi';
import { queriedWork } from './calls';

type NumberType = ElementType | typeof integerType;

interface Convention {
  readonly fortran: boolean;
  readonly hasWork: boolean;
}

/** How a parameter is declared, and the C++ that passes it on and brings it back. */
interface Crossing {
  readonly declaration?: string;
  readonly value: string;
  readonly before?: string;
  readonly after?: string;
}

function cType({ complex, real }: NumberType, { fortran }: Convention): string {
  if (real === 'int') return fortran ? 'int' : 'lapack_int';
  if (!complex) return real;
  return fortran ? 'void' : `lapack_complex_${real}`;
}

const enumerator = (option: Option, word: string): string => `${option.name}::${word.replaceAll('-', '_')}`;

/** C++ for whether a caller's letters ask for this parameter. */
function isRead({ readIf }: Parameter, { parameters }: Variant, { fortran }: Convention): string | undefined {
  const option = parameters.find(({ name }) => name === readIf?.option);
  if (option?.kind !== 'option') return undefined;
  const letter = fortran ? `*${option.name}` : option.name;
  const tests = readIf?.among.map((word) => `abi::means(${letter}, ${enumerator(option.option, word)})`);
  return `(${tests?.join(' || ')})`;
}

function decoded(parameter: Parameter, raw: string): string {
  if (parameter.kind !== 'option') return raw;
  const { option, otherwise } = parameter;
  return `abi::option<${option.name}>(${raw}${otherwise ? `, ${enumerator(option, otherwise)}` : ''})`;
}

/** An integer or a letter that the routine writes. It is only given back if the reference's is. */
function widened(parameter: Parameter, read: string | undefined): Omit<Crossing, 'declaration'> {
  const { name } = parameter;
  const wide = `wide_${name}`;
  const given = decoded(parameter, `*${name}`);
  const narrow = parameter.kind === 'option' ? `abi::letter<${parameter.option.name}>` : 'static_cast<int>';
  const [start, isWritten] =
    parameter.given === false
      ? ['abi::not_found', `${wide} != abi::not_found`]
      : read
        ? [`${read} ? ${given} : 0`, `!${read}`]
        : [given, `${wide} != ${given}`];
  return {
    value: wide,
    before: `Index ${wide} = ${start};`,
    after: `if (${isWritten}) *${name} = ${narrow}(${wide});`,
  };
}

function crossing(parameter: Parameter, variant: Variant, convention: Convention): Crossing {
  const { name, kind } = parameter;
  const element = variant.type;
  const type = typeOf(parameter, element);
  const c = kind === 'option' ? 'char' : cType(type, convention);
  if (name === 'layout')
    return convention.fortran ? { value: 'LAPACK_COL_MAJOR' } : { declaration: 'int layout', value: name };
  if (parameter.kind === 'callback') {
    const prefix = Object.entries(elementTypes)
      .find(([, each]) => each === element)?.[0]
      .toUpperCase();
    return {
      declaration: `LAPACK_${prefix}_SELECT${parameter.arity} ${name}`,
      value: `reinterpret_cast<call::Callback>(${name})`,
    };
  }
  if (parameter.inWork && convention.hasWork) {
    // The first element of a real routine's work array is where a query is answered.
    if (kind === 'array')
      return { value: `abi::array<${type.cpp}>(${element.complex ? 'rwork' : 'work + 1'})` };
    return { value: element.complex ? '*rwork' : '*work' };
  }
  if (parameter.kind === 'array') {
    const declaration = `${parameter.written ? '' : 'const '}${c}* ${name}`;
    return { declaration, value: `abi::array<${type.cpp}>(${name})` };
  }

  const read = isRead(parameter, variant, convention);
  if (parameter.result) {
    const declaration = `${c}* ${name}`;
    if (kind === 'scalar') return { declaration, value: `abi::place<${type.cpp}>(${name})` };
    return { declaration, ...widened(parameter, read) };
  }
  const value = decoded(parameter, convention.fortran ? `*${name}` : name);
  const isIdle = parameter.kind === 'option' && parameter.otherwise === null;
  const nothing = convention.fortran && !variant.routine.value ? '' : ' 0';
  const before = isIdle ? { before: `if (${value} == 0) return${nothing};` } : {};
  if (!convention.fortran) return { declaration: `${c} ${name}`, value, ...before };
  return {
    declaration: `const ${c}* ${name}`,
    value: type.complex ? `abi::value<${type.cpp}>(${name})` : read ? `${read} ? ${value} : 0` : value,
    ...before,
  };
}

function workType({ of }: Pick<WorkArray, 'of'>, element: ElementType): NumberType {
  if (of === 'single') return element.complex ? elementTypes.c : elementTypes.s;
  return of === 'integer' ? integerType : scalarType(of, element);
}

/** The work arrays that a routine has in one element type. */
export function workArraysOf({ routine, type }: Variant) {
  return (routine.work ?? [])
    .filter(({ only }) => only !== (type.complex ? 'real' : 'complex'))
    .map((array) => ({ ...array, type: workType(array, type) }));
}

/** The declarations, the statements that do the call, and the name of its value. */
function cross(variant: Variant, convention: Convention) {
  const { routine, type, parameters } = variant;
  const workArrays = convention.hasWork ? workArraysOf(variant) : [];
  const lengthType = convention.fortran ? 'const int*' : 'lapack_int';
  const work = workArrays.flatMap((array) => [
    `${cType(array.type, convention)}* ${array.name}`,
    ...(array.length ? [`${lengthType} ${array.length.name}`] : []),
  ]);
  const crossings = parameters.map((parameter) => crossing(parameter, variant, convention));
  const declarations = crossings.flatMap(({ declaration }) => declaration ?? []);
  const next = declarations.findIndex((each) => each.endsWith(` ${routine.afterWork}`));
  declarations.splice(next < 0 ? declarations.length : next, 0, ...work);

  const skipped = convention.fortran && parameters[0]?.name === 'layout' ? 1 : 0;
  // With a gap for each array that this element type lacks.
  const queried = (convention.hasWork ? queriedWork(routine) : []).map(({ name }) =>
    workArrays.find((array) => array.name === name),
  );
  const lengths = queried.map((array) => {
    const name = array?.length?.name;
    const position = declarations.findIndex((each) => each.endsWith(` ${name}`)) + 1 + skipped;
    return name ? `{{"${name}", ${position}}, ${convention.fortran ? '*' : ''}${name}}` : '{}';
  });
  const values = [
    ...crossings.map(({ value }) => value),
    ...(queried.length > 0 ? ['&lengths'] : []),
    // The reference's LAPACKE searches for NaN itself, but not in the functions with work arrays.
    ...(convention.hasWork && routine.ifBadData ? ['call::BadData::give_no_answer'] : []),
  ];
  const statements = [
    ...crossings.flatMap(({ before }) => before ?? []),
    ...(queried.length > 0 ? [`call::WorkLengths lengths{{${lengths.join(', ')}}};`] : []),
    `${routine.value ? 'const auto value = ' : ''}call::${checkedCallName(routine)}<${type.cpp}>(${values.join(', ')});`,
    ...crossings.flatMap(({ after }) => after ?? []),
    ...queried.flatMap((array, i) =>
      array
        ? `abi::report_length(&abi::place<${array.type.cpp}>(${array.name}), lengths.of[${i}].answer);`
        : [],
    ),
  ];
  // Work arrays are there for the signature's sake.
  const unused = work.map((declaration) => `(void)${declaration.split(' ').at(-1)};`);
  return { declarations, skipped, body: [...unused, ...statements].join('\n  ') };
}

export function lapackFortranEntry(variant: Variant): Entry {
  const { declarations, skipped, body } = cross(variant, { fortran: true, hasWork: true });
  const symbol = `${variant.name}_`;
  const report = (info: string) =>
    `abi::report_to_fortran("${variant.name.toUpperCase().padEnd(6)}", ${skipped}${info});`;
  if (variant.routine.value === 'info') {
    return {
      returns: 'void',
      symbol,
      declarations: [...declarations, 'int* info'],
      body: `${body}\n  *info = static_cast<int>(value);\n  return;`,
      report: report(', info'),
    };
  }
  const returns = valueType(variant)?.real ?? 'void';
  return {
    returns,
    symbol,
    declarations,
    body: `${body}\n  return${returns === 'void' ? '' : ' value'};`,
    report: report(''),
  };
}

export function lapackeEntry(variant: Variant, suffix: '' | '_work' = ''): Entry {
  const { declarations, body } = cross(variant, { fortran: false, hasWork: suffix !== '' });
  const symbol = `LAPACKE_${variant.name}${suffix}`;
  const returns = valueType(variant)?.real ?? 'lapack_int';
  return {
    returns,
    symbol,
    declarations,
    body: `${body}\n  return static_cast<${returns}>(${variant.routine.value ? 'value' : 0});`,
    report: `return static_cast<${returns}>(abi::report_to_lapacke("${symbol}", ${returns === 'lapack_int'}));`,
  };
}

export const lapackeWorkEntry = (variant: Variant): Entry => lapackeEntry(variant, '_work');
