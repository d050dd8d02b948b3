/** The sums that define the transforms, on dense row-major signals `{ shape, values }` of `[re, im]`. */
import { expect } from 'vitest';

export const sizeOf = (shape) => shape.reduce((size, n) => size * n, 1);
export const indicesOf = (shape, at) =>
  shape.map((n, axis) => Math.floor(at / sizeOf(shape.slice(axis + 1))) % n);

export function signal(shape, entry) {
  const values = Array.from({ length: sizeOf(shape) }, (_, at) => entry(indicesOf(shape, at)));
  return { shape, values, at: (indices) => values[indices.reduce((at, i, axis) => at * shape[axis] + i, 0)] };
}

/** `weight(j, k)` is what input j adds to each of so many outputs k. */
export function along(x, axis, length, weight) {
  return signal(x.shape.with(axis, length), (indices) => {
    const sum = [0, 0];
    for (let j = 0; j < x.shape[axis]; j++) {
      const [[a, b], [c, d = 0]] = [x.at(indices.with(axis, j)), [weight(j, indices[axis])].flat()];
      [sum[0], sum[1]] = [sum[0] + a * c - b * d, sum[1] + a * d + b * c];
    }
    return sum;
  });
}

const cos = (part, whole) => Math.cos((Math.PI * (part % (2 * whole))) / whole);
const sin = (part, whole) => Math.sin((Math.PI * (part % (2 * whole))) / whole);

export const wave = (n, sign) => (j, k) => [cos(2 * j * k, n), sign * sin(2 * j * k, n)];

/** From FFTW's manual, "What FFTW Really Computes". */
export const realWeights = {
  r2hc: (n) => (j, k) => (2 * k <= n ? cos(2 * j * k, n) : -sin(2 * j * (n - k), n)),
  hc2r: (n) => (j, k) =>
    2 * j > n ? -2 * sin(2 * (n - j) * k, n) : ((2 * j) % n === 0 ? 1 : 2) * cos(2 * j * k, n),
  dht: (n) => (j, k) => cos(2 * j * k, n) + sin(2 * j * k, n),
  redft00: (n) => (j, k) => (j % (n - 1) === 0 ? 1 : 2) * cos(j * k, n - 1),
  redft10: (n) => (j, k) => 2 * cos((j + 0.5) * k, n),
  redft01: (n) => (j, k) => (j === 0 ? 1 : 2) * cos(j * (k + 0.5), n),
  redft11: (n) => (j, k) => 2 * cos((j + 0.5) * (k + 0.5), n),
  rodft00: (n) => (j, k) => 2 * sin((j + 1) * (k + 1), n + 1),
  rodft10: (n) => (j, k) => 2 * sin((j + 0.5) * (k + 1), n),
  rodft01: (n) => (j, k) => (j === n - 1 ? 1 : 2) * sin((j + 1) * (k + 0.5), n),
  rodft11: (n) => (j, k) => 2 * sin((j + 0.5) * (k + 0.5), n),
};

/** Unnormalised. An input that is too short or too long counts as padded or cut. */
export function fourier(x, axes, lengths, sign, half) {
  const result = axes.reduce((y, axis, i) => {
    const [n, isLast] = [lengths[i], i + 1 === axes.length];
    const copies = (j) =>
      half === 'input' && isLast ? (2 * j > n ? 0 : (2 * j) % n === 0 ? 1 : 2) : Number(j < n);
    const outputs = half === 'output' && isLast ? Math.floor(n / 2) + 1 : n;
    return along(y, axis, outputs, (j, k) => wave(n, sign)(j, k).map((part) => part * copies(j)));
  }, x);
  return half === 'input' ? signal(result.shape, (indices) => [result.at(indices)[0], 0]) : result;
}

/** In the 2-norm, within 16 eps of the size of `wanted` or of `least`. */
export function expectSignal(got, wanted, eps, least = 0) {
  expect(got.shape).toEqual(wanted.shape);
  const norm = (values) => Math.sqrt(values.reduce((sum, [re, im]) => sum + re * re + im * im, 0));
  const errors = got.values.map(([re, im], at) => [re - wanted.values[at][0], im - wanted.values[at][1]]);
  expect(norm(errors)).toBeLessThanOrEqual(16 * eps * Math.max(norm(wanted.values), least));
}
