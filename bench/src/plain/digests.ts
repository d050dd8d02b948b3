/** From the arrays that a call gives to numbers that any right answer shares, whatever signs and order it chose. */
import { matmul, transpose } from '@aocl/blis';
import type { NDArray } from '@aocl/core';
import { sample } from '../data';

/** The arrays are dense and row-major. */
export type Digest = (parts: readonly NDArray[]) => number[];

function moduli({ data, dtype, size }: NDArray): Float64Array {
  const at = (i: number): number => data[i] as number;
  return Float64Array.from({ length: size }, (_, i) =>
    dtype === 'complex128' ? Math.hypot(at(2 * i), at(2 * i + 1)) : Math.abs(at(i)),
  );
}

export const values: Digest = (parts) => parts.flatMap(({ data }) => sample(data));

export const magnitudes: Digest = (parts) => parts.flatMap((part) => sample(moduli(part)));

export const sortedMagnitudes: Digest = (parts) => parts.flatMap((part) => sample(moduli(part).sort()));

/** For a basis of a subspace, in columns. */
export const projector: Digest = (parts) => values(parts.map((basis) => matmul(basis, transpose(basis))));

/** For Q, Z, and the nearly triangular T of each Q T Zᵀ. */
export const schurProducts: Digest = (parts) => {
  const [q, z, ...triangles] = parts as [NDArray, NDArray, ...NDArray[]];
  const n = q.shape[0] as number;
  if (triangles.some(({ data }) => data.some((x, place) => x !== 0 && (place % n) + 2 <= place / n)))
    throw new Error('a Schur form is not triangular');
  return values(triangles.map((t) => matmul(matmul(q, t), transpose(z))));
};

/** For random draws, which no two libraries share. Throws unless `of` them has this mean, within 7 standard errors. */
export const meanOf =
  (mean: number, of = (x: number): number => x): Digest =>
  (parts) => {
    let [count, sum, squares] = [0, 0, 0];
    for (const { data } of parts) {
      for (const x of data) {
        const error = of(x) - mean;
        [count, sum, squares] = [count + 1, sum + error, squares + error * error];
      }
    }
    if (!(sum * sum <= 50 * squares)) throw new Error(`the mean is ${mean + sum / count}, not ${mean}`);
    return [mean, count];
  };

/** For integers that are drawn without replacement from those under `limit`. */
export const distinctUnder =
  (limit: number): Digest =>
  (parts) => {
    for (const { data } of parts) {
      if (data.toSorted().some((x, i, sorted) => x === sorted[i - 1] || !(x >= 0 && x < limit)))
        throw new Error('the draws repeat, or are out of range');
    }
    return meanOf((limit - 1) / 2)(parts);
  };
