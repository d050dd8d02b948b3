/** Draws that take a shape, or fill a strided array. */
import { array, zeros } from '@aocl/core';
import { createGenerator } from '@aocl/rng';
import { expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { sameBits } from '../../../test/support/numbers';
import { everyDraw, flat } from './regimes';

const seeded = () => createGenerator({ seed: 5 });
const oneOfEach = [...new Map(everyDraw.map((draw) => [draw.name, draw])).values()];
const alpha = [1, 2, 3];

/** Column-major, backwards along its first axis, and with a gap after each element. */
function scattered(shape, dtype = 'float64') {
  const size = shape.reduce((a, b) => a * b, 1);
  const stride = shape.map((_, axis) => (axis === 0 ? -2 : 2 * shape.slice(0, axis).reduce((a, b) => a * b)));
  return { data: zeros(2 * size, { dtype }).data, shape, stride, offset: 2 * (shape[0] - 1), dtype };
}

test.each(oneOfEach)('$name gives the stream of a count in any shape or array', async ({ name, options }) => {
  const counted = seeded()[name](24, options);
  const [expected, shape] = [flat(counted), [2, 3, 4, ...(counted.shape?.slice(1) ?? [])]];
  const shaped = seeded()[name]([2, 3, 4], options);
  expect([shaped.shape, shaped.data]).toEqual([shape, expected]);
  for (const method of [name, `${name}Async`]) {
    for (const out of [zeros(shape, { dtype: shaped.dtype }), scattered(shape, shaped.dtype)]) {
      expect(await seeded()[method](out, options)).toBe(out);
      expect(array(out).data).toEqual(expected);
    }
  }
});

test.each([
  [[70_001], 'float64'],
  [[3, 40_000], 'float32'],
  [[700, 7, 11], 'float64'],
])('a long array of shape %j is filled in order, and its gaps are left alone', (shape, dtype) => {
  const [generator, twin, out] = [seeded(), seeded(), scattered(shape, dtype)];
  generator.normal(out);
  expect(sameBits(array(out).data, twin.normal(out.data.length / 2, { dtype }))).toBe(true);
  expect(out.data.every((x, i) => (x === 0) === (i % 2 === 1))).toBe(true);
  expect(generator.state).toEqual(twin.state);
});

test.each([[[20_000, 3]], [[2, 40_000]]])(
  'vectors stay whole in a long array of shape %j',
  ([count, width]) => {
    const options = { alpha: new Float64Array(width).fill(2) };
    const out = seeded().dirichlet(scattered([count, width]), options);
    expect(sameBits(array(out).data, seeded().dirichlet(count, options).data)).toBe(true);
  },
);

test('a shape may have no axes, or no elements', () => {
  expect(seeded().normal([]).get()).toBe(seeded().normal());
  expect(seeded().dirichlet([], { alpha }).shape).toEqual([3]);
  const generator = seeded();
  expect(generator.dirichlet([2, 0], { alpha }).shape).toEqual([2, 0, 3]);
  expect(generator.state).toEqual(seeded().state);
});

test.each(['float32', 'int32', 'int8', 'uint8'])('counts can have the dtype %s', (dtype) => {
  const expected = [...seeded().integers(6, { high: 100 })];
  const shaped = seeded().integers([2, 3], { high: 100, dtype });
  expect([shaped.dtype, [...shaped]]).toEqual([dtype, expected]);
  expect(seeded().integers(6, { high: 100, dtype })).toEqual(shaped.data);
  expect([...array(seeded().integers(scattered([2, 3], dtype), { high: 100 }))]).toEqual(expected);
});

test('choice gives the picks of a count in any shape', () => {
  const options = { p: [0.1, 0.2, 0.3, 0.4] };
  const expected = [...seeded().choice(4, 6, options)];
  for (const items of [
    4,
    [0, 1, 2, 3],
    Int16Array.of(0, 1, 2, 3),
    array([0, 1, 2, 3], { dtype: 'float16' }),
  ]) {
    const picks = seeded().choice(items, [2, 3], options);
    expect([picks.shape, [...picks]]).toEqual([[2, 3], expected]);
  }
  expect(seeded().choice(array([0, 1, 2, 3]), options)).toBe(expected[0]);
});

test.each([
  [[7], 'int8'],
  [[7, 3], 'int8'],
  [[7, 2, 5], 'float32'],
  [[7, 0], 'float64'],
])('the items of an array of shape %j and dtype %s are its rows', async (shape, dtype) => {
  const filled = () => seeded().integers(scattered(shape, dtype), { high: 100 });
  const lists = array(filled()).toArray();
  for (const suffix of ['', 'Async']) {
    const call = (name, ...args) => seeded()[name + suffix](...args);
    for (const items of [filled(), array(filled())]) {
      expect((await call('choice', items, 9)).toArray()).toEqual(seeded().choice(lists, 9));
      const permuted = await call('permutation', items);
      expect([permuted.dtype, permuted.toArray()]).toEqual([dtype, seeded().permutation(lists)]);
      expect(await call('shuffle', items)).toBe(items);
      expect(array(items).toArray()).toEqual(permuted.toArray());
    }
  }
});

test('async calls on one array take their turns', async () => {
  const [now, later, a, b] = [seeded(), seeded(), zeros([9, 2]), zeros([9, 2])];
  await Promise.all([later.normalAsync(a), later.shuffleAsync(a)]);
  expect(a.data).toEqual(now.shuffle(now.normal(b)).data);
});

test.each([
  [(g) => g.choice(['a', 'b'], [2, 2]), 'INVALID_TYPE', /items/],
  [(g) => g.choice(3, [2, 2], { replace: false }), 'INVALID_VALUE', /items must be at least 4/],
  [(g) => g.permutation(zeros([])), 'SHAPE_MISMATCH', /items needs 1 or more dimensions/],
  [(g) => g.shuffle({ ...zeros(2), stride: [0] }), 'OVERLAP', /items needs a place for each element/],
  [(g) => g.normal([2, -1]), 'INVALID_VALUE', /shape\[1\] must be/],
  [(g) => g.normal([2 ** 30, 2 ** 30]), 'OUT_OF_MEMORY', /could not allocate/],
  [(g) => g.normal([2], { dtype: 'int32' }), 'INVALID_VALUE', /dtype must be one of 'float64', 'float32'/],
  [(g) => g.normal(zeros(2), { dtype: 'float32' }), 'INVALID_VALUE', /dtype must be left out/],
  [(g) => g.normal(zeros(2, { dtype: 'complex128' })), 'INVALID_VALUE', /out's dtype must be one of/],
  [(g) => g.normal(zeros(2, { dtype: 'int32' })), 'INVALID_VALUE', /out's dtype must be one of/],
  [(g) => g.poisson(zeros(2, { dtype: 'bool' })), 'INVALID_VALUE', /out's dtype must be one of/],
  [(g) => g.poisson([2], { lam: 200, dtype: 'int8' }), 'INVALID_VALUE', /-128 to 127/],
  [(g) => g.normal({ ...zeros(2), stride: [0] }), 'OVERLAP', /a place for each element/],
  [(g) => g.dirichlet(zeros([3, 2]), { alpha }), 'SHAPE_MISMATCH', /a last axis of length 3/],
])('a wrong call throws before the state moves: %s', (call, code, message) => {
  const generator = seeded();
  expectError(() => call(generator), code, message);
  expect(generator.state).toEqual(seeded().state);
});
