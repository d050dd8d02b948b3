/** One plain name, as we call it and as a user of NumPy or SciPy would. */
import type { NDArray } from '@aocl/core';
import type { Digest } from './digests';
import type { Inputs } from './inputs';

/** A Python expression in the inputs' names and `n`. Of several, the fastest counts. */
export type Idioms = string | readonly string[];

/** Undefined, except in the cases with `out`. The type is that of whatever the name gives. */
export type OutOption = { readonly out: NDArray<never> } | undefined;

export interface PlainCall {
  readonly name: string;
  /** Takes the inputs that it needs, and returns the call to time. */
  readonly ours: (inputs: Inputs) => (options: OutOption) => unknown;
  /** These may use `np`, and the generator `g`. */
  readonly numpy?: Idioms | undefined;
  /** These may also use the modules `fft`, `linalg`, `ndimage`, `signal`, `special` and `stats`. */
  readonly scipy?: Idioms | undefined;
  /** Python statements to run first. */
  readonly setUp?: string;
  /** If the name takes `out`: those of NumPy's idioms that write to an array of that name. */
  readonly withOut?: Idioms;
  /** Where our result is an object, the keys of its arrays, in the order of Python's tuple. */
  readonly keys?: readonly string[];
  /** Makes Python's result `r` like ours, after the timing. */
  readonly adapt?: string;
  /** By default, the values must agree. */
  readonly digest?: (n: number) => Digest;
  /** Whether it gives n random numbers, so that a check needs the results of several calls. */
  readonly isRandom?: boolean;
}
