import type { AbortOption, ArrayInput, Combined, NoOptions } from '@aocl/core';
import { callLater, callNow, overflows, plainName, promote } from '@aocl/core/internal';
import * as native from './generated/operations';

const kronName = plainName({
  name: 'kron',
  inputs: 2,
  options: [],
  start(call, _options: object, first, second) {
    const a = call.operand('a', first);
    const b = call.operand('b', second);
    const shape: number[] = [];
    for (let back = Math.max(a.shape.length, b.shape.length); back > 0; back--)
      shape.push((a.shape.at(-back) ?? 1) * (b.shape.at(-back) ?? 1));
    const out = call.result(promote(a.dtype, b.dtype), shape);
    native.kron(call, out.dtype, a, b, out);
    return out;
  },
  finish(call, out) {
    if (native.kronResult(call).overflows) throw overflows(call.routine, out.dtype);
    return out;
  },
});

/**
 * The Kronecker product, whose block (i, j) is `a[i][j] * b`. As in NumPy, the sizes of all dimensions
 * multiply. So a stack and one matrix give a stack of products, and two stacks give the product of every pair.
 *
 * @throws OverflowError
 * @example
 * ```ts
 * import { kron } from '@aocl/flame';
 * kron([[1], [10]], [[1, 2], [3, 4]]).toArray(); // => [[1, 2], [3, 4], [10, 20], [30, 40]]
 * ```
 */
export function kron<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: NoOptions,
): Combined<A, B> {
  return callNow(kronName, arguments.length, options, a, b) as Combined<A, B>;
}

/** `kron` beside the event loop. */
export function kronAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: AbortOption,
): Promise<Combined<A, B>> {
  return callLater(kronName, arguments.length, options, a, b) as Promise<Combined<A, B>>;
}
