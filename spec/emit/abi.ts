/** The CBLAS and Fortran entry points, and the headers that declare them. */
import type { ElementType, Parameter, Variant } from '../model';
import type { Option } from '../options';
import { lines } from './text';

/** How one language declares a parameter, and the C++ that passes it on to the checked call. */
interface Crossing {
  readonly declaration?: string;
  readonly value: string;
}

function pointerCrossing(parameter: Parameter, type: ElementType): Crossing {
  const { name } = parameter;
  const pointer = `${type.complex ? 'void' : type.real}* ${name}`;
  if (parameter.kind !== 'array') {
    return { declaration: `const ${pointer}`, value: `abi::value<${type.cpp}>(${name})` };
  }
  const declaration = parameter.written ? pointer : `const ${pointer}`;
  return { declaration, value: `abi::array<${type.cpp}>(${name})` };
}

function cblasCrossing(parameter: Parameter, type: ElementType): Crossing {
  const byValue = (cType: string): Crossing => ({
    declaration: `${cType} ${parameter.name}`,
    value: parameter.name,
  });
  if (parameter.kind === 'option') return byValue(parameter.option.cblasType);
  if (parameter.kind === 'integer') return byValue('int');
  if (parameter.kind === 'scalar' && !type.complex) return byValue(type.real);
  return pointerCrossing(parameter, type);
}

/** Fortran also passes the length of each string, after the rest. One letter is all that counts. */
function fortranCrossing(parameter: Parameter, type: ElementType): Crossing {
  const { name } = parameter;
  if (name === 'layout') return { value: 'CblasColMajor' };
  if (parameter.kind === 'option') {
    return { declaration: `const char* ${name}`, value: `abi::option<${parameter.option.name}>(${name})` };
  }
  if (parameter.kind === 'integer') return { declaration: `const int* ${name}`, value: `*${name}` };
  return pointerCrossing(parameter, type);
}

interface Entry {
  readonly prototype: string;
  readonly call: string;
  readonly report: string;
}

function entry(variant: Variant, symbol: string, crossings: readonly Crossing[], report: string): Entry {
  const declarations = crossings.flatMap(({ declaration }) => declaration ?? []);
  const values = crossings.map(({ value }) => value);
  return {
    prototype: `void ${symbol}(${declarations.join(', ')})`,
    call: `call::${variant.routine.name}<${variant.type.cpp}>(${values.join(', ')});`,
    report,
  };
}

function cblasEntry(variant: Variant): Entry {
  const symbol = `cblas_${variant.name}`;
  const crossings = variant.parameters.map((parameter) => cblasCrossing(parameter, variant.type));
  return entry(variant, symbol, crossings, `abi::report_to_cblas("${symbol}");`);
}

function fortranEntry(variant: Variant): Entry {
  const crossings = variant.parameters.map((parameter) => fortranCrossing(parameter, variant.type));
  const skipped = crossings.filter(({ declaration }) => declaration === undefined).length;
  const report = `abi::report_to_fortran("${variant.name.toUpperCase().padEnd(6)}", ${skipped});`;
  return entry(variant, `${variant.name}_`, crossings, report);
}

export function entryPoints(component: string, variants: readonly Variant[]): string {
  const definition = ({ prototype, call, report }: Entry): string => `
${prototype} try {
  ${call}
} catch (...) {
  ${report}
}`;
  return `#include "abi/entry.hpp"
#include "blis.h"
#include "generated/${component}_calls.hpp"

using namespace aocl;
${lines([...variants.map(cblasEntry), ...variants.map(fortranEntry)], definition)}
`;
}

function declarations(variants: readonly Variant[], entryOf: (variant: Variant) => Entry): string {
  return lines(variants, (variant) => {
    const summary = variant.routine.summary.replaceAll('`', '');
    return `/* ${summary}, in ${variant.type.words}. */\nAOCL_API ${entryOf(variant).prototype};`;
  });
}

export function cblasDeclarations(variants: readonly Variant[], options: readonly Option[]): string {
  const enumeration = ({ cblasType, first, values }: Option): string => {
    const members = values.map(([, , cblas], i) => `${cblas} = ${first + i}`);
    return `typedef enum ${cblasType} { ${members.join(', ')} } ${cblasType};`;
  };
  return `${lines(options, enumeration)}\n\n${declarations(variants, cblasEntry)}`;
}

export function fortranDeclarations(variants: readonly Variant[]): string {
  return declarations(variants, fortranEntry);
}
