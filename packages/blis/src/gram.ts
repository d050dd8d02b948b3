import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import { operand, perform, performLater } from '@aocl/core/internal';
import { oneOperation } from './plain-name';

const gramCall = oneOperation<[unknown], OutOption>({
  name: 'gram',
  options: ['out'],
  prepare(routine, { out }, input) {
    const a = operand(routine, 'a', input, 2, 2);
    const n = a.shape[1] as number;
    return { name: 'gram', dtype: a.dtype, inputs: { a }, shape: [n, n], out, arrange: (views) => views };
  },
});

/**
 * The inner products of a matrix's columns, `Aᴴ A`. It takes half the work of `matmul`, and the
 * result is exactly symmetric, or Hermitian.
 *
 * @example
 * ```ts
 * import { gram } from '@aocl/blis';
 * gram([[1, 2], [3, 4]]).toArray(); // => [[10, 14], [14, 20]]
 * ```
 */
export function gram<A extends ArrayInput>(a: A, options: OutOption = {}): NDArray<DTypeOf<A>> {
  return perform(gramCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `gram` beside the event loop. */
export async function gramAsync<A extends ArrayInput>(
  a: A,
  options: OutOption & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(gramCall, options, a)) as NDArray<DTypeOf<A>>;
}
