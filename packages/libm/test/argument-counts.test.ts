/** No argument is dropped, and no input is taken for `out`. */
import { array } from '@aocl/core';
import * as exported from '@aocl/libm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

const libm = { ...exported };
const { atan, atan2, exp2, fast, fmax, fmaxf, fmin, fminf, hypot, hypotf, log, pow, round, sincos } = libm;
const doubles = (...values) => Float64Array.from(values);

test('fmax, fmin and hypot take any count of numbers', () => {
  expect([fmax(1, 2, 9, 4, 5), fmin(3, 2, 9, -4), fmax(7), fmax(NaN, NaN, 1), fmin(0, 0, -0)]).toEqual([
    9, -4, 7, 1, -0,
  ]);
  expect([fmaxf(0, 0, 0.1), fminf(0.1)]).toEqual([Math.fround(0.1), Math.fround(0.1)]);
  expect([hypot(1, 1, 1, 1), hypot(3, 4, 12), hypotf(1, 1, 1, 1), hypot(-3), hypot(0, -0, 0)]).toEqual([
    2, 13, 2, 3, 0,
  ]);
  expect([hypot(NaN, 1, -Infinity), hypot(1, 1, NaN), hypotf(3e38, 3e38, 0)]).toEqual([
    Infinity,
    NaN,
    Infinity,
  ]);
  for (const unit of [2 ** 1020, 2 ** 399, 2 ** -399, 2 ** -1074])
    expect(hypot(3 * unit, 4 * unit, 12 * unit)).toBe(13 * unit);
});

test('hypot of many numbers is the nearest double', () => {
  // These lengths lie above 2^52, where doubles are integers.
  const wholes = fc.array(fc.integer({ min: 2 ** 52, max: 2 ** 53 - 1 }), {
    minLength: 3,
    maxLength: 300,
    size: 'max',
  });
  const property = fc.property(wholes, (numbers) => {
    const squares = numbers.reduce((sum, x) => sum + BigInt(x) ** 2n, 0n);
    const length = BigInt(hypot(...numbers));
    const spacing = 1n << BigInt(length.toString(2).length - 53);
    return (2n * length - spacing) ** 2n <= 4n * squares && 4n * squares <= (2n * length + spacing) ** 2n;
  });
  fc.assert(property);
});

test("what an array's methods add to the arguments is no input", () => {
  for (const xs of [[-3, -4, -12], doubles(-3, -4, -12)]) {
    expect([xs.reduce(fmax), xs.reduceRight(fmax), xs.reduce(hypot), xs.reduce(fmax, NaN)]).toEqual([
      -3, -3, 13, -3,
    ]);
    expect([...xs.map(round)]).toEqual([-3, -4, -12]);
  }
  expect([[-1, NaN].reduce(fmax), [2, 3, 2].reduce(pow)]).toEqual([-1, 64]);
  expect([doubles(1, 5), doubles(4, 2), doubles(3, 9)].reduce(fmax)).toEqual(doubles(4, 9));
  expect(Float64Array.from([1, 2], exp2)).toEqual(doubles(2, 4));
});

test.each(['hypot', 'fmax', 'fmin'])('%s refuses a third array, and writes only to { out }', async (name) => {
  const [x, z] = [Float32Array.of(3), Float32Array.of(12)];
  for (const third of [z, { data: z, shape: [1], stride: [1] }, array(z), [12], 12]) {
    for (const suffix of ['', 'f'])
      expectError(() => libm[name + suffix](x, x, third), 'INVALID_TYPE', /pass { out }/);
    await expect(libm[`${name}Async`](x, x, third)).rejects.toThrow('pass { out }');
  }
  expect(z[0]).toBe(12);
  const wanted = { hypot: 5, fmax: 4, fmin: 3 }[name];
  expect([...libm[name](x, 4, { out: z }), ...z]).toEqual([wanted, wanted]);
  expect(await libm[`${name}Async`](x, 4, { out: x })).toEqual(z);
});

const memory = doubles(1);
test.each([
  [() => log(8, 2), /^log: takes one number and no base/],
  [() => fast.logf(8, 2), /no base/],
  [() => round(2.567, 2), /no count of digits/],
  [() => atan(1, 2), /atan2/],
  [() => exp2(1, 0.5), /a second argument must be left out/],
  [() => exp2(1, -0), /a second argument must be left out/],
  [() => exp2(1, 1e300), /a second argument must be left out/],
  [() => libm.nan('', memory, 1), /^nan: takes/],
  [() => exp2(1, 2, 3), /must be left out/],
  [() => pow(2, 3, 5), /a third argument must be left out/],
  [() => atan2(1, 2, 3, 4), /a third argument must be left out/],
  [() => fmax(1, 2, '9'), /argument 3 must be a number/],
  [() => fmax(1, 2, 0, [4, 5]), /argument 4 must be a number/],
  [() => exp2(doubles(5), memory, memory), /the argument after out/],
  [() => pow(doubles(5), 2, memory, 1), /the argument after out/],
])('%s is refused', (call, message) => {
  expectError(call, 'INVALID_TYPE', message);
  expect(memory[0]).toBe(1);
});

test('a key beside the two results is refused', () => {
  const out = { sin: doubles(0), cos: doubles(0), tan: doubles(0) };
  expectError(() => sincos(doubles(1), out), 'INVALID_VALUE', /each key of out/);
});
