/** Strided views: their geometry, and new ones. */
import { type AnyDType, allocate, allocateUnfilled, type DType, isDType, type Storage } from './dtype';
import { createError, formatShape, wrongShape } from './errors';
import { floatOf } from './promotion';
import { type RealTypedArray, typedArrayLength, typedArrayName } from './typed-array';

export const maxRank = 32;

/** Element `[i, j, ...]` is number `offset + i * stride[0] + j * stride[1] + ...` of the data. */
export interface Geometry {
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly offset: number;
}

/** For a complex dtype, `stride` and `offset` count complex elements. */
export interface View<D extends AnyDType = DType> extends Geometry {
  readonly data: Storage<D>;
  readonly dtype: D;
}

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return 0;
    size *= shape[axis] as number;
  }
  return size;
}

/** For a new view, whose shape no allocation has limited. */
export function requireCountable(routine: string, shape: readonly number[]): void {
  if (shape.length <= maxRank && sizeOf(shape) <= Number.MAX_SAFE_INTEGER) return;
  const limits = `an array has at most ${maxRank} dimensions and fewer than 2^53 elements`;
  throw wrongShape(routine, `${limits}, but the result would have shape ${formatShape(shape)}`);
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

/** Strides without gaps. `order` lists the axes from slowest to fastest, and is row-major by default. */
export function denseStrides(shape: readonly number[], order?: readonly number[]): number[] {
  const stride = shape.slice();
  for (let place = shape.length - 1, step = 1; place >= 0; place--) {
    const axis = order === undefined ? place : (order[place] as number);
    stride[axis] = step;
    step = Math.min(step * Math.max(shape[axis] as number, 1), Number.MAX_SAFE_INTEGER);
  }
  return stride;
}

export function rowMajorStrides(shape: readonly number[]): number[] {
  if (shape.length === 1) return [1];
  if (shape.length === 2) return [shape[1] || 1, 1];
  return denseStrides(shape);
}

/** Whether the elements lie in row-major order without gaps. */
export function isRowMajor({ shape, stride }: Geometry): boolean {
  for (let axis = shape.length - 1, step = 1; axis >= 0; step *= shape[axis--] as number) {
    if (stride[axis] !== step && shape[axis] !== 1) return false;
  }
  return true;
}

/** A row-major view of new memory, all of which must be written before a user can see it. */
export function unfilledView<D extends AnyDType>(
  routine: string,
  dtype: D,
  shape: readonly number[],
): View<D> {
  const data = allocateUnfilled(routine, dtype, sizeOf(shape));
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

/** A view of new zeros. */
export function zeroView<D extends AnyDType>(
  routine: string,
  dtype: D,
  shape: readonly number[],
  stride: readonly number[] = rowMajorStrides(shape),
): View<D> {
  return { data: allocate(routine, dtype, sizeOf(shape)), shape, stride, offset: 0, dtype };
}

/** The axes from the longest stride to the shortest. */
export function memoryOrder({ stride }: Geometry): number[] {
  const order: number[] = [];
  for (let axis = 0; axis < stride.length; axis++) {
    const reach = Math.abs(stride[axis] as number);
    let place = axis;
    for (; place > 0 && Math.abs(stride[order[place - 1] as number] as number) < reach; place--) {
      order[place] = order[place - 1] as number;
    }
    order[place] = axis;
  }
  return order;
}

/** The place in the data of the lowest (-1) or the highest (1) element of a view that has any. */
export function extremeOf({ shape, stride, offset }: Geometry, direction: -1 | 1): number {
  let place = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    const reach = ((shape[axis] as number) - 1) * (stride[axis] as number);
    if (reach * direction > 0) place += reach;
  }
  return place;
}

export function checkInside(routine: string, name: string, view: Geometry, length: number): void {
  if (sizeOf(view.shape) === 0) return;
  const lowest = extremeOf(view, -1);
  const highest = extremeOf(view, 1);
  if (lowest < 0) {
    const message = `${routine}: ${name} must lie within its data, but starts at element ${lowest}`;
    throw createError('ERR_AOCL_INVALID_VALUE', message);
  }
  if (highest >= length) {
    const needs = `${highest + 1} elements for its shape, strides and offset`;
    throw createError('ERR_AOCL_ARRAY_TOO_SHORT', `${routine}: ${name} needs ${needs}, but has ${length}`);
  }
}

/** Whether each axis steps over all that the faster ones span, so that no element is reached twice. */
export function hasDistinctElements(view: Geometry): boolean {
  if (isRowMajor(view) || sizeOf(view.shape) === 0) return true;
  const { shape, stride } = view;
  for (let axis = 0; axis < shape.length; axis++) {
    const step = Math.abs(stride[axis] as number);
    let span = 0;
    for (let other = 0; other < shape.length; other++) {
      const faster = Math.abs(stride[other] as number);
      if (other !== axis && faster <= step) span += ((shape[other] as number) - 1) * faster;
    }
    if (shape[axis] !== 1 && step <= span) return false;
  }
  return true;
}

/** For a view that is about to be written. */
export function requireDistinctElements(routine: string, name: string, view: Geometry): void {
  if (hasDistinctElements(view)) return;
  const strides = `strides ${formatShape(view.stride)} repeat or interleave`;
  throw createError(
    'ERR_AOCL_OVERLAP',
    `${routine}: ${name} needs a place for each element, but its ${strides}`,
  );
}

/** An array as operations take it. Under a floating `dtype`, its data may be of a type that is read as that. */
export interface AnySource extends Geometry {
  readonly data: RealTypedArray;
  readonly dtype: AnyDType;
  /** The array's own dtype, if `asFloating` has put another in its place. */
  readonly stored?: AnyDType | undefined;
}

/** An array as the libraries see it. */
export interface Source extends AnySource {
  readonly dtype: DType;
}

/** The same memory, under the dtype that it is computed in. */
export function asFloating(source: AnySource): Source {
  if (isDType(source.dtype)) return source as Source;
  const { data, shape, stride, offset, dtype } = source;
  return { data, shape, stride, offset, dtype: floatOf(dtype), stored: dtype };
}

/** What the numbers of a typed array are read as, if nothing says that they are complex. */
export function dtypeOfData(data: RealTypedArray): DType {
  return typedArrayName(data) === 'Float32Array' ? 'float32' : 'float64';
}

/** All of a typed array, as a vector of real numbers. */
export function vectorOf(data: RealTypedArray): Source {
  return { data, shape: [typedArrayLength(data)], stride: [1], offset: 0, dtype: dtypeOfData(data) };
}
