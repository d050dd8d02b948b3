/** Picking from a strided array. As in NumPy, its items are the places along its first axis. */

import type { AnyDType } from '@aocl/core';
import {
  type AnySource,
  copyElements,
  isRowMajor,
  type NDArray,
  type PlainCall,
  rowMajorCopy,
  type Source,
  sizeOf,
  storageName,
  toWritableView,
  typedArrayName,
  unfilledView,
} from '@aocl/core/internal';
import { readShape } from './destination';
import { chooseItems } from './generated/operations';
import { beforeTurn, drawWith } from './origin';

/** The same array, with a shape that the user cannot change. */
export function readRows(call: PlainCall, items: unknown): AnySource {
  const { data, shape, stride, offset, dtype } = call.anyOperand('items', items, 1);
  return { data, shape: readShape(call.routine, shape), stride, offset, dtype };
}

/** The result has the axes `outer`, and then those of a row. */
export function chooseRows(
  call: PlainCall,
  from: unknown,
  rows: AnySource,
  outer: readonly number[],
  replace: boolean,
  p?: Source,
): NDArray<AnyDType> {
  const { routine } = call;
  const { dtype, shape } = rows;
  const result = call.result(dtype, readShape(routine, [...outer, ...shape.slice(1)]));
  const isDense = isRowMajor(rows) && typedArrayName(rows.data) === storageName(dtype);
  const dense = isDense ? rows : call.own(rowMajorCopy(routine, rows, dtype, false));
  drawWith(chooseItems, call, from, shape[0] as number, sizeOf(outer), replace, p, dense, result);
  return result;
}

/** Returns what then writes the rows back in their new order. */
export function shuffleRows(call: PlainCall, from: unknown, items: unknown): () => void {
  const { routine } = call;
  const { dtype } = toWritableView(routine, 'items', items);
  const { shape } = readRows(call, items);
  const target = call.result(dtype, shape, items, 'items');
  // An async call shuffles what the generator's earlier calls leave in the array.
  const rows = call.isAsync ? call.own(unfilledView(routine, dtype, shape)) : readRows(call, target);
  const shuffled = chooseRows(call, from, rows, shape.slice(0, 1), false);
  if (call.isAsync) beforeTurn(call, () => copyElements(target, rows, routine, 'items'));
  return () => copyElements(shuffled, target, routine);
}
