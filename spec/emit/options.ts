/** The option types: C++ enums, and TypeScript unions with their decoders. */
import type { Option } from '../options';
import { lines, oneOf } from './text';

/** Each as a literal, which reads the same in C++ and TypeScript. */
function inBothCases(letters: string): string[] {
  return [...new Set(letters + letters.toLowerCase())].map((letter) => `'${letter}'`);
}

export function cppOptions(options: readonly Option[]): string {
  const definition = ({ name, first, values, lastByDefault }: Option): string => `
enum class ${name} : std::uint8_t {
${lines(values, ([word], i) => `  ${word.replaceAll('-', '_')} = ${first + i},`)}
};
template <>
struct OptionRange<${name}> {
  static constexpr int first = ${first};
  static constexpr int last = ${first + values.length - 1};
  static constexpr const char* letters = "${values.map(([, letters]) => letters[0]).join('')}";
  static constexpr const char* choices = "${oneOf(values.map(([, letters, cblas]) => cblas ?? `'${letters[0]}'`))}";
  static constexpr int of_letter(char letter) {
    switch (letter) {
${lines(
  values,
  ([, letters], i) =>
    `      ${inBothCases(letters)
      .map((each) => `case ${each}:`)
      .join(' ')} return ${first + i};`,
)}
      default: return ${lastByDefault ? 'last' : 0};
    }
  }
};`;
  return `#pragma once

#include <cstdint>

namespace aocl {

template <class Option>
struct OptionRange;
${lines(options, definition)}

}  // namespace aocl
`;
}

function typeScriptOption({ name, doc, first, values, cblasType }: Option): string {
  const spellings = values.map(([word, letters], i) => ({
    code: first + i,
    forms: [...new Set([`'${word}'`, ...inBothCases(letters)]), ...(cblasType ? [`${first + i}`] : [])],
  }));
  const needed = oneOf(
    spellings.map(({ forms }) => `${forms[0]} (${forms[1]}${cblasType ? `, ${forms.at(-1)}` : ''})`),
  );
  return `
/** ${doc} */
export type ${name} = ${spellings.flatMap(({ forms }) => forms).join(' | ')};

/** The number for any spelling of a ${name}. */
export function decode${name}(routine: string, name: string, value: ${name}): number {
  switch (value) {
${lines(spellings, ({ code, forms }) => `    ${forms.map((form) => `case ${form}:`).join(' ')} return ${code};`)}
    default: throw wrongOption(routine, name, "${needed}", value);
  }
}`;
}

export function typeScriptOptions(options: readonly Option[], errorsModule: string): string {
  return `import { wrongOption } from '${errorsModule}';\n${lines(options, typeScriptOption)}\n`;
}
