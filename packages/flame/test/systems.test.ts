/** Square systems under their standard names, checked by reconstruction and by residual. */
import { expect } from 'vitest';
import { adjoint, dense, mirrored, op, sum, times, transposed } from '../../../test/support/dense';
import {
  banded,
  block,
  columnsOf,
  diagonalOf,
  identity,
  one,
  oneNorm,
  orderAfter,
  product,
  rowsOf,
  scaled,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

const words = { N: 'no-transpose', T: 'transpose', C: 'conjugate-transpose' };
const unitDiagonal = (a) => withDiagonal(a, () => [1, 0]);
const anyScale = (lab) => lab.pick(1, 1, ...lab.extremes);
const illConditioned = (lab, n) => lab.falling(n, lab.pick(0.1, lab.eps ** 0.5));
/** The other triangle must not matter. */
const onlyTriangle = (a, uplo) =>
  dense(a.rows, a.cols, (i, j) => ((uplo === 'L' ? i >= j : i <= j) ? a.at(i, j) : [Number.NaN, 0]));
const fromFactor = (factor, uplo) =>
  uplo === 'L' ? times(factor, adjoint(factor)) : times(adjoint(factor), factor);

onEveryPath(
  'getrf',
  (lab, m, n) => {
    const k = Math.min(m, n);
    const rank = lab.pick(k, k, k >> 1);
    const scale = rank === k ? anyScale(lab) : 1;
    const a = scaled(
      scale,
      rank === k ? lab.random(m, n) : lab.rounded(times(lab.random(m, rank), lab.random(rank, n))),
    );
    const { a: factors, ipiv, info } = lab.call('getrf', { m, n, a, ipiv: k });
    const [l, u] = [
      unitDiagonal(triangle(block(factors, 0, 0, m, k), 'L')),
      triangle(block(factors, 0, 0, k, n), 'U'),
    ];
    lab.expectClose(times(l, u), rowsOf(a, orderAfter(ipiv, m)));
    expect(
      l.re.every((re, at) => Math.hypot(re, l.im[at]) <= (lab.complex ? Math.SQRT2 : 1) + 4 * lab.eps),
    ).toBe(true);
    expect(info).toBe(ipiv.findIndex((_, i) => u.at(i, i).every((part) => part === 0)) + 1);
  },
  {
    large: [
      [301, 301],
      [150, 420],
      [1500, 70],
    ],
  },
);

onEveryPath('gesv, getrs, getri and gecon', (lab, nrhs, n) => {
  const scale = anyScale(lab);
  const a = scaled(
    scale,
    lab.withSingularValues(
      n,
      n,
      illConditioned(lab, n).map((value) => value * 64),
    ),
  );
  const b = scaled(scale, lab.random(n, nrhs));
  const { a: factors, ipiv, b: x, info } = lab.call('gesv', { n, nrhs, a, ipiv: n, b });
  expect(info).toBe(0);
  lab.expectSolves(a, x, b);
  const trans = lab.pick('T', 'C');
  lab.expectSolves(op(words[trans], a), lab.call('getrs', { trans, n, nrhs, a: factors, ipiv, b }).b, b);
  const inverse = lab.call('getri', { n, a: factors, ipiv }).a;
  lab.expectSolves(inverse, a, identity(n));
  for (const [norm, side] of [
    ['O', (m) => m],
    ['I', transposed],
  ]) {
    const { rcond } = lab.call('gecon', { norm, n, a: factors, anorm: oneNorm(side(a)) });
    lab.expectCondition(rcond, side(a), side(inverse));
  }
});

onEveryPath(
  'Cholesky, full and packed',
  (lab, nrhs, n) => {
    const [uplo, scale] = [lab.pick('L', 'U'), anyScale(lab)];
    const a = scaled(scale * 64, lab.withEigenvalues(illConditioned(lab, n)));
    const b = scaled(scale, lab.random(n, nrhs));
    const { a: stored, b: x, info } = lab.call('posv', { uplo, n, nrhs, a: onlyTriangle(a, uplo), b });
    expect([info, stored.re.filter(Number.isNaN).length]).toEqual([0, (n * n - n) / 2]);
    lab.expectClose(fromFactor(triangle(stored, uplo), uplo), a);
    lab.expectSolves(a, x, b);
    const inverse = mirrored(triangle(lab.call('potri', { uplo, n, a: stored }).a, uplo), true);
    lab.expectSolves(inverse, a, identity(n));
    lab.expectCondition(lab.call('pocon', { uplo, n, a: stored, anorm: oneNorm(a) }).rcond, a, inverse);

    const places = Array.from({ length: n * n }, (_, at) => [Math.floor(at / n), at % n])
      .map((place) => (lab.layout === 'row-major' ? place : place.toReversed()))
      .filter(([i, j]) => (uplo === 'L' ? i >= j : i <= j));
    const packed = lab.call('ppsv', {
      uplo,
      n,
      nrhs,
      ap: dense(places.length, 1, (at) => a.at(...places[at])),
      b,
    });
    const factor = dense(n, n);
    places.forEach(([i, j], at) => {
      [factor.re[i * n + j], factor.im[i * n + j]] = packed.ap.at(at, 0);
    });
    lab.expectClose(fromFactor(factor, uplo), a);
    lab.expectSolves(a, packed.b, b);
  },
  { large: [[20, 333]] },
);

onEveryPath(
  'Cholesky that breaks down, and pstrf',
  (lab, m, n) => {
    const [uplo, rank] = [lab.pick('L', 'U'), Math.min(m, n)];
    const a = lab.withEigenvalues(lab.falling(n, 0.1));
    const spoilt = withDiagonal(a, (i) => (i === m ? [lab.pick(0, -1, Number.NaN), 0] : a.at(i, i)));
    expect(lab.call('potrf', { uplo, n, a: spoilt }).info).toBe(m < n ? m + 1 : 0);

    const low = lab.withEigenvalues(lab.falling(n, 0.1).fill(0, rank));
    const found = lab.call('pstrf', { uplo, n, a: low, piv: n, tol: 20 * n * lab.eps });
    expect([found.rank, found.info]).toEqual([rank, rank < n ? 1 : 0]);
    const order = found.piv.map((index) => index - 1);
    const factor = block(triangle(found.a, uplo), 0, 0, uplo === 'L' ? n : rank, uplo === 'L' ? rank : n);
    lab.expectClose(fromFactor(factor, uplo), rowsOf(columnsOf(low, order), order), 4 * oneNorm(low));
  },
  { large: [[200, 333]] },
);

onEveryPath('symmetric and Hermitian indefinite', (lab, nrhs, n) => {
  const [uplo, stem, scale] = [lab.pick('L', 'U'), lab.complex ? lab.pick('sy', 'he') : 'sy', anyScale(lab)];
  // A small diagonal calls for blocks of order 2.
  const small = lab.pick(1, 1 / 64);
  const half = withDiagonal(triangle(lab.random(n), 'L'), () => [Math.fround(small * lab.next()), 0]);
  const a = scaled(scale, mirrored(half, stem === 'he'));
  const b = scaled(scale, lab.random(n, nrhs));
  const {
    a: factors,
    ipiv,
    b: x,
    info,
  } = lab.call(`${stem}sv`, { uplo, n, nrhs, a: onlyTriangle(a, uplo), ipiv: n, b });
  expect(info).toBe(0);
  lab.expectSolves(a, x, b);
  const inverse = mirrored(
    triangle(lab.call(`${stem}tri`, { uplo, n, a: factors, ipiv }).a, uplo),
    stem === 'he',
  );
  lab.expectSolves(inverse, a, identity(n));
  lab.expectCondition(
    lab.call(`${stem}con`, { uplo, n, a: factors, ipiv, anorm: oneNorm(a) }).rcond,
    a,
    inverse,
  );
});

/** With NaN in the corners and in the spare rows. */
function bandStorage(a, below, above, spare = 0) {
  return dense(spare + above + below + 1, a.cols, (row, j) => {
    const i = row - spare - above + j;
    return row >= spare && i >= 0 && i < a.rows ? a.at(i, j) : [Number.NaN, 0];
  });
}

onEveryPath(
  'bands',
  (lab, kl, n) => {
    const [ku, nrhs, uplo, trans] = [
      lab.pick(0, 2, kl, kl + 9),
      lab.pick(1, 5),
      lab.pick('L', 'U'),
      lab.pick('N', 'T', 'C'),
    ];
    const b = lab.random(n, nrhs);
    const random = banded(lab.random(n), kl, ku);
    const a =
      ku < 3 || kl < 3 ? lab.rounded(sum([one, random], [one, scaled(2 + kl / 4, identity(n))])) : random;
    const {
      ab,
      ipiv,
      b: x,
      info,
    } = lab.call('gbsv', { n, kl, ku, nrhs, ab: bandStorage(a, kl, ku, kl), ipiv: n, b });
    expect(info).toBe(0);
    lab.expectSolves(a, x, b);
    lab.expectSolves(op(words[trans], a), lab.call('gbtrs', { trans, n, kl, ku, nrhs, ab, ipiv, b }).b, b);
    const inverse = lab.call('gbtrs', { trans: 'N', n, kl, ku, nrhs: n, ab, ipiv, b: identity(n) }).b;
    lab.expectCondition(
      lab.call('gbcon', { norm: 'O', n, kl, ku, ab, ipiv, anorm: oneNorm(a) }).rcond,
      a,
      inverse,
    );

    const side = withDiagonal(triangle(banded(lab.random(n), kl, kl), uplo), () => [3 * kl + 1, 0]);
    const args = {
      uplo,
      n,
      kd: kl,
      nrhs,
      ab: uplo === 'L' ? bandStorage(side, kl, 0) : bandStorage(side, 0, kl),
      b,
    };
    lab.expectSolves(mirrored(side, true), lab.call('pbsv', args).b, b);
    lab.expectSolves(op(words[trans], side), lab.call('tbtrs', { ...args, trans, diag: 'N' }).b, b);
  },
  { large: [[60, 200]] },
);

onEveryPath('tridiagonals', (lab, nrhs, n) => {
  const line = (a, offset) =>
    dense(Math.max(n - Math.abs(offset), 0), 1, (i) =>
      a.at(i + Math.max(offset, 0), i - Math.min(offset, 0)),
    );
  const [a, b, trans] = [banded(lab.random(n), 1, 1), lab.random(n, nrhs), lab.pick('N', 'T', 'C')];
  const args = { n, nrhs, dl: line(a, 1), d: line(a, 0), du: line(a, -1), du2: n - 2, ipiv: n, b };
  const factors = lab.call('gttrf', args);
  lab.expectSolves(op(words[trans], a), lab.call('gttrs', { ...args, ...factors, trans }).b, b);
  const solved = lab.call('gtsv', args);
  lab.expectSolves(a, solved.b, b);
  expect([...solved.dl.re.slice(0, Math.max(n - 2, 0))]).toEqual([...factors.du2.re]);

  const definite = mirrored(
    withDiagonal(triangle(a, 'L'), () => [3, 0]),
    true,
  );
  const found = lab.call('ptsv', { n, nrhs, d: line(definite, 0), e: line(definite, 1), b });
  lab.expectSolves(definite, found.b, b);
  lab.expectSolves(transposed(definite), lab.call('pttrs', { ...found, uplo: 'U', n, nrhs, b }).b, b);
});

onEveryPath('triangles', (lab, nrhs, n) => {
  const [uplo, diag, trans] = [lab.pick('L', 'U'), lab.pick('N', 'U'), lab.pick('N', 'T', 'C')];
  const stored = withDiagonal(triangle(scaled(n > 50 ? 1 / 32 : 1 / 4, lab.random(n)), uplo), () => [
    lab.pick(-2, 1.5),
    lab.complex ? 1 : 0,
  ]);
  const a = diag === 'U' ? unitDiagonal(stored) : stored;
  const args = { uplo, diag, trans, n, nrhs, a: onlyTriangle(stored, uplo), b: lab.random(n, nrhs) };
  lab.expectSolves(op(words[trans], a), lab.call('trtrs', args).b, args.b);
  const found = triangle(lab.call('trtri', args).a, uplo);
  const inverse = diag === 'U' ? unitDiagonal(found) : found;
  lab.expectSolves(a, inverse, identity(n));
  lab.expectCondition(lab.call('trcon', { ...args, norm: 'O' }).rcond, a, inverse);
  lab.expectClose(
    mirrored(triangle(lab.call('lauum', args).a, uplo), true),
    fromFactor(adjoint(stored), uplo),
  );
});

onEveryPath(
  'expert drivers',
  (lab, m, n) => {
    const [nrhs, uplo, trans] = [1 + (m % 3), lab.pick('L', 'U'), lab.pick('N', 'T', 'C')];
    const scales = diagonalOf(Array.from({ length: n }, (_, i) => 2 ** (((i * 7) % 21) - 10)));
    const outputs = {
      n,
      nrhs,
      af: dense(n, n),
      x: dense(n, nrhs),
      ferr: nrhs,
      berr: nrhs,
      equed: 'N',
      fact: 'E',
    };
    // Integers keep B = A X exact, so that the true solution is known.
    const integers = (rows, cols) =>
      dense(rows, cols, () => [Math.round(4 * lab.next()), lab.complex ? Math.round(4 * lab.next()) : 0]);
    const core = mirrored(
      withDiagonal(triangle(integers(n, n), 'L'), () => [6 * n, 0]),
      true,
    );
    const exact = times(
      diagonalOf(Array.from({ length: n }, (_, i) => 1 / scales.at(i, i)[0])),
      integers(n, nrhs),
    );
    const check = ({ x, ferr, berr, info, equed }) => {
      expect([info, equed === 'none']).toEqual([0, n < 2]);
      const largest = (a, j) =>
        Math.max(0, ...Array.from({ length: n }, (_, i) => Math.hypot(...a.at(i, j))));
      const error = sum([one, x], [{ re: -1, im: 0 }, exact]);
      for (let j = 0; j < nrhs; j++) {
        expect(largest(error, j)).toBeLessThanOrEqual(ferr.re[j] * largest(x, j));
        if (largest(x, j) > 0) expect(berr.re[j]).toBeLessThan(8 * lab.eps);
      }
    };
    const general = product(scales, sum([one, core], [one, triangle(integers(n, n), 'U')]), scales);
    check(
      lab.call('gesvx', {
        ...outputs,
        trans,
        a: general,
        ipiv: n,
        r: n,
        c: n,
        b: times(op(words[trans], general), exact),
      }),
    );
    const definite = product(scales, core, scales);
    check(
      lab.call('posvx', {
        ...outputs,
        uplo,
        a: onlyTriangle(definite, uplo),
        s: n,
        b: times(definite, exact),
      }),
    );

    if (lab.Storage === Float32Array) return;
    const least = lab.pick(0.01, 1e-12);
    const [a, b] = [lab.withSingularValues(n, n, lab.falling(n, least)), lab.random(n, nrhs)];
    const mixed = lab.call('gesv_mixed', { n, nrhs, a, ipiv: n, b, x: b });
    lab.expectSolves(a, mixed.x, b);
    if (n > 8) expect(mixed.iter < 0).toBe(least < 0.01);
  },
  { large: [[2, 150]] },
);
