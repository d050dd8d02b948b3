/** Inputs that other libraries got wrong. */
import { configure, cpu } from '@aocl/core';
import { cond, NonFiniteError, norm } from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { dense } from '../../../test/support/dense';
import { column, diagonalOf, identity, Lab, scaled, withDiagonal } from '../../../test/support/lapack';

const cases = cpu().targets.flatMap((target) => [...'sdcz'].map((prefix) => [target, prefix]));

describe.each(cases)('on %s in %s', (target, prefix) => {
  const start = (layout) => {
    configure({ target });
    return new Lab(prefix, { layout });
  };

  test.each([8, 9, 70, 200])('pivots stay rows of a matrix of order %i that is not finite', (n) => {
    const lab = start('column-major');
    const some = (value) => dense(n, n, () => [lab.next() > 0.8 ? value : lab.next(), 0]);
    for (const a of [dense(n, n, () => [Number.NaN, 0]), some(Number.NaN), some(Infinity)]) {
      const factors = lab.call('getrf', { m: n, n, a, ipiv: n });
      expect(factors.ipiv.every((pivot, i) => pivot > i && pivot <= n)).toBe(true);
      expect(lab.call('getri', { n, ...factors }).a.re.some(Number.isNaN)).toBe(true);
      // Each of these checks the pivots that it is given.
      const symmetric = lab.call('sytrf', { uplo: 'U', n, a, ipiv: n });
      lab.call('sytri', { uplo: 'U', n, ...symmetric });
      const band = { n, kl: n >> 2, ku: n - 1 - 2 * (n >> 2) };
      lab.call('gbtrs', {
        ...band,
        ...lab.call('gbtrf', { ...band, m: n, ab: a, ipiv: n }),
        trans: 'N',
        nrhs: 1,
        b: n,
      });
      const { jpvt } = lab.call('gelsy', { m: n, n, nrhs: 1, a, b: n, jpvt: n, rcond: 0.01 });
      expect(jpvt.toSorted((x, y) => x - y)).toEqual(Array.from({ length: n }, (_, j) => j + 1));
    }
  });

  test.each([2, 12, 140])('a pivot whose reciprocal overflows is divided by, at order %i', (n) => {
    const lab = start('row-major');
    const tiny = lab.Storage === Float32Array ? 2 ** -140 : 1e-310;
    const exchange = dense(n, n, (i, j) => [i + j === n - 1 ? tiny : 0, 0]);
    const { a, info, b } = lab.call('gesv', {
      n,
      nrhs: 3,
      a: exchange,
      ipiv: n,
      b: dense(n, 3, () => [2 * tiny, 0]),
    });
    expect([info, [...a.re].map(Math.abs), [...new Set(b.re)]]).toEqual([
      0,
      [...scaled(tiny, identity(n)).re],
      [2],
    ]);
  });

  test.each(['L', 'U'])('NaN last on the diagonal stops every Cholesky factorization, in %s', (uplo) => {
    const lab = start('column-major');
    for (const n of [1, 5, 60]) {
      const values = Array.from({ length: n }, (_, i) => (i === n - 1 ? Number.NaN : 4));
      const kd = n >> 1;
      const ab = dense(kd + 1, n, (i, j) => [i === (uplo === 'L' ? 0 : kd) ? values[j] : 0, 0]);
      const ap = column(
        values.flatMap((value, j) =>
          uplo === 'L' ? [value, ...Array(n - 1 - j).fill(0)] : [...Array(j).fill(0), value],
        ),
      );
      const args = { uplo, n, kd, a: diagonalOf(values), ab, ap, d: column(values), e: n - 1 };
      expect(['potrf', 'pbtrf', 'pptrf', 'pttrf'].map((name) => lab.call(name, args).info)).toEqual([
        n,
        n,
        n,
        n,
      ]);
    }
  });

  test('a singular matrix is reported, and B is left alone', () => {
    const lab = start('row-major');
    const a = withDiagonal(identity(20), (i) => [i === 13 ? 0 : 2, 0]);
    const b = lab.random(20, 1);
    const args = {
      uplo: 'U',
      trans: 'N',
      diag: 'N',
      norm: 'O',
      m: 20,
      n: 20,
      nrhs: 1,
      a,
      ipiv: 20,
      b,
      anorm: 2,
    };
    for (const name of ['gesv', 'posv', 'sysv', 'trtrs', 'gels']) {
      const found = lab.call(name, args);
      expect([name, found.info, found.b.re]).toEqual([name, 14, b.re]);
    }
    expect(['gecon', 'pocon', 'trcon'].map((name) => lab.call(name, args).rcond)).toEqual([0, 0, 0]);
  });

  test('a reflector is found for a vector whose first element less its norm overflows', () => {
    const lab = start('column-major');
    const unit = lab.Storage === Float32Array ? 2 ** 125 : 2 ** 1021;
    const { a, tau } = lab.call('geqrf', { m: 2, n: 1, a: column([4 * unit, 3 * unit]), tau: 1 });
    expect(a.re[0]).toBe(-5 * unit);
    lab.expectClose(column([a.re[1], tau.re[0]]), column([1 / 3, 1.8]));
  });
});

test('singular values refuse what is not finite, at once', () => {
  const ones = [
    [1, 1, 1],
    [1, Infinity, 1],
    [1, 1, 1],
  ];
  expect(() => norm(ones, { ord: 2 })).toThrow(NonFiniteError);
  expect(() =>
    cond([
      [1, 0],
      [0, Number.NaN],
    ]),
  ).toThrow('cond: a[1, 1] is not finite');
});

test('the singular values of [[1, 2], [2, 4]] are 5 and 0', () => {
  const [largest, least] = [2, -2].map((ord) =>
    norm(
      [
        [1, 2],
        [2, 4],
      ],
      { ord },
    ),
  );
  expect(largest).toBeCloseTo(5, 14);
  expect(least).toBeLessThan(5 * 2 ** -52);
});
