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

function crossing(parameter: Parameter, element: ElementType, convention: Convention): Crossing {
  const { name, kind } = parameter;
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

  const decoded = (raw: string): string =>
    parameter.kind === 'option' ? `abi::option<${parameter.option.name}>(${raw})` : raw;
  if (!parameter.result) {
    if (!convention.fortran) return { declaration: `${c} ${name}`, value: decoded(name) };
    const value = type.complex ? `abi::value<${type.cpp}>(${name})` : decoded(`*${name}`);
    return { declaration: `const ${c}* ${name}`, value };
  }
  const declaration = `${c}* ${name}`;
  if (kind === 'scalar') return { declaration, value: `abi::place<${type.cpp}>(${name})` };
  const wide = `wide_${name}`;
  const narrow = parameter.kind === 'option' ? `abi::letter<${parameter.option.name}>` : 'static_cast<int>';
  return {
    declaration,
    value: wide,
    before: `Index ${wide} = ${parameter.given === false ? 0 : decoded(`*${name}`)};`,
    after: `*${name} = ${narrow}(${wide});`,
  };
}

function workType({ of }: Pick<WorkArray, 'of'>, element: ElementType): NumberType {
  if (of === 'single') return element.complex ? elementTypes.c : elementTypes.s;
  return of === 'integer' ? integerType : scalarType(of, element);
}

/** The declarations, the statements that do the call, and the name of its value. */
function cross({ routine, type, parameters }: Variant, convention: Convention) {
  const applies = ({ only }: Pick<WorkArray, 'only'>): boolean =>
    convention.hasWork && only !== (type.complex ? 'real' : 'complex');
  const lengthType = convention.fortran ? 'const int*' : 'lapack_int';
  const work = (routine.work ?? [])
    .filter(applies)
    .flatMap((array) => [
      `${cType(workType(array, type), convention)}* ${array.name}`,
      ...(array.length ? [`${lengthType} ${array.length.name}`] : []),
    ]);
  const crossings = parameters.map((parameter) => crossing(parameter, type, convention));
  const declarations = crossings.flatMap(({ declaration }) => declaration ?? []);
  const next = declarations.findIndex((each) => each.endsWith(` ${routine.afterWork}`));
  declarations.splice(next < 0 ? declarations.length : next, 0, ...work);

  const skipped = convention.fortran && parameters[0]?.name === 'layout' ? 1 : 0;
  const queried = convention.hasWork ? queriedWork(routine) : [];
  const lengths = queried.map(({ name, ...array }) => {
    const position = declarations.findIndex((each) => each.endsWith(` ${name}`)) + 1 + skipped;
    return applies(array) ? `{{"${name}", ${position}}, ${convention.fortran ? '*' : ''}${name}}` : '{}';
  });
  const values = [...crossings.map(({ value }) => value), ...(queried.length > 0 ? ['&lengths'] : [])];
  const statements = [
    ...crossings.flatMap(({ before }) => before ?? []),
    ...(queried.length > 0 ? [`call::WorkLengths lengths{{${lengths.join(', ')}}};`] : []),
    `${routine.value ? 'const auto value = ' : ''}call::${checkedCallName(routine)}<${type.cpp}>(${values.join(', ')});`,
    ...crossings.flatMap(({ after }) => after ?? []),
    ...(routine.work ?? []).flatMap((array) =>
      array.reported && applies(array) ? `*${array.name} = 1;` : [],
    ),
    ...queried.flatMap((array, i) =>
      applies(array)
        ? `abi::report_length(&abi::place<${workType(array, type).cpp}>(${array.array}), lengths.of[${i}].least);`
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
  const report = `abi::report_to_fortran("${variant.name.toUpperCase().padEnd(6)}", ${skipped});`;
  if (variant.routine.value === 'info') {
    return {
      returns: 'void',
      symbol,
      declarations: [...declarations, 'int* info'],
      body: `${body}\n  *info = static_cast<int>(value);`,
      report: `*info = ${report}`,
    };
  }
  const returns = valueType(variant)?.real ?? 'void';
  return {
    returns,
    symbol,
    declarations,
    body: returns === 'void' ? body : `${body}\n  return value;`,
    report,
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
    report: `return static_cast<${returns}>(abi::report_to_lapacke("${symbol}"));`,
  };
}

export const lapackeWorkEntry = (variant: Variant): Entry => lapackeEntry(variant, '_work');
