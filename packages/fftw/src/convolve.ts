import type { AbortOption, ArrayInput, Combined, NDArray, OutOption } from '@aocl/core';
import {
  checkChoice,
  complexOf,
  formatShape,
  operand,
  type PlainName,
  partsOf,
  perform,
  performLater,
  promote,
  sizeOf,
  type View,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { nextFastLen } from './frequencies';
import { copy, resized, slice, transform } from './steps';

const modes = ['full', 'same', 'valid'] as const;

export interface ConvolveOptions extends OutOption {
  /**
   * 'full' has every overlap of the two. 'same' has the middle of that, in the shape of `a`. 'valid' has
   * the places where one lies wholly within the other.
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
    const signs = both((m, n) => Math.sign(m - n));
    if (mode === 'valid' && signs.includes(1) && signs.includes(-1))
      throw wrongShape(
        routine,
        `for 'valid', one of a and b needs to fit within the other, but they ${shapes}`,
      );
    const full = both((m, n) => m + n - 1);
    const shape = { full, same: [...a.shape], valid: both((m, n) => Math.abs(m - n) + 1) }[mode];
    const dtype = promote(a.dtype, b.dtype);
    const result = call.output(dtype, shape, options.out);
    const inputs = [call.input('a', a, dtype), call.input('b', b, dtype)];

    const isReal = partsOf(dtype) === 1;
    const axes = [...full.keys()];
    const padded = full.map((n) => (n === 1 ? 1 : 2 * nextFastLen(Math.ceil(n / 2), { real: true })));
    const half = isReal ? padded.with(-1, Math.floor((padded.at(-1) as number) / 2) + 1) : padded;
    const spectra: View[] = [];
    for (const input of inputs) {
      const spectrum = zeroView(routine, complexOf(dtype), half);
      yield transform(
        { kind: isReal ? 'real-to-complex' : 'forward', axes },
        yield* resized(call, input, padded),
        spectrum,
      );
      spectra.push(spectrum);
    }
    const [x, y] = spectra.map((view): View => ({ ...view, shape: [sizeOf(half), 1], stride: [1, 1] })) as [
      View,
      View,
    ];
    yield { name: 'multiplySpectra', dtype: x.dtype, arrays: { x, y } };
    const cyclic = zeroView(routine, dtype, padded);
    yield transform(
      { kind: isReal ? 'complex-to-real' : 'backward', axes, factor: 1 / sizeOf(padded) },
      spectra[0] as View,
      cyclic,
    );
    const middle = shape.reduce<View>(
      (view, n, axis) => slice(view, axis, Math.floor(((full[axis] as number) - n) / 2), n),
      cyclic,
    );
    yield copy(middle, result.view);
    return result.deliver();
  },
};

/**
 * The linear convolution of two arrays of one rank, by transforms. Its rounding errors are relative to
 * the largest element of the result.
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
