/** Sorting along an axis, and what rests on it. */
import { checkAxis } from '../axes';
import { checkBoolean, checkInteger } from '../checks';
import { type AnyDType, partsOf, type RealOf } from '../dtype';
import { wrongType } from '../errors';
import { findQuantiles, rankAxis, sortAxis } from '../generated/operations';
import type { ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { AnyOutOption } from '../operands';
import type { Definition, PlainCall } from '../plain-call';
import { methodsOf } from '../twins';
import type { Family } from './family';
import {
  axisSet,
  checkRank,
  labels,
  nothingToReduce,
  numberOrArray,
  type ReduceOptions,
  reducedCount,
  reducedShape,
  requireIndexable,
  type SumOf,
  sumOf,
  type ToArray,
  type ToValue,
  type ValueOrArray,
  valueOrArray,
} from './reduced';

export interface SortOptions extends AnyOutOption {
  /** By default, the last. */
  readonly axis?: number | undefined;
}

export interface TopkOptions {
  /** By default, the last. */
  readonly axis?: number | undefined;
  /** False gives the smallest elements, smallest first. */
  readonly largest?: boolean | undefined;
}

export interface Topk<D extends AnyDType> {
  readonly values: NDArray<D>;
  readonly indices: NDArray<'int32'>;
}

export interface Sorting<D extends AnyDType> {
  /**
   * A copy that is sorted along an axis, with NaN last. Complex numbers go by their real parts first.
   * The array itself as `out` sorts it in place.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[3, NaN, 1], [2, 0, 5]]);
   * a.sort().toArray(); // => [[1, 3, NaN], [0, 2, 5]]
   * a.sort({ axis: 0, out: a }).toArray(); // => [[2, 0, 1], [3, NaN, 5]]
   * ```
   */
  sort(options?: SortOptions): NDArray<D>;
  /** `sort` beside the event loop. */
  sortAsync(options?: SortOptions & AbortOption): Promise<NDArray<D>>;

  /**
   * The indices that would sort along an axis. Equal elements keep their order.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([5, 1, 5, 0]).argsort().toArray(); // => [3, 1, 0, 2]
   * ```
   */
  argsort(options?: SortOptions): NDArray<'int32'>;
  /** `argsort` beside the event loop. */
  argsortAsync(options?: SortOptions & AbortOption): Promise<NDArray<'int32'>>;

  /**
   * The k largest elements along an axis, largest first, and their indices. Of equal elements the earlier
   * comes first. NaN counts as the largest, as in `sort`. It throws if the axis has fewer than k.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([3, 9, 1, 9, 4]);
   * const { values, indices } = a.topk(3);
   * values.toArray(); // => [9, 9, 4]
   * indices.toArray(); // => [1, 3, 4]
   * a.topk(2, { largest: false }).values.toArray(); // => [1, 3]
   * ```
   */
  topk(k: number, options?: TopkOptions): Topk<D>;
  /** `topk` beside the event loop. */
  topkAsync(k: number, options?: TopkOptions & AbortOption): Promise<Topk<D>>;

  /**
   * The value at place q (n - 1) of the n sorted elements, interpolated linearly as by NumPy's default method.
   * Each q is from 0 to 1, and a list of them adds a first axis. A NaN among the elements gives NaN.
   * It throws for complex numbers, and for no elements.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 10]]);
   * a.quantile(0.5); // => 2.5
   * a.quantile([0, 0.25], { axis: 0 }).toArray(); // => [[1, 2], [1.5, 4]]
   * ```
   */
  quantile(q: number, options?: ToValue): number;
  quantile(q: number, options: ToArray): NDArray<RealOf<SumOf<D>>>;
  quantile(q: ArrayInput, options?: ReduceOptions): NDArray<RealOf<SumOf<D>>>;
  quantile(q: number | ArrayInput, options?: ReduceOptions): number | NDArray<RealOf<SumOf<D>>>;
  /** `quantile` beside the event loop. */
  quantileAsync(q: number, options?: ToValue & AbortOption): Promise<number>;
  quantileAsync(q: number, options: ToArray & AbortOption): Promise<NDArray<RealOf<SumOf<D>>>>;
  quantileAsync(q: ArrayInput, options?: ReduceOptions & AbortOption): Promise<NDArray<RealOf<SumOf<D>>>>;
  quantileAsync(
    q: number | ArrayInput,
    options?: ReduceOptions & AbortOption,
  ): Promise<number | NDArray<RealOf<SumOf<D>>>>;
}

function sortedAxis({ routine }: PlainCall, axis: unknown, rank: number): number {
  return axis === undefined ? rank - 1 : checkAxis(routine, 'axis', axis, rank);
}

const sort: Definition<SortOptions, NDArray<AnyDType>, unknown> = {
  name: 'sort',
  inputs: 1,
  options: ['axis', 'out'],
  labels,
  start(call, options, array) {
    const a = call.anyOperand(labels.a, array, 1);
    const axis = sortedAxis(call, options.axis, a.shape.length);
    const sorted = call.result(a.dtype, a.shape, options.out);
    sortAxis(call, axis, a, sorted);
    return sorted;
  },
};

const argsort: Definition<SortOptions, NDArray<'int32'>, unknown> = {
  name: 'argsort',
  inputs: 1,
  options: ['axis', 'out'],
  labels: { ...labels, indices: 'out' },
  start(call, options, array) {
    const a = call.anyOperand(labels.a, array, 1);
    const axis = sortedAxis(call, options.axis, a.shape.length);
    requireIndexable(call.routine, a.shape[axis] as number);
    const indices = call.result('int32', a.shape, options.out);
    rankAxis(call, axis, false, a, indices, undefined);
    return indices;
  },
};

const topk: Definition<TopkOptions, Topk<AnyDType>, unknown> = {
  name: 'topk',
  inputs: 2,
  options: ['axis', 'largest'],
  labels,
  start(call, options, array, k) {
    const { routine } = call;
    const largest = checkBoolean(routine, 'largest', options.largest, true);
    const a = call.anyOperand(labels.a, array, 1);
    const axis = sortedAxis(call, options.axis, a.shape.length);
    const shape = a.shape.slice();
    requireIndexable(routine, shape[axis] as number);
    shape[axis] = Math.abs(checkInteger(routine, 'k', k, 0, shape[axis]));
    const values = call.result(a.dtype, shape);
    const indices = call.result('int32', shape);
    rankAxis(call, axis, largest, a, indices, values);
    return { values, indices };
  },
};

const quantile: Definition<ReduceOptions, ValueOrArray, unknown> = {
  name: 'quantile',
  inputs: 2,
  options: ['axis', 'keepdims', 'out'],
  labels,
  start(call, options, array, levels) {
    const { routine } = call;
    const { axis, out } = options;
    const keepdims = checkBoolean(routine, 'keepdims', options.keepdims);
    const q = numberOrArray(call, 'q', levels, 1);
    const a = call.anyOperand(labels.a, array);
    if (partsOf(a.dtype) === 2) throw wrongType(routine, "the array's dtype", 'real', a.dtype);
    const axes = axisSet(routine, axis, a.shape.length);
    if (reducedCount(a.shape, axes) === 0) throw nothingToReduce(routine, a.shape);
    const shape = checkRank(routine, q.shape.concat(reducedShape(a.shape, axes, keepdims)));
    const result = call.result(sumOf(a.dtype), shape, out);
    findQuantiles(call, axes, a, q, result);
    return { result, givesValue: typeof levels === 'number' && axis === undefined && !keepdims && !out };
  },
  finish: valueOrArray,
};

export const sorting: Family<Sorting<AnyDType>> = methodsOf({ sort, argsort, topk, quantile });
