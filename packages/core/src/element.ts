/** Single elements, between their storage and JavaScript's values. */
import { checkInteger } from './checks';
import { type AnyDType, type ElementOf, type Storage, toComplex } from './dtype';
import { wrongType, wrongValue } from './errors';
import type { Scalar } from './promotion';

type Data = Storage<AnyDType>;

function fromFloat16(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  let size = (exponent === 0 ? 2 * fraction : (1024 + fraction) * (1 << exponent)) / 2 ** 25;
  if (exponent === 31) size = fraction === 0 ? Infinity : Number.NaN;
  return bits < 0x8000 ? size : -size;
}

/** The bits of the nearest value, as `Float16::nearest` finds them. */
function toFloat16(routine: string, name: string, value: number): number {
  const size = Math.abs(value);
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  if (!Number.isFinite(value)) return size === Infinity ? sign | 0x7c00 : 0x7e00;
  if (size >= 65520) throw wrongValue(routine, name, 'at most 65504 in size for float16', value);
  const exponent = 31 - Math.clz32(Math.max(size * 2 ** 14, 1));
  const places = (size * 2 ** 24) / (1 << exponent) + 2 ** 52 - 2 ** 52;
  return sign | ((exponent << 10) + places);
}

export function readElement<D extends AnyDType>(data: Data, dtype: D, position: number): ElementOf<D>;
export function readElement(data: Data, dtype: AnyDType, position: number): Scalar {
  switch (dtype) {
    case 'complex64':
    case 'complex128':
      return { re: data[2 * position] as number, im: data[2 * position + 1] as number };
    case 'bool':
      return data[position] !== 0;
    case 'float16':
      return fromFloat16(data[position] as number);
    default:
      return data[position] as number;
  }
}

/** What the typed array of a real dtype holds for a value. Throws if that does not fit. */
function storedNumber(routine: string, name: string, dtype: AnyDType, value: unknown): number {
  if (typeof value === 'boolean' && dtype === 'bool') return value ? 1 : 0;
  if (typeof value !== 'number')
    throw wrongType(routine, name, dtype === 'bool' ? 'true, false or a number' : 'a number', value);
  switch (dtype) {
    case 'int32':
      return checkInteger(routine, name, value, -(2 ** 31), 2 ** 31 - 1);
    case 'int8':
      return checkInteger(routine, name, value, -128, 127);
    case 'uint8':
      return checkInteger(routine, name, value, 0, 255);
    case 'bool':
      return value === 0 ? 0 : 1;
    case 'float16':
      return toFloat16(routine, name, value);
    default:
      return value;
  }
}

export function writeElement(
  routine: string,
  name: string,
  data: Data,
  dtype: AnyDType,
  position: number,
  value: unknown,
): void {
  if (dtype === 'complex64' || dtype === 'complex128') {
    const { re, im } = toComplex(routine, name, value);
    data[2 * position] = re;
    data[2 * position + 1] = im;
  } else {
    data[position] = storedNumber(routine, name, dtype, value);
  }
}
