/** Views of a part of an array, or of its elements more than once. */
import { checkAxes, requireBroadcast, viewOf } from '../axes';
import { checkCall, checkInteger } from '../checks';
import type { AnyDType } from '../dtype';
import { formatShape, wrongOption, wrongShape } from '../errors';
import { readIntegers } from '../input';
import { arrayOf, type NDArray } from '../ndarray';
import { parseIndex, Range } from '../range';
import { readShape, type Shape } from '../reshape';
import { requireCountable, type View } from '../view';
import { type Family, viewOfThis } from './family';
import { type AxesOption, axisKeys } from './views';

/** What `slice` takes of one axis: an index, a string such as '1:-1' or '::2', or a `range`. */
export type SliceIndex = number | string | Range;

export interface Slicing<D extends AnyDType> {
  /**
   * A view of a part, as NumPy's `a[...]` gives. An index drops its axis, a negative number counts from the
   * end, and a range stops at the ends of its axis. Axes that are left out, or that '...' stands for, stay whole.
   *
   * @example
   * ```ts
   * import { arange, range } from '@aocl/core';
   * const a = arange(6).reshape([2, 3]);
   * a.slice(1).toArray(); // => [3, 4, 5]
   * a.slice(':', '::-2').toArray(); // => [[2, 0], [5, 3]]
   * a.slice('...', range(1, 2)).toArray(); // => [[1], [4]]
   * ```
   */
  slice(...indices: readonly SliceIndex[]): NDArray<D>;

  /**
   * A view that repeats the elements to fill a shape. It cannot be written.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2]).broadcastTo([2, 2]).toArray(); // => [[1, 2], [1, 2]]
   * ```
   */
  broadcastTo(shape: Shape): NDArray<D>;

  /**
   * A view of every run of `size` neighbours along `axis`, with the run as a new last axis. Give a list of
   * sizes for several axes, which by default are all. Windows that overlap cannot be written.
   *
   * @example
   * ```ts
   * import { arange } from '@aocl/core';
   * arange(5).slidingWindow(3).toArray(); // => [[0, 1, 2], [1, 2, 3], [2, 3, 4]]
   * arange(5).slidingWindow(3).slice('::2').toArray(); // => [[0, 1, 2], [2, 3, 4]]
   * ```
   */
  slidingWindow(size: number | readonly number[], options?: AxesOption): NDArray<D>;
}

/** As in Python, a bound beyond the axis moves to its end. Going down, the ends are one lower. */
function placeOf(bound: number, size: number, step: number): number {
  const lowest = step > 0 ? 0 : -1;
  return bound < 0 ? Math.max(bound + size, lowest) : Math.min(bound, size + lowest);
}

function sliced(view: View<AnyDType>, indices: readonly unknown[]): View<AnyDType> {
  const rank = view.shape.length;
  const gap = indices.indexOf('...');
  const named = gap < 0 ? indices.length : indices.length - 1;
  if (named > rank)
    throw wrongShape(
      'slice',
      `shape ${formatShape(view.shape)} takes at most ${rank} indices, but ${named} came`,
    );
  const firstWhole = gap < 0 ? named : gap;
  const endOfWhole = firstWhole + rank - named;
  const shape: number[] = [];
  const stride: number[] = [];
  let { offset } = view;
  for (let axis = 0; axis < rank; axis++) {
    const size = view.shape[axis] as number;
    const spacing = view.stride[axis] as number;
    const given =
      axis < firstWhole ? indices[axis] : axis < endOfWhole ? ':' : indices[axis + indices.length - rank];
    const index = typeof given === 'string' && given !== ':' ? parseIndex(given) : given;
    if (index === ':') {
      shape.push(size);
      stride.push(spacing);
    } else if (typeof index === 'number') {
      if (!Number.isInteger(index) || index < -size || index >= size) throw wrongIndex(axis, size, index);
      offset += (index < 0 ? index + size : index) * spacing;
    } else if (index instanceof Range) {
      const { start, stop, step } = index;
      const first = placeOf(start ?? (step > 0 ? 0 : size), size, step);
      const end = placeOf(stop ?? (step > 0 ? size : -size - 1), size, step);
      const length = Math.max(Math.ceil((end - first) / step), 0);
      if (length > 0) offset += first * spacing;
      shape.push(length);
      stride.push(length > 1 && spacing !== 0 ? spacing * step : spacing);
    } else {
      throw wrongOption('slice', `the index of axis ${axis}`, indexNeededFor(given), given);
    }
  }
  // The place of an element that does not exist may lie before the data.
  return viewOf(view, shape, stride, Math.max(offset, 0));
}

/** NumPy's other kinds of index have methods of their own. */
function indexNeededFor(given: unknown): string {
  const needed = "an integer, a range, or a string such as '1:-1' or '::2' for that axis alone";
  if (given === null) return `${needed} (expandDims adds an axis)`;
  return typeof given === 'object' ? `${needed} (take picks by a list of indices)` : needed;
}

function wrongIndex(axis: number, size: number, index: number): Error {
  const needed = size === 0 ? 'a range, since that axis is empty' : `an integer from ${-size} to ${size - 1}`;
  return wrongOption('slice', `the index of axis ${axis}`, needed, index);
}

export const slicing: Family<Slicing<AnyDType>> = {
  slice(...indices: readonly SliceIndex[]) {
    return arrayOf(sliced(viewOfThis('slice', this), indices));
  },

  broadcastTo(given: Shape) {
    checkCall('broadcastTo', arguments.length, 1);
    const shape = readShape('broadcastTo', given);
    const view = viewOfThis('broadcastTo', this);
    const added = shape.length - view.shape.length;
    if (added < 0)
      throw wrongShape(
        'broadcastTo',
        `shape needs ${view.shape.length} or more sizes, but is ${formatShape(shape)}`,
      );
    requireBroadcast('broadcastTo', 'the array', view.shape, shape);
    requireCountable('broadcastTo', shape);
    const stride = shape.map((size, axis) =>
      view.shape[axis - added] === size ? (view.stride[axis - added] as number) : 0,
    );
    return arrayOf(viewOf(view, shape, stride, view.offset));
  },

  slidingWindow(size: number | readonly number[], options?: AxesOption) {
    const routine = 'slidingWindow';
    checkCall(routine, arguments.length, 2, options, axisKeys);
    const sizes = typeof size === 'number' ? [size] : readIntegers(routine, 'size', size);
    const view = viewOfThis(routine, this);
    const axes = checkAxes(routine, 'axis', options?.axis ?? [...view.shape.keys()], view.shape.length);
    if (axes.length !== sizes.length) {
      const needs = `needs a size for each of ${axes.length} axes, but has ${sizes.length}`;
      throw wrongShape(routine, `${needs}; say which with { axis }`);
    }
    const shape = view.shape.concat(sizes);
    const stride = view.stride.slice();
    for (const [i, axis] of axes.entries()) {
      const length = shape[axis] as number;
      shape[axis] = length + 1 - checkInteger(routine, 'size', sizes[i], 0, length);
      stride.push(stride[axis] as number);
    }
    requireCountable(routine, shape);
    return arrayOf(viewOf(view, shape, stride, view.offset));
  },
};
