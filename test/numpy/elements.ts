/** The elements of strided arrays, read and written without any code of the product's. */

export const storageOf = {
  bool: Uint8Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  float16: Uint16Array,
  float32: Float32Array,
  float64: Float64Array,
  complex64: Float32Array,
  complex128: Float64Array,
};

export const partsOf = (dtype) => (dtype.startsWith('complex') ? 2 : 1);
export const sizeOf = (shape) => shape.reduce((size, length) => size * length, 1);
export const rowMajorStrides = (shape) => shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
export const isStrided = (value) => ArrayBuffer.isView(value?.data) && Array.isArray(value.shape);

export function fromHalf(bits) {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}

/** The bits of a float16 near `value`. Ties go away from zero, so this is no oracle for rounding. */
export function toHalf(value) {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.min(Math.abs(value), 2 ** 16);
  const exponent = Math.max(Math.floor(Math.log2(size)), -14);
  return sign | (((exponent + 14) << 10) + Math.round(size * 2 ** (10 - exponent)));
}

/** In row-major order, with two numbers for a complex element, and 0 or 1 for a bool. */
export function numbersOf({ data, shape, stride, offset, dtype }) {
  let positions = [offset];
  shape.forEach((length, axis) => {
    positions = positions.flatMap((first) => Array.from({ length }, (_, i) => first + i * stride[axis]));
  });
  if (partsOf(dtype) === 2) return positions.flatMap((at) => [data[2 * at], data[2 * at + 1]]);
  const read = { float16: fromHalf, bool: (byte) => Number(byte !== 0) }[dtype] ?? Number;
  return positions.map((at) => read(data[at]));
}
