/** One C++ template for each routine that checks its arguments and calls the algorithm. */
import { type Parameter, parametersOf, type Routine } from '../model';
import { indent, lines } from './text';

function rawType(parameter: Parameter): string {
  if (parameter.kind === 'array') return parameter.written ? 'Array<T>' : 'Array<const T>';
  return parameter.kind === 'scalar' ? 'T' : 'Index';
}

/** Whatever is written must lie apart from every other array. */
function overlapChecks(parameters: readonly Parameter[]): string[] {
  const arrays = parameters.filter((parameter) => parameter.kind === 'array');
  return arrays.flatMap((output, i) =>
    arrays
      .filter((other, j) => output.written && (other.written ? j < i : true))
      .map((other) => `apart(${output.name}, ${other.name});`),
  );
}

function checkedCall(routine: Routine): string {
  const parameters = parametersOf(routine);
  const nameOf = (name: string): string =>
    `{"${name}", ${parameters.findIndex((parameter) => parameter.name === name) + 1}}`;
  const body = [
    ...routine.arguments.map((argument) => argument.check(nameOf)),
    ...overlapChecks(parameters),
    routine.call,
  ];
  return `
template <Scalar T>
AOCL_INLINE void ${routine.name}(${parameters.map((p) => `${rawType(p)} raw_${p.name}`).join(', ')}) {
${indent(body.join('\n'))}
}`;
}

export function checkedCalls(component: string, routines: readonly Routine[]): string {
  return `#pragma once

#include "${component}/${component}.hpp"
#include "call/checks.hpp"

namespace aocl::call {
${lines(routines, checkedCall)}

}  // namespace aocl::call
`;
}
