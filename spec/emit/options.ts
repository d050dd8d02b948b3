/** The option types: C++ enums, and TypeScript unions with their decoders. */
import type { Option } from '../options';
import { lines, oneOf } from './text';

export function cppOptions(options: readonly Option[]): string {
  const definition = ({ name, first, values }: Option): string => `
enum class ${name} : std::uint8_t {
${lines(values, ([word], i) => `  ${word.replaceAll('-', '_')} = ${first + i},`)}
};
template <>
struct OptionRange<${name}> {
  static constexpr int first = ${first};
  static constexpr int last = ${first + values.length - 1};
  static constexpr const char* letters = "${values.map(([, letter]) => letter).join('')}";
  static constexpr const char* choices = "${oneOf(values.map(([, , cblas]) => cblas))}";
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

function typeScriptOption({ name, doc, first, values }: Option): string {
  const spellings = values.map(([word, letter], i) => ({
    code: first + i,
    forms: [`'${word}'`, `'${letter}'`, `'${letter.toLowerCase()}'`, `${first + i}`],
  }));
  const needed = oneOf(spellings.map(({ forms }) => `${forms[0]} (${forms[1]}, ${forms[3]})`));
  return `
/** ${doc} */
export type ${name} = ${spellings.flatMap(({ forms }) => forms).join(' | ')};

/** The CBLAS number for any spelling of a ${name}. */
export function decode${name}(routine: string, name: string, value: ${name}): number {
  switch (value) {
${lines(spellings, ({ code, forms }) => `    ${forms.map((form) => `case ${form}:`).join(' ')} return ${code};`)}
    default: throw wrongOption(routine, name, "${needed}", value);
  }
}`;
}

export function typeScriptOptions(options: readonly Option[]): string {
  return `import { wrongOption } from '../errors';\n${lines(options, typeScriptOption)}\n`;
}
