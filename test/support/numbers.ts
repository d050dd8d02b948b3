export const types = {
  s: { dtype: 'float32', Storage: Float32Array, parts: 1, eps: 2 ** -24 },
  d: { dtype: 'float64', Storage: Float64Array, parts: 1, eps: 2 ** -53 },
  c: { dtype: 'complex64', Storage: Float32Array, parts: 2, eps: 2 ** -24 },
  z: { dtype: 'complex128', Storage: Float64Array, parts: 2, eps: 2 ** -53 },
};

/** Numbers in (-1, 1) from Park and Miller's generator. */
export function randomNumbers(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

export function sameBits(a, b) {
  const bytes = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
  return bytes(a).equals(bytes(b));
}

/** The same sizes for every dtype, as `configure` takes them. */
export function everyDType(sizes) {
  return Object.fromEntries(Object.values(types).map(({ dtype }) => [dtype, sizes]));
}
