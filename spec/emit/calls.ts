/** One C++ template for each routine that checks its arguments and calls the algorithm. */
import { checkedCallName, type Parameter, parametersOf, type Routine } from '../model';
import { indent, lines } from './text';

function rawType(parameter: Parameter): string {
  if (parameter.kind === 'array') return parameter.written ? 'Array<T>' : 'Array<const T>';
  if (parameter.kind !== 'scalar') return 'Index';
  return `${{ element: 'T', real: 'Real<T>', double: 'double' }[parameter.type]}${parameter.result ? '&' : ''}`;
}

/** Whatever is written must lie apart from every other array. */
function overlapChecks(routine: Routine): string[] {
  const check = routine.elementwise ? 'apart_or_same' : 'apart';
  const arrays = parametersOf(routine).filter((parameter) => parameter.kind === 'array');
  return arrays.flatMap((output, i) =>
    arrays
      .filter((other, j) => output.written && (other.written ? j < i : true))
      .map((other) => `${check}(${output.name}.extent, ${other.name}.extent);`),
  );
}

function checkedCall(routine: Routine): string {
  const parameters = parametersOf(routine);
  const nameOf = (name: string): string =>
    `{"${name}", ${parameters.findIndex((parameter) => parameter.name === name) + 1}}`;
  const body = [
    ...routine.arguments.map((argument) => argument.check(nameOf)),
    ...overlapChecks(routine),
    `return ${routine.call};`,
  ];
  return `
template <Scalar T>
AOCL_INLINE auto ${checkedCallName(routine)}(${parameters.map((p) => `${rawType(p)} raw_${p.name}`).join(', ')}) {
${indent(body.join('\n'))}
}`;
}

export function checkedCalls(component: string, routines: readonly Routine[]): string {
  return `#pragma once

#include "call/${component}.hpp"

namespace aocl::call {
${lines(routines, checkedCall)}

}  // namespace aocl::call
`;
}
