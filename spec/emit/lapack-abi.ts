/** LAPACK's three kinds of entry point: Fortran, LAPACKE, and LAPACKE with Fortran's work arrays. */
import {
  type Convention,
  checkedCallName,
  type Parameter,
  signatureOf,
  typeOf,
  type Variant,
  valueType,
} from '../model';
import type { Option } from '../options';
import type { Entry } from './abi';
import { queriedArrays } from './calls';

/** The C++ that passes a parameter on to the checked call, and brings it back. */
interface Crossing {
  readonly value: string;
  readonly before?: string;
  readonly after?: string;
}

function cType(parameter: Parameter, { type }: Variant, fortran: boolean): string {
  if (parameter.kind === 'option') return parameter.name === 'layout' ? 'int' : 'char';
  const { complex, real } = typeOf(parameter, type);
  if (real === 'int') return fortran ? 'int' : 'lapack_int';
  if (!complex) return real;
  return fortran ? 'void' : `lapack_complex_${real}`;
}

function declaration(parameter: Parameter, variant: Variant, fortran: boolean): string {
  const { name, kind } = parameter;
  if (kind === 'callback') return `LAPACK_${variant.prefix.toUpperCase()}_SELECT${parameter.arity} ${name}`;
  const type = cType(parameter, variant, fortran);
  if (kind === 'work' || (kind === 'array' && parameter.written) || parameter.result)
    return `${type}* ${name}`;
  return fortran || kind === 'array' ? `const ${type}* ${name}` : `${type} ${name}`;
}

const enumerator = (option: Option, word: string): string => `${option.name}::${word.replaceAll('-', '_')}`;

/** C++ for whether a caller's letters ask for this parameter. */
function isRead({ readIf }: Parameter, { parameters }: Variant, fortran: boolean): string | undefined {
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
function widened(parameter: Parameter, read: string | undefined): Crossing {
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
  const { name, kind, absent } = parameter;
  const [type, fortran] = [typeOf(parameter, variant.type), convention === 'fortran'];
  if (absent?.instead && absent.from.includes(convention)) return { value: absent.instead(variant.type) };
  if (name === 'layout') return { value: name };
  if (kind === 'callback') return { value: `reinterpret_cast<call::Callback>(${name})` };
  if (kind === 'array') return { value: `abi::array<${type.cpp}>(${name})` };

  const read = isRead(parameter, variant, fortran);
  if (parameter.result)
    return kind === 'scalar' ? { value: `abi::place<${type.cpp}>(${name})` } : widened(parameter, read);
  const value = decoded(parameter, fortran ? `*${name}` : name);
  if (kind === 'option' && parameter.otherwise === null)
    return { value, before: `if (${value} == 0) return${fortran && !variant.routine.value ? '' : ' 0'};` };
  if (!fortran) return { value };
  return {
    value: type.complex ? `abi::value<${type.cpp}>(${name})` : read ? `${read} ? ${value} : 0` : value,
  };
}

/** The lengths of the work arrays go in, and the answers to a query come back in the arrays. */
function workCrossing(variant: Variant, convention: Convention): Crossing[] {
  const queried = convention === 'c' ? [] : queriedArrays(variant.routine);
  if (queried.length === 0) return [];
  // A position in an error is that in C. An array that this element type lacks leaves a gap.
  const signature = signatureOf(variant, 'c-with-work');
  const lengths = queried.map((array) => {
    const place = signature.findIndex((each) => each.kind === 'work-length' && each.array === array.name);
    const name = signature[place]?.name;
    return name ? `{{"${name}", ${place + 1}}, ${convention === 'fortran' ? '*' : ''}${name}}` : '{}';
  });
  const answers = queried.flatMap((array, i) =>
    signature.includes(array)
      ? `abi::report_length(&abi::place<${typeOf(array, variant.type).cpp}>(${array.name}), lengths.of[${i}].answer);`
      : [],
  );
  const before = `call::WorkLengths lengths{{${lengths.join(', ')}}};`;
  return [{ value: '&lengths', before, after: answers.join('\n  ') }];
}

/** The declarations, and the statements that do the call and leave its result in `value`. */
function cross(variant: Variant, convention: Convention) {
  const { routine, type, parameters } = variant;
  const signature = signatureOf(variant, convention);
  const crossings: Crossing[] = [
    ...parameters.map((parameter) => crossing(parameter, variant, convention)),
    ...workCrossing(variant, convention),
    // The reference's LAPACKE searches for NaN itself, but not in the functions with work arrays.
    ...(convention !== 'c' && routine.ifBadData ? [{ value: 'call::BadData::give_no_answer' }] : []),
  ];
  const values = crossings.map(({ value }) => value).join(', ');
  const statements = [
    ...signature.filter((each) => !parameters.includes(each)).map(({ name }) => `(void)${name};`),
    ...crossings.flatMap(({ before }) => before ?? []),
    `${routine.value ? 'const auto value = ' : ''}call::${checkedCallName(routine)}<${type.cpp}>(${values});`,
    ...crossings.flatMap(({ after }) => after ?? []),
  ];
  return {
    declarations: signature.map((parameter) => declaration(parameter, variant, convention === 'fortran')),
    body: statements.join('\n  '),
  };
}

export function lapackFortranEntry(variant: Variant): Entry {
  const { declarations, body } = cross(variant, 'fortran');
  const skipped = variant.parameters[0]?.name === 'layout' ? 1 : 0;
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
  const { declarations, body } = cross(variant, suffix === '' ? 'c' : 'c-with-work');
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
