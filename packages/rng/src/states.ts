/** Making and moving the states of built-in generators. */
import {
  checkInteger,
  type PlainCall,
  type Source,
  vectorOf,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { isNumbers } from './arrays';
import { type EngineId, engineIdCode } from './generated/enums';
import * as native from './generated/operations';

/** An integer of at least 0, or its words of 32 bits with the least significant first. */
export type Seed = number | bigint | readonly number[] | Int32Array | Uint32Array;

const mostWords = 1024;

/** Of an integer from 0 to under 2^bits. There is at least one. */
function wordsOf(routine: string, name: string, value: unknown, bits: number): Uint32Array {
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

const stateFrom = ({ state }: { readonly state: ArrayBuffer | undefined }): Int32Array =>
  new Int32Array(state as ArrayBuffer);

/** By genid: so many words would be the state itself, which an integer is never meant to be. */
const stateLengths: Readonly<Record<number, number>> = {
  [engineIdCode('nag')]: 2,
  [engineIdCode('wichmann-hill')]: 4,
  [engineIdCode('mrg32k3a')]: 6,
};

export function seededState(call: PlainCall, id: number, subid: number, seed: unknown): Int32Array {
  let words: Uint32Array = new Uint32Array(0);
  if (typeof seed === 'object' && seed !== null) words = readWords(call.routine, 'seed', seed);
  else if (seed !== undefined) words = wordsOf(call.routine, 'seed', seed, 32 * mostWords);
  if (typeof seed !== 'object' && words.length === stateLengths[id]) words = Uint32Array.of(...words, 0);
  native.seedState(call, id, subid, vectorOf(words));
  return stateFrom(native.seedStateResult(call));
}

const seededLengths: Partial<Record<EngineId, number>> = {};

/** The words in a state that comes from a seed. */
export function seededLength(call: PlainCall, algorithm: EngineId): number {
  seededLengths[algorithm] ??= seededState(call, engineIdCode(algorithm), 1, 1).length;
  return seededLengths[algorithm];
}

export function squaringState(
  call: PlainCall,
  nbits: unknown,
  p: unknown,
  q: unknown,
  s: unknown,
): Int32Array {
  const { routine } = call;
  const first = vectorOf(wordsOf(routine, 'p', p, 2048));
  const second = vectorOf(wordsOf(routine, 'q', q, 2048));
  const start = vectorOf(wordsOf(routine, 's', s, 4096));
  native.seedSquares(call, checkInteger(routine, 'nbits', nbits, 1, 15), first, second, start);
  return stateFrom(native.seedSquaresResult(call));
}

/** A checked copy, without any words to spare. */
export function copiedState(call: PlainCall, state: Int32Array | Uint32Array): Int32Array {
  native.copyState(call, vectorOf(state));
  return stateFrom(native.copyStateResult(call));
}

export function skipAhead(call: PlainCall, name: string, count: unknown, state: Source): void {
  native.skipDraws(call, state, vectorOf(wordsOf(call.routine, name, count, 128)));
}
