/** Sums, extremes and their kin. */
import { checkBoolean } from '../checks';
import { type AnyDType, type DType, type ElementOf, type RealOf, realOf } from '../dtype';
import { wrongShape, wrongType, wrongValue } from '../errors';
import type { Reduction } from '../generated/enums';
import { reduceAxes, reduceAxesResult } from '../generated/operations';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { Definition, PlainCall } from '../plain-call';
import type { Scalar } from '../promotion';
import { methodsOf } from '../twins';
import type { Family } from './family';
import {
  axisSet,
  labels,
  nothingToReduce,
  type Reduced,
  type ReduceOptions,
  reducedCount,
  reducedShape,
  requireIndexable,
  type SumOf,
  sumOf,
  type ToArray,
  type ToValue,
} from './reduced';

export interface DdofOption {
  /** The divisor is the number of elements less this. By default it is 0, and 1 gives a sample's variance. */
  readonly ddof?: number | undefined;
}

/** A method that gives one value, or with `axis`, `keepdims` or `out` an array of dtype `R`. */
export interface Reducer<R extends AnyDType, More = unknown> {
  (options?: ToValue & More): ElementOf<R>;
  (options: ToArray & More): NDArray<R>;
  (options?: ReduceOptions & More): Reduced<R>;
}

/** The same beside the event loop. */
export interface AsyncReducer<R extends AnyDType, More = unknown> {
  (options?: ToValue & More & AbortOption): Promise<ElementOf<R>>;
  (options: ToArray & More & AbortOption): Promise<NDArray<R>>;
  (options?: ReduceOptions & More & AbortOption): Promise<Reduced<R>>;
}

export interface Reducing<D extends AnyDType> {
  /**
   * The sum of all elements, or along axes. It is pairwise and in double precision along every axis.
   * Integers and bool give float64, so the sum of a mask counts it. The sum of no elements is 0.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 4]]);
   * a.sum(); // => 10
   * a.sum({ axis: 0 }).toArray(); // => [4, 6]
   * a.sum({ axis: -1, keepdims: true }).toArray(); // => [[3], [7]]
   * ```
   */
  readonly sum: Reducer<SumOf<D>>;
  /** `sum` beside the event loop. */
  readonly sumAsync: AsyncReducer<SumOf<D>>;

  /**
   * The product, without overflow or underflow on the way. That of no elements is 1.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).prod({ axis: 1 }).toArray(); // => [2, 12]
   * array([2 ** 800, 2 ** 800, 2 ** -900, 2 ** -700]).prod(); // => 1
   * ```
   */
  readonly prod: Reducer<SumOf<D>>;
  /** `prod` beside the event loop. */
  readonly prodAsync: AsyncReducer<SumOf<D>>;

  /**
   * The mean, also where the sum would overflow. It throws for no elements.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).mean({ axis: 0 }).toArray(); // => [2, 3]
   * array([1e308, 1e308]).mean(); // => 1e308
   * ```
   */
  readonly mean: Reducer<SumOf<D>>;
  /** `mean` beside the event loop. */
  readonly meanAsync: AsyncReducer<SumOf<D>>;

  /**
   * The variance: the sum of the squared distances from the mean, over the number of elements less `ddof`.
   * It throws unless that divisor is positive. A large mean costs no accuracy.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 3]).var(); // => 1
   * array([1e15 + 1, 1e15 + 3]).var({ ddof: 1 }); // => 2
   * ```
   */
  readonly var: Reducer<RealOf<SumOf<D>>, DdofOption>;
  /** `var` beside the event loop. */
  readonly varAsync: AsyncReducer<RealOf<SumOf<D>>, DdofOption>;

  /**
   * The standard deviation, which is the square root of `var`, also where that would overflow or underflow.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 10], [3, 30], [5, 50]]).std({ axis: 0, ddof: 1 }).toArray(); // => [2, 20]
   * ```
   */
  readonly std: Reducer<RealOf<SumOf<D>>, DdofOption>;
  /** `std` beside the event loop. */
  readonly stdAsync: AsyncReducer<RealOf<SumOf<D>>, DdofOption>;

  /**
   * The lowest element, or NaN if there is one. Complex numbers go by their real parts first, as in NumPy.
   * It throws for no elements.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[5, 2], [3, NaN]]).min({ axis: 0 }).toArray(); // => [3, NaN]
   * ```
   */
  readonly min: Reducer<D>;
  /** `min` beside the event loop. */
  readonly minAsync: AsyncReducer<D>;

  /**
   * The highest element, or NaN if there is one. It throws for no elements.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[5, 2], [3, 4]]).max(); // => 5
   * ```
   */
  readonly max: Reducer<D>;
  /** `max` beside the event loop. */
  readonly maxAsync: AsyncReducer<D>;

  /**
   * The index of the first lowest element, or of the first NaN. Over several axes, it counts their elements
   * in row-major order.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[5, 2, 2], [1, 4, 3]]);
   * a.argmin({ axis: 1 }).data; // => Int32Array.of(1, 0)
   * a.argmin(); // => 3
   * ```
   */
  readonly argmin: Reducer<'int32'>;
  /** `argmin` beside the event loop. */
  readonly argminAsync: AsyncReducer<'int32'>;

  /**
   * The index of the first highest element, or of the first NaN.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 7, 3, 7]).argmax(); // => 1
   * ```
   */
  readonly argmax: Reducer<'int32'>;
  /** `argmax` beside the event loop. */
  readonly argmaxAsync: AsyncReducer<'int32'>;

  /**
   * Whether some element is true or not 0. NaN counts as true, as in NumPy.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[0, 2], [0, 0]]).any({ axis: 1 }).toArray(); // => [true, false]
   * ```
   */
  readonly any: Reducer<'bool'>;
  /** `any` beside the event loop. */
  readonly anyAsync: AsyncReducer<'bool'>;

  /**
   * Whether no element is false or 0.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([true, false]).all(); // => false
   * ```
   */
  readonly all: Reducer<'bool'>;
  /** `all` beside the event loop. */
  readonly allAsync: AsyncReducer<'bool'>;
}

interface Row {
  /** Of the result. */
  readonly dtypeOf: (dtype: AnyDType) => AnyDType;
  /** Whether no elements have a value too. */
  readonly takesNone?: true;
  readonly takesDdof?: true;
  readonly isIndex?: true;
}

const spread: Row = { dtypeOf: (dtype): DType => realOf(sumOf(dtype)), takesDdof: true };
const extreme: Row = { dtypeOf: (dtype) => dtype };
const index: Row = { dtypeOf: () => 'int32', isIndex: true };
const truth: Row = { dtypeOf: () => 'bool', takesNone: true };

function checkDdof(routine: string, ddof: unknown, count: number): number {
  if (ddof === undefined) return 0;
  if (typeof ddof !== 'number') throw wrongType(routine, 'ddof', 'a number', ddof);
  if (!Number.isFinite(ddof)) throw wrongValue(routine, 'ddof', 'finite', ddof);
  if (ddof < count) return ddof;
  throw wrongShape(
    routine,
    `ddof ${ddof} needs more elements than that for each result, but there are ${count}`,
  );
}

/** What an element of this dtype would read as. */
function valueAs(call: PlainCall, dtype: AnyDType): Scalar {
  const { value } = reduceAxesResult(call);
  switch (dtype) {
    case 'complex128':
      return value;
    case 'complex64':
      return { re: Math.fround(value.re), im: Math.fround(value.im) };
    case 'float32':
      return Math.fround(value.re);
    case 'bool':
      return value.re !== 0;
    default:
      return value.re;
  }
}

function reduction(
  name: Reduction,
  row: Row,
): Definition<ReduceOptions & DdofOption, NDArray<AnyDType> | AnyDType, unknown> {
  const { dtypeOf, takesNone, takesDdof, isIndex } = row;
  return {
    name,
    inputs: 1,
    options: ['axis', 'keepdims', 'out', ...(takesDdof ? ['ddof'] : [])],
    labels,
    start(call, options, array) {
      const { routine } = call;
      const { axis, out } = options;
      const keepdims = checkBoolean(routine, 'keepdims', options.keepdims);
      const a = call.anyOperand(labels.a, array);
      const axes = axisSet(routine, axis, a.shape.length);
      const count = reducedCount(a.shape, axes);
      if (count === 0 && !takesNone) throw nothingToReduce(routine, a.shape);
      const ddof = takesDdof ? checkDdof(routine, options.ddof, count) : 0;
      const dtype = dtypeOf(a.dtype);
      if (axis === undefined && !keepdims && out === undefined) {
        reduceAxes(call, name, axes, ddof, a, undefined);
        return dtype;
      }
      if (isIndex) requireIndexable(routine, count);
      const shape = reducedShape(a.shape, axes, keepdims);
      const result = call.result(dtype, shape, out);
      reduceAxes(call, name, axes, ddof, a, result);
      return result;
    },
    finish: (call, started) => (typeof started === 'string' ? valueAs(call, started) : started),
  };
}

export const reducing: Family<Reducing<AnyDType>> = methodsOf({
  sum: reduction('sum', { dtypeOf: sumOf, takesNone: true }),
  prod: reduction('prod', { dtypeOf: sumOf, takesNone: true }),
  mean: reduction('mean', { dtypeOf: sumOf }),
  var: reduction('var', spread),
  std: reduction('std', spread),
  min: reduction('min', extreme),
  max: reduction('max', extreme),
  argmin: reduction('argmin', index),
  argmax: reduction('argmax', index),
  any: reduction('any', truth),
  all: reduction('all', truth),
});
