/** Which frequency lies where in a spectrum, and which lengths are fast. */
import type { NDArray as Result } from '@aocl/core';
import {
  checkBoolean,
  checkInteger,
  checkOptions,
  NDArray,
  operand,
  type PlainName,
  wrongType,
  wrongValue,
  zeroView,
} from '@aocl/core/internal';
import { type AsyncTransform, type Transform, twins } from './extent';
import { copy, readAxes, slice } from './steps';

export interface SpacingOption {
  /** The time between two samples. By default 1. */
  readonly d?: number | undefined;
}

function frequencies(routine: string, n: number, options: SpacingOption, isHalf: boolean): Result<'float64'> {
  checkInteger(routine, 'n', n, 1);
  checkOptions(routine, options, ['d']);
  const { d = 1 } = options;
  if (typeof d !== 'number') throw wrongType(routine, 'd', 'a number', d);
  if (d === 0 || !Number.isFinite(d)) throw wrongValue(routine, 'd', 'finite and not 0', d);
  const result = zeroView(routine, 'float64', [isHalf ? Math.floor(n / 2) + 1 : n]);
  for (let k = 1; k < result.data.length; k++) result.data[k] = (isHalf || 2 * k < n ? k : k - n) / (n * d);
  return new NDArray(result);
}

/**
 * The frequency of each term of an `fft` of n samples, in cycles for each unit of `d`.
 *
 * @example
 * ```ts
 * import { fftfreq } from '@aocl/fftw';
 * fftfreq(4, { d: 0.25 }).toArray(); // => [0, 1, -2, -1]
 * ```
 */
export function fftfreq(n: number, options: SpacingOption = {}): Result<'float64'> {
  return frequencies('fftfreq', n, options, false);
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
export function rfftfreq(n: number, options: SpacingOption = {}): Result<'float64'> {
  return frequencies('rfftfreq', n, options, true);
}

export interface ShiftOptions {
  /** By default all. */
  readonly axes?: number | readonly number[] | undefined;
}

function shift(name: string, round: (half: number) => number): PlainName<[unknown], ShiftOptions, Result> {
  return {
    name,
    options: ['axes'],
    *steps(call, options, input) {
      const given = operand(call.routine, 'x', input, 1);
      const axes = readAxes(call, 'axes', options.axes ?? [...given.shape.keys()], given.shape.length);
      const result = call.output(given.dtype, given.shape);
      let pieces = [[call.input('x', given), result.view] as const];
      for (const axis of result.view.data.length > 0 ? axes : []) {
        const n = given.shape[axis] as number;
        const by = round(n / 2) % n;
        if (by === 0) continue;
        pieces = pieces.flatMap(([from, to]) => [
          [slice(from, axis, 0, n - by), slice(to, axis, by, n - by)] as const,
          [slice(from, axis, n - by, by), slice(to, axis, 0, by)] as const,
        ]);
      }
      for (const [from, to] of pieces) yield copy(from, to);
      return result.deliver();
    },
  };
}

const fftshiftTwins = twins<ShiftOptions, 'same'>(shift('fftshift', Math.floor));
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

const ifftshiftTwins = twins<ShiftOptions, 'same'>(shift('ifftshift', Math.ceil));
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

/** The least product of 2 and these primes that is at least the target. */
function leastProduct(target: number, primes: readonly number[]): number {
  const [prime, ...others] = primes;
  if (prime === undefined) {
    let power = 1;
    while (power < target) power *= 2;
    return power;
  }
  let least = Infinity;
  for (let power = 1; power < least; power *= prime)
    least = Math.min(least, power * leastProduct(Math.ceil(target / power), others));
  return least;
}

/**
 * The least length from `target` on that has no prime factor above 11, or for a real transform above 5.
 *
 * @example
 * ```ts
 * import { nextFastLen } from '@aocl/fftw';
 * [nextFastLen(1001), nextFastLen(1001, { real: true })]; // => [1008, 1024]
 * ```
 */
export function nextFastLen(target: number, options: FastLengthOptions = {}): number {
  checkInteger('nextFastLen', 'target', target, 0, 2 ** 48);
  checkOptions('nextFastLen', options, ['real']);
  const primes = checkBoolean('nextFastLen', 'real', options.real) ? [5, 3] : [11, 7, 5, 3];
  return target === 0 ? 0 : leastProduct(target, primes);
}
