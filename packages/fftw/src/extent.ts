/** The options that say along which axes a plain name transforms, how far, and how it scales. */
import type { OutOption } from '@aocl/core';
import {
  checkChoice,
  checkInteger,
  formatShape,
  readIntegers,
  type Source,
  wrongShape,
  wrongValue,
} from '@aocl/core/internal';
import type { Scaling } from './generated/enums';

const norms = ['backward', 'ortho', 'forward'] as const;
export type Norm = (typeof norms)[number];

export interface NormOptions extends OutOption {
  /** Which direction is divided by the number of points. With 'ortho' both are, by its root. */
  readonly norm?: Norm | undefined;
}

export interface FftOptions extends NormOptions {
  /** The length of the transform. The input is cut, or padded with zeros, to fit. */
  readonly n?: number | undefined;
  /** By default the last. */
  readonly axis?: number | undefined;
}

export interface FftnOptions extends NormOptions {
  /** The length along each of the axes. -1 leaves one as it is. */
  readonly s?: readonly number[] | undefined;
  /** By default the last two for a 2-D form, and otherwise as many of the last as `s` has, or all. */
  readonly axes?: number | readonly number[] | undefined;
}

export type Form = '' | '2' | 'n';

export function optionsOf(form: Form): string[] {
  return ['norm', 'out', ...(form === '' ? ['n', 'axis'] : ['s', 'axes'])];
}

export interface Extent {
  /** Bit i stands for axis i. */
  readonly axes: number;
  /** The one that was named last, or -1 if there are none. */
  readonly last: number;
  /** The shape of the input, with the lengths of the transform along those. */
  readonly shape: number[];
}

/** An axis that may count from the end, as one that counts from 0. */
function readAxis(routine: string, name: string, given: unknown, rank: number): number {
  const axis = checkInteger(routine, name, given, -rank, rank - 1);
  return axis < 0 ? axis + rank : axis;
}

/** The option `axes`, as different axes that count from 0. */
export function readAxes(routine: string, given: unknown, rank: number): number[] {
  const axes = typeof given === 'number' ? [given] : readIntegers(routine, 'axes', given);
  for (let i = 0; i < axes.length; i++) {
    const axis = readAxis(routine, 'axes', axes[i], rank);
    axes[i] = axis;
    if (axes.indexOf(axis) < i) throw wrongValue(routine, 'each of axes', 'there only once', axis);
  }
  return axes;
}

export function lastAxes(count: number, rank: number): number[] {
  const axes: number[] = [];
  for (let axis = rank - count; axis < rank; axis++) axes.push(axis);
  return axes;
}

export function bitsOf(axes: readonly number[]): number {
  let bits = 0;
  for (let i = 0; i < axes.length; i++) bits |= 1 << (axes[i] as number);
  return bits >>> 0;
}

/** The length along an axis for which none is given. Half a spectrum of one term can only come from one point. */
function usualLength(x: Source, axis: number, isHalf: boolean): number {
  const size = x.shape[axis] as number;
  return isHalf && size > 1 ? 2 * (size - 1) : size;
}

function checkLength(routine: string, x: Source, axis: number, length: number): number {
  if (length >= 1) return length;
  const needs = `the transform needs at least one point along axis ${axis}`;
  throw wrongShape(routine, `${needs}, but has ${length} for shape ${formatShape(x.shape)}`);
}

function readOneAxis(routine: string, options: FftOptions, x: Source, isHalf: boolean): Extent {
  const { n, axis = -1 } = options;
  const shape = x.shape.slice();
  const last = readAxis(routine, 'axis', axis, shape.length);
  shape[last] =
    n === undefined
      ? checkLength(routine, x, last, usualLength(x, last, isHalf))
      : checkInteger(routine, 'n', n, 1);
  return { axes: (1 << last) >>> 0, last, shape };
}

/** With `isHalf`, the last of the axes has half a spectrum. */
export function readExtent(
  routine: string,
  form: Form,
  options: FftOptions & FftnOptions,
  x: Source,
  isHalf: boolean,
): Extent {
  if (form === '') return readOneAxis(routine, options, x, isHalf);
  const { s, axes: given } = options;
  const shape = x.shape.slice();
  const rank = shape.length;
  const lengths = s === undefined ? undefined : readIntegers(routine, 's', s, -1);
  const count = form === '2' ? 2 : (lengths?.length ?? rank);
  if (count > rank && given === undefined)
    throw wrongShape(routine, `x needs ${count} or more dimensions, but has ${rank}`);
  const axes = given === undefined ? lastAxes(count, rank) : readAxes(routine, given, rank);
  if (lengths !== undefined && lengths.length !== axes.length)
    throw wrongShape(routine, `s needs a length for each of ${axes.length} axes, but has ${lengths.length}`);
  let last = -1;
  for (let i = 0; i < axes.length; i++) {
    last = axes[i] as number;
    const wanted = lengths?.[i] ?? usualLength(x, last, isHalf && i + 1 === axes.length);
    shape[last] = checkLength(routine, x, last, wanted < 0 ? (shape[last] as number) : wanted);
  }
  return { axes: bitsOf(axes), last, shape };
}

export function readScaling(routine: string, options: NormOptions, isInverse: boolean): Scaling {
  const norm = checkChoice(routine, 'norm', options.norm, norms);
  if (norm === 'ortho') return 'orthogonal';
  return (norm === 'backward') === isInverse ? 'whole' : 'none';
}
