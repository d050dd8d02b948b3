/** The arrays that receive results, and what the user gets of them. */
import {
  type AnySource,
  arrayOf,
  NDArray,
  type PlainCall,
  rowMajorStrides,
  sizeOf,
  typedArrayLength,
  typedArrayName,
  unfilledView,
  type View,
  wrongShape,
  wrongType,
} from '@aocl/core/internal';
import type { Floats, Precision } from './definition';
import type { MathResult } from './generated/enums';

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const classes = { int32: Int32Array, whole: Float64Array, int64: BigInt64Array, boolean: Uint8Array };

type IntegerKind = Exclude<MathResult, 'real'>;
type Integers = Int32Array | Float64Array | Uint8Array;

/** Operations take no 64-bit integers, so these go as the bits of doubles. */
export function dtypeFor(stored: MathResult, precision: Precision): Precision | 'int32' | 'bool' {
  if (stored === 'real') return precision;
  return stored === 'boolean' ? 'bool' : stored === 'int32' ? stored : 'float64';
}

function asDoubles({ buffer, byteOffset, length }: BigInt64Array): Float64Array {
  // A detached array is empty, but can have no view.
  return length === 0 ? new classes.whole(0) : new classes.whole(buffer, byteOffset, length);
}

/** A typed array takes the integers of any shape, in row-major order. */
function flatIntegers(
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

/** The user's `out` if there is one, or else new memory. */
export function resultFor(
  call: PlainCall,
  name: string,
  stored: MathResult,
  precision: Precision,
  shape: readonly number[],
  out: unknown,
): AnySource {
  const dtype = dtypeFor(stored, precision);
  if (out === undefined) return call.own(unfilledView(call.routine, dtype, shape.slice()));
  if (stored === 'real' || (stored !== 'int64' && typedArrayName(out) === undefined))
    return call.result(dtype, shape, out, name);
  const data = flatIntegers(call.routine, name, stored, sizeOf(shape), out);
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

/** New memory as the user gets it, once it is filled. */
export function typedArrayFor(stored: MathResult, data: AnySource['data']): unknown {
  return stored === 'int64' ? new classes.int64((data as Floats).buffer) : data;
}

/** What the user gets: a typed array if `isFlat`, and otherwise an `NDArray`. */
export function valueFor(result: AnySource, stored: MathResult, isFlat: boolean, out: unknown): unknown {
  if (out === undefined) return isFlat ? typedArrayFor(stored, result.data) : arrayOf(result as View);
  const staysFlat = (isFlat || stored !== 'real') && typedArrayName(out) !== undefined;
  return staysFlat || out instanceof NDArray ? out : result;
}
