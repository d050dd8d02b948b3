/** Making and moving the states of built-in generators: the calls of native/node/rng_streams.cpp. */
import { checkInteger, nativeRoutine, slots, wrongType, wrongValue } from '@aocl/core/internal';
import { isNumbers } from './arrays';
import { labelled } from './native';

/** An integer of at least 0, or its words of 32 bits with the least significant first. */
export type Seed = number | bigint | readonly number[] | Int32Array | Uint32Array;

export const mostWords = 1024;

/** Of an integer from 0 to under 2^bits. There is at least one. */
export function wordsOf(routine: string, name: string, value: unknown, bits: number): Uint32Array {
  if (typeof value !== 'bigint' && typeof value !== 'number')
    throw wrongType(routine, name, 'a number or a bigint', value);
  let rest = typeof value === 'bigint' ? value : BigInt(checkInteger(routine, name, value, 0));
  if (rest >> BigInt(bits) !== 0n) throw wrongValue(routine, name, `from 0 to under 2^${bits}`, value);
  const words: number[] = [];
  do {
    words.push(Number(BigInt.asUintN(32, rest)));
    rest >>= 32n;
  } while (rest > 0n);
  return Uint32Array.from(words);
}

/** A list of words, signed or not. */
export function readWords(routine: string, name: string, list: unknown): Uint32Array {
  if (!Array.isArray(list) && !isNumbers(list)) throw wrongType(routine, name, 'an array of integers', list);
  const length = checkInteger(routine, `${name}.length`, list.length, 1, mostWords);
  return Uint32Array.from({ length }, (_, i) =>
    checkInteger(routine, `${name}[${i}]`, list[i], -(2 ** 31), 2 ** 32 - 1),
  );
}

const scratch = new Int32Array(mostWords);

function newState(routine: string, native: string, numbers: number[], ...arrays: unknown[]): Int32Array {
  slots.set(numbers);
  labelled(routine, [], () => nativeRoutine(native)(...arrays, scratch));
  return scratch.slice(0, slots[0]);
}

/** By genid: so many words would be the state itself, which an integer is never meant to be. */
const stateLengths: Readonly<Record<number, number>> = { 1: 2, 2: 4, 4: 6 };

export function seededState(routine: string, id: number, subid: number, seed: unknown): Int32Array {
  let words: Uint32Array = new Uint32Array(0);
  if (typeof seed === 'object' && seed !== null) words = readWords(routine, 'seed', seed);
  else if (seed !== undefined) words = wordsOf(routine, 'seed', seed, 32 * mostWords);
  if (typeof seed !== 'object' && words.length === stateLengths[id]) words = Uint32Array.of(...words, 0);
  return newState(routine, 'rngSeed', [id, subid], words);
}

export function squaringState(
  routine: string,
  nbits: unknown,
  p: unknown,
  q: unknown,
  s: unknown,
): Int32Array {
  const numbers = [
    wordsOf(routine, 'p', p, 2048),
    wordsOf(routine, 'q', q, 2048),
    wordsOf(routine, 's', s, 4096),
  ];
  return newState(routine, 'rngSeedSquares', [checkInteger(routine, 'nbits', nbits, 1, 15)], ...numbers);
}

/** A checked copy, without any words to spare. */
export function copiedState(routine: string, state: Int32Array | Uint32Array): Int32Array {
  return newState(routine, 'rngCopy', [], state);
}

export function skipAhead(routine: string, name: string, count: unknown, state: Int32Array): void {
  const words = wordsOf(routine, name, count, 128);
  labelled(routine, [], () => nativeRoutine('rngSkip')(state, words));
}

/** `index` counts from 0. */
export function leapfrog(routine: string, streams: number, index: number, state: Int32Array): void {
  slots.set([streams, index]);
  labelled(routine, [], () => nativeRoutine('rngLeapfrog')(state));
}
