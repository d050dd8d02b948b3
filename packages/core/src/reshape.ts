/** The same elements, in row-major order, under another shape. */
import { viewOf } from './axes';
import type { AnyDType } from './dtype';
import { formatShape, wrongShape } from './errors';
import { readIntegers } from './input';
import { rowMajorStrides, sizeOf, type View } from './view';

/** A number stands for a vector of that length. */
export type Shape = number | readonly number[];

export function readShape(routine: string, shape: unknown, least = 0): number[] {
  return readIntegers(routine, 'shape', typeof shape === 'number' ? [shape] : shape, least);
}

/** A shape for `count` elements. The user may give one size as -1, for whatever is left. */
export function shapeHolding(routine: string, given: unknown, count: number): number[] {
  const shape = readShape(routine, given, -1);
  const open = shape.indexOf(-1);
  const known = Math.abs(sizeOf(shape));
  if (open < 0) {
    if (known === count) return shape;
    throw wrongShape(routine, `shape ${formatShape(shape)} needs ${known} values, but ${count} came`);
  }
  if (shape.lastIndexOf(-1) !== open || known === 0)
    throw wrongShape(routine, `shape ${formatShape(shape)} does not tell what -1 stands for`);
  if (count % known !== 0)
    throw wrongShape(
      routine,
      `shape ${formatShape(shape)} needs a multiple of ${known} values, but ${count} came`,
    );
  shape[open] = count / known;
  return shape;
}

/**
 * Undefined if no strides will do. From the last axis on, each new one takes its elements from a run
 * of evenly spaced ones. Where the run does not divide, the next old axis must continue it.
 */
export function reshaped<D extends AnyDType>(view: View<D>, shape: readonly number[]): View<D> | undefined {
  if (sizeOf(shape) === 0) return viewOf(view, shape, rowMajorStrides(shape), view.offset);
  const stride = shape.slice();
  let run = 1;
  let step = 1;
  for (let axis = shape.length - 1, old = view.shape.length - 1; axis >= 0; axis--) {
    const size = shape[axis] as number;
    for (; run % size !== 0; old--) {
      if (old < 0) return undefined;
      const oldSize = view.shape[old] as number;
      const oldStep = view.stride[old] as number;
      if (run === 1) step = oldStep;
      else if (oldSize !== 1 && oldStep !== run * step) return undefined;
      run *= oldSize;
    }
    stride[axis] = step;
    step *= size;
    run /= size;
  }
  return viewOf(view, shape, stride, view.offset);
}
