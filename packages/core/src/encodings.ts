/** Numbers that files and other libraries hold in forms that are no dtype of ours. */
import { allocateUnfilled } from './dtype';
import { convertInt64, convertInt64Result, unpackBits } from './generated/operations';
import { PlainCall } from './plain-call';
import { type RealTypedArray, typedArrayName } from './typed-array';
import { vectorOf } from './view';

export type BigIntArray = BigInt64Array | BigUint64Array;

export function isBigIntArray(value: unknown): value is BigIntArray {
  const name = typedArrayName(value);
  return name === 'BigInt64Array' || name === 'BigUint64Array';
}

interface ViewClass<View> {
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): View;
  readonly BYTES_PER_ELEMENT: number;
}

/** From the language's own getters, which an object cannot fake. */
export function memoryOf(array: RealTypedArray | BigIntArray): ArrayBufferView {
  const get = <Value>(key: string): Value => Reflect.get(Uint8Array.prototype, key, array);
  return { buffer: get('buffer'), byteOffset: get('byteOffset'), byteLength: get('byteLength') };
}

/** The same memory as another type. */
export function reinterpret<View>(Class: ViewClass<View>, array: RealTypedArray | BigIntArray): View {
  const { buffer, byteOffset, byteLength } = memoryOf(array);
  // A buffer that has been detached takes no new view.
  if (byteLength === 0) return new Class(new ArrayBuffer(0));
  return new Class(buffer, byteOffset, byteLength / Class.BYTES_PER_ELEMENT);
}

export interface Inexact {
  readonly position: number;
  /** What follows the element's name in a message. */
  readonly problem: string;
}

/** Replaces the bits of 64-bit integers by equal doubles, up to the first for which there is none. */
export function convertExactly(
  routine: string,
  values: Float64Array,
  isSigned: boolean,
): Inexact | undefined {
  const call = new PlainCall(routine);
  convertInt64(call, isSigned, vectorOf(values));
  const position = convertInt64Result(call).count;
  if (position === values.length) return undefined;
  const integer = reinterpret<BigIntArray>(isSigned ? BigInt64Array : BigUint64Array, values)[position];
  return { position, problem: `is ${integer}, which has too many digits for a float64` };
}

/** `count` fields of `bits` bits from number `first` on, each in a byte. The lowest bits of a byte come first. */
export function unpacked(
  routine: string,
  dtype: 'int8' | 'uint8',
  packed: RealTypedArray,
  { bits, first, count }: { readonly bits: 1 | 4; readonly first: number; readonly count: number },
): Int8Array | Uint8Array {
  const fields = allocateUnfilled(routine, dtype, count);
  unpackBits(new PlainCall(routine), bits, first, vectorOf(packed), vectorOf(fields));
  return fields;
}

/** Such as '[1, 2]', for an element of a dense array by its position in memory. */
export function indicesAt(position: number, shape: readonly number[], stride: readonly number[]): string {
  const indices = shape.map((size, axis) => Math.floor(position / (stride[axis] as number)) % size);
  return `[${indices.join(', ')}]`;
}
