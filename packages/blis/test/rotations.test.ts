/** The routines that make rotations, against the equations that define them. */
import { crotg, drotg, drotm, drotmg, srotg, srotm, srotmg, zrotg } from '@aocl/blis';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const precisions = [
  [
    'single',
    {
      rotg: srotg,
      complexRotg: crotg,
      rotm: srotm,
      rotmg: srotmg,
      Storage: Float32Array,
      eps: 2 ** -24,
      range: 110,
    },
  ],
  [
    'double',
    {
      rotg: drotg,
      complexRotg: zrotg,
      rotm: drotm,
      rotmg: drotmg,
      Storage: Float64Array,
      eps: 2 ** -53,
      range: 1000,
    },
  ],
];

describe.each(precisions)('in %s precision', (_, { rotg, complexRotg, rotm, rotmg, Storage, eps, range }) => {
  const digits = fc.integer({ min: -999, max: 999 });
  const scale = (most) => fc.integer({ min: -most, max: most }).map((exponent) => 2 ** exponent);
  const expectSmall = (error, size, units = 8) =>
    expect(Math.abs(error)).toBeLessThanOrEqual(units * eps * Math.abs(size));

  test('rotg turns (a, b) into (r, 0) at any scale, and z encodes the rotation', () => {
    const property = fc.property(digits, digits, scale(range), (a, b, unit) => {
      const { r, z, c, s } = rotg(a * unit, b * unit);
      expectSmall(c * c + s * s - 1, 1);
      expectSmall(c * a + s * b - r / unit, r / unit);
      expectSmall(c * b - s * a, r / unit);
      expect(Math.sign(r)).toBe(Math.sign(Math.abs(a) > Math.abs(b) ? a : b));
      expectSmall(Math.abs(z) < 1 ? z - s : z === 1 ? c : 1 / z - c, 1);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('complex rotg does so too', () => {
    const property = fc.property(digits, digits, digits, digits, scale(range), (ar, ai, br, bi, unit) => {
      const { r, c, s } = complexRotg({ re: ar * unit, im: ai * unit }, { re: br * unit, im: bi * unit });
      const size = Math.hypot(ar, ai, br, bi);
      expectSmall(c * c + s.re * s.re + s.im * s.im - 1, 1, 12);
      expectSmall(
        Math.hypot(
          c * ar + s.re * br - s.im * bi - r.re / unit,
          c * ai + s.re * bi + s.im * br - r.im / unit,
        ),
        size,
        12,
      );
      expectSmall(Math.hypot(c * br - s.re * ar - s.im * ai, c * bi - s.re * ai + s.im * ar), size, 12);
    });
    fc.assert(property, { numRuns: 300 });
  });

  function expectModifiedRotation(d1, d2, x1, y1) {
    const param = new Storage(5).fill(Number.NaN);
    const after = rotmg(d1, d2, x1, y1, param);
    const apply = (x, y) => {
      const [u, v] = [Storage.of(x), Storage.of(y)];
      rotm(1, u, 1, v, 1, param);
      return [u[0], v[0]];
    };
    const [[h11, h21], [h12, h22], [x, y]] = [apply(1, 0), apply(0, 1), apply(x1, y1)];
    expectSmall(y, Math.abs(h21 * x1) + Math.abs(h22 * y1));
    expectSmall(x - after.x1, x);
    // Hᵀ D' H = D
    expectSmall(after.d1 * h11 * h11 + after.d2 * h21 * h21 - d1, d1, 16);
    expectSmall(after.d1 * h12 * h12 + after.d2 * h22 * h22 - d2, d2, 16);
    return after;
  }

  test('rotmg removes y1 through every rescaling branch', () => {
    expectModifiedRotation(1.6e9, 8e8, 8, 7);
    const nonzero = digits.filter((value) => value !== 0);
    const property = fc.property(scale(55), scale(55), digits, nonzero, (d1, d2, x1, y1) => {
      const after = expectModifiedRotation(d1, d2, x1, y1);
      for (const weight of [after.d1, after.d2]) expect(Math.abs(Math.log2(weight))).toBeLessThanOrEqual(24);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('rotmg ends on an infinite weight, and gives zeros for a negative one', () => {
    const param = new Storage(5);
    expect(rotmg(Infinity, 1, 1, 1, param).d1).toBe(Infinity);
    expect([rotmg(-1, 1, 1, 1, param), ...param]).toEqual([{ d1: 0, d2: 0, x1: 0 }, -1, 0, 0, 0, 0]);
  });
});
