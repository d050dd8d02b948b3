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
} from '@aocl/core/internal';
import * as native from './generated/operations';

const modes = ['full', 'same', 'valid'] as const;

export interface ConvolveOptions extends OutOption {
  /**
   * 'full' has every overlap of the two. 'same' has the middle of that, in the shape of `a`. 'valid' has
   * the places where one lies wholly within the other, along the axes where both are longer than 1.
   */
  readonly mode?: (typeof modes)[number] | undefined;
}

function resultShape(routine: string, a: Source, b: Source, mode: (typeof modes)[number]): number[] {
  const shape = a.shape.slice();
  let isALonger = false;
  let isBLonger = false;
  for (let axis = 0; axis < shape.length; axis++) {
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
  options: ['mode', 'out'],
  start(call, options: ConvolveOptions, first, second) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const a = call.operand('a', first, 1);
    const b = call.operand('b', second, a.shape.length, a.shape.length);
    const dtype = promote(a.dtype, b.dtype);
    const given = options.out;
    const out = call.result(dtype, resultShape(call.routine, a, b, mode), given);
    native.convolve(call, dtype, given === undefined || call.isAsync, a, b, out);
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
