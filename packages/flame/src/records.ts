/** The memory of factor objects, and of results whose size only native code knows. */
import type { DType } from '@aocl/core';
import {
  type AnySource,
  allocate,
  type PlainCall,
  rowMajorStrides,
  type Source,
  sizeFromEnd,
  sizeOf,
  storageClass,
  unfilledView,
  type View,
  vectorOf,
} from '@aocl/core/internal';
import { type Order, type Outer, vectorsIn } from './stacks';

/** A new buffer costs more than a small factorization, so small records share one. No user sees it. */
const slabElements = 2048;
const slabs: Record<DType, { data: View['data'] | undefined; used: number }> = {
  float32: { data: undefined, used: 0 },
  float64: { data: undefined, used: 0 },
  complex64: { data: undefined, used: 0 },
  complex128: { data: undefined, used: 0 },
};

function partOfSlab(call: PlainCall, dtype: DType, shape: readonly number[]): View {
  const slab = slabs[dtype];
  const size = sizeOf(shape);
  if (slab.data === undefined || slab.used + size > slabElements) {
    slab.data = allocate(call.routine, dtype, slabElements);
    slab.used = 0;
  }
  const offset = slab.used;
  slab.used += size;
  return { data: slab.data, shape, stride: rowMajorStrides(shape), offset, dtype };
}

/**
 * A record for each matrix of `a`: its factors, unless they will overwrite it, and then
 * `tail` elements. See native/node/flame/records.hpp.
 */
export function recordsFor(call: PlainCall, a: Source, spent: Source | undefined, tail: number): Source {
  const rows = sizeFromEnd(a, 2);
  // Columns that lie a power of two apart would share a few sets of the cache.
  const stride = rows > 0 && rows % 64 === 0 ? rows + 8 : rows;
  return recordsOfLength(call, a, (spent === undefined ? stride * sizeFromEnd(a, 1) : 0) + tail);
}

export function recordsOfLength(call: PlainCall, a: Source, length: number): Source {
  const shape = a.shape.slice(0, -1);
  shape[shape.length - 1] = length;
  return call.own(
    sizeOf(shape) > slabElements / 4
      ? unfilledView(call.routine, a.dtype, shape)
      : partOfSlab(call, a.dtype, shape),
  );
}

/** A row-major view of the bytes that an operation gave. */
export function viewOfBytes(
  call: PlainCall,
  bytes: ArrayBuffer | undefined,
  dtype: DType,
  shape: number[],
): View {
  const data =
    bytes === undefined
      ? allocate(call.routine, dtype, 0)
      : new (storageClass(dtype) as Float64ArrayConstructor)(bytes);
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

// Taken once, so that a program that replaces the global never gets hold of a buffer that async calls borrow.
const IntegerArray = Int32Array;

/** What an operation gave for only some matrices of a stack. See native/node/flame/extras.hpp. */
export function extrasOf(bytes: ArrayBuffer | undefined): Source | undefined {
  return bytes && vectorOf(new IntegerArray(bytes));
}

/** Lets `show` write the order of so many rows or columns, for one matrix or each of a stack. */
export function orderFrom<A>(
  call: PlainCall,
  outer: Outer,
  length: number,
  show: (out: AnySource) => void,
): Order<A> {
  const order = call.result('int32', vectorsIn(outer, length));
  show(order);
  return (outer.length === 0 ? order.data : order) as Order<A>;
}
