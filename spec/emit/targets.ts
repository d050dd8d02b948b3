/** The targets, for C++, CMake and TypeScript. */
import { type Architecture, type Target, targets as table } from '../targets';
import { lines } from './text';

const targets: readonly Target[] = table;
const [baseline, ...wider] = table;

const cmakeProcessors: Readonly<Record<Architecture, string>> = {
  x86_64: 'x86_64|AMD64',
  aarch64: 'aarch64|arm64|ARM64',
};

function whereBuilt({ architecture }: Target, code: string): string {
  return architecture ? `#ifdef __${architecture}__\n${code}\n#endif` : code;
}

/** Nearly every file includes this, so it has only the names. */
function names(): string {
  const choice = (target: Target): string =>
    whereBuilt(
      target,
      `  if (target == Target::${target.name}) return f.template operator()<Target::${target.name}>();`,
    );
  return `#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace aocl {

enum class Target : std::uint8_t { ${targets.map(({ name }) => name).join(', ')} };
inline constexpr std::array<std::string_view, ${targets.length}> target_names{${targets.map(({ name }) => `"${name}"`).join(', ')}};

/// The one that runs everywhere.
inline constexpr Target baseline_target = Target::${baseline.name};

/// Calls \`f.operator()<target>()\`, which turns a run-time target into a template argument.
template <class F>
decltype(auto) with_target([[maybe_unused]] Target target, const F& f) {
${lines([...wider].reverse(), choice)}
  return f.template operator()<baseline_target>();
}

}  // namespace aocl
`;
}

function descriptors(): string {
  const row = ({ name, fallback, roundsLikeFallback, vectorBytes, registers, tile }: Target): string =>
    `    {Target::${fallback ?? name}, ${roundsLikeFallback ?? false}, ${vectorBytes}, ${registers}, ` +
    `{${tile.vectors}, ${tile.columns}, ${tile.isUnrolled ?? false}}, radices_of_${name}},`;
  const check = (target: Target): string =>
    whereBuilt(
      target,
      `  if (target == Target::${target.name}) return ${target.needs.map((need) => `features.${need}`).join(' && ') || true};`,
    );
  const commonest = (target: Target): string =>
    whereBuilt(target, `#define AOCL_COMMONEST_TARGET ${target.name}`);
  const most = (size: (target: Target) => number): number => Math.max(...targets.map(size));
  return `#pragma once

#include "core/cpu/target_descriptor.hpp"

${targets
  .filter(({ isCommonest }) => isCommonest)
  .map(commonest)
  .join('\n')}

namespace aocl {

${lines(targets, ({ name, radices }) => `inline constexpr int radices_of_${name}[]{${radices.join(', ')}};`)}

inline constexpr TargetDescriptor target_descriptors[]{
${lines(targets, row)}
};

AOCL_INLINE constexpr const TargetDescriptor& descriptor_of(Target target) {
  return target_descriptors[static_cast<int>(target)];
}

/// Of any target and element type.
inline constexpr Index most_tile_rows = ${most(({ tile, vectorBytes }) => (tile.vectors * vectorBytes) / 4)};
inline constexpr Index most_tile_cols = ${most(({ tile }) => tile.columns)};

/// Whether a target was built, and runs on a processor with these \`Features\`.
bool runs_with(Target target, [[maybe_unused]] const auto& features) {
${lines(targets, check)}
  return false;
}

}  // namespace aocl
`;
}

function cmake(): string {
  const add = ({ name, architecture, compilerFlags, tile, isCommonest }: Target): string => {
    const commands = [
      `list(APPEND AOCL_TARGETS ${name})`,
      `set(AOCL_FLAGS_${name} ${compilerFlags.join(' ')})`,
      ...(tile.strip ? [`set(AOCL_DEFINITIONS_${name} [[AOCL_STRIP_HEADER="${tile.strip}"]])`] : []),
      ...(isCommonest ? [`set(AOCL_COMMONEST_TARGET ${name})`] : []),
    ].join('\n');
    return architecture
      ? `if(CMAKE_SYSTEM_PROCESSOR MATCHES "${cmakeProcessors[architecture]}")\n${commands}\nendif()`
      : commands;
  };
  return `set(AOCL_TARGETS)\n${lines(targets, add)}\n`;
}

export function targetFiles(): Record<string, string> {
  return {
    'native/generated/targets.hpp': names(),
    'native/generated/target_descriptors.hpp': descriptors(),
    'native/generated/targets.cmake': cmake(),
    'packages/core/src/generated/targets.ts': `/** An instruction set that kernels are compiled for. */
export type Target = ${targets.map(({ name }) => `'${name}'`).join(' | ')};
`,
  };
}
