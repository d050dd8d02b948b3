/** The kinds of argument that the functions take, and what they refuse. */
import { array, configure, zeros } from '@aocl/core';
import * as exported from '@aocl/libm';
import {
  atan2,
  exp2,
  exp2Async,
  exp2f,
  fast,
  frexp,
  frexpAsync,
  hypot,
  ilogb,
  ldexp,
  ldexpf,
  llrint,
  lround,
  modf,
  nan,
  pow,
  powAsync,
  sin,
  sinAsync,
  sincos,
  sincosAsync,
} from '@aocl/libm';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { sameBits } from '../../../test/support/numbers';

const libm = { ...exported };
const doubles = (...values) => Float64Array.from(values);
const floats = (...values) => Float32Array.from(values);

describe('arrays', () => {
  test('a result is new, or out, which may be an input', () => {
    const [x, out] = [doubles(1, 2), doubles(0, 0)];
    expect([exp2(x), x]).toEqual([doubles(2, 4), doubles(1, 2)]);
    expect(exp2(x, out)).toBe(out);
    expect(pow(out, x, x)).toBe(x);
    expect(x).toEqual(doubles(2, 16));
    expect(exp2(floats())).toEqual(floats());
  });

  test('the precision is single if every array is', () => {
    expect(pow(2, floats(3))).toEqual(floats(8));
    expect(pow(floats(2), doubles(200))).toEqual(doubles(2 ** 200));
    expect(exp2(Int32Array.of(200))).toEqual(doubles(2 ** 200));
    expect([exp2f(200), exp2f(floats(1))]).toEqual([Infinity, floats(2)]);
    expect(ldexp(floats(1), Int32Array.of(3))).toEqual(floats(8));
    expect([ldexp(1, Int32Array.of(3)), ldexpf(1, Int32Array.of(3))]).toEqual([doubles(8), floats(8)]);
  });

  test('nested arrays and views keep their shape', () => {
    const transposed = { data: doubles(9, 1, 2, 3, 4), shape: [2, 2], stride: [1, 2], offset: 1 };
    const expected = [
      [2, 8],
      [4, 16],
    ];
    expect(exp2(transposed).toArray()).toEqual(expected);
    expect(pow(array([2, 3], { dtype: 'float32' }), 2).data).toEqual(floats(4, 9));
    expect(exp2(transposed, transposed).toArray()).toEqual(expected);
    expect(transposed.data).toEqual(doubles(9, 2, 4, 8, 16));
    const out = zeros([1, 2]);
    expect(exp2([[1, 2]], out)).toBe(out);
    expect(ilogb(out)).toEqual(Int32Array.of(1, 2));
  });

  test('inputs broadcast', async () => {
    const column = array([[1], [2]]);
    expect(pow(doubles(2, 3), doubles(2))).toEqual(doubles(4, 9));
    expect(ldexp(column, Int32Array.of(0, 1, 2)).toArray()).toEqual([
      [1, 2, 4],
      [2, 4, 8],
    ]);
    expect((await libm.fmaAsync(column, 10, [1, 2])).toArray()).toEqual([
      [11, 12],
      [21, 22],
    ]);
  });

  test('the precision of the other dtypes is that of arithmetic', () => {
    const dtypes = ['int32', 'bool', 'int8', 'uint8', 'float16'];
    const results = dtypes.map((dtype) => exp2(array([0, 1], { dtype })).data);
    expect(results).toEqual([doubles(1, 2), ...dtypes.slice(1).map(() => floats(1, 2))]);
  });

  test('masks and quotients keep the shape, and any integers may go to an array with one', () => {
    const x = array([
      [7, NaN],
      [8, 1],
    ]);
    expect(libm.isnan(x).toArray()).toEqual([
      [false, true],
      [false, false],
    ]);
    expect(libm.remquo(x, 2).quotient.toArray()).toEqual([
      [4, 0],
      [4, 0],
    ]);
    const [exponents, mask] = ['int32', 'bool'].map((dtype) => zeros([2, 2], { dtype }));
    expect(ilogb(x, exponents)).toBe(exponents);
    expect([exponents.get(1, 0), libm.finite(x, { out: mask }).get(1, 0)]).toEqual([3, true]);
  });

  test('out may overlap an input in any way', () => {
    const memory = Float64Array.from({ length: 20_001 }, (_, i) => i);
    pow(memory.subarray(0, -1), 2, memory.subarray(1));
    expect(memory.findIndex((value, i) => i > 0 && value !== (i - 1) ** 2)).toBe(-1);
    const data = doubles(1, 0, 2, 0);
    const column = (offset) => ({ data, shape: [2], stride: [2], offset });
    exp2(column(0), { out: column(1) });
    expect(data).toEqual(doubles(1, 2, 2, 4));
    const wide = Float64Array.from({ length: 2000 }, (_, i) => 2 ** (i % 100));
    const exponents = ilogb(wide, new Int32Array(wide.buffer, 0, 2000));
    expect(exponents.findIndex((value, i) => value !== i % 100)).toBe(-1);
  });

  // Long enough for several blocks. Each element must be what the function gives for that number.
  const [rows, columns] = [37, 61];
  const reversedTranspose = (Type, value) => ({
    data: Type.from({ length: rows * columns }, (_, i) => value(i)),
    shape: [rows, columns],
    stride: [-1, rows],
    offset: rows - 1,
  });
  const elements = ({ data }) =>
    Array.from(
      { length: rows * columns },
      (_, k) => data[rows - 1 - Math.floor(k / columns) + (k % columns) * rows],
    );
  const listed = (result) =>
    typeof result[Symbol.iterator] === 'function' ? [...result] : Object.values(result).map(listed);

  test.each([
    ...['exp2', 'ilogb', 'finite', 'lrint', 'llround', 'frexp', 'modf'].map((name) => [name]),
    ['atan2', Int16Array, (i) => 900 - i],
    ['pow', Float32Array, (i) => i / 1000],
    ['ldexp', Int8Array, (i) => i],
    ['scalbln', Float64Array, (i) => (i % 3 === 0 ? -(2 ** 200) : i % 50)],
    ['nexttoward', Float64Array, (i) => Math.fround((i - 1000) / 7) * (1 + ((i % 3) - 1) * 2 ** -40)],
  ])('%s takes views of any strides and types', async (name, SecondType, secondValue) => {
    for (const Type of [Float32Array, Float64Array, Int32Array]) {
      const inputs = [reversedTranspose(Type, (i) => (i - 1000) / 7)];
      if (SecondType) inputs.push(reversedTranspose(SecondType, secondValue));
      const [xs, ys] = inputs.map(elements);
      const onNumbers = libm[Type === Float32Array && name !== 'atan2' ? `${name}f` : name];
      const each = xs.map((x, i) => (ys ? onNumbers(x, ys[i]) : onNumbers(x)));
      const expected =
        typeof each[0] === 'object'
          ? Object.keys(each[0]).map((key) => each.map((pair) => pair[key]))
          : each.map((value) => (typeof value === 'boolean' ? Number(value) : value));
      expect(listed(libm[name](...inputs))).toEqual(expected);
      expect(listed(await libm[`${name}Async`](...inputs))).toEqual(expected);
    }
  });

  test('bigints keep all their bits on the way to out', async () => {
    // As doubles, the first three would be NaNs, two of them signalling.
    const wanted = BigInt64Array.of(-1n, 1n - 2n ** 52n, 2n ** 63n - 2n ** 52n + 1024n, -(2n ** 63n));
    const x = Float64Array.from(wanted, Number);
    const outs = [0, 1].map(() => new BigInt64Array(5).subarray(1));
    expect(llrint(x, outs[0])).toBe(outs[0]);
    expect(await libm.llrintAsync(x, outs[1])).toBe(outs[1]);
    expect(outs).toEqual([wanted, wanted]);
  });

  test('two results go to the keys of out', () => {
    const [x, exponent] = [doubles(12, 1), new Int32Array(2)];
    const result = frexp(x, { fraction: x, exponent });
    expect([result.fraction, result.exponent]).toEqual([doubles(0.75, 0.5), Int32Array.of(4, 1)]);
    expect([result.fraction === x, result.exponent === exponent]).toEqual([true, true]);
    expect(modf(floats(-3, 1.25))).toEqual({ fraction: floats(-0, 0.25), integer: floats(-3, 1) });
  });

  test('the index that map passes is not taken for out', () => {
    expect([1, 2].map(exp2)).toEqual([2, 4]);
    expect([doubles(1), doubles(2)].map(exp2)).toEqual([doubles(2), doubles(4)]);
  });

  test.each([Float32Array, Float64Array])('long ones have the same bits on any thread count', (Type) => {
    const x = Type.from({ length: 300_001 }, (_, i) => i / 64).subarray(1);
    const [alone, shared] = [1, 3].map((threads) => {
      configure({ threads });
      return [sin(x), pow(x, 0.3), atan2(2, x), sincos(x).cos];
    });
    expect(alone.map((values, i) => sameBits(values, shared[i]))).not.toContain(false);
    expect(x.findIndex((value, i) => Math.abs(shared[2][i] - Math.atan2(2, value)) > 2 ** -23)).toBe(-1);
  });
});

describe('wrong calls', () => {
  const memory = new Float64Array(5);
  test.each([
    [() => exp2('1'), 'INVALID_TYPE', "exp2: x must be a number or an array, but is '1'"],
    [() => pow(2), 'INVALID_TYPE', 'pow: y must be a number or an array, but is undefined'],
    [() => fast.expf(1n), 'INVALID_TYPE', /^fast.expf: x must be/],
    [() => exp2(new DataView(new ArrayBuffer(8))), 'INVALID_TYPE', /^exp2: x must be/],
    [
      () => exp2f(doubles(1)),
      'INVALID_TYPE',
      'exp2f: x must be a number or a Float32Array, but is a Float64Array',
    ],
    [() => exp2(1, doubles(0)), 'INVALID_TYPE', 'exp2: x must be an array in this call, but is 1'],
    [() => exp2([{ re: 1, im: 0 }]), 'INVALID_VALUE', /dtype/],
    [() => exp2(doubles(1), floats(0)), 'INVALID_VALUE', /out's dtype/],
    [() => exp2(doubles(1), [0]), 'INVALID_TYPE', /^exp2: out must be/],
    [() => exp2(doubles(1, 2), doubles(0)), 'SHAPE_MISMATCH', 'exp2: out needs shape [2], but has [1]'],
    [
      () => atan2(doubles(1, 2, 3), doubles(1, 2)),
      'SHAPE_MISMATCH',
      /^atan2: shapes \[3\] and \[2\] do not broadcast/,
    ],
    [() => sincos(doubles(1, 2, 3, 4, 5), { sin: memory, cos: memory }), 'OVERLAP', /out.sin .* out.cos/],
    [() => sincos(memory, memory), 'INVALID_TYPE', 'sincos: out must be { sin, cos }, but is a Float64Array'],
    [() => sincos([1, 2, 3, 4, 5], { sin: memory, cos: memory }), 'OVERLAP', /out.sin and out.cos/],
    [
      () => frexp(memory, { fraction: memory, exponent: new Int32Array(memory.buffer, 0, 5) }),
      'OVERLAP',
      /out.exponent/,
    ],
    [() => sincos(memory, { sine: memory }), 'INVALID_VALUE', /each key of out/],
    [() => sincos(memory, [memory, memory]), 'INVALID_TYPE', /{ sin, cos }/],
    [() => ilogb(memory, memory), 'INVALID_TYPE', 'ilogb: out must be an Int32Array, but is a Float64Array'],
    [() => ilogb(memory, new Int32Array(4)), 'SHAPE_MISMATCH', 'ilogb: out needs 5 elements, but has 4'],
    [() => ldexp(1, 0.5), 'INVALID_VALUE', 'ldexp: n must be an integer, but is 0.5'],
    [
      () => ldexp(memory, [0, 1, NaN, 2, 3], memory),
      'INVALID_VALUE',
      'ldexp: n[2] must be an integer, but is NaN',
    ],
    [
      () => llrint(2 ** 63),
      'INVALID_VALUE',
      /^llrint: x must be a number that rounds to an integer of 64 bits/,
    ],
    [() => lround(doubles(1, 2, 3, 4, NaN), memory), 'INVALID_VALUE', /^lround: x\[4\]/],
    [
      () =>
        llrint([
          [1, 2, 3],
          [4, 1e19, NaN],
        ]),
      'INVALID_VALUE',
      /^llrint: x\[1, 1\] .* but is 1/,
    ],
    [() => ldexp(memory, 0.5, memory), 'INVALID_VALUE', 'ldexp: n must be an integer, but is 0.5'],
    [
      () => ldexp(floats(1), doubles(Infinity)),
      'INVALID_VALUE',
      'ldexp: n[0] must be an integer, but is Infinity',
    ],
    [() => ldexp([1], [2 ** 51 + 0.5]), 'INVALID_VALUE', /^ldexp: n\[0\] must be an integer/],
    [() => ldexp(memory, array([0.5], { dtype: 'float16' }), memory), 'INVALID_VALUE', /^ldexp: n\[0\]/],
    [() => lround(floats(1, 2, -Infinity)), 'INVALID_VALUE', /^lround: x\[2\]/],
    [() => libm.fma(memory, 2), 'INVALID_TYPE', 'fma: z must be a number or an array, but is undefined'],
    [() => libm.fma(1, 2, 3, 4), 'INVALID_TYPE', /^fma: a fourth argument/],
    [() => nan(1), 'INVALID_TYPE', 'nan: tag must be a string, but is 1'],
  ])('%s', (call, code, message) => {
    expectError(call, code, message);
    expect(memory).toEqual(new Float64Array(5));
  });

  test('memory that a getter takes away is not touched', () => {
    const x = doubles(1, 2);
    const out = {
      data: doubles(0, 0),
      stride: [1],
      get shape() {
        structuredClone(x.buffer, { transfer: [x.buffer] });
        return [2];
      },
    };
    expectError(() => exp2(x, out), 'ARRAY_TOO_SHORT', /^exp2: x needs 2/);
  });
});

describe('async twins', () => {
  test('give what the plain call gives', async () => {
    const out = floats(0, 0);
    expect(await exp2Async(doubles(1, 2))).toEqual(doubles(2, 4));
    expect(await exp2Async(floats(1, 2), out)).toBe(out);
    expect(await powAsync(out, out, { out })).toEqual(floats(4, 256));
    expect(await powAsync(3, [1, 2]).then((result) => result.toArray())).toEqual([3, 9]);
    expect(await frexpAsync(doubles(12))).toEqual(frexp(doubles(12)));
    expect(await fast.logAsync(floats(1))).toEqual(floats(0));
  });

  test('copy their input', async () => {
    const x = new Float64Array(100_000).fill(3);
    const pending = exp2Async(x);
    structuredClone(x.buffer, { transfer: [x.buffer] });
    expect(new Set(await pending)).toEqual(new Set([8]));
  });

  test('write both results or neither', async () => {
    const out = { sin: doubles(7), cos: doubles(7) };
    const pending = sincosAsync(doubles(1), out);
    structuredClone(out.cos.buffer, { transfer: [out.cos.buffer] });
    await expect(pending).rejects.toThrow(/^sincosAsync: out.cos needs/);
    expect(out.sin).toEqual(doubles(7));
  });

  test('leave out alone when they are aborted', async () => {
    const [out, controller] = [new Float64Array(1e6), new AbortController()];
    const pending = sinAsync(new Float64Array(1e6).fill(1e200), { out, signal: controller.signal });
    controller.abort('enough');
    await expect(pending).rejects.toBe('enough');
    expect(out.findIndex((value) => value !== 0)).toBe(-1);
  });

  test.each([
    [() => exp2Async(1), /^exp2Async: x must be an array/],
    [() => exp2Async(doubles(1), { sigal: 1 }), /each key of options/],
    [() => exp2Async(doubles(1), doubles(1), {}), /{ out, signal }/],
  ])('reject %s', async (call, message) => {
    await expect(call()).rejects.toThrow(message);
  });
});

test('out may come in an object, as in the other packages', () => {
  const out = new Float64Array(1);
  expect(exp2(Float64Array.of(3), { out })).toBe(out);
  expect(hypot(out, 6, { out })).toEqual(Float64Array.of(10));
  expect(() => exp2(out, { out, signal: undefined })).toThrow('each key of options must be one of out');
});
