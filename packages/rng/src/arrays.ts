/** The typed arrays that draws go into. */
import {
  allocateUnfilled,
  outOfMemory,
  type Source,
  typedArrayLength,
  typedArrayName,
  vectorOf,
  wrongType,
} from '@aocl/core/internal';
import type { Element } from './generated/enums';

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

/** Taken once, so that a program that replaces the globals never gets hold of an async call's buffers. */
const kinds = {
  Float64Array: [Float64Array, 'float64'],
  Float32Array: [Float32Array, 'float32'],
  Int8Array: [Int8Array, 'int8'],
  Uint8Array: [Uint8Array, 'uint8'],
  Uint8ClampedArray: [Uint8ClampedArray, 'uint8'],
  Int16Array: [Int16Array, 'int16'],
  Uint16Array: [Uint16Array, 'uint16'],
  Int32Array: [Int32Array, 'int32'],
  Uint32Array: [Uint32Array, 'uint32'],
  BigInt64Array: [BigInt64Array, 'int64'],
  BigUint64Array: [BigUint64Array, 'uint64'],
} as const;

export type Kind = keyof typeof kinds;
export type ArrayOf<K extends Kind> = (typeof kinds)[K][0]['prototype'];

export function isNumbers(value: unknown): value is Numbers {
  const kind = typedArrayName(value);
  return kind !== undefined && kind in kinds;
}

export const kindOf = (array: Numbers): Kind => typedArrayName(array) as Kind;
export const elementOf = (array: Numbers): Element => kinds[kindOf(array)][1];
export const lengthOf = (array: Numbers): number => typedArrayLength(array as Floats);

/** The operation must write every element. */
export function newArray<K extends Kind>(routine: string, kind: K, length: number): ArrayOf<K> {
  if (kind === 'Float64Array') return allocateUnfilled(routine, 'float64', length) as ArrayOf<K>;
  if (kind === 'Float32Array') return allocateUnfilled(routine, 'float32', length) as ArrayOf<K>;
  try {
    return new kinds[kind][0](length) as ArrayOf<K>;
  } catch (cause) {
    throw outOfMemory(routine, length, 'elements', cause);
  }
}

const typedArrayPrototype: object = Object.getPrototypeOf(Float64Array.prototype);

/** The array as an operation takes it. Views have no type of 64-bit integers, so those go in halves. */
export function passed(array: Numbers): Source {
  const kind = kindOf(array);
  if (kind !== 'BigInt64Array' && kind !== 'BigUint64Array') return vectorOf(array as Floats);
  const [Halves] = kinds.Uint32Array;
  const length = 2 * lengthOf(array);
  if (length === 0) return vectorOf(new Halves(0));
  const buffer: ArrayBuffer = Reflect.get(typedArrayPrototype, 'buffer', array);
  return vectorOf(new Halves(buffer, Reflect.get(typedArrayPrototype, 'byteOffset', array), length));
}

/** Between arrays of one kind. A detached one is empty, but `set` would refuse it. */
export function copyInto<A extends Numbers>(to: A, from: A): A {
  if (lengthOf(from) > 0) Float64Array.prototype.set.call(to, from as Floats);
  return to;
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
