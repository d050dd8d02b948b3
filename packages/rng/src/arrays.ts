/** The typed arrays that draws go into. */
import { orOutOfMemory, typedArrayLength, typedArrayName, wrongType } from '@aocl/core/internal';

export type Floats = Float32Array | Float64Array;

/** Any typed array. */
export type Numbers =
  | Floats
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** Each with its native `Element`. */
const kinds = {
  Float64Array: [Float64Array, 0],
  Float32Array: [Float32Array, 1],
  Int8Array: [Int8Array, 2],
  Uint8Array: [Uint8Array, 3],
  Uint8ClampedArray: [Uint8ClampedArray, 3],
  Int16Array: [Int16Array, 4],
  Uint16Array: [Uint16Array, 5],
  Int32Array: [Int32Array, 6],
  Uint32Array: [Uint32Array, 7],
  BigInt64Array: [BigInt64Array, 8],
  BigUint64Array: [BigUint64Array, 9],
} as const;

export type Kind = keyof typeof kinds;
export type ArrayOf<K extends Kind> = (typeof kinds)[K][0]['prototype'];

export const isNumbers = (value: unknown): value is Numbers =>
  Object.hasOwn(kinds, typedArrayName(value) ?? '');
export const kindOf = (array: Numbers): Kind => typedArrayName(array) as Kind;
export const elementOf = (array: Numbers): number => kinds[kindOf(array)][1];
export const lengthOf = (array: Numbers): number => typedArrayLength(array as Floats);

export function newArray<K extends Kind>(routine: string, kind: K, length: number): ArrayOf<K> {
  return orOutOfMemory(routine, length, 'elements', () => new kinds[kind][0](length) as ArrayOf<K>);
}

/** Between arrays of one kind. A detached one is empty, but `set` would refuse it. */
export function copyInto<A extends Numbers>(to: A, from: A): A {
  if (lengthOf(from) > 0) Float64Array.prototype.set.call(to, from as Floats);
  return to;
}

export function copyOf<A extends Numbers>(routine: string, array: A): A {
  return copyInto(newArray(routine, kindOf(array), lengthOf(array)) as A, array);
}

export function checkKind<K extends Kind>(
  routine: string,
  name: string,
  value: unknown,
  allowed: readonly K[],
): ArrayOf<K> {
  if (allowed.includes(typedArrayName(value) as K)) return value as ArrayOf<K>;
  const needed = allowed.map((kind) => `${kind.startsWith('I') ? 'an' : 'a'} ${kind}`).join(' or ');
  throw wrongType(routine, name, needed, value);
}

export function checkNumber(routine: string, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(routine, name, 'a number', value);
  return value;
}
