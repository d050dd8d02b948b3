/** Running sums and picks, which go along one axis or through all elements. */
import { checkAxis } from '../axes';
import type { AnyDType, DType, ElementOf } from '../dtype';
import { runningSums, runningSumsResult, takeElements } from '../generated/operations';
import type { ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import { OverflowError } from '../numerical-errors';
import type { AnyOutOption } from '../operands';
import type { Definition, PlainCall } from '../plain-call';
import { methodsOf } from '../twins';
import { sizeOf } from '../view';
import type { Family } from './family';
import {
  checkRank,
  labels,
  numberOrArray,
  type Reduced,
  type SumOf,
  sumOf,
  type ValueOrArray,
  valueOrArray,
} from './reduced';

export interface AxisOptions extends AnyOutOption {
  /** Without it, the array counts as the vector of its elements in row-major order. */
  readonly axis?: number | undefined;
}

/** The dtype of running sums: int32 for int32 and bool, and otherwise that of a sum. */
export type CumsumOf<D extends AnyDType> = { dtype: D } extends { dtype: infer Float extends DType }
  ? Float
  : D extends 'int32' | 'bool'
    ? 'int32'
    : SumOf<D>;

export interface AlongAxis<D extends AnyDType> {
  /**
   * The running sums. Terms are added in order, in double precision. int32 and bool give int32, and it throws
   * an `OverflowError` rather than wrap. int8 and uint8 give float64.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 4]]);
   * a.cumsum().toArray(); // => [1, 3, 6, 10]
   * a.cumsum({ axis: 0 }).toArray(); // => [[1, 2], [4, 6]]
   * ```
   */
  cumsum(options?: AxisOptions): NDArray<CumsumOf<D>>;
  /** `cumsum` beside the event loop. */
  cumsumAsync(options?: AxisOptions & AbortOption): Promise<NDArray<CumsumOf<D>>>;

  /**
   * A copy of the elements at these indices, whose axes take the place of `axis`. Negative indices count from
   * the end. One that is out of range or not whole throws before anything is written.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 4], [5, 6]]);
   * a.take([2, 0], { axis: 0 }).toArray(); // => [[5, 6], [1, 2]]
   * a.take([1, -1]).toArray(); // => [2, 6]
   * a.take(a.argmax()); // => 6
   * ```
   */
  take(index: number, options?: NoAxis): ElementOf<D>;
  take(indices: ArrayInput, options?: AxisOptions): NDArray<D>;
  take(indices: number | ArrayInput, options: WithAxis): NDArray<D>;
  take(indices: number | ArrayInput, options?: AxisOptions): Reduced<D>;
  /** `take` beside the event loop. */
  takeAsync(index: number, options?: NoAxis & AbortOption): Promise<ElementOf<D>>;
  takeAsync(indices: ArrayInput, options?: AxisOptions & AbortOption): Promise<NDArray<D>>;
  takeAsync(indices: number | ArrayInput, options: WithAxis & AbortOption): Promise<NDArray<D>>;
  takeAsync(indices: number | ArrayInput, options?: AxisOptions & AbortOption): Promise<Reduced<D>>;
}

type NoAxis = { readonly axis?: undefined; readonly out?: undefined };
type WithAxis = AxisOptions & { readonly axis: number };

/** What operations take for all elements in row-major order. */
const flattened = -1;

function axisOrFlattened({ routine }: PlainCall, axis: unknown, rank: number): number {
  return axis === undefined ? flattened : checkAxis(routine, 'axis', axis, rank);
}

const cumsum: Definition<AxisOptions, NDArray<AnyDType>, unknown> = {
  name: 'cumsum',
  inputs: 1,
  options: ['axis', 'out'],
  labels,
  start(call, options, array) {
    const a = call.anyOperand(labels.a, array);
    const axis = axisOrFlattened(call, options.axis, a.shape.length);
    const dtype = a.dtype === 'int32' || a.dtype === 'bool' ? 'int32' : sumOf(a.dtype);
    const sums = call.result(dtype, axis === flattened ? [sizeOf(a.shape)] : a.shape, options.out);
    runningSums(call, axis, a, sums);
    return sums;
  },
  finish(call, sums) {
    if (!runningSumsResult(call).overflows) return sums;
    throw new OverflowError(`${call.routine}: a sum is too large for int32; use astype('float64') first`);
  },
};

const take: Definition<AxisOptions, ValueOrArray, unknown> = {
  name: 'take',
  inputs: 2,
  options: ['axis', 'out'],
  labels,
  start(call, options, array, picks) {
    const { out } = options;
    const indices = numberOrArray(call, 'indices', picks);
    const a = call.anyOperand(labels.a, array);
    const axis = axisOrFlattened(call, options.axis, a.shape.length);
    const shape =
      axis === flattened
        ? indices.shape
        : checkRank(call.routine, a.shape.toSpliced(axis, 1, ...indices.shape));
    const result = call.result(a.dtype, shape, out);
    takeElements(call, axis, a, indices, result);
    return { result, givesValue: typeof picks === 'number' && axis === flattened && !out };
  },
  finish: valueOrArray,
};

export const alongAxis: Family<AlongAxis<AnyDType>> = methodsOf({ cumsum, take });
