/** Making, slicing and copying stacks of matrices. */
import type { DType, NDArray as Result } from '@aocl/core';
import {
  allocate,
  type Call,
  denseStrides,
  matrixOffsets,
  type NativeArray,
  type NativeWork,
  NDArray,
  partsOf,
  sizeOf,
  type View,
  zeroView,
} from '@aocl/core/internal';

export function matrixShape({ shape }: View): [rows: number, cols: number] {
  return shape.slice(-2) as [number, number];
}

/** New matrices in the layout that the kernels like best. */
export function columnMajor(call: Call, dtype: DType, shape: readonly number[]): View {
  const axes = [...shape.keys()];
  return zeroView(
    call.routine,
    dtype,
    shape,
    denseStrides(shape, [...axes.slice(0, -2), ...axes.slice(-2).reverse()]),
  );
}

/** A dense vector for each matrix of a stack. */
export function vectors<D extends DType>(
  call: Call,
  dtype: D,
  outer: readonly number[],
  length: number,
): View<D> {
  return zeroView(call.routine, dtype, [...outer, length, 1]);
}

export interface Integers extends NativeArray {
  readonly data: Int32Array;
}

// Taken once, so that a program that replaces the global never gets hold of an async call's buffers.
const IntegerArray = Int32Array;

export function integerVectors(call: Call, outer: readonly number[], length: number): Integers {
  const shape = [...outer, length, 1];
  const data = new IntegerArray(allocate(call.routine, 'float32', sizeOf(shape)).buffer);
  return { data, shape, stride: denseStrides(shape, [...shape.keys()]), offset: 0 };
}

/** The first rows and columns of each matrix. */
export function corner(view: View, rows: number, cols: number): View {
  return { ...view, shape: [...view.shape.slice(0, -2), rows, cols] };
}

export function copyInto(to: View, from: View, conjugate = false): NativeWork {
  const one = partsOf(to.dtype) === 2 ? [1, 0] : [1];
  return {
    name: 'scale',
    dtype: to.dtype,
    numbers: [...one, Number(conjugate)],
    arrays: { a: from, out: to },
  };
}

interface Trapezoid {
  readonly lower: boolean;
  readonly unit?: boolean;
  readonly conjugate?: boolean;
}

/** A new array with one triangle of each matrix, and zeros in the other. */
export function trapezoid<D extends DType>(
  routine: string,
  from: View,
  { lower, unit, conjugate }: Trapezoid,
): Result<D> {
  const result = zeroView(routine, from.dtype, from.shape);
  const parts = partsOf(from.dtype);
  const [rows, cols] = matrixShape(from);
  const [down, across] = from.stride.slice(-2) as [number, number];
  let to = 0;
  for (const offset of sizeOf(from.shape) === 0 ? [] : matrixOffsets(from)) {
    for (let i = 0; i < rows; i++, to += cols * parts) {
      for (let j = lower ? 0 : i, end = lower ? Math.min(unit ? i : i + 1, cols) : cols; j < end; j++) {
        const at = (offset + i * down + j * across) * parts;
        result.data[to + j * parts] = from.data[at] as number;
        if (parts === 2)
          result.data[to + 2 * j + 1] = (conjugate ? -1 : 1) * (from.data[at + 1] as number) + 0;
      }
      if (unit && i < cols) result.data[to + i * parts] = 1;
    }
  }
  return new NDArray(result as View<D>);
}

/** A new matrix whose row `order[i]` is row i of `from`, which is dense and row-major. */
export function scatterRows(routine: string, from: View, order: Int32Array): View {
  const result = zeroView(routine, from.dtype, from.shape);
  const length = matrixShape(from)[1] * partsOf(from.dtype);
  order.forEach((row, i) => {
    result.data.set(from.data.subarray(i * length, (i + 1) * length), row * length);
  });
  return result;
}

/** The matrix with a 1 in row `order[j]` of each column j. */
export function permutationMatrix<D extends DType>(routine: string, dtype: D, order: Int32Array): Result<D> {
  const result = zeroView(routine, dtype, [order.length, order.length]);
  order.forEach((i, j) => {
    result.data[(i * order.length + j) * partsOf(dtype)] = 1;
  });
  return new NDArray(result);
}
