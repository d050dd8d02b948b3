/** The typed arrays of results that are integers. They are flat, and in row-major order. */
import {
  allocateUnfilled,
  outOfMemory,
  type PlainCall,
  rowMajorStrides,
  type Source,
  sizeOf,
  typedArrayLength,
  typedArrayName,
  wrongShape,
  wrongType,
} from '@aocl/core/internal';
import type { MathResult } from './generated/enums';

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const classes = { int32: Int32Array, whole: Float64Array, int64: BigInt64Array, boolean: Uint8Array };

type IntegerKind = Exclude<MathResult, 'real'>;
type Integers = Int32Array | Float64Array | Uint8Array;

/** Operations take no 64-bit integers, so these go as the bits of doubles. */
function asDoubles({ buffer, byteOffset, length }: BigInt64Array): Float64Array {
  // A detached array is empty, but can have no view.
  return length === 0 ? new classes.whole(0) : new classes.whole(buffer, byteOffset, length);
}

function checkedIntegers(
  routine: string,
  name: string,
  kind: IntegerKind,
  length: number,
  out: unknown,
): Integers {
  const needed = classes[kind].name;
  if (typedArrayName(out) !== needed)
    throw wrongType(routine, name, `${kind === 'int32' ? 'an' : 'a'} ${needed}`, out);
  const given = typedArrayLength(out as Integers);
  if (given !== length) throw wrongShape(routine, `${name} needs ${length} elements, but has ${given}`);
  return kind === 'int64' ? asDoubles(out as BigInt64Array) : (out as Integers);
}

function newIntegers(routine: string, kind: IntegerKind, length: number): Integers {
  if (kind === 'whole' || kind === 'int64') return allocateUnfilled(routine, 'float64', length);
  try {
    return new classes[kind](length);
  } catch (cause) {
    throw outOfMemory(routine, length, 'integers', cause);
  }
}

/** The user's `out` if there is one, or else new memory. */
export function integerResult(
  call: PlainCall,
  name: string,
  kind: IntegerKind,
  shape: readonly number[],
  out: unknown,
): Source {
  const length = sizeOf(shape);
  const data =
    out === undefined
      ? newIntegers(call.routine, kind, length)
      : checkedIntegers(call.routine, name, kind, length, out);
  const result: Source = { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype: 'float64' };
  return out === undefined ? call.own(result) : result;
}

/** What the user gets for new memory from `integerResult`, once it is filled. */
export function integersOf(kind: IntegerKind, { data }: Source): unknown {
  return kind === 'int64' ? new classes.int64(data.buffer) : data;
}
