/** Diagonals, and their sums. */
import { checkAxis, diagonalOf } from '../axes';
import { checkCall, checkInteger } from '../checks';
import type { AnyDType, ElementOf } from '../dtype';
import { formatShape, wrongShape, wrongValue } from '../errors';
import { reduceAxes } from '../generated/operations';
import type { AnyDTypeOf, ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import { arrayOf, type NDArray } from '../ndarray';
import type { Definition } from '../plain-call';
import { asyncFunctionOf, functionOf, methodsOf } from '../twins';
import type { View } from '../view';
import { type Family, viewOfThis } from './family';
import { type SumOf, sumOf, type ValueOrArray, valueOrArray } from './reduced';

export interface DiagonalOptions {
  /** 0 is the main diagonal, and positive ones lie above it. */
  readonly offset?: number | undefined;
  /** The axis of the rows, by default 0. */
  readonly axis1?: number | undefined;
  /** The axis of the columns, by default 1. */
  readonly axis2?: number | undefined;
}

/** For the trace of one matrix. */
export type TraceOptions = Pick<DiagonalOptions, 'offset'>;

/** For the traces of many. */
export interface TraceAxes extends TraceOptions {
  readonly axis1: number;
  readonly axis2: number;
}

export interface Diagonals<D extends AnyDType> {
  /**
   * A view of a diagonal, which can be written. With more dimensions, the diagonal is the last axis.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 4]]);
   * a.diagonal({ offset: 1 }).toArray(); // => [2]
   * a.diagonal().assign(0);
   * a.toArray(); // => [[0, 2], [3, 0]]
   * ```
   */
  diagonal(options?: DiagonalOptions): NDArray<D>;

  /** The sum of a diagonal. See the function `trace`. */
  trace(options: TraceAxes): NDArray<SumOf<D>>;
  trace(options?: TraceOptions): ElementOf<SumOf<D>>;
  /** `trace` beside the event loop. */
  traceAsync(options: TraceAxes & AbortOption): Promise<NDArray<SumOf<D>>>;
  traceAsync(options?: TraceOptions & AbortOption): Promise<ElementOf<SumOf<D>>>;
}

const diagonalKeys = ['offset', 'axis1', 'axis2'];

function chosenDiagonal(
  routine: string,
  view: View<AnyDType>,
  options: DiagonalOptions | undefined,
): View<AnyDType> {
  const rank = view.shape.length;
  if (rank < 2)
    throw wrongShape(routine, `a needs 2 or more dimensions, but has shape ${formatShape(view.shape)}`);
  const k = checkInteger(routine, 'offset', options?.offset ?? 0);
  const rowAxis = checkAxis(routine, 'axis1', options?.axis1 ?? 0, rank);
  const colAxis = checkAxis(routine, 'axis2', options?.axis2 ?? 1, rank);
  if (rowAxis === colAxis) throw wrongValue(routine, 'axis2', 'other than axis1', colAxis);
  return diagonalOf(view, k, rowAxis, colAxis);
}

const traceDefinition: Definition<DiagonalOptions, ValueOrArray, unknown> = {
  name: 'trace',
  inputs: 1,
  options: diagonalKeys,
  start(call, { offset, axis1, axis2 }, input) {
    const { routine } = call;
    const a = call.anyOperand('a', input) as View<AnyDType>;
    const givesValue = axis1 === undefined && axis2 === undefined;
    if (givesValue && a.shape.length > 2) {
      const needs = `an array of shape ${formatShape(a.shape)} needs axis1 and axis2`;
      throw wrongShape(routine, `${needs}; for a stack of matrices they are -2 and -1`);
    }
    const diagonal = chosenDiagonal(routine, a, { offset, axis1, axis2 });
    const result = call.result(sumOf(a.dtype), diagonal.shape.slice(0, -1));
    reduceAxes(call, 'sum', 2 ** result.shape.length, 0, diagonal, result);
    return { result, givesValue };
  },
  finish: valueOrArray,
};

export const diagonals: Family<Diagonals<AnyDType>> = {
  diagonal(options?: DiagonalOptions) {
    checkCall('diagonal', arguments.length, 1, options, diagonalKeys);
    return arrayOf(chosenDiagonal('diagonal', viewOfThis('diagonal', this), options));
  },
  ...methodsOf({ trace: traceDefinition }),
};

/**
 * The sum of a matrix's diagonal. With `axis1` and `axis2` it gives an array, with a trace for each matrix
 * that those axes hold.
 *
 * @example
 * ```ts
 * import { trace } from '@aocl/core';
 * trace([[1, 2], [3, 4]]); // => 5
 * trace([[[1]], [[2]]], { axis1: -2, axis2: -1 }).toArray(); // => [1, 2]
 * ```
 */
export const trace: {
  <A extends ArrayInput>(a: A, options: TraceAxes): NDArray<SumOf<AnyDTypeOf<A>>>;
  <A extends ArrayInput>(a: A, options?: TraceOptions): ElementOf<SumOf<AnyDTypeOf<A>>>;
} = functionOf(traceDefinition);

/** `trace` beside the event loop. */
export const traceAsync: {
  <A extends ArrayInput>(a: A, options: TraceAxes & AbortOption): Promise<NDArray<SumOf<AnyDTypeOf<A>>>>;
  <A extends ArrayInput>(
    a: A,
    options?: TraceOptions & AbortOption,
  ): Promise<ElementOf<SumOf<AnyDTypeOf<A>>>>;
} = asyncFunctionOf(traceDefinition);
