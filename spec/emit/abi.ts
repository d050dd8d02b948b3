/** The CBLAS and Fortran entry points, and their declarations. */
import {
  checkedCallName,
  type ElementType,
  type Parameter,
  scalarType,
  type Variant,
  valueType,
} from '../model';
import type { Option } from '../options';
import { indent, lines } from './text';

/** How one language declares a parameter, and the C++ that passes it on to the checked call. */
interface Crossing {
  readonly declaration?: string;
  readonly value: string;
}

function pointerCrossing(parameter: Parameter, element: ElementType): Crossing {
  const { name } = parameter;
  const type = parameter.kind === 'scalar' ? scalarType(parameter.type, element) : element;
  const written =
    parameter.kind === 'scalar' ? parameter.result : parameter.kind === 'array' && parameter.written;
  const reader = parameter.kind === 'array' ? 'array' : written ? 'place' : 'value';
  return {
    declaration: `${written ? '' : 'const '}${type.complex ? 'void' : type.real}* ${name}`,
    value: `abi::${reader}<${type.cpp}>(${name})`,
  };
}

function cblasCrossing(parameter: Parameter, element: ElementType): Crossing {
  const byValue = (type: string): Crossing => ({
    declaration: `${type} ${parameter.name}`,
    value: parameter.name,
  });
  if (parameter.kind === 'option') return byValue(parameter.option.cblasType as string);
  if (parameter.kind === 'integer') return byValue('int');
  if (parameter.kind === 'scalar' && !parameter.result) {
    const { complex, real } = scalarType(parameter.type, element);
    if (!complex) return byValue(real);
  }
  return pointerCrossing(parameter, element);
}

/** Fortran also passes the length of each string, after the rest. One letter is all that counts. */
function fortranCrossing(parameter: Parameter, element: ElementType): Crossing {
  const { name, absent } = parameter;
  if (absent?.instead) return { value: absent.instead(element) };
  if (parameter.kind === 'option')
    return { declaration: `const char* ${name}`, value: `abi::option<${parameter.option.name}>(*${name})` };
  if (parameter.kind === 'integer') return { declaration: `const int* ${name}`, value: `*${name}` };
  return pointerCrossing(parameter, element);
}

export interface Entry {
  readonly returns: string;
  readonly symbol: string;
  readonly declarations: readonly string[];
  /** The statements that do the call and return. */
  readonly body: string;
  /** The statement that follows a failure. */
  readonly report: string;
}

function cross(variant: Variant, crossing: typeof cblasCrossing) {
  const { routine, type, parameters } = variant;
  const crossings = parameters.map((parameter) => crossing(parameter, type));
  return {
    declarations: crossings.flatMap(({ declaration }) => declaration ?? []),
    call: `call::${checkedCallName(routine)}<${type.cpp}>(${crossings.map(({ value }) => value).join(', ')})`,
    number: valueType(variant),
  };
}

/** A complex value comes back through one more argument, under a name that ends in _sub. */
export function cblasEntry(variant: Variant): Entry {
  const { declarations, call, number } = cross(variant, cblasCrossing);
  const symbol = `cblas_${variant.name}${number?.complex ? '_sub' : ''}`;
  const entry = { symbol, declarations, report: `abi::report_to_cblas("${symbol}");` };
  if (variant.routine.value === 'index')
    return { ...entry, returns: 'CBLAS_INDEX', body: `return larger(${call}, 0);` };
  if (!number?.complex) return { ...entry, returns: number?.real ?? 'void', body: `return ${call};` };
  const body = `abi::place<${number.cpp}>(result) = ${call};\n  return;`;
  return { ...entry, returns: 'void', declarations: [...declarations, 'void* result'], body };
}

export function fortranEntry(variant: Variant): Entry {
  const { declarations, call, number } = cross(variant, fortranCrossing);
  const skipped = variant.parameters.length - declarations.length;
  const report = `abi::report_to_fortran("${variant.name.toUpperCase().padEnd(6)}", ${skipped});`;
  const entry = { symbol: `${variant.name}_`, declarations, report };
  if (variant.routine.value === 'index')
    return { ...entry, returns: 'int', body: `return static_cast<int>(${call} + 1);` };
  if (!number?.complex) return { ...entry, returns: number?.real ?? 'void', body: `return ${call};` };
  const returns = number.real === 'float' ? 'scomplex' : 'dcomplex';
  return { ...entry, returns, body: `return abi::as_parts<${returns}>(${call});` };
}

function prototype({ returns, symbol, declarations }: Entry): string {
  return `${returns} ${symbol}(${declarations.join(', ')})`;
}

export function entryPoints(headers: readonly string[], entries: readonly Entry[]): string {
  const definition = (entry: Entry): string => `
extern "C" AOCL_API ${prototype(entry)} {
  try {
${indent(`  ${entry.body}`)}
  } catch (...) {
    abi::note_failure();
  }
  ${entry.report}${entry.returns === 'void' || entry.report.startsWith('return') ? '' : '\n  return {};'}
}`;
  return `#include "abi/entry.hpp"
${lines(headers, (header) => `#include "${header}"`)}

using namespace aocl;
${lines(entries, definition)}
`;
}

export function declarations(variants: readonly Variant[], entryOf: (variant: Variant) => Entry): string {
  return lines(variants, (variant) => {
    const summary = variant.routine.summary.replaceAll('`', '');
    return `/* ${summary}, in ${variant.type.words}. */\nAOCL_API ${prototype(entryOf(variant))};`;
  });
}

export function cblasEnumerations(options: readonly Option[]): string {
  const enumeration = ({ cblasType, first, values }: Option): string => {
    const members = values.map(([, , cblas], i) => `${cblas} = ${first + i}`);
    return `typedef enum ${cblasType} { ${members.join(', ')} } ${cblasType};`;
  };
  // Where two options share a C type, the later one has all the values.
  const types = [...new Map(options.map((option) => [option.cblasType, option])).values()];
  return lines(types, enumeration);
}
