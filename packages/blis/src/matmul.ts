/** The matrix product under its NumPy name. */
import type { AbortOption, ArrayInput, Combined, OutOption } from '@aocl/core';
import { callLater, callNow, plainName, startMatmul } from '@aocl/core/internal';

const matmulName = plainName({ name: 'matmul', inputs: 2, options: ['out'], start: startMatmul });

/**
 * The matrix product. A vector counts as a row on the left and as a column on the right, and the
 * result then lacks that dimension. An array of more dimensions is a stack of matrices, and stacks
 * broadcast. `out` may be an input, or overlap one. Arrays also have this as a method.
 *
 * The result is floating. Arrays of int8, uint8, float16 and bool count as float32, and int32 as float64, and
 * all are read where they lie. A matrix times its own transposed view takes half the work, and is exactly
 * symmetric.
 *
 * @example
 * ```ts
 * import { matmul } from '@aocl/blis';
 * matmul([[1, 2], [3, 4]], [[5, 6], [7, 8]]).toArray(); // => [[19, 22], [43, 50]]
 * matmul([[[1, 2]], [[3, 4]]], [1, 1]).toArray(); // => [[3], [7]]
 * ```
 */
export function matmul<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: OutOption,
): Combined<A, B> {
  return callNow(matmulName, arguments.length, options, a, b) as Combined<A, B>;
}

/**
 * `matmul` beside the event loop. The inputs are copied before it returns, unless they lie in a
 * SharedArrayBuffer, which must then be left alone until the promise settles.
 *
 * @example
 * ```ts
 * import { matmulAsync } from '@aocl/blis';
 * const controller = new AbortController();
 * const product = await matmulAsync([[1, 2]], [[3], [4]], { signal: controller.signal });
 * product.toArray(); // => [[11]]
 * ```
 */
export function matmulAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: OutOption & AbortOption,
): Promise<Combined<A, B>> {
  return callLater(matmulName, arguments.length, options, a, b) as Promise<Combined<A, B>>;
}
