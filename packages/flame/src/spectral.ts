/** What the plain names for eigenvalues, singular values and functions of a matrix have in common. */
import type { DType, DTypeOf, Promote } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  type Plain,
  type PlainCall,
  promote,
  type Shaped,
  type Source,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';

/** The dtype that a pencil is solved in. */
export type PencilDType<A, B> = Promote<DTypeOf<A>, DTypeOf<B>>;

/** Tells `f(a, options)` from `f(a, b, options)`. */
function isOptions(second: unknown, third: unknown): boolean {
  if (third !== undefined || typeof second !== 'object' || second === null) return false;
  return !(Array.isArray(second) || 'shape' in second || ArrayBuffer.isView(second));
}

/** `callNow` for a name whose second matrix may be left out. */
export function callOnPencil<Options, Result>(
  plain: Plain<Options, Result>,
  count: number,
  a: unknown,
  second: unknown,
  third: unknown,
): Result {
  if (isOptions(second, third)) return callNow(plain, count, second as Options, a);
  return callNow(plain, count, third as Options, a, second);
}

export async function callOnPencilLater<Options extends object, Result>(
  plain: Plain<Options, Result>,
  count: number,
  a: unknown,
  second: unknown,
  third: unknown,
): Promise<Result> {
  if (isOptions(second, third)) return callLater(plain, count, second as Options, a);
  return callLater(plain, count, third as Options, a, second);
}

/** One, or a stack of them. */
export function squareMatrix(call: PlainCall, name: string, input: unknown): Source {
  const a = call.operand(name, input, 2);
  if (sizeFromEnd(a, 2) === orderOf(a)) return a;
  throw wrongShape(call.routine, `${name} needs to be square, but has shape ${formatShape(a.shape)}`);
}

export function orderOf(a: Shaped): number {
  return sizeFromEnd(a, 1);
}

/** The B of a pencil, if there is one. */
export function secondMatrix(call: PlainCall, a: Source, input: unknown): Source | undefined {
  if (input === undefined) return undefined;
  const b = squareMatrix(call, 'b', input);
  if (orderOf(b) === orderOf(a)) return b;
  const needs = `b needs shape ${formatShape([...b.shape.slice(0, -2), ...a.shape.slice(-2)])} like a`;
  throw wrongShape(call.routine, `${needs}, but has ${formatShape(b.shape)}`);
}

export function pencilDType(a: Source, b: Source | undefined): DType {
  return b === undefined ? a.dtype : promote(a.dtype, b.dtype);
}
