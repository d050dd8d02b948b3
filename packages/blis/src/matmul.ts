/** The matrix product under its NumPy name. */
import type { AbortOption, ArrayInput, Combined, OutOption } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  outerShape,
  plainName,
  promote,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

const matmulName = plainName({
  name: 'matmul',
  inputs: 2,
  options: ['out'],
  start(call, options: OutOption, left, right) {
    const a = call.operand('a', left, 1);
    const b = call.operand('b', right, 1);
    const depth = sizeFromEnd(a, 1);
    if (depth !== sizeFromEnd(b, Math.min(b.shape.length, 2))) {
      const needs = `b needs ${depth} rows to follow a of shape ${formatShape(a.shape)}`;
      throw wrongShape(call.routine, `${needs}, but has shape ${formatShape(b.shape)}`);
    }
    const shape = outerShape(call.routine, a, b);
    if (a.shape.length > 1) shape.push(sizeFromEnd(a, 2));
    if (b.shape.length > 1) shape.push(sizeFromEnd(b, 1));
    const dtype = promote(a.dtype, b.dtype);
    const out = call.result(dtype, shape, options.out);
    native.matmul(call, dtype, a, b, out);
    return out;
  },
});

/**
 * The matrix product. A vector counts as a row on the left and as a column on the right, and the
 * result then lacks that dimension. An array of more dimensions is a stack of matrices, and stacks
 * broadcast. `out` must not overlap an input.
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
