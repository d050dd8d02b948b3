/** Facts about typed arrays from the language's own getters, which an object cannot fake. */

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

function intrinsic<Result>(prototype: object, key: PropertyKey): (value: unknown) => Result {
  const get = Object.getOwnPropertyDescriptor(prototype, key)?.get as (this: unknown) => Result;
  return (value) => get.call(value);
}

const typedArrayPrototype: object = Object.getPrototypeOf(Float64Array.prototype);

/** Such as 'Float64Array', also for an array of another realm; undefined for any other value. */
export const typedArrayName = intrinsic<string | undefined>(typedArrayPrototype, Symbol.toStringTag);
export const typedArrayLength = intrinsic<number>(typedArrayPrototype, 'length');
const bufferOf = intrinsic<ArrayBufferLike>(typedArrayPrototype, 'buffer');
const plainBufferLength = intrinsic<number>(ArrayBuffer.prototype, 'byteLength');

export function isRealTypedArray(value: unknown): value is RealTypedArray {
  return typedArrayName(value)?.startsWith('Big') === false;
}

/** Whether the array lies in a SharedArrayBuffer, which can neither shrink nor be detached. */
export function isShared(array: RealTypedArray): boolean {
  try {
    plainBufferLength(bufferOf(array));
    return false;
  } catch {
    return true;
  }
}
