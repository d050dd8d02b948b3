/** The plain names of @aocl/flame on stacks of any layout and dtype, beside NumPy and SciPy. */
import * as flame from '@aocl/flame';
import fc from 'fast-check';
import { test } from 'vitest';
import { allDTypes, arrays, axesOf, axisOf, floatingDTypes, shapes, shapesWithin } from './arbitraries';
import { numbersOf } from './elements';
import { agreesWithNumpy } from './oracle';

// The oracle computes in double precision, a matrix at a time.
const setup = `
import scipy.linalg as sl
def wide(x):
    return x.astype(np.result_type(x, np.float64))
def each(f, *stacks):
    outer = np.broadcast_shapes(*(s.shape[:-2] for s in stacks))
    stacks = [np.broadcast_to(wide(s), outer + s.shape[-2:]) for s in stacks]
    found = [np.asarray(f(*(s[i].copy() for s in stacks))) for i in np.ndindex(outer)]
    return np.array(found).reshape(outer + found[0].shape)
def principal(f, a):
    w, v = np.linalg.eig(a)
    x = (v * f(w.astype(complex))) @ np.linalg.inv(v)
    return x if np.iscomplexobj(a) or np.any((w.imag == 0) & (w.real < 0)) else x.real
`;

const outers = shapes({ maxRank: 2, minLength: 1, maxLength: 3, longAxis: 9 });
const side = fc.integer({ min: 1, max: 7 });
const isSingle = (variables) =>
  Object.values(variables).some((x) => x?.dtype && !/float64|complex128|int32/.test(x.dtype));
const largest = (x) => numbersOf(x).reduce((most, each) => Math.max(most, Math.abs(each) || 0), 0);

/** No stride of 0 makes it singular. */
const regular = (shape) => arrays({ shape, dtype: floatingDTypes, writable: true });

/** `inner(m, n)` gives the last dimensions of each input. Their outer ones broadcast. */
function stacks(inner, { make = regular, ...others } = {}) {
  return fc.tuple(outers, side, side).chain(([outer, m, n]) => {
    const inputs = Object.entries(inner(m, n)).map(([name, last]) => [
      name,
      shapesWithin(outer).chain((own) => make([...own, ...last])),
    ]);
    return fc.record({ ...Object.fromEntries(inputs), ...others });
  });
}

const anyLayout = { make: (shape) => arrays({ shape }) };
const square = (n) => ({ a: [n, n] });
const oblong = (m, n) => ({ a: [m, n] });

/** Within so many roundings of the largest element, which allows for the condition of random problems. */
function agrees(arbitrary, python, ours, roundings = 2 ** 12, more = {}) {
  const compare = (variables) => {
    const found = ours(variables);
    const size = Math.max(1, typeof found === 'number' ? Math.abs(found) || 0 : largest(found));
    const eps = isSingle(variables) ? 2 ** -23 : 2 ** -52;
    return { atol: roundings * eps * (Number.isFinite(size) ? size : 1), dtypes: false };
  };
  return agreesWithNumpy(arbitrary, { python, ours, compare, setup, runs: 120, ...more });
}

test('svdvals', () =>
  agrees(stacks(oblong, anyLayout), 'each(sl.svdvals, a)', ({ a }) => flame.svdvals(a), 32));

test('eigvalsh', () =>
  agrees(
    stacks(square, { ...anyLayout, lower: fc.boolean() }),
    'np.linalg.eigvalsh(wide(a), "L" if lower else "U")',
    ({ a, lower }) => flame.eigvalsh(a, { lower }),
    32,
  ));

test('pinv', () => agrees(stacks(oblong), 'np.linalg.pinv(wide(a))', ({ a }) => flame.pinv(a)));

test('matrixRank', () =>
  agrees(
    stacks(oblong, { make: (shape) => arrays({ shape, values: 'whole', dtype: ['float64', 'int32'] }) }),
    'np.linalg.matrix_rank(wide(a), 1e-9) + 0.0',
    ({ a }) => flame.matrixRank(a),
    1,
  ));

test('cond', () =>
  agrees(
    stacks(square, { ord: fc.constantFrom(1, -1, 2, -2, Infinity, 'fro', 'nuc') }),
    'np.abs(np.linalg.cond(wide(a), ord))',
    ({ a, ord }) => flame.cond(a, { ord }),
  ));

test('lstsq and the solve of qr', async () => {
  const fits = stacks((m, n) => ({ a: [m + n, n], b: [m + n, 2] }));
  const part = (index) => `each(lambda a, b: np.linalg.lstsq(a, b, None)[${index}], a, b)`;
  await agrees(fits, part(0), ({ a, b }) => flame.lstsq(a, b).x);
  await agrees(fits, part(1), ({ a, b }) => flame.lstsq(a, b).residuals);
  await agrees(fits, part(0), ({ a, b }) => flame.qr(a, { pivoting: true }).solve(b));
});

test('lu', () => agrees(stacks(oblong), 'each(lambda a: sl.lu(a)[2], a)', ({ a }) => flame.lu(a).u, 64));

test('expm', () => agrees(stacks(square), 'each(sl.expm, a)', ({ a }) => flame.expm(a), 2 ** 9));

test.each([
  ['sqrt', flame.sqrtm],
  ['log', flame.logm],
])('%sm', (name, ours) =>
  agrees(stacks(square), `each(lambda a: principal(np.${name}, a), a)`, ({ a }) => ours(a)),
);

test('matrixPower', () =>
  agrees(
    stacks(square, { n: fc.integer({ min: -3, max: 13 }) }),
    'np.linalg.matrix_power(wide(a), n)',
    ({ a, n }) => flame.matrixPower(a, n),
  ));

test.each(['u', 'p'])('%s of polar', (key) =>
  agrees(
    stacks(oblong, { side: fc.constantFrom('left', 'right') }),
    `each(lambda a: sl.polar(a, side)[${Number(key === 'p')}], a)`,
    ({ a, side }) => flame.polar(a, { side })[key],
    2 ** 9,
  ),
);

test('solveSylvester', () =>
  agrees(
    stacks((m, n) => ({ a: [m, m], b: [n, n], c: [m, n] })),
    'each(lambda *x: sl.solve_sylvester(*(y.astype(np.result_type(*x)) for y in x)), a, b, c)',
    ({ a, b, c }) => flame.solveSylvester(a, b, c),
    2 ** 14,
  ));

test('solveLyapunov', () =>
  agrees(
    stacks((n) => ({ a: [n, n], q: [n, n] })),
    'each(lambda *x: sl.solve_continuous_lyapunov(*(y.astype(np.result_type(*x)) for y in x)), a, q)',
    ({ a, q }) => flame.solveLyapunov(a, q),
    2 ** 14,
  ));

test('solveToeplitz', () =>
  agrees(
    stacks((m, n) => ({ c: [m * n], b: [m * n, 1 + (m % 2)] })),
    'each(lambda c, b: np.linalg.solve(sl.toeplitz(c[0]), b), c[..., None, :], b)',
    ({ c, b }) => flame.solveToeplitz(c, b),
    2 ** 14,
  ));

test('kron', () => {
  const input = arrays({ shape: shapes({ maxRank: 3, maxLength: 3, longAxis: 20 }) });
  return agrees(
    fc.record({ a: input, b: input }),
    'np.kron(wide(a), wide(b))',
    ({ a, b }) => flame.kron(a, b),
    4,
  );
});

test('cov', async () => {
  const options = { ...anyLayout, rowvar: fc.boolean(), ddof: fc.constantFrom(0, 1, 2) };
  await agrees(
    stacks((m, n) => ({ m: [m + 2, n + 2] }), options),
    'each(lambda m: np.cov(m, rowvar=rowvar, ddof=ddof), m)',
    ({ m, rowvar, ddof }) => flame.cov(m, { rowvar, ddof }),
    32,
  );
  const tables = fc.record({ m: arrays({ shape: [1700, 40] }) });
  const ofColumns = ({ m }) => flame.cov(m, { rowvar: false });
  await agrees(tables, 'np.cov(m, rowvar=False)', ofColumns, 32, { runs: 6 });
  await agrees(
    stacks((m, n) => ({ x: [m + 1, n + 1], y: [m + 1, n + 1] }), options),
    'each(lambda x, y: np.cov(x, y, rowvar), x, y)',
    ({ x, y, rowvar }) => flame.cov(x, y, { rowvar }),
    32,
  );
});

test('norm of vectors along an axis', () => {
  const cases = arrays({
    shape: shapes({ minRank: 1, minLength: 1 }),
    dtype: allDTypes,
    values: ['ordinary', 'special'],
  }).chain((x) =>
    fc.record({
      x: fc.constant(x),
      axis: axisOf(x.shape.length),
      ord: fc.constantFrom(2, 2, 1, 0, 3, -1, Infinity, -Infinity),
      keepdims: fc.boolean(),
    }),
  );
  return agreesWithNumpy(
    cases.filter(({ x }) => !x.dtype.startsWith('complex') || numbersOf(x).every(Number.isFinite)),
    {
      setup,
      python: 'np.linalg.norm(wide(x), ord, axis, keepdims)',
      ours: ({ x, ...options }) => flame.norm(x, options),
      compare: (variables) => ({ rtol: isSingle(variables) ? 2 ** -21 : 2 ** -48, dtypes: false }),
      runs: 500,
    },
  );
});

test('norm of matrices in any two axes', () => {
  const cases = arrays({ shape: shapes({ minRank: 2, minLength: 1, longAxis: 12 }) }).chain((x) =>
    fc.record({
      x: fc.constant(x),
      axis: axesOf(x.shape.length).filter(({ length }) => length === 2),
      ord: fc.constantFrom('fro', 'nuc', 1, -1, 2, Infinity, -Infinity),
      keepdims: fc.boolean(),
    }),
  );
  return agrees(
    cases,
    'np.linalg.norm(wide(x), ord, tuple(axis), keepdims)',
    ({ x, ...options }) => flame.norm(x, options),
    32,
  );
});
