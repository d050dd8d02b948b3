/**
 * Inputs that are the same in every process, down to their physical pages. With pages of its own, a
 * contender can be lucky or unlucky by a third, for as long as it holds them.
 */
import { native } from './native';

export type Floats = Float32Array | Float64Array;

/** Where a contender's process finds the memory that all share. */
const sharedMemoryDescriptor = 4;
const page = 4096;
/** It stays mapped from case to case, since mapping a large input takes longer than filling it. */
let memory = new ArrayBuffer(0);
let used = 0;

export const sharedBytes = (): number => used;

/** Later arrays take the places of earlier ones. */
export function reuseSharedMemory(): void {
  used = 0;
}

/** Marsaglia's xorshift, scaled to [-0.5, 0.5). */
export function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 32;
  };
}

/** Unless it is aligned, it starts 16 bytes into a cache line, as large blocks from malloc do. The seed picks the line. */
export function randomArray(
  precision: 'single' | 'double',
  length: number,
  seed: number,
  { isAligned = false, scale = 1 } = {},
): Floats {
  const Storage = precision === 'single' ? Float32Array : Float64Array;
  const bytes = (Math.ceil((length * Storage.BYTES_PER_ELEMENT) / page) + 1) * page;
  if (used + bytes > memory.byteLength) memory = native.map(sharedMemoryDescriptor, used + bytes);
  const array = new Storage(memory, used + ((seed * 21 * 64) % page) + (isAligned ? 0 : 16), length);
  used += bytes;
  const next = randomNumbers(seed);
  // Long arrays repeat, for speed, with a prime period that no leading dimension shares.
  const period = Math.min(length, 1_000_003);
  for (let i = 0; i < period; i++) array[i] = scale * next();
  for (let i = period; i < length; i += period) array.copyWithin(i, 0, period);
  return array;
}

/** Some elements from all over an array. */
export function sample(array: Floats): number[] {
  return Array.from({ length: 500 }, (_, i) => array[(i * 1_000_003) % array.length] as number);
}
