/** SciPy's Fourier transforms. */
import type { NDArray } from '@aocl/core';
import { complexOf, type Plain, partsOf, plainName, realOf, wrongValue } from '@aocl/core/internal';
import { type FftnOptions, type FftOptions, type Form, optionsOf, readExtent, readScaling } from './extent';
import * as native from './generated/operations';
import { type AsyncTransform, type Transform, twins } from './twins';

/** A transform of a Hermitian signal is the conjugate of the opposite one of a real signal. */
const families = {
  fft: { kind: 'forward', isInverse: false, conjugates: false },
  ifft: { kind: 'backward', isInverse: true, conjugates: false },
  rfft: { kind: 'real-to-complex', isInverse: false, conjugates: false },
  irfft: { kind: 'complex-to-real', isInverse: true, conjugates: false },
  hfft: { kind: 'complex-to-real', isInverse: false, conjugates: true },
  ihfft: { kind: 'real-to-complex', isInverse: true, conjugates: true },
} as const;

function fourier(family: keyof typeof families, form: Form): Plain<FftOptions & FftnOptions, NDArray> {
  const { kind, isInverse, conjugates } = families[family];
  const [fromReal, toReal] = [kind === 'real-to-complex', kind === 'complex-to-real'];
  return plainName({
    name: family + form,
    inputs: 1,
    options: optionsOf(form),
    start(call, options: FftOptions & FftnOptions, input) {
      const { routine } = call;
      const x = call.operand('x', input, 1);
      if (fromReal && partsOf(x.dtype) === 2) throw wrongValue(routine, "x's dtype", 'real', x.dtype);
      const { axes, last, shape } = readExtent(routine, form, options, x, toReal);
      if ((fromReal || toReal) && last < 0) throw wrongValue(routine, 'axes.length', 'at least 1', 0);
      const n = last < 0 ? 1 : (shape[last] as number);
      if (fromReal) shape[last] = Math.floor(n / 2) + 1;
      const scaling = readScaling(routine, options, isInverse);
      const real = realOf(x.dtype);
      const out = call.result(toReal ? real : complexOf(real), shape, options.out);
      native.fourierTransform(call, real, kind, axes, scaling, last, n, conjugates, x, out);
      return out;
    },
  });
}

const fftTwins = twins<FftOptions, 'complex'>(fourier('fft', ''));
/**
 * The discrete Fourier transform along one axis.
 *
 * @example
 * ```ts
 * import { fft } from '@aocl/fftw';
 * fft([1, 2]).toArray(); // => [{ re: 3, im: 0 }, { re: -1, im: 0 }]
 * ```
 */
export const fft: Transform<FftOptions, 'complex'> = fftTwins.now;
/** `fft` beside the event loop. */
export const fftAsync: AsyncTransform<FftOptions, 'complex'> = fftTwins.later;

const fft2Twins = twins<FftnOptions, 'complex'>(fourier('fft', '2'));
/** {@link fft} along two axes. */
export const fft2: Transform<FftnOptions, 'complex'> = fft2Twins.now;
/** `fft2` beside the event loop. */
export const fft2Async: AsyncTransform<FftnOptions, 'complex'> = fft2Twins.later;

const fftnTwins = twins<FftnOptions, 'complex'>(fourier('fft', 'n'));
/** {@link fft} along any axes. */
export const fftn: Transform<FftnOptions, 'complex'> = fftnTwins.now;
/** `fftn` beside the event loop. */
export const fftnAsync: AsyncTransform<FftnOptions, 'complex'> = fftnTwins.later;

const ifftTwins = twins<FftOptions, 'complex'>(fourier('ifft', ''));
/**
 * The inverse of `fft`.
 *
 * @example
 * ```ts
 * import { ifft } from '@aocl/fftw';
 * ifft([3, -1]).toArray(); // => [{ re: 1, im: 0 }, { re: 2, im: 0 }]
 * ```
 */
export const ifft: Transform<FftOptions, 'complex'> = ifftTwins.now;
/** `ifft` beside the event loop. */
export const ifftAsync: AsyncTransform<FftOptions, 'complex'> = ifftTwins.later;

const ifft2Twins = twins<FftnOptions, 'complex'>(fourier('ifft', '2'));
/** {@link ifft} along two axes. */
export const ifft2: Transform<FftnOptions, 'complex'> = ifft2Twins.now;
/** `ifft2` beside the event loop. */
export const ifft2Async: AsyncTransform<FftnOptions, 'complex'> = ifft2Twins.later;

const ifftnTwins = twins<FftnOptions, 'complex'>(fourier('ifft', 'n'));
/** {@link ifft} along any axes. */
export const ifftn: Transform<FftnOptions, 'complex'> = ifftnTwins.now;
/** `ifftn` beside the event loop. */
export const ifftnAsync: AsyncTransform<FftnOptions, 'complex'> = ifftnTwins.later;

const rfftTwins = twins<FftOptions, 'complex'>(fourier('rfft', ''));
/**
 * The first `n / 2 + 1` terms of the transform of real data. The others are their conjugates.
 *
 * @example
 * ```ts
 * import { rfft } from '@aocl/fftw';
 * rfft([0, 1, 2, 3, 4, 5], { n: 4 }).data; // => Float64Array.of(6, 0, -2, 2, -2, 0)
 * ```
 */
export const rfft: Transform<FftOptions, 'complex'> = rfftTwins.now;
/** `rfft` beside the event loop. */
export const rfftAsync: AsyncTransform<FftOptions, 'complex'> = rfftTwins.later;

const rfft2Twins = twins<FftnOptions, 'complex'>(fourier('rfft', '2'));
/** {@link rfft} along two axes. Only the last of them is halved. */
export const rfft2: Transform<FftnOptions, 'complex'> = rfft2Twins.now;
/** `rfft2` beside the event loop. */
export const rfft2Async: AsyncTransform<FftnOptions, 'complex'> = rfft2Twins.later;

const rfftnTwins = twins<FftnOptions, 'complex'>(fourier('rfft', 'n'));
/** {@link rfft} along any axes. Only the last of them is halved. */
export const rfftn: Transform<FftnOptions, 'complex'> = rfftnTwins.now;
/** `rfftn` beside the event loop. */
export const rfftnAsync: AsyncTransform<FftnOptions, 'complex'> = rfftnTwins.later;

const irfftTwins = twins<FftOptions, 'real'>(fourier('irfft', ''));
/**
 * The inverse of `rfft`. By default `n` is even, so give it to get an odd length back.
 *
 * @example
 * ```ts
 * import { irfft } from '@aocl/fftw';
 * irfft([6, { re: -2, im: 2 }, -2]).toArray(); // => [0, 1, 2, 3]
 * ```
 */
export const irfft: Transform<FftOptions, 'real'> = irfftTwins.now;
/** `irfft` beside the event loop. */
export const irfftAsync: AsyncTransform<FftOptions, 'real'> = irfftTwins.later;

const irfft2Twins = twins<FftnOptions, 'real'>(fourier('irfft', '2'));
/** {@link irfft} along two axes. Only the last of them is halved. */
export const irfft2: Transform<FftnOptions, 'real'> = irfft2Twins.now;
/** `irfft2` beside the event loop. */
export const irfft2Async: AsyncTransform<FftnOptions, 'real'> = irfft2Twins.later;

const irfftnTwins = twins<FftnOptions, 'real'>(fourier('irfft', 'n'));
/** {@link irfft} along any axes. Only the last of them is halved. */
export const irfftn: Transform<FftnOptions, 'real'> = irfftnTwins.now;
/** `irfftn` beside the event loop. */
export const irfftnAsync: AsyncTransform<FftnOptions, 'real'> = irfftnTwins.later;

const hfftTwins = twins<FftOptions, 'real'>(fourier('hfft', ''));
/**
 * The real spectrum of a Hermitian signal, of which the first half is given.
 *
 * @example
 * ```ts
 * import { hfft } from '@aocl/fftw';
 * hfft([1, { re: 0, im: 1 }, 0]).toArray(); // => [1, 3, 1, -1]
 * ```
 */
export const hfft: Transform<FftOptions, 'real'> = hfftTwins.now;
/** `hfft` beside the event loop. */
export const hfftAsync: AsyncTransform<FftOptions, 'real'> = hfftTwins.later;

const hfft2Twins = twins<FftnOptions, 'real'>(fourier('hfft', '2'));
/** {@link hfft} along two axes. Only the last of them is halved. */
export const hfft2: Transform<FftnOptions, 'real'> = hfft2Twins.now;
/** `hfft2` beside the event loop. */
export const hfft2Async: AsyncTransform<FftnOptions, 'real'> = hfft2Twins.later;

const hfftnTwins = twins<FftnOptions, 'real'>(fourier('hfft', 'n'));
/** {@link hfft} along any axes. Only the last of them is halved. */
export const hfftn: Transform<FftnOptions, 'real'> = hfftnTwins.now;
/** `hfftn` beside the event loop. */
export const hfftnAsync: AsyncTransform<FftnOptions, 'real'> = hfftnTwins.later;

const ihfftTwins = twins<FftOptions, 'complex'>(fourier('ihfft', ''));
/**
 * The inverse of `hfft`.
 *
 * @example
 * ```ts
 * import { ihfft } from '@aocl/fftw';
 * ihfft([1, 3, 1, -1]).data; // => Float64Array.of(1, 0, 0, 1, 0, 0)
 * ```
 */
export const ihfft: Transform<FftOptions, 'complex'> = ihfftTwins.now;
/** `ihfft` beside the event loop. */
export const ihfftAsync: AsyncTransform<FftOptions, 'complex'> = ihfftTwins.later;

const ihfft2Twins = twins<FftnOptions, 'complex'>(fourier('ihfft', '2'));
/** {@link ihfft} along two axes. Only the last of them is halved. */
export const ihfft2: Transform<FftnOptions, 'complex'> = ihfft2Twins.now;
/** `ihfft2` beside the event loop. */
export const ihfft2Async: AsyncTransform<FftnOptions, 'complex'> = ihfft2Twins.later;

const ihfftnTwins = twins<FftnOptions, 'complex'>(fourier('ihfft', 'n'));
/** {@link ihfft} along any axes. Only the last of them is halved. */
export const ihfftn: Transform<FftnOptions, 'complex'> = ihfftnTwins.now;
/** `ihfftn` beside the event loop. */
export const ihfftnAsync: AsyncTransform<FftnOptions, 'complex'> = ihfftnTwins.later;
