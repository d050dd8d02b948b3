/** The generator's distributions: how NumPy's options become the parameters of a native law. */
import { type AnySource, checkBoolean, type PlainCall, plainName, type Source } from '@aocl/core/internal';
import { checkNumber } from './arrays';
import {
  continuousTypes,
  type Destination,
  destinationOf,
  discreteTypes,
  dtypeOf,
  type Types,
} from './destination';
import { type Element, type LawId, lawIdCode } from './generated/enums';
import { drawVariates, drawVariatesResult } from './generated/operations';
import { justOne, type Method, type Options, realOperand } from './method';
import { drawWith } from './origin';

/** Native errors call the parameters by their places. */
const labelsFor = (...names: string[]): Record<string, string> => ({
  ...Object.fromEntries(names.entries()),
  x: 'out',
});

/** An option with its default if it has one, or a number that NumPy does not let its users choose. */
type Parameter = readonly [name: string, fallback?: number] | number;

function read({ routine }: PlainCall, options: Options, parameter: Parameter): number {
  if (typeof parameter === 'number') return parameter;
  const value = options[parameter[0]];
  return checkNumber(routine, parameter[0], value === undefined ? parameter[1] : value);
}

const withEndpoint = lawIdCode('discreteuniform');

function univariate(types: Types, name: string, id: LawId, ...parameters: Parameter[]): Method {
  const [first = 0, second = 0, third = 0] = parameters;
  const names = parameters.flatMap((each) => (typeof each === 'number' ? [] : [each[0]]));
  const hasEndpoint = id === 'integers';
  const usualLaw = lawIdCode(id);
  const plain = plainName({
    name,
    inputs: 1,
    options: [...names, ...(hasEndpoint ? ['endpoint'] : []), 'dtype'],
    labels: labelsFor(...names),
    start(call, options: Options, from, size): Destination['result'] | undefined {
      const { routine } = call;
      const dtype = dtypeOf(call, types, options.dtype, size);
      const a = read(call, options, first);
      const b = read(call, options, second);
      const c = read(call, options, third);
      const law =
        hasEndpoint && checkBoolean(routine, 'endpoint', options.endpoint) ? withEndpoint : usualLaw;
      if (size === justOne) {
        drawNumbers(call, from, law, 1, 'float64', undefined, a, b, c);
        return undefined;
      }
      const { result, x, element, count } = destinationOf(call, types, size, dtype);
      drawNumbers(call, from, law, count, element, x, a, b, c);
      return result;
    },
    finish: (call, out) => out ?? drawVariatesResult(call).value,
  });
  return { plain, hasOptionalSize: true };
}

/** For the laws whose parameters are all numbers. */
export function drawNumbers(
  call: PlainCall,
  from: unknown,
  law: number,
  n: number,
  element: Element,
  x: AnySource | undefined,
  a: number,
  b: number,
  c: number,
): void {
  drawWith(drawVariates, call, from, law, n, element, x, a, b, c, 0, 0, undefined, undefined, false, 0);
}

const continuous = univariate.bind(null, continuousTypes);
const discrete = univariate.bind(null, discreteTypes);

/** The parameters of a law whose variates are as long as its first array. */
interface Vectors {
  readonly numbers: readonly [number, number, number];
  readonly first: Source;
  readonly second?: Source;
}

function multivariate(
  types: Types,
  name: string,
  id: LawId,
  options: readonly string[],
  labels: Record<string, string>,
  readVectors: (call: PlainCall, options: Options) => Vectors,
): Method {
  const law = lawIdCode(id);
  const plain = plainName({
    name,
    inputs: 1,
    options: [...options, 'dtype'],
    labels,
    start(call, given: Options, from, size): Destination['result'] {
      const dtype = dtypeOf(call, types, given.dtype, size);
      const { numbers, first, second } = readVectors(call, given);
      const { result, x, element, count } = destinationOf(call, types, size, dtype, first.shape[0]);
      drawWith(
        drawVariates,
        call,
        from,
        law,
        count,
        element,
        x,
        numbers[0],
        numbers[1],
        numbers[2],
        0,
        0,
        first,
        second,
        false,
        0,
      );
      return result;
    },
  });
  return { plain, hasOptionalSize: true };
}

function correlated(name: string, id: LawId, center: string, spread: string, ...more: [] | ['df']): Method {
  const labels = { ...labelsFor(`${center}.length`, ...more, center, spread), first: center, second: spread };
  return multivariate(continuousTypes, name, id, [center, spread, ...more], labels, (call, options) => {
    const first = realOperand(call, center, options[center], 1);
    const width = first.shape[0] as number;
    const second = realOperand(call, spread, options[spread], 2, width);
    const df = more.length > 0 ? checkNumber(call.routine, 'df', options.df) : 0;
    return { numbers: [width, df, 0], first, second };
  });
}

function readCategories(call: PlainCall, { n, pvals }: Options): Vectors {
  const first = realOperand(call, 'pvals', pvals, 1);
  return { numbers: [checkNumber(call.routine, 'n', n), 0, first.shape[0] as number], first };
}

function readAlphas(call: PlainCall, { alpha }: Options): Vectors {
  const first = realOperand(call, 'alpha', alpha, 1);
  return { numbers: [0, first.shape[0] as number, 0], first };
}

export const distributions: readonly Method[] = [
  continuous('beta', 'beta', ['a'], ['b']),
  continuous('chisquare', 'chisquared', ['df']),
  continuous('exponential', 'exponential', ['scale', 1]),
  continuous('f', 'f', ['dfnum'], ['dfden']),
  continuous('gamma', 'gamma', ['shape'], ['scale', 1]),
  continuous('logistic', 'logistic', ['loc', 0], ['scale', 1]),
  continuous('lognormal', 'lognormal-of-sigma', ['mean', 0], ['sigma', 1]),
  continuous('normal', 'normal', ['loc', 0], ['scale', 1]),
  continuous('random', 'uniform', 0, 1),
  continuous('standardCauchy', 'cauchy', 0, 1),
  continuous('standardNormal', 'normal', 0, 1),
  continuous('standardT', 'studentst', ['df']),
  continuous('triangular', 'triangular', ['left'], ['mode'], ['right']),
  continuous('uniform', 'uniform', ['low', 0], ['high', 1]),
  continuous('vonmises', 'vonmises', ['kappa'], ['mu', 0]),
  continuous('weibull', 'weibull', ['a'], 1),
  discrete('binomial', 'binomial', ['n'], ['p']),
  discrete('geometric', 'geometric-from-one', ['p']),
  discrete('hypergeometric', 'hypergeometric-of-good-and-bad', ['ngood'], ['nbad'], ['nsample']),
  discrete('integers', 'integers', ['low', 0], ['high']),
  discrete('negativeBinomial', 'negative-binomial-of-failures', ['n'], ['p']),
  discrete('poisson', 'poisson', ['lam', 1]),
  discrete('zipf', 'zipf', ['a']),
  correlated('multivariateNormal', 'multivariate-normal', 'mean', 'cov'),
  correlated('multivariateT', 'multivariate-t', 'loc', 'shape', 'df'),
  multivariate(
    continuousTypes,
    'dirichlet',
    'dirichlet',
    ['alpha'],
    { ...labelsFor('alpha'), first: 'alpha' },
    readAlphas,
  ),
  multivariate(
    discreteTypes,
    'multinomial',
    'multinomial',
    ['n', 'pvals'],
    { ...labelsFor('n', 'pvals'), first: 'pvals' },
    readCategories,
  ),
];
