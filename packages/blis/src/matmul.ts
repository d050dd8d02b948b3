/** The matrix product under its NumPy name. */
import type { AbortOption, ArrayInput, Combined, OutOption } from '@aocl/core';
import {
  broadcast,
  formatShape,
  merged,
  operand,
  outerShape,
  perform,
  performLater,
  promote,
  type View,
  withAxis,
  wrongShape,
} from '@aocl/core/internal';
import { type Operation, oneOperation } from './plain-name';

/** `names` are what the routine calls its operands. */
export function product(
  routine: string,
  names: readonly [string, string],
  a: View,
  b: View,
  out: unknown,
): Operation {
  const [aIsVector, bIsVector] = [a.shape.length === 1, b.shape.length === 1];
  if (a.shape.at(-1) !== b.shape.at(bIsVector ? -1 : -2)) {
    const needs = `${names[1]} needs ${a.shape.at(-1)} rows to follow ${names[0]} of shape ${formatShape(a.shape)}`;
    throw wrongShape(routine, `${needs}, but has shape ${formatShape(b.shape)}`);
  }
  const outer = outerShape(routine, a, b);
  const withRows = (view: View): View => (aIsVector ? withAxis(view, 1) : view);
  const withColumns = (view: View): View => (bIsVector ? withAxis(view, 0) : view);
  return {
    name: 'matmul',
    dtype: promote(a.dtype, b.dtype),
    inputs: { [names[0]]: withRows(a), [names[1]]: withColumns(b) },
    shape: [...outer, ...a.shape.slice(-2, -1), ...(bIsVector ? [] : b.shape.slice(-1))],
    out,
    arrange: (views) => {
      const matrices = views.with(2, withRows(withColumns(views[2] as View)));
      return outer.length === 0
        ? matrices
        : merged(
            matrices.map((view) => broadcast(view, outer)),
            outer.length,
          );
    },
  };
}

const matmulCall = oneOperation<[unknown, unknown], OutOption>({
  name: 'matmul',
  options: ['out'],
  prepare: (routine, { out }, a, b) =>
    product(routine, ['a', 'b'], operand(routine, 'a', a, 1), operand(routine, 'b', b, 1), out),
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
  options: OutOption = {},
): Combined<A, B> {
  return perform(matmulCall, options, a, b) as Combined<A, B>;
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
export async function matmulAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: OutOption & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(matmulCall, options, a, b)) as Combined<A, B>;
}
