/** Element types, and the typed arrays that hold them. */
import { Buffer } from 'node:buffer';
import { outOfMemory, wrongOption, wrongType } from './errors';
import { type DType, dtypeWords as dtypes } from './generated/enums';

export { type DType, dtypes };
export type ComplexDType = 'complex64' | 'complex128';
type SingleDType = 'float32' | 'complex64';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** What one element of an array reads as. */
export type ElementOf<D extends DType> = D extends ComplexDType ? Complex : number;

/** The typed array behind a dtype. Complex numbers interleave their parts. */
export type Storage<D extends DType> = D extends SingleDType ? Float32Array : Float64Array;

/** The narrowest dtype that holds every value of both. */
export type Promote<A extends DType, B extends DType> = A extends DType
  ? B extends DType
    ? [A | B] extends [SingleDType]
      ? [A | B] extends ['float32']
        ? 'float32'
        : 'complex64'
      : [Extract<A | B, ComplexDType>] extends [never]
        ? 'float64'
        : 'complex128'
    : never
  : never;

/** The dtype of a real part, or of a modulus. */
export type RealOf<D extends DType> = D extends SingleDType ? 'float32' : 'float64';

/** The complex dtype of the same precision. */
export type ComplexOf<D extends DType> = D extends SingleDType ? 'complex64' : 'complex128';

export function isDType(value: unknown): value is DType {
  return dtypes.includes(value as DType);
}

export function checkDType(routine: string, value: unknown): DType {
  if (isDType(value)) return value;
  throw wrongOption(routine, 'dtype', "'float32', 'float64', 'complex64' or 'complex128'", value);
}

/** How many numbers make one element. */
export function partsOf(dtype: DType): 1 | 2 {
  return dtype === 'complex64' || dtype === 'complex128' ? 2 : 1;
}

function isSingle(dtype: DType): boolean {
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

export function promote(a: DType, b: DType): DType {
  const complex = partsOf(a) === 2 || partsOf(b) === 2;
  if (isSingle(a) && isSingle(b)) return complex ? 'complex64' : 'float32';
  return complex ? 'complex128' : 'float64';
}

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const storageClasses = { Float32Array, Float64Array };
const { allocUnsafeSlow } = Buffer;
const { SharedArrayBuffer: SharedBuffer } = globalThis;

export function storageName(dtype: DType): keyof typeof storageClasses {
  return isSingle(dtype) ? 'Float32Array' : 'Float64Array';
}

export function storageClass(dtype: DType): Float32ArrayConstructor | Float64ArrayConstructor {
  return isSingle(dtype) ? storageClasses.Float32Array : storageClasses.Float64Array;
}

/** Zeros for `count` elements. */
export function allocate<D extends DType>(routine: string, dtype: D, count: number): Storage<D> {
  try {
    return new (storageClass(dtype))(count * partsOf(dtype)) as Storage<D>;
  } catch (cause) {
    throw outOfMemory(routine, count, `elements of ${dtype}`, cause);
  }
}

/** Zeros in a SharedArrayBuffer of their own. */
export function allocateShared<D extends DType>(routine: string, dtype: D, count: number): Storage<D> {
  const Storage = storageClass(dtype) as Float64ArrayConstructor;
  try {
    return new Storage(new SharedBuffer(count * partsOf(dtype) * Storage.BYTES_PER_ELEMENT)) as Storage<D>;
  } catch (cause) {
    throw outOfMemory(routine, count, `shared elements of ${dtype}`, cause);
  }
}

/** Below this many elements, zeros cost less than avoiding them. */
const fewElements = 256;

/** Room for `count` elements, all of which must be written before a user can see them. */
export function allocateUnfilled<D extends DType>(routine: string, dtype: D, count: number): Storage<D> {
  if (count < fewElements) return allocate(routine, dtype, count);
  const Storage = storageClass(dtype);
  try {
    const { buffer } = allocUnsafeSlow(count * partsOf(dtype) * Storage.BYTES_PER_ELEMENT);
    return new Storage(buffer) as Storage<D>;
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
