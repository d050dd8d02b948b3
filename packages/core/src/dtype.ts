/** Element types, and the typed arrays that hold them. */
import { Buffer } from 'node:buffer';
import { outOfMemory, wrongOption, wrongType } from './errors';
import { type DType, dtypeWords as dtypes } from './generated/enums';

export { type DType, dtypes };
export type ComplexDType = 'complex64' | 'complex128';
export type SingleDType = 'float32' | 'complex64';

/** For storage alone. Arithmetic and products read them as float32. */
export type CompactDType = 'int8' | 'uint8' | 'float16';

/** What an array may hold: the four types of `DType`, indices, masks, and compact numbers. */
export type AnyDType = DType | 'int32' | 'bool' | CompactDType;

export const anyDTypes: readonly AnyDType[] = [...dtypes, 'int32', 'bool', 'int8', 'uint8', 'float16'];

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** What one element of an array reads as. */
export type ElementOf<D extends AnyDType> = D extends ComplexDType
  ? Complex
  : D extends 'bool'
    ? boolean
    : number;

interface Storages {
  float32: Float32Array;
  float64: Float64Array;
  complex64: Float32Array;
  complex128: Float64Array;
  int32: Int32Array;
  bool: Uint8Array;
  int8: Int8Array;
  uint8: Uint8Array;
  float16: Uint16Array;
}

/** The typed array behind a dtype. Complex numbers interleave their parts, and float16 is held as its bits. */
export type Storage<D extends AnyDType> = Storages[D];

/**
 * The same over an ArrayBuffer, as `Response`, `Blob` and `crypto` demand. A shared array has this type too, so
 * that it goes wherever an array does.
 */
// `slice` gives that type in a way that compilers before TypeScript 5.7 can read.
export type DataOf<D extends AnyDType> = { [K in AnyDType]: ReturnType<Storages[K]['slice']> }[D];

/** The dtype of a real part, or of a modulus. */
export type RealOf<D extends DType> = D extends SingleDType ? 'float32' : 'float64';

/** The complex dtype of the same precision. */
export type ComplexOf<D extends DType> = D extends SingleDType ? 'complex64' : 'complex128';

export function isDType(value: unknown): value is DType {
  return value === 'float64' || value === 'float32' || value === 'complex128' || value === 'complex64';
}

export function isAnyDType(value: unknown): value is AnyDType {
  return isDType(value) || anyDTypes.includes(value as AnyDType);
}

export function checkDType(routine: string, value: unknown): DType {
  if (isDType(value)) return value;
  throw wrongOption(routine, 'dtype', "'float32', 'float64', 'complex64' or 'complex128'", value);
}

export function checkAnyDType(routine: string, value: unknown): AnyDType {
  if (isAnyDType(value)) return value;
  throw wrongOption(routine, 'dtype', `one of '${anyDTypes.join("', '")}'`, value);
}

/** How many numbers make one element. */
export function partsOf(dtype: AnyDType): 1 | 2 {
  return dtype === 'complex64' || dtype === 'complex128' ? 2 : 1;
}

export function isSingle(dtype: DType): boolean {
  return dtype === 'float32' || dtype === 'complex64';
}

export function realOf<D extends DType>(dtype: D): RealOf<D> {
  return (isSingle(dtype) ? 'float32' : 'float64') as RealOf<D>;
}

export function complexOf(dtype: DType): ComplexDType {
  return isSingle(dtype) ? 'complex64' : 'complex128';
}

/** The largest relative error of one rounding. */
export function roundingUnit(dtype: DType): number {
  return isSingle(dtype) ? 2 ** -24 : 2 ** -53;
}

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const storageClasses = {
  float32: Float32Array,
  float64: Float64Array,
  complex64: Float32Array,
  complex128: Float64Array,
  int32: Int32Array,
  bool: Uint8Array,
  int8: Int8Array,
  uint8: Uint8Array,
  float16: Uint16Array,
};
const { allocUnsafeSlow } = Buffer;
const { ArrayBuffer: OwnBuffer, SharedArrayBuffer: SharedBuffer } = globalThis;

export interface StorageClass<D extends AnyDType> {
  new (length: number): Storage<D>;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): Storage<D>;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

export function storageClass<D extends AnyDType>(dtype: D): StorageClass<D> {
  // A look-up by a key that varies is slow, so the commonest goes first.
  return (dtype === 'float64'
    ? storageClasses.float64
    : storageClasses[dtype]) as StorageClass<AnyDType> as StorageClass<D>;
}

export function storageName(dtype: AnyDType): string {
  if (isDType(dtype)) return isSingle(dtype) ? 'Float32Array' : 'Float64Array';
  return storageClass(dtype).name;
}

/** Of one element. */
export function bytesOf(dtype: AnyDType): number {
  return partsOf(dtype) * storageClass(dtype).BYTES_PER_ELEMENT;
}

/** Zeros for `count` elements. */
export function allocate<D extends AnyDType>(routine: string, dtype: D, count: number): Storage<D> {
  try {
    return new (storageClass(dtype))(count * partsOf(dtype));
  } catch (cause) {
    throw outOfMemory(routine, count, `elements of ${dtype}`, cause);
  }
}

/** Zeros in a SharedArrayBuffer of their own. */
export function allocateShared<D extends AnyDType>(routine: string, dtype: D, count: number): Storage<D> {
  const Storage = storageClass(dtype);
  try {
    return new Storage(new SharedBuffer(count * partsOf(dtype) * Storage.BYTES_PER_ELEMENT));
  } catch (cause) {
    throw outOfMemory(routine, count, `shared elements of ${dtype}`, cause);
  }
}

/** Below this many elements, zeros cost less than avoiding them. */
const fewElements = 256;

/** V8 puts a typed array this short on its heap. Moving it off for native code costs more than a buffer does. */
export const bytesOnHeap = 64;

/** Room for `count` elements, all of which must be written before a user can see them. */
export function allocateUnfilled<D extends AnyDType>(routine: string, dtype: D, count: number): Storage<D> {
  const Storage = storageClass(dtype);
  const bytes = count * partsOf(dtype) * Storage.BYTES_PER_ELEMENT;
  if (bytes <= bytesOnHeap) return new Storage(new OwnBuffer(bytes));
  if (count < fewElements) return allocate(routine, dtype, count);
  try {
    const { buffer } = allocUnsafeSlow(bytes);
    return new Storage(buffer);
  } catch {
    // A Buffer may be refused where a typed array of fewer, larger elements is not.
    return allocate(routine, dtype, count);
  }
}

export function isComplex(value: unknown): value is Complex {
  return typeof value === 'object' && value !== null && 're' in value && 'im' in value;
}

/** Reads each part once. */
export function toComplex(routine: string, name: string, value: unknown): Complex {
  if (typeof value === 'number') return { re: value, im: 0 };
  if (typeof value === 'object' && value !== null) {
    const { re, im } = value as Partial<Complex>;
    if (typeof re === 'number' && typeof im === 'number') return { re, im };
  }
  throw wrongParts(routine, name, value);
}

export function wrongParts(routine: string, name: string, value: unknown): Error {
  return wrongType(routine, name, 'a number or { re, im } with two numbers', value);
}
