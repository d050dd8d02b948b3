/** Symmetric, Hermitian and tridiagonal eigenproblems under their standard names. */
import { expect } from 'vitest';
import { adjoint, dense, times } from '../../../test/support/dense';
import {
  banded,
  block,
  column,
  diagonalOf,
  identity,
  oneNorm,
  onlyTriangle,
  product,
  scaled,
  twoDiagonals,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

/** 1, 2, ..., n, less half of n. */
const spread = (n) => Array.from({ length: n }, (_, i) => i + 1 - n / 2);

function expectEigenpairs(lab, a, w, z) {
  expect([...w.re]).toEqual([...w.re.toSorted()]);
  lab.expectOrthonormal(z);
  lab.expectClose(times(a, z), times(z, diagonalOf(w.re)), 2 * oneNorm(a));
}

onEveryPath('syev and syevd', (lab, _, n) => {
  const factor = lab.pick(1, 1, ...lab.extremes);
  const a = scaled(factor, lab.withEigenvalues(spread(n)));
  for (const name of ['syev/heev', 'syevd/heevd']) {
    const uplo = lab.pick('L', 'U');
    const args = { uplo, n, a: onlyTriangle(a, uplo), w: n };
    const { info, w, a: z } = lab.call(name, { ...args, jobz: 'V' });
    expect(info).toBe(0);
    expectEigenpairs(lab, a, w, z);
    lab.expectClose(lab.call(name, { ...args, jobz: 'N' }).w, scaled(factor, column(spread(n))));
  }
});

onEveryPath('syevr and syevx', (lab, other, n) => {
  const a = lab.withEigenvalues(spread(n));
  const [il, iu] = [Math.min(1 + (other % 5), Math.max(n, 1)), Math.min(1 + (other % 5) + (other >> 1), n)];
  const ends = { il, iu, vl: il - 0.5 - n / 2, vu: iu + 0.5 - n / 2, abstol: 0 };
  for (const name of ['syevr/heevr', 'syevx/heevx']) {
    const [uplo, range] = [lab.pick('L', 'U'), lab.pick('A', 'V', 'I', 'I')];
    const wanted = range === 'A' ? spread(n) : spread(n).slice(il - 1, iu);
    const z = dense(n, range === 'I' ? wanted.length : n);
    const args = { ...ends, jobz: 'V', range, uplo, n, w: n, z, isuppz: 2 * n, ifail: n };
    const found = lab.call(name, { ...args, a: onlyTriangle(a, uplo) });
    expect([found.info, found.m]).toEqual([0, wanted.length]);
    const w = block(found.w, 0, 0, found.m);
    lab.expectClose(w, column(wanted), found.m * n, n);
    expectEigenpairs(lab, a, w, block(found.z, 0, 0, n, found.m));
  }
});

onEveryPath('sytrd, its Q, and the tridiagonal solvers', (lab, m, n) => {
  const [a, uplo, side] = [lab.withEigenvalues(spread(n)), lab.pick('L', 'U'), lab.pick('L', 'R')];
  const reduced = lab.call('sytrd/hetrd', { uplo, n, a: onlyTriangle(a, uplo), d: n, e: n - 1, tau: n - 1 });
  const { d, e } = reduced;
  const t = twoDiagonals(d, e, 'LU');
  const q = lab.call('orgtr/ungtr', { uplo, n, ...reduced }).a;
  lab.expectOrthonormal(q);
  lab.expectClose(times(q, t), times(a, q));

  const [c, trans] = [side === 'L' ? lab.random(n, m) : lab.random(m, n), lab.pick('N', lab.adjoint)];
  const used = trans === 'N' ? q : adjoint(q);
  const got = lab.call('ormtr/unmtr', { ...reduced, side, uplo, trans, m: c.rows, n: c.cols, c }).c;
  lab.expectClose(got, side === 'L' ? times(used, c) : times(c, used));

  for (const name of ['steqr', 'stedc']) {
    const compz = lab.pick('V', 'I');
    const found = lab.call(name, { compz, n, d, e, z: q });
    expectEigenpairs(lab, compz === 'V' ? a : t, found.d, found.z);
  }
  if (lab.complex) return;
  lab.expectClose(lab.call('sterf', { n, d, e }).d, column(spread(n)));
  const all = lab.call('stev', { jobz: 'V', n, d, e, z: dense(n, n) });
  expectEigenpairs(lab, t, all.d, all.z);
  const choice = { range: 'V', order: 'B', vl: 0.25, vu: Infinity, il: 0, iu: 0, abstol: 0 };
  const found = lab.call('stebz', { ...choice, n, d, e, w: n, iblock: n, isplit: n });
  expect(found.m).toBe(spread(n).filter((value) => value > 0.25).length);
  const { z } = lab.call('stein', { ...found, n, z: dense(n, found.m), ifail: n });
  lab.expectOrthonormal(z);
  lab.expectClose(times(t, z), times(z, diagonalOf(found.w.re.slice(0, found.m))), oneNorm(t));
});

onEveryPath('sbev and spev', (lab, m, n) => {
  const [kd, uplo] = [m % 7, lab.pick('L', 'U')];
  const a = banded(lab.withEigenvalues(spread(n)), kd, kd);
  const ab = dense(kd + 1, n, (row, j) => {
    const i = j + row - (uplo === 'U' ? kd : 0);
    return i >= 0 && i < n ? a.at(i, j) : [Number.NaN, 0];
  });
  const entries = [...Array(n * n).keys()]
    .map((at) => [Math.floor(at / n), at % n])
    .map((pair) => (lab.layout === 'row-major' ? pair : pair.reverse()))
    .filter(([i, j]) => (uplo === 'L' ? i >= j : i <= j));
  const ap = dense(entries.length, 1, (at) => a.at(...entries[at]));
  for (const name of ['sbev/hbev', 'spev/hpev']) {
    const args = { uplo, n, kd, ab, ap, w: n, z: dense(n, n) };
    const { w, z } = lab.call(name, { ...args, jobz: 'V' });
    expectEigenpairs(lab, a, w, z);
    lab.expectClose(lab.call(name, { ...args, jobz: 'N' }).w, w);
  }
});

onEveryPath('definite pencils', (lab, _, n) => {
  const [a, b] = [lab.withEigenvalues(spread(n)), lab.withEigenvalues(lab.falling(n, 0.3))];
  const [itype, uplo] = [lab.pick(1, 2, 3), lab.pick('L', 'U')];
  const args = { itype, uplo, n, jobz: 'V', a: onlyTriangle(a, uplo), b: onlyTriangle(b, uplo), w: n };
  const { info, w, a: x, b: factor } = lab.call(lab.pick('sygv/hegv', 'sygvd/hegvd'), args);
  const byValues = times(x, diagonalOf(w.re));
  const [left, right] =
    itype === 1
      ? [times(a, x), times(b, byValues)]
      : [product(...(itype === 2 ? [a, b] : [b, a]), x), byValues];
  expect(info).toBe(0);
  lab.expectClose(left, right, 4 * oneNorm(a) * oneNorm(x));
  if (itype < 3) lab.expectClose(product(adjoint(x), b, x), identity(n), 4);

  const reduced = lab.call('sygst/hegst', { ...args, b: factor }).a;
  lab.expectClose(lab.call('syev/heev', { ...args, jobz: 'N', a: reduced }).w, w);
  if (n > 0) expect(lab.call('sygv/hegv', { ...args, b: scaled(-1, b) }).info).toBe(n + 1);
});
