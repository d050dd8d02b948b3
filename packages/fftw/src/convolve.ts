import type { AbortOption, ArrayInput, Combined, NDArray, OutOption } from '@aocl/core';
import {
  checkChoice,
  formatShape,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { asStack, copy } from './steps';

const modes = ['full', 'same', 'valid'] as const;

export interface ConvolveOptions extends OutOption {
  /**
   * 'full' has every overlap of the two. 'same' has the middle of that, in the shape of `a`. 'valid' has
   * the places where one lies wholly within the other, along the axes where both are longer than 1.
   */
  readonly mode?: (typeof modes)[number] | undefined;
}

const convolveCall: PlainName<[unknown, unknown], ConvolveOptions, NDArray> = {
  name: 'convolve',
  options: ['mode', 'out'],
  *steps(call, options, first, second) {
    const { routine } = call;
    const mode = checkChoice(routine, 'mode', options.mode, modes);
    const a = operand(routine, 'a', first, 1);
    const b = operand(routine, 'b', second, a.shape.length, a.shape.length);
    const both = (length: (m: number, n: number) => number): number[] =>
      a.shape.map((m, axis) => length(m, b.shape[axis] as number));
    const shapes = `have shapes ${formatShape(a.shape)} and ${formatShape(b.shape)}`;
    if (both(Math.min).includes(0)) throw wrongShape(routine, `a and b each need an element, but ${shapes}`);
    const signs = both((m, n) => (m === 1 || n === 1 ? 0 : Math.sign(m - n)));
    if (mode === 'valid' && signs.includes(1) && signs.includes(-1))
      throw wrongShape(
        routine,
        `for 'valid', one of a and b needs to fit within the other, but they ${shapes}`,
      );
    const full = both((m, n) => m + n - 1);
    const shape = { full, same: [...a.shape], valid: both((m, n) => Math.abs(m - n) + 1) }[mode];
    const dtype = promote(a.dtype, b.dtype);
    const { out } = options;
    const result = call.output(dtype, shape, out);
    const inputs = { a: asStack(call.input('a', a, dtype)), b: asStack(call.input('b', b, dtype)) };
    // `out` may be an input, which is read until the end.
    const sums = out === undefined || call.isAsync ? result.view : zeroView(routine, dtype, shape);
    yield { name: 'convolve', dtype, arrays: { ...inputs, out: asStack(sums) } };
    if (sums !== result.view) yield copy(sums, result.view);
    return result.deliver();
  },
};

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
  options: ConvolveOptions = {},
): Combined<A, B> {
  return perform(convolveCall, options, a, b) as Combined<A, B>;
}

/** `convolve` beside the event loop. */
export async function convolveAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: ConvolveOptions & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(convolveCall, options, a, b)) as Combined<A, B>;
}
