/** Arrays around memory that the user already has. */
import { Buffer } from 'node:buffer';
import { types } from 'node:util';
import { checkCall, checkInteger, isPlainObject } from './checks';
import { arrayFrom, type DTypeOption } from './create';
import {
  type AnyDType,
  allocateUnfilled,
  bytesOf,
  checkAnyDType,
  type DType,
  partsOf,
  type Storage,
  storageClass,
  storageName,
} from './dtype';
import { createError, formatShape, wrongShape, wrongType, wrongValue } from './errors';
import { type AnyDTypeOf, type ArrayInput, checkView, readIntegers, toAnySource } from './input';
import { untypedBytes } from './labels';
import { arrayOf, type NDArray, viewOfOwn } from './ndarray';
import { readShape, reshaped, type Shape, shapeHolding } from './reshape';
import { isRealTypedArray, type RealTypedArray, typedArrayLength, typedArrayName } from './typed-array';
import { type AnySource, rowMajorStrides, sizeOf, type View } from './view';

export interface AsArrayOptions<D extends AnyDType> extends DTypeOption<D> {
  /** On its own it means row-major order, and must take all elements. One size may then be -1. */
  readonly shape?: Shape | undefined;
  /** With a typed array and a `shape`: the distance between neighbours along each axis, in elements. */
  readonly stride?: readonly number[] | undefined;
  /** With a typed array and a `shape`: the place of the first element. */
  readonly offset?: number | undefined;
}

export interface FromBufferOptions<D extends AnyDType> {
  readonly dtype: D;
  /** Row-major, and by default a vector. One size may be -1. */
  readonly shape?: Shape | undefined;
  /** The number of bytes to skip. */
  readonly offset?: number | undefined;
  /** The number of elements to take. By default they fill the rest of the bytes. */
  readonly count?: number | undefined;
}

/** Data in row-major order. */
export interface ShapedData {
  readonly data: RealTypedArray;
  readonly shape: readonly number[];
  readonly dtype?: AnyDType;
}

/** The dtype of `asArray(a)`, in which integers stay as they are. */
export type WrappedDType<A> = A extends { readonly dtype: infer D extends DType }
  ? D
  : A extends { readonly dtype: infer D extends AnyDType }
    ? D
    : A extends { readonly [Symbol.toStringTag]: infer Name extends keyof typeof dtypesOfClasses }
      ? (typeof dtypesOfClasses)[Name]
      : A extends { readonly data: infer Data extends RealTypedArray; readonly shape: unknown }
        ? WrappedDType<Data>
        : AnyDTypeOf<A>;

const dtypesOfClasses = {
  Float64Array: 'float64',
  Float32Array: 'float32',
  Float16Array: 'float16',
  Int32Array: 'int32',
  Int8Array: 'int8',
  Uint8Array: 'uint8',
  Uint8ClampedArray: 'uint8',
} as const;

/** The dtype that a typed array's memory is to be read as, and that memory in the class which the dtype has. */
function adopt(given: RealTypedArray, wanted: AnyDType | undefined): Pick<View<AnyDType>, 'data' | 'dtype'> {
  const name = typedArrayName(given) as string;
  const natural: AnyDType | undefined = dtypesOfClasses[name as keyof typeof dtypesOfClasses];
  const dtype = wanted ?? natural;
  if (dtype === undefined) {
    const needed = 'of a type that a dtype has (array() copies other integers to float64)';
    throw wrongType('asArray', 'values', needed, given);
  }
  if (name === storageName(dtype)) return { data: given as Storage<AnyDType>, dtype };
  if (dtype === natural) return { data: typedView('asArray', dtype, bytesIn('asArray', given)), dtype };
  throw cannotConvert(name, dtype);
}

function cannotConvert(held: string, wanted: AnyDType): Error {
  return createError(
    'ERR_AOCL_INVALID_VALUE',
    `asArray: cannot see ${held} as ${wanted} without a copy; use array() or astype`,
  );
}

function wrapTyped(
  values: RealTypedArray,
  { dtype: wanted, shape: sizes, stride, offset }: AsArrayOptions<AnyDType>,
): View<AnyDType> {
  if (Buffer.isBuffer(values) && wanted === undefined) throw untypedBytes('asArray', 'values');
  const { data, dtype } = adopt(values, wanted);
  if (stride === undefined && offset === undefined) {
    const count = typedArrayLength(data) / partsOf(dtype);
    if (!Number.isInteger(count))
      throw wrongShape('asArray', `${dtype} needs pairs of numbers, but ${2 * count} came`);
    const shape = shapeHolding('asArray', sizes ?? -1, count);
    return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
  }
  const shape = readShape('asArray', sizes);
  const steps = stride === undefined ? rowMajorStrides(shape) : readIntegers('asArray', 'stride', stride);
  if (steps.length !== shape.length)
    throw wrongShape(
      'asArray',
      `stride needs a number for each of ${shape.length} dimensions, but has ${steps.length}`,
    );
  const first = checkInteger('asArray', 'offset', offset ?? 0, 0);
  return checkView('asArray', 'values', { data, shape, stride: steps, offset: first, dtype });
}

/** Another library's integers come under float64, which they would only be read as. */
function wrapSource(source: AnySource, label: unknown): View<AnyDType> {
  const { shape, stride, offset } = source;
  if (typedArrayName(source.data) === storageName(source.dtype)) return source as View<AnyDType>;
  const { data, dtype } = adopt(source.data, label === 'bool' ? label : undefined);
  return { data, shape, stride, offset, dtype };
}

function isShapedData(values: unknown): values is ShapedData {
  if (!isPlainObject(values) || !('shape' in values && 'data' in values) || !isRealTypedArray(values.data))
    return false;
  return Object.keys(values).every((key) => key === 'data' || key === 'shape' || key === 'dtype');
}

function wrapOther(values: unknown): View<AnyDType> {
  if (!isShapedData(values))
    return wrapSource(toAnySource('asArray', 'values', values), (values as AnySource).dtype);
  const { data, shape, dtype } = values;
  return wrapTyped(data, { shape, dtype: dtype === undefined ? undefined : checkAnyDType('asArray', dtype) });
}

/**
 * An array around the memory of a typed array, of another library's view, or of an array that came through
 * `postMessage`. It copies only what no array can lie in, such as lists or 64-bit integers. An `Int32Array`,
 * `Int8Array` or `Uint8Array` keeps its type. Name the `dtype` for complex numbers, bool, or the bits of float16
 * in a `Uint16Array`.
 *
 * @example
 * ```ts
 * import { asArray } from '@aocl/core';
 * const data = Float32Array.of(1, 2, 3, 4);
 * asArray(data, { shape: [2, 2] }).slice(1).assign(0);
 * data; // => Float32Array.of(1, 2, 0, 0)
 * asArray(data, { dtype: 'complex64' }).get(0); // => { re: 1, im: 2 }
 * ```
 */
export function asArray<A extends ArrayInput | ShapedData, D extends AnyDType = WrappedDType<A>>(
  values: A,
  options?: AsArrayOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('asArray', arguments.length, 2, options, ['dtype', 'shape', 'stride', 'offset']);
  const { dtype, shape, stride, offset } = options ?? {};
  if (dtype !== undefined) checkAnyDType('asArray', dtype);
  if (isRealTypedArray(values))
    return arrayOf(wrapTyped(values, { dtype, shape, stride, offset }) as View<D>);
  if (stride !== undefined || offset !== undefined)
    throw wrongType('asArray', 'values', 'a typed array if stride or offset is given', values);
  if (Array.isArray(values)) return arrayFrom('asArray', values, { dtype, shape });
  const view = wrapOther(values) as View<D>;
  if (dtype !== undefined && dtype !== view.dtype) throw cannotConvert(view.dtype, dtype);
  if (shape === undefined)
    return viewOfOwn(values) === view ? (values as unknown as NDArray<D>) : arrayOf(view);
  const sizes = shapeHolding('asArray', shape, sizeOf(view.shape));
  const arranged = reshaped(view, sizes);
  if (arranged !== undefined) return arrayOf(arranged);
  throw wrongShape(
    'asArray',
    `these strides cannot give shape ${formatShape(sizes)} without a copy; use reshape`,
  );
}

function bytesIn(routine: string, bytes: unknown): Uint8Array {
  if (!ArrayBuffer.isView(bytes) && !types.isAnyArrayBuffer(bytes))
    throw wrongType(routine, 'bytes', 'a Buffer, an ArrayBuffer or a view of one', bytes);
  const Bytes = storageClass('uint8');
  try {
    if (!ArrayBuffer.isView(bytes)) return new Bytes(bytes, 0, bytes.byteLength);
    const { buffer, byteOffset, byteLength } = bytes;
    if (types.isAnyArrayBuffer(buffer)) return new Bytes(buffer, byteOffset, byteLength);
  } catch {}
  throw wrongType(routine, 'bytes', 'memory that has not been detached or shrunk', bytes);
}

/** A typed array must start at a multiple of its element's size, so other bytes are copied. */
function typedView<D extends AnyDType>(routine: string, dtype: D, bytes: Uint8Array): Storage<D> {
  const Storage = storageClass(dtype);
  const { buffer, byteOffset, length } = bytes;
  if (byteOffset % Storage.BYTES_PER_ELEMENT === 0)
    return new Storage(buffer, byteOffset, length / Storage.BYTES_PER_ELEMENT);
  const copy = allocateUnfilled(routine, dtype, length / bytesOf(dtype));
  new (storageClass('uint8'))(copy.buffer).set(bytes);
  return copy;
}

/**
 * Reads little-endian bytes as numbers of a dtype. The array shares their memory if they start at a multiple
 * of the size of one number. Otherwise it is a copy.
 *
 * @example
 * ```ts
 * import { fromBuffer } from '@aocl/core';
 * const bytes = Buffer.from([7, 0x00, 0x42, 0x00, 0x44]);
 * fromBuffer(bytes, { dtype: 'float16', offset: 1 }).toArray(); // => [3, 4]
 * ```
 */
export function fromBuffer<D extends AnyDType>(
  bytes: ArrayBufferLike | ArrayBufferView,
  options: FromBufferOptions<D>,
): NDArray<NoInfer<D>> {
  const routine = 'fromBuffer';
  checkCall(routine, arguments.length, 2, options, ['dtype', 'shape', 'offset', 'count']);
  const { dtype, shape: sizes = -1, offset = 0, count: wanted } = options ?? {};
  const width = bytesOf(checkAnyDType(routine, dtype));
  const given = readShape(routine, sizes, -1);
  const all = bytesIn(routine, bytes);
  const left = all.length - checkInteger(routine, 'offset', offset, 0, all.length);
  if (wanted === undefined && left % width !== 0)
    throw wrongValue(routine, 'the number of bytes', `a multiple of ${width} for ${dtype}`, left);
  const count = checkInteger(routine, 'count', wanted ?? left / width, 0, Math.floor(left / width));
  const shape = shapeHolding(routine, given, count);
  const data = typedView(routine, dtype, all.subarray(offset, offset + count * width));
  return arrayOf({ data, shape, stride: rowMajorStrides(shape), offset: 0, dtype });
}
