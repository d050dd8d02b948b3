/** Facts about typed arrays from the language's own getters, which an object cannot fake. */
import { types } from 'node:util';

export type RealTypedArray =
  | Float32Array
  | Float64Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array;

function getter<Result>(prototype: object, key: PropertyKey): (this: unknown) => Result {
  return Object.getOwnPropertyDescriptor(prototype, key)?.get as () => Result;
}

const typedArrayPrototype: object = Object.getPrototypeOf(Float64Array.prototype);
const getName = getter<string | undefined>(typedArrayPrototype, Symbol.toStringTag);
const getLength = getter<number>(typedArrayPrototype, 'length');
const getBuffer = getter<ArrayBufferLike>(typedArrayPrototype, 'buffer');
const { set } = typedArrayPrototype as Float64Array;

/** Such as 'Float64Array', also for an array of another realm; undefined for any other value. */
export function typedArrayName(value: unknown): string | undefined {
  return getName.call(value);
}

interface TypedArrayClass {
  new (lengthOrBuffer: number | ArrayBufferLike): RealTypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const classes = {
  Float32Array,
  Float64Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
};

export function typedArrayClass(array: RealTypedArray): TypedArrayClass {
  return classes[typedArrayName(array) as keyof typeof classes] as TypedArrayClass;
}

export function typedArrayLength(array: RealTypedArray): number {
  return getLength.call(array);
}

export function isRealTypedArray(value: unknown): value is RealTypedArray {
  const name = typedArrayName(value);
  return name !== undefined && name !== 'BigInt64Array' && name !== 'BigUint64Array';
}

export function isFloatArray(value: unknown): value is Float32Array | Float64Array {
  const name = typedArrayName(value);
  return name === 'Float64Array' || name === 'Float32Array';
}

/** Whether the array lies in a SharedArrayBuffer, which can neither shrink nor be detached. */
export function isShared(array: RealTypedArray): boolean {
  return types.isSharedArrayBuffer(getBuffer.call(array));
}

/** Copies all of `from`, which must not be detached, to the places from `first` on. */
export function setElements(to: RealTypedArray, from: RealTypedArray, first: number): void {
  set.call(to, from, first);
}
