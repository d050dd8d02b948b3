/** Everything that is accepted where an array is, and how each becomes a checked view. */
import { Buffer } from 'node:buffer';
import { checkInteger, isPlainObject } from './checks';
import { type Complex, type DType, isDType, partsOf, storageClass, storageName } from './dtype';
import { wrongShape, wrongType, wrongValue } from './errors';
import { checkLabel, untypedBytes } from './labels';
import { viewOfOwn } from './ndarray';
import { fromNested } from './nested';
import { isRealTypedArray, type RealTypedArray, typedArrayLength, typedArrayName } from './typed-array';
import { asDType, checkInside, type Geometry, maxRank, type Source, type View, vectorOf } from './view';

export type NestedInput<T> = readonly (T | RealTypedArray | NestedInput<T>)[];

/** The shape of our own arrays, and of those from `ndarray` (`stride`) and stdlib (`strides`). */
export type StridedInput = {
  readonly data: object;
  readonly shape: ArrayLike<number>;
  readonly offset?: number;
  readonly dtype?: unknown;
} & ({ readonly stride: ArrayLike<number> } | { readonly strides: ArrayLike<number> });

/** Nested arrays, a typed array, or a strided view. */
export type ArrayInput = NestedInput<number | Complex> | RealTypedArray | StridedInput;

/** The dtype that an input is read as. Integers become float64. */
export type DTypeOf<A> = A extends Float32Array
  ? 'float32'
  : A extends RealTypedArray | NestedInput<number>
    ? 'float64'
    : A extends NestedInput<number | Complex>
      ? 'complex128'
      : A extends { readonly dtype: infer D extends DType }
        ? D
        : A extends { readonly data: infer Data extends RealTypedArray | readonly number[] }
          ? DTypeOf<Data>
          : DType;

/** A list of integers, each read once. */
export function readIntegers(routine: string, name: string, list: unknown, least?: number): number[] {
  if (!Array.isArray(list) && !isRealTypedArray(list))
    throw wrongType(routine, name, 'an array of integers', list);
  const { length } = list;
  if (length > maxRank) throw wrongValue(routine, `${name}.length`, `at most ${maxRank}`, length);
  const integers: number[] = [];
  for (let i = 0; i < length; i++) integers.push(checkInteger(routine, `${name}[${i}]`, list[i], least));
  return integers;
}

type Fields = Readonly<Record<string, unknown>>;

/** The offset is undefined if the view shows none. numpy-ts has it one level down. */
function readGeometry(
  routine: string,
  name: string,
  input: Fields,
): Omit<Geometry, 'offset'> & { readonly offset: number | undefined } {
  const shape = readIntegers(routine, `${name}.shape`, input.shape, 0);
  const stride = readIntegers(routine, `${name}.stride`, input.stride ?? input.strides);
  // stdlib gives an array of no dimensions one stride.
  if (shape.length === 0) stride.length = 0;
  if (stride.length !== shape.length) {
    throw wrongShape(
      routine,
      `${name} needs a stride for each of its ${shape.length} dimensions, but has ${stride.length}`,
    );
  }
  const offset = input.offset ?? (input.storage as Fields | undefined)?.offset ?? undefined;
  return {
    shape,
    stride,
    offset: offset === undefined ? offset : checkInteger(routine, `${name}.offset`, offset, 0),
  };
}

const describingKeys = ['data', 'shape', 'stride', 'strides', 'offset', 'dtype'];

/**
 * A view without an offset starts at 0 if it fills its data, or if it is a plain description. Any other
 * object may keep its start where we do not look.
 */
function impliedOffset(
  routine: string,
  name: string,
  input: object,
  { shape, stride }: Omit<Geometry, 'offset'>,
  length: number,
): 0 {
  const span = shape.reduce((sum, size, axis) => sum + (size - 1) * Math.abs(stride[axis] as number), 1);
  if (shape.includes(0) || !(span < length)) return 0;
  if (isPlainObject(input) && Object.keys(input).every((key) => describingKeys.includes(key))) return 0;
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

interface Strided extends Geometry {
  readonly data: unknown;
  /** Undefined if the data are not floating-point numbers in a typed array. */
  readonly dtype: DType | undefined;
}

/** Recent stdlib arrays hold their dtype as an object that prints as its name. */
function nameOfDType(routine: string, name: string, label: unknown): unknown {
  try {
    return typeof label === 'object' && label !== null ? String(label) : label;
  } catch {
    throw wrongType(routine, `${name}.dtype`, 'a string', label);
  }
}

function readStrided(routine: string, name: string, input: unknown): Strided {
  const inferred = (data: unknown): DType | undefined =>
    (['float64', 'float32'] as const).find((dtype) => storageName(dtype) === typedArrayName(data));
  if (isRealTypedArray(input)) {
    if (Buffer.isBuffer(input)) throw untypedBytes(routine, name);
    return { data: input, dtype: inferred(input), shape: [typedArrayLength(input)], stride: [1], offset: 0 };
  }
  if (typeof input !== 'object' || input === null || !('data' in input)) {
    throw wrongType(routine, name, 'nested arrays of numbers, a typed array or a strided view', input);
  }
  const { data: given, dtype: label } = input as Fields;
  const stated = nameOfDType(routine, name, label);
  const parts = isDType(stated) ? partsOf(stated) : 1;
  const data = parts === 2 ? unwrapComplex(given, stated as DType) : given;
  checkLabel(routine, name, stated, data);
  const { shape, stride, offset } = readGeometry(routine, name, input);
  const length = (): number =>
    isRealTypedArray(data)
      ? Math.floor(typedArrayLength(data) / parts)
      : Array.isArray(data)
        ? data.length
        : 0;
  return {
    data,
    dtype: isDType(stated) ? stated : inferred(data),
    shape,
    stride,
    offset: offset ?? impliedOffset(routine, name, input, { shape, stride }, length()),
  };
}

/** Throws unless the view lies within its data as that is now. */
export function checkView<V extends Source>(routine: string, name: string, view: V): V {
  checkInside(routine, name, view, Math.floor(typedArrayLength(view.data) / partsOf(view.dtype)));
  return view;
}

/** Typed arrays are viewed where they lie, and other data are copied. */
export function toSource(routine: string, name: string, input: unknown): Source {
  const own = viewOfOwn(input);
  if (own !== undefined) return own;
  if (Array.isArray(input)) return fromNested(routine, name, input);
  const kind = typedArrayName(input);
  if (kind === 'Float64Array' || kind === 'Float32Array') return vectorOf(input as RealTypedArray);
  const strided = readStrided(routine, name, input);
  if (strided.dtype !== undefined) return checkView(routine, name, strided as View);

  const numbers = Array.isArray(strided.data) ? fromNested(routine, `${name}.data`, strided.data) : undefined;
  const data = numbers?.data ?? strided.data;
  if (!isRealTypedArray(data) || (numbers && numbers.shape.length !== 1)) {
    throw wrongType(routine, `${name}.data`, 'a typed array or a flat array of numbers', strided.data);
  }
  const dtype = numbers?.dtype ?? 'float64';
  const parts = partsOf(dtype);
  checkInside(routine, name, strided, typedArrayLength(data) / parts);
  return { data, shape: strided.shape, stride: strided.stride, offset: strided.offset, dtype };
}

/** As `toSource`, but integers are copied to float64. */
export function toView(routine: string, name: string, input: unknown): View {
  const source = toSource(routine, name, input);
  return asDType(routine, checkView(routine, name, source), source.dtype);
}

/** For an argument that is written to, which a copy cannot stand in for. */
export function toWritableView(routine: string, name: string, input: unknown): View {
  const own = viewOfOwn(input);
  if (own !== undefined) return own;
  const kind = typedArrayName(input);
  if (kind === 'Float64Array' || kind === 'Float32Array') return vectorOf(input as RealTypedArray) as View;
  const strided = Array.isArray(input) ? undefined : readStrided(routine, name, input);
  if (strided?.dtype === undefined) {
    throw wrongType(routine, name, 'a Float32Array, a Float64Array or a view of one', strided?.data ?? input);
  }
  return checkView(routine, name, strided as View);
}
