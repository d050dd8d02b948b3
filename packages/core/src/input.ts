/** Everything that is accepted where an array is, and how each becomes a checked view. */
import { Buffer } from 'node:buffer';
import { checkInteger, isPlainObject } from './checks';
import { asDType, rowMajorCopy } from './copy';
import {
  type AnyDType,
  type Complex,
  type DType,
  isAnyDType,
  isDType,
  partsOf,
  storageClass,
  storageName,
} from './dtype';
import { convertExactly, indicesAt, isBigIntArray, reinterpret } from './encodings';
import { createError, wrongShape, wrongType, wrongValue } from './errors';
import { describeForeign } from './foreign/describe';
import type { DTypeOfForeign, ForeignInput } from './foreign/types';
import { checkLabel, untypedBytes } from './labels';
import { NDArray, viewOfOwn } from './ndarray';
import { fromNested } from './nested';
import type { FloatOf } from './promotion';
import { requireFittingStrides } from './spread';
import { isRealTypedArray, type RealTypedArray, typedArrayLength, typedArrayName } from './typed-array';
import {
  type AnySource,
  asFloating,
  checkInside,
  dtypeOfData,
  maxRank,
  type Source,
  sizeOf,
  type View,
  vectorOf,
} from './view';

export type NestedInput<T> = readonly (T | RealTypedArray | NestedInput<T>)[];

/** The shape of our own arrays, and of those from `ndarray` (`stride`) and stdlib (`strides`). */
export type StridedInput = {
  readonly data: object;
  readonly shape: ArrayLike<number>;
  readonly offset?: number;
  readonly dtype?: unknown;
} & ({ readonly stride: ArrayLike<number> } | { readonly strides: ArrayLike<number> });

/** Nested arrays, a typed array, a strided view, or another library's tensor or column. */
export type ArrayInput =
  NestedInput<number | Complex> | NestedInput<boolean> | RealTypedArray | StridedInput | ForeignInput;

/** The dtype of an input. Integers are float64, unless one of our own arrays or a description names their dtype. */
export type AnyDTypeOf<A> = A extends Float32Array
  ? 'float32'
  : A extends RealTypedArray | NestedInput<number>
    ? 'float64'
    : A extends NestedInput<number | Complex>
      ? 'complex128'
      : A extends NestedInput<boolean>
        ? 'bool'
        : A extends { readonly dtype: infer D extends DType }
          ? D
          : A extends { readonly dtype: infer D extends AnyDType } & (Description | { share: unknown })
            ? D
            : A extends ForeignInput
              ? DTypeOfForeign<A>
              : A extends { readonly data: infer Data extends RealTypedArray | readonly number[] }
                ? AnyDTypeOf<Data>
                : DType;

/** Other libraries' views have methods. */
type Description = { readonly stride: unknown; readonly get?: never };

/** The floating dtype that the libraries read an input as. */
export type DTypeOf<A> = FloatOf<AnyDTypeOf<A>>;

/** A list of integers, each read once. In messages, `field` follows the name. */
export function readIntegers(
  routine: string,
  name: string,
  list: unknown,
  least = Number.MIN_SAFE_INTEGER,
  field = '',
): number[] {
  if (!Array.isArray(list) && !isRealTypedArray(list))
    throw wrongType(routine, name + field, 'an array of integers', list);
  const { length } = list;
  if (length > maxRank) throw wrongValue(routine, `${name}${field}.length`, `at most ${maxRank}`, length);
  const integers: number[] = [];
  for (let i = 0; i < length; i++) {
    const value = list[i];
    if (!Number.isSafeInteger(value) || value < least)
      checkInteger(routine, `${name}${field}[${i}]`, value, least);
    integers.push(value);
  }
  return integers;
}

type Fields = Readonly<Record<string, unknown>>;

function readStrides(routine: string, name: string, input: Fields, rank: number): number[] {
  const stride = readIntegers(routine, name, input.stride ?? input.strides, undefined, '.stride');
  // stdlib gives an array of no dimensions one stride.
  if (rank === 0) return [];
  if (stride.length === rank) return stride;
  throw wrongShape(
    routine,
    `${name} needs a stride for each of its ${rank} dimensions, but has ${stride.length}`,
  );
}

/** Undefined if the view shows none. numpy-ts has it one level down. */
function readOffset(routine: string, name: string, input: Fields): number | undefined {
  const offset = input.offset ?? (input.storage as Fields | undefined)?.offset ?? undefined;
  if (offset === undefined || (Number.isSafeInteger(offset) && (offset as number) >= 0))
    return offset as number | undefined;
  return checkInteger(routine, `${name}.offset`, offset, 0);
}

const describingKeys = ['data', 'shape', 'stride', 'strides', 'offset', 'dtype'];
const isDescribingKey = (key: string): boolean => describingKeys.includes(key);

/**
 * A view without an offset starts at 0 if it fills its data, or if it is a plain description. Any other
 * object may keep its start where we do not look.
 */
function requireNoHiddenOffset(routine: string, name: string, input: object, view: AnySource): void {
  const { shape, stride } = view;
  const length = Math.floor(typedArrayLength(view.data) / partsOf(view.dtype));
  let span = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    span += ((shape[axis] as number) - 1) * Math.abs(stride[axis] as number);
  }
  if (sizeOf(shape) === 0 || !(span < length)) return;
  if (isPlainObject(input) && Object.keys(input).every(isDescribingKey)) return;
  const needed = `a number, since the view spans only ${span} of the ${length} elements of its data`;
  throw wrongType(routine, `${name}.offset`, needed, undefined);
}

/** stdlib keeps complex numbers in classes of its own. This sees the same memory as plain numbers. */
function unwrapComplex(data: unknown, dtype: DType): unknown {
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return data;
  const { buffer, byteOffset, length, BYTES_PER_ELEMENT } = data as Float64Array<ArrayBuffer>;
  const Storage = storageClass(dtype);
  if (BYTES_PER_ELEMENT !== 2 * Storage.BYTES_PER_ELEMENT) return data;
  try {
    return new Storage(buffer, byteOffset, 2 * length);
  } catch {
    return data;
  }
}

/** Recent stdlib arrays hold their dtype as an object that prints as its name. */
function nameOfDType(routine: string, name: string, label: unknown): unknown {
  try {
    return typeof label === 'object' && label !== null ? String(label) : label;
  } catch {
    throw wrongType(routine, `${name}.dtype`, 'a string', label);
  }
}

const isFloating = (data: unknown): boolean =>
  typedArrayName(data) === 'Float64Array' || typedArrayName(data) === 'Float32Array';

function notWritable(routine: string, name: string, data: unknown, dtype: AnyDType): Error {
  const needed = isDType(dtype) ? 'a Float32Array, a Float64Array or a view of one' : `an array of ${dtype}`;
  return wrongType(routine, name, needed, data);
}

/** A copy, for data that native code cannot read: a plain array, or a Float16Array. */
function readableCopy(routine: string, name: string, data: unknown): View<AnyDType> {
  const copy = Array.isArray(data) || isRealTypedArray(data) ? fromNested(routine, name, data) : undefined;
  if (copy?.shape.length === 1) return copy;
  throw wrongType(routine, name, 'a typed array or a flat array of numbers', data);
}

const isReadable = (data: unknown): data is RealTypedArray =>
  isRealTypedArray(data) && typedArrayName(data) !== 'Float16Array';

/**
 * Whether integers keep the dtype that their label names, as they do in our own arrays and in what
 * `structuredClone` makes of those. Another library's are read as float64.
 */
function keepsLabel(input: object, label: unknown, data: unknown, wanted: unknown): label is AnyDType {
  if (!isAnyDType(label) || typedArrayName(data) !== storageName(label)) return false;
  if (label === 'float16' || label === wanted || input instanceof NDArray) return true;
  return isPlainObject(input) && 'stride' in input;
}

/** A copy of the 64-bit integers whose bits the view shows. */
function exactDoubles(routine: string, name: string, bits: AnySource, isSigned: boolean): AnySource {
  const copy = rowMajorCopy(routine, bits, 'float64', false, name);
  const inexact = convertExactly(routine, copy.data, isSigned);
  if (inexact === undefined) return copy;
  const element = name + indicesAt(inexact.position, copy.shape, copy.stride);
  throw createError('ERR_AOCL_INVALID_VALUE', `${routine}: ${element} ${inexact.problem}`);
}

/** An array of another library's, or a description. One that is `written` is to hold that dtype. */
function readStrided(routine: string, name: string, value: unknown, written?: AnyDType): AnySource {
  const isShapeless = typeof value === 'object' && value !== null && !('shape' in value);
  const input = isShapeless ? describeForeign(routine, name, value, written !== undefined) : value;
  if (typeof input !== 'object' || input === null || !('data' in input)) {
    throw wrongType(routine, name, 'nested arrays of numbers, a typed array or a strided view', input);
  }
  const { data: given, dtype: label } = input as Fields;
  const stated = nameOfDType(routine, name, label);
  const data = isDType(stated) && partsOf(stated) === 2 ? unwrapComplex(given, stated) : given;
  checkLabel(routine, name, stated, data);
  const isOurs = isDType(stated) || keepsLabel(input, stated, data, written);
  const shape = readIntegers(routine, name, (input as Fields).shape, 0, '.shape');
  const stride = readStrides(routine, name, input as Fields, shape.length);
  const offset = readOffset(routine, name, input as Fields);
  if (written && !isOurs && !isFloating(data)) throw notWritable(routine, name, data ?? input, written);

  const bits = isBigIntArray(data) ? reinterpret(Float64Array, data) : undefined;
  const copy = bits || isReadable(data) ? undefined : readableCopy(routine, `${name}.data`, data);
  const numbers = bits ?? copy?.data ?? (data as RealTypedArray);
  const dtype = copy?.dtype ?? (isOurs ? stated : dtypeOfData(numbers));
  const view = { data: numbers, shape, stride, offset: offset ?? 0, dtype };
  if (offset === undefined) requireNoHiddenOffset(routine, name, input, view);
  checkView(routine, name, view);
  requireFittingStrides(routine, name, view, (input as Fields).stride);
  return bits ? exactDoubles(routine, name, view, typedArrayName(data) === 'BigInt64Array') : view;
}

/** Throws unless the view lies within its data as that is now. */
export function checkView<V extends AnySource>(routine: string, name: string, view: V): V {
  checkInside(routine, name, view, Math.floor(typedArrayLength(view.data) / partsOf(view.dtype)));
  return view;
}

/** Typed arrays are viewed where they lie, and other data are copied. */
export function toAnySource(routine: string, name: string, input: unknown): AnySource {
  const own = viewOfOwn(input);
  if (own !== undefined) return own;
  if (Array.isArray(input)) return fromNested(routine, name, input);
  if (isFloating(input)) return vectorOf(input as RealTypedArray);
  if (!isRealTypedArray(input)) return readStrided(routine, name, input);
  if (Buffer.isBuffer(input)) throw untypedBytes(routine, name);
  return isReadable(input) ? vectorOf(input) : fromNested(routine, name, input);
}

/** The same under the dtype that it is computed in. */
export function toSource(routine: string, name: string, input: unknown): Source {
  return asFloating(toAnySource(routine, name, input));
}

/** As `toSource`, but data of another type are copied to that dtype. */
export function toView(routine: string, name: string, input: unknown): View {
  const source = toSource(routine, name, input);
  return asDType(routine, checkView(routine, name, source), source.dtype);
}

/** For an argument that is written to, which a copy cannot stand in for. The caller checks its dtype. */
export function toWritableView(
  routine: string,
  name: string,
  input: unknown,
  wanted: AnyDType = 'float64',
): View<AnyDType> {
  const own = viewOfOwn(input);
  if (own !== undefined) return own;
  if (isFloating(input)) return vectorOf(input as RealTypedArray) as View;
  if (Buffer.isBuffer(input)) throw untypedBytes(routine, name);
  if (wanted !== 'float16' && typedArrayName(input) === storageName(wanted))
    return { ...vectorOf(input as RealTypedArray), dtype: wanted } as View<AnyDType>;
  if (Array.isArray(input) || isRealTypedArray(input)) throw notWritable(routine, name, input, wanted);
  return readStrided(routine, name, input, wanted) as View<AnyDType>;
}
