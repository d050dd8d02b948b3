/** Arrays of other libraries that have no `shape` and strides of their own. */
import { isBigIntArray, reinterpret, unpacked } from '../encodings';
import { createError, formatShape, wrongType, wrongValue } from '../errors';
import { readIntegers } from '../input';
import { isRealTypedArray, typedArrayLength, typedArrayName } from '../typed-array';
import { rowMajorStrides, sizeOf } from '../view';
import { isColumn, readColumn } from './arrow';

/** Row-major data, with a label that `checkLabel` judges. */
export interface Dense {
  readonly data: unknown;
  readonly shape: readonly number[];
  readonly dtype?: unknown;
}

type Fields = Readonly<Record<string, unknown>>;

/** onnxruntime packs two of these in a byte. */
function unpackedHalfBytes(routine: string, name: string, { data, shape, dtype }: Dense): Dense {
  const count = sizeOf(shape);
  if (!isRealTypedArray(data)) throw wrongType(routine, `${name}.data`, 'a typed array', data);
  if (count > 2 * typedArrayLength(data)) {
    const needs = `needs ${Math.ceil(count / 2)} bytes for dims ${formatShape(shape)} of ${dtype}`;
    throw createError(
      'ERR_AOCL_ARRAY_TOO_SHORT',
      `${routine}: ${name} ${needs}, but has ${typedArrayLength(data)}`,
    );
  }
  const label = dtype === 'int4' ? 'int8' : 'uint8';
  return { data: unpacked(routine, label, data, { bits: 4, first: 0, count }), shape, dtype: label };
}

function readTensor(routine: string, name: string, tensor: Fields, isWritten: boolean): Dense {
  const { type: dtype, location = 'cpu' } = tensor;
  // Asking for the data would throw. The location of a tensor that has been disposed of is 'none'.
  if (location !== 'cpu' && location !== 'cpu-pinned')
    throw wrongValue(routine, `${name}.location`, "'cpu', where getData() brings a tensor", location);
  if (typeof dtype !== 'string' || dtype === 'string')
    throw wrongType(routine, `${name}.type`, 'that of a tensor of numbers', dtype);
  const shape = readIntegers(routine, name, tensor.dims, 0, '.dims');
  const { data } = tensor;
  if (dtype === 'int4' || dtype === 'uint4') {
    if (isWritten) throw wrongType(routine, `${name}.type`, 'one that can be written', dtype);
    return unpackedHalfBytes(routine, name, { data, shape, dtype });
  }
  const isHalves = dtype === 'float16' && typedArrayName(data) === 'Float16Array';
  return { data: isHalves ? reinterpret(Uint16Array, data as Uint16Array) : data, shape, dtype };
}

const complexClasses = new Map<unknown, string>([
  ['Complex64Array', 'complex64'],
  ['Complex128Array', 'complex128'],
]);

function readDense(routine: string, name: string, input: object, isWritten: boolean): Dense | undefined {
  if (isBigIntArray(input)) return { data: input, shape: [reinterpret(Float64Array, input).length] };
  if ('dims' in input) return readTensor(routine, name, input, isWritten);
  const dtype = complexClasses.get(input.constructor?.name);
  if (dtype !== undefined) return { data: input, shape: [(input as Fields).length as number], dtype };
  if ('schema' in input && 'getChild' in input)
    throw wrongType(routine, name, "a single column, such as table.getChild('x')", input);
  if (!isColumn(input)) return undefined;
  if (isWritten)
    throw wrongType(routine, name, 'an array that may be written, as a column of Arrow may not', input);
  return readColumn(routine, name, input);
}

/**
 * A strided view of a tensor of onnxruntime, a column of Apache Arrow, a complex array of stdlib, or 64-bit
 * integers. Anything else is given back as it is.
 */
export function describeForeign(routine: string, name: string, input: object, isWritten: boolean): object {
  const dense = readDense(routine, name, input, isWritten);
  return dense === undefined ? input : { ...dense, stride: rowMajorStrides(dense.shape), offset: 0 };
}
