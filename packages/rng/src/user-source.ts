/** A generator that a user wrote in JavaScript. */
import { types } from 'node:util';
import { createError, wrongType, wrongValue } from '@aocl/core/internal';
import { copyInto, type Floats, newArray } from './arrays';

/** Always whole blocks of this length, so that how calls are split changes nothing. */
const blockLength = 256;

export const notBuiltIn = (routine: string): Error =>
  createError('ERR_AOCL_INVALID_VALUE', `${routine}: the generator must be a built-in one, but is a user's`);

export class UserSource {
  readonly #generate: (block: Floats) => unknown;
  readonly #kind: 'Float32Array' | 'Float64Array';
  /** What is left of the last block. */
  #spare: Floats = new Float64Array(0);

  constructor(generate: (block: Floats) => unknown, kind: 'Float32Array' | 'Float64Array') {
    this.#generate = generate;
    this.#kind = kind;
  }

  /** If the generator fails, the uniforms that it gave until then wait for the next call. */
  fill(routine: string, uniforms: Float64Array): void {
    let filled = 0;
    try {
      while (filled < uniforms.length) {
        if (this.#spare.length === 0) this.#spare = this.#nextBlock(routine);
        const taken = this.#spare.subarray(0, uniforms.length - filled);
        uniforms.set(taken, filled);
        filled += taken.length;
        this.#spare = this.#spare.subarray(taken.length);
      }
    } catch (error) {
      this.#spare = uniforms.subarray(0, filled);
      throw error;
    }
  }

  #nextBlock(routine: string): Floats {
    const block = newArray(routine, this.#kind, blockLength).fill(Number.NaN);
    const returned = this.#generate.call(undefined, block);
    if (types.isPromise(returned)) throw wrongType(routine, 'the generator', 'synchronous', returned);
    let varies = false;
    for (let i = 0; i < blockLength; i++) {
      const u = block[i] as number;
      if (!(u >= 0 && u <= 1))
        throw wrongValue(routine, `block[${i}]`, 'set by the generator to a number from 0 to 1', u);
      varies ||= u !== block[0];
    }
    // The generator may keep its block, and write to it again.
    if (varies) return copyInto(newArray(routine, this.#kind, blockLength), block);
    const message = `${routine}: the generator must vary, but gave ${block[0]} ${blockLength} times in a row`;
    throw createError('ERR_AOCL_INVALID_VALUE', message);
  }
}
