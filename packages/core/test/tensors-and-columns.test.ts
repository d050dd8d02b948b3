/** 64-bit integers, and arrays of onnxruntime, Apache Arrow and stdlib, from the packages themselves. */
import { add, array, decodeNpy, encodeNpy } from '@aocl/core';
import Complex64Array from '@stdlib/array-complex64';
import Complex128Array from '@stdlib/array-complex128';
import * as arrow from 'apache-arrow';
import { Tensor } from 'onnxruntime-common';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

const read = (input) => {
  const a = array(input);
  return [a.dtype, a.toArray()];
};

describe('64-bit integers', () => {
  test('are read where a float64 equals them', () => {
    expect(read(BigInt64Array.of(9n, -1n, -(2n ** 63n)).subarray(1))).toEqual(['float64', [-1, -(2 ** 63)]]);
    expect(read(BigUint64Array.of(2n ** 64n - 2048n))).toEqual(['float64', [2 ** 64 - 2048]]);
    expect(read(new BigInt64Array())).toEqual(['float64', []]);
  });

  test('are left as they were, also where their bits are those of a signalling NaN', () => {
    const data = new BigInt64Array(3000).fill(0x7ff4n << 48n);
    for (const step of [1, 2]) {
      const a = array({ data, shape: [1500], stride: [step] });
      expect(new Set(a)).toEqual(new Set([0x7ff4 * 2 ** 48]));
    }
    expect(new Set(data)).toEqual(new Set([0x7ff4n << 48n]));
  });

  test('name the first that would be rounded, among those that the view shows', () => {
    const data = BigInt64Array.of(1n, 2n ** 53n + 1n, 3n, 4n);
    expect(array({ data, shape: [2], stride: [2] }).toArray()).toEqual([1, 3]);
    const message = 'array: values[1, 0] is 9007199254740993, which has too many digits for a float64';
    expectError(() => array({ data, shape: [2, 2], stride: [1, 2] }), 'INVALID_VALUE', message);
    expectError(() => add([1, 2, 3, 4], 1, { out: data }), 'INVALID_TYPE', /out must be a Float32Array/);
  });
});

describe('a tensor of onnxruntime', () => {
  test.each([
    ...['float32', 'float64', 'int8', 'uint8', 'int32'].map((type) => [type, type]),
    ...['int16', 'uint16', 'uint32', 'int64', 'uint64'].map((type) => [type, 'float64']),
  ])('of %s is read as %s', (type, dtype) => {
    const last = type.startsWith('u') ? 200 : -100;
    expect(read(new Tensor(type, [1, 2, 3, 4, 5, last], [2, 3]))).toEqual([
      dtype,
      [
        [1, 2, 3],
        [4, 5, last],
      ],
    ]);
  });

  test.each([
    ['float16', Uint16Array.of(0x4200, 0xb800), 'float16', [3, -0.5]],
    ['bool', [true, false], 'bool', [true, false]],
    ['int4', Uint8Array.of(0x8f, 0x07), 'int8', [-1, -8, 7]],
    ['uint4', Uint8Array.of(0x8f, 0x07), 'uint8', [15, 8, 7]],
  ])('of %s is decoded', (type, data, dtype, values) => {
    expect(read(new Tensor(type, data, [values.length]))).toEqual([dtype, values]);
  });

  test('may have no dimensions or no elements, and is written in place', () => {
    expect(array(new Tensor('int64', [7], [])).get()).toBe(7);
    expect(array(new Tensor('float32', [], [0, 3])).shape).toEqual([0, 3]);
    const out = new Tensor('float32', [1, 2], [2]);
    add(out, 1, { out });
    expect(out.data).toEqual(Float32Array.of(2, 3));
    const packed = new Tensor('uint4', Uint8Array.of(1), [2]);
    expectError(() => add([1, 2], 1, { out: packed }), 'INVALID_TYPE', /out.type/);
  });

  test('is refused if it holds strings, or its data are elsewhere', () => {
    expectError(() => array(new Tensor('string', ['1'])), 'INVALID_TYPE', /a tensor of numbers/);
    const onGpu = Tensor.fromGpuBuffer({}, { dataType: 'float32', dims: [1] });
    expectError(() => array(onGpu), 'INVALID_VALUE', /getData\(\).* 'gpu-buffer'/);
  });
});

describe('a column of Arrow', () => {
  const counts = Array.from({ length: 40 }, (_, i) => (i * 7) % 23);
  const pairs = (Type) => new arrow.FixedSizeList(2, new arrow.Field('item', new Type(), true));
  const bigs = counts.map(BigInt);

  /** Whole, sliced off the bytes' boundaries, in several chunks, and after a trip through Arrow's file format. */
  function formsOf(column) {
    const chunked = column.slice(19).concat(column.slice(0, 0), column.slice(3, 21), column);
    const bytes = arrow.tableToIPC(new arrow.Table({ column: column.concat(column) }));
    const stored = arrow.tableFromIPC(bytes).getChild('column');
    return [
      column,
      column.slice(11, 30),
      chunked,
      chunked.slice(5, 50),
      stored,
      stored.slice(33, 60),
      column.slice(0, 0),
    ];
  }

  const plain = (value) =>
    typeof value === 'object' ? [...value].map(plain) : typeof value === 'bigint' ? Number(value) : value;

  test.each(
    [
      ...[arrow.Float16, arrow.Float32, arrow.Float64, arrow.Int8, arrow.Uint8, arrow.Int32].map((Type) => [
        new Type(),
        Type.name.toLowerCase(),
        counts,
      ]),
      ...[arrow.Int16, arrow.Uint16, arrow.Uint32].map((Type) => [new Type(), 'float64', counts]),
      [new arrow.Int64(), 'float64', bigs.map((count) => -count << 40n)],
      [new arrow.Uint64(), 'float64', bigs.map((count) => count << 59n)],
      [new arrow.Bool(), 'bool', counts.map((count) => count % 3 === 0)],
      [pairs(arrow.Float32), 'float32', counts.map((count, i) => [count, -i - 0.5])],
      [pairs(arrow.Bool), 'bool', counts.map((count, i) => [count > 9, i % 3 === 0])],
    ].map(([type, ...rest]) => [String(type), type, ...rest]),
  )('of %s is read as Arrow reads it', (_, type, dtype, values) => {
    for (const column of formsOf(arrow.vectorFromArray(values, type)))
      expect(read(column)).toEqual([dtype, plain(column)]);
  });

  test.each([
    [new arrow.Float64(), counts.with(29, null)],
    [new arrow.Bool(), counts.map(Boolean).with(29, null)],
    [pairs(arrow.Int32), counts.map((count) => [count, 1]).with(29, null)],
    [pairs(arrow.Int32), counts.map((count) => [count, 1]).with(29, [1, null])],
  ])('names the row of its first null, %#', (type, values) => {
    const hasNull = (row) => row === null || (typeof row === 'object' && [...row].includes(null));
    const column = arrow.vectorFromArray(values, type);
    for (const form of [...formsOf(column), column.slice(30).concat(column)]) {
      const row = [...form].findIndex(hasNull);
      if (row < 0) expect(array(form).toArray()).toEqual(plain(form));
      else
        expectError(
          () => array(form),
          'INVALID_VALUE',
          new RegExp(`^array: values has a null in row ${row},`),
        );
    }
  });

  test('is refused if it would be rounded, is a table or of no numbers, or is to be written', () => {
    const ids = arrow
      .makeVector(BigInt64Array.of(1n))
      .concat(arrow.makeVector(BigInt64Array.of(2n ** 60n + 1n)));
    expectError(() => array(ids), 'INVALID_VALUE', /values\[1\] is 1152921504606846977/);
    expectError(() => array(new arrow.Table({ ids })), 'INVALID_TYPE', /a single column/);
    expectError(() => array(arrow.vectorFromArray(['a'])), 'INVALID_TYPE', /one of Dictionary<Int32, Utf8>/);
    expectError(() => array(arrow.vectorFromArray([new Date(0)])), 'INVALID_TYPE', /one of Timestamp/);
    expectError(() => add([1], 1, { out: arrow.vectorFromArray([1]) }), 'INVALID_TYPE', /column of Arrow/);
  });
});

test.each([
  ['complex64', Complex64Array],
  ['complex128', Complex128Array],
])("stdlib's array of %s is read and written where it lies", (dtype, Class) => {
  const whole = new Class([1, 2, 3, 4]);
  const z = new Class(whole.buffer, Class.BYTES_PER_ELEMENT, 1);
  expect(read(z)).toEqual([dtype, [{ re: 3, im: 4 }]]);
  add(z, 1, { out: z });
  expect(decodeNpy(encodeNpy(whole)).toArray()).toEqual([
    { re: 1, im: 2 },
    { re: 4, im: 4 },
  ]);
});
