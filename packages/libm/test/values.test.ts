/** What the functions give. Their accuracy is measured in test/numerics/libm-accuracy.test.ts. */
import { configure, cpu } from '@aocl/core';
import * as exported from '@aocl/libm';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { fastFunctions, libmFunctions } from '../../../spec/routines/libm';

const libm = { ...exported };
const { fast } = libm;
const rows = [
  ...libmFunctions.map((row) => ({ ...row, from: libm })),
  ...fastFunctions.map((row) => ({ ...row, from: fast })),
];
const specials = [0, -0, 1, -1, Infinity, -Infinity, NaN];

/** Element i of a result on arrays, as a call on numbers would give it. */
function element(result, i) {
  if (result instanceof Uint8Array) return result[i] === 1;
  if (ArrayBuffer.isView(result)) return result[i];
  return Object.fromEntries(Object.entries(result).map(([key, values]) => [key, values[i]]));
}

describe.each(cpu().targets)('on %s', (target) => {
  beforeEach(() => void configure({ target }));

  test('inputs that other libraries got wrong', () => {
    expect(libm.expm1(1023.97)).toBe(Infinity);
    for (const { exp, sin, cosf } of [libm, fast]) {
      expect(exp(709.782712) / 1.79769e308).toBeCloseTo(1, 5);
      expect(Math.abs(cosf(-4994642.5) - 0.96397169)).toBeLessThan(2 ** -24);
      expect(Math.abs(sin(1e22) + 0.8522008497671888)).toBeLessThanOrEqual(2 ** -53);
    }
  });

  test('the double that is nearest to a multiple of π/2', () => {
    // From Muller's Elementary Functions.
    expect(libm.cos(6381956970095103 * 2 ** 797) / -4.687165924254628e-19).toBeCloseTo(1, 15);
  });

  test('results that can be exact are', () => {
    for (let n = -1074; n < 1024; n++) {
      const power = libm.ldexp(1, n);
      expect([libm.exp2(n), libm.pow(2, n), libm.log2(power)]).toEqual([power, power, n]);
    }
    for (let n = 0; n <= 22; n++) {
      const power = Number(`1e${n}`);
      expect([libm.exp10(n), libm.pow(10, n), libm.log10(power)]).toEqual([power, power, n]);
    }
    for (let n = 1; n < 250; n++) {
      expect([libm.cbrt(n * n * n), libm.cbrtf(n * n * n), libm.hypot(3 * n, 4 * n)]).toEqual([n, n, 5 * n]);
      expect([libm.pow(-n, 3), libm.powf(n * n, 0.5)]).toEqual([-n * n * n, n]);
    }
  });

  test('the gamma function has the factorials, and its poles', () => {
    for (let n = 1, factorial = 1; n <= 23; factorial *= n++)
      expect([libm.tgamma(n), libm.tgammaf(n)]).toEqual([factorial, Math.fround(factorial)]);
    expect(specials.map(libm.tgamma)).toEqual([Infinity, -Infinity, 1, NaN, Infinity, NaN, NaN]);
    expect(specials.map(libm.lgamma)).toEqual([Infinity, Infinity, 0, Infinity, Infinity, Infinity, NaN]);
    expect([172, -200.5, -201.5].map(libm.tgamma)).toEqual([Infinity, -0, 0]);
  });

  test('fma rounds once', () => {
    const whole = (bits) => fc.bigInt({ min: -(2n ** bits), max: 2n ** bits });
    const property = fc.property(whole(53n), whole(53n), whole(53n), fc.nat(110), (x, y, z, shift) => {
      for (const addend of [z << BigInt(shift), BigInt(-Number(x * y))])
        expect(libm.fma(...[x, y, addend].map(Number)) + 0).toBe(Number(x * y + addend));
    });
    fc.assert(property);
    // Rounded to a double first, this would be a tie.
    expect(libm.fmaf(1 + 2 ** -12, 1 + 2 ** -12, 2 ** -80)).toBe(1 + 2 ** -11 + 2 ** -23);
    expect([libm.fma(2 ** 1023, 2.5, -(2 ** 1023)), libm.fma(2 ** -600, -(2 ** -600), 0)]).toEqual([
      1.5 * 2 ** 1023,
      -0,
    ]);
  });

  test('remquo has the last 20 bits of the quotient', () => {
    const property = fc.property(
      fc.maxSafeInteger(),
      fc.nat(900),
      fc.integer({ min: 1 }),
      fc.boolean(),
      (digits, shift, size, isNegative) => {
        const [x, y] = [digits * 2 ** (shift % 2 === 0 ? 0 : shift), isNegative ? -size : size];
        const { remainder, quotient } = libm.remquo(x, y);
        expect(remainder).toBe(libm.remainder(x, y));
        expect(quotient).toBe(Number(((BigInt(x) - BigInt(remainder)) / BigInt(y)) % 2n ** 20n));
      },
    );
    fc.assert(property);
    expect([libm.remquo(1, 0), libm.remquo(-1, Infinity), libm.remquof(1.5 * 2 ** 127, -(2 ** 127))]).toEqual(
      [
        { remainder: NaN, quotient: 0 },
        { remainder: -1, quotient: 0 },
        { remainder: -(2 ** 126), quotient: -2 },
      ],
    );
  });

  test('numbers are classified', () => {
    const x = Float64Array.of(...specials.slice(0, -1), 2 ** -1022, -(2 ** -1023));
    const bits = (name, values) => libm[name](values).join('');
    expect(['isfinite', 'isinf', 'isnormal', 'signbit'].map((name) => bits(name, x))).toEqual([
      '11110011',
      '00001100',
      '00110010',
      '01010101',
    ]);
    expect([bits('isnan', Float32Array.of(NaN, Infinity)), libm.isnormalf(1e-40)]).toEqual(['10', false]);
  });

  test.each(fastFunctions)('fast.$name is right on special values', ({ name, inputs }) => {
    for (const each of [name, `${name}f`]) {
      for (const x of [...specials, 1e300, -1e300, 5e-324]) {
        for (const y of inputs.length === 2 ? [...specials, 2, 3, -3, 0.5] : [undefined]) {
          const expected = libm[each](x, y);
          if (specials.includes(expected)) expect(fast[each](x, y), `${each}(${x}, ${y})`).toBe(expected);
        }
      }
    }
  });

  test('fast.sin, fast.cos and fast.tanh stay within 1', () => {
    for (const Type of [Float32Array, Float64Array]) {
      const offsets = Type.from({ length: 20_000 }, (_, i) => 2 ** (-i / 500));
      const results = [
        fast.cos(offsets),
        fast.sin(offsets.map((x) => Math.PI / 2 + x)),
        fast.tanh(offsets.map((_, i) => i / 500)),
      ];
      expect(results.map((values) => Math.max(...values))).toEqual([1, 1, 1]);
    }
  });

  test.each(rows)(
    '$kernel: $name gives each element what it gives a number',
    ({ name, inputs, gives, second, from }) => {
      const fitsLong = gives === 'long' || gives === 'bigint';
      const near = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 64);
      const real = fitsLong ? near : fc.oneof(near, near, fc.double(), fc.constantFrom(...specials));
      const isExponent = second === 'int' || second === 'long';
      const pairs = fc.array(fc.tuple(real, isExponent ? fc.integer({ min: -1200, max: 1200 }) : real), {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      });
      const property = fc.property(pairs, fc.boolean(), (values, isSingle) => {
        const [Type, onNumbers] = isSingle ? [Float32Array, from[`${name}f`]] : [Float64Array, from[name]];
        const x = Type.from(values, ([first]) => first);
        const y = (isExponent ? Int32Array : second ? Float64Array : Type).from(values, ([, other]) => other);
        const given =
          inputs.length === 1
            ? [[x]]
            : inputs.length === 3
              ? [
                  [x, y, y.toReversed()],
                  [x[0], y[0], x],
                ]
              : [[x, y], [x, y[0]], ...(second && isSingle ? [] : [[x[0], y]])];
        for (const arrays of given) {
          const result = from[name](...arrays);
          expect(values.map((_, i) => element(result, i))).toEqual(
            values.map((_, i) => onNumbers(...arrays.map((array) => array[i] ?? array))),
          );
        }
      });
      fc.assert(property, { numRuns: 12 });
    },
  );
});

test('integers', () => {
  expect([0, NaN, -Infinity, 5e-324].map(libm.ilogb)).toEqual([-(2 ** 31), -(2 ** 31), 2 ** 31 - 1, -1074]);
  expect([-0.25, 2 ** 40 + 0.5, -(2 ** 63)].map(libm.lrint)).toEqual([0, 2 ** 40, -(2 ** 63)]);
  expect(libm.llround(Float64Array.of(-0.5, 0.49999999999999994, 2 ** 62))).toEqual(
    BigInt64Array.of(-1n, 0n, 2n ** 62n),
  );
  expect(libm.finite(Float32Array.of(1, Infinity))).toEqual(Uint8Array.of(1, 0));
});

test('a direction is not rounded to a float', () => {
  expect([libm.nextafterf(1, 1 + 1e-12), libm.nexttowardf(1, 1 + 1e-12)]).toEqual([1, 1 + 2 ** -23]);
  expect(libm.nexttoward(Float32Array.of(0, 1), 1e-300)).toEqual(Float32Array.of(2 ** -149, 1 - 2 ** -24));
});

test('the zeros have an order', () => {
  expect([libm.fmax(-0, 0), libm.fmax(0, -0), libm.fmin(-0, 0), libm.fmin(0, -0)]).toEqual([0, 0, -0, -0]);
});
