/** The names of `node:crypto`, on the processor's own generator. */
import type { AbortOption } from '@aocl/core';
import {
  callLater,
  callNow,
  checkChoice,
  checkInteger,
  createError,
  type PlainCall,
  plainName,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { instructionWords } from './generated/enums';
import { hardwareInteger, hardwareIntegerResult } from './generated/operations';
import {
  allocated,
  outcomeOf,
  type Request,
  request,
  requireSuccess,
  type Source,
  startFilling,
} from './hardware';

export interface RandomOptions {
  /** By default RDRAND. RDSEED is slower, and meant for seeding other generators. */
  readonly source?: Source | undefined;
  /** For each draw of 64 bits. By default 10 for RDRAND, and 10,000 for RDSEED. */
  readonly retries?: number | undefined;
}

type AsyncOptions = RandomOptions & AbortOption;

const keys = ['source', 'retries'];

function read(call: PlainCall, { source, retries }: RandomOptions): Request {
  return request(call, checkChoice(call.routine, 'source', source, instructionWords), 'retries', retries);
}

/** Not from Node's shared pool of buffers, where others could read them. */
const newBuffer = (length: number): Uint8Array => Buffer.alloc(length);

const randomBytesName = plainName({
  name: 'randomBytes',
  inputs: 1,
  options: keys,
  start(call, options: RandomOptions, size) {
    const asked = read(call, options);
    const bytes = allocated(call, 'size', size, newBuffer);
    startFilling(call, asked, bytes);
    return { asked, bytes };
  },
  finish(call, { asked, bytes }) {
    requireSuccess(call, asked, outcomeOf(call));
    return bytes;
  },
});

/** `size` random bytes, in a Buffer. */
export function randomBytes(size: number, options?: RandomOptions): Uint8Array {
  return callNow(randomBytesName, arguments.length, options, size);
}

/** `randomBytes` beside the event loop. */
export function randomBytesAsync(size: number, options?: AsyncOptions): Promise<Uint8Array> {
  return callLater(randomBytesName, arguments.length, options, size);
}

function bytesOf({ routine }: PlainCall, out: unknown): Uint8Array {
  if (!ArrayBuffer.isView(out)) throw wrongType(routine, 'out', 'a typed array or a DataView', out);
  try {
    return new Uint8Array(out.buffer, out.byteOffset, out.byteLength);
  } catch (cause) {
    throw createError('ERR_AOCL_ARRAY_TOO_SHORT', `${routine}: out is detached`, { cause });
  }
}

/** An async call has bytes of its own, so that it can wipe them, and hand over the zeros of a failure too. */
function handOver(call: PlainCall, bytes: Uint8Array, out: unknown): void {
  try {
    const target = bytesOf(call, out);
    if (target.length === bytes.length) {
      target.set(bytes);
      return;
    }
    target.fill(0);
    throw wrongValue(call.routine, 'the bytes of out', `${bytes.length} still`, target.length);
  } finally {
    bytes.fill(0);
  }
}

const randomFillName = plainName({
  name: 'randomFill',
  inputs: 1,
  options: keys,
  start(call, options: RandomOptions, out) {
    const asked = read(call, options);
    const target = bytesOf(call, out);
    const bytes = call.isAsync ? allocated(call, 'size', target.length, newBuffer) : target;
    startFilling(call, asked, bytes);
    return { asked, bytes, out };
  },
  finish(call, { asked, bytes, out }) {
    const outcome = outcomeOf(call);
    if (call.isAsync) handOver(call, bytes, out);
    requireSuccess(call, asked, outcome);
    return out;
  },
});

/** Fills `out` with random bytes, whatever its type. If the hardware fails, `out` is all zeros. */
export function randomFill<Out extends ArrayBufferView>(out: Out, options?: RandomOptions): Out {
  return callNow(randomFillName, arguments.length, options, out) as Out;
}

/** `randomFill` beside the event loop. It writes at the end, so an abort leaves `out` as it was. */
export function randomFillAsync<Out extends ArrayBufferView>(out: Out, options?: AsyncOptions): Promise<Out> {
  return callLater(randomFillName, arguments.length, options, out) as Promise<Out>;
}

const randomIntName = plainName({
  name: 'randomInt',
  inputs: 2,
  options: keys,
  start(call, options: RandomOptions, first, second) {
    const min = second === undefined ? 0 : checkInteger(call.routine, 'min', first);
    const max = checkInteger(call.routine, 'max', second === undefined ? first : second, min + 1);
    const asked = read(call, options);
    hardwareInteger(call, asked.source, asked.retries, min, max);
    return asked;
  },
  finish(call, asked) {
    const { outcome, value } = hardwareIntegerResult(call);
    requireSuccess(call, asked, outcome);
    return value;
  },
});

const areOptions = (second: unknown, third: unknown): second is AsyncOptions =>
  typeof second === 'object' && third === undefined;

/** An integer from `min`, by default 0, up to but not including `max`. All are equally likely. */
export function randomInt(max: number, options?: RandomOptions): number;
export function randomInt(min: number, max: number, options?: RandomOptions): number;
export function randomInt(first: number, second?: unknown, third?: RandomOptions): number {
  if (areOptions(second, third)) return callNow(randomIntName, arguments.length, second, first);
  return callNow(randomIntName, arguments.length, third, first, second);
}

/** `randomInt` beside the event loop. */
export function randomIntAsync(max: number, options?: AsyncOptions): Promise<number>;
export function randomIntAsync(min: number, max: number, options?: AsyncOptions): Promise<number>;
export function randomIntAsync(first: number, second?: unknown, third?: AsyncOptions): Promise<number> {
  if (areOptions(second, third)) return callLater(randomIntName, arguments.length, second, first);
  return callLater(randomIntName, arguments.length, third, first, second);
}
