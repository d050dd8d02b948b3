/** Reading the arguments that the plain names have in common. */
import type { DType } from '@aocl/core';
import {
  type Call,
  type ConditionOption,
  checkBoolean,
  formatShape,
  hasDistinctElements,
  operand,
  requireAllFinite,
  requireFinite,
  type View,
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

export interface RcondOption {
  /**
   * Directions in which A is smaller than this, relative to its norm and in its own units, count as null.
   * Without it A is scaled first, and only what rounding errors could explain counts as null.
   */
  readonly rcond?: number | undefined;
}

export const factorOptions = ['checkFinite', 'overwrite'] as const;
export const systemOptions = [...factorOptions, 'checkCondition'] as const;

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

export function readRcond(call: Call, { rcond }: RcondOption): number | undefined {
  return rcond === undefined ? rcond : notNegative(call, 'rcond', rcond);
}

export interface Checks {
  readonly checkFinite: boolean;
  readonly checkCondition: boolean;
}

export function readChecks(call: Call, options: FiniteOption & ConditionOption): Checks {
  return {
    checkFinite: checksFinite(call, options),
    checkCondition: checkBoolean(call.routine, 'checkCondition', options.checkCondition, true),
  };
}

/** Those of a call on a factorization, which was made with `made`. */
export function readLaterChecks(call: Call, options: FiniteOption & ConditionOption, made: Checks): Checks {
  return {
    checkFinite: checksFinite(call, options) && made.checkFinite,
    checkCondition: checkBoolean(call.routine, 'checkCondition', options.checkCondition, made.checkCondition),
  };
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
  if (wanted && columns) requireFinite(call.routine, name, input, columns);
  else if (wanted) requireAllFinite(call.routine, name, input);
  return input;
}

/** Whether the call may work in the user's own `view`. */
export function mayOverwrite(call: Call, view: View, { overwrite }: FactorOptions): boolean {
  return checkBoolean(call.routine, 'overwrite', overwrite) && !call.isAsync && hasDistinctElements(view);
}

/** A vector, or matrices, with so many rows. */
export function rightSides(call: Call, input: unknown, rows: number, most = Infinity): View {
  const b = operand(call.routine, 'b', input, 1, most);
  if (b.shape.at(b.shape.length === 1 ? -1 : -2) === rows) return b;
  throw wrongShape(call.routine, `b needs ${rows} rows like a, but has shape ${formatShape(b.shape)}`);
}
