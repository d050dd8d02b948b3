/** Copies from an array and into it. */
import { requireBroadcast } from '../axes';
import { copyIn, requireConvertible, scalarSource } from '../copy';
import { type AnyDType, checkAnyDType, isComplex } from '../dtype';
import type { ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { NoOptions } from '../operands';
import type { PlainCall } from '../plain-call';
import type { Scalar } from '../promotion';
import { methodsOf } from '../twins';
import { requireDistinctElements } from '../view';
import { type Family, viewOfThis } from './family';

export interface Copying<D extends AnyDType> {
  /**
   * A row-major copy, which is never shared.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([1, 2]);
   * a.copy().set(0, 9).toArray(); // => [9, 2]
   * a.toArray(); // => [1, 2]
   * ```
   */
  copy(options?: NoOptions): NDArray<D>;
  /** `copy` beside the event loop. */
  copyAsync(options?: AbortOption): Promise<NDArray<D>>;

  /**
   * A row-major copy in another dtype. Floats round to the nearest, and in bool all but 0 is true. It throws
   * rather than truncate or wrap an integer, overflow float16, or drop imaginary parts.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, -2]).astype('int8').data; // => Int8Array.of(1, -2)
   * array([0.1]).astype('float16').get(0); // => 0.0999755859375
   * ```
   */
  astype<To extends AnyDType>(dtype: To, options?: NoOptions): NDArray<To>;
  /** `astype` beside the event loop. */
  astypeAsync<To extends AnyDType>(dtype: To, options?: AbortOption): Promise<NDArray<To>>;

  /**
   * Writes a number, or an array that broadcasts to this one, and returns this array. The two may overlap.
   * Values are converted as by `astype`, and nothing is written if one does not fit.
   *
   * @example
   * ```ts
   * import { zeros } from '@aocl/core';
   * const a = zeros([2, 2]).assign([1, 2]);
   * a.slice(':', 0).assign(9);
   * a.toArray(); // => [[9, 2], [9, 2]]
   * ```
   */
  assign(value: ArrayInput | Scalar, options?: NoOptions): NDArray<D>;
  /** `assign` beside the event loop. */
  assignAsync(value: ArrayInput | Scalar, options?: AbortOption): Promise<NDArray<D>>;
}

function startCopy(call: PlainCall, array: unknown, dtype?: AnyDType): NDArray<AnyDType> {
  const from = call.anyOperand('the array', array);
  requireConvertible(call.routine, 'dtype', from.dtype, dtype ?? from.dtype);
  const to = call.result(dtype ?? from.dtype, from.shape);
  copyIn(call, from, to);
  return to;
}

function startAssign(call: PlainCall, _: object, array: unknown, value: unknown): unknown {
  const { routine } = call;
  const to = viewOfThis(routine, array as NDArray<AnyDType>);
  requireDistinctElements(routine, 'the array', to);
  const isScalar = typeof value === 'number' || typeof value === 'boolean' || isComplex(value);
  const from = isScalar ? scalarSource(routine, 'value', value) : call.anyOperand('value', value);
  requireConvertible(routine, "the array's dtype", from.dtype, to.dtype);
  requireBroadcast(routine, 'value', from.shape, to.shape);
  copyIn(call, from, to);
  return array;
}

const labels = { from: 'the array' };

export const copying: Family<Copying<AnyDType>> = methodsOf({
  copy: { name: 'copy', inputs: 1, options: [], labels, start: (call, _, array) => startCopy(call, array) },
  astype: {
    name: 'astype',
    inputs: 2,
    options: [],
    labels,
    start: (call, _, array, dtype) => startCopy(call, array, checkAnyDType(call.routine, dtype)),
  },
  assign: {
    name: 'assign',
    inputs: 2,
    options: [],
    labels: { from: 'value', to: 'the array' },
    start: startAssign,
  },
});
