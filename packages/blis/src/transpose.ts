import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  asRows,
  checkBoolean,
  checkInteger,
  formatShape,
  perform,
  performLater,
  permuted,
  readIntegers,
  toView,
  wrongShape,
} from '@aocl/core/internal';
import { scaledBy } from './elementwise';
import { oneOperation } from './plain-name';

export interface TransposeOptions extends OutOption {
  /** For each dimension of the result, the one of the input that it is. By default they are reversed. */
  readonly axes?: readonly number[] | undefined;
  readonly conjugate?: boolean | undefined;
}

function readAxes(routine: string, given: unknown, rank: number): number[] {
  if (given === undefined) return Array.from({ length: rank }, (_, axis) => rank - 1 - axis);
  const listed = readIntegers(routine, 'axes', given);
  const axes = listed.map(
    (axis, i) => (checkInteger(routine, `axes[${i}]`, axis, -rank, rank - 1) + rank) % rank,
  );
  if (axes.length === rank && new Set(axes).size === rank) return axes;
  throw wrongShape(routine, `axes needs each of ${rank} dimensions once, but is ${formatShape(listed)}`);
}

const transposeCall = oneOperation<[unknown], TransposeOptions>({
  name: 'transpose',
  options: ['axes', 'conjugate', 'out'],
  prepare(routine, { axes, conjugate, out }, input) {
    const view = toView(routine, 'a', input);
    const a = permuted(view, readAxes(routine, axes, view.shape.length));
    const { dtype, numbers } = scaledBy(routine, 1, a.dtype);
    numbers.push(Number(checkBoolean(routine, 'conjugate', conjugate)));
    return { name: 'scale', dtype, numbers, inputs: { a }, shape: a.shape, out, arrange: asRows };
  },
});

/**
 * The transpose as a new row-major array, where NumPy gives a view. No function here needs that
 * copy: for a view, reverse `shape` and `stride`.
 *
 * @example
 * ```ts
 * import { transpose } from '@aocl/blis';
 * transpose([[1, 2, 3], [4, 5, 6]]).data; // => Float64Array.of(1, 4, 2, 5, 3, 6)
 * ```
 */
export function transpose<A extends ArrayInput>(a: A, options: TransposeOptions = {}): NDArray<DTypeOf<A>> {
  return perform(transposeCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `transpose` beside the event loop. */
export async function transposeAsync<A extends ArrayInput>(
  a: A,
  options: TransposeOptions & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(transposeCall, options, a)) as NDArray<DTypeOf<A>>;
}
