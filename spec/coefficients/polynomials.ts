/** The polynomials of native/libm: what each approximates, where, and with how many terms. */
import type { Precision } from './constants';
import { abs, asin, atan, atanh, cos, exp, type Fixed, ln2, log, one, over, sin, sqrt, times } from './fixed';

export interface Polynomial {
  /** What it approximates. A polynomial in z is one in the square of r or s. */
  readonly of: string;
  readonly interval: readonly [number, number];
  readonly terms: Partial<Readonly<Record<Precision, number>>>;
  /** Its ideal value, and the relative error of the final result for each unit of error in that. */
  at(x: Fixed): readonly [target: Fixed, weight: Fixed];
}

/** For f(r) = r + r³ p(r²). */
const odd =
  (f: (r: Fixed) => Fixed): Polynomial['at'] =>
  (z) => {
    const r = sqrt(z);
    const value = f(r);
    return [over(value - r, times(r, z)), over(times(r, z), value)];
  };

/** For f(r) = 1 + r p(r). */
const fromOne =
  (f: (r: Fixed) => Fixed): Polynomial['at'] =>
  (r) => [over(f(r) - one, r), over(abs(r), f(r))];

const exp2 = (r: Fixed): Fixed => exp(times(r, ln2));
const cosh = (r: Fixed): Fixed => (exp(r) + exp(-r)) / 2n;
const sinh = (r: Fixed): Fixed => (exp(r) - exp(-r)) / 2n;

// Each interval is a little wider than in theory, because the reduction to it rounds.
const halfLn2 = [-0.3467, 0.3467] as const;
const halfLn2Squared = [0, 0.1202] as const;
const quarterPiSquared = [0, 0.6172] as const;
/** The range of s² for s = (m - 1) / (m + 1), with m between √½ and √2. */
const quotientSquared = [0, 0.02944] as const;

const twiceAtanh = {
  of: '(2 atanh(s) - 2 s) / s³',
  interval: quotientSquared,
  at(z: Fixed): [Fixed, Fixed] {
    const [target, weight] = odd(atanh)(z);
    return [2n * target, weight / 2n];
  },
};

export const polynomials: Readonly<Record<string, Polynomial>> = {
  exp: {
    of: '(exp(r) - 1 - r) / r²',
    interval: halfLn2,
    terms: { float: 5, double: 10 },
    at: (r) => [over(exp(r) - one - r, times(r, r)), over(times(r, r), exp(r))],
  },
  fast_exp: { of: '(exp(r) - 1) / r', interval: halfLn2, terms: { float: 5, double: 10 }, at: fromOne(exp) },
  exp2: {
    of: '(2^r - 1) / r',
    interval: [-0.5, 0.5],
    terms: { float: 6, double: 11 },
    at: fromOne(exp2),
  },
  exp2_for_floats: {
    of: '(2^r - 1) / r',
    interval: [-0.5, 0.5],
    terms: { double: 7 },
    at: fromOne(exp2),
  },
  exp2_near_row: {
    of: '(2^r - 1) / r',
    interval: [-1 / 512, 1 / 512],
    terms: { double: 2 },
    at: fromOne(exp2),
  },
  expm1: {
    of: '(exp(r) - 1 - r - r² / 2) / r³',
    interval: halfLn2,
    terms: { float: 5, double: 10 },
    at: (r) => [
      over(exp(r) - one - r - times(r, r) / 2n, times(r, r, r)),
      over(times(r, r, r), exp(r) - one),
    ],
  },
  fast_expm1: {
    of: '(exp(r) - 1 - r) / r²',
    interval: halfLn2,
    terms: { float: 5, double: 10 },
    at: (r) => [over(exp(r) - one - r, times(r, r)), abs(over(times(r, r), exp(r) - one))],
  },
  sinh: { of: '(sinh(r) - r) / r³', interval: halfLn2Squared, terms: { float: 3, double: 5 }, at: odd(sinh) },
  cosh: {
    of: '(cosh(r) - 1) / r²',
    interval: halfLn2Squared,
    terms: { float: 3, double: 5 },
    at: fromOne((z) => cosh(sqrt(z))),
  },
  log: { ...twiceAtanh, terms: { float: 3, double: 7 } },
  log_for_fast_pow: { ...twiceAtanh, terms: { float: 4 } },
  log2_for_floats: {
    of: '2 atanh(s) / (s ln 2)',
    interval: quotientSquared,
    terms: { double: 5 },
    at(z) {
      const target = over(2n * atanh(sqrt(z)), times(sqrt(z), ln2));
      return [target, over(one, target)];
    },
  },
  log2_near_row: {
    of: 'log(1 + r) / (r ln 2)',
    interval: [-0.00391, 0.00391],
    terms: { double: 4 },
    at: (r) => [over(log(one + r), times(r, ln2)), abs(r)],
  },
  log1p_for_pow: {
    of: '(log(1 + r) - r + r² / 2) / r³',
    interval: [-0.006, 0.006],
    terms: { double: 6 },
    at: (r) => [over(log(one + r) - r + times(r, r) / 2n, times(r, r, r)), times(r, r)],
  },
  sin: { of: '(sin(r) - r) / r³', interval: quarterPiSquared, terms: { float: 3, double: 6 }, at: odd(sin) },
  cos: {
    of: '(cos(r) - 1 + r² / 2) / r⁴',
    interval: quarterPiSquared,
    terms: { float: 3, double: 6 },
    at: (z) => [over(cos(sqrt(z)) - one + z / 2n, times(z, z)), over(times(z, z), cos(sqrt(z)))],
  },
  // With this end, its error at π/2 is upwards, so that cos(0) can be clamped to exactly 1.
  fast_sin: { of: '(sin(r) - r) / r³', interval: [0, 2.52], terms: { float: 4, double: 7 }, at: odd(sin) },
  sin_for_floats: { of: '(sin(r) - r) / r³', interval: [0, 2.468], terms: { double: 4 }, at: odd(sin) },
  asin: { of: '(asin(r) - r) / r³', interval: [0, 0.25], terms: { float: 5, double: 13 }, at: odd(asin) },
  atan: { of: '(atan(r) - r) / r³', interval: [0, 0.25], terms: { float: 5, double: 12 }, at: odd(atan) },
  cbrt: {
    of: '(1 + f)^(1/3)',
    interval: [-0.293, 0.4143],
    terms: { float: 3, double: 5 },
    at: (f) => [exp(log(one + f) / 3n), exp(-log(one + f) / 3n)],
  },
};
