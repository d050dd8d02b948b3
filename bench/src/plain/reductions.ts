/** Reductions and sorting, of a matrix of n elements. */
import { array, type NDArray } from '@aocl/core';
import type { PlainCall } from './call';
import type { Inputs } from './inputs';

type Matrix = NDArray<'float64' | 'float32' | 'bool'>;

/** How the matrix `m` is made from the vector `v`, here and in Python. */
interface Operand {
  readonly ours: (inputs: Inputs) => Matrix;
  readonly setUp: string;
}

/** About square. */
const rowsOf = (n: number): number => (n === 1e7 ? 2500 : Math.sqrt(n));

function matrix(change = (m: NDArray<'float64'>): Matrix => m, python = 'm', rows = rowsOf): Operand {
  return {
    ours: ({ v, n }) => change(array(v, { shape: [rows(n), n / rows(n)] })),
    setUp: `m = v.reshape(${rows === rowsOf ? '2500 if n == 1e7 else math.isqrt(n)' : rows(0)}, -1); m = ${python}`,
  };
}

const numbers = matrix();
const factors = matrix((m) => m.div(1000).add(1), 'm / 1000 + 1');
// No element decides these masks early, so all are read.
const noneTrue = matrix((m) => m.gt(1), 'm > 1');
const allTrue = matrix((m) => m.lt(1), 'm < 1');
const withRows = (rows: number): Operand => matrix(undefined, 'm', () => rows);
const singlesWithRows = (rows: number): Operand =>
  matrix(
    (m) => m.astype('float32'),
    'm.astype(np.float32)',
    () => rows,
  );

function call(
  name: string,
  operand: Operand,
  apply: (m: Matrix) => () => unknown,
  numpy: PlainCall['numpy'],
  more?: Partial<PlainCall>,
): PlainCall {
  return { name, ours: (inputs) => apply(operand.ours(inputs)), setUp: operand.setUp, numpy, ...more };
}

/** A method that takes `axis` alone, and NumPy's of the same name. */
function along(
  label: string,
  method: string,
  operand: Operand,
  axis?: number,
  isTransposed = false,
): PlainCall {
  const options = axis === undefined ? undefined : { axis };
  const apply = (m: Matrix): (() => unknown) => {
    const view = isTransposed ? m.T : m;
    const run = Reflect.get(view, method) as (options?: object) => unknown;
    return () => run.call(view, options);
  };
  const idiom = method === 'sort' ? `np.sort(m, ${axis})` : `m.${method}(${axis ?? ''})`;
  const setUp = `${operand.setUp}${isTransposed ? '; m = m.T' : ''}`;
  return call(`${method} ${label}`, operand, apply, idiom, { setUp });
}

const operands: Readonly<Record<string, Operand>> = { prod: factors, any: noneTrue, all: allTrue };

export const reductionCalls: readonly PlainCall[] = 'sum prod mean var std min max argmin argmax any all'
  .split(' ')
  .flatMap((method) => {
    const operand = operands[method] ?? numbers;
    return [
      along('dense', method, operand),
      along('transposed', method, operand, undefined, true),
      along('down columns', method, operand, 0),
      along('along rows', method, operand, 1),
    ];
  })
  .concat(along('down columns', 'cumsum', numbers, 0), along('along rows', 'cumsum', numbers, 1));

/** Each with its size. */
export const awkwardReductions: readonly (readonly [PlainCall, number])[] = [
  [along('along rows of 16 floats', 'argmin', singlesWithRows(1e5), 1), 1.6e6],
  [along('along rows of 16', 'argmin', withRows(1e5), 1), 1.6e6],
  [along('along rows of 5', 'sum', withRows(2e6), 1), 1e7],
  [along('down 5 columns', 'sum', withRows(2e6), 0), 1e7],
  [along('down 200 columns', 'std', withRows(5e4), 0), 1e7],
];

const topkInPython = `
def top(m, k):
    i = np.argpartition(m, -k)[..., -k:]
    i = np.take_along_axis(i, np.take_along_axis(m, i, -1).argsort()[..., ::-1], -1)
    return np.take_along_axis(m, i, -1), i

def top_of_vector(m, k):
    i = m.argpartition(-k)[-k:] if len(m) > 1000 else None
    i = m.argsort()[:-k - 1:-1] if i is None else i[m[i].argsort()[::-1]]
    return m[i], i
`;

/** NumPy's order of equal elements is not ours, so only the values are compared. */
function topk(name: string, operand: Operand, idioms: readonly string[]): PlainCall {
  const setUp = `${operand.setUp}\n${topkInPython}`;
  return call(name, operand, (m) => () => m.topk(10), idioms, { setUp, keys: ['values'], adapt: 'r[0]' });
}

const vector: Operand = { ours: ({ v }) => v, setUp: 'm = v' };
const singles: Operand = { ours: ({ v }) => v.astype('float32'), setUp: 'm = v.astype(np.float32)' };
const levels = [0.05, 0.5, 0.95];
const threeQuantiles = call(
  'quantile, three',
  vector,
  (m) => () => m.quantile(levels),
  `np.quantile(m, [${levels}])`,
);

/** NumPy's `argsort` is timed with its default method, which is faster than its stable one. */
export const sortingCalls: readonly PlainCall[] = [
  along('vector', 'sort', vector, 0),
  along('floats', 'sort', singles, 0),
  along('along rows', 'sort', numbers, 1),
  along('down columns', 'sort', numbers, 0),
  { ...along('vector', 'argsort', vector, 0), adapt: "m.argsort(kind='stable')" },
  { ...along('along rows', 'argsort', numbers, 1), adapt: "m.argsort(kind='stable')" },
  topk('topk, 10', vector, ['top_of_vector(m, 10)']),
  call('quantile, median', vector, (m) => () => m.quantile(0.5), ['np.quantile(m, 0.5)', 'np.median(m)']),
  threeQuantiles,
  call(
    'quantile, down columns',
    numbers,
    (m) => () => m.quantile(0.9, { axis: 0 }),
    'np.quantile(m, 0.9, 0)',
  ),
];

export const awkwardSorting: readonly (readonly [PlainCall, number])[] = [
  [topk('topk, 10 of 64 rows of floats', singlesWithRows(64), ['top(m, 10)']), 6.4e6],
  [threeQuantiles, 2e6],
  [along('along rows of 5', 'sort', withRows(2e5), 1), 1e6],
];
