/** Linear convolution. */
import type { AbortOption, ArrayInput, Combined, OutOption } from '@aocl/core';
import {
  callLater,
  callNow,
  checkChoice,
  formatShape,
  plainName,
  promote,
  type Source,
  wrongShape,
  wrongValue,
} from '@aocl/core/internal';
import { bitsOf, readAxes } from './extent';
import * as native from './generated/operations';

const modes = ['full', 'same', 'valid'] as const;
type Mode = (typeof modes)[number];

export interface ConvolveOptions extends OutOption {
  /**
   * 'full' has every overlap of the two. 'same' has the middle of that, in the shape of `a`. 'valid' has
   * the places where one lies wholly within the other, along the axes where both are longer than 1.
   */
  readonly mode?: Mode | undefined;
  /** By default all. Along the others, `a` and `b` are broadcast against each other. */
  readonly axes?: number | readonly number[] | undefined;
}

/** As bits. */
function convolvedAxes(routine: string, given: unknown, rank: number): number {
  if (given === undefined) return 2 ** rank - 1;
  const axes = bitsOf(readAxes(routine, given, rank));
  if (axes === 0) throw wrongValue(routine, 'axes.length', 'at least 1', 0);
  return axes;
}

function broadcastSize(routine: string, a: Source, b: Source, axis: number, mode: Mode): number {
  const m = a.shape[axis] as number;
  const n = b.shape[axis] as number;
  if (m === n || n === 1) return m;
  if (m === 1 && mode !== 'same') return n;
  const needs =
    m === 1
      ? `'same' keeps the shape of a, so broadcast a to the size of b along axis ${axis} first`
      : `along axis ${axis}, which is not convolved, a and b need equal sizes or a size of 1`;
  throw wrongShape(routine, `${needs}; they ${haveShapes(a, b)}`);
}

function resultShape(routine: string, a: Source, b: Source, axes: number, mode: Mode): number[] {
  const shape = a.shape.slice();
  let isALonger = false;
  let isBLonger = false;
  for (let axis = 0; axis < shape.length; axis++) {
    if ((axes >>> axis) % 2 === 0) {
      shape[axis] = broadcastSize(routine, a, b, axis, mode);
      continue;
    }
    const m = shape[axis] as number;
    const n = b.shape[axis] as number;
    if (m === 0 || n === 0)
      throw wrongShape(routine, `a and b each need an element, but ${haveShapes(a, b)}`);
    isALonger ||= m > n && n > 1;
    isBLonger ||= n > m && m > 1;
    if (mode !== 'same') shape[axis] = mode === 'full' ? m + n - 1 : Math.abs(m - n) + 1;
  }
  if (mode !== 'valid' || !isALonger || !isBLonger) return shape;
  throw wrongShape(
    routine,
    `for 'valid', one of a and b needs to fit within the other, but they ${haveShapes(a, b)}`,
  );
}

function haveShapes(a: Source, b: Source): string {
  return `have shapes ${formatShape(a.shape)} and ${formatShape(b.shape)}`;
}

const convolveName = plainName({
  name: 'convolve',
  inputs: 2,
  options: ['mode', 'axes', 'out'],
  start(call, options: ConvolveOptions, first, second) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const a = call.operand('a', first, 1);
    const b = call.operand('b', second, a.shape.length, a.shape.length);
    const dtype = promote(a.dtype, b.dtype);
    const axes = convolvedAxes(call.routine, options.axes, a.shape.length);
    const given = options.out;
    const out = call.result(dtype, resultShape(call.routine, a, b, axes, mode), given);
    if (out.size > 0) native.convolve(call, dtype, axes, given === undefined || call.isAsync, a, b, out);
    return out;
  },
});

/**
 * The linear convolution of two arrays of one rank. Each output is as accurate as its direct sum, so a NaN
 * or a huge sample affects only the outputs that it is part of. Long inputs take O(n log n).
 *
 * @example
 * ```ts
 * import { convolve } from '@aocl/fftw';
 * convolve([1, 2, 3], [1, -1]).toArray(); // => [1, 1, 1, -3]
 * convolve([1, 2, 3], [1, -1], { mode: 'valid' }).toArray(); // => [1, 1]
 * convolve([[1, 2], [3, 4]], [[1, 1], [1, -1]], { axes: 1 }).toArray(); // => [[1, 3, 2], [3, 1, -4]]
 * ```
 */
export function convolve<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: ConvolveOptions,
): Combined<A, B> {
  return callNow(convolveName, arguments.length, options, a, b) as Combined<A, B>;
}

/** `convolve` beside the event loop. */
export function convolveAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: ConvolveOptions & AbortOption,
): Promise<Combined<A, B>> {
  return callLater(convolveName, arguments.length, options, a, b) as Promise<Combined<A, B>>;
}
