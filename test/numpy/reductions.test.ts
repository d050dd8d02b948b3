/** Reductions, sorting and picks beside NumPy's, in every dtype and layout, and on every target. */
import { configure, cpu } from '@aocl/core';
import { NDArray } from '@aocl/core/internal';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { allDTypes, arrays, axesOf, axisOf, shapes } from './arbitraries';
import { sizeOf } from './elements';
import { agreesWithNumpy } from './oracle';

const setup = `
import warnings
warnings.simplefilter('ignore')

def along(axis):
    return tuple(axis) if isinstance(axis, list) else axis

def wide(a):
    return a.astype(complex if a.dtype.kind == 'c' else float)

def like_sum(r, a):
    is_single = a.dtype in (np.float16, np.float32, np.complex64)
    return np.asarray(r).astype(('F' if np.iscomplexobj(r) else 'f') if is_single else np.asarray(r).dtype)

def first_extreme(name, a, axis, keepdims):
    axes = range(a.ndim) if axis is None else sorted(np.atleast_1d(np.array(axis, int)) % max(a.ndim, 1))
    kept = [k for k in range(a.ndim) if k not in axes]
    length = int(np.prod([a.shape[k] for k in axes]))
    r = getattr(np, name)(a.transpose(kept + list(axes)).reshape([a.shape[k] for k in kept] + [length]), -1)
    return np.asarray(np.expand_dims(r, tuple(axes)) if keepdims else r).astype(np.int32)

def topk(a, k, axis, largest):
    if largest: order = a.shape[axis] - 1 - np.flip(np.argsort(np.flip(a, axis), axis, kind='stable'), axis)
    else: order = np.argsort(a, axis, kind='stable')
    indices = order.take(range(k), axis)
    return {'values': np.take_along_axis(a, indices, axis), 'indices': indices.astype(np.int32)}
`;

/** Short axes of many shapes, and a few long enough for several leaves, batches and partitions. */
const someShapes = (minRank = 0) =>
  fc.oneof(
    { arbitrary: shapes({ minRank }), weight: 12 },
    { arbitrary: shapes({ minRank: 2, maxRank: 2, maxLength: 70, longAxis: 150 }), weight: 2 },
    { arbitrary: shapes({ minRank: 1, maxRank: 2, maxLength: 3, longAxis: 3000 }), weight: 1 },
  );

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
const oneAxis = ({ shape }) => (shape.length === 0 ? fc.constant(undefined) : optional(axisOf(shape.length)));
const anyAxes = (a) => fc.oneof(oneAxis(a), oneAxis(a), axesOf(a.shape.length));

/** An array, a target, and what `more` draws for the array. */
const cases = (options, more) =>
  arrays({ shape: someShapes(), ...options }).chain((a) =>
    fc.record({ a: fc.constant(a), target: fc.constantFrom(...cpu().targets), ...more(a) }),
  );

const reductions = (options, more = {}) =>
  cases(options, (a) => ({ axis: anyAxes(a), keepdims: fc.boolean(), ...more }));

function on({ a, target }) {
  configure({ target });
  return new NDArray(a);
}

const isSingle = ({ dtype }) => ['float16', 'float32', 'complex64'].includes(dtype);
const countOf = ({ a, axis }) =>
  sizeOf(axis === undefined ? a.shape : [axis].flat().map((each) => a.shape.at(each)));
const reduce = (name) => (v) => on(v)[name]({ axis: v.axis, keepdims: v.keepdims });

/** NumPy works in double precision, and its own error grows with the count. */
const roundings = (scale) => (v) => ({
  rtol: (isSingle(v.a) ? 2 ** -23 : 0) + 4 * (countOf(v) + 1) * Number.EPSILON,
  atol: scale(v) * Number.EPSILON,
});

const real = allDTypes.filter((dtype) => !dtype.startsWith('complex'));
const mixed = ['ordinary', 'whole', 'special'];
const all = [...mixed, 'extreme'];

describe('reductions', () => {
  const python = (name, more = '') =>
    `like_sum(np.${name}(wide(a), along(axis), keepdims=keepdims${more}), a)`;

  test('sum', () =>
    agreesWithNumpy(reductions({ values: mixed }), {
      setup,
      python: python('sum'),
      ours: reduce('sum'),
      compare: roundings((v) => 8 * countOf(v)),
      runs: 600,
    }));

  // NumPy's complex products and quotients turn a lone infinity or NaN into two.
  const specialIfReal = (more) =>
    fc.oneof(reductions({ dtype: real, values: mixed }, more), reductions({ values: 'ordinary' }, more));

  test('mean', () =>
    agreesWithNumpy(specialIfReal(), {
      setup,
      python: python('mean'),
      ours: reduce('mean'),
      compare: roundings(() => 16),
      refuses: (v) => countOf(v) === 0,
    }));

  test('prod', () =>
    agreesWithNumpy(
      specialIfReal().filter((v) => countOf(v) <= 100),
      { setup, python: python('prod'), ours: reduce('prod'), compare: roundings(() => 0), runs: 400 },
    ));

  test.each(['var', 'std'])('%s', (name) =>
    agreesWithNumpy(specialIfReal({ ddof: fc.constantFrom(0, 1, 0.5) }), {
      setup,
      python: python(name, ', ddof=ddof'),
      ours: (v) => on(v)[name]({ axis: v.axis, keepdims: v.keepdims, ddof: v.ddof }),
      compare: roundings((v) => 16 + countOf(v)),
      refuses: (v) => countOf(v) <= v.ddof,
      runs: 400,
    }),
  );

  // Which of several complex numbers with a NaN comes out depends on the order of memory.
  test.each(['min', 'max'])('%s', (name) =>
    agreesWithNumpy(fc.oneof(reductions({ dtype: real, values: all }), reductions({ values: 'whole' })), {
      setup,
      python: `np.${name}(a, along(axis), keepdims=keepdims)`,
      ours: reduce(name),
      compare: { signedZeros: false },
      runs: 400,
    }),
  );

  test.each(['argmin', 'argmax'])('%s', (name) =>
    agreesWithNumpy(reductions({ values: all }), {
      setup,
      python: `first_extreme('${name}', a, axis, keepdims)`,
      ours: reduce(name),
      runs: 400,
    }),
  );

  test.each(['any', 'all'])('%s', (name) =>
    agreesWithNumpy(reductions({ values: all }), {
      setup,
      python: `np.${name}(a, along(axis), keepdims=keepdims)`,
      ours: reduce(name),
      runs: 400,
    }),
  );
});

describe('along an axis', () => {
  const sortable = (more = () => ({})) =>
    cases({ shape: someShapes(1), values: all }, (a) => ({ axis: axisOf(a.shape.length), ...more(a) }));

  test('cumsum', () =>
    agreesWithNumpy(
      cases({ values: mixed }, (a) => ({ axis: oneAxis(a) })),
      {
        setup,
        python:
          'a.cumsum(axis, np.int32) if a.dtype in (bool, np.int32) else like_sum(wide(a).cumsum(axis), a)',
        ours: (v) => on(v).cumsum({ axis: v.axis }),
        runs: 400,
      },
    ));

  test('sort', () =>
    agreesWithNumpy(sortable(), {
      python: 'np.sort(a, axis)',
      ours: (v) => on(v).sort({ axis: v.axis }),
      compare: { signedZeros: false },
      runs: 500,
    }));

  test('argsort', () =>
    agreesWithNumpy(sortable(), {
      python: "np.argsort(a, axis, kind='stable').astype(np.int32)",
      ours: (v) => on(v).argsort({ axis: v.axis }),
      runs: 500,
    }));

  test('topk', () =>
    agreesWithNumpy(
      sortable(() => ({ k: fc.oneof(fc.nat(3), fc.nat(3), fc.nat(40)), largest: fc.boolean() })),
      {
        setup,
        python: 'topk(a, k, axis, largest)',
        ours: (v) => on(v).topk(v.k, { axis: v.axis, largest: v.largest }),
        refuses: ({ a, axis, k }) => k > a.shape.at(axis),
        runs: 800,
      },
    ));

  test('quantile', () => {
    const level = fc.oneof(
      fc.constantFrom(0, 0.5, 1),
      fc.nat(1000).map((i) => i / 1000),
    );
    const q = fc.oneof(level, fc.array(level, { minLength: 1, maxLength: 4 }));
    const drawn = reductions({ dtype: real, values: ['ordinary', 'whole'] }, { q });
    // NumPy fails where there is no result to give.
    const withResults = drawn.filter((v) => sizeOf(v.a.shape) > 0 || countOf(v) === 0);
    return agreesWithNumpy(withResults, {
      setup,
      python: 'like_sum(np.quantile(wide(a), q, along(axis), keepdims=keepdims), a)',
      ours: (v) => on(v).quantile(v.q, { axis: v.axis, keepdims: v.keepdims }),
      compare: roundings((v) => 200 * countOf(v)),
      refuses: (v) => countOf(v) === 0,
      runs: 400,
    });
  });

  test('take', () => {
    const indices = arrays({ shape: shapes({ maxRank: 2 }), dtype: ['int32', 'float64'], values: 'whole' });
    const shape = shapes({ minRank: 1, maxRank: 3, minLength: 3, maxLength: 12 });
    return agreesWithNumpy(
      cases({ shape, values: 'special' }, (a) => ({ axis: oneAxis(a), indices })),
      {
        python: 'a.take(indices.astype(int), axis)',
        ours: (v) => on(v).take(v.indices, { axis: v.axis }),
        runs: 500,
      },
    );
  });
});
