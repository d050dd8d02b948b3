/** Copies of views. The native iterator moves and converts the elements. */
import { allocateShared, allocateUnfilled, type DType, partsOf, storageName } from './dtype';
import { copyArray, prepareMemory } from './generated/operations';
import { PlainCall } from './plain-call';
import { setElements, typedArrayLength, typedArrayName } from './typed-array';
import {
  denseStrides,
  isRowMajor,
  memoryOrder,
  rowMajorStrides,
  type Source,
  sizeOf,
  type View,
} from './view';

/** Up to this many numbers, the engine's own copy is done before a native call has begun. */
const fewNumbers = 2048;
const manyNumbers = 2 ** 19;

/** Whether the view is all of its data, in order. */
function isWhole(view: Source, numbers: number): boolean {
  return view.offset === 0 && typedArrayLength(view.data) === numbers && isRowMajor(view);
}

/**
 * Copies between views of one shape, from any type to a floating one or to the same. Like any native call,
 * it overwrites the slots.
 */
export function copyElements(from: Source, to: Source, routine = 'copy'): void {
  const numbers = sizeOf(to.shape) * partsOf(to.dtype);
  if (numbers === 0) return;
  const isShort = numbers <= fewNumbers && partsOf(from.dtype) === partsOf(to.dtype);
  if (isShort && isWhole(from, numbers) && isWhole(to, numbers)) setElements(to.data, from.data, 0);
  else copyArray(new PlainCall(routine), from, to);
}

/** A dense copy that keeps the order of the axes in memory, in a dtype at least as complex. */
export function copyOf<D extends DType>(routine: string, from: Source, dtype: D): View<D> {
  const shape = from.shape.slice();
  const data = allocateUnfilled(routine, dtype, sizeOf(shape));
  const copy = { data, shape, stride: denseStrides(shape, memoryOrder(from)), offset: 0, dtype };
  copyElements(from, copy, routine);
  return copy;
}

/** Row-major memory, all of which the caller must write. */
function newView<D extends DType>(routine: string, dtype: D, shape: number[], isShared: boolean): View<D> {
  const data = (isShared ? allocateShared : allocateUnfilled)(routine, dtype, sizeOf(shape));
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

/** The same for JavaScript to write. Faulting in small pages would take longer than that does. */
export function viewToFill(routine: string, dtype: DType, shape: number[], isShared: boolean): View {
  const view = newView(routine, dtype, shape, isShared);
  if (typedArrayLength(view.data) >= manyNumbers) prepareMemory(new PlainCall(routine), view);
  return view;
}

export function rowMajorCopy<D extends DType>(
  routine: string,
  from: Source,
  dtype: D,
  isShared: boolean,
): View<D> {
  const copy = newView(routine, dtype, from.shape.slice(), isShared);
  copyElements(from, copy, routine);
  return copy;
}

/** The view itself if it has this dtype, or else a copy that does. */
export function asDType<D extends DType>(routine: string, view: Source, dtype: D): View<D> {
  const isStoredSo = view.dtype === dtype && typedArrayName(view.data) === storageName(dtype);
  return isStoredSo ? (view as View<D>) : copyOf(routine, view, dtype);
}
