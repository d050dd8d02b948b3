/** The Node-API function behind each TypeScript wrapper. */
import { checkedCallName, type ElementType, type Parameter, typeOf, type Variant } from '../model';
import { indent, lines } from './text';

function read(parameter: Parameter, type: ElementType): string {
  const { cpp } = typeOf(parameter, type);
  if (parameter.kind === 'array')
    return `arguments.array<${parameter.written ? '' : 'const '}${cpp}>("${parameter.name}")`;
  if (parameter.given === false) return `${parameter.kind === 'scalar' ? cpp : 'Index'}{}`;
  return parameter.kind === 'scalar'
    ? `arguments.scalar<${cpp}>()`
    : `arguments.integer("${parameter.name}")`;
}

function binding({ name, typeScriptName, type, routine, parameters }: Variant): string {
  const arrays = parameters.filter(({ kind }) => kind === 'array').length;
  const call = `call::${checkedCallName(routine)}<${type.cpp}>(${parameters.map((p) => p.name).join(', ')})`;
  const value = routine.value === 'index' ? `larger(${call}, 0)` : call;
  const body = [
    ...parameters.map((parameter) => `auto ${parameter.name} = ${read(parameter, type)};`),
    routine.value ? `arguments.give(${value});` : `${call};`,
    ...parameters.flatMap((p) => (p.result ? `arguments.give(${p.name});` : [])),
  ];
  return `
napi_value ${name}(napi_env env, napi_callback_info info) {
  return bound_call<${arrays}>(env, info, "${typeScriptName}", [](Arguments<${arrays}>& arguments) __attribute__((always_inline)) {
${indent(body.join('\n'), 4)}
  });
}`;
}

export function bindings(family: string, header: string, variants: readonly Variant[]): string {
  return `#include "${header}"
#include "node/arguments.hpp"

namespace aocl::node {
namespace {
${lines(variants, binding)}

}  // namespace

void export_${family}_family(Napi::Object exports) {
${lines(variants, ({ name }) => `  export_function(exports, "${name}", ${name});`)}
}

}  // namespace aocl::node
`;
}

export function bindingsOfAll(library: string, families: readonly string[]): string {
  return `#include "node/addon.hpp"

namespace aocl::node {

${lines(families, (family) => `void export_${family}_family(Napi::Object exports);`)}

void export_${library}_routines(Napi::Object exports) {
${lines(families, (family) => `  export_${family}_family(exports);`)}
}

}  // namespace aocl::node
`;
}
