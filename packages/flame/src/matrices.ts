/** Making, slicing and copying stacks of matrices. */
import type { DType } from '@aocl/core';
import {
  allocate,
  type Call,
  denseStrides,
  type NativeArray,
  type NativeWork,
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
