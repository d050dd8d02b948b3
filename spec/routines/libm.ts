/** The functions of libm. Each row gives a function in both precisions, in TypeScript and in C. */

/** What a function returns. A `mask` is a `boolean` whose arrays keep their shape. The last four are two results each. */
export type Gives =
  'real' | 'int' | 'long' | 'bigint' | 'boolean' | 'mask' | 'sincos' | 'modf' | 'frexp' | 'remquo';

/** A second input that is not a real number like the first. */
export type Second = 'int' | 'long' | 'direction';

export interface LibmFunction {
  readonly name: string;
  /** The names of its inputs. */
  readonly inputs: readonly string[];
  readonly doc: string;
  /** Its arguments, and the result in either precision. */
  readonly example: readonly [string, string];
  /** Its `Name` in native/libm. */
  readonly kernel: string;
  readonly gives: Gives;
  readonly second?: Second;
  /** Whether C has it on registers and arrays too. */
  readonly hasVectorForms?: boolean;
  /** An example of its complex form, if it has one. */
  readonly complexExample?: readonly [string, string];
  /** The function of `Math` that gives the same bits, and spares a number the way to the addon. */
  readonly inMath?: string;
  /** Whether it takes any count of numbers, as its twin in `Math` does. */
  readonly isVariadic?: boolean;
  /** What a second number means to this name in other languages. */
  readonly foreignSecond?: string;
}

function row(
  signature: string,
  doc: string,
  example: string,
  more: Partial<LibmFunction> = {},
): LibmFunction {
  const [name = '', ...inputs] = signature.match(/\w+/g) ?? [];
  const [given = '', result = ''] = example.split(' => ');
  return { name, inputs, doc, example: [given, result], kernel: name, gives: 'real', ...more };
}

/** The functions that also take complex numbers, with an argument and the result. */
const complexExamples: Readonly<Record<string, readonly [string, string]>> = {
  sin: ['{ re: 0, im: 800 }', '{ re: 0, im: Infinity }'],
  cos: ['{ re: 0, im: 0 }', '{ re: 1, im: -0 }'],
  tan: ['{ re: 0, im: 50 }', '{ re: 0, im: 1 }'],
  asin: ['{ re: 1, im: 0 }', '{ re: Math.PI / 2, im: 0 }'],
  acos: ['{ re: -1, im: -0 }', '{ re: Math.PI, im: 0 }'],
  atan: ['{ re: 0, im: 1 }', '{ re: 0, im: Infinity }'],
  sinh: ['{ re: 0, im: Math.PI / 2 }', '{ re: 0, im: 1 }'],
  cosh: ['{ re: 0, im: Math.PI }', '{ re: -1, im: 0 }'],
  tanh: ['{ re: 500, im: 0.5 }', '{ re: 1, im: 0 }'],
  asinh: ['{ re: 0, im: 1 }', '{ re: 0, im: Math.PI / 2 }'],
  acosh: ['{ re: -1, im: 0 }', '{ re: 0, im: Math.PI }'],
  atanh: ['{ re: 0, im: 1 }', '{ re: 0, im: Math.PI / 4 }'],
  exp: ['{ re: 0, im: Math.PI / 2 }', '{ re: Math.cos(Math.PI / 2), im: 1 }'],
  log: ['{ re: -1, im: -0 }', '{ re: 0, im: -Math.PI }'],
  log10: ['{ re: 1000, im: 0 }', '{ re: 3, im: 0 }'],
  pow: ['{ re: 1, im: 2 }, 2', '{ re: -3, im: 4 }'],
  sqrt: ['{ re: -4, im: 0 }', '{ re: 0, im: 2 }'],
};

const transcendental = [
  row('sin(x)', 'The sine of an angle in radians, of any size.', 'Math.PI / 2 => 1'),
  row('cos(x)', 'The cosine of an angle in radians, of any size.', 'Math.PI => -1'),
  row('tan(x)', 'The tangent of an angle in radians, of any size.', '0 => 0'),
  row(
    'sincos(x)',
    'The sine and the cosine, for little more than the cost of one.',
    '0 => { sin: 0, cos: 1 }',
    {
      gives: 'sincos',
    },
  ),
  row('asin(x)', 'The inverse sine, from -π/2 to π/2.', '2 => NaN'),
  row('acos(x)', 'The inverse cosine, from 0 to π.', '1 => 0'),
  row('atan(x)', 'The inverse tangent, from -π/2 to π/2.', '0 => 0', { foreignSecond: 'x (atan2 does)' }),
  row('atan2(y, x)', 'The angle of the point (x, y), from -π to π.', '0, 5 => 0'),
  row('sinh(x)', 'The hyperbolic sine.', '-1000 => -Infinity'),
  row('cosh(x)', 'The hyperbolic cosine.', '0 => 1'),
  row('tanh(x)', 'The hyperbolic tangent.', '-50 => -1'),
  row('asinh(x)', 'The inverse hyperbolic sine.', '0 => 0'),
  row('acosh(x)', 'The inverse hyperbolic cosine.', '1 => 0'),
  row('atanh(x)', 'The inverse hyperbolic tangent.', '1 => Infinity'),
  row('exp(x)', 'e to the power x.', '0 => 1'),
  row('exp2(x)', '2 to the power x.', '10 => 1024'),
  row('exp10(x)', '10 to the power x.', '3 => 1000'),
  row('expm1(x)', 'exp(x) - 1, accurate also for a small x.', '2 ** -70 => 2 ** -70'),
  row('log(x)', 'The natural logarithm.', '1 => 0', { foreignSecond: 'base' }),
  row('log2(x)', 'The logarithm to base 2.', '1024 => 10'),
  row('log10(x)', 'The logarithm to base 10.', '1000 => 3'),
  row('log1p(x)', 'log(1 + x), accurate also for a small x.', '2 ** -70 => 2 ** -70'),
  row('pow(x, y)', 'x to the power y. As in C, and unlike `**`, 1 to any power is 1.', '-3, 3 => -27'),
  row('fastpow(x, y)', "AMD's name for `fast.pow`: x to the power y, within 4 ULP.", '1, 7 => 1', {
    kernel: 'fast_pow',
  }),
  row('cbrt(x)', 'The cube root.', '-27 => -3'),
  row('sqrt(x)', 'The square root, correctly rounded.', '9 => 3', { inMath: 'sqrt' }),
  row(
    'hypot(x, y)',
    '√(x² + y²), with no overflow or underflow on the way. It takes any count of numbers.',
    '3, 4, 12 => 13',
    { isVariadic: true },
  ),
  row('erf(x)', 'The error function.', '10 => 1'),
  row('erfc(x)', '1 - erf(x), accurate also for a large x.', '0 => 1'),
  row('tgamma(x)', 'The gamma function: (x - 1)! for a whole x above 0.', '5 => 24'),
  row('lgamma(x)', 'The logarithm of |Γ(x)|, accurate also near its zeros.', '2 => 0'),
].map((each) => {
  const complexExample = complexExamples[each.name];
  return { ...each, hasVectorForms: true, ...(complexExample && { complexExample }) };
});

const outsideLong = 'It throws for NaN, and for a result that 64 bits do not hold.';

const toWholes = { foreignSecond: 'count of digits' };

const exact = [
  row('logb(x)', 'The exponent: the floor of log₂ |x|.', '-10 => 3'),
  row('ilogb(x)', '`logb` as an integer: -2³¹ for 0 and NaN, and 2³¹ - 1 for an infinity.', '0.25 => -2', {
    kernel: 'logb',
    gives: 'int',
  }),
  row('modf(x)', 'The parts after and before the point.', '-2.5 => { fraction: -0.5, integer: -2 }', {
    gives: 'modf',
  }),
  row(
    'frexp(x)',
    'A fraction from ½ up to 1, and its power of two.',
    '12 => { fraction: 0.75, exponent: 4 }',
    {
      gives: 'frexp',
    },
  ),
  row('ldexp(x, n)', 'x times 2 to the whole power n.', '0.75, 4 => 12', { second: 'int' }),
  row('scalbn(x, n)', 'The same as `ldexp`.', '3, -1 => 1.5', { kernel: 'ldexp', second: 'int' }),
  row('scalbln(x, n)', 'The same as `ldexp`.', '1, 2 ** 40 => Infinity', { kernel: 'ldexp', second: 'long' }),
  row('fabs(x)', 'The absolute value.', '-2 => 2', { inMath: 'abs' }),
  row('copysign(x, y)', 'The size of x with the sign of y.', '2, -0 => -2'),
  row('finite(x)', 'Whether x is neither infinite nor NaN.', 'NaN => false', { gives: 'boolean' }),
  row('nextafter(x, y)', 'The neighbour of x on the side of y.', 'Infinity, Infinity => Infinity'),
  row('nexttoward(x, y)', '`nextafter`, with a y that is not rounded to the precision of x.', '1, 1 => 1', {
    kernel: 'nextafter',
    second: 'direction',
  }),
  row('ceil(x)', 'Rounds up.', '1.25 => 2', { inMath: 'ceil', ...toWholes }),
  row('floor(x)', 'Rounds down.', '-1.25 => -2', { inMath: 'floor', ...toWholes }),
  row('trunc(x)', 'Rounds towards 0.', '-1.75 => -1', { inMath: 'trunc', ...toWholes }),
  row('rint(x)', 'Rounds to the nearest whole number, and a half to the even one.', '2.5 => 2'),
  row('nearbyint(x)', 'The same as `rint`.', '3.5 => 4', { kernel: 'rint' }),
  row('round(x)', 'Rounds to the nearest whole number, and a half away from 0.', '-2.5 => -3', toWholes),
  row('lrint(x)', `\`rint\` as an integer. ${outsideLong}`, '2.5 => 2', { kernel: 'rint', gives: 'long' }),
  row('llrint(x)', `\`rint\` as a bigint. ${outsideLong}`, '2.5 => 2n', { kernel: 'rint', gives: 'bigint' }),
  row('lround(x)', `\`round\` as an integer. ${outsideLong}`, '2.5 => 3', { kernel: 'round', gives: 'long' }),
  row('llround(x)', `\`round\` as a bigint. ${outsideLong}`, '2.5 => 3n', {
    kernel: 'round',
    gives: 'bigint',
  }),
  row('fmod(x, y)', 'The exact remainder of x / y, with the sign of x.', '-7, 4 => -3'),
  row('remainder(x, y)', 'The exact distance of x from the nearest multiple of y.', '7, 4 => -1'),
  row(
    'remquo(x, y)',
    '`remainder`, and the last 20 bits of its quotient with the sign of x / y.',
    '7, 4 => { remainder: -1, quotient: 2 }',
    { gives: 'remquo' },
  ),
  row('fma(x, y, z)', 'x y + z, rounded once.', '2 ** 100 + 2 ** 77, 2 ** -100, -1 => 2 ** -23'),
  row('fdim(x, y)', 'x - y if that is above 0, and otherwise 0.', '5, 3 => 2'),
  row(
    'fmax(x, y)',
    'The greater of the two, or the greatest of any count of numbers. A number wins over NaN, and 0 over -0.',
    'NaN, 3, 1 => 3',
    { isVariadic: true },
  ),
  row(
    'fmin(x, y)',
    'The lesser of the two, or the least of any count of numbers. A number wins over NaN, and -0 over 0.',
    '2, 3, 1 => 1',
    { isVariadic: true },
  ),
];

/** In C these are macros, so they have no symbols. */
const classifying = [
  row('isfinite(x)', 'Whether x is neither infinite nor NaN.', 'NaN => false', { kernel: 'finite' }),
  row('isinf(x)', 'Whether x is an infinity.', '-Infinity => true', { kernel: 'is_infinite' }),
  row('isnan(x)', 'Whether x is NaN.', 'NaN => true', { kernel: 'is_nan' }),
  row('isnormal(x)', 'Whether x is finite, and neither 0 nor subnormal.', '1e-310 => false', {
    kernel: 'is_normal',
  }),
  row('signbit(x)', 'Whether x has a minus sign, as -0 has.', '-0 => true', { kernel: 'sign_bit' }),
].map((each): LibmFunction => ({ ...each, gives: 'mask' }));

/** `nan` has no kernel, and is written by hand. */
export const libmFunctions: readonly LibmFunction[] = [...transcendental, ...exact, ...classifying];

/** The members of `fast`, which only TypeScript has. */
export const fastFunctions: readonly LibmFunction[] = [
  row('exp(x)', '`exp` within 4 ULP.', '0 => 1'),
  row('log(x)', '`log` within 4 ULP.', '1 => 0', { foreignSecond: 'base' }),
  row('sin(x)', '`sin` within 4 ULP.', '0 => 0'),
  row('cos(x)', '`cos` within 4 ULP.', '0 => 1'),
  row('tanh(x)', '`tanh` within 4 ULP.', 'Infinity => 1'),
  row('pow(x, y)', '`pow` within 4 ULP.', '0, -1 => Infinity'),
].map((each) => ({ ...each, kernel: `fast_${each.name}` }));

export const libmKernels: readonly string[] = [
  ...new Set([...libmFunctions, ...fastFunctions].map(({ kernel }) => kernel)),
];
