import * as core from '@aocl/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allDTypes, arrays, broadcastable, shapes, shapesWithin } from './arbitraries';
import { numbersOf } from './elements';
import { agreesWithNumpy, expectSame, numpy, PythonError } from './oracle';

const { asArray, configure, cpu } = core;

/** NumPy's functions under our names and our promotion. Integers are computed in 64 bits, to see overflows. */
const setup = `
functions = dict(
    add=np.add, sub=np.subtract, mul=np.multiply, div=np.divide, neg=np.negative, abs=np.abs,
    square=lambda x: x * x, conj=lambda x: x.conj(), angle=np.angle, minimum=np.minimum, maximum=np.maximum,
    clip=lambda x, low, high: np.minimum(np.maximum(x, low), high),
    gt=np.greater, ge=np.greater_equal, lt=np.less, le=np.less_equal, eq=np.equal, ne=np.not_equal)

def common_type(operands):
    types = [np.float32 if x.dtype.name in ('int8', 'uint8', 'float16') else x.dtype
             for x in operands if isinstance(x, np.ndarray)]
    numbers = [x for x in operands if not isinstance(x, np.ndarray)]
    kind = np.result_type(bool, *types)
    if kind == bool and any(not isinstance(x, bool) for x in numbers): kind = np.dtype(float)
    if any(isinstance(x, complex) for x in numbers): return np.result_type(kind, np.complex64)
    if kind == np.int32 and any(x != x // 1 or not -2**31 <= x < 2**31 for x in numbers): return np.dtype(float)
    return kind

def apply(name, operands):
    mask, operands = (operands[0], operands[1:]) if name == 'where' else (None, operands)
    kind = common_type(operands)
    operands = [np.asarray(x).astype(np.int64 if kind == np.int32 else kind) for x in operands]
    result = np.asarray(np.where(mask, *operands) if name == 'where' else functions[name](*operands))
    if result.dtype != np.int64: return result
    if (result != result.astype(np.int32)).any(): raise OverflowError()
    return result.astype(np.int32)
`;
const python = 'apply(name, operands)';

const each = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]));
const arity = {
  ...each('neg abs square conj angle', 1),
  ...each('add sub mul div minimum maximum gt ge lt le eq ne', 2),
  ...each('clip where', 3),
};

const isArray = (operand) => operand.data !== undefined;
const isComplex = (operand) => operand.re !== undefined || operand.dtype?.startsWith('complex');
const wrapped = (operand) => (isArray(operand) ? asArray(operand) : operand);

function isExtreme(operand) {
  const isFar = (x) => Number.isFinite(x) && x !== 0 && Math.abs(Math.log2(Math.abs(x))) > 60;
  return isArray(operand) && numbersOf(operand).some(isFar);
}

const numbers = fc.constantFrom(0, 1, -3, 2.5, 0.1, 2 ** 31, NaN, -Infinity, true, false, {
  re: 2,
  im: -0.5,
});
const anyShape = fc.oneof(
  { arbitrary: shapes(), weight: 4 },
  shapes({ minRank: 1, maxRank: 2, minLength: 30, maxLength: 80 }),
);

/** The first operand is an array. Often all have its dtype, so that each type's own kernel runs. */
function callsOf(name, values) {
  const dtypes = fc.oneof(fc.constant(allDTypes), fc.constantFrom(...allDTypes));
  return dtypes
    .chain((dtype) => broadcastable(Array(arity[name]).fill({ dtype, values }), anyShape))
    .chain(([x, ...others]) =>
      fc.tuple(fc.constant(x), ...others.map((y) => fc.oneof(fc.constant(y), fc.constant(y), numbers))),
    )
    .map((operands) => ({ name, operands }));
}

/** Whether the result takes several roundings, which NumPy makes in another way. */
const isRounded = ({ name, operands }) =>
  name === 'angle' || (operands.some(isComplex) && ['mul', 'div', 'abs', 'square'].includes(name));

function toleranceOf(call, { dtype }) {
  if (isRounded(call))
    return { rtol: 8 * (dtype === 'float32' || dtype === 'complex64' ? 2 ** -24 : 2 ** -53) };
  // NumPy leaves open which of two zeros is the larger.
  return { signedZeros: !['minimum', 'maximum', 'clip'].includes(call.name) };
}

function expectLikeNumpy(call, theirs) {
  const [x, ...others] = call.operands.map(wrapped);
  const ours = () => x[call.name](...others);
  if (!(theirs instanceof PythonError)) return expectSame(ours(), theirs, toleranceOf(call, theirs));
  const code = theirs.name === 'OverflowError' ? 'ERR_AOCL_OVERFLOW' : 'ERR_AOCL_INVALID_TYPE';
  expect(ours).toThrow(expect.objectContaining({ code }));
}

test.each(Object.keys(arity))('%s agrees with NumPy on every target', (name) => {
  const calls = fc
    .sample(fc.oneof(callsOf(name, ['whole', 'special']), callsOf(name, 'extreme')), 300)
    // At the ends of the range, NumPy's complex arithmetic is no oracle.
    .filter((call) => name === 'angle' || !isRounded(call) || !call.operands.some(isExtreme));
  const expected = numpy(
    calls.map((call) => ({ ...call, python })),
    setup,
  );
  expect(expected.filter((value) => value instanceof PythonError).length).toBeLessThan(calls.length / 4);
  for (const target of cpu().targets) {
    configure({ target });
    calls.forEach((call, i) => {
      try {
        expectLikeNumpy(call, expected[i]);
      } catch (cause) {
        const operands = call.operands.map((x) =>
          isArray(x) ? `${x.dtype} [${x.shape}] by [${x.stride}]` : x,
        );
        throw new Error(`${target}, case ${i}, ${JSON.stringify(operands)}: ${cause.message}`, { cause });
      }
    });
  }
});

describe('functions', () => {
  const names = Object.keys(arity).filter((name) => arity[name] === 2 || name === 'where');
  const calls = fc
    .constantFrom(...names)
    .chain((name) => callsOf(name, 'whole'))
    .map(({ name, operands }) => ({ name, operands: operands.toReversed() }))
    .filter((call) => !isRounded(call));

  test.each(['', 'Async'])('take a number first, in name%s', (suffix) =>
    agreesWithNumpy(calls, {
      python,
      setup,
      ours: ({ name, operands }) => Reflect.get(core, name + suffix)(...operands.map(wrapped)),
      compare: { signedZeros: false },
    }),
  );
});

test('out may overlap the inputs in any way', () => {
  const views = anyShape.chain((shape) =>
    fc.tuple(
      arrays({ shape, dtype: 'float64', writable: true }),
      arrays({ shape, dtype: 'float64' }),
      arrays({ shape: shapesWithin(shape), dtype: 'float64' }),
      fc.boolean(),
    ),
  );
  const cases = views.map(([out, x, y, isInPlace]) => {
    const [{ data }] = [out, x, y].toSorted((a, b) => b.data.length - a.data.length);
    return { out: { ...out, data }, x: { ...(isInPlace ? out : x), data }, y: { ...y, data } };
  });
  return agreesWithNumpy(cases, {
    python: 'np.asarray(x - y)',
    ours({ out, x, y }) {
      core.sub(x, y, { out });
      return out;
    },
  });
});

test('allclose agrees with NumPy', () => {
  const cases = fc.record({
    // NumPy 1.24 takes a complex infinity for NaN.
    x: arrays({ shape: anyShape, values: ['ordinary', 'special'] }).filter(
      (x) => !isComplex(x) || !numbersOf(x).some((part) => Math.abs(part) === Infinity),
    ),
    changes: fc.constantFrom(0, 1, 1, 1000),
    step: fc.constantFrom(1e-7, 3e-3, 0.5),
    options: fc.record({
      rtol: fc.constantFrom(0, 1e-5, 0.01),
      atol: fc.constantFrom(0, 1e-8, 0.02),
      equalNan: fc.boolean(),
    }),
  });
  const pairs = cases.map(({ x, changes, step, options }) => {
    const y = asArray(x).div(1);
    for (let i = 1; i <= Math.min(changes, y.data.length); i++) y.data[(i * 7919) % y.data.length] += step;
    return { x, y, options };
  });
  return agreesWithNumpy(pairs, {
    runs: 400,
    python: `bool(np.allclose(x.astype(y.dtype), y, options['rtol'], options['atol'], options['equalNan']))`,
    ours: ({ x, y, options }) => asArray(x).allclose(y, options),
  });
});

/** In exact fractions, and for the root in 60 digits. Each is then rounded to a double. */
const exactly = `
from decimal import Decimal, getcontext
from fractions import Fraction
getcontext().prec = 60
def rounded(q): return float(Decimal(q.numerator) / Decimal(q.denominator))
def quotient(x, y):
    a, b, c, d = (Fraction(float(p)) for p in (x.real, x.imag, y.real, y.imag))
    return complex(rounded((a * c + b * d) / (c * c + d * d)), rounded((b * c - a * d) / (c * c + d * d)))
def modulus(x): return float((Decimal(float(x.real)) ** 2 + Decimal(float(x.imag)) ** 2).sqrt())
`;

test.each([
  ['complex64', -149, 127, 2 ** -24],
  ['complex128', -1074, 1023, 2 ** -53],
])('div and abs of %s neither overflow nor underflow needlessly', (dtype, lowest, highest, eps) => {
  const exponents = fc.oneof(fc.integer({ min: lowest, max: highest }), fc.constantFrom(lowest, highest, 0));
  const parts = fc
    .tuple(fc.integer({ min: -1999, max: 1999 }), exponents)
    .map(([digits, exponent]) => (digits / 1000) * 2 ** exponent);
  const drawn = fc.sample(fc.noBias(fc.record({ re: parts, im: parts })), 4000);
  const [x, others] = [drawn.slice(0, 2000), drawn.slice(2000)].map((list) => core.array(list, { dtype }));
  const y = others.where(others, 1);
  const [quotients, moduli] = numpy(
    [
      { python: 'np.array(list(map(quotient, x, y))).astype(x.dtype)', x, y },
      { python: 'np.array(list(map(modulus, x))).astype(x.real.dtype)', x },
    ],
    exactly,
  );
  for (const target of cpu().targets) {
    configure({ target });
    expectSame(x.div(y), quotients, { rtol: 6 * eps, atol: 2 ** lowest });
    expectSame(x.abs(), moduli, { rtol: 3 * eps, atol: 2 ** lowest });
  }
});
