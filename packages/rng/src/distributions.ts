/** The generator's distributions: how NumPy's options become the parameters of a native law. */
import { checkBoolean, checkChoice, createError, NDArray } from '@aocl/core/internal';
import { checkNumber, type Floats, kindOf } from './arrays';
import type { Law } from './native';
import { type Call, destination, isOptions, type Options, type Plan, readOptions, readReals } from './plan';

interface Distribution {
  readonly options: readonly string[];
  readonly isDiscrete: boolean;
  /** `width` is the length of a variate that is a vector. */
  read(routine: string, options: Options): Omit<Law, 'routine'> & { readonly width?: number };
}

const required = undefined;
type Defaults = Readonly<Record<string, number | typeof required>>;

/** `fixed` follow the options, as parameters that NumPy lacks. */
function scalar(isDiscrete: boolean, law: string, defaults: Defaults, ...fixed: number[]): Distribution {
  const names = Object.keys(defaults);
  const read = (routine: string, options: Options, name: string): number => {
    const value = options[name];
    return checkNumber(routine, name, value === undefined ? defaults[name] : value);
  };
  return {
    options: names,
    isDiscrete,
    read: (routine, options) => ({
      law,
      names,
      values: [...names.map((name) => read(routine, options, name)), ...fixed],
    }),
  };
}

const continuous = scalar.bind(null, false);
const discrete = scalar.bind(null, true);

const bounds = discrete('integers', { low: 0, high: required });

const integers: Distribution = {
  options: [...bounds.options, 'endpoint'],
  isDiscrete: true,
  read: (routine, options) => ({
    ...bounds.read(routine, options),
    law: checkBoolean(routine, 'endpoint', options.endpoint) ? 'discreteuniform' : 'integers',
  }),
};

/**
 * The native side reads one triangle, so a mistake in the other would go unseen. Differences are judged as
 * in native/rng/samplers/covariance.cpp: by the deviations of their own two variables, unless one has none.
 */
function readSymmetric(routine: string, name: string, input: unknown, m: number): Floats {
  const matrix = readReals(routine, name, input, [m, m]);
  const tolerance = kindOf(matrix) === 'Float32Array' ? 1e-4 : 1e-8;
  const at = (i: number, j: number): number => matrix[i * m + j] as number;
  const deviations = Array.from({ length: m }, (_, i) => Math.sqrt(Math.max(at(i, i), 0)) || 0);
  const largest = deviations.reduce((a, b) => Math.max(a, b));
  const allowed = (a = 0, b = 0): number =>
    a > 0 && b > 0 ? tolerance * a * b : 2 ** -45 * largest * (a + b || largest);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(at(i, j) - at(j, i)) <= allowed(deviations[i], deviations[j])) continue;
      const found = `has ${at(i, j)} at [${i}, ${j}] and ${at(j, i)} at [${j}, ${i}]`;
      throw createError(
        'ERR_AOCL_INVALID_VALUE',
        `${routine}: ${name} must be finite and symmetric, but ${found}`,
      );
    }
  }
  return matrix;
}

function correlated(law: string, center: string, spread: string, ...numbers: string[]): Distribution {
  return {
    options: [center, spread, ...numbers],
    isDiscrete: false,
    read(routine, options) {
      const mean = readReals(routine, center, options[center]);
      const width = mean.length;
      const matrix = readSymmetric(routine, spread, options[spread], width);
      const more = numbers.map((name) => checkNumber(routine, name, options[name]));
      const names = [`${center}.length`, ...numbers, center, spread];
      return { law, width, names, values: [width, ...more, mean, matrix, width] };
    },
  };
}

const multinomial: Distribution = {
  options: ['n', 'pvals'],
  isDiscrete: true,
  read(routine, options) {
    const pvals = readReals(routine, 'pvals', options.pvals);
    const values = [checkNumber(routine, 'n', options.n), pvals, pvals.length];
    return { law: 'multinomial', width: pvals.length, names: ['n', 'pvals'], values };
  },
};

export const distributions = {
  beta: continuous('beta', { a: required, b: required }),
  chisquare: continuous('chisquared', { df: required }),
  exponential: continuous('exponential', { scale: 1 }),
  f: continuous('f', { dfnum: required, dfden: required }),
  gamma: continuous('gamma', { shape: required, scale: 1 }),
  logistic: continuous('logistic', { loc: 0, scale: 1 }),
  lognormal: continuous('lognormal of sigma', { mean: 0, sigma: 1 }),
  normal: continuous('normal', { loc: 0, scale: 1 }),
  random: continuous('uniform', {}, 0, 1),
  standardCauchy: continuous('cauchy', {}, 0, 1),
  standardNormal: continuous('normal', {}, 0, 1),
  standardT: continuous('studentst', { df: required }),
  triangular: continuous('triangular', { left: required, mode: required, right: required }),
  uniform: continuous('uniform', { low: 0, high: 1 }),
  vonmises: continuous('vonmises', { kappa: required, mu: 0 }),
  weibull: continuous('weibull', { a: required }, 1),
  binomial: discrete('binomial', { n: required, p: required }),
  geometric: discrete('geometric from 1', { p: required }),
  hypergeometric: discrete('hypergeometric of good and bad', {
    ngood: required,
    nbad: required,
    nsample: required,
  }),
  integers,
  negativeBinomial: discrete('negative binomial of failures', { n: required, p: required }),
  poisson: discrete('poisson', { lam: 1 }),
  multivariateNormal: correlated('multinormal', 'mean', 'cov'),
  multivariateT: correlated('multistudentst', 'loc', 'shape', 'df'),
  multinomial,
} as const;

export function planDistribution({ options: known, isDiscrete, read }: Distribution, call: Call): Plan {
  const { routine, args } = call;
  const isOne = args.length === 0 || (args.length === 1 && (args[0] === undefined || isOptions(args[0])));
  const [size, given] = isOne ? [1, args[0]] : args;
  const isCount = typeof size === 'number';
  const [options, signal] = readOptions(
    call,
    given,
    isCount && !isOne && !isDiscrete ? [...known, 'dtype'] : known,
  );
  const dtype = checkChoice(routine, 'dtype', options.dtype, ['float64', 'float32']);
  const { law, names, values, width } = read(routine, options);
  const kind = dtype === 'float64' ? 'Float64Array' : 'Float32Array';
  const { n, out, filled } = destination(
    call,
    size,
    width ?? 1,
    isCount ? [kind] : [kind, 'Float32Array'],
    isDiscrete,
  );
  const result = (): unknown => {
    if (width === undefined || !isCount) return isOne ? out[0] : filled();
    const shape = isOne ? [width] : [n, width];
    return new NDArray({ data: out as Floats, dtype, shape, stride: isOne ? [1] : [width, 1], offset: 0 });
  };
  return { request: { routine, law, names, values, n, out }, signal, result };
}
