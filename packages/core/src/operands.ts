import type { DTypeOf, StridedInput } from './input';
import type { NDArray } from './ndarray';
import type { Promote } from './promotion';
import { sizeOf } from './view';

export interface OutOption {
  /** Receives the result. It needs the result's shape and dtype. */
  readonly out?: StridedInput | Float32Array | Float64Array | undefined;
}

/** The same where the result may be int32 or bool. */
export interface AnyOutOption {
  /** Receives the result. It needs the result's shape and dtype. */
  readonly out?: OutOption['out'] | Int32Array | Uint8Array;
}

/** For a function that takes no options yet. It refuses any, so that none is ignored. */
export type NoOptions = Readonly<Record<string, never>>;

/** The array that two inputs give. */
// Taken out of an object, the type loses this name, and messages call it `NDArray<'float64'>`.
export type Combined<A, B> = { array: NDArray<Promote<DTypeOf<A>, DTypeOf<B>>> }['array'];

/** The indices of element number `index` of an array, counted in row-major order. */
export function indicesOf(shape: readonly number[], index: number): number[] {
  return shape.map((size, axis) => Math.floor(index / sizeOf(shape.slice(axis + 1))) % size);
}
