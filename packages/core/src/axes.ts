/** Other ways to see the same elements. None of these copies. */
import { checkInteger } from './checks';
import type { AnyDType } from './dtype';
import { createError, formatShape, wrongShape, wrongType, wrongValue } from './errors';
import { type Geometry, maxRank, sameShape, type View } from './view';

export type Shaped = Pick<Geometry, 'shape'>;

/** An axis of an array of `rank` dimensions, counted from 0. The user may count back from -1. */
export function checkAxis(routine: string, name: string, axis: unknown, rank: number): number {
  if (rank === 0 && typeof axis === 'number')
    throw wrongValue(routine, name, 'left out for an array of no dimensions', axis);
  const index = checkInteger(routine, name, axis, -rank, rank - 1);
  return index < 0 ? index + rank : index | 0;
}

/** One axis or a list of distinct ones, as a new list in the same order. */
export function checkAxes(routine: string, name: string, axes: unknown, rank: number): number[] {
  if (typeof axes === 'number') return [checkAxis(routine, name, axes, rank)];
  if (!Array.isArray(axes)) throw wrongType(routine, name, 'an integer or an array of integers', axes);
  const checked: number[] = [];
  for (let i = 0; i < axes.length && i <= maxRank; i++) {
    const axis = checkAxis(routine, name, axes[i], rank);
    if (checked.includes(axis))
      throw createError('ERR_AOCL_INVALID_VALUE', `${routine}: ${name} names axis ${axis} twice`);
    checked.push(axis);
  }
  return checked;
}

/** The shape that both broadcast to, as in NumPy. It may be `a` itself. */
export function broadcastShape(
  routine: string,
  a: readonly number[],
  b: readonly number[],
): readonly number[] {
  if (b.length === 0 || sameShape(a, b)) return a;
  const shape: number[] = [];
  for (let back = Math.max(a.length, b.length); back > 0; back--) {
    const x = back > a.length ? 1 : (a[a.length - back] as number);
    const y = back > b.length ? 1 : (b[b.length - back] as number);
    if (x !== y && x !== 1 && y !== 1) {
      const shapes = `shapes ${formatShape(a)} and ${formatShape(b)} do not broadcast`;
      throw wrongShape(
        routine,
        `${shapes}: from the last axis on, sizes must be equal or 1, but are ${x} and ${y}`,
      );
    }
    shape.push(x === 1 ? y : x);
  }
  return shape;
}

/** Throws unless `shape` broadcasts to `target`, whose sizes stay. Surplus leading sizes of 1 do no harm. */
export function requireBroadcast(
  routine: string,
  name: string,
  shape: readonly number[],
  target: readonly number[],
): void {
  for (let back = 1; back <= shape.length; back++) {
    const size = shape[shape.length - back];
    if (size === 1 || (back <= target.length && size === target[target.length - back])) continue;
    throw wrongShape(
      routine,
      `${name} has shape ${formatShape(shape)}, which does not broadcast to ${formatShape(target)}`,
    );
  }
}

/** The same data under another geometry. */
export function viewOf<D extends AnyDType>(
  { data, dtype }: View<D>,
  shape: readonly number[],
  stride: readonly number[],
  offset: number,
): View<D> {
  return { data, shape, stride, offset, dtype };
}

/** Drops two axes, and adds a last one along their diagonal `k`. Positive ones lie to the right. */
export function diagonalOf<D extends AnyDType>(view: View<D>, k: number, rowAxis = 0, colAxis = 1): View<D> {
  const [down, across] = [view.stride[rowAxis] as number, view.stride[colAxis] as number];
  const [top, left] = [Math.max(-k, 0), Math.max(k, 0)];
  const length = Math.max(
    Math.min((view.shape[rowAxis] as number) - top, (view.shape[colAxis] as number) - left),
    0,
  );
  const isKept = (_: number, axis: number): boolean => axis !== rowAxis && axis !== colAxis;
  const shape = view.shape.filter(isKept);
  const stride = view.stride.filter(isKept);
  shape.push(length);
  stride.push(length > 1 ? down + across : 1);
  return viewOf(view, shape, stride, view.offset + (length > 0 ? top * down + left * across : 0));
}

/** Adds a dimension of length 1 that will be `fromEnd` places before the last. */
export function withAxis<V extends Geometry>(view: V, fromEnd: number): V {
  const axis = view.shape.length - fromEnd;
  return { ...view, shape: view.shape.toSpliced(axis, 0, 1), stride: view.stride.toSpliced(axis, 0, 0) };
}

/** A number or a vector as a column. */
export function asMatrix(view: View): View {
  return view.shape.length >= 2 ? view : asMatrix(withAxis(view, 0));
}

export function permuted<V extends Geometry>(view: V, axes: readonly number[]): V {
  const pick = (list: readonly number[]): number[] => axes.map((axis) => list[axis] as number);
  return { ...view, shape: pick(view.shape), stride: pick(view.stride) };
}

/** Exchanges the rows and columns of each matrix of a stack. */
export function transposed(view: View): View {
  const axes = [...view.shape.keys()];
  return permuted(view, [...axes.slice(0, -2), ...axes.slice(-2).reverse()]);
}

/**
 * A new list of the dimensions before the matrices, which broadcast as in NumPy. `innerOfB` is 1 for a
 * stack of vectors.
 */
export function outerShape(routine: string, a: Shaped, b: Shaped, innerOfB = 2): number[] {
  const left = a.shape.length - 2;
  const right = b.shape.length - innerOfB;
  const outer: number[] = [];
  for (let back = Math.max(left, right); back > 0; back--) {
    const x = back > left ? 1 : (a.shape[left - back] as number);
    const y = back > right ? 1 : (b.shape[right - back] as number);
    if (x !== y && x !== 1 && y !== 1) {
      const shapes = `${formatShape(a.shape)} and ${formatShape(b.shape)}`;
      throw wrongShape(routine, `stacks need outer sizes that are equal or 1, but have shapes ${shapes}`);
    }
    outer.push(x === 1 ? y : x);
  }
  return outer;
}

/** The size of the dimension that is `place` from the end: 1 for the columns, 2 for the rows. */
export function sizeFromEnd({ shape }: Shaped, place: number): number {
  return shape[shape.length - place] as number;
}
