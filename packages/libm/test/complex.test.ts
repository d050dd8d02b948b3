/** The complex forms. Their accuracy is measured in test/numerics/libm-accuracy.test.ts. */
import { array, configure, cpu, zeros } from '@aocl/core';
import * as exported from '@aocl/libm';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { libmFunctions } from '../../../spec/routines/libm';
import { expectError } from '../../../test/support/errors';

const libm = { ...exported };
const { exp, log, pow, sqrt } = libm;
const { PI } = Math;
const inf = Infinity;
const c = (re, im = 0) => ({ re, im });
const conj = ({ re, im }) => c(re, -im);
const names = libmFunctions.filter((row) => row.complexExample).map(({ name }) => name);

/** From Annex G of the C standard: a name, z, and the value. A string is a size whose sign is left open. */
// biome-ignore format: a line for each function
const annexG = {
  exp: [[-0, 0, 1, 0], [1, inf, NaN, NaN], [inf, 0, inf, 0], [-inf, 2, -0, 0], [inf, 2, -inf, inf], [-inf, inf, '0', '0'], [inf, inf, 'Infinity', NaN], [-inf, NaN, '0', '0'], [NaN, 0, NaN, 0], [NaN, 1, NaN, NaN]],
  log: [[-0, 0, -inf, PI], [0, 0, -inf, 0], [1, inf, inf, PI / 2], [-inf, 1, inf, PI], [-inf, inf, inf, 0.75 * PI], [inf, NaN, inf, NaN], [NaN, inf, inf, NaN], [1, NaN, NaN, NaN]],
  sqrt: [[-0, 0, 0, 0], [NaN, inf, inf, inf], [-inf, inf, inf, inf], [-inf, 1, 0, inf], [inf, 1, inf, 0], [-inf, NaN, NaN, 'Infinity'], [inf, NaN, inf, NaN], [NaN, 0, NaN, NaN]],
  sinh: [[0, 0, 0, 0], [0, inf, '0', NaN], [1, inf, NaN, NaN], [inf, 0, inf, 0], [inf, 2, -inf, inf], [inf, NaN, 'Infinity', NaN], [NaN, 0, NaN, 0]],
  cosh: [[0, 0, 1, 0], [0, inf, NaN, '0'], [inf, 0, inf, 0], [inf, 4, -inf, -inf], [inf, NaN, inf, NaN], [NaN, 0, NaN, '0'], [NaN, 1, NaN, NaN]],
  tanh: [[0, 0, 0, 0], [0, inf, 0, NaN], [1, inf, NaN, NaN], [inf, 2, 1, -0], [inf, inf, 1, '0'], [-inf, NaN, -1, '0'], [NaN, 0, NaN, 0]],
  acos: [[-0, 0, PI / 2, -0], [0, NaN, PI / 2, NaN], [1, inf, PI / 2, -inf], [-inf, 1, PI, -inf], [inf, 1, 0, -inf], [inf, NaN, NaN, 'Infinity'], [NaN, inf, NaN, -inf]],
  acosh: [[-0, 0, 0, PI / 2], [1, inf, inf, PI / 2], [-inf, 1, inf, PI], [inf, inf, inf, PI / 4], [-inf, NaN, inf, NaN], [NaN, inf, inf, NaN]],
  asinh: [[0, 0, 0, 0], [1, inf, inf, PI / 2], [inf, 1, inf, 0], [inf, inf, inf, PI / 4], [-inf, NaN, -inf, NaN], [NaN, 0, NaN, 0], [NaN, inf, 'Infinity', NaN]],
  atanh: [[0, 0, 0, 0], [-0, NaN, -0, NaN], [1, 0, inf, 0], [1, inf, 0, PI / 2], [-inf, 1, -0, PI / 2], [inf, NaN, 0, NaN], [NaN, inf, '0', PI / 2]],
};

const part = fc.oneof(
  fc.integer({ min: -300, max: 300 }).map((n) => n / 64),
  fc.double(),
  fc.constantFrom(0, -0, 1, -1, inf, -inf, NaN),
);
const points = fc.array(fc.record({ re: part, im: part }), { minLength: 1, maxLength: 19, size: 'max' });

describe.each(cpu().targets)('on %s', (target) => {
  beforeEach(() => void configure({ target }));

  test.each(Object.entries(annexG))('%s has its special values, and so has the conjugate', (name, rows) => {
    for (const [x, y, re, im] of rows) {
      for (const side of [1, -1]) {
        const value = libm[name](c(x, side * y));
        const seen = (got, wanted) => (typeof wanted === 'string' ? String(Math.abs(got)) : got);
        expect([seen(value.re, re), seen(side * value.im, im)], `at ${x}, ${side * y}`).toEqual([re, im]);
      }
    }
  });

  test('the sign of a zero tells the side of a cut', () => {
    const height = Math.acosh(2);
    const above = {
      sqrt: [-4, c(0, 2)],
      log: [-1, c(0, PI)],
      log10: [-10, c(1, PI / Math.LN10)],
      asin: [2, c(PI / 2, height)],
      acos: [-2, c(PI, -height)],
      acosh: [-2, c(height, PI)],
      atanh: [2, c(Math.log(3) / 2, PI / 2)],
    };
    const near = ({ re, im }) => c(expect.closeTo(re, 14), expect.closeTo(im, 14));
    for (const [name, [x, value]] of Object.entries(above))
      expect([libm[name](c(x, 0)), libm[name](c(x, -0))], name).toEqual([value, conj(value)].map(near));
    expect([0, -0].map((x) => libm.asinh(c(x, 2)))).toEqual(
      [c(height, PI / 2), c(-height, PI / 2)].map(near),
    );
    expect([0, -0].map((x) => libm.atan(c(x, 2)).re)).toEqual([PI / 2, -PI / 2]);
    expect([0, -0].map((y) => pow(c(-4, y), 0.5))).toEqual([c(0, 2), c(0, -2)]);
  });

  test('nothing overflows or cancels on the way', () => {
    expect(exp(c(1400, 2 ** -1074)).im / Math.exp(1400 - 1074 * Math.LN2)).toBeCloseTo(1, 11);
    expect(sqrt(c(-3 * 2 ** 1021, 2 ** 1023)).im / 2 ** 511).toBeCloseTo(Math.SQRT2, 15);
    expect(sqrt(c(-3 * 2 ** -1074, 4 * 2 ** -1074))).toEqual(c(2 ** -537, 2 ** -536));
    expect(log(c(1, 2 ** -300)).re).toBe(2 ** -601);
    expect(libm.tanh(c(400, 1))).toEqual(c(1, 0));
  });

  test('powers that can be exact are', () => {
    expect([2, 3, 10].map((n) => pow(c(1, 2), n))).toEqual([c(-3, 4), c(-11, -2), c(237, -3116)]);
    expect([pow(c(1, 1), -2), pow(c(0, 1), 1e15 + 2), pow(c(0, 2), 1001)]).toEqual([
      c(0, -0.5),
      c(-1),
      c(0, 2 ** 1001),
    ]);
  });

  test('powers of 0, 1 and infinity', () => {
    expect([c(0), c(NaN, NaN), c(inf, 1)].map((z) => pow(z, 0).re)).toEqual([1, 1, 1]);
    expect([pow(c(0), 2), pow(0, c(1, 1)), pow(c(0), -1), pow(c(1), NaN)]).toEqual([
      c(0),
      c(0),
      c(inf),
      c(1),
    ]);
    expect([pow(c(-inf), 2), pow(c(inf, 1), -1), pow(c(0.5), inf)]).toEqual([c(inf), c(0), c(0)]);
    expect([pow(c(1e300, 1e300), 2), pow(c(2), 1e308)]).toEqual([c(0, inf), c(inf)]);
    for (const [z, w] of [
      [0, c(0, 1)],
      [c(NaN), 2],
      [c(2, NaN), 2],
      [c(2, 1), NaN],
    ])
      expect(pow(z, w)).toEqual(c(NaN, NaN));
  });

  test.each(names)('%s gives each element what it gives a number', (name) => {
    const property = fc.property(points, fc.boolean(), (zs, isSingle) => {
      const z = array(zs, { dtype: isSingle ? 'complex64' : 'complex128' });
      const ws = zs.map((_, i) => (i % 3 === 0 ? c(i - 5) : zs.at(i - 1)));
      const others = name === 'pow' ? [array(ws, { dtype: z.dtype })] : [];
      const onNumbers = libm[isSingle ? `${name}f` : name];
      expect(libm[name](z, ...others).toArray()).toEqual(
        zs.map((each, i) => onNumbers(each, ...others.map(() => ws[i]))),
      );
    });
    fc.assert(property, { numRuns: 8 });
  });
});

test('one complex input makes the result complex, in the precision of the arrays', async () => {
  const single = pow(Float32Array.of(-4, 9), c(0.5));
  expect([single.dtype, single.toArray()]).toEqual(['complex64', [c(0, 2), c(3)]]);
  const table = await libm.powAsync([[c(0, 1)], [c(2)]], Int32Array.of(2, 3));
  expect(table.toArray()).toEqual([
    [c(-1), c(0, -1)],
    [c(4), c(8)],
  ]);
  expect([sqrt(-4), sqrt([-4]).toArray()]).toEqual([NaN, [NaN]]);
});

test('out may be the input', async () => {
  const z = array([c(-16), c(81)]);
  expect(sqrt(z, z)).toBe(z);
  expect(await libm.powAsync(z, 2, { out: z })).toBe(z);
  expect(z.toArray()).toEqual([c(-16), c(81)]);
});

test('a complex function serves as a callback', () => {
  expect([[c(-1), c(-9)].map(sqrt), Array.from([c(-4)], sqrt)]).toEqual([[c(0, 1), c(0, 3)], [c(0, 2)]]);
});

test.each([
  [
    () => libm.fabs(array([c(1)])),
    'INVALID_VALUE',
    /^fabs: x's dtype must be real, since .* no complex form/,
  ],
  [() => libm.fabs(c(1)), 'INVALID_TYPE', /^fabs: x must be real/],
  [() => libm.atan2(1, c(1)), 'INVALID_TYPE', /^atan2: x must be real/],
  [() => libm.fast.exp([c(1)]), 'INVALID_VALUE', /no complex form/],
  [() => exp(c(1, '2')), 'INVALID_TYPE', /^exp: x must be a number or { re, im }/],
  [() => exp([c(1)], zeros(1)), 'INVALID_VALUE', /out's dtype must be 'complex128'/],
  [() => libm.expf([c(1)]), 'INVALID_TYPE', /^expf: x must be/],
  [() => log(c(8), 2), 'INVALID_TYPE', /no base/],
  [() => pow(c(1), 2, 3), 'INVALID_TYPE', /^pow: /],
])('%s is refused', (call, code, message) => expectError(call, code, message));
