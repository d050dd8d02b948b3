/** Checks of results that rounding or a free choice of signs keeps contenders from agreeing on. */
import type { Case } from './case';
import type { Floats } from './data';

export type Pair = readonly [re: number, im: number];
export type Vector = (i: number) => Pair;
export type Matrix = (i: number, j: number) => Pair;

export const zero: Pair = [0, 0];
export const conjugate = ([re, im]: Pair): Pair => [re, -im];
export const times = ([a, b]: Pair, [c, d]: Pair): Pair => [a * c - b * d, a * d + b * c];
export const minus = ([a, b]: Pair, [c, d]: Pair): Pair => [a - c, b - d];
const size = ([re, im]: Pair): number => Math.abs(re) + Math.abs(im);

/** An array whose elements have one part or two. */
export function entries(array: unknown, parts: number): Vector {
  const data = array as Floats;
  return (i) => [data[i * parts] as number, parts === 2 ? (data[2 * i + 1] as number) : 0];
}

/** The whole of a symmetric or Hermitian matrix, from one triangle. */
export function mirrored(stored: Matrix, isHermitian = true, uplo = 'L'): Matrix {
  return (i, j) => {
    if (i === j) return isHermitian ? [stored(i, i)[0], 0] : stored(i, i);
    if (i > j === (uplo === 'L')) return stored(i, j);
    return isHermitian ? conjugate(stored(j, i)) : stored(j, i);
  };
}

/** Throws unless A x = y in 16 rows from the first to the last, relative to |A| |x|. */
export function requireProduct(
  { m, n, precision }: { m: number; n: number; precision: Case['precision'] },
  a: Matrix,
  x: Vector,
  y: Vector,
): void {
  let [error, scale] = [0, 0];
  for (let row = 0; row < 16; row++) {
    const i = Math.round((row * (m - 1)) / 15);
    let rest = y(i);
    for (let j = 0; j < n; j++) {
      const term = times(a(i, j), x(j));
      [rest, scale] = [minus(rest, term), scale + size(term)];
    }
    error += size(rest);
  }
  if (!(error < (precision === 'single' ? 1e-3 : 1e-10) * scale))
    throw new Error(`its result has a residual of ${error / scale}`);
}
