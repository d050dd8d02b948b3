/**
 * Residuals and orthogonality on hard matrices, in units of n eps. At these sizes the products come from
 * our gemm, in complex double, which has its own oracle.
 */
import { matmul } from '@aocl/blis';
import { configure } from '@aocl/core';
import { eig, eigh, schur, svd } from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { toArray } from '../support/arrays';
import { hardGeneral, hardHermitian } from '../support/hard-matrices';
import { Lab } from '../support/lapack';
import { sameBits } from '../support/numbers';

/** A dense row-major result as a complex128 matrix, times a factor, or its adjoint. */
function widened({ data, shape: [rows, cols = 1], dtype }, factor = 1, isAdjoint = false) {
  const parts = dtype.startsWith('complex') ? 2 : 1;
  const wide = new Float64Array(2 * rows * cols);
  for (let at = 0; at < rows * cols; at++) {
    wide[2 * at] = factor * data[parts * at];
    if (parts === 2) wide[2 * at + 1] = (isAdjoint ? -factor : factor) * data[2 * at + 1];
  }
  const [shape, stride] = isAdjoint
    ? [
        [cols, rows],
        [1, cols],
      ]
    : [
        [rows, cols],
        [cols, 1],
      ];
  return { data: wide, shape, stride, offset: 0, dtype: 'complex128' };
}

function timesDiagonal(x, { data: d }) {
  const data = new Float64Array(x.data.length);
  for (let at = 0; at < data.length; at += 2) {
    const j = at % d.length;
    data[at] = x.data[at] * d[j] - x.data[at + 1] * d[j + 1];
    data[at + 1] = x.data[at] * d[j + 1] + x.data[at + 1] * d[j];
  }
  return { ...x, data };
}

/** In the 1-norm, from a matrix or from a multiple of the identity. */
function distance({ data, shape: [, cols] }, other) {
  const sums = new Float64Array(cols);
  for (let at = 0; 2 * at < data.length; at++) {
    const re = data[2 * at] - (other.data?.[2 * at] ?? (at % (cols + 1) === 0 ? other : 0));
    sums[at % cols] += Math.sqrt(re * re + (data[2 * at + 1] - (other.data?.[2 * at + 1] ?? 0)) ** 2);
  }
  return Math.max(...sums);
}

describe.each([
  ['d', 1000],
  ['s', 300],
  ['c', 150],
  ['z', 300],
])('in %s at order %i', (prefix, n) => {
  const lab = new Lab(prefix, { seed: n });
  const expectSmall = (error) => expect(error / (n * lab.eps)).toBeLessThan(10);
  const expectOrthonormal = (q) => expectSmall(distance(matmul(widened(q, 1, true), widened(q)), 1));

  function start(make) {
    const a = toArray(lab, make(lab, n));
    const unit = 2 ** -Math.ceil(Math.log2(a.data.reduce((most, x) => Math.max(most, Math.abs(x)), 0)));
    const wide = widened(a, unit);
    return {
      a,
      unit,
      /** A X = image */
      expectImage: (x, image, size = 1) =>
        expectSmall(distance(matmul(wide, x), image) / distance(wide, 0) / size),
      solve(plainName, options = {}) {
        const [first, second] = [1, 3].map((threads) => {
          configure({ threads });
          return plainName(a, options);
        });
        const arrays = Object.keys(first).filter((key) => first[key]?.data);
        expect(arrays.filter((key) => !sameBits(first[key].data, second[key].data))).toEqual([]);
        return first;
      },
    };
  }

  test.each(Object.keys(hardHermitian))('eigh of a %s matrix', (kind) => {
    const { solve, expectImage, unit } = start(hardHermitian[kind]);
    for (const options of [{}, { subsetByIndex: [n / 2, n - 1] }]) {
      const { eigenvalues, eigenvectors } = solve(eigh, options);
      expectOrthonormal(eigenvectors);
      const x = widened(eigenvectors);
      expectImage(x, timesDiagonal(x, widened(eigenvalues, unit)));
    }
  });

  test.each(Object.keys(hardGeneral))('svd, schur and eig of a %s matrix', (kind) => {
    const { a, solve, expectImage, unit } = start(hardGeneral[kind]);
    const { u, s, vt } = solve(svd);
    const { t, z } = schur(a);
    for (const q of [u, vt, z]) expectOrthonormal(q);
    expectImage(widened(vt, 1, true), timesDiagonal(widened(u), widened(s, unit)));
    expectImage(widened(z), matmul(widened(z), widened(t, unit)));
    const { eigenvalues, eigenvectors } = solve(eig);
    const x = widened(eigenvectors);
    expectImage(x, timesDiagonal(x, widened(eigenvalues, unit)), distance(x, 0));
  });
});
