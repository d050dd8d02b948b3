/** Kernels take and give whole numbers as floating-point ones. Here they become integers. */
import {
  orOutOfMemory,
  typedArrayLength,
  typedArrayName,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import type { Floats, IntegerKind } from './definition';

const storage = { int: Int32Array, long: Float64Array, bigint: BigInt64Array, boolean: Uint8Array };

type Integers = Int32Array | Float64Array | BigInt64Array | Uint8Array;

const fitsLong = (whole: number): boolean => whole >= -(2 ** 63) && whole < 2 ** 63;

function checkLong(routine: string, name: string, whole: number): number {
  if (fitsLong(whole)) return whole;
  throw wrongValue(routine, name, 'a number that rounds to an integer of 64 bits', whole);
}

/** As glibc has it on x86: NaN is the most negative int. */
const toInt = (whole: number): number => (whole > -(2 ** 31) ? Math.min(whole, 2 ** 31 - 1) : -(2 ** 31));

export function toInteger(routine: string, kind: IntegerKind, whole: number): number | bigint | boolean {
  if (kind === 'boolean') return whole !== 0;
  if (kind === 'int') return toInt(whole);
  // Adding 0 turns -0 into 0.
  return kind === 'long' ? checkLong(routine, 'x', whole) + 0 : BigInt(checkLong(routine, 'x', whole));
}

export function checkIntegers(
  routine: string,
  name: string,
  kind: IntegerKind,
  length: number,
  out: unknown,
): Integers {
  const needed = storage[kind].name;
  if (typedArrayName(out) !== needed)
    throw wrongType(routine, name, `${kind === 'int' ? 'an' : 'a'} ${needed}`, out);
  const given = typedArrayLength(out as Int32Array);
  if (given !== length) throw wrongShape(routine, `${name} needs ${length} elements, but has ${given}`);
  return out as Integers;
}

export function newIntegers(routine: string, kind: IntegerKind, length: number): Integers {
  return orOutOfMemory(routine, length, 'integers', () => new storage[kind](length));
}

/** It writes nothing unless every element fits. */
export function storeIntegers(routine: string, kind: IntegerKind, wholes: Floats, out: Integers): Integers {
  const { length } = wholes;
  if (kind === 'long' || kind === 'bigint') {
    for (let i = 0; i < length; i++) {
      if (!fitsLong(wholes[i] as number)) checkLong(routine, `x[${i}]`, wholes[i] as number);
    }
  }
  if (kind === 'bigint') for (let i = 0; i < length; i++) out[i] = BigInt(wholes[i] as number);
  else if (kind === 'int') for (let i = 0; i < length; i++) out[i] = toInt(wholes[i] as number);
  else for (let i = 0; i < length; i++) out[i] = (wholes[i] as number) + 0;
  return out;
}
