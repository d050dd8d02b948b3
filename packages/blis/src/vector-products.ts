/** Products that take a vector. Both are cases of `matmul`. */
import type { AbortOption, ArrayInput, Combined, OutOption } from '@aocl/core';
import { formatShape, operand, perform, performLater, withAxis, wrongShape } from '@aocl/core/internal';
import { product } from './matmul';
import { oneOperation } from './plain-name';

const matvecCall = oneOperation<[unknown, unknown], OutOption>({
  name: 'matvec',
  options: ['out'],
  prepare(routine, { out }, a, x) {
    const matrix = operand(routine, 'a', a, 2);
    const vectors = operand(routine, 'x', x, 1);
    if (vectors.shape.at(-1) !== matrix.shape.at(-1)) {
      const needs = `x needs length ${matrix.shape.at(-1)} to follow a of shape ${formatShape(matrix.shape)}`;
      throw wrongShape(routine, `${needs}, but has shape ${formatShape(vectors.shape)}`);
    }
    const columns = product(routine, ['a', 'x'], matrix, withAxis(vectors, 0), out);
    return {
      ...columns,
      shape: columns.shape.slice(0, -1),
      arrange: (views) => columns.arrange(views.map((view, i) => (i === 2 ? withAxis(view, 0) : view))),
    };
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
  options: OutOption = {},
): Combined<A, X> {
  return perform(matvecCall, options, a, x) as Combined<A, X>;
}

/** `matvec` beside the event loop. */
export async function matvecAsync<A extends ArrayInput, X extends ArrayInput>(
  a: A,
  x: X,
  options: OutOption & AbortOption = {},
): Promise<Combined<A, X>> {
  return (await performLater(matvecCall, options, a, x)) as Combined<A, X>;
}

const outerCall = oneOperation<[unknown, unknown], OutOption>({
  name: 'outer',
  options: ['out'],
  prepare(routine, { out }, x, y) {
    const column = withAxis(operand(routine, 'x', x, 1, 1), 0);
    return product(routine, ['x', 'y'], column, withAxis(operand(routine, 'y', y, 1, 1), 1), out);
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
  options: OutOption = {},
): Combined<X, Y> {
  return perform(outerCall, options, x, y) as Combined<X, Y>;
}

/** `outer` beside the event loop. */
export async function outerAsync<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options: OutOption & AbortOption = {},
): Promise<Combined<X, Y>> {
  return (await performLater(outerCall, options, x, y)) as Combined<X, Y>;
}
