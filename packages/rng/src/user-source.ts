/** A generator that a user wrote in JavaScript. */
import { types } from 'node:util';
import { createError, wrongType, wrongValue } from '@aocl/core/internal';
import { type Floats, newArray } from './arrays';

/** Always whole blocks of this length, so that how calls are split changes nothing. */
const blockLength = 256;

export const notBuiltIn = (routine: string): Error =>
  createError('ERR_AOCL_INVALID_VALUE', `${routine}: the generator must be a built-in one, but is a user's`);

export class UserSource {
  readonly #fill: (block: Floats) => unknown;
  readonly #kind: 'Float32Array' | 'Float64Array';
  /** What is left of the last block. */
  #spare = new Float64Array(0);

  constructor(fill: (block: Floats) => unknown, kind: 'Float32Array' | 'Float64Array') {
    this.#fill = fill;
    this.#kind = kind;
  }

  /** If the generator fails, the uniforms that it gave until then wait for the next call. */
  take(routine: string, count: number): Float64Array {
    const uniforms = newArray(routine, 'Float64Array', count + blockLength);
    let filled = Math.min(this.#spare.length, count);
    uniforms.set(this.#spare.subarray(0, filled));
    this.#spare = this.#spare.subarray(filled);
    if (filled === count) return uniforms.subarray(0, count);
    try {
      for (; filled < count; filled += blockLength) uniforms.set(this.#nextBlock(routine), filled);
    } finally {
      this.#spare = uniforms.slice(filled < count ? 0 : count, filled);
    }
    return uniforms.subarray(0, count);
  }

  #nextBlock(routine: string): Floats {
    const block = newArray(routine, this.#kind, blockLength).fill(Number.NaN);
    const returned = this.#fill.call(undefined, block);
    if (types.isPromise(returned)) throw wrongType(routine, 'the generator', 'synchronous', returned);
    let varies = false;
    for (let i = 0; i < blockLength; i++) {
      const u = block[i] as number;
      if (!(u >= 0 && u <= 1))
        throw wrongValue(routine, `block[${i}]`, 'set by the generator to a number from 0 to 1', u);
      varies ||= u !== block[0];
    }
    if (varies) return block;
    const message = `${routine}: the generator must vary, but gave ${block[0]} ${blockLength} times in a row`;
    throw createError('ERR_AOCL_INVALID_VALUE', message);
  }
}
