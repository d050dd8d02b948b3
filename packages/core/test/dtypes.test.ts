/** The dtypes beside the four floating ones. */
import { inspect } from 'node:util';
import { array, configure, cpu, eye, zeros } from '@aocl/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { anyDTypes, broadcastShape, checkAxes, commonDType, promote } from '../dist/internal.js';

const storages = {
  int32: Int32Array,
  bool: Uint8Array,
  int8: Int8Array,
  uint8: Uint8Array,
  float16: Uint16Array,
};
const described = (data, dtype) => ({ data, shape: [data.length], stride: [1], offset: 0, dtype });

describe.each(Object.keys(storages))('%s', (dtype) => {
  const [no, yes] = dtype === 'bool' ? [false, true] : [0, 1];

  test('is made, read, written and shared', async () => {
    const a = zeros([1, 2], { dtype }).set(0, 1, yes);
    expect(a.data).toBeInstanceOf(storages[dtype]);
    expect([a.get(0, 1), a.toArray(), [...a]]).toEqual([yes, [[no, yes]], [no, yes]]);
    expect(JSON.stringify(a)).toBe(`[[${no},${yes}]]`);
    for (const same of [eye(1, { cols: 2, k: 1, dtype }), array([[0, 1]], { dtype }), array(a), a.share()])
      expect([same.dtype, ...same.data]).toEqual([dtype, ...a.data]);
    for (const other of anyDTypes.filter((each) => !each.startsWith('complex'))) {
      expect([...a.astype(other)].map(Number)).toEqual([0, 1]);
      expect((await a.astype(other).astypeAsync(dtype)).data).toEqual(a.data);
    }
  });
});

test('booleans make a mask, in which any byte but 0 is true', async () => {
  expect(inspect(array([[true, false]]))).toBe('NDArray bool [1, 2]\n[[ true, false]]');
  expect(array([0, -0, 0.5, NaN, { re: 0, im: 1 }], { dtype: 'bool' }).data).toEqual(
    Uint8Array.of(0, 0, 1, 1, 1),
  );
  const mask = array(described(Uint8Array.of(0, 2, 255), 'bool'));
  for (const dtype of ['float64', 'int32', 'uint8', 'float16'])
    expect(
      [mask.astype(dtype), await mask.astypeAsync(dtype), array(mask, { dtype })].flatMap((x) => [...x]),
    ).toEqual([0, 1, 1, 0, 1, 1, 0, 1, 1]);
  expectError(() => array([true, 1]), 'INVALID_TYPE', /values\[1\] must be true or false/);
  expectError(() => array([1, true]), 'INVALID_TYPE', /values\[1\] must be a number/);
});

test('integers print in full', () => {
  expect(String(array([-(2 ** 31)], { dtype: 'int32' }))).toBe('NDArray int32 [1]\n[-2147483648]');
});

/** By the definition of the format. */
function half(bits) {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? size : fraction === 0 ? Infinity : NaN);
}

const differences = (a, b) =>
  [...a].flatMap((x, i) => (Object.is(x, b[i]) ? [] : [[i, x, b[i]]])).slice(0, 3);

const everyHalf = array(
  described(
    Uint16Array.from({ length: 65536 }, (_, i) => i),
    'float16',
  ),
);
const halves = Array.from(everyHalf.data, half);

/** Each finite half, and the tie above it with its two neighbours, with the bits that they round to. */
function roundings(nudge) {
  const [values, bits] = [
    [Infinity, -Infinity, NaN, -0, -1.5, 65519.99],
    [0x7c00, 0xfc00, 0x7e00, 0x8000, 0xbe00, 0x7bff],
  ];
  for (let i = 0; i < 0x7bff; i++) {
    const tie = (halves[i] + halves[i + 1]) / 2;
    values.push(halves[i], tie * (1 - nudge), tie, tie * (1 + nudge));
    bits.push(i, i, i + (i % 2), i + 1);
  }
  return { values, bits };
}

const cases = { float32: roundings(2 ** -22), float64: roundings(2 ** -51) };

test('float16 is read and rounded exactly, one element at a time', () => {
  expect(differences(everyHalf, halves)).toEqual([]);
  const { values, bits } = cases.float64;
  const a = zeros(values.length, { dtype: 'float16' });
  for (let i = 0; i < values.length; i++) a.set(i, values[i]);
  expect(differences(a.data, bits)).toEqual([]);
});

describe.each(cpu().targets)('on %s', (target) => {
  beforeEach(() => void configure({ target }));

  test.each(['float32', 'float64'])('float16 converts exactly to %s, and rounds once from it', (dtype) => {
    expect(differences(everyHalf.astype(dtype).data, halves)).toEqual([]);
    const { values, bits } = cases[dtype];
    expect(differences(array(values, { dtype }).astype('float16').data, bits)).toEqual([]);
  });

  test.each([
    ['int32', [-(2 ** 31), 2 ** 31 - 1], [2 ** 31, -(2 ** 31) - 1, 0.5, NaN, Infinity]],
    ['int8', [-128, 127], [128, -129, 1e-300]],
    ['uint8', [0, 255], [256, -1]],
    ['float16', [-65504, Infinity], [65520, -1e300]],
  ])('%s refuses what it cannot hold', (dtype, ends, beyond) => {
    const fitting = Array.from({ length: 37 }, (_, i) => ends[i % 2]);
    expect(array(fitting, { dtype }).toArray()).toEqual(fitting);
    for (const value of beyond) {
      for (const at of [3, 36]) {
        const message = new RegExp(`^array: values\\[${at}\\] must be .* for ${dtype}, but is`);
        expectError(() => array(fitting.with(at, value), { dtype }), 'INVALID_VALUE', message);
      }
      expectError(() => zeros(1, { dtype }).set(0, value), 'INVALID_VALUE', /^set: value must be/);
    }
  });
});

test('promotion', () => {
  const pairs = [
    'int32 float32',
    'int8 float16',
    'bool float32',
    'bool int32',
    'bool bool',
    'int8 int8',
    'uint8 complex64',
  ];
  const by = (rule) => pairs.map((pair) => rule(...pair.split(' '))).join(' ');
  expect(by(promote)).toBe('float64 float32 float32 float64 float32 float32 complex64');
  expect(by(commonDType)).toBe('float64 float32 float32 int32 bool int8 complex64');
});

test('shapes broadcast, and axes count from either end', () => {
  expect(broadcastShape('f', [4, 1, 0], [3, 1])).toEqual([4, 3, 0]);
  expectError(
    () => broadcastShape('f', [2, 3], [2]),
    'SHAPE_MISMATCH',
    /\[2, 3\] and \[2\] do not broadcast/,
  );
  expect(checkAxes('f', 'axis', [-1, 0], 3)).toEqual([2, 0]);
  expectError(() => checkAxes('f', 'axis', [-1, 2], 3), 'INVALID_VALUE', 'f: axis names axis 2 twice');
  expectError(() => checkAxes('f', 'axis', 3, 3), 'INVALID_VALUE', /from -3 to 2, but is 3/);
});
