/** Copies of views. The native iterator moves and converts the elements. */
import {
  type AnyDType,
  allocateShared,
  allocateUnfilled,
  bytesOnHeap,
  type DType,
  isDType,
  partsOf,
  storageClass,
  storageName,
  toComplex,
} from './dtype';
import { outOfMemory, wrongValue } from './errors';
import { copyArray, prepareMemory } from './generated/operations';
import { fresh_pages, script_copies } from './generated/tuned';
import { elementOf } from './operation';
import { PlainCall } from './plain-call';
import { setElements, typedArrayClass, typedArrayLength, typedArrayName } from './typed-array';
import {
  type AnySource,
  denseStrides,
  isRowMajor,
  memoryOrder,
  rowMajorStrides,
  sameShape,
  sizeOf,
  type View,
  zeroView,
} from './view';

/** Whether the view is all of its data, in order. */
function isWhole(view: AnySource, numbers: number): boolean {
  return view.offset === 0 && typedArrayLength(view.data) === numbers && isRowMajor(view);
}

/** Whether the engine, which sees only the typed arrays, would convert as native code does. */
function engineConverts(from: AnySource, to: AnySource): boolean {
  const element = elementOf(from);
  if (element === elementOf(to)) return true;
  const isNumbers = element !== 'float16' && element !== 'boolean';
  return isNumbers && isDType(to.dtype) && partsOf(from.dtype) === partsOf(to.dtype);
}

/** False if the engine refuses, as it does an immutable buffer. Native code then throws our own error. */
function engineCopies(from: AnySource, to: AnySource): boolean {
  try {
    setElements(to.data, from.data, 0);
    return true;
  } catch {
    return false;
  }
}

/** Broadcasts `from` to `to`, and converts it. If a value does not fit, it writes nothing and throws. */
export function copyIn(call: PlainCall, from: AnySource, to: AnySource): void {
  const numbers = sizeOf(to.shape) * partsOf(to.dtype);
  if (numbers === 0) return;
  const isShort =
    numbers <= script_copies.by_engine && !call.isAsync && isWhole(from, numbers) && isWhole(to, numbers);
  const suitsEngine = isShort && sameShape(from.shape, to.shape) && engineConverts(from, to);
  if (!suitsEngine || !engineCopies(from, to)) copyArray(call, from, to);
}

/** The same at once, with `name` for `from` in messages. Like any native call, it overwrites the slots. */
export function copyElements(from: AnySource, to: AnySource, routine = 'copy', name = 'the array'): void {
  copyIn(new PlainCall(routine, { from: name }), from, to);
}

const scalarParts = new Float64Array(2);
const realScalar: AnySource = { data: scalarParts, shape: [], stride: [], offset: 0, dtype: 'float64' };
const complexScalar: AnySource = { ...realScalar, dtype: 'complex128' };

/** A number, a boolean or `{ re, im }` as an array of no dimensions, which lasts until the next call of this. */
export function scalarSource(routine: string, name: string, value: unknown): AnySource {
  if (typeof value === 'number' || typeof value === 'boolean') {
    scalarParts[0] = Number(value);
    return realScalar;
  }
  const { re, im } = toComplex(routine, name, value);
  scalarParts[0] = re;
  scalarParts[1] = im;
  return complexScalar;
}

/** For new zeros, which take no memory until they are written. At this size, `prepareMemory` touches no page. */
export function askForHugePages(routine: string, view: View<AnyDType>): void {
  if (typedArrayLength(view.data) >= fresh_pages.huge_bytes / storageClass(view.dtype).BYTES_PER_ELEMENT)
    prepareMemory(new PlainCall(routine), view);
}

/** `name` is what the user calls the dtype `to`. */
export function requireConvertible(routine: string, name: string, from: AnyDType, to: AnyDType): void {
  if (partsOf(to) < partsOf(from) && to !== 'bool')
    throw wrongValue(routine, name, 'complex, or the imaginary parts would be lost', to);
}

/** Zeros of the same stored type and shape, without gaps, and with the axes in the same order in memory. */
export function placeFor(routine: string, array: AnySource): AnySource {
  const { shape, dtype, stored } = array;
  const stride = denseStrides(shape, memoryOrder(array));
  try {
    const data = new (typedArrayClass(array.data))(sizeOf(shape) * partsOf(dtype));
    return { data, shape, stride, offset: 0, dtype, stored };
  } catch (cause) {
    throw outOfMemory(routine, sizeOf(shape), `elements of ${dtype}`, cause);
  }
}

/** Row-major memory, all of which the caller must write. */
export function newView<D extends AnyDType>(
  routine: string,
  dtype: D,
  shape: number[],
  isShared: boolean,
): View<D> {
  const data = (isShared ? allocateShared : allocateUnfilled)(routine, dtype, sizeOf(shape));
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

/** The same for JavaScript to write. Faulting in small pages would take longer than that does. */
export function viewToFill<D extends AnyDType>(
  routine: string,
  dtype: D,
  shape: number[],
  isShared: boolean,
): View<D> {
  if (!isShared && sizeOf(shape) <= bytesOnHeap) return zeroView(routine, dtype, shape);
  const view = newView(routine, dtype, shape, isShared);
  if (typedArrayLength(view.data) >= script_copies.prepared) prepareMemory(new PlainCall(routine), view);
  return view;
}

export function rowMajorCopy<D extends AnyDType>(
  routine: string,
  from: AnySource,
  dtype: D,
  isShared: boolean,
  name?: string,
): View<D> {
  const copy = newView(routine, dtype, from.shape.slice(), isShared);
  copyElements(from, copy, routine, name);
  return copy;
}

/** The view itself if it has this dtype, or else a copy that does. */
export function asDType<D extends DType>(routine: string, view: AnySource, dtype: D): View<D> {
  const isStoredSo = view.dtype === dtype && typedArrayName(view.data) === storageName(dtype);
  return isStoredSo ? (view as View<D>) : rowMajorCopy(routine, view, dtype, false);
}
