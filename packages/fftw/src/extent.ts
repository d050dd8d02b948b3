/** The options that say along which axes a plain name transforms, how far, and how it scales. */
import type {
  AbortOption,
  ArrayInput,
  ComplexOf,
  DType,
  DTypeOf,
  NDArray,
  OutOption,
  RealOf,
} from '@aocl/core';
import {
  type Call,
  checkChoice,
  checkInteger,
  formatShape,
  type PlainName,
  perform,
  performLater,
  readIntegers,
  type View,
  wrongShape,
} from '@aocl/core/internal';
import { readAxes } from './steps';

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
  readonly axes: readonly number[];
  /** The shape of the input, with the lengths of the transform along those. */
  readonly shape: number[];
}

/** The even length whose half spectrum has so many terms. One term can only come from one point. */
const lengthFromHalf = (terms: number): number => (terms <= 1 ? terms : 2 * (terms - 1));

/** With `isHalf`, the last of the axes has half a spectrum. */
export function readExtent(
  call: Call,
  form: Form,
  options: FftOptions & FftnOptions,
  x: View,
  isHalf = false,
): Extent {
  const { routine } = call;
  const rank = x.shape.length;
  const { n, axis = -1, s } = options;
  const lengths =
    form === ''
      ? [n === undefined ? -1 : checkInteger(routine, 'n', n, 1)]
      : s === undefined
        ? undefined
        : readIntegers(routine, 's', s, -1);
  const count = form === '2' ? 2 : (lengths?.length ?? rank);
  if (count > rank && options.axes === undefined && form !== '')
    throw wrongShape(routine, `x needs ${count} or more dimensions, but has ${rank}`);
  const given =
    form === ''
      ? checkInteger(routine, 'axis', axis)
      : (options.axes ?? Array.from({ length: count }, (_, i) => i - count));
  const axes = readAxes(call, form === '' ? 'axis' : 'axes', given, rank);
  if (lengths !== undefined && lengths.length !== axes.length)
    throw wrongShape(routine, `s needs a length for each of ${axes.length} axes, but has ${lengths.length}`);
  const shape = [...x.shape];
  axes.forEach((each, i) => {
    const [wanted = -1, has] = [lengths?.[i], x.shape[each] as number];
    shape[each] =
      wanted >= 0
        ? wanted
        : isHalf && i + 1 === axes.length && (form === '' || !lengths)
          ? lengthFromHalf(has)
          : has;
    if (shape[each] < 1)
      throw wrongShape(
        routine,
        `the transform needs at least one point along axis ${each}, but has ${shape[each]} for shape ${formatShape(x.shape)}`,
      );
  });
  return { axes, shape };
}

export function readNorm({ routine }: Call, { norm }: NormOptions): Norm {
  return checkChoice(routine, 'norm', norm, norms);
}

export function factorFor(norm: Norm, isInverse: boolean, points: number): number {
  if (norm === 'ortho') return 1 / Math.sqrt(points);
  return (norm === 'backward') === isInverse ? 1 / points : 1;
}

type Gives = 'complex' | 'real' | 'same';
type Result<D extends DType, G extends Gives> = NDArray<
  G extends 'same' ? D : G extends 'real' ? RealOf<D> : ComplexOf<D>
>;

export type Transform<Options, G extends Gives> = <A extends ArrayInput>(
  x: A,
  options?: Options,
) => Result<DTypeOf<A>, G>;

export type AsyncTransform<Options, G extends Gives> = <A extends ArrayInput>(
  x: A,
  options?: Options & AbortOption,
) => Promise<Result<DTypeOf<A>, G>>;

/** A plain name of one array, and its async twin. */
export function twins<Options extends object, G extends Gives>(
  plain: PlainName<[unknown], Options, NDArray>,
): { now: Transform<Options, G>; later: AsyncTransform<Options, G> } {
  const now = (x: unknown, options = {}): unknown => perform(plain, options as Options, x);
  const later = (x: unknown, options = {}): unknown => performLater(plain, options as Options, x);
  Object.defineProperty(now, 'name', { value: plain.name });
  Object.defineProperty(later, 'name', { value: `${plain.name}Async` });
  return { now: now as Transform<Options, G>, later: later as AsyncTransform<Options, G> };
}
