/** The enums of `spec/enums.ts`, in both languages. */
import type { Enum } from '../enums';
import { lines, snakeCase, uncapitalized } from './text';

export const enumHeader = ({ name, namespace }: Enum): string =>
  `generated/enums/${namespace ? `${namespace}_` : ''}${name === 'DType' ? 'dtype' : snakeCase(name)}.hpp`;

export const qualifiedName = ({ name, namespace }: Enum): string =>
  `aocl::${namespace ? `${namespace}::` : ''}${name}`;

const stem = ({ name }: Enum): string => (name === 'DType' ? 'dtype' : uncapitalized(name));
export const wordsName = (row: Enum): string => `${stem(row)}Words`;
export const encoderName = (row: Enum): string => `${stem(row)}Code`;

/** A keyword gets an underscore. */
const cppWord = (word: string): string => snakeCase(word).replace(/^(auto|default|double|float)$/, '$1_');

export function cppEnum({ name, namespace, doc, words }: Enum): string {
  const scope = namespace ? `aocl::${namespace}` : 'aocl';
  const member = ([word, meaning]: [string, string]): string =>
    `${meaning && `  /// ${meaning}\n`}  ${cppWord(word)},`;
  return `#pragma once

#include <cstdint>

namespace ${scope} {

/// ${doc}
enum class ${name} : std::uint8_t {
${lines(Object.entries(words), member)}
};

}  // namespace ${scope}
`;
}

export function typeScriptEnum(row: Enum): string {
  const words = Object.keys(row.words).map((word) => `'${word}'`);
  return `
/** ${row.doc} */
export type ${row.name} = ${words.join(' | ')};

export const ${wordsName(row)} = [${words.join(', ')}] as const;

export function ${encoderName(row)}(word: ${row.name}): number {
  switch (word) {
${lines(words, (word, code) => `    case ${word}: return ${code};`)}
  }
}
`;
}
