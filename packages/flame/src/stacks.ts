/** The shapes and types of results, for one matrix or for a stack of them. */
import type { Complex, DType, ElementOf, NDArray } from '@aocl/core';
import {
  formatShape,
  indicesOf,
  nameIn,
  outerShape,
  type PlainCall,
  type Shaped,
  sameShape,
} from '@aocl/core/internal';

/** The type of an input that is known to be a vector. */
export type Row = readonly (number | Complex)[] | ArrayBufferView;

/**
 * `One` for a matrix, and `Many` for a stack. Only the type of nested arrays tells which an input is. For any
 * other input TypeScript takes your word for it, and the result can be used as either.
 */
export type OneOrMany<A, One, Many> = [A] extends [readonly Row[]]
  ? One
  : [A] extends [readonly (readonly (readonly unknown[] | ArrayBufferView)[])[]]
    ? Many
    : One & Many;

/** A number for one matrix, and an array of them for a stack. */
export type PerMatrix<A, D extends DType | 'int32'> = OneOrMany<A, ElementOf<D>, NDArray<D>>;

/** The order of the rows or columns of one matrix, or an array with a row for each matrix of a stack. */
export type Order<A> = OneOrMany<A, Int32Array, NDArray<'int32'>>;

/** The dimensions before the matrices. */
export type Outer = readonly number[];

const none: Outer = [];

/** Those of `b` broadcast with those of `a`. */
export function outerOf(call: PlainCall, a: Shaped, b?: Shaped): Outer {
  if (b !== undefined && b.shape.length > 2) return outerShape(call.routine, a, b);
  return a.shape.length > 2 ? a.shape.slice(0, -2) : none;
}

export function matricesIn(outer: Outer, rows: number, cols: number): number[] {
  return outer.length === 0 ? [rows, cols] : [...outer, rows, cols];
}

export function vectorsIn(outer: Outer, length: number): number[] {
  return outer.length === 0 ? [length] : [...outer, length];
}

/** The array for a number of each matrix. A single matrix needs none. */
export function numbersIn<D extends DType | 'int32'>(
  call: PlainCall,
  dtype: D,
  outer: Outer,
): NDArray<D> | undefined {
  return outer.length === 0 ? undefined : call.result(dtype, outer);
}

/** What the messages of a call need to know. */
export interface Problems {
  /** The first input. */
  readonly a: Shaped;
  /** Of the results. */
  readonly outer: Outer;
  readonly dtype: DType;
}

/** Which matrix of an input was broadcast to this one of the results. */
export function indexIn({ shape }: Shaped, outer: Outer, index: number): number {
  const own = shape.slice(0, -2);
  const indices = indicesOf(outer, index).slice(outer.length - own.length);
  return own.reduce((found, size, axis) => found * size + ((indices[axis] as number) % size), 0);
}

/** Such as ` for a[1, 2]`, and nothing for a single problem. */
export function forMatrix({ a, outer }: Omit<Problems, 'dtype'>, index: number, name = 'a'): string {
  if (outer.length === 0) return '';
  if (sameShape(a.shape.slice(0, -2), outer)) return ` for ${nameIn(name, a, index)}`;
  return ` for matrix ${formatShape(indicesOf(outer, index))} of the stack`;
}
