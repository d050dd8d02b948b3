/** One C++ template for each routine that checks its arguments and calls the algorithm. */
import {
  allParametersOf,
  checkedCallName,
  type NameOf,
  type Parameter,
  parametersOf,
  type Routine,
  variantsOf,
} from '../model';
import { indent, lines } from './text';

const cppTypes = { element: 'T', real: 'Real<T>', double: 'double', integer: 'int' } as const;

function rawType(parameter: Parameter): string {
  if (parameter.kind === 'callback') return 'Callback';
  if (parameter.kind === 'array')
    return `Array<${parameter.written ? '' : 'const '}${cppTypes[parameter.of ?? 'element']}>`;
  return `${parameter.kind === 'scalar' ? cppTypes[parameter.type] : 'Index'}${parameter.result ? '&' : ''}`;
}

function signature(routine: Routine): string[] {
  return parametersOf(routine).map((parameter) => `${rawType(parameter)} raw_${parameter.name}`);
}

function namesIn(routine: Routine): NameOf {
  return (name) =>
    `{"${name}", ${parametersOf(routine).findIndex((parameter) => parameter.name === name) + 1}}`;
}

function argumentChecks(routine: Routine): string[] {
  return routine.arguments.map((argument) => argument.check(namesIn(routine)));
}

function arraysOf(routine: Routine) {
  return parametersOf(routine).filter((parameter) => parameter.kind === 'array');
}

function inNamespace(include: string, body: string): string {
  return `#include "${include}"\n\nnamespace aocl::call {\n${body}\n\n}  // namespace aocl::call\n`;
}

/** A small call of the BLAS is over in nanoseconds, so each entry point gets its own copy of the checks. */
export function inlineCalls(routines: readonly Routine[]): string {
  const call = (routine: Routine): string => {
    // Whatever is written must lie apart from every other array.
    const check = routine.elementwise ? 'apart_or_same' : 'apart';
    const overlapChecks = arraysOf(routine).flatMap((output, i, arrays) =>
      arrays
        .filter((other, j) => output.written && (other.written ? j < i : true))
        .map((other) => `${check}(${output.name}.extent, ${other.name}.extent);`),
    );
    return `
template <Scalar T>
AOCL_INLINE auto ${checkedCallName(routine)}(${signature(routine).join(', ')}) {
${indent([...argumentChecks(routine), ...overlapChecks, `return ${routine.call};`].join('\n'))}
}`;
  };
  return `#pragma once\n\n${inNamespace('call/blis.hpp', lines(routines, call))}`;
}

/** The work arrays whose lengths a query tells. */
export function queriedArrays(routine: Routine) {
  return allParametersOf(routine)
    .filter((parameter) => parameter.kind === 'work')
    .filter(({ least, expected }) => least ?? expected);
}

function prototype(routine: Routine, hasDefaults: boolean): string {
  const returns = routine.value === 'info' ? 'Index' : routine.value ? 'Real<T>' : 'void';
  const ofFortran = [
    ...(queriedArrays(routine).length > 0 ? [['WorkLengths* work', 'nullptr']] : []),
    ...(routine.ifBadData ? [['BadData bad_data', 'BadData::refuse']] : []),
  ].map(([declaration, value]) => (hasDefaults ? `${declaration} = ${value}` : declaration));
  return `\ntemplate <Scalar T>\n${returns} ${checkedCallName(routine)}(${[...signature(routine), ...ofFortran].join(', ')})`;
}

/** The statements that look at what the arrays hold. */
function dataChecks(routine: Routine): string[] {
  const nameOf = namesIn(routine);
  const checks = [
    ...routine.arguments.flatMap((argument) => argument.checkContents?.(nameOf) ?? []),
    ...Object.entries(routine.finite ?? {}).map(
      ([name, part]) => `require_finite(${nameOf(name)}, ${part});`,
    ),
  ];
  if (!routine.ifBadData) return checks;
  return [`const bool has_answer = is_usable(bad_data, [&] {\n${indent(checks.join('\n'))}\n});`];
}

/** The calls of LAPACK are compiled once, for all entry points. */
export function callDeclarations(routines: readonly Routine[]): string {
  const declarations = lines(routines, (routine) => `${prototype(routine, true)};`);
  return `#pragma once\n\n${inNamespace('call/lapack/work.hpp', declarations)}`;
}

export function callDefinitions(header: string, routines: readonly Routine[]): string {
  const definition = (routine: Routine): string => {
    const arrays = arraysOf(routine);
    const needs = queriedArrays(routine).map(({ least = '1', expected = '1' }) => `{${least}, ${expected}}`);
    const { quickReturn } = routine;
    const body = [
      ...argumentChecks(routine),
      arrays.length > 1 &&
        `if (raw_${arrays[0]?.name}.is_from_javascript()) all_apart({${arrays.map(({ name }) => `region(${name}.extent)`).join(', ')}});`,
      needs.length > 0 && `if (work != nullptr && work->is_query({${needs.join(', ')}})) return 0;`,
      quickReturn &&
        `if (!raw_${arrays[0]?.name}.is_from_javascript() && (${quickReturn.when})) { ${quickReturn.first ?? ''} return 0; }`,
      ...dataChecks(routine),
      routine.scratch && `const Reservation reserved(flame::bytes_to_reserve<T>(${routine.scratch}));`,
      routine.ifBadData &&
        `if (!has_answer) return info_of([&] { return ${routine.ifBadData(namesIn(routine))}; });`,
      routine.value === 'info'
        ? `return info_of([&] { return ${routine.call}; });`
        : `return ${routine.call};`,
    ];
    const instances = variantsOf([routine]).map(({ type }) => `${checkedCallName(routine)}<${type.cpp}>`);
    return `${prototype(routine, false)} {
${indent(body.filter(Boolean).join('\n'))}
}
${lines(instances, (instance) => `template decltype(${instance}) ${instance};`)}`;
  };
  return `#include "${header}"\n${inNamespace('call/flame.hpp', lines(routines, definition))}`;
}
