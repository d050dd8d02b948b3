/** Orthogonal factorizations and least squares under their standard names. */
import { expect } from 'vitest';
import { adjoint, conjugate, dense, sum, times, transposed } from '../../../test/support/dense';
import {
  banded,
  block,
  columnsOf,
  identity,
  minus,
  one,
  oneNorm,
  product,
  scaled,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

for (const form of ['qr', 'lq', 'ql', 'rq']) {
  onEveryPath(
    `ge${form}f, its Q, and products with that`,
    (lab, m, n) => {
      const [k, byRows, backward] = [Math.min(m, n), form[1] === 'q', form === 'ql' || form === 'rq'];
      const a = scaled(lab.pick(1, 1, ...lab.extremes), lab.random(m, n));
      const { a: factors, tau } = lab.call(`ge${form}f`, { m, n, a, tau: k });
      const offset = backward ? n - m : 0;
      const t = form.includes('r') ? banded(factors, -offset, n) : banded(factors, m, offset);

      const order = byRows ? n : m;
      const start = backward ? (byRows ? m : n) - k : 0;
      const vectors = byRows ? block(factors, start, 0, k, n) : block(factors, 0, start, m, k);
      const room = dense(order, order, (i, j) => {
        const index = (byRows ? i : j) - (backward ? order - k : 0);
        return index < 0 || index >= k
          ? [Number.NaN, 0]
          : byRows
            ? vectors.at(index, j)
            : vectors.at(i, index);
      });
      const q = lab.call(`org${form}/ung${form}`, { m: order, n: order, k, a: room, tau }).a;
      lab.expectOrthonormal(q);
      lab.expectClose(byRows ? times(t, q) : times(q, t), a);

      const [trans, side, others] = [lab.pick('N', lab.adjoint), lab.pick('L', 'R'), lab.pick(1, 3, 40)];
      const c = side === 'L' ? lab.random(order, others) : lab.random(others, order);
      const used = trans === 'N' ? q : adjoint(q);
      const got = lab.call(`orm${form}/unm${form}`, {
        side,
        trans,
        m: c.rows,
        n: c.cols,
        k,
        a: vectors,
        tau,
        c,
      }).c;
      lab.expectClose(got, side === 'L' ? times(used, c) : times(c, used));
    },
    { large: [form === 'qr' || form === 'rq' ? [260, 230] : [230, 260]], runs: 8 },
  );
}

onEveryPath(
  'geqp3',
  (lab, m, n) => {
    const k = Math.min(m, n);
    const values = lab.pick(
      lab.falling(k, lab.eps),
      lab.falling(k, 1),
      lab.falling(k, 0.1).fill(0, k >> 1),
      undefined,
    );
    const a = scaled(
      values ? 1 : lab.pick(1, ...lab.extremes),
      values ? lab.withSingularValues(m, n, values) : lab.random(m, n),
    );
    const jpvt = Array.from({ length: n }, (_, j) => (j === 2 || j === 5 ? -7 : 0));
    const found = lab.call('geqp3', { m, n, a, jpvt, tau: k });
    const fixed = [3, 6].filter((j) => j <= n);
    expect(found.jpvt.slice(0, fixed.length)).toEqual(fixed);
    const r = triangle(found.a, 'U');
    const restored = lab.call('ormqr/unmqr', {
      side: 'L',
      trans: 'N',
      m,
      n,
      k,
      a: block(found.a, 0, 0, m, k),
      tau: found.tau,
      c: r,
    }).c;
    lab.expectClose(
      restored,
      columnsOf(
        a,
        found.jpvt.map((j) => j - 1),
      ),
    );
    // No column had more left than the one that was chosen.
    let excess = 0;
    for (let j = 0; j < n; j++) {
      for (let i = Math.min(j, k - 1), left = 0; i >= fixed.length; i--) {
        left = Math.hypot(left, ...r.at(i, j));
        if (left > 0) excess = Math.max(excess, left / Math.hypot(...r.at(i, i)) - 1);
      }
    }
    expect(excess).toBeLessThan(20 * Math.sqrt(lab.eps));
  },
  {
    large: [
      [300, 240],
      [240, 290],
    ],
  },
);

const padded = (b, rows) => dense(rows, b.cols, (i, j) => (i < b.rows ? b.at(i, j) : [7, 0]));

onEveryPath(
  'gels and gelsy',
  (lab, m, n) => {
    const [k, nrhs, trans] = [Math.min(m, n), lab.pick(1, 6), lab.pick('N', lab.adjoint)];
    // The shortest solution lies in the row space, and the residual is orthogonal to the columns.
    const check = (rank, names, args, use) => {
      const [u, v] = [m, n].map((size) => lab.reflected(identity(size, Math.min(size, rank + 1))));
      const a = lab.rounded(
        product(
          block(u, 0, 0, m, rank),
          withDiagonal(identity(rank), (i) => [2 - i / rank, 0]),
          adjoint(block(v, 0, 0, n, rank)),
        ),
      );
      const [used, left, right] = use === 'N' ? [a, u, v] : [adjoint(a), v, u];
      const x = times(block(right, 0, 0, right.rows, rank), lab.random(rank, nrhs));
      const residual = times(block(left, 0, rank), lab.random(left.cols - rank, nrhs));
      const b = sum([one, times(used, x)], [one, residual]);
      const scale = lab.pick(1, ...lab.extremes);
      const found = lab.call(names, {
        ...args,
        m,
        n,
        nrhs,
        a: scaled(scale, a),
        b: padded(scaled(scale, b), Math.max(m, n)),
      });
      lab.expectClose(block(found.b, 0, 0, x.rows), x, 2 * (oneNorm(x) + oneNorm(residual)), Math.max(m, n));
      return found;
    };
    expect(check(k, 'gels', { trans }, trans).info).toBe(0);
    const rank = lab.pick(k, k >> 1);
    expect(check(rank, 'gelsy', { jpvt: n, rcond: 1e-3 }, 'N').rank).toBe(rank);
  },
  {
    large: [
      [2500, 60],
      [180, 260],
    ],
  },
);

onEveryPath(
  'gglse and ggglm',
  (lab, m, n) => {
    const p = Math.max(n - m, Math.min(n, lab.pick(0, 3, n >> 1)));
    // The rows of A over B are well conditioned, and those of B are independent.
    const both = lab.withSingularValues(m + p, n, lab.falling(n, 0.5));
    const b = lab.withSingularValues(p, n, lab.falling(p, 0.5));
    const a = block(both, 0, 0, m, n);
    const [c, d] = [lab.random(m, 1), lab.random(p, 1)];
    const { x, info } = lab.call('gglse', { m, n, p, a, b, c, d, x: n });
    expect(info).toBe(0);
    lab.expectSolves(b, x, d);
    // At the optimum, the gradient lies in the row space of B.
    const outsideRowsOf = (matrix, vector) => {
      const args = { trans: 'N', m: matrix.cols, n: matrix.rows, nrhs: 1, a: adjoint(matrix), b: vector };
      return minus(vector, times(adjoint(matrix), block(lab.call('gels', args).b, 0, 0, matrix.rows)));
    };
    const gradient = times(adjoint(a), minus(times(a, x), c));
    lab.expectClose(outsideRowsOf(b, gradient), dense(n, 1), oneNorm(x) + oneNorm(c), m);

    // The dual problem: d = Bᴴ x + Aᴴ y, whose shortest y is A λ for a λ with B λ = 0.
    const right = lab.random(n, 1);
    const dual = lab.call('ggglm', { n, m: p, p: m, a: adjoint(b), b: adjoint(a), d: right, x: p, y: m });
    const size = oneNorm(dual.x) + oneNorm(dual.y);
    lab.expectClose(sum([one, times(adjoint(b), dual.x)], [one, times(adjoint(a), dual.y)]), right, size, m);
    const fitted = lab.call('gglse', { m, n, p, a, b, c: dual.y, d: dense(p, 1), x: n }).x;
    lab.expectClose(times(a, fitted), dual.y, size + oneNorm(fitted), n);
  },
  { large: [[200, 160]], runs: 8 },
);

onEveryPath(
  'larfg, larft and larfb',
  (lab, others, n) => {
    if (n === 0)
      return expect(lab.call('larfg', { n, alpha: 2, x: 0, incx: 1 }).tau).toEqual(
        lab.complex ? { re: 0, im: 0 } : 0,
      );
    const parts = (z) => (typeof z === 'number' ? { re: z, im: 0 } : z);
    const [direct, storev, k] = [lab.pick('F', 'B'), lab.pick('C', 'R'), lab.pick(1, (n + 1) >> 1, n)];
    const reflectors = Array.from({ length: k }, (_, j) => {
      const length = direct === 'F' ? n - j : n - k + j + 1;
      const given = scaled(lab.pick(1, ...lab.extremes), lab.random(length, 1));
      const [re, im] = given.at(0, 0);
      const { x, beta, tau } = lab.call('larfg', {
        n: length,
        alpha: lab.complex ? { re, im } : re,
        x: block(given, 1, 0),
        incx: 1,
      });
      const own = dense(length, 1, (i) => (i === 0 ? [1, 0] : x.at(i - 1, 0)));
      const minusTau = { re: -parts(tau).re, im: -parts(tau).im };
      const image = sum(
        [one, given],
        [{ ...minusTau, im: -minusTau.im }, times(own, times(adjoint(own), given))],
      );
      lab.expectClose(image, scaled(parts(beta).re, identity(length, 1)), oneNorm(given));
      const v = dense(n, 1, (i) => {
        const at = direct === 'F' ? i - j : length - 1 - i;
        return at < 0 ? [0, 0] : own.at(at, 0);
      });
      return { v, minusTau };
    });
    const h = (direct === 'F' ? reflectors : reflectors.toReversed()).reduce(
      (sofar, { v, minusTau }) => sum([one, sofar], [minusTau, times(times(sofar, v), adjoint(v))]),
      identity(n),
    );
    const columns = dense(n, k, (i, j) => {
      const isStored = direct === 'F' ? i > j : i < n - k + j;
      return isStored ? reflectors[j].v.at(i, 0) : [Number.NaN, 0];
    });
    const v = storev === 'C' ? columns : conjugate(transposed(columns));
    const tau = dense(k, 1, (j) => [-reflectors[j].minusTau.re, -reflectors[j].minusTau.im]);
    const { t } = lab.call('larft', { direct, storev, n, k, v, tau, t: dense(k, k, () => [Number.NaN, 0]) });
    const [side, trans] = [lab.pick('L', 'R'), lab.pick('N', lab.adjoint)];
    const [c, used] = [
      side === 'L' ? lab.random(n, others) : lab.random(others, n),
      trans === 'N' ? h : adjoint(h),
    ];
    const got = lab.call('larfb', { side, trans, direct, storev, m: c.rows, n: c.cols, k, v, t, c }).c;
    lab.expectClose(got, side === 'L' ? times(used, c) : times(c, used));
  },
  { large: [[100, 90]], runs: 8 },
);
