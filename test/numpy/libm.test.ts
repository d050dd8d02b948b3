/** The math functions on arrays of any shape, strides and dtype. Their last bits are a matter for test/numerics. */
import * as exported from '@aocl/libm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { libmFunctions } from '../../spec/routines/libm';
import { allDTypes, arrays, broadcastable, realDTypes } from './arbitraries';
import { agreesWithNumpy, numpy } from './oracle';

const libm = { ...exported };
const reals = allDTypes.filter((dtype) => !dtype.startsWith('complex'));
const complexNames = libmFunctions.filter((row) => row.complexExample).map(({ name }) => name);
const inNumpy = (name) =>
  ({ pow: 'np.power', tgamma: 'scipy.special.gamma', lgamma: 'scipy.special.gammaln' })[name] ??
  `np.${name.replace(/^a/, 'arc')}`;

/** In double precision, and then rounded to the dtype that arithmetic would give. */
const setup = `
def rounded(f, *inputs):
    dtype = np.result_type(np.float32, *[x.dtype for x in inputs])
    r = np.asarray(f(*[x.astype(np.result_type(dtype, np.float64)) for x in inputs]))
    return r if r.dtype == bool else r.astype(dtype)`;

const agrees = (names, inputs, compare) =>
  agreesWithNumpy(fc.record({ name: fc.constantFrom(...names), inputs }), {
    setup,
    python: ({ name }) => `rounded(${inNumpy(name)}, *inputs)`,
    ours: ({ name, inputs }) => libm[name](...inputs),
    compare,
    runs: 400,
  });

const close = { rtol: 1e-6, atol: 1e-44 };
const special = { dtype: reals, values: ['ordinary', 'special'] };

test('functions of one real array', () =>
  agrees(
    'exp log1p sin atanh sqrt floor rint fabs isnan isinf isfinite'.split(' '),
    fc.tuple(arrays(special)),
    close,
  ));

test('the gamma functions', () =>
  agrees(['tgamma', 'lgamma'], fc.tuple(arrays({ dtype: realDTypes })), close));

test('functions of two real arrays broadcast', () =>
  agrees(['atan2', 'hypot', 'fmod', 'pow'], broadcastable([special, special]), close));

test('fma broadcasts', () => {
  const wholes = { dtype: reals, values: 'whole' };
  return agreesWithNumpy(fc.record({ inputs: broadcastable([wholes, wholes, wholes]) }), {
    setup,
    python: 'rounded(lambda x, y, z: x * y + z, *inputs)',
    ours: ({ inputs }) => libm.fmaAsync(...inputs),
  });
});

test('functions of one complex array', () =>
  agrees(
    complexNames.filter((name) => name !== 'pow'),
    fc.tuple(arrays({ dtype: ['complex64', 'complex128'], values: ['ordinary', 'whole'] })),
    close,
  ));

test('complex powers broadcast', () =>
  agrees(
    ['pow'],
    broadcastable([{ dtype: ['complex64', 'complex128'] }, { dtype: ['float32', 'complex128'] }]),
    close,
  ));

test('complex functions agree with mpmath, near the axes and the branch points too', async () => {
  const size = fc
    .tuple(fc.integer({ min: 2 ** 40, max: 2 ** 41 }), fc.integer({ min: -90, max: -37 }))
    .map(([m, e]) => (m * 2 ** e) / 3);
  const part = fc
    .tuple(fc.constantFrom(0, 0, 1, -1), fc.constantFrom(1, -1), size)
    .map(([near, sign, by]) => near + sign * by);
  const point = fc.record({ re: part, im: part });
  const cases = complexNames.flatMap((name) =>
    fc.sample(fc.tuple(point, point), 60).map(([z, w]) => ({ name, inputs: name === 'pow' ? [z, w] : [z] })),
  );
  const ours = cases.map(({ name, inputs }) => libm[name](...inputs));
  const errors = await numpy(
    cases.map((each, i) => ({ ...each, got: ours[i], python: 'error(name, inputs, got)' })),
    `
import math, mpmath
mpmath.mp.prec = 400
def error(name, inputs, got):
    truth = getattr(mpmath, name.replace('pow', 'power'))(*map(mpmath.mpc, inputs))
    unit = lambda part: math.ulp(float(abs(truth if name == 'pow' else part)))
    return float(max(abs(got.real - truth.real) / unit(truth.real), abs(got.imag - truth.imag) / unit(truth.imag)))`,
  );
  expect(cases.filter((_, i) => !(errors[i] < 8))).toEqual([]);
  expect(Math.max(...errors)).toBeGreaterThan(0.49);
});
