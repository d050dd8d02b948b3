/** The profile table, for C++ and as a TypeScript union. */
import type { Profile } from '../profiles';
import type { BlockTable } from '../tuned';
import { lines } from './text';

function blockTable(table: BlockTable): string {
  return `BlockTable{{${table.map((blocks) => `{${blocks.join(', ')}}`).join(', ')}}}`;
}

export function cppProfiles(profiles: readonly Profile[]): string {
  const row = ({ name, defaultInstance, sizes }: Profile): string => {
    const tables = sizes
      ? `std::array{${blockTable(sizes.single)}, ${blockTable(sizes.multi)}}`
      : 'std::nullopt';
    return `    {"${name}", Instance::${defaultInstance}, ${tables}},`;
  };
  const ranges = profiles.flatMap(({ models }, index) =>
    models.map((range) => `    {${range.join(', ')}, &table[${index}]},`),
  );
  return `#include "core/cpu/profile.hpp"

namespace aocl {

static constexpr Profile table[]{
${lines(profiles, row)}
};

static constexpr ModelRange ranges[]{
${ranges.join('\n')}
};

std::span<const Profile> profiles() { return table; }
std::span<const ModelRange> model_ranges() { return ranges; }

}  // namespace aocl
`;
}

export function typeScriptProfiles(profiles: readonly Profile[]): string {
  return `/** A family of processors that share block sizes. */
export type Profile = ${profiles.map(({ name }) => `'${name}'`).join(' | ')};
`;
}
