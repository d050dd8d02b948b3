/** The native work that the plain names are made of. */
import type { DType } from '@aocl/core';
import {
  asRows,
  type Call,
  checkInteger,
  type NativeWork,
  partsOf,
  readIntegers,
  type Steps,
  type View,
  wrongValue,
  zeroView,
} from '@aocl/core/internal';
import { type Kind, kinds, type RealKind, realKinds } from './problem';

export interface Transform {
  readonly kind: Kind;
  readonly axes: readonly number[];
  readonly realKind?: RealKind;
  readonly factor?: number;
  /** Of the result. */
  readonly conjugates?: boolean;
}

/** As a stack of 1 x 1 matrices, which is how native/node/fftw_transforms.cpp takes an array. */
export function asStack(view: View): View {
  return { ...view, shape: [...view.shape, 1, 1], stride: [...view.stride, 0, 0] };
}

export function transform(
  { kind, axes, realKind = 'r2hc', factor = 1, conjugates }: Transform,
  x: View,
  out: View,
): NativeWork {
  return {
    name: 'transform',
    dtype: x.dtype,
    numbers: [
      kinds.indexOf(kind),
      factor,
      conjugates ? -factor : factor,
      realKinds.indexOf(realKind),
      axes.length,
      ...axes,
    ],
    arrays: { x: asStack(x), out: asStack(out) },
  };
}

/** `to` may be `from`. */
export function copy(from: View, to: View, factor = 1, conjugates = false): NativeWork {
  const [x, out] = asRows([from, to]) as [View, View];
  const alpha = partsOf(to.dtype) === 2 ? [factor, 0] : [factor];
  return { name: 'scale', dtype: to.dtype, numbers: [...alpha, Number(conjugates)], arrays: { x, out } };
}

/** So many elements of one axis, from `first` on. */
export function slice(view: View, axis: number, first: number, count: number): View {
  return {
    ...view,
    shape: view.shape.with(axis, count),
    offset: view.offset + first * (view.stride[axis] as number),
  };
}

/** The input, cut or padded with zeros to a shape. With `mustOwn` it is always a copy. */
export function* resized(call: Call, x: View, shape: readonly number[], mustOwn = false): Steps<View> {
  const common = { ...x, shape: shape.map((n, axis) => Math.min(n, x.shape[axis] as number)) };
  if (!mustOwn && common.shape.every((n, axis) => n === shape[axis])) return common;
  const padded = zeroView<DType>(call.routine, x.dtype, shape);
  yield copy(common, { ...padded, shape: common.shape });
  return padded;
}

/** Axes that may count from the end, as different ones that count from 0. */
export function readAxes({ routine }: Call, name: string, given: unknown, rank: number): number[] {
  const list = typeof given === 'number' ? [given] : readIntegers(routine, name, given);
  const axes = list.map((axis) => (checkInteger(routine, name, axis, -rank, rank - 1) + rank) % rank);
  const repeated = axes.find((axis, i) => axes.indexOf(axis) < i);
  if (repeated !== undefined) throw wrongValue(routine, `each of ${name}`, 'there only once', repeated);
  return axes;
}
