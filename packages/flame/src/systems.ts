/** The options and arguments that the plain names for systems and fits have in common. */
import type { ConditionOption, DType, NDArray } from '@aocl/core';
import {
  checkBoolean,
  formatShape,
  hasDistinctElements,
  outerShape,
  type PlainCall,
  promote,
  type Source,
  sizeFromEnd,
  storageName,
  typedArrayName,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';

export interface FiniteOption {
  /** False skips the search of the inputs for NaN and infinities, which then spread to the result. */
  readonly checkFinite?: boolean | undefined;
}

export interface FactorOptions extends FiniteOption {
  /**
   * Lets a call that is not async work in the memory of `a`, which saves a copy and destroys it. The call
   * then has one attempt at scaling.
   */
  readonly overwrite?: boolean | undefined;
}

export interface TriangleOptions extends FactorOptions, ConditionOption {
  /**
   * True reads the lower triangle of a symmetric or Hermitian matrix and nothing else, and false the upper.
   * Without it the two must agree to half their digits, or one must be all zeros.
   */
  readonly lower?: boolean | undefined;
}

export interface RcondOption {
  /**
   * Directions in which A is smaller than this, relative to its norm and in its own units, count as null.
   * Without it A is scaled first, and only what rounding errors could explain counts as null.
   */
  readonly rcond?: number | undefined;
}

export const factorOptions = ['checkFinite', 'overwrite'] as const;
export const systemOptions = [...factorOptions, 'checkCondition'] as const;

export function checksFinite(call: PlainCall, options: FiniteOption): boolean {
  return checkBoolean(call.routine, 'checkFinite', options.checkFinite, true);
}

/** On a factorization, the default is what it was made with. */
export function checksCondition(call: PlainCall, options: ConditionOption, fallback = true): boolean {
  return checkBoolean(call.routine, 'checkCondition', options.checkCondition, fallback);
}

export function notNegative(call: PlainCall, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(call.routine, name, 'a number', value);
  if (!(value >= 0)) throw wrongValue(call.routine, name, 'at least 0', value);
  return value;
}

/** -1 if it is left out. */
export function readRcond(call: PlainCall, { rcond }: RcondOption): number {
  return rcond === undefined ? -1 : notNegative(call, 'rcond', rcond);
}

/** `a` itself, if the call may work in its memory. */
export function spentIfAllowed(call: PlainCall, a: Source, options: FactorOptions): Source | undefined {
  const isAllowed = checkBoolean(call.routine, 'overwrite', options.overwrite) && !call.isAsync;
  return isAllowed && typedArrayName(a.data) === storageName(a.dtype) && hasDistinctElements(a)
    ? a
    : undefined;
}

export function requireSquare(call: PlainCall, a: Pick<Source, 'shape'>): void {
  const { shape } = a;
  if (shape[shape.length - 1] !== shape[shape.length - 2])
    throw wrongShape(call.routine, `a needs to be square, but has shape ${formatShape(shape)}`);
}

export function squareMatrices(call: PlainCall, input: unknown): Source {
  const a = call.operand('a', input, 2);
  requireSquare(call, a);
  return a;
}

/** A vector, or matrices, with so many rows. */
export function rightSides(call: PlainCall, input: unknown, rows: number, like = 'a'): Source {
  const b = call.operand('b', input, 1);
  if (sizeFromEnd(b, b.shape.length === 1 ? 1 : 2) === rows) return b;
  throw wrongShape(call.routine, `b needs ${rows} rows like ${like}, but has shape ${formatShape(b.shape)}`);
}

/** The shape and dtype of an array that has been read. */
export interface Form {
  readonly shape: readonly number[];
  readonly dtype: DType;
}

/** The result for so many unknowns. The outer dimensions of the matrices `a` and of `b` broadcast. */
export function solutionsFor(call: PlainCall, a: Form, b: Source, out: unknown): NDArray {
  const shape = outerShape(call.routine, a, b);
  shape.push(sizeFromEnd(a, 1));
  if (b.shape.length > 1) shape.push(sizeFromEnd(b, 1));
  return call.result(promote(a.dtype, b.dtype), shape, out);
}
