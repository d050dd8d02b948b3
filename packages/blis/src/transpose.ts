import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  checkInteger,
  formatShape,
  permuted,
  plainName,
  readIntegers,
  type Source,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

export interface TransposeOptions extends OutOption {
  /** For each dimension of the result, the one of the input that it is. By default they are reversed. */
  readonly axes?: readonly number[] | undefined;
  readonly conjugate?: boolean | undefined;
}

function readAxes(routine: string, given: unknown, rank: number): number[] {
  const listed = readIntegers(routine, 'axes', given);
  const axes = listed.map(
    (axis, i) => (checkInteger(routine, `axes[${i}]`, axis, -rank, rank - 1) + rank) % rank,
  );
  if (axes.length === rank && new Set(axes).size === rank) return axes;
  throw wrongShape(routine, `axes needs each of ${rank} dimensions once, but is ${formatShape(listed)}`);
}

function reversed(list: readonly number[]): number[] {
  return list.length === 2 ? [list[1] as number, list[0] as number] : list.toReversed();
}

function withAxes(routine: string, a: Source, axes: unknown): Source {
  if (axes !== undefined) return permuted(a, readAxes(routine, axes, a.shape.length));
  return {
    data: a.data,
    shape: reversed(a.shape),
    stride: reversed(a.stride),
    offset: a.offset,
    dtype: a.dtype,
    stored: a.stored,
  };
}

const transposeName = plainName({
  name: 'transpose',
  inputs: 1,
  options: ['axes', 'conjugate', 'out'],
  start(call, options: TransposeOptions, input) {
    const a = withAxes(call.routine, call.operand('a', input), options.axes);
    const conjugate = checkBoolean(call.routine, 'conjugate', options.conjugate);
    const out = call.result(a.dtype, a.shape, options.out);
    native.permutedCopy(call, a.dtype, conjugate, a, out);
    return out;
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
export function transpose<A extends ArrayInput>(a: A, options?: TransposeOptions): NDArray<DTypeOf<A>> {
  return callNow(transposeName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `transpose` beside the event loop. */
export function transposeAsync<A extends ArrayInput>(
  a: A,
  options?: TransposeOptions & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(transposeName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}
