/** The auxiliary routines, against plain loops. */
import { clartg, dlamch, dlartg, dlascl, slamch, slascl, zlartg } from '@aocl/flame';
import { expect, test } from 'vitest';
import { dense, mirrored, transposed } from '../../../test/support/dense';
import {
  banded,
  oneNorm,
  orderAfter,
  rowsOf,
  scaled,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

const norms = {
  M: ({ re, im }) => re.reduce((most, x, at) => Math.max(most, Math.hypot(x, im[at])), 0),
  O: oneNorm,
  I: (a) => oneNorm(transposed(a)),
  F: ({ re, im }) => Math.sqrt(re.reduce((sum, x, at) => sum + x * x + im[at] ** 2, 0)),
};
const same = (got, wanted) =>
  expect([...got.re, ...got.im].map((x) => x + 0)).toEqual([...wanted.re, ...wanted.im].map((x) => x + 0));

onEveryPath(
  'norms',
  (lab, m, n) => {
    const [uplo, diag, scale] = [lab.pick('L', 'U'), lab.pick('N', 'U'), lab.pick(1, ...lab.extremes)];
    const order = Math.min(m, n);
    const [a, square] = [lab.random(m, n), lab.random(order)];
    const realDiagonal = withDiagonal(square, (i) => [square.at(i, i)[0], 0]);
    const spoilt = dense(m, n, (i, j) =>
      i === m >> 1 && j === n >> 1 ? [Number.NaN, 0] : i + j === 0 ? [Infinity, 0] : a.at(i, j),
    );
    for (const [norm, of] of Object.entries(norms)) {
      const check = (name, args, matrix, factor = 1) => {
        const { value } = lab.call(name, { norm, uplo, diag, m, n, ...args });
        expect(Math.abs(value / factor - of(matrix))).toBeLessThanOrEqual(2 * (m + n) * lab.eps * of(matrix));
      };
      check('lange', { a: scaled(scale, a) }, a, scale);
      check('lantr', { a }, diag === 'U' ? withDiagonal(triangle(a, uplo), () => [1, 0]) : triangle(a, uplo));
      check('lansy', { n: order, a: scaled(scale, square) }, mirrored(triangle(square, uplo), false), scale);
      check('lanhe/lansy', { n: order, a: square }, mirrored(triangle(realDiagonal, uplo), true));
      expect(lab.call('lange', { norm, m, n, a: spoilt }).value).toBe(m * n > 0 ? Number.NaN : 0);
    }
  },
  { large: [[1100, 30]], runs: 6 },
);

onEveryPath(
  'copying, filling, scaling and swapping',
  (lab, m, n) => {
    const [uplo, a, b] = [lab.pick('L', 'U', 'A'), lab.random(m, n), lab.random(m, n)];
    const inside = (i, j) => ({ L: i >= j, U: i <= j, A: true })[uplo];
    same(
      lab.call('lacpy', { uplo, m, n, a, b }).b,
      dense(m, n, (i, j) => (inside(i, j) ? a : b).at(i, j)),
    );
    const filled = dense(m, n, (i, j) => (inside(i, j) ? [i === j ? 3 : 2, 0] : a.at(i, j)));
    same(lab.call('laset', { uplo, m, n, alpha: 2, beta: 3, a }).a, filled);

    const [type, below, above] = lab.pick(['G', m, n], ['L', m, 0], ['U', 0, n], ['H', 1, n]);
    const part = banded(a, below, above);
    const doubled = dense(m, n, (i, j) => a.at(i, j).map((x, p) => x + part.at(i, j)[p]));
    same(lab.call('lascl', { type, kl: 0, ku: 0, cfrom: 3, cto: 6, m, n, a }).a, doubled);

    if (m === 0) return;
    const [k1, incx] = [lab.pick(1, (m + 1) >> 1), lab.pick(1, 2, -1, -3)];
    const pivots = Array.from({ length: m }, (_, i) =>
      i + 1 < k1 ? i + 1 : 1 + Math.floor(Math.abs(lab.next()) * m),
    );
    const ipiv = Array.from({ length: 3 * m }, (_, at) =>
      at < k1 - 1 ? 0 : (pivots[k1 - 1 + (at - k1 + 1) / Math.abs(incx)] ?? 0),
    );
    const swapped = lab.call('laswp', { n, a, k1, k2: m, ipiv, incx }).a;
    incx > 0
      ? same(swapped, rowsOf(a, orderAfter(pivots, m)))
      : same(rowsOf(swapped, orderAfter(pivots, m)), a);
  },
  { large: [[200, 190]], runs: 8 },
);

test('lascl scales the three kinds of band, and nothing beside them', () => {
  const run = (type, kl, ku, rows) => {
    const a = new Float64Array(3 * rows).fill(1);
    dlascl('row-major', type, kl, ku, 1, 2, 3, 3, a, 3);
    return a.join('');
  };
  expect([run('B', 1, 1, 2), run('Q', 1, 1, 2), run('Z', 1, 1, 4)]).toEqual([
    '222221',
    '122222',
    '111122222221',
  ]);
});

test.each([
  [dlascl, Float64Array, 2 ** -1000, 2 ** -1040, 2 ** 900, 2 ** 940],
  [dlascl, Float64Array, 3 * 2 ** 1020, 2 ** 1023, 2 ** -1070, 6 * 2 ** -1074],
  [slascl, Float32Array, 2 ** -140, 2 ** -149, 2 ** 100, 2 ** 109],
  [dlascl, Float64Array, 5, Infinity, 2, 0],
])('lascl takes a ratio that is out of range: case %#', (lascl, Storage, x, from, to, wanted) => {
  const a = Storage.of(x);
  lascl('row-major', 'G', 0, 0, from, to, 1, 1, a, 1);
  expect(a[0]).toBe(wanted);
});

test("lartg has LAPACK's signs, and neither overflows nor underflows", () => {
  expect([dlartg(-3, 4), dlartg(0, -2), dlartg(-2, 0)]).toEqual([
    { c: 0.6, s: -0.8, r: -5 },
    { c: 0, s: -1, r: 2 },
    { c: 1, s: 0, r: -2 },
  ]);
  for (const [lartg, scale, digits] of [
    [dlartg, 2 ** 1020, 15],
    [dlartg, 2 ** -1070, 15],
    [zlartg, 2 ** 1020, 15],
    [zlartg, 1, 15],
    [clartg, 2 ** -140, 6],
  ]) {
    const { c, s, r } = lartg(3 * scale, 4 * scale);
    [c, s.re ?? s, (r.re ?? r) / scale / 5].forEach((got, i) => {
      expect(got).toBeCloseTo([0.6, 0.8, 1][i], digits);
    });
  }
  expect(zlartg(0, { re: 0, im: 2 })).toEqual({ c: 0, s: { re: 0, im: -1 }, r: { re: 2, im: 0 } });
});

test("lamch gives IEEE 754's numbers", () => {
  expect([...'ESBPNRMULO'].map((letter) => dlamch(letter))).toEqual([
    2 ** -53,
    2 ** -1022,
    2,
    2 ** -52,
    53,
    1,
    -1021,
    2 ** -1022,
    1024,
    Number.MAX_VALUE,
  ]);
  expect([...'ESPNML'].map((letter) => slamch(letter))).toEqual([
    2 ** -24,
    2 ** -126,
    2 ** -23,
    24,
    -125,
    128,
  ]);
});
