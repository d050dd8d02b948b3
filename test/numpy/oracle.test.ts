/** The bridge itself: what crosses it arrives, and what differs is noticed. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrays, broadcastable } from './arbitraries';
import { numbersOf } from './elements';
import { agreesWithNumpy, expectSame, numpy, PythonError } from './oracle';

const vector = (...values) => ({
  data: Float64Array.from(values),
  shape: [values.length],
  stride: [1],
  offset: 0,
  dtype: 'float64',
});

test('NumPy reads the same numbers from every dtype and layout', async () => {
  await agreesWithNumpy(fc.record({ a: arrays({ values: 'extreme' }) }), {
    python: '(a, a.astype(complex if a.dtype.kind == "c" else float).ravel().view(float))',
    ours: ({ a }) => [a, vector(...numbersOf(a))],
  });
});

test('other values and errors cross too', () => {
  const x = [NaN, -Infinity, -0, 0.1, 3, true, null, 'é', { re: 1, im: -0 }, { key: Buffer.of(7) }];
  const pairs = fc.sample(broadcastable([{}, {}]), 50);
  const [same, error, ...broadcasts] = numpy([
    { python: 'x', x },
    { python: 'np.ones(2) + np.ones(3)' },
    ...pairs.map((pair) => ({ python: 'np.broadcast(*pair).size', pair })),
  ]);
  expect(same).toStrictEqual(x);
  expect(error).toBeInstanceOf(PythonError);
  expect(error.name).toBe('ValueError');
  expect(broadcasts.filter((size) => typeof size !== 'number')).toEqual([]);
  expect(() => numpy([{ python: 'np.misspelt()' }])).toThrow('AttributeError');
});

test.each([
  [vector(0), vector(-0), {}],
  [vector(NaN), vector(1), { rtol: 1 }],
  [vector(1e308), vector(Infinity), { rtol: 1 }],
  [vector(1.1), vector(1), { rtol: 0.01 }],
  [vector(1, 2), vector(1), {}],
  [{ ...vector(1), dtype: 'float32' }, vector(1), {}],
  [undefined, NaN, {}],
])('a difference is noticed, %#', (ours, theirs, options) => {
  expect(() => expectSame(ours, theirs, options)).toThrow();
});
