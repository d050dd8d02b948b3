/** The plain names of fftw. Order n is a line of n numbers, or for several axes a matrix of n x n. */
import type { NDArray } from '@aocl/core';
import * as fftw from '@aocl/fftw';
import type { OutOption, PlainCall } from './call';
import type { InputName } from './inputs';

/** `numpy.fft` has only some of the names of `scipy.fft`. */
const isInNumpy = (name: string): boolean => /^i?(r?fft[2n]?|hfft|fftshift)$/.test(name);

function transforms(names: string, input: InputName): PlainCall[] {
  return names.split(' ').map((name) => ({
    name,
    ours({ [input]: x }) {
      const transform = Reflect.get(fftw, name) as (x: NDArray, options: OutOption) => NDArray;
      return (out) => transform(x as NDArray, out);
    },
    numpy: isInNumpy(name) ? `np.fft.${name}(${input})` : undefined,
    scipy: `fft.${name}(${input})`,
    ...(name.endsWith('shift') ? {} : { withOut: `np.fft.${name}(${input}, out=out)` }),
  }));
}

// biome-ignore format: a table
export const fftwCalls: readonly PlainCall[] = [
  ...transforms('fft ifft', 'z'),
  ...transforms('rfft ihfft dct idct dst idst fftshift ifftshift', 'v'),
  ...transforms('irfft hfft', 'half'),
  ...transforms('fft2 ifft2 fftn ifftn', 'zz'),
  ...transforms('rfft2 rfftn ihfft2 ihfftn dctn idctn dstn idstn', 'b'),
  ...transforms('irfft2 irfftn hfft2 hfftn', 'halves'),
  { name: 'fftfreq', ours: ({ n }) => () => fftw.fftfreq(n), numpy: 'np.fft.fftfreq(n)' },
  { name: 'rfftfreq', ours: ({ n }) => () => fftw.rfftfreq(n), numpy: 'np.fft.rfftfreq(n)' },
  { name: 'nextFastLen', ours: ({ n }) => () => fftw.nextFastLen(n + 1), scipy: 'fft.next_fast_len(n + 1)' },
  {
    name: 'convolve', ours: ({ v, w }) => (out) => fftw.convolve(v, w, out),
    numpy: 'np.convolve(v, w)', scipy: 'signal.fftconvolve(v, w)', withOut: [],
  },
];
