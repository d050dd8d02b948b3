/** What the methods that work along axes share. */
import { checkAxes, checkAxis } from '../axes';
import { type AnyDType, type DType, type ElementOf, isDType, partsOf } from '../dtype';
import { createError, formatShape, wrongShape, wrongType } from '../errors';
import type { NDArray } from '../ndarray';
import type { AnyOutOption } from '../operands';
import type { PlainCall } from '../plain-call';
import { type AnySource, maxRank, zeroView } from '../view';

export interface ReduceOptions extends AnyOutOption {
  /** One axis or a list of them, by default all. Negative ones count from the end. */
  readonly axis?: number | readonly number[] | undefined;
  /** Leaves each reduced axis with length 1, so that the result broadcasts against the array. */
  readonly keepdims?: boolean | undefined;
}

/** Options with which a reduction gives one value. */
export interface ToValue {
  readonly axis?: undefined;
  readonly keepdims?: false | undefined;
  readonly out?: undefined;
}

/** Options with which it gives an array. */
export type ToArray = ReduceOptions &
  ({ readonly axis: number | readonly number[] } | { readonly keepdims: true } | { readonly out: object });

/** A reduction's value or array, where the options' type does not tell which. */
export type Reduced<D extends AnyDType> = ElementOf<D> | NDArray<D>;

/** The dtype of a sum or a mean: float64 for integers and bool, and float32 for float16. */
export type SumOf<D extends AnyDType> = { dtype: D } extends { dtype: infer Float extends DType }
  ? Float
  : D extends DType
    ? D
    : D extends 'float16'
      ? 'float32'
      : 'float64';

export function sumOf(dtype: AnyDType): DType {
  return isDType(dtype) ? dtype : dtype === 'float16' ? 'float32' : 'float64';
}

export const labels = { a: 'the array' };

/** Axes as the bits of a number. All of them, if `axis` is left out. */
export function axisSet(routine: string, axis: unknown, rank: number): number {
  if (axis === undefined) return rank === 0 ? 0 : -1 >>> (32 - rank);
  if (typeof axis === 'number') return (1 << checkAxis(routine, 'axis', axis, rank)) >>> 0;
  return checkAxes(routine, 'axis', axis, rank).reduce((set, each) => set + 2 ** each, 0);
}

const has = (set: number, axis: number): boolean => ((set >>> axis) & 1) === 1;

/** How many elements make each result. */
export function reducedCount(shape: readonly number[], axes: number): number {
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) if (has(axes, axis)) count *= shape[axis] as number;
  return count;
}

export function reducedShape(shape: readonly number[], axes: number, keepdims: boolean): number[] {
  // The commonest case, in which a list that grows would take a tenth of the call.
  if (shape.length === 2 && !keepdims && (axes === 1 || axes === 2)) return [shape[2 - axes] as number];
  const reduced: number[] = [];
  for (let axis = 0; axis < shape.length; axis++) {
    if (!has(axes, axis)) reduced.push(shape[axis] as number);
    else if (keepdims) reduced.push(1);
  }
  return reduced;
}

export function nothingToReduce(routine: string, shape: readonly number[]): Error {
  return wrongShape(
    routine,
    `needs an element for each result, but the array has shape ${formatShape(shape)}`,
  );
}

/** An index along so many elements must fit int32. */
export function requireIndexable(routine: string, count: number): void {
  if (count > 2 ** 31)
    throw wrongShape(routine, `indices are int32, so an axis may have 2^31 elements, but has ${count}`);
}

export function checkRank(routine: string, shape: number[]): number[] {
  if (shape.length <= maxRank) return shape;
  throw wrongShape(routine, `the result may have ${maxRank} dimensions, but would have ${shape.length}`);
}

/** An argument of real numbers, which no mask can stand for. A number is an array of no dimensions. */
export function numberOrArray(call: PlainCall, name: string, input: unknown, mostAxes?: number): AnySource {
  if (typeof input === 'number') {
    const view = zeroView(call.routine, 'float64', []);
    view.data[0] = input;
    return call.own(view);
  }
  const source = call.anyOperand(name, input, 0, mostAxes);
  if (source.dtype !== 'bool' && partsOf(source.dtype) === 1) return source;
  if (source.dtype !== 'bool') throw wrongType(call.routine, `the dtype of ${name}`, 'real', source.dtype);
  const problem = `${name} must be numbers, not a mask; to choose elements by a mask, use where`;
  throw createError('ERR_AOCL_INVALID_TYPE', `${call.routine}: ${problem}`);
}

/** A result that the user gets as it is, or as its one element. */
export interface ValueOrArray {
  readonly result: NDArray<AnyDType>;
  readonly givesValue: boolean;
}

export function valueOrArray(_call: PlainCall, { result, givesValue }: ValueOrArray): unknown {
  return givesValue ? result.get() : result;
}
