/** A call of a generator's method, read and checked, but not yet run. */
import type { AbortOption } from '@aocl/core';
import {
  checkInteger,
  checkOptions,
  checkSignal,
  copyElements,
  formatShape,
  sourceOf,
  toView,
  wrongShape,
  wrongType,
  wrongValue,
  zeroView,
} from '@aocl/core/internal';
import {
  copyInto,
  type Floats,
  isNumbers,
  type Kind,
  kindOf,
  lengthOf,
  type Numbers,
  newArray,
} from './arrays';
import type { Request } from './native';

export interface Plan {
  readonly request: Request;
  readonly signal: AbortSignal | undefined;
  /** What the method returns, once the request has run. */
  result(): unknown;
}

export interface Call {
  readonly routine: string;
  /** An async call keeps nothing of the caller's while it runs. */
  readonly isAsync: boolean;
  readonly args: readonly unknown[];
}

export type Options = Readonly<Record<string, unknown>>;

export function readOptions(
  { routine, isAsync }: Call,
  given: unknown = {},
  known: readonly string[] = [],
): [Options, AbortSignal | undefined] {
  checkOptions(routine, given, isAsync ? [...known, 'signal'] : known);
  return [given as Options, isAsync ? checkSignal(routine, (given as AbortOption).signal) : undefined];
}

/** Whether the options stand where a count could have. */
export const isOptions = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

export interface Destination {
  readonly n: number;
  readonly out: Numbers;
  /** The array that the caller is to get. */
  filled(): Numbers;
}

export function requireSameLength(routine: string, name: string, now: number, before: number): void {
  if (now !== before) throw wrongValue(routine, `${name}.length`, `${before} still`, now);
}

/** For a count, a new array of the first of `kinds`. An array must be of one of them, or with `anyKind` of any. */
export function destination(
  call: Call,
  size: unknown,
  width: number,
  kinds: readonly [Kind, ...Kind[]],
  anyKind = false,
): Destination {
  const { routine } = call;
  if (typeof size === 'number') {
    const n = checkInteger(routine, 'count', size, 0);
    const out = newArray(routine, kinds[0], n * width);
    return { n, out, filled: () => out };
  }
  if (!isNumbers(size) || !(anyKind || kinds.includes(kindOf(size)))) {
    const arrays = anyKind ? 'typed array' : kinds.join(' or ');
    throw wrongType(routine, 'the first argument', `a count, or a ${arrays} to fill`, size);
  }
  const length = lengthOf(size);
  if (length % width !== 0) throw wrongValue(routine, 'out.length', `a multiple of ${width}`, length);
  if (!call.isAsync) return { n: length / width, out: size, filled: () => size };
  const out = newArray(routine, kindOf(size), length);
  const filled = (): Numbers => {
    requireSameLength(routine, 'out', lengthOf(size), length);
    return length > 0 ? copyInto(size, out) : size;
  };
  return { n: length / width, out, filled };
}

/** A dense copy of a real vector or matrix, which has `shape` if that is given. */
export function readReals(routine: string, name: string, input: unknown, shape?: readonly number[]): Floats {
  const view = toView(routine, name, input);
  if (view.dtype.startsWith('complex')) throw wrongType(routine, `the dtype of ${name}`, 'real', view.dtype);
  const fits = shape
    ? formatShape(shape) === formatShape(view.shape)
    : view.shape.length === 1 && view.shape[0] !== 0;
  if (!fits) {
    const needed = shape ? `have the shape ${formatShape(shape)}` : 'be a vector that is not empty';
    throw wrongShape(routine, `${name} must ${needed}, but has the shape ${formatShape(view.shape)}`);
  }
  const copy = zeroView(routine, view.dtype, view.shape);
  copyElements(sourceOf(view), copy);
  return copy.data;
}
