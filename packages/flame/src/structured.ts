import { type Call, checkBoolean } from '@aocl/core/internal';

/** The option `lower`, which may be left out. */
export function readLower({ routine }: Call, { lower }: { readonly lower?: unknown }): boolean | undefined {
  return lower === undefined ? lower : checkBoolean(routine, 'lower', lower);
}
