/** libm in C: its headers, its entry points, and the other names that libamdlibm gives them. */
import { type LibmFunction, libmFunctions, libmKernels } from '../routines/libm';
import { lines } from './text';

const precisions = [
  { real: 'double', suffix: '', letter: 'd', bytes: 8 },
  { real: 'float', suffix: 'f', letter: 's', bytes: 4 },
] as const;
type Precision = (typeof precisions)[number];

/** In bytes, each with the letters that the vector ABI has for instruction sets of that width. */
const registerWidths = { 16: ['b'], 32: ['c', 'd'], 64: ['e'] } as const;
type Width = `${keyof typeof registerWidths}`;

export interface LibmEntry {
  readonly symbol: string;
  readonly prototype: string;
  readonly call: string;
  readonly aliases: readonly string[];
}

const integers: Readonly<Record<string, string>> = {
  int: 'int',
  boolean: 'int',
  long: 'long',
  bigint: 'long long',
};
const seconds = { int: 'int', long: 'long', direction: 'long double' } as const;

/** On numbers or registers of `type`. The templates that it calls are in native/abi/libm*.hpp. */
function onValues(row: LibmFunction, symbol: string, type: string, aliases: readonly string[]): LibmEntry {
  const { name, inputs, gives, second, kernel } = row;
  const outputs = {
    sincos: [`${type}* sine`, `${type}* cosine`],
    modf: [`${type}* whole`],
    frexp: ['int* exponent'],
    remquo: ['int* quotient'],
  };
  const parameters = [
    ...inputs.map((input, i) => `${i === 1 && second ? seconds[second] : type} ${input}`),
    ...(gives in outputs ? outputs[gives as keyof typeof outputs] : []),
  ];
  const returns = gives === 'sincos' ? 'void' : (integers[gives] ?? type);
  let callee = `evaluate<Name::${kernel}>`;
  if (gives === 'long' || gives === 'bigint') callee = `to_long<Name::${kernel}>`;
  else if (gives !== 'real' || second || name === 'nearbyint' || symbol.startsWith('amd_lgamma'))
    callee = `c_${kernel === 'ldexp' ? kernel : name}`;
  return {
    symbol,
    prototype: `${returns} ${symbol}(${parameters.join(', ')})`,
    call: `${callee}(${parameters.map((parameter) => parameter.split(' ').at(-1)).join(', ')})`,
    aliases,
  };
}

function onNumbers({ real, suffix }: Precision): LibmEntry[] {
  const nan = `amd_nan${suffix}`;
  return [
    ...libmFunctions
      .filter(({ gives }) => gives !== 'mask')
      .map((row) =>
        onValues(row, `amd_${row.name}${suffix}`, real, row.name === 'fastpow' ? [] : [row.name + suffix]),
      ),
    {
      symbol: nan,
      prototype: `${real} ${nan}(const char* tag)`,
      call: `c_nan<${real}>(tag)`,
      aliases: [`nan${suffix}`],
    },
  ];
}

const vectorRows = libmFunctions.filter(({ hasVectorForms }) => hasVectorForms);

function onRegisters(width: Width, { suffix, letter, bytes }: Precision): LibmEntry[] {
  const lanes = Number(width) / bytes;
  const type = `__m${8 * Number(width)}${letter === 'd' ? 'd' : ''}`;
  return vectorRows.map((row) => {
    const name = row.name + suffix;
    // Compilers call no vector form of these.
    const sets = ['sincos', 'fastpow', 'sqrt', 'tgamma', 'lgamma'].includes(row.name)
      ? []
      : registerWidths[width];
    const aliases = sets.map((set) => `_ZGV${set}N${lanes}${'v'.repeat(row.inputs.length)}_${name}`);
    return onValues(row, `amd_vr${letter}${lanes}_${name}`, type, aliases);
  });
}

function onArrays({ real, suffix, letter }: Precision): LibmEntry[] {
  return vectorRows.map(({ name, inputs, gives, kernel }) => {
    const symbol = `amd_vr${letter}a_${name}${suffix}`;
    const outputs = gives === 'sincos' ? ['sines', 'cosines'] : ['result'];
    const parameters = [...inputs.map((x) => `const ${real}* ${x}`), ...outputs.map((y) => `${real}* ${y}`)];
    const arrays = [inputs[0], inputs[1] ?? 'nullptr', outputs[0], outputs[1] ?? 'nullptr'];
    return {
      symbol,
      prototype: `void ${symbol}(int n, ${parameters.join(', ')})`,
      call: `aocl::exported::on_arrays(Name::${kernel}, n, Arrays<${real}>{${arrays.join(', ')}})`,
      aliases: [],
    };
  });
}

const inBoth = (entries: (precision: Precision) => LibmEntry[]): LibmEntry[] => precisions.flatMap(entries);
const ofWidth = (width: Width): LibmEntry[] => inBoth((precision) => onRegisters(width, precision));
const widths = Object.keys(registerWidths) as Width[];

export const libmOnNumbersAndArrays: readonly LibmEntry[] = [...inBoth(onNumbers), ...inBoth(onArrays)];
export const libmOnRegisters: readonly LibmEntry[] = widths.flatMap(ofWidth);

const registerFile = (width: Width): string => `generated/libm_registers_${width}.cpp`;
export const registerFiles: readonly string[] = widths.map(registerFile);

const declared = (entries: readonly LibmEntry[]): string =>
  lines(entries, ({ prototype }) => `AOCL_API ${prototype};`);
const defined = (entries: readonly LibmEntry[], header: string): string => `#include "abi/${header}"
#include "amdlibm.h"
#include "amdlibm_vec.h"

using namespace aocl::abi;
using namespace aocl::libm;

${lines(entries, ({ prototype, call }) => `${prototype} { return ${call}; }`)}
`;

export const scalarDeclarations = (): string => declared(inBoth(onNumbers));
export const vectorDeclarations = (): string[] => [inBoth(onArrays), ...widths.map(ofWidth)].map(declared);

const needsNearest = (kernel: string): boolean =>
  kernel === 'remainder' ||
  kernel === 'remquo' ||
  kernel.startsWith('fast') ||
  (kernel !== 'sqrt' && vectorRows.some((row) => row.kernel === kernel));

export function libmSources(): Record<string, string> {
  return {
    'native/generated/libm_names.hpp': `#pragma once

#include <cstdint>

namespace aocl::libm {

enum class Name : std::uint8_t { ${libmKernels.join(', ')} };
inline constexpr const char* names[] = {${libmKernels.map((name) => `"${name}"`).join(', ')}};
/// The others are exact in any rounding mode, or follow it.
inline constexpr bool needs_rounding_to_nearest[] = {${libmKernels.map(needsNearest).join(', ')}};

}  // namespace aocl::libm
`,
    'native/generated/libm_scalars.cpp': defined(libmOnNumbersAndArrays, 'libm_scalars.hpp'),
    ...Object.fromEntries(
      widths.map((width) => [`native/${registerFile(width)}`, defined(ofWidth(width), 'libm.hpp')]),
    ),
  };
}
