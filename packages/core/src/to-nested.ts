/** Writes a view as nested arrays. */
import { type AnyDType, type Complex, partsOf, type Storage } from './dtype';
import { readElement } from './element';
import { createError, formatShape } from './errors';
import type { View } from './view';

type Data = Storage<AnyDType>;

const listBytes = 56;
const longestList = 2 ** 26;

/** Running out of JavaScript heap ends the process, so a result that cannot fit is refused. */
function requireRoomOnHeap({ shape, dtype }: View<AnyDType>): void {
  let bytes = 0;
  let entries = 1;
  for (let axis = 0; axis < shape.length && entries > 0; entries *= shape[axis++] as number) {
    bytes += entries * listBytes;
  }
  bytes += (entries || 0) * (partsOf(dtype) === 2 ? 80 : 16);
  if (bytes < 2 ** 20) return;
  const { total_available_size: room } = process.getBuiltinModule('node:v8').getHeapStatistics();
  if (bytes < room && Math.max(...shape) <= longestList) return;
  throw createError(
    'ERR_AOCL_OUT_OF_MEMORY',
    `toArray: nested arrays of shape ${formatShape(shape)} do not fit the JavaScript heap`,
  );
}

// Each kind of list is made in a place of its own, where V8 learns how to store its entries.

function realRow(data: Data, first: number, step: number, length: number): number[] {
  const row = new Array<number>(length);
  for (let i = 0; i < length; i++) row[i] = data[first + i * step] as number;
  return row;
}

function complexRow(data: Data, first: number, step: number, length: number): Complex[] {
  const row = new Array<Complex>(length);
  for (let i = 0; i < length; i++) {
    const at = 2 * (first + i * step);
    row[i] = { re: data[at] as number, im: data[at + 1] as number };
  }
  return row;
}

/** For the dtypes whose typed array does not hold the values themselves. */
function decodedRow({ data, dtype }: View<AnyDType>, first: number, step: number, length: number): unknown[] {
  const row = new Array<unknown>(length);
  for (let i = 0; i < length; i++) row[i] = readElement(data, dtype, first + i * step);
  return row;
}

function listAt(view: View<AnyDType>, axis: number, first: number): unknown[] {
  const { data, shape, stride } = view;
  // An array of no dimensions is a row of one.
  const length = shape[axis] ?? 1;
  const step = stride[axis] ?? 0;
  if (axis + 1 >= shape.length) {
    if (view.dtype === 'bool' || view.dtype === 'float16') return decodedRow(view, first, step, length);
    return partsOf(view.dtype) === 1
      ? realRow(data, first, step, length)
      : complexRow(data, first, step, length);
  }
  const list = new Array<unknown>(length);
  for (let i = 0; i < length; i++) list[i] = listAt(view, axis + 1, first + i * step);
  return list;
}

export function toNested(view: View<AnyDType>): unknown[] {
  requireRoomOnHeap(view);
  return listAt(view, 0, view.offset);
}
