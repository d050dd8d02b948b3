import { setTimeout as sleep } from 'node:timers/promises';
import { configure, cpu } from '@aocl/core';
import * as fftw from '@aocl/fftw';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { along, expectSignal, fourier, realWeights, signal, sizeOf } from '../../../test/support/fourier';
import { randomNumbers, sameBits, types } from '../../../test/support/numbers';

const { array, convolve, dct, fft, fft2, fftn, irfft, nextFastLen, rfft, zeros } = fftw;
const functions = { ...fftw };
const next = randomNumbers(3);

/** A random signal, and the same as an array that has gaps and runs backwards along its last axis. */
function random({ Storage, parts, dtype }, shape) {
  const stride = shape.map((_, axis) => (axis + 1 < shape.length ? 2 : -2) * sizeOf(shape.slice(axis + 1)));
  const offset = 2 * shape.at(-1);
  const data = new Storage((2 * sizeOf(shape) + 1) * parts);
  const x = signal(shape, (indices) => {
    const value = [Math.fround(next()), parts === 2 ? Math.fround(next()) : 0];
    data.set(value.slice(0, parts), parts * indices.reduce((at, i, axis) => at + i * stride[axis], offset));
    return value;
  });
  return [x, { data, shape, stride, offset, dtype }];
}

const read = (result) =>
  signal(result.shape, (indices) => [result.get(...indices)].flatMap((z) => [z.re ?? z, z.im ?? 0]));
const scaled = (x, factor) => signal(x.shape, (indices) => x.at(indices).map((part) => part * factor));

/** Calls a function and its twin, which must agree and leave their inputs alone. */
async function call(name, inputs, options) {
  const before = inputs.map(({ data }) => data.slice());
  const result = functions[name](...inputs, options);
  expect(await functions[`${name}Async`](...inputs, options)).toEqual(result);
  expect(inputs.every(({ data }, i) => sameBits(data, before[i]))).toBe(true);
  return result;
}

const length = fc.integer({ min: 2, max: 9 });
const choices = fc.record({
  shape: fc.tuple(length, length, length),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  count: fc.constantFrom(1, 2, 3),
  lengths: fc.option(fc.tuple(length, length, length), { nil: undefined }),
  norm: fc.constantFrom(undefined, 'backward', 'ortho', 'forward'),
});

function extentOf(form, { order, count, lengths, norm }) {
  const axes = order.slice(0, { '': 1, 2: 2, n: count }[form]);
  const s = lengths?.slice(0, axes.length);
  return { axes, s, options: form === '' ? { norm, n: s?.[0], axis: axes[0] - 3 } : { norm, s, axes } };
}

const power = (norm = 'backward', isInverse) =>
  norm === 'ortho' ? -0.5 : -Number(isInverse === (norm === 'backward'));

describe.each([...'sdcz'])('on %s', (prefix) => {
  const type = types[prefix];
  const families = [
    ['fft', -1],
    ['ifft', 1],
    ['irfft', 1, 'input'],
    ['hfft', -1, 'input'],
  ];
  if (type.parts === 1) families.push(['rfft', -1, 'output'], ['ihfft', 1, 'output']);

  test.each(families.flatMap(([family, ...rest]) => ['', '2', 'n'].map((form) => [family, form, ...rest])))(
    '%s%s',
    async (family, form, sign, half) => {
      const property = fc.asyncProperty(choices, async (chosen) => {
        const [x, input] = random(type, chosen.shape);
        const { axes, s, options } = extentOf(form, chosen);
        const lengths =
          s ??
          axes.map((axis, i) =>
            half === 'input' && i + 1 === axes.length ? 2 * x.shape[axis] - 2 : x.shape[axis],
          );
        const result = await call(family + form, [input], options);
        expect([result.data.constructor, result.dtype.startsWith('float')]).toEqual([
          type.Storage,
          half === 'input',
        ]);
        const factor = sizeOf(lengths) ** power(chosen.norm, sign > 0);
        expectSignal(read(result), scaled(fourier(x, axes, lengths, sign, half), factor), type.eps);
      });
      await fc.assert(property, { numRuns: 8 });
    },
  );

  test.each(['dct', 'dst'].flatMap((family) => [1, 2, 3, 4].map((number) => [family, number])))(
    '%s of type %i, and its inverse',
    async (family, number) => {
      const weights =
        realWeights[`${family === 'dct' ? 're' : 'ro'}dft${['00', '10', '01', '11'][number - 1]}`];
      const property = fc.asyncProperty(choices, fc.constantFrom('', 'n'), async (chosen, form) => {
        const [x, input] = random(type, chosen.shape);
        const { axes, s, options } = extentOf(form, chosen);
        const lengths = s ?? axes.map((axis) => x.shape[axis]);
        const fitted = axes.reduce((y, axis, i) => along(y, axis, lengths[i], (j, k) => Number(j === k)), x);
        const result = await call(family + form, [input], { ...options, type: number });
        expectSignal(
          read(await call(`i${family}${form}`, [result], { ...options, type: number })),
          fitted,
          type.eps,
        );
        if (chosen.norm === 'ortho') {
          const energy = ({ values }) => values.flat().reduce((sum, part) => sum + part * part, 0);
          return void expect(Math.abs(energy(read(result)) / energy(fitted) - 1)).toBeLessThan(32 * type.eps);
        }
        const periods = lengths.map((n) => 2 * (number > 1 ? n : family === 'dct' ? n - 1 : n + 1));
        const wanted = axes.reduce((y, axis, i) => along(y, axis, lengths[i], weights(lengths[i])), fitted);
        expectSignal(read(result), scaled(wanted, sizeOf(periods) ** power(chosen.norm, false)), type.eps);
      });
      await fc.assert(property, { numRuns: 12 });
    },
  );

  test.each([
    [[40], [7]],
    [[4], [9]],
    [[1], [1]],
    [
      [6, 5],
      [3, 4],
    ],
    [
      [1, 8],
      [1, 2],
    ],
  ])('convolve of %j and %j', async (first, second) => {
    const [[a, left], [b, right]] = [random(type, first), random(type, second)];
    const full = signal(
      first.map((n, axis) => n + second[axis] - 1),
      () => [0, 0],
    );
    signal(first, (i) =>
      signal(second, (j) => {
        const [[p, q], [r, s], sum] = [a.at(i), b.at(j), full.at(i.map((index, axis) => index + j[axis]))];
        [sum[0], sum[1]] = [sum[0] + p * r - q * s, sum[1] + p * s + q * r];
      }),
    );
    const shapes = {
      full: full.shape,
      same: first,
      valid: first.map((n, axis) => Math.abs(n - second[axis]) + 1),
    };
    for (const [mode, shape] of Object.entries(shapes)) {
      const wanted = signal(shape, (indices) =>
        full.at(indices.map((i, axis) => i + ((full.shape[axis] - shape[axis]) >> 1))),
      );
      expectSignal(read(await call('convolve', [left, right], { mode })), wanted, type.eps, 1);
    }
  });

  test.each([undefined, -1, [0, 2]])('fftshift and ifftshift along %j', async (axes) => {
    const [x, input] = random(type, [5, 1, 4]);
    const moves = (axis) => [axes ?? axis].flat().some((each) => (each + 3) % 3 === axis);
    const shifted = await call('fftshift', [input], { axes });
    const wanted = signal(x.shape, (indices) =>
      x.at(indices.map((i, axis) => (moves(axis) ? (i + Math.ceil(x.shape[axis] / 2)) % x.shape[axis] : i))),
    );
    expect(read(shifted).values).toEqual(wanted.values);
    expect(read(await call('ifftshift', [shifted], { axes })).values).toEqual(x.values);
  });
});

const partsIn = ({ data }) => [...data];

test('rfft cuts its input to n, and has the last bin', () => {
  expect(partsIn(rfft(Float64Array.of(0, 1, 2, 3, 4, 5, 6, 7), { n: 4 }))).toEqual([6, 0, -2, 2, -2, 0]);
});

test.each(cpu().targets)('a part that is exactly 0 is not -0, on %s', (target) => {
  configure({ target });
  expect(rfft([1, 0, -1, 0]).get(1)).toStrictEqual({ re: 2, im: 0 });
  expect(fftw.fftfreq(2, { d: -1 }).toArray()).toStrictEqual([0, 0.5]);
  const names = ['fftn', 'ifftn', 'rfftn', 'irfftn', 'hfftn', 'ihfftn', 'dctn', 'idctn', 'dstn', 'idstn'];
  const lengths = [...Array.from({ length: 40 }, (_, i) => i + 1), 64, 79, 134, 257, 360, 1024];
  const signed = [];
  for (const shape of [...lengths.map((n) => [n]), [6, 5], [3, 16], [40, 64]]) {
    for (const [dtype, period] of ['float32', 'float64'].flatMap((d) =>
      [[0], [-1], [1, 0, -1, 0]].map((p) => [d, p]),
    )) {
      const x = array(
        Array.from({ length: sizeOf(shape) }, (_, i) => period[i % period.length]),
        { shape, dtype },
      );
      for (const name of names)
        if (functions[name](x).data.some((part) => Object.is(part, -0)))
          signed.push({ name, shape, dtype, period });
    }
  }
  expect(signed).toEqual([]);
});

test.each(['float32', 'float64'])(
  'half a spectrum of one term comes from one point, in %s',
  async (dtype) => {
    const column = array([[1], [2]], { dtype });
    for (const [there, back] of [
      ['rfft', 'irfft'],
      ['ihfft', 'hfft'],
    ]) {
      for (const form of ['', '2', 'n'])
        expect(await call(back + form, [await call(there + form, [column])])).toEqual(column);
    }
  },
);

test('the orthogonal DCT-II has the basis of JPEG', () => {
  const wanted = [Math.sqrt(1 / 8), ...[1, 2, 3, 4, 5, 6, 7].map((k) => Math.cos((k * Math.PI) / 16) / 2)];
  expect(dct([1, 0, 0, 0, 0, 0, 0, 0], { norm: 'ortho' }).toArray()).toEqual(
    wanted.map((x) => expect.closeTo(x, 15)),
  );
});

test('the default axes are the last ones, and an empty batch or input is fine', () => {
  const x = zeros([2, 3, 4]);
  expect(
    [fft(x, { n: 5 }), fft2(x, { s: [-1, 2] }), fftn(x, { s: [6] }), fftw.rfftn(x)].map(({ shape }) => shape),
  ).toEqual([
    [2, 3, 5],
    [2, 3, 2],
    [2, 3, 6],
    [2, 3, 3],
  ]);
  expect([fft(zeros([0, 4])).shape, partsIn(rfft([], { n: 2 }))]).toEqual([
    [0, 4],
    [0, 0, 0, 0],
  ]);
});

test('out may be the input, and scaling spreads no NaN', () => {
  const x = array([3, -1], { dtype: 'complex128' });
  expect(partsIn(fftw.ifft(x, { out: x }))).toEqual([1, 0, 2, 0]);
  expect(partsIn(fftw.ifft([Infinity, 0]))).toEqual([Infinity, 0, Infinity, 0]);
});

test('a call that is aborted while it plans leaves no unfinished plan behind', async () => {
  const x = new Float64Array(200_003).fill(1, 1, 2);
  await fftw.fftAsync(x, { signal: AbortSignal.timeout(3) }).catch(() => {});
  await sleep(500);
  expect(fft(x).get(0)).toEqual({ re: expect.closeTo(1, 12), im: expect.closeTo(0, 12) });
});

test('an abort at any moment leaves the next call of that length right', async () => {
  for (const [i, delay] of [1, 4, 10, 20].entries()) {
    const n = [200_009, 200_017, 200_023, 200_029][i];
    await fftw.dctAsync([1], { n, signal: AbortSignal.timeout(delay) }).catch(() => {});
    const k = (n - 1) / 2;
    expect(dct([1], { n }).get(k)).toBeCloseTo(2 * Math.cos((Math.PI * k) / (2 * n)), 12);
  }
});

test.each(['fft', 'ifft', 'rfft', 'irfft', 'hfft', 'dct'])(
  '%s of a large batch of integers, padded, is that of its rows',
  (name) => {
    const [rows, cols, n] = [700, 130, 400];
    const data = Int16Array.from({ length: rows * cols }, () => 1000 * next());
    const alone = (row) =>
      functions[name](Float64Array.from(data.subarray(row * cols, (row + 1) * cols)), { n });
    const along = functions[name]({ data, shape: [rows, cols], stride: [cols, 1] }, { n });
    const across = functions[name]({ data, shape: [cols, rows], stride: [1, cols] }, { n, axis: 0 });
    for (const row of [0, 349, 350, 699]) {
      const wanted = read(alone(row));
      for (const get of [(k) => along.get(row, k), (k) => across.get(k, row)]) {
        const got = read({ shape: wanted.shape, get });
        expectSignal(got, wanted, types.d.eps);
      }
    }
  },
);

test('out may have any strides, and its gaps are left alone', () => {
  const [x, input] = random(types.d, [4, 6]);
  const data = new Float64Array(2 * 48).fill(7);
  const out = { data, shape: [4, 6], stride: [2, 8], offset: 0, dtype: 'complex128' };
  const wanted = scaled(fourier(x, [0, 1], [4, 6], 1), 1 / 24);
  expectSignal(read(fftw.ifftn(input, { out })), wanted, types.d.eps);
  expect(data.filter((_, i) => i % 4 >= 2)).toEqual(new Float64Array(48).fill(7));
});

test('an orthogonal DCT may work in place, though it scales its input first', () => {
  const x = array([1, 2, 4, 8]);
  const wanted = dct(x, { type: 1, norm: 'ortho' }).toArray();
  expect(dct(x, { type: 1, norm: 'ortho', out: x }).toArray()).toEqual(wanted);
});

test('more lengths than the cache holds', () => {
  for (let n = 1; n < 300; n++)
    expect(rfft(new Float64Array(1 + (n % 150)).fill(1)).get(0).re).toBeCloseTo(1 + (n % 150), 11);
});

test('nextFastLen finds the least smooth length', () => {
  const isSmooth = (n, primes) => n === 1 || primes.some((p) => n % p === 0 && isSmooth(n / p, primes));
  for (const [real, primes] of [
    [false, [2, 3, 5, 7, 11]],
    [true, [2, 3, 5]],
  ]) {
    let wanted = 2048;
    for (let n = 2048; n > 0; n--) {
      if (isSmooth(n, primes)) wanted = n;
      expect(nextFastLen(n, { real })).toBe(wanted);
    }
  }
});

const memory = new Float64Array(6);
test.each([
  [
    () => fft([]),
    'SHAPE_MISMATCH',
    'fft: the transform needs at least one point along axis 0, but has 0 for shape [0]',
  ],
  [() => fft([1], { n: 0 }), 'INVALID_VALUE', /^fft: n must be/],
  [() => fft([1], { axis: 1 }), 'INVALID_VALUE', 'fft: axis must be an integer from -1 to 0, but is 1'],
  [() => fft([1], { norm: 'none' }), 'INVALID_VALUE', /^fft: norm must be one of/],
  [() => fft([1], { s: [1] }), 'INVALID_VALUE', /each key of options/],
  [() => fft2([1]), 'SHAPE_MISMATCH', 'fft2: x needs 2 or more dimensions, but has 1'],
  [() => fftn([[1]], { axes: [0, -2] }), 'INVALID_VALUE', /only once/],
  [() => fftn([[1]], { axes: [0], s: [1, 1] }), 'SHAPE_MISMATCH', /a length for each of 1 axes/],
  [() => rfft([{ re: 1, im: 0 }]), 'INVALID_VALUE', "rfft: x's dtype must be real, but is 'complex128'"],
  [() => irfft([]), 'SHAPE_MISMATCH', /at least one point/],
  [() => dct([1], { type: 1 }), 'SHAPE_MISMATCH', /two points/],
  [() => dct([1], { type: 5 }), 'INVALID_VALUE', /^dct: type must be an integer from 1 to 4/],
  [() => dct(memory.subarray(0, 4), { out: memory.subarray(2) }), 'OVERLAP', /^dct: out/],
  [() => convolve([1], [[1]]), 'SHAPE_MISMATCH', /^convolve: b needs 1 dimension/],
  [() => convolve([1], []), 'SHAPE_MISMATCH', /each need an element/],
  [() => convolve(zeros([2, 3]), zeros([3, 2]), { mode: 'valid' }), 'SHAPE_MISMATCH', /fit within/],
  [() => fftw.fftfreq(4, { d: 0 }), 'INVALID_VALUE', 'fftfreq: d must be finite and not 0, but is 0'],
  [() => fft([1], {}, 2), 'INVALID_TYPE', 'fft: takes at most 2 arguments, but got 3'],
  [() => fftw.forgetWisdom('single'), 'INVALID_TYPE', 'forgetWisdom: takes no arguments, but got 1'],
  [() => nextFastLen(-1), 'INVALID_VALUE', /^nextFastLen: target/],
])('wrong call %#', expectError);
