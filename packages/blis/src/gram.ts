import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import { callLater, callNow, plainName, sizeFromEnd } from '@aocl/core/internal';
import * as native from './generated/operations';

const gramName = plainName({
  name: 'gram',
  inputs: 1,
  options: ['out'],
  start(call, options: OutOption, matrix) {
    const a = call.operand('a', matrix, 2, 2);
    const n = sizeFromEnd(a, 1);
    const out = call.result(a.dtype, [n, n], options.out);
    native.gram(call, a.dtype, a, out);
    return out;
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
export function gram<A extends ArrayInput>(a: A, options?: OutOption): NDArray<DTypeOf<A>> {
  return callNow(gramName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `gram` beside the event loop. */
export function gramAsync<A extends ArrayInput>(
  a: A,
  options?: OutOption & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(gramName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}
