/** The functions of libm, on typed arrays of doubles and on complex arrays. */
import * as libm from '@aocl/libm';
import type { PlainCall } from './call';
import type { InputName } from './inputs';

type Arguments = readonly InputName[];

/** `python` is a function's name or a whole expression. By default it is NumPy's function of the same name. */
function mathCall(name: string, names: Arguments, python = `np.${name}`, keys?: string[]): PlainCall {
  const idiom = python.includes('(') ? python : `${python}(${names.join(', ')})`;
  return {
    name,
    ours(inputs) {
      const apply = Reflect.get(libm, name) as (...values: unknown[]) => unknown;
      const [x, y, z] = names.map((input) => inputs[input]);
      if (z !== undefined) return () => apply(x, y, z);
      return y === undefined ? () => apply(x) : () => apply(x, y);
    },
    [python.startsWith('special') ? 'scipy' : 'numpy']: idiom,
    ...(keys && { keys }),
  };
}

const each = (names: string, inputs: Arguments, python?: (name: string) => string): PlainCall[] =>
  names.split(' ').map((name) => mathCall(name, inputs, python?.(name)));

const arc = (name: string): string => `np.arc${name.slice(1)}`;

const ofComplex = (call: PlainCall): PlainCall => ({ ...call, name: `complex ${call.name}` });

const complexCalls = [
  ...each('exp log log10 sqrt sin cos tan sinh cosh tanh', ['plane']),
  ...each('asin acos atan asinh acosh atanh', ['plane'], arc),
  mathCall('pow', ['plane', 'z'], 'np.power'),
].map(ofComplex);

export const libmCalls: readonly PlainCall[] = [
  ...each('sin cos tan sinh cosh tanh exp exp2 expm1 cbrt fabs ceil floor trunc rint', ['x']),
  ...each('log log2 log10 log1p sqrt', ['positive']),
  ...each('asin acos atanh', ['unit'], arc),
  ...each('atan asinh', ['x'], arc),
  ...each('acosh', ['positive'], arc),
  ...each('exp10 erf erfc', ['x'], (name) => `special.${name}`),
  ...each('atan2', ['x', 'unit'], arc),
  ...each('hypot fmod fmax fmin', ['x', 'positive']),
  ...each('copysign', ['positive', 'x']),
  ...each('pow fastpow', ['positive', 'x'], () => 'np.power'),
  ...each('nextafter nexttoward', ['x', 'positive'], () => 'np.nextafter'),
  ...each('ldexp scalbn scalbln', ['x', 'exponents'], () => 'np.ldexp'),
  ...each('nearbyint round lrint lround', ['x'], () => 'np.rint'),
  ...each('llrint llround', ['x'], () => 'np.rint(x).astype(np.int64)'),
  mathCall('finite', ['x'], 'np.isfinite'),
  mathCall('logb', ['x'], 'np.frexp(x)[1] - 1.0'),
  mathCall('ilogb', ['x'], 'np.frexp(x)[1] - 1'),
  mathCall('fdim', ['x', 'positive'], 'np.maximum(x - positive, 0)'),
  mathCall('remainder', ['x', 'positive'], 'x - positive * np.rint(x / positive)'),
  mathCall('sincos', ['x'], 'np.sin(x), np.cos(x)', ['sin', 'cos']),
  mathCall('modf', ['x'], 'np.modf', ['fraction', 'integer']),
  mathCall('frexp', ['x'], 'np.frexp', ['fraction', 'exponent']),
  mathCall('tgamma', ['positive'], 'special.gamma'),
  mathCall('lgamma', ['positive'], 'special.gammaln'),
  mathCall('fma', ['x', 'positive', 'unit'], '(x * positive + unit)'),
  mathCall('remquo', ['x', 'positive'], '(x - positive * (q := np.rint(x / positive)), q.astype(np.int32))', [
    'remainder',
    'quotient',
  ]),
  ...each('isfinite isinf isnan signbit', ['x']),
  mathCall('isnormal', ['x'], 'np.isfinite(x) & (np.abs(x) >= 2.0 ** -1022)'),
  ...complexCalls,
];
