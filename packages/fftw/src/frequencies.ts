/** Which frequency lies where in a spectrum, and which lengths are fast. */
import type { NDArray } from '@aocl/core';
import {
  callNow,
  checkBoolean,
  checkInteger,
  type Plain,
  plainName,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { bitsOf, lastAxes, readAxes } from './extent';
import * as native from './generated/operations';
import { type AsyncTransform, type Transform, twins } from './twins';

export interface SpacingOption {
  /** The time between two samples. By default 1. */
  readonly d?: number | undefined;
}

function frequencies(name: string, isHalf: boolean): Plain<SpacingOption, NDArray<'float64'>> {
  return plainName({
    name,
    inputs: 1,
    options: ['d'],
    start(call, { d = 1 }: SpacingOption, length) {
      const n = checkInteger(name, 'n', length, 1);
      if (typeof d !== 'number') throw wrongType(name, 'd', 'a number', d);
      if (d === 0 || !Number.isFinite(d)) throw wrongValue(name, 'd', 'finite and not 0', d);
      const out = call.result('float64', [isHalf ? Math.floor(n / 2) + 1 : n]);
      native.frequencies(call, n, d, isHalf, out);
      return out;
    },
  });
}

const fftfreqName = frequencies('fftfreq', false);
const rfftfreqName = frequencies('rfftfreq', true);

/**
 * The frequency of each term of an `fft` of n samples, in cycles for each unit of `d`.
 *
 * @example
 * ```ts
 * import { fftfreq } from '@aocl/fftw';
 * fftfreq(4, { d: 0.25 }).toArray(); // => [0, 1, -2, -1]
 * ```
 */
export function fftfreq(n: number, options?: SpacingOption): NDArray<'float64'> {
  return callNow(fftfreqName, arguments.length, options, n);
}

/**
 * The same for `rfft`.
 *
 * @example
 * ```ts
 * import { rfftfreq } from '@aocl/fftw';
 * rfftfreq(4).toArray(); // => [0, 0.25, 0.5]
 * ```
 */
export function rfftfreq(n: number, options?: SpacingOption): NDArray<'float64'> {
  return callNow(rfftfreqName, arguments.length, options, n);
}

export interface ShiftOptions {
  /** By default all. */
  readonly axes?: number | readonly number[] | undefined;
}

function shift(name: string, isInverse: boolean): Plain<ShiftOptions, NDArray> {
  return plainName({
    name,
    inputs: 1,
    options: ['axes'],
    start(call, { axes }: ShiftOptions, input) {
      const x = call.operand('x', input, 1);
      const rank = x.shape.length;
      const chosen = axes === undefined ? lastAxes(rank, rank) : readAxes(call.routine, axes, rank);
      const out = call.result(x.dtype, x.shape.slice());
      native.shiftSpectrum(call, bitsOf(chosen), isInverse, x, out);
      return out;
    },
  });
}

const fftshiftTwins = twins<ShiftOptions, 'same'>(shift('fftshift', false));
/**
 * Moves the frequency 0 to the middle.
 *
 * @example
 * ```ts
 * import { fftshift } from '@aocl/fftw';
 * fftshift([0, 1, 2, -2, -1]).toArray(); // => [-2, -1, 0, 1, 2]
 * ```
 */
export const fftshift: Transform<ShiftOptions, 'same'> = fftshiftTwins.now;
/** `fftshift` beside the event loop. */
export const fftshiftAsync: AsyncTransform<ShiftOptions, 'same'> = fftshiftTwins.later;

const ifftshiftTwins = twins<ShiftOptions, 'same'>(shift('ifftshift', true));
/**
 * The inverse of `fftshift`, which differs from it for odd lengths.
 *
 * @example
 * ```ts
 * import { ifftshift } from '@aocl/fftw';
 * ifftshift([-2, -1, 0, 1, 2]).toArray(); // => [0, 1, 2, -2, -1]
 * ```
 */
export const ifftshift: Transform<ShiftOptions, 'same'> = ifftshiftTwins.now;
/** `ifftshift` beside the event loop. */
export const ifftshiftAsync: AsyncTransform<ShiftOptions, 'same'> = ifftshiftTwins.later;

export interface FastLengthOptions {
  /** For a real transform. */
  readonly real?: boolean | undefined;
}

/** The products of some primes. */
class SmoothLengths {
  /** In rising order, all of them up to the last. */
  #known = [1];

  constructor(readonly primes: readonly number[]) {}

  /** The least from `target` on. */
  from(target: number): number {
    if ((this.#known[this.#known.length - 1] as number) < target) this.#listUpTo(2 * target);
    const known = this.#known;
    let low = 0;
    for (let high = known.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if ((known[middle] as number) < target) low = middle + 1;
      else high = middle;
    }
    return known[low] as number;
  }

  #listUpTo(limit: number): void {
    const all = [1];
    for (const prime of this.primes) {
      // The loop also visits what it adds.
      for (const length of all) if (length * prime <= limit) all.push(length * prime);
    }
    this.#known = all.sort((a, b) => a - b);
  }
}

const realLengths = new SmoothLengths([2, 3, 5]);
const complexLengths = new SmoothLengths([2, 3, 5, 7, 11]);

const nextFastLenName = plainName({
  name: 'nextFastLen',
  inputs: 1,
  options: ['real'],
  start({ routine }, options: FastLengthOptions, given) {
    const target = checkInteger(routine, 'target', given, 0, 2 ** 48);
    const lengths = checkBoolean(routine, 'real', options.real) ? realLengths : complexLengths;
    return target === 0 ? 0 : lengths.from(target);
  },
});

/**
 * The least length from `target` on that has no prime factor above 11, or for a real transform above 5.
 *
 * @example
 * ```ts
 * import { nextFastLen } from '@aocl/fftw';
 * [nextFastLen(1001), nextFastLen(1001, { real: true })]; // => [1008, 1024]
 * ```
 */
export function nextFastLen(target: number, options?: FastLengthOptions): number {
  return callNow(nextFastLenName, arguments.length, options, target);
}
