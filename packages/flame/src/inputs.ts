/** Reading the arguments that the plain names have in common. */
import type { DType } from '@aocl/core';
import {
  type Call,
  checkBoolean,
  formatShape,
  hasDistinctElements,
  operand,
  requireFinite,
  roundingUnit,
  type Steps,
  type View,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { columnMajor, copyInto } from './matrices';

export interface FiniteOption {
  /** False skips the search of the inputs for NaN and infinities, which then spread to the result. */
  readonly checkFinite?: boolean | undefined;
}

export interface FactorOptions extends FiniteOption {
  /** Lets a call that is not async work in the memory of `a`, which saves a copy and destroys it. */
  readonly overwrite?: boolean | undefined;
}

export interface RcondOption {
  /**
   * Directions in which A is smaller than this, relative to its norm, count as null. The default is the
   * machine epsilon times A's longer side.
   */
  readonly rcond?: number | undefined;
}

export const factorOptions = ['checkFinite', 'overwrite'] as const;

/** The columns of each row that count. */
export type Columns = (row: number) => readonly [number, number];

export function squareStack(call: Call, name: string, input: unknown, most = Infinity): View {
  const view = operand(call.routine, name, input, 2, most);
  if (view.shape.at(-1) === view.shape.at(-2)) return view;
  throw wrongShape(call.routine, `${name} needs to be square, but has shape ${formatShape(view.shape)}`);
}

export function triangleOf(lower: boolean, order: number): Columns {
  return (i) => (lower ? [0, i + 1] : [i, order]);
}

export function checksFinite(call: Call, { checkFinite }: FiniteOption): boolean {
  return checkBoolean(call.routine, 'checkFinite', checkFinite, true);
}

export function notNegative({ routine }: Call, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(routine, name, 'a number', value);
  if (!(value >= 0)) throw wrongValue(routine, name, 'at least 0', value);
  return value;
}

export function readRcond(call: Call, options: RcondOption, dtype: DType, { shape }: View): number {
  const { rcond = 2 * roundingUnit(dtype) * Math.max(...shape) } = options;
  return notNegative(call, 'rcond', rcond);
}

/** The input in a dtype, once it has been found finite. */
export function finiteInput(
  call: Call,
  name: string,
  view: View,
  dtype: DType,
  options: FiniteOption,
  columns?: Columns,
): View {
  const wanted = checksFinite(call, options);
  const input = call.input(name, view, dtype);
  if (wanted) requireFinite(call.routine, name, input, columns);
  return input;
}

/** Whether the call may work in the user's own `view`. */
export function mayOverwrite(call: Call, view: View, { overwrite }: FactorOptions): boolean {
  return checkBoolean(call.routine, 'overwrite', overwrite) && !call.isAsync && hasDistinctElements(view);
}

/** A finite matrix that native work may destroy. */
export function* workingCopy(call: Call, view: View, dtype: DType, options: FactorOptions): Steps<View> {
  const inPlace = mayOverwrite(call, view, options);
  const input = finiteInput(call, 'a', view, dtype, options);
  if (inPlace) return input;
  const copy = columnMajor(call, dtype, view.shape);
  yield copyInto(copy, input);
  return copy;
}

/** A vector, or matrices, with so many rows. */
export function rightSides(call: Call, input: unknown, rows: number, most = Infinity): View {
  const b = operand(call.routine, 'b', input, 1, most);
  if (b.shape.at(b.shape.length === 1 ? -1 : -2) === rows) return b;
  throw wrongShape(call.routine, `b needs ${rows} rows like a, but has shape ${formatShape(b.shape)}`);
}
