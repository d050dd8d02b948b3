/** The Node-API function behind each TypeScript wrapper. */
import type { Parameter, Variant } from '../model';
import { lines } from './text';

function read(parameter: Parameter, type: string): string {
  switch (parameter.kind) {
    case 'array':
      return `array<${parameter.written ? '' : 'const '}${type}>("${parameter.name}")`;
    case 'scalar':
      return `scalar<${type}>()`;
    default:
      return `integer("${parameter.name}")`;
  }
}

function binding({ name, type, routine, parameters }: Variant): string {
  const arrays = parameters.filter(({ kind }) => kind === 'array').length;
  return `
napi_value ${name}(napi_env env, napi_callback_info info) {
  return bound_call<${arrays}>(env, info, "${name}", [](Arguments<${arrays}>& arguments) {
${lines(parameters, (p) => `    const auto ${p.name} = arguments.${read(p, type.cpp)};`)}
    call::${routine.name}<${type.cpp}>(${parameters.map((p) => p.name).join(', ')});
  });
}`;
}

export function bindings(component: string, variants: readonly Variant[]): string {
  return `#include "generated/${component}_calls.hpp"
#include "node/arguments.hpp"

namespace aocl::node {
namespace {
${lines(variants, binding)}

}  // namespace

void export_${component}_routines(Napi::Object exports) {
${lines(variants, ({ name }) => `  export_function(exports, "${name}", ${name});`)}
}

}  // namespace aocl::node
`;
}
