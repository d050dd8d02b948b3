/** A header for each section of tuned.ts, so that a new value recompiles only that section's users. */
import { type TunedNumber, tuned } from '../tuned';
import { lines } from './text';

/** A chain of conditions that ends in `otherwise`. */
function choice(cases: readonly (readonly [condition: string, value: number])[], otherwise: number): string {
  return `${cases.map(([condition, value]) => `${condition} ? ${value} : `).join('')}${otherwise}`;
}

function definition([name, row]: [string, TunedNumber]): string {
  if (typeof row === 'number')
    return `inline constexpr ${Number.isInteger(row) ? 'Index' : 'double'} ${name} = ${row};`;
  const [parameter, cases] =
    'above' in row
      ? ['Index size', row.above.map(([size, value]) => [`size > ${size}`, value] as const).reverse()]
      : [
          'Target target',
          Object.entries(row.on).map(([on, value]) => [`target == Target::${on}`, value] as const),
        ];
  return `AOCL_INLINE constexpr Index ${name}(${parameter}) { return ${choice(cases, row.usual)}; }`;
}

function header(section: string, rows: Readonly<Record<string, TunedNumber>>): string {
  return `#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::tuned::${section} {

${lines(Object.entries(rows), definition)}

}  // namespace aocl::tuned::${section}
`;
}

export function tunedHeaders(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tuned).map(([section, rows]) => [
      `native/generated/tuned/${section}.hpp`,
      header(section, rows),
    ]),
  );
}

/** The sections that TypeScript reads. */
export const tunedModule = (): string =>
  `${lines(['fresh_pages', 'script_copies'], (name) => `export const ${name} = ${JSON.stringify(tuned[name])};`)}\n`;
