/** What views and wrapped arrays promise beyond their values, which test/numpy compares with NumPy's. */
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import {
  arange,
  array,
  asArray,
  concatenate,
  fromBuffer,
  full,
  linspace,
  ones,
  range,
  stack,
  trace,
  zeros,
} from '@aocl/core';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { anyDTypes } from '../dist/internal.js';

const counting = (...shape) => arange(shape.reduce((a, b) => a * b)).reshape(shape);

test('a write through a view reaches the array, and nothing beside it', () => {
  const a = zeros([2, 3], { dtype: 'complex64' });
  a.T.slice('::-2', 1).imag.assign([1, 2]);
  a.diagonal().real.set(0, 3);
  expect([...a.data]).toEqual([3, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 1]);
});

test('assign reads all of an overlapping array before it writes', async () => {
  for (const n of [3, 70]) {
    for (const method of ['assign', 'assignAsync']) {
      const a = counting(n, n);
      expect(await a[method](a.T)).toBe(a);
      expect(a.data).toEqual(counting(n, n).T.copy().data);
      await a[method](a.slice(':', 0));
      expect(a.toArray()).toEqual(Array(n).fill(arange(n).toArray()));
    }
  }
});

test('assign writes nothing if one value does not fit', () => {
  const a = ones(3, { dtype: 'uint8' });
  expectError(
    () => a.assign([2, 3, -1]),
    'INVALID_VALUE',
    'assign: value[2] must be an integer from 0 to 255 for uint8, but is -1',
  );
  expect(a.toArray()).toEqual([1, 1, 1]);
});

test.each([
  ['broadcast', (a) => a.broadcastTo([2, 4])],
  ['sliding', (a) => a.slidingWindow(2)],
  ['imaginary', (a) => a.reshape([2, 2]).imag],
])('a %s view, whose elements repeat, cannot be written', async (_, repeated) => {
  const a = arange(4);
  const view = repeated(a);
  for (const write of [() => view.assign(9), () => view.set(0, 0, 9), () => view.add(1, { out: view })])
    expectError(write, 'OVERLAP', /needs a place for each element/);
  await expect(view.assignAsync(9)).rejects.toThrow(/needs a place for each element/);
  expect(a.toArray()).toEqual([0, 1, 2, 3]);
});

test('an async call copies what windows repeat once', async () => {
  const windows = arange(100, { dtype: 'float16' }).slice('90:5:-1').slidingWindow(9).broadcastTo([2, 77, 9]);
  expect(await windows.copyAsync()).toEqual(windows.copy());
  // Element by element, this would take a terabyte.
  const signal = AbortSignal.timeout(1);
  const sums = ones(2 ** 20)
    .slidingWindow(2 ** 17)
    .sumAsync({ axis: 1, signal });
  await expect(sums).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('windows that do not overlap can be written', () => {
  const a = zeros(5);
  a.slidingWindow(2).slice('::3').assign([1, 2]);
  expect(a.toArray()).toEqual([1, 2, 0, 1, 2]);
});

describe('a spread with another shape', () => {
  const a = counting(3, 2);

  test('is refused where it takes strides that were made for shorter axes', () => {
    const message = /has shape \[2, 3\], but the strides of shape \[3, 2\]; use reshape/;
    for (const source of [a, a.add(1), counting(3, 4).slice(':', ':2')])
      expectError(() => array({ ...source, shape: [2, 3] }), 'SHAPE_MISMATCH', message);
    expectError(() => Object.assign(a.copy(), { shape: [2, 3] }).sum(), 'SHAPE_MISMATCH', message);
  });

  test('may take a part, state its strides, or bring other data', () => {
    expect([...array({ ...a, shape: [2, 1], offset: 1 })]).toEqual([1, 3]);
    expect([...array({ ...a, shape: [2, 3], stride: [2, 1] })]).toEqual([0, 1, 2, 2, 3, 4]);
    expect(array({ ...a, shape: [4, 2], data: arange(8).data }).get(3, 1)).toBe(7);
  });
});

describe('asArray', () => {
  test.each([
    [Float32Array, undefined, 'float32'],
    [Float64Array, 'complex128', 'complex128'],
    [Int32Array, undefined, 'int32'],
    [Int8Array, undefined, 'int8'],
    [Uint8Array, 'bool', 'bool'],
    [Uint8ClampedArray, undefined, 'uint8'],
    [Uint16Array, 'float16', 'float16'],
  ])('wraps case %# as $2', (Kind, dtype, expected) => {
    const data = new Kind(5).subarray(1);
    for (const a of [asArray(data, { dtype, shape: [2, -1] }), asArray({ data, dtype, shape: [2, -1] })]) {
      data.fill(0);
      a.slice(1).assign(1);
      expect([a.dtype, data[1], data[2] > 0]).toEqual([expected, 0, true]);
    }
  });

  test("keeps another library's integers, takes strides, and leaves our own arrays alone", () => {
    const data = Int8Array.of(1, 2, 3, 4);
    expect({ ...asArray(ndarray(data, [2, 2]).transpose(1, 0)) }).toEqual({
      data,
      shape: [2, 2],
      stride: [1, 2],
      offset: 0,
      dtype: 'int8',
    });
    expect(asArray(data, { shape: [2], stride: [-2], offset: 3 }).toArray()).toEqual([4, 2]);
    const a = ones(2);
    expect(asArray(a)).toBe(a);
  });
});

test('fromBuffer shares aligned bytes, and copies others', () => {
  for (let offset = 0; offset <= 8; offset++) {
    const bytes = Buffer.alloc(30);
    bytes.writeDoubleLE(-2.5, offset + 8);
    const options = { dtype: 'float64', shape: [1, -1] };
    const ways = [
      fromBuffer(bytes.subarray(offset, offset + 16), options),
      fromBuffer(new DataView(bytes.buffer, offset, 16), options),
      fromBuffer(bytes.buffer, { ...options, offset, count: 2 }),
    ];
    for (const a of ways)
      expect([a.toArray(), a.data.buffer === bytes.buffer]).toEqual([[[0, -2.5]], offset % 8 === 0]);
  }
});

test.each(anyDTypes)('a view of %s survives postMessage, copied, moved or shared', (dtype) => {
  const { port1, port2 } = new MessageChannel();
  for (const way of ['copied', 'moved', 'shared']) {
    const sent = array(
      [
        [0, 1, 1],
        [1, 0, 0],
      ],
      { dtype, shared: way === 'shared' },
    ).T.slice('::-2');
    const [values, twice] = [sent.toArray(), sent.add(sent)];
    port1.postMessage(sent, way === 'moved' ? [sent.data.buffer] : []);
    const arrived = receiveMessageOnPort(port2).message;
    const a = asArray(arrived);
    expect([a.dtype, a.toArray(), a.data === arrived.data]).toEqual([dtype, values, true]);
    expect(a.add(arrived)).toEqual(twice);
    expect(concatenate([arrived])).toEqual(a.copy());
  }
  port1.close();
});

test.each(['bool', 'float16', 'complex64'])(
  'an array of %s that has been moved away cannot be read or written',
  (dtype) => {
    const a = zeros(2, { dtype });
    structuredClone(a, { transfer: [a.data.buffer] });
    for (const use of [() => a.get(0), () => a.set(0, 1), () => a.toArray(), () => [...a]])
      expectError(use, 'ARRAY_TOO_SHORT', /the array needs 2 elements/);
    expect(String(a)).toBe(`NDArray ${dtype} [2], whose data are gone`);
  },
);

test('sizes and axes may come as separate arguments', () => {
  expect(arange(6).reshape(1, -1, 2).transpose(2, 0, 1).shape).toEqual([2, 1, 3]);
});

test('arange stops before its end, and linspace on it', () => {
  expect(arange(1, 1.3, 0.1).toArray()).toEqual([1, 1.1, 1.2]);
  expect(linspace(0.1, 1, 50).get(49)).toBe(1);
});

const matrix = counting(2, 3);

test.each([
  [
    () => matrix.slice(2),
    'INVALID_VALUE',
    'slice: the index of axis 0 must be an integer from -2 to 1, but is 2',
  ],
  [() => matrix.slice(0, 0, 0), 'SHAPE_MISMATCH', 'slice: shape [2, 3] takes at most 2 indices, but 3 came'],
  [() => matrix.slice(':, 1'), 'INVALID_VALUE', /for that axis alone, but is ':, 1'/],
  [() => matrix.slice('0:1.5'), 'INVALID_VALUE', /but is '0:1.5'/],
  [() => matrix.slice('...', '...'), 'INVALID_VALUE', /but is '...'/],
  [() => matrix.slice([0, 1]), 'INVALID_TYPE', /take picks by a list/],
  [() => matrix.slice(null), 'INVALID_TYPE', /expandDims adds an axis/],
  [() => array([matrix, matrix]), 'INVALID_TYPE', /stack makes one array/],
  [() => range(0, 1, 0), 'INVALID_VALUE', 'range: step must be other than 0, but is 0'],
  [() => matrix.reshape([4, -1]), 'SHAPE_MISMATCH', /needs a multiple of 4 values, but 6 came/],
  [() => matrix.reshape([3], 2), 'INVALID_TYPE', /shape\[0\] must be a number/],
  [() => matrix.slidingWindow(2), 'SHAPE_MISMATCH', /say which with { axis }/],
  [() => matrix.broadcastTo([2 ** 52, 2, 3]), 'SHAPE_MISMATCH', /fewer than 2\^53 elements/],
  [
    () => matrix.assign([1, 2]),
    'SHAPE_MISMATCH',
    'assign: value has shape [2], which does not broadcast to [2, 3]',
  ],
  [() => trace(counting(2, 2, 2)), 'SHAPE_MISMATCH', /needs axis1 and axis2/],
  [
    () => stack([matrix, matrix.T]),
    'SHAPE_MISMATCH',
    'stack: arrays[1] needs shape [2, 3] like the first, but has [3, 2]',
  ],
  [() => full(2, 0.5, { dtype: 'int32' }), 'INVALID_VALUE', /^full: value must be an integer/],
  [() => arange(0, 1, 0.5, { dtype: 'int32' }), 'INVALID_VALUE', /but is 0.5/],
  [() => arange(1e300), 'OUT_OF_MEMORY', /could not allocate/],
  [() => asArray(new Int16Array(1)), 'INVALID_TYPE', /array\(\) copies other integers/],
  [() => asArray(new Float32Array(2), { dtype: 'float64' }), 'INVALID_VALUE', /without a copy/],
  [() => asArray(new Float32Array(5), { shape: [2, 2] }), 'SHAPE_MISMATCH', /needs 4 values, but 5 came/],
  [() => asArray(matrix.T, { shape: [6] }), 'SHAPE_MISMATCH', /use reshape/],
  [() => asArray(Buffer.alloc(4)), 'INVALID_TYPE', /is a Buffer/],
  [
    () => fromBuffer(Buffer.alloc(6), { dtype: 'float32' }),
    'INVALID_VALUE',
    /a multiple of 4 for float32, but is 6/,
  ],
  [() => fromBuffer(Buffer.alloc(4)), 'INVALID_TYPE', /dtype must be one of/],
])('wrong call %#: $2', (call, code, message) => expectError(call, code, message));
