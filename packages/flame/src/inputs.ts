/** Reading the arguments that the plain names have in common. */
import type { DType } from '@aocl/core';
import {
  type Call,
  checkBoolean,
  formatShape,
  operand,
  requireAllFinite,
  requireFinite,
  type View,
  wrongShape,
} from '@aocl/core/internal';

import type { FiniteOption } from './systems';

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
