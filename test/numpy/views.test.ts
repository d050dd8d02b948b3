/** Views, copies and the functions that make arrays, beside NumPy's. */
import {
  arange,
  asArray,
  concatenate,
  diag,
  fromBuffer,
  full,
  linspace,
  range,
  stack,
  trace,
  tril,
  triu,
} from '@aocl/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allDTypes, arrays, axesOf, axisOf, floatingDTypes, shapes, shapesWithin } from './arbitraries';
import { numbersOf, sizeOf } from './elements';
import { agreesWithNumpy } from './oracle';

const small = (least, most) => fc.noBias(fc.integer({ min: least, max: most }));

/** An array, and the arbitraries that `more` gives for its shape. */
const withArray = (options, more = () => ({})) =>
  arrays({ values: 'special', ...options }).chain((a) =>
    fc.record({ a: fc.constant(a), ...more(a.shape, a) }),
  );

const ofRank = (minRank, maxRank = 4) => ({ shape: shapes({ minRank, maxRank }) });

/** Also expects the result to lie in the same memory. */
const viewed = (make) => (variables) => {
  const view = make(asArray(variables.a), variables);
  expect(view.data).toBe(variables.a.data);
  return view;
};

test('slice, by strings and by ranges', async () => {
  const bound = fc.option(small(-7, 7), { freq: 3 });
  const index = fc.oneof(
    small(-3, 3),
    fc.tuple(bound, bound, small(-3, 3)),
    fc.tuple(bound, bound),
    fc.constant([null, null]),
  );
  const indices = (shape) =>
    fc
      .tuple(fc.array(index, { maxLength: shape.length + 1 }), small(0, 8))
      .map(([list, at]) => (at <= list.length ? list.toSpliced(at, 0, '...') : list));
  const text = (each) => (Array.isArray(each) ? each.join(':') : String(each));
  const python = ({ indices }) => `a[${indices.map(text).join(', ') || '()'}]`;
  for (const spell of [text, (each) => (Array.isArray(each) ? range(...each) : each)]) {
    const ours = viewed((a, { indices }) => a.slice(...indices.map(spell)));
    await agreesWithNumpy(
      withArray({}, (shape) => ({ indices: indices(shape) })),
      { python, ours, runs: 600 },
    );
  }
});

test('reshape, which copies just where NumPy does', () => {
  const factors = (n, by = 2) => (n < 2 ? [] : n % by ? factors(n, by + 1) : [by, ...factors(n / by, by)]);
  const regrouped = (shape) => {
    const all = [...shape.flatMap((n) => (n === 0 ? [0] : factors(n))), 1];
    const order = fc.oneof(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }));
    return fc.tuple(order, small(0, 2 ** 16), small(0, 8)).map(([list, cuts, open]) => {
      const sizes = [1];
      for (const [i, factor] of list.entries()) sizes.push((cuts >> i) & 1 ? factor : factor * sizes.pop());
      return open < sizes.length ? sizes.with(open, -1) : sizes;
    });
  };
  return agreesWithNumpy(
    withArray({}, (shape) => ({ shape: regrouped(shape) })),
    {
      python: '[a.reshape(shape), a.size == 0 or np.shares_memory(a, a.reshape(shape))]',
      ours({ a, shape }) {
        const result = asArray(a).reshape(shape);
        return [result, result.data === a.data];
      },
      runs: 1000,
    },
  );
});

const permutations = ({ length }) => fc.shuffledSubarray([...Array(length).keys()], { minLength: length });
const diagonals = ({ length }) => ({ offset: small(-4, 4), axis1: axisOf(length), axis2: axisOf(length) });

test.each([
  ['a.T', withArray({}), (a) => a.T],
  [
    'a.transpose(axes)',
    withArray({}, (shape) => ({ axes: permutations(shape) })),
    (a, { axes }) => a.transpose(axes),
  ],
  ['a.squeeze()', withArray({}), (a) => a.squeeze()],
  [
    'a.squeeze(tuple(axis))',
    withArray({ shape: shapes({ minLength: 1, maxLength: 2 }) }, ({ length }) => ({ axis: axesOf(length) })),
    (a, { axis }) => a.squeeze({ axis }),
  ],
  [
    'np.expand_dims(a, axis)',
    withArray({}, () => ({ axis: fc.array(small(-4, 3), { maxLength: 2 }) })),
    (a, { axis }) => a.expandDims(axis),
  ],
  ['np.flip(a)', withArray({}), (a) => a.flip()],
  [
    'np.flip(a, axis)',
    withArray({}, ({ length }) => ({ axis: axesOf(length) })),
    (a, { axis }) => a.flip({ axis }),
  ],
  [
    'a.diagonal(offset, axis1, axis2)',
    withArray(ofRank(2), diagonals),
    (a, { a: _, ...options }) => a.diagonal(options),
  ],
  ['a.real', withArray({}), (a) => a.real],
  ['a.imag', withArray({ dtype: ['complex64', 'complex128'] }), (a) => a.imag],
  [
    'np.broadcast_to(a, shape)',
    shapes().chain((shape) =>
      fc.record({ a: arrays({ shape: fc.oneof(shapesWithin(shape), shapes()) }), shape: fc.constant(shape) }),
    ),
    (a, { shape }) => a.broadcastTo(shape),
  ],
  [
    'np.lib.stride_tricks.sliding_window_view(a, size, axis)',
    withArray(ofRank(1, 3), ({ length }) => ({ axis: axesOf(length) })).chain(({ a, axis }) =>
      fc.tuple(...axis.map(() => small(0, 3))).map((size) => ({ a, axis, size })),
    ),
    (a, { size, axis }) => a.slidingWindow(size, { axis }),
  ],
])('the view %s', (python, cases, make) => agreesWithNumpy(cases, { python, ours: viewed(make) }));

const withK = (least, most) => withArray(ofRank(least, most), () => ({ k: small(-6, 6) }));

test.each([
  ['a.imag', withArray({}), ({ a }) => asArray(a).imag],
  ['a.conj().T', withArray({ dtype: floatingDTypes }), ({ a }) => asArray(a).H],
  ['a.copy()', withArray({}), ({ a }) => asArray(a).copyAsync()],
  ['np.tril(a, k)', withK(2), ({ a, k }) => tril(a, { k })],
  ['np.triu(a, k)', withK(2), ({ a, k }) => triu(a, { k })],
  ['np.triu(a.T, k)', withK(2), ({ a, k }) => asArray(a).T.triuAsync({ k })],
  [
    'np.diag(a, k)',
    withArray({ shape: shapes({ maxRank: 3, longAxis: 9 }) }, () => ({ k: small(-6, 6) })),
    ({ a, k }) => diag(a, { k }),
  ],
  [
    'a.ravel()',
    withArray({}),
    ({ a }) =>
      fromBuffer(Buffer.concat([Buffer.of(0), new Uint8Array(asArray(a).copy().data.buffer)]), {
        dtype: a.dtype,
        offset: 1,
      }),
  ],
  [
    'np.full(shape, 3, dtype)',
    fc.record({ shape: shapes(), dtype: fc.constantFrom(...allDTypes) }),
    ({ shape, dtype }) => full(shape, 3, { dtype }),
  ],
])('%s', (python, cases, ours) => agreesWithNumpy(cases, { python, ours }));

test('trace', async () => {
  const values = { values: 'whole', dtype: floatingDTypes };
  const compare = { signedZeros: false };
  await agreesWithNumpy(
    withArray({ ...ofRank(2, 2), values: 'whole' }, () => ({ offset: small(-4, 4) })),
    {
      python: 'np.trace(a, offset, dtype=complex if np.iscomplexobj(a) else float)',
      ours: ({ a, offset }) => trace(a, { offset }),
      compare,
    },
  );
  await agreesWithNumpy(withArray({ ...ofRank(2), ...values }, diagonals), {
    python: 'np.trace(a, offset, axis1, axis2)',
    ours: ({ a, ...options }) => asArray(a).traceAsync(options),
    compare,
  });
});

/** Where NumPy would wrap, truncate, overflow or drop a part. */
function isLossy(a, dtype) {
  if (a.dtype.startsWith('complex')) return !/complex|bool/.test(dtype);
  const [least, most] = { int8: [-128, 127], uint8: [0, 255], int32: [-(2 ** 31), 2 ** 31 - 1] }[dtype] ?? [];
  if (most !== undefined) return numbersOf(a).some((x) => !Number.isInteger(x) || x < least || x > most);
  return dtype === 'float16' && numbersOf(a).some((x) => Number.isFinite(x) && Math.abs(x) >= 65520);
}

test('astype', () =>
  agreesWithNumpy(
    withArray({ values: ['whole', 'special', 'extreme'] }, () => ({ dtype: fc.constantFrom(...allDTypes) })),
    {
      python: 'a.astype(dtype)',
      ours: ({ a, dtype }) => asArray(a).astype(dtype),
      refuses: ({ a, dtype }) => isLossy(a, dtype),
      runs: 1500,
    },
  ));

test.each(['assign', 'assignAsync'])('%s', (method) =>
  agreesWithNumpy(
    withArray({ writable: true }, (shape) => ({
      value: arrays({ shape: shapesWithin(shape), values: 'whole' }),
    })),
    {
      setup: 'def assigned(a, value):\n  a = a.copy()\n  a[...] = value\n  return a',
      python: 'assigned(a, value)',
      ours: ({ a, value }) => asArray(structuredClone(a))[method](value),
      refuses: ({ a, value }) =>
        isLossy(value, a.dtype) && (sizeOf(a.shape) > 0 || value.dtype.startsWith('complex')),
      runs: 500,
    },
  ),
);

/** Dtypes that we promote as NumPy does. */
const mixtures = fc.oneof(
  fc.constant([...floatingDTypes, 'int32', 'bool']),
  fc.constantFrom(...allDTypes).map((dtype) => [dtype, 'bool']),
);

test('concatenate', () => {
  const cases = fc.tuple(shapes({ minRank: 1 }), mixtures).chain(([shape, dtype]) =>
    axisOf(shape.length).chain((axis) => {
      const piece = arrays({ shape: small(0, 4).map((n) => shape.with(axis, n)), dtype, values: 'special' });
      return fc.record({ list: fc.array(piece, { maxLength: 4 }), axis: fc.constantFrom(axis, axis, 0) });
    }),
  );
  return agreesWithNumpy(cases, {
    python: 'np.concatenate(list, axis)',
    ours: ({ list, axis }) => concatenate(list, { axis }),
  });
});

test('stack', () => {
  const cases = fc.tuple(shapes(), mixtures).chain(([shape, dtype]) =>
    fc.record({
      list: fc.array(arrays({ shape, dtype }), { maxLength: 4 }),
      axis: axisOf(shape.length + 2),
    }),
  );
  return agreesWithNumpy(cases, {
    python: 'np.stack(list, axis)',
    ours: ({ list, axis }) => stack(list, { axis }),
  });
});

test('arange and linspace', async () => {
  const eighths = small(-80, 80).map((n) => n / 8);
  await agreesWithNumpy(fc.record({ start: eighths, stop: eighths, step: eighths }), {
    python: 'np.arange(start, stop, step, dtype=float)',
    ours: ({ start, stop, step }) => arange(start, stop, step),
  });
  const tenths = small(-80, 80).map((n) => n / 10);
  const dtype = fc.constantFrom(...floatingDTypes, 'float16');
  await agreesWithNumpy(
    fc.record({ start: tenths, stop: tenths, num: small(-1, 40), endpoint: fc.boolean(), dtype }),
    {
      python: 'np.linspace(start, stop, num, endpoint, dtype=dtype)',
      ours: ({ start, stop, num, ...options }) => linspace(start, stop, num, options),
    },
  );
});
