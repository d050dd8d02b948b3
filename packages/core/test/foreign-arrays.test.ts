/** Offsets, labels and bytes that other libraries give, which must be understood or refused. */
import { array, fromBuffer } from '@aocl/core';
import stdlibArray from '@stdlib/ndarray-base-ctor';
import ndarray from 'ndarray';
import * as np from 'numpy-ts';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { toWritableView } from '../dist/internal.js';

const vector = (data, dtype, length = data.length) => ({ data, dtype, shape: [length], stride: [1] });

describe('offsets', () => {
  test.each(['float64', 'float32', 'float16', 'int16', 'uint8'])(
    "numpy-ts's views of %s are read as it reads them",
    (dtype) => {
      const a = np.array(
        [
          [1, 2],
          [3, 4],
        ],
        dtype,
      );
      expect(array(a.slice('1:', ':')).toArray()).toEqual([[3, 4]]);
      for (const view of [a, a.T, a.slice('::-1', '::-1'), a.col(1), a.T.row(1)])
        expect(array(view).toArray()).toEqual(view.toArray());
    },
  );

  test.each(['int64', 'uint64', 'int32', 'uint32', 'uint16', 'int8', 'bool'])(
    'so are those of %s',
    (dtype) => {
      const a = np.arange(6).reshape(2, 3).astype(dtype);
      for (const view of [a, a.T, a.slice('1:', '::-1')])
        expect(array(view).toArray()).toEqual(view.toArray().map((row) => row.map(Number)));
    },
  );

  test('so are its complex ones, and one that is written to', () => {
    const z = np.array([new np.Complex(1, 2), new np.Complex(3, 4)]);
    expect(array(z.slice('1:')).toArray()).toEqual([{ re: 3, im: 4 }]);
    expect(toWritableView('test', 'out', np.zeros([4]).slice('3:')).offset).toBe(3);
  });

  test('a view that may hide its offset is refused, unless it fills its data', () => {
    class Window {
      data = Float64Array.of(1, 2, 3);
      stride = [1];
      constructor(readonly shape) {}
    }
    expect(array(new Window([3])).toArray()).toEqual([1, 2, 3]);
    expect(array({ ...new Window([2]) }).toArray()).toEqual([1, 2]);
    for (const view of [new Window([2]), { ...new Window([2]), byteOffset: 8 }])
      expectError(() => array(view), 'INVALID_TYPE', /values.offset must be a number, .* only 2 of the 3/);
  });
});

describe('labels', () => {
  const integers = [
    Int8Array,
    Int16Array,
    Int32Array,
    Uint8Array,
    Uint8ClampedArray,
    Uint16Array,
    Uint32Array,
  ];

  test("ndarray's and stdlib's are known", () => {
    for (const data of [
      ...integers.map((Type) => Type.of(3, 4)),
      BigInt64Array.of(3n, 4n),
      [3, 4],
      Buffer.of(3, 4),
    ])
      expect(array(ndarray(data)).toArray()).toEqual([3, 4]);
    for (const [dtype, data] of [
      ['uint8c', Uint8ClampedArray.of(3, 4)],
      ['generic', [3, 4]],
      ['binary', Buffer.of(3, 4)],
    ])
      expect(array(stdlibArray(dtype, data, [2], [1], 0, 'row-major')).toArray()).toEqual([3, 4]);
  });

  test.each(['<c16', 'complex', 'complex32', 'bfloat16', 'Float64', 'int128', 'toString', 11])(
    '%s is refused',
    (label) => {
      expectError(
        () => array(vector(new Float64Array(2), label, 1)),
        'INVALID_VALUE',
        /values.dtype must be 'float32', /,
      );
    },
  );

  test.each([
    ['float16', Int16Array.of(0x4200), /must be a Uint16Array or .* for dtype float16, but is an Int16Array/],
    ['int8', Uint8Array.of(255), /must be an Int8Array/],
    ['int32', new Uint8Array(4), /must be an Int32Array/],
  ])('%s is refused on data of another type', (label, data, message) => {
    expectError(() => array(vector(data, label)), 'INVALID_TYPE', message);
  });
});

describe('a Buffer', () => {
  // It lies within a larger one, as small Buffers do.
  const buffer = Buffer.concat([Buffer.of(0), Buffer.from(Float32Array.of(3, 4).buffer)]).subarray(1);

  test.each([
    ['values', buffer],
    ['values[1]', [new Uint8Array(8), buffer]],
    ['values.data', vector(buffer)],
    ['values.data', vector(buffer, 'float32', 2)],
  ])('is refused as %s', (name, values) => {
    expectError(() => array(values), 'INVALID_TYPE', /fromBuffer\(buffer, \{ dtype: 'float32' \}\)/);
    expect(() => array(values)).toThrow(`array: ${name} is a Buffer`);
  });

  test('is read once its type is named', () => {
    expect(fromBuffer(buffer, { dtype: 'float32' }).toArray()).toEqual([3, 4]);
    for (const bytes of [new Uint8Array(buffer), vector(buffer, 'uint8')])
      expect(array(bytes).toArray()).toEqual([...buffer]);
  });
});
