/** Real matrices, as lists of rows, whose eigenvalues and functions are known exactly. */
import { array, configure, cpu } from '@aocl/core';
import { beforeEach, describe, expect } from 'vitest';
import { fromArray } from './arrays';
import { dense } from './dense';
import { Lab, minus, oneNorm } from './lapack';

export const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

export const mapped = (a, change) => a.map((row, i) => row.map((x, j) => change(x, i, j)));

export const rowProduct = (a, b) =>
  a.map((row) => b[0].map((_, j) => row.reduce((total, x, k) => total + x * b[k][j], 0)));

/** A similarity that is exact on small integers: some additions of one row to another. */
export function shearing(lab, n) {
  const places = [...Array(n).keys()];
  const shears = Array.from({ length: n + 2 }, () => {
    const i = lab.pick(...places);
    return [i, lab.pick(...places.filter((j) => j !== i)), lab.pick(1, -1)];
  });
  return (given) => {
    const a = structuredClone(given);
    for (const [i, j, sign] of shears) {
      for (const k of places) a[i][k] += sign * a[j][k];
      for (const k of places) a[k][j] -= sign * a[k][i];
    }
    return a;
  };
}

/** Powers of two, so far apart that a product of two of them spans half the range of the type. */
export const wildUnits = (lab, n) =>
  Array.from({ length: n }, () => 2 ** Math.round(lab.next() * (lab.eps > 1e-10 ? 24 : 200)));

/** Each element of a matrix result, times `unit(i, j)`, is within `bound` in the 1-norm. */
export function expectNear(result, { re, im }, bound, unit = () => 1) {
  const got = fromArray(result);
  const wanted = dense(re.length, re[0].length, (i, j) => [re[i][j], im?.[i][j] ?? 0]);
  const inUnits = dense(got.rows, got.cols, (i, j) => got.at(i, j).map((part) => part * unit(i, j)));
  expect([got.rows, got.cols]).toEqual([wanted.rows, wanted.cols]);
  expect(oneNorm(minus(inUnits, wanted))).toBeLessThanOrEqual(bound);
}

/** Declares tests for each dtype on each target. `typed` makes an array of that dtype. */
export function inEveryType(declare) {
  const cases = [...'sdcz'].flatMap((prefix) => cpu().targets.map((target) => [prefix, target]));
  describe.each(cases)('in %s on %s', (prefix, target) => {
    const lab = new Lab(prefix);
    beforeEach(() => {
      configure({ target });
      lab.next = new Lab(prefix, { seed: 7 }).next;
    });
    declare(lab, (rows) => array(rows, { dtype: lab.dtype }));
  });
}
