/** The singular value decomposition under its standard names. */
import { expect } from 'vitest';
import { adjoint, dense, times } from '../../../test/support/dense';
import {
  block,
  column,
  diagonalOf,
  identity,
  oneNorm,
  product,
  scaled,
  twoDiagonals,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

function expectSvd(lab, a, { u, s, vt }) {
  expect([...s.re]).toEqual([...s.re.map(Math.abs).sort().reverse()]);
  lab.expectOrthonormal(u);
  lab.expectOrthonormal(adjoint(vt));
  lab.expectClose(product(u, diagonalOf(s.re, u.cols, vt.rows), vt), a, 2 * oneNorm(a));
}

onEveryPath(
  'gesvd and gesdd',
  (lab, m, n) => {
    const [k, factor] = [Math.min(m, n), lab.pick(1, 1, ...lab.extremes)];
    const values = lab.falling(k, 0.01);
    const a = scaled(factor, lab.withSingularValues(m, n, values));
    const jobz = lab.pick('A', 'S', 'O');
    const ofGesdd = jobz !== 'O' ? [jobz, jobz] : m >= n ? 'OS' : 'SO';
    for (const [name, [jobu, jobvt]] of [
      ['gesvd', lab.pick('AA', 'SS', 'OS', 'SO', 'AO', 'OA', 'SA')],
      ['gesdd', ofGesdd],
    ]) {
      const outputs = { s: k, u: dense(m, jobu === 'A' ? m : k), vt: dense(jobvt === 'A' ? n : k, n) };
      const args = { m, n, a, ...outputs, superb: k - 1 };
      const found = lab.call(name, { ...args, jobz, jobu, jobvt });
      if (jobu === 'O') found.u = block(found.a, 0, 0, m, k);
      if (jobvt === 'O') found.vt = block(found.a, 0, 0, k, n);
      expect(found.info).toBe(0);
      expectSvd(lab, a, found);
      const { s } = lab.call(name, { ...args, jobz: 'N', jobu: 'N', jobvt: 'N' });
      lab.expectClose(s, scaled(factor, column(values)), factor * k, m + n);
    }
  },
  {
    large: [
      [200, 190],
      [70, 260],
    ],
    runs: 20,
  },
);

onEveryPath('gebrd, its factors, and the bidiagonal solvers', (lab, m, n) => {
  const [a, k, uplo] = [lab.random(m, n), Math.min(m, n), m >= n ? 'U' : 'L'];
  const { a: stored, d, e, tauq, taup } = lab.call('gebrd', { m, n, a, d: k, e: k - 1, tauq: k, taup: k });
  const b = twoDiagonals(d, e, uplo);
  const ofQ = { vect: 'Q', k: n, a: block(stored, 0, 0, m, k), tau: tauq };
  const ofP = { vect: 'P', k: m, a: block(stored, 0, 0, k, n), tau: taup };
  const q = lab.call('orgbr/ungbr', { ...ofQ, m, n: k }).a;
  const pt = lab.call('orgbr/ungbr', { ...ofP, m: k, n }).a;
  lab.expectClose(product(q, b, pt), a, 2 * oneNorm(a));
  const half = lab.call('ormbr/unmbr', { ...ofQ, side: 'L', trans: lab.adjoint, m, n, c: a }).c;
  const both = lab.call('ormbr/unmbr', { ...ofP, side: 'R', trans: 'N', m, n, c: half }).c;
  lab.expectClose(block(both, 0, 0, k, k), b, 2 * oneNorm(a), m + n);

  const found = lab.call('bdsqr', {
    uplo,
    n: k,
    ncvt: n,
    nru: m,
    ncc: k,
    d,
    e,
    vt: pt,
    u: q,
    c: identity(k),
  });
  expectSvd(lab, a, { ...found, s: found.d });
  lab.expectClose(times(q, adjoint(found.c)), found.u);
  if (lab.complex) return;
  const halves = lab.call('bdsdc', { uplo, compq: 'I', n: k, d, e, u: dense(k, k), vt: dense(k, k) });
  expectSvd(lab, b, { ...halves, s: halves.d });
});

/** How many singular values are below x, from the pivots of [0 B; Bᵀ 0] - x I. */
function countBelow(d, e, x) {
  let [pivot, negative] = [-x, 1];
  for (const element of d.flatMap((each, i) => (i < e.length ? [each, e[i]] : [each]))) {
    pivot = -x - element * (element / pivot);
    negative += Number(pivot < 0);
  }
  return negative - d.length;
}

onEveryPath(
  'bdsqr without vectors gives each value its own digits',
  (lab, _, size) => {
    const n = size + 1;
    const sizeAt = lab.pick(
      () => lab.next(),
      () => 2 ** (8 * lab.next()),
      (i) => 2 ** ((60 * i) / n),
      (i) => 2 ** ((-60 * i) / n),
      () => 1,
    );
    const glue = lab.pick(1, 1, 2 ** -20, 0);
    const d = Array.from({ length: n }, (_, i) => Math.fround(sizeAt(i)));
    const e = d.slice(1).map((_, i) => Math.fround(sizeAt(i) * (i % 5 === 4 ? glue : 1)));
    const none = { ncvt: 0, nru: 0, ncc: 0, vt: dense(0, 0), u: dense(0, 0), c: dense(0, 0) };
    const found = lab.call('bdsqr', { uplo: 'U', n, d: column(d), e: column(e), ...none });
    expect(found.info).toBe(0);
    const slack = 8 * (n + 2) * lab.eps;
    for (const [k, value] of found.d.re.toReversed().entries()) {
      if (value < lab.extremes[0]) continue;
      expect(countBelow(d, e, value * (1 - slack))).toBeLessThanOrEqual(k);
      expect(countBelow(d, e, value * (1 + slack))).toBeGreaterThan(k);
    }
  },
  { large: [[0, 150]], runs: 20 },
);

onEveryPath('gelss and gelsd', (lab, m, n) => {
  const k = Math.min(m, n);
  const rank = lab.pick(k, k >> 1);
  const values = Array.from({ length: k }, (_, i) => (i < rank ? 1 - i / (2 * k) : 0));
  const a = lab.withSingularValues(m, n, values);
  // The shortest solution is the one in the range of the adjoint.
  const x = times(adjoint(a), lab.random(m, 3));
  const fitted = times(a, x);
  const b = dense(Math.max(m, n), 3, (i, j) => (i < m ? fitted.at(i, j) : [Number.NaN, 0]));
  const found = lab.call(lab.pick('gelss', 'gelsd'), { m, n, nrhs: 3, a, b, s: k, rcond: 0.001 });
  expect([found.info, found.rank]).toEqual([0, rank]);
  lab.expectClose(found.s, column(values), k, m + n);
  lab.expectClose(block(found.b, 0, 0, n), x, 4 * oneNorm(x), m);
});
