/** Eigenvalues that a permutation, a scaling or a closed form gives exactly, and what hard input does to vectors. */
import { eig, eigh, eigvals, eigvalsh, hessenberg, qr, qz, schur, svd, svdvals } from '@aocl/flame';
import { expect, test } from 'vitest';
import { fromArray } from '../../../test/support/arrays';
import { adjoint, dense, times } from '../../../test/support/dense';
import { inEveryType, mapped, rowProduct, square, wildUnits } from '../../../test/support/known-spectra';
import { diagonalOf, identity, minus, oneNorm, product, triangle } from '../../../test/support/lapack';

const denseOf = (a) => dense(a.length, a.length, (i, j) => [a[i][j], 0]);
const unit = (n) => square(n, (i, j) => Number(i === j));
const pairs = (values) => Array.from({ length: values.rows }, (_, i) => values.at(i, 0));

/** In any order, each to within `bound` of its own size. */
function expectValues(got, wanted, bound) {
  const sorted = got.toSorted(([x], [y]) => x - y);
  const errors = sorted.map(([re, im], i) => Math.hypot(re - wanted[i], im) / Math.abs(wanted[i]));
  expect(errors).toHaveLength(wanted.length);
  expect(Math.max(...errors)).toBeLessThanOrEqual(bound);
}

const quotients = (alpha, beta) => alpha.map((parts, i) => parts.map((part) => part / beta.re[i]));

/**
 * |Qᴴ Q - I|₁ / (n eps) for the matrix of ones, measured on a Zen 3 with Debian 12's reference LAPACK 3.11
 * and OpenBLAS 0.3.21. Each is the lesser of the two libraries' figures, which are their worst at orders
 * 119, 120 and 121: at 120 alone, the reference's sums in single precision happen to be almost exact.
 */
const lossesOfLapack = {
  u: { s: 0.54, d: 0.9, c: 0.46, z: 2.54 },
  vt: { s: 3.32, d: 3.2, c: 3.32, z: 6.7 },
  qz: { s: 1.64, d: 1.42, c: 1.3, z: 1.66 },
  pivotedQr: { s: 1, d: 0.8, c: 0.62, z: 0.94 },
  qr: { s: 0.4, d: 0.72, c: 0.62, z: 0.94 },
  hessenberg: { s: 0.56, d: 0.52, c: 0.6, z: 0.84 },
  schur: { s: 0.66, d: 0.68, c: 0.62, z: 0.84 },
};

inEveryType((lab, typed) => {
  /** Through every routine that finds the eigenvalues of a pencil. */
  function expectPencil(a, b, wanted, bound) {
    const n = a.length;
    expectValues(pairs(fromArray(eigvals(typed(a), typed(b)))), wanted, bound);
    const { eigenvalues, eigenvectors, leftEigenvectors } = eig(typed(a), typed(b), { left: true });
    expectValues(pairs(fromArray(eigenvalues)), wanted, bound);
    const [x, yt] = [fromArray(eigenvectors), adjoint(fromArray(leftEigenvectors))];
    const [values, size] = [diagonalOf(pairs(fromArray(eigenvalues))), n * oneNorm(denseOf(a))];
    lab.expectClose(product(denseOf(b), x, values), times(denseOf(a), x), size);
    lab.expectClose(product(values, yt, denseOf(b)), times(yt, denseOf(a)), size);

    const { aa, bb, q, z, alpha, beta } = qz(typed(a), typed(b));
    expectValues(quotients(pairs(fromArray(alpha)), fromArray(beta)), wanted, bound);
    lab.expectClose(product(fromArray(q), fromArray(aa), adjoint(fromArray(z))), denseOf(a));
    lab.expectClose(product(fromArray(q), triangle(fromArray(bb), 'U'), adjoint(fromArray(z))), denseOf(b));

    const given = { n, a: denseOf(a), b: denseOf(b), alpha: n, alphar: n, alphai: n, beta: n };
    const room = Object.fromEntries(['vl', 'vr', 'vsl', 'vsr'].map((name) => [name, dense(n, n)]));
    for (const found of [
      lab.call('ggev', { ...given, ...room, jobvl: 'N', jobvr: 'N' }),
      lab.call('gges', { ...given, ...room, jobvsl: 'V', jobvsr: 'V', sort: 'N', selctg: null }),
    ]) {
      const top = found.alpha ?? dense(n, 1, (i) => [found.alphar.re[i], found.alphai.re[i]]);
      expectValues(quotients(pairs(top), found.beta), wanted, bound);
    }
  }

  test('a pencil that permuting makes triangular has its diagonal as eigenvalues', () => {
    const lower = square(4, (i, j) => (i === j ? i + 1 : i > j ? 1e5 : 0));
    expectPencil(lower, unit(4), [1, 2, 3, 4], 0);
    const shuffled = (m) => [2, 0, 3, 1].map((i) => [1, 3, 0, 2].map((j) => m[i][j]));
    expectPencil(shuffled(lower), shuffled(unit(4)), [1, 2, 3, 4], 0);
    const diagonal = (values) => mapped(unit(2), (x, i) => x * values[i]);
    expectPencil(diagonal([5, 4]), diagonal([2, 1e-18]), [2.5, 4e18], 2 * lab.eps);
  });

  test('each block of a pencil that permuting splits is solved in its own scale', () => {
    const blockOf = (i) => i >> 1;
    const a = square(6, (i, j) => (blockOf(i) === blockOf(j) ? (i === j ? 5 : 3) : i > j ? 1e5 : 0));
    const b = mapped(unit(6), (x, i) => x * [1, 2 ** -60, 8][blockOf(i)]);
    expectPencil(a, b, [1 / 4, 1, 2, 8, 2 ** 61, 2 ** 63], 32 * lab.eps);
  });

  test.each([2, 3, 5, 8, 20])('eig of a pencil of order %i does not depend on the units', (n) => {
    // The second difference, whose eigenvalues have a closed form.
    const band = square(n, (i, j) => [6, -1][Math.abs(i - j)] ?? 0);
    const wanted = band.map((_, k) => 6 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));
    const mixing = square(n, (i, j) => (i === j ? 2 * n : lab.pick(-1, 1)));
    const [d, e] = [wildUnits(lab, n), wildUnits(lab, n)];
    for (const b of [unit(n), mixing]) {
      for (const right of [e, d, d.map((x) => 1 / x)]) {
        const a = rowProduct(b, band);
        const [first, second] = [a, b].map((m) => typed(mapped(m, (x, i, j) => x * d[i] * right[j])));
        const { eigenvalues, eigenvectors } = eig(first, second);
        const values = pairs(fromArray(eigenvalues));
        expectValues(values, wanted, 64 * n * lab.eps);
        const found = fromArray(eigenvectors);
        const x = dense(n, n, (i, j) => found.at(i, j).map((part) => part * right[i]));
        lab.expectClose(times(denseOf(band), x), times(x, diagonalOf(values)), 64 * oneNorm(x));
      }
    }
  });

  test('eigvals keeps elements at both ends of the range', () => {
    const [small, large] = lab.extremes;
    const coupled = [
      [2, large],
      [small, 2],
    ];
    expectValues(pairs(fromArray(eigvals(typed(coupled)))), [1, 3], 4 * lab.eps);
    const apart = typed(mapped(unit(2), (x, i) => x * lab.extremes[i]));
    for (const values of [eigvals(apart), schur(apart).eigenvalues])
      expectValues(pairs(fromArray(values)), [small, large], 0);
  });

  test('blocks of order 2 have exact results where those are small integers', () => {
    const symmetric = (on, off) => typed(square(2, (i, j) => (i === j ? on : off)));
    for (const [on, off] of [
      [0, 4],
      [5, 3],
      [1, 1],
      [-2, 7],
    ]) {
      const [a, wanted] = [symmetric(on, off), [on - off, on + off]];
      expect([eigh(a).eigenvalues.toArray(), eigvalsh(a).toArray()]).toEqual([wanted, wanted]);
      expect(oneNorm(minus(fromArray(schur(a).t), diagonalOf(wanted.toReversed())))).toBe(0);
    }
    const bidiagonal = typed([
      [4, 6],
      [0, 4],
    ]);
    expect([...svd(bidiagonal).s.data, ...svdvals(bidiagonal).data]).toEqual([8, 2, 8, 2]);
  });

  test('a pencil with tiny masses has finite eigenvalues, and one without a mass an infinite one', () => {
    const [tiny, tinier] = lab.eps > 1e-10 ? [2 ** -30, 2 ** -60] : [1e-18, 1e-40];
    const masses = (values) => mapped(unit(values.length), (x, i) => x * values[i]);
    const stiffness = [
      [5, 1],
      [1, 4],
    ];
    for (const solve of [eigvals, (a, b) => eig(a, b).eigenvalues])
      expectValues(
        pairs(fromArray(solve(typed(stiffness), typed(masses([2, tiny]))))),
        [19 / 8, 4 / tiny],
        8 * lab.eps,
      );

    // Each eigenvalue is a pivot of the elimination that starts at the lightest variable, over its mass.
    const chain = square(4, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
    const mixing = square(4, (i, j) => (i === j ? 8 : lab.pick(-1, 1)));
    const light = masses([1, tiny, tinier, 0]);
    for (const mix of [(m) => m, (m) => rowProduct(mixing, m), (m) => rowProduct(m, mixing)]) {
      const { eigenvalues } = eig(typed(mix(chain)), typed(mix(light)));
      const finite = pairs(fromArray(eigenvalues)).filter(([re]) => re !== Infinity);
      expectValues(finite, [5 / 4, 4 / 3 / tiny, 3 / 2 / tinier], 64 * lab.eps);
    }
    const { eigenvalues, eigenvectors } = eig(typed(chain), typed(light));
    const k = pairs(fromArray(eigenvalues)).findIndex(([re]) => Math.abs(re * tiny - 4 / 3) < 0.1);
    const sizes = [0, 1, 2, 3].map((i) => [Math.hypot(...fromArray(eigenvectors).at(i, k)), 0]);
    lab.expectClose(
      dense(4, 1, (i) => sizes[i]),
      dense(4, 1, (i) => [[0, 3, 2, 1][i] / Math.sqrt(14), 0]),
    );
  });

  test('a graded B that is singular keeps its infinite eigenvalues', () => {
    const infinities = (a, b) => eigvals(typed(a), typed(b)).data.filter((x) => x === Infinity).length;
    const a = [
      [4, 1, 2],
      [1, 3, 1],
      [2, 1, 7],
    ];
    const tiny = 2 ** -70;
    expect(
      infinities(a, [
        [3, 1, 0],
        [21, 7, 0],
        [0, 0, tiny],
      ]),
    ).toBe(1);
    expect(
      infinities(a, [
        [3, tiny, 5],
        [9, 3 * tiny, 15],
        [6, 2 * tiny, 10],
      ]),
    ).toBe(2);
    // A constraint makes a chain of two.
    const constrained = [
      [4, 1, 1],
      [1, 3, 1],
      [1, 1, 0],
    ];
    expect(
      infinities(constrained, [
        [1, 0, 0],
        [0, 2 ** -16, 0],
        [0, 0, 0],
      ]),
    ).toBe(2);
  });

  test('the matrix of ones gets factors within twice the error of LAPACK', () => {
    const loss = (q) => oneNorm(minus(times(adjoint(q), q), identity(q.rows))) / (q.rows * lab.eps);
    const ones = typed(square(120, () => 1));
    const [{ u, vt }, pencil] = [svd(ones), qz(ones, ones)];
    const factors = {
      u: [u],
      vt: [vt],
      qz: [pencil.q, pencil.z],
      pivotedQr: [qr(ones, { pivoting: true }).q],
      qr: [qr(ones).q],
      hessenberg: [hessenberg(ones).q],
      schur: [schur(ones).z],
    };
    for (const [name, losses] of Object.entries(lossesOfLapack)) {
      for (const q of factors[name])
        expect(loss(fromArray(q)), name).toBeLessThanOrEqual(2 * losses[lab.prefix]);
    }
  });

  test('a matrix of rank 2 with equal rows keeps its Hessenberg form when the noise is cleared', () => {
    const a = square(40, (i, j) => (i < 5 ? (j % 7) - 2 : 1 + (j % 3)));
    const { h, q } = hessenberg(typed(a));
    lab.expectClose(product(fromArray(q), fromArray(h), adjoint(fromArray(q))), denseOf(a));
  });

  test('hseqr comes to an end on elements at both ends of the range', () => {
    const n = 100;
    const [large, small] = lab.eps > 1e-10 ? [1e38, 1e-38] : [1e308, 1e-308];
    const run = (size) => {
      const entry = (i, j) => [i > j + 1 ? 0 : lab.pick(size, -size, small, 0, 1), 0];
      const h = lab.rounded(dense(n, n, entry));
      const room = { w: n, wr: n, wi: n, z: dense(n, n) };
      return [h, lab.call('hseqr', { job: 'S', compz: 'I', n, ilo: 1, ihi: n, h, ...room })];
    };
    const [, failed] = run(large);
    expect(failed.info > 0 || failed.h.re.every(Number.isFinite)).toBe(true);
    const [h, found] = run(large / 128);
    expect(found.info).toBe(0);
    lab.expectClose(product(found.z, found.h, adjoint(found.z)), h);
  });
});
