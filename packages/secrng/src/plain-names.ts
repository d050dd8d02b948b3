/** The names of `node:crypto`, on the processor's own generator. */
import type { AbortOption } from '@aocl/core';
import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkSignal,
  createError,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { allocated, fillLater, fillNow, type Request, request, type Source, sources } from './hardware';

export interface RandomOptions {
  /** By default RDRAND. RDSEED is slower, and meant for seeding other generators. */
  readonly source?: Source | undefined;
  /** For each draw of 64 bits. By default 10 for RDRAND, and 10,000 for RDSEED. */
  readonly retries?: number | undefined;
}

type AsyncOptions = RandomOptions & AbortOption;

function read(routine: string, options: RandomOptions, ...more: string[]): Request {
  checkOptions(routine, options, ['source', 'retries', ...more]);
  return request(
    routine,
    checkChoice(routine, 'source', options.source, sources),
    'retries',
    options.retries,
  );
}

function readAsync(routine: string, options: AsyncOptions): [Request, AbortSignal | undefined] {
  return [read(routine, options, 'signal'), checkSignal(routine, options.signal)];
}

/** Not from Node's shared pool of buffers, where others could read them. */
const newBytes = (routine: string, size: unknown): Uint8Array =>
  allocated(routine, 'size', size, (length) => Buffer.alloc(length));

/** `size` random bytes, in a Buffer. */
export function randomBytes(size: number, options: RandomOptions = {}): Uint8Array {
  return fillNow(read('randomBytes', options), newBytes('randomBytes', size));
}

/** `randomBytes` beside the event loop. */
export async function randomBytesAsync(size: number, options: AsyncOptions = {}): Promise<Uint8Array> {
  const [asked, signal] = readAsync('randomBytesAsync', options);
  return fillLater(asked, newBytes(asked.routine, size), signal);
}

function bytesOf(routine: string, out: unknown): Uint8Array {
  if (!ArrayBuffer.isView(out)) throw wrongType(routine, 'out', 'a typed array or a DataView', out);
  try {
    return new Uint8Array(out.buffer, out.byteOffset, out.byteLength);
  } catch (cause) {
    throw createError('ERR_AOCL_ARRAY_TOO_SHORT', `${routine}: out is detached`, { cause });
  }
}

/** Fills `out` with random bytes, whatever its type. If the hardware fails, `out` is all zeros. */
export function randomFill<Out extends ArrayBufferView>(out: Out, options: RandomOptions = {}): Out {
  fillNow(read('randomFill', options), bytesOf('randomFill', out));
  return out;
}

/** `randomFill` beside the event loop. It writes at the end, so an abort leaves `out` as it was. */
export async function randomFillAsync<Out extends ArrayBufferView>(
  out: Out,
  options: AsyncOptions = {},
): Promise<Out> {
  const [asked, signal] = readAsync('randomFillAsync', options);
  const { routine } = asked;
  const bytes = newBytes(routine, bytesOf(routine, out).length);
  try {
    await fillLater(asked, bytes, signal);
    const target = bytesOf(routine, out);
    if (target.length !== bytes.length)
      throw wrongValue(routine, 'the bytes of out', `${bytes.length} still`, target.length);
    target.set(bytes);
    return out;
  } catch (error) {
    if (!signal?.aborted) bytesOf(routine, out).fill(0);
    throw error;
  } finally {
    bytes.fill(0);
  }
}

/** Takes a draw to an integer in [min, max), or to undefined if that would favour some. */
function integersBetween(routine: string, given: readonly unknown[]): (draw: bigint) => number | undefined {
  const [first, second] = given.length === 1 ? [0, given[0]] : given;
  const min = checkInteger(routine, 'min', first);
  const max = checkInteger(routine, 'max', second, min + 1);
  const range = BigInt(max) - BigInt(min);
  // The hardware never gives 0 or all ones.
  const count = 2n ** 64n - 2n;
  return (draw) => (draw <= count - (count % range) ? Number(BigInt(min) + (draw % range)) : undefined);
}

/** Splits the limits from the options that may follow them. */
function limitsAndOptions(given: readonly unknown[]): [unknown[], AsyncOptions] {
  const [first, second, third] = given;
  if (second === undefined) return [[first], (third === undefined ? {} : third) as AsyncOptions];
  if (typeof second === 'object' && third === undefined) return [[first], second as AsyncOptions];
  return [[first, second], (third === undefined ? {} : third) as AsyncOptions];
}

/** Honest hardware needs another draw one time in a thousand at most. */
const mostDraws = 16;
const biased = ({ routine }: Request): Error =>
  createError('ERR_AOCL_HARDWARE_FAILURE', `${routine}: ${mostDraws} draws in a row were nearly all ones`);

/** An integer from `min`, by default 0, up to but not including `max`. All are equally likely. */
export function randomInt(max: number, options?: RandomOptions): number;
export function randomInt(min: number, max: number, options?: RandomOptions): number;
export function randomInt(...given: unknown[]): number {
  const [limits, options] = limitsAndOptions(given);
  const [toInteger, asked] = [integersBetween('randomInt', limits), read('randomInt', options)];
  for (let draws = 0; draws < mostDraws; draws++) {
    const integer = toInteger(fillNow(asked, new BigUint64Array(1))[0] as bigint);
    if (integer !== undefined) return integer;
  }
  throw biased(asked);
}

/** `randomInt` beside the event loop. */
export function randomIntAsync(max: number, options?: AsyncOptions): Promise<number>;
export function randomIntAsync(min: number, max: number, options?: AsyncOptions): Promise<number>;
export async function randomIntAsync(...given: unknown[]): Promise<number> {
  const [limits, options] = limitsAndOptions(given);
  const toInteger = integersBetween('randomIntAsync', limits);
  const [asked, signal] = readAsync('randomIntAsync', options);
  for (let draws = 0; draws < mostDraws; draws++) {
    const integer = toInteger((await fillLater(asked, new BigUint64Array(1), signal))[0] as bigint);
    if (integer !== undefined) return integer;
  }
  throw biased(asked);
}
