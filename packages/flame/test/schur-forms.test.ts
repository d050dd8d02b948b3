/** Eigenvalues of general matrices and pencils under their standard names. */
import * as flame from '@aocl/flame';
import { expect, test } from 'vitest';
import { adjoint, dense, sum, times } from '../../../test/support/dense';
import { expectError } from '../../../test/support/errors';
import {
  banded,
  block,
  column,
  diagonalOf,
  identity,
  Lab,
  minus,
  one,
  oneNorm,
  product,
  scaled,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

const room = (n) =>
  Object.fromEntries(['w', 'wr', 'wi', 'alpha', 'alphar', 'alphai', 'beta'].map((name) => [name, n]));

/** As pairs of parts. */
function valuesOf(found) {
  const [both, re, im] = [found.w ?? found.alpha, found.wr ?? found.alphar, found.wi ?? found.alphai];
  return Array.from({ length: (both ?? re).rows }, (_, i) => both?.at(i, 0) ?? [re.re[i], im.re[i]]);
}

/** A real routine stores the vectors of a pair as a real and an imaginary part. */
function unpacked(lab, values, v) {
  return dense(v.rows, v.cols, (i, j) => {
    if (lab.complex || values[j][1] === 0) return v.at(i, j);
    return values[j][1] > 0 ? [v.at(i, j)[0], v.at(i, j + 1)[0]] : [v.at(i, j - 1)[0], -v.at(i, j)[0]];
  });
}

/** `A X β = B X α` and `β Yᴴ A = α Yᴴ B`, where B and β are 1 for a single matrix. */
function expectEigenvectors(lab, a, b, found, { vl, vr } = found) {
  const values = valuesOf(found);
  const [alpha, beta] = [values, found.beta?.re ?? values.map(() => 1)].map((list) => diagonalOf(list));
  const [x, yt] = [unpacked(lab, values, vr), adjoint(unpacked(lab, values, vl))];
  const size = 2 * oneNorm(a) * (b ? oneNorm(b) : 1);
  for (const vectors of [x, adjoint(yt)]) {
    for (let j = 0; j < a.cols; j++) expect(oneNorm(block(vectors, 0, j, a.rows, 1))).toBeGreaterThan(0.5);
  }
  lab.expectClose(product(a, x, beta), times(b ? times(b, x) : x, alpha), size * oneNorm(x));
  lab.expectClose(product(beta, yt, a), times(alpha, b ? times(yt, b) : yt), size * oneNorm(yt));
}

function expectEquivalent(lab, a, q, t, z) {
  lab.expectOrthonormal(q);
  lab.expectOrthonormal(z);
  lab.expectClose(product(q, t, adjoint(z)), a, 4 * oneNorm(a));
}

function expectSchurForm(lab, t, values) {
  expect(oneNorm(banded(t, t.rows, -2))).toBe(0);
  const pairs = values.slice(0, -1).map(([, im]) => !lab.complex && im > 0);
  expect(pairs.map((_, i) => Math.hypot(...t.at(i + 1, i)) > 0)).toEqual(pairs);
}

function expectSorted(values, count) {
  expect(values.map(([re]) => re > 0)).toEqual(values.map((_, i) => i < count));
}

/** Of a matrix of order 1 or 2, to within a factor of 2. */
function distanceFromSingular(m) {
  if (m.rows === 1) return oneNorm(m);
  const term = (j) => times(block(m, 0, j, 1, 1), block(m, 1, 1 - j, 1, 1));
  return oneNorm(minus(term(0), term(1))) / oneNorm(m);
}

/**
 * `s` and `sep` are defined by the map X → T00 X - X T11, whose matrix is written out here and inverted by
 * LU in double precision, if it is small.
 */
function expectClusterCondition(lab, { t, m, s, sep }) {
  const size = m * (t.rows - m);
  if (size === 0) {
    expect(s).toBe(1);
    return lab.expectClose(column([sep]), column([oneNorm(t)]), oneNorm(t), t.rows);
  }
  if (size > 150) return;
  const place = (k) => [k % m, m + Math.floor(k / m)];
  const map = dense(size, size, (row, col) => {
    const [[i, j], [k, l]] = [place(row), place(col)];
    return [0, 1].map((part) => (j === l ? t.at(i, k)[part] : 0) - (i === k ? t.at(l, j)[part] : 0));
  });
  const inverse = new Lab('z').call('gesv', { n: size, nrhs: size, a: map, ipiv: size, b: identity(size) }).b;
  const x = times(
    inverse,
    dense(size, 1, (k) => t.at(...place(k))),
  );
  const error = 8 * (t.rows + 2) * lab.eps * oneNorm(map) * oneNorm(inverse);
  expect(Math.abs(s * Math.hypot(1, ...x.re, ...x.im) - 1)).toBeLessThanOrEqual(error);
  // An estimate of a norm never exceeds it, and is within a small factor of it.
  expect(sep * oneNorm(inverse)).toBeGreaterThanOrEqual(1 - error);
  expect(sep * oneNorm(inverse)).toBeLessThan(4);
}

const isRight = (value) => (value.re ?? value) > 0;

onEveryPath('geev and gees', (lab, _, n) => {
  const a = scaled(lab.pick(1, 1, ...lab.extremes), lab.random(n));
  const args = { n, a, ...room(n), vl: dense(n, n), vr: dense(n, n), vs: dense(n, n) };
  const found = lab.call('geev', { ...args, jobvl: 'V', jobvr: 'V' });
  expect(found.info).toBe(0);
  expectEigenvectors(lab, a, null, found);

  const sorted = lab.call('gees', { ...args, jobvs: 'V', sort: 'S', select: isRight });
  expect(sorted.info).toBe(0);
  expectEquivalent(lab, a, sorted.vs, sorted.a, sorted.vs);
  expectSchurForm(lab, sorted.a, valuesOf(sorted));
  expectSorted(valuesOf(sorted), sorted.sdim);
});

onEveryPath('the steps of geev, one by one', (lab, m, n) => {
  const random = lab.random(n);
  // Row m holds an eigenvalue, and the others are out of balance.
  const a = dense(n, n, (i, j) =>
    i === m && j !== m ? [0, 0] : random.at(i, j).map((part) => part * 2 ** ((i % 3) - (j % 3))),
  );
  const balanced = lab.call('gebal', { job: 'B', n, a, scale: n });
  const { ilo, ihi, scale } = balanced;
  if (m < n && n > 1) expect(ihi).toBe(n - 1);
  const reduced = lab.call('gehrd', { n, ilo, ihi, a: balanced.a, tau: n - 1 });
  const q = lab.call('orghr/unghr', { n, ilo, ihi, ...reduced }).a;
  expectEquivalent(lab, balanced.a, q, banded(reduced.a, 1, n), q);

  const found = lab.call('hseqr', { job: 'S', compz: 'V', n, ilo, ihi, h: reduced.a, ...room(n), z: q });
  expectEquivalent(lab, balanced.a, found.z, found.h, found.z);
  expectSchurForm(lab, found.h, valuesOf(found));
  const vectors = lab.call('trevc', {
    side: 'B',
    howmny: 'B',
    n,
    t: found.h,
    vl: found.z,
    vr: found.z,
    mm: n,
  });
  expectEigenvectors(lab, balanced.a, null, found, vectors);
  const back = (side, v) => lab.call('gebak', { job: 'B', side, n, ilo, ihi, scale, m: n, v }).v;
  const [vl, vr] = [back('L', vectors.vl), back('R', vectors.vr)].map((v) => scaled(16, v));
  expectEigenvectors(lab, a, null, found, { vl, vr });
});

onEveryPath('hseqr changes only the rows of Z from ilo to ihi', (lab, _, order) => {
  const n = order + 3;
  const [random, z] = [lab.random(n), lab.random(n)];
  const h = dense(n, n, (i, j) =>
    i > j + 1 || (i > j && (j === 0 || i === n - 1)) ? [0, 0] : random.at(i, j),
  );
  const found = lab.call('hseqr', { job: 'S', compz: 'V', n, ilo: 2, ihi: n - 1, h, ...room(n), z }).z;
  const ends = (a) => [0, n - 1].map((i) => Array.from({ length: n }, (_, j) => a.at(i, j)));
  expect(ends(found)).toEqual(ends(z));
});

onEveryPath('trexc, trsen and trsyl', (lab, m, n) => {
  const schur = (a) => {
    const args = { jobvs: 'V', sort: 'N', select: null, n: a.rows, a, ...room(a.rows), vs: a };
    return lab.call('gees', args);
  };
  const a = lab.random(n);
  const form = schur(a);
  const given = { compq: 'V', n, t: form.a, q: form.vs };
  if (n > 0) {
    const moved = lab.call('trexc', { ...given, ifst: n, ilst: 1 });
    expectEquivalent(lab, a, moved.q, moved.t, moved.q);
    const [re, im] = valuesOf(form)[n - 1];
    const size = lab.complex || im === 0 ? 1 : 2;
    const shifted = sum([one, block(moved.t, 0, 0, size, size)], [{ re: -re, im: -im }, identity(size)]);
    expect(distanceFromSingular(shifted)).toBeLessThanOrEqual(8 * (n + 2) * lab.eps * oneNorm(a));
  }
  const select = valuesOf(form).map(([re]) => Number(re > 0));
  const sorted = lab.call('trsen', { ...given, job: 'B', select, ...room(n) });
  expectEquivalent(lab, a, sorted.q, sorted.t, sorted.q);
  expectSorted(valuesOf(sorted), sorted.m);
  expectClusterCondition(lab, sorted);

  const [left, c] = [schur(withDiagonal(lab.random(m), () => [m + n, 0])).a, lab.random(m, n)];
  const [trana, tranb, isgn] = [lab.pick('N', 'C'), lab.pick('N', 'C'), lab.pick(1, -1)];
  const { c: x, scale } = lab.call('trsyl', { trana, tranb, isgn, m, n, a: left, b: form.a, c });
  const op = (letter, t) => (letter === 'N' ? t : adjoint(t));
  const got = sum([one, times(op(trana, left), x)], [{ re: isgn, im: 0 }, times(x, op(tranb, form.a))]);
  expect(scale).toBe(1);
  lab.expectClose(got, c);
});

onEveryPath(
  'ggev, gges and their steps',
  (lab, m, n) => {
    const [a, square] = [lab.random(n), dense(n, n)];
    const b = withDiagonal(triangle(lab.random(n), 'U'), (i) => [i === m ? 0 : 2, 0]);
    const full = lab.rounded(lab.reflected(withDiagonal(b, () => [2, 0])));
    const args = { n, a, b: full, ...room(n), vl: square, vr: square, vsl: square, vsr: square };
    expectEigenvectors(lab, a, full, lab.call('ggev', { ...args, jobvl: 'V', jobvr: 'V' }));
    const sorted = lab.call('gges', { ...args, jobvsl: 'V', jobvsr: 'V', sort: 'S', selctg: isRight });
    expect(sorted.info).toBe(0);
    expectEquivalent(lab, a, sorted.vsl, sorted.a, sorted.vsr);
    expectEquivalent(lab, full, sorted.vsl, triangle(sorted.b, 'U'), sorted.vsr);
    expectSchurForm(lab, sorted.a, valuesOf(sorted));
    expectSorted(valuesOf(sorted), sorted.sdim);

    if (n > 0) {
      const given = { n, a: sorted.a, b: sorted.b, q: sorted.vsl, z: sorted.vsr };
      const moved = lab.call('tgexc', { ...given, wantq: 1, wantz: 1, ifst: 1, ilst: n });
      expectEquivalent(lab, a, moved.q, moved.a, moved.z);
      expectEquivalent(lab, full, moved.q, triangle(moved.b, 'U'), moved.z);
      // The eigenvalue that was first makes the last block singular.
      const [[re, im], beta] = [valuesOf(sorted)[0], sorted.beta.re[0]];
      const size = lab.complex || im === 0 ? 1 : 2;
      const [s, p] = [moved.a, triangle(moved.b, 'U')].map((form) => block(form, n - size, n - size));
      const shifted = sum([{ re: beta, im: 0 }, s], [{ re: -re, im: -im }, p]);
      const scale = beta * oneNorm(a) + Math.hypot(re, im) * oneNorm(full);
      expect(distanceFromSingular(shifted)).toBeLessThanOrEqual(8 * (n + 2) * lab.eps * scale);
    }

    const all = { n, ilo: 1, ihi: n };
    const reduced = lab.call('gghrd', { ...all, compq: 'I', compz: 'I', a, b, q: square, z: square });
    expectEquivalent(lab, a, reduced.q, banded(reduced.a, 1, n), reduced.z);
    const form = { job: 'S', compq: 'V', compz: 'V', h: reduced.a, t: reduced.b };
    const found = lab.call('hgeqz', { ...all, ...reduced, ...form, ...room(n) });
    expectEquivalent(lab, b, found.q, triangle(found.t, 'U'), found.z);
    if (m < n) expect(Math.min(...found.beta.re)).toBeLessThan(8 * n * lab.eps * oneNorm(b));
    const choice = { side: 'B', howmny: 'B', n, mm: n };
    const vectors = lab.call('tgevc', { ...choice, s: found.h, p: found.t, vl: found.q, vr: found.z });
    expectEigenvectors(lab, a, b, found, vectors);
  },
  { large: [[50, 120]] },
);

test('gees needs a function to sort, and reports one that changes its mind', () => {
  const run = (select) => {
    const [a, wr, wi] = [Float64Array.of(1, 0, 0, 3), new Float64Array(2), new Float64Array(2)];
    return flame.dgees('row-major', 'none', 'sort', select, 2, a, 2, wr, wi, new Float64Array(0), 1);
  };
  expectError(() => run(null), 'INVALID_TYPE', 'dgees: select must be a function, but is null');
  let calls = 0;
  expect(run(() => calls++ % 2 === 1)).toEqual({ info: 4, sdim: 1 });
});
