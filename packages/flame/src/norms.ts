/** Norms and condition numbers, with NumPy's orders. */
import type { AbortOption, ArrayInput } from '@aocl/core';
import {
  asMatrix,
  asRows,
  type Call,
  formatShape,
  operand,
  type PlainName,
  partsOf,
  perform,
  performLater,
  requireAllFinite,
  roundingUnit,
  type Steps,
  toView,
  transposed,
  type View,
  wrongOption,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { Factors } from './factors';
import { finiteInput, squareStack } from './inputs';
import { columnMajor, matrixShape, vectors } from './matrices';
import { decompose } from './svd';

export interface NormOptions {
  /**
   * For a vector, any p. For a matrix, 'fro'; 'nuc', the sum of its singular values; 2 or -2, the largest
   * or least of those; 1 or -1, the largest or least sum over a column; and ±Infinity, the same for rows.
   */
  readonly ord?: number | 'fro' | 'nuc' | undefined;
}

const matrixOrders = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity] as const;
type MatrixOrder = (typeof matrixOrders)[number];

function matrixOrder({ routine }: Call, ord: unknown): MatrixOrder {
  if (matrixOrders.includes(ord as MatrixOrder)) return ord as MatrixOrder;
  throw wrongOption(routine, 'ord', "'fro', 'nuc', ±1, ±2 or ±Infinity for a matrix", ord);
}

function* euclidean(call: Call, x: View): Steps<number> {
  const [[rows], result] = [asRows([x]), zeroView(call.routine, x.dtype, [1, 1])];
  yield { name: 'norm', dtype: x.dtype, numbers: [2], arrays: { x: rows as View, result } };
  return result.data[0] as number;
}

function* columnNorms(call: Call, a: View, p: number): Steps<Float64Array> {
  const norms = vectors(call, 'float64', [], matrixShape(a)[1]);
  yield { name: 'columnNorms', dtype: a.dtype, numbers: [p], arrays: { a, norms } };
  return norms.data;
}

/** Largest first. */
function* singularValues(call: Call, a: View): Steps<number[]> {
  return [...(yield* decompose(call, a, 'values')).s.data];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function* matrixNorm(call: Call, a: View, ord: MatrixOrder): Steps<number> {
  if (ord === 'fro') return yield* euclidean(call, a);
  if (a.shape.includes(0)) return 0;
  if (ord === 'nuc' || Math.abs(ord) === 2) {
    const values = yield* singularValues(call, a);
    return ord === 'nuc' ? sum(values) : (values.at(ord > 0 ? 0 : -1) as number);
  }
  const sums = yield* columnNorms(call, Math.abs(ord) === 1 ? a : transposed(a), 1);
  return sums.reduce((best, each) => (ord > 0 ? Math.max(best, each) : Math.min(best, each)));
}

const normCall: PlainName<[unknown], NormOptions, number> = {
  name: 'norm',
  options: ['ord'],
  *steps(call, { ord }, input) {
    const x = call.input('x', toView(call.routine, 'x', input));
    const rank = x.shape.length;
    if (ord === undefined || (rank === 1 && ord === 2)) return yield* euclidean(call, x);
    if (rank === 2) {
      if (ord === 'nuc' || ord === 2 || ord === -2) requireAllFinite(call.routine, 'x', x);
      return yield* matrixNorm(call, x, matrixOrder(call, ord));
    }
    if (rank === 1 && typeof ord === 'number' && !Number.isNaN(ord))
      return (yield* columnNorms(call, asMatrix(x), ord))[0] as number;
    throw wrongOption(
      call.routine,
      'ord',
      rank === 1 ? 'a number for a vector' : `left out for ${rank} dimensions`,
      ord,
    );
  },
};

/** A times the power of two that brings its norm near 1, so that only the condition number can overflow. */
function* normalized(call: Call, a: View): Steps<View> {
  const reach = roundingUnit(a.dtype) > 2 ** -53 ? 126 : 1022;
  const exponent = Math.round(Math.log2(yield* euclidean(call, a)));
  const factor = 2 ** -Math.min(Math.max(exponent, -reach), reach);
  const out = columnMajor(call, a.dtype, a.shape);
  const numbers = partsOf(a.dtype) === 2 ? [factor, 0, 0] : [factor, 0];
  yield { name: 'scale', dtype: a.dtype, numbers, arrays: { a, out } };
  return out;
}

const condCall: PlainName<[unknown], NormOptions, number> = {
  name: 'cond',
  options: ['ord'],
  *steps(call, options, input) {
    const ord = matrixOrder(call, options.ord ?? 2);
    const isSpectral = ord === 2 || ord === -2;
    const given = isSpectral ? operand(call.routine, 'a', input, 2, 2) : squareStack(call, 'a', input, 2);
    if (given.shape.includes(0))
      throw wrongShape(
        call.routine,
        `a needs at least one element, but has shape ${formatShape(given.shape)}`,
      );
    const a = yield* normalized(call, finiteInput(call, 'a', given, given.dtype, {}));
    if (isSpectral) {
      const values = yield* singularValues(call, a);
      const [largest, least] = [values[0] as number, values.at(-1) as number];
      return largest === 0 ? Infinity : ord > 0 ? largest / least : least / largest;
    }
    const factors = yield* Factors.of(call, a, {
      structure: 'general',
      checkFinite: false,
      checkCondition: true,
    });
    if (factors.brokeDown) return Infinity;
    const unchecked = { checkFinite: false, checkCondition: false };
    const inverse = yield* factors.invert(call, factors.own, call.output(a.dtype, a.shape), unchecked);
    if (!Number.isFinite(yield* euclidean(call, inverse))) return Infinity;
    return (yield* matrixNorm(call, a, ord)) * (yield* matrixNorm(call, inverse, ord));
  },
};

/**
 * The norm of a vector or a matrix. Without `ord` it is the square root of the sum of all squared
 * moduli, for any number of dimensions.
 *
 * @example
 * ```ts
 * import { norm } from '@aocl/flame';
 * norm([3, -4]); // => 5
 * norm([[1, -2], [3, 4]], { ord: 1 }); // => 6
 * norm([[0, 2], [3, 0]], { ord: 2 }); // => 3
 * ```
 */
export function norm(x: ArrayInput, options: NormOptions = {}): number {
  return perform(normCall, options, x);
}

/** `norm` beside the event loop. */
export function normAsync(x: ArrayInput, options: NormOptions & AbortOption = {}): Promise<number> {
  return performLater(normCall, options, x);
}

/**
 * The condition number `|A| |A⁻¹|`, by default in the 2-norm, where A need not be square. It is Infinity
 * for a singular matrix. The `rcond` of a factorization is a far cheaper estimate.
 *
 * @example
 * ```ts
 * import { cond } from '@aocl/flame';
 * cond([[0, 2], [8, 0]]); // => 4
 * cond([[1, 1], [0, 1]], { ord: 1 }); // => 4
 * ```
 */
export function cond(a: ArrayInput, options: NormOptions = {}): number {
  return perform(condCall, options, a);
}

/** `cond` beside the event loop. */
export function condAsync(a: ArrayInput, options: NormOptions & AbortOption = {}): Promise<number> {
  return performLater(condCall, options, a);
}
