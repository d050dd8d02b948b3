import { inspect, types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { array, eye, zeros } from '@aocl/core';
import Complex128Array from '@stdlib/array-complex128';
import stdlibArray from '@stdlib/ndarray-base-ctor';
import fc from 'fast-check';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { toView } from '../dist/internal.js';

describe('array', () => {
  test('reads nested arrays in row-major order', () => {
    expect({ ...array([[1, 2, 3], Float32Array.of(4, 5, 6)]) }).toEqual({
      data: Float64Array.of(1, 2, 3, 4, 5, 6),
      shape: [2, 3],
      stride: [3, 1],
      offset: 0,
      dtype: 'float64',
    });
    expect(array([[], []]).shape).toEqual([2, 0]);
  });

  test('converts to the dtype asked for', () => {
    expect(array([0.1], { dtype: 'float32' }).data).toEqual(Float32Array.of(0.1));
    expect(array(Int8Array.of(1, -2), { dtype: 'complex64' }).data).toEqual(Float32Array.of(1, 0, -2, 0));
    expect(
      array([
        [1, 2],
        [{ re: 3, im: 4 }, 5],
      ]).data,
    ).toEqual(Float64Array.of(1, 0, 2, 0, 3, 4, 5, 0));
  });

  test('reads typed rows before and after a complex entry', () => {
    const long = (value) => new Int16Array(300).fill(value);
    const a = array([long(1), [...long(2).subarray(1), { re: 2, im: 0 }], long(3)]);
    expect([...a.data]).toEqual([1, 2, 3].flatMap((re) => Array(300).fill([re, 0]).flat()));
  });

  test('copies any view as a plain loop does, and toArray gives the same', () => {
    const kinds = [
      Float64Array,
      Float32Array,
      Int8Array,
      Uint8ClampedArray,
      Int16Array,
      Uint16Array,
      Int32Array,
      Uint32Array,
    ];
    const axis = fc.record({
      size: fc.integer({ min: 0, max: 14 }),
      step: fc.integer({ min: -15, max: 15 }),
    });
    const dtypes = fc.constantFrom('float32', 'float64', 'complex64', 'complex128');
    const property = fc.property(
      fc.constantFrom(...kinds),
      fc.array(axis, { minLength: 1, maxLength: 3 }),
      dtypes,
      (Kind, axes, dtype) => {
        const data = Kind.from({ length: 1300 }, (_, i) => ((i * 2654435761) % 2 ** 32) - 2 ** 31 + 0.1);
        const round = dtype === 'float32' || dtype === 'complex64' ? Math.fround : (x) => x;
        const nest = ([first, ...rest], at) => {
          if (first !== undefined)
            return Array.from({ length: first.size }, (_, i) => nest(rest, at + i * first.step));
          return dtype.startsWith('complex') ? { re: round(data[at]), im: 0 } : round(data[at]);
        };
        const view = {
          data,
          shape: axes.map(({ size }) => size),
          stride: axes.map(({ step }) => step),
          offset: 650,
        };
        expect(array(view, { dtype }).toArray()).toEqual(nest(axes, 650));
      },
    );
    fc.assert(property);
  });

  test.runIf('Float16Array' in globalThis)('reads a Float16Array', () => {
    const data = Float16Array.of(0.5, -3, 65504, 2 ** -24);
    expect(array(data).data).toEqual(Float64Array.from(data));
    expect(array({ data, dtype: 'float16', shape: [2], stride: [2], offset: 1 }).toArray()).toEqual([
      -3,
      2 ** -24,
    ]);
  });

  test('copies, and reshapes in row-major order', () => {
    const data = Float64Array.of(1, 2, 3, 4);
    const copy = array({ data, shape: [2, 2], stride: [1, 2] }, { shape: [4] });
    data.fill(0);
    expect(copy.toArray()).toEqual([1, 3, 2, 4]);
  });

  const cycle = [];
  cycle.push(cycle);
  const view = { data: new Float64Array(4), shape: [2, 2], stride: [2, 1] };
  test.each([
    [[[[1, 2], [3]]], 'SHAPE_MISMATCH', 'array: values[1] needs length 2 like the first, but has 1'],
    [[[[1, 2], 3]], 'INVALID_TYPE', 'array: values[1] must be an array of length 2, but is 3'],
    [[[[1, '2']]], 'INVALID_TYPE', "array: values[0][1] must be a number or { re, im }, but is '2'"],
    [
      [
        [
          [[], []],
          [[], [1]],
        ],
      ],
      'SHAPE_MISMATCH',
      'array: values[1][1] needs length 0 like the first, but has 1',
    ],
    [[[[1, 2], Int8Array.of(3)]], 'SHAPE_MISMATCH', /values\[1\] needs length 2/],
    [
      [
        [
          [1, 2],
          [3, { re: 1, im: '2' }],
        ],
      ],
      'INVALID_TYPE',
      /values\[1\]\[1\] must be .* with two numbers/,
    ],
    [[[[[1]], Int8Array.of(3)]], 'INVALID_TYPE', /values\[1\]\[0\] must be an array of length 1/],
    [[new Array(2)], 'INVALID_TYPE', /values\[0\] .* but is undefined/],
    [[cycle], 'INVALID_VALUE', /nested at most 32 deep/],
    [[[{ re: 1, im: 1 }], { dtype: 'float64' }], 'INVALID_VALUE', /imaginary parts would be lost/],
    [[[1], { dtype: 'int64' }], 'INVALID_VALUE', /dtype must be one of 'float32'/],
    [[[1, 2, 3], { shape: [2, 2] }], 'SHAPE_MISMATCH', 'array: shape [2, 2] needs 4 values, but 3 came'],
    [[{ ...view, offset: 1 }], 'ARRAY_TOO_SHORT', /needs 5 elements .* but has 4/],
    [[{ ...view, stride: [-2, 1] }], 'INVALID_VALUE', /starts at element -2/],
    [[{ ...view, stride: [2] }], 'SHAPE_MISMATCH', /a stride for each/],
    [[{ ...view, shape: [2, 1.5] }], 'INVALID_VALUE', /values.shape\[1\] must be/],
    [[{ ...view, dtype: 'complex128' }], 'ARRAY_TOO_SHORT', /but has 2/],
    [[{ ...view, dtype: 'float32' }], 'INVALID_TYPE', /values.data must be a Float32Array/],
  ])('refuses case %#: $1', (args, code, message) => expectError(() => array(...args), code, message));
});

describe("other libraries' views", () => {
  const data = Float64Array.of(1, 2, 3, 4, 5, 6);

  test('are read where they lie', () => {
    const theirs = [
      ndarray(data, [2, 3]).transpose(1, 0).step(-1, 1),
      stdlibArray('float64', data, [3, 2], [-1, 3], 2, 'column-major'),
    ];
    for (const view of theirs) {
      expect(toView('test', 'view', view).data).toBe(data);
      expect(array(view).toArray()).toEqual([
        [3, 6],
        [2, 5],
        [1, 4],
      ]);
    }
  });

  test("may hold stdlib's complex arrays", () => {
    const view = stdlibArray('complex128', new Complex128Array(data.buffer, 16), [2], [-1], 1, 'row-major');
    expect(toView('test', 'view', view).data.buffer).toBe(data.buffer);
    expect(array(view).toArray()).toEqual([
      { re: 5, im: 6 },
      { re: 3, im: 4 },
    ]);
  });

  test('are converted if they hold integers or plain arrays', () => {
    for (const values of [[1, 2, 3, 4], Uint8Array.of(1, 2, 3, 4)]) {
      expect(array(ndarray(values, [2, 2]).transpose(1, 0)).data).toEqual(Float64Array.of(1, 3, 2, 4));
    }
  });
});

test('zeros and eye', () => {
  expect(zeros(2, { dtype: 'complex64' }).data).toEqual(new Float32Array(4));
  expect(eye(3, { cols: 2, k: -1 }).toArray()).toEqual([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
  expect(eye(2, { dtype: 'complex128' }).data).toEqual(Float64Array.of(1, 0, 0, 0, 0, 0, 1, 0));
  expectError(() => zeros([2, -1]), 'INVALID_VALUE', /^zeros: shape\[1\] must be .* at least 0, but is -1/);
  expectError(() => zeros([2 ** 40, 2 ** 40]), 'OUT_OF_MEMORY');
  expectError(() => eye('2'), 'INVALID_TYPE', "eye: rows must be a number, but is '2'");
});

test('eye has ones on the chosen diagonal and nowhere else', () => {
  for (const [rows, cols] of [
    [0, 2],
    [1, 1],
    [3, 5],
    [5, 3],
    [40, 40],
  ]) {
    for (const k of [-(2 ** 50), -5, -2, 0, 1, 4, 5, 2 ** 50]) {
      const ones = Array.from({ length: rows * cols }, (_, at) =>
        (at % cols) - Math.floor(at / cols) === k ? 1 : 0,
      );
      expect([...eye(rows, { cols, k, dtype: 'float32' }).data]).toEqual(ones);
      expect([...eye(rows, { cols, k, dtype: 'complex128' }).data]).toEqual(ones.flatMap((x) => [x, 0]));
    }
  }
});

test('surplus arguments are refused', () => {
  expectError(() => zeros(2, {}, 3), 'INVALID_TYPE', 'zeros: takes at most 2 arguments, but got 3');
  expectError(() => array([1], undefined, 'float32'), 'INVALID_TYPE', /^array: takes at most 2/);
  expectError(() => eye(2, {}, 1), 'INVALID_TYPE', /^eye: takes at most 2/);
  expectError(() => eye(2).toArray(1), 'INVALID_TYPE', 'toArray: takes no arguments, but got 1');
  expectError(() => eye(2).share({}), 'INVALID_TYPE', /^share: takes no arguments/);
});

describe('shared arrays', () => {
  const isShared = ({ data }) => types.isSharedArrayBuffer(data.buffer);

  test('share() copies once, in row-major order', () => {
    const data = Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8);
    const a = Object.assign(zeros([2, 2], { dtype: 'complex64' }), { data, stride: [1, 2] });
    const shared = a.share();
    data.fill(0);
    expect([shared.dtype, shared.stride, ...shared.data]).toEqual([
      'complex64',
      [2, 1],
      1,
      2,
      5,
      6,
      3,
      4,
      7,
      8,
    ]);
    expect([isShared(a), isShared(shared), shared.share() === shared]).toEqual([false, true, true]);
  });

  test('are made on request, and a copy of one is not shared', () => {
    const options = { shared: true };
    const made = [
      array(
        [
          [1, 0],
          [0, 1],
        ],
        options,
      ),
      array(eye(2), options),
      eye(2, options),
      zeros([2, 2], options),
    ];
    expect(made.map(isShared)).toEqual([true, true, true, true]);
    expect(made.map(({ data }) => data.join(''))).toEqual(['1001', '1001', '1001', '0000']);
    expect([array(made[0]), zeros(2, { shared: false })].map(isShared)).toEqual([false, false]);
    expect(zeros([0, 3], options).share().shape).toEqual([0, 3]);
  });

  test.each(['float32', 'float64', 'complex64', 'complex128'])(
    'nested rows give %s, shared or not',
    (dtype) => {
      const round = dtype === 'float32' || dtype === 'complex64' ? Math.fround : (x) => x;
      const isComplex = dtype.startsWith('complex');
      for (const shared of [false, true]) {
        for (const last of isComplex ? [0.3, { re: 0.3, im: 0 }] : [0.3]) {
          const a = array([Float64Array.of(0.1), [0.2], [last]], { dtype, shared });
          const numbers = [0.1, 0.2, 0.3].flatMap((x) => (isComplex ? [round(x), 0] : round(x)));
          expect([a.dtype, isShared(a), ...a.data]).toEqual([dtype, shared, ...numbers]);
        }
      }
    },
  );

  test('so do rows of several megabytes', () => {
    const rows = Array.from({ length: 1100 }, (_, i) => new Float32Array(1000).fill(i));
    const { data } = array(rows, { dtype: 'float32', shared: true });
    expect([data.length, data.every((x, at) => x === Math.floor(at / 1000))]).toEqual([1_100_000, true]);
  });

  test('wrong requests are refused', () => {
    expectError(
      () => zeros(2, { shared: 1 }),
      'INVALID_TYPE',
      'zeros: shared must be true or false, but is 1',
    );
    expectError(() => zeros([2 ** 30, 2 ** 30], { shared: true }), 'OUT_OF_MEMORY');
    const gone = eye(20);
    structuredClone(gone.data.buffer, { transfer: [gone.data.buffer] });
    expectError(() => gone.share(), 'ARRAY_TOO_SHORT', /^share: the array needs 400 elements/);
  });
});

test('get and set check their indices', () => {
  const a = zeros([2, 3], { dtype: 'complex128' }).set(1, 2, { re: 1, im: -1 });
  expect(a.get(1, 2)).toEqual({ re: 1, im: -1 });
  expect([...a.data.slice(-2)]).toEqual([1, -1]);
  expectError(() => a.get(2, 0), 'INVALID_VALUE', 'get: index 0 must be an integer from 0 to 1, but is 2');
  expectError(() => a.set(0, 1), 'SHAPE_MISMATCH', /needs 2 indices/);
  expectError(() => zeros(1).set(0, { re: 1, im: 1 }), 'INVALID_TYPE');
});

test('a small array with a huge shape neither fills the heap nor prints for ever', () => {
  expectError(() => zeros([2 ** 31, 0]).toArray(), 'OUT_OF_MEMORY');
  expect(zeros([1000, 1000]).toArray().length).toBe(1000);
  expect(String(zeros(Array(8).fill(7)))).toBe('NDArray float64 [7, 7, 7, 7, 7, 7, 7, 7]');
});

test('arrays print as matrices', () => {
  expect(
    inspect(
      array(
        [
          [1, -20.5],
          [1 / 3, 4],
        ],
        { dtype: 'float32' },
      ),
    ),
  ).toBe('NDArray float32 [2, 2]\n[[       1,    -20.5],\n [0.333333,        4]]');
  expect(inspect(array([{ re: 1, im: -2 }, 3]))).toBe('NDArray complex128 [2]\n[1-2i, 3+0i]');
  expect(inspect(eye(1000)).split('\n').slice(3, 6)).toEqual([
    ' [0, 0, 1, ..., 0, 0, 0],',
    ' ...,',
    ' [0, 0, 0, ..., 1, 0, 0],',
  ]);
});

test('iteration is row-major, whatever the strides', () => {
  const data = Float64Array.from({ length: 12 }, (_, i) => i);
  const reversed = Object.assign(zeros([2, 1, 3]), { data, stride: [-1, 5, 4], offset: 1 });
  expect([...reversed]).toEqual([1, 5, 9, 0, 4, 8]);
  expect([...zeros([3, 0])]).toEqual([]);
  expect([...array([{ re: 1, im: 2 }], { shape: [] })]).toEqual([{ re: 1, im: 2 }]);
});

test('JSON and arithmetic see the values', () => {
  const z = [[{ re: 1, im: 2 }], [{ re: 3, im: 0 }]];
  expect(array(JSON.parse(JSON.stringify(array(z)))).toArray()).toEqual(z);
  const seven = array([7], { shape: [] });
  expect([seven * 2, seven + 1, JSON.stringify(seven)]).toEqual([14, 8, '7']);
});

test('options are plain objects of any realm, and a message names the class of what came', () => {
  for (const options of [runInNewContext('({ cols: 1 })'), Object.assign(Object.create(null), { cols: 1 })])
    expect(eye(2, options).shape).toEqual([2, 1]);
  expect(() => eye(2, eye(2))).toThrow('eye: options must be a plain object, but is an NDArray');
  expect(() => eye(2, new Date())).toThrow('but is a Date');
});
