/** The spectrogram of a signal in decibels: a row for each Hann window of 1024 samples, 256 apart. */
import { arange, type NDArray } from '@aocl/core';
import { rfft } from '@aocl/fftw';
import { log10, sin } from '@aocl/libm';

export function spectrogram(signal: NDArray<'float64'>) {
  const hann = sin(arange(1024).mul(Math.PI / 1024)).square();
  const frames = signal.slidingWindow(1024).slice('::256').mul(hann);
  return { decibels: log10(rfft(frames).abs().maximum(1e-6)).mul(20) };
}
