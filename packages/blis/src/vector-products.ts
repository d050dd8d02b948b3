/** Products that take a vector. Both are cases of `matmul`. */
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

const matvecName = plainName({
  name: 'matvec',
  inputs: 2,
  options: ['out'],
  start(call, options: OutOption, matrix, vector) {
    const a = call.operand('a', matrix, 2);
    const x = call.operand('x', vector, 1);
    if (sizeFromEnd(x, 1) !== sizeFromEnd(a, 1)) {
      const needs = `x needs length ${sizeFromEnd(a, 1)} to follow a of shape ${formatShape(a.shape)}`;
      throw wrongShape(call.routine, `${needs}, but has shape ${formatShape(x.shape)}`);
    }
    const shape = outerShape(call.routine, a, x, 1);
    shape.push(sizeFromEnd(a, 2));
    const dtype = promote(a.dtype, x.dtype);
    const out = call.result(dtype, shape, options.out);
    native.matvec(call, dtype, a, x, out);
    return out;
  },
});

/**
 * A matrix times a vector. Either may be a stack, and stacks broadcast.
 *
 * @example
 * ```ts
 * import { matvec } from '@aocl/blis';
 * matvec([[1, 2], [3, 4]], [1, 10]).toArray(); // => [21, 43]
 * ```
 */
export function matvec<A extends ArrayInput, X extends ArrayInput>(
  a: A,
  x: X,
  options?: OutOption,
): Combined<A, X> {
  return callNow(matvecName, arguments.length, options, a, x) as Combined<A, X>;
}

/** `matvec` beside the event loop. */
export function matvecAsync<A extends ArrayInput, X extends ArrayInput>(
  a: A,
  x: X,
  options?: OutOption & AbortOption,
): Promise<Combined<A, X>> {
  return callLater(matvecName, arguments.length, options, a, x) as Promise<Combined<A, X>>;
}

const outerName = plainName({
  name: 'outer',
  inputs: 2,
  options: ['out'],
  start(call, options: OutOption, column, row) {
    const x = call.operand('x', column, 1, 1);
    const y = call.operand('y', row, 1, 1);
    const dtype = promote(x.dtype, y.dtype);
    const out = call.result(dtype, [sizeFromEnd(x, 1), sizeFromEnd(y, 1)], options.out);
    native.outer(call, dtype, x, y, out);
    return out;
  },
});

/**
 * The matrix `x yᵀ` of two vectors, with no conjugation.
 *
 * @example
 * ```ts
 * import { outer } from '@aocl/blis';
 * outer([1, 10], [3, 4]).toArray(); // => [[3, 4], [30, 40]]
 * ```
 */
export function outer<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: OutOption,
): Combined<X, Y> {
  return callNow(outerName, arguments.length, options, x, y) as Combined<X, Y>;
}

/** `outer` beside the event loop. */
export function outerAsync<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: OutOption & AbortOption,
): Promise<Combined<X, Y>> {
  return callLater(outerName, arguments.length, options, x, y) as Promise<Combined<X, Y>>;
}
