/** Norms with NumPy's orders. @aocl/blis and @aocl/flame both export them. */
import { checkAxes, permuted } from './axes';
import { checkBoolean } from './checks';
import { type DType, type RealOf, realOf } from './dtype';
import { wrongOption } from './errors';
import * as native from './generated/operations';
import type { ArrayInput, DTypeOf } from './input';
import type { AbortOption } from './jobs';
import { callLater } from './later';
import { arrayOf, type NDArray } from './ndarray';
import { NoConvergenceError } from './numerical-errors';
import { callNow, type PlainCall, plainName } from './plain-call';
import { rowMajorStrides, type Source } from './view';

export interface NormOptions {
  /**
   * For a vector, any p. For a matrix, 'fro'; 'nuc', the sum of its singular values; 2 or -2, the largest
   * or least of those; 1 or -1, the largest or least sum over a column; and ±Infinity, the same for rows.
   */
  readonly ord?: number | 'fro' | 'nuc' | undefined;
}

export interface NormAxisOptions extends NormOptions {
  /** One axis has vectors along it, and two have matrices, whose rows are along the first. */
  readonly axis?: number | readonly number[] | undefined;
  /** Leaves those axes in the result, with a size of 1. */
  readonly keepdims?: boolean | undefined;
}

type GivesNumber = NormOptions & { readonly axis?: undefined; readonly keepdims?: false | undefined };
type GivesArray = NormAxisOptions &
  ({ readonly axis: number | readonly number[] } | { readonly keepdims: true });

const matrixOrders: readonly unknown[] = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity];

export function requireNormOrder(call: PlainCall, ord: unknown, rank: number): void {
  if (rank === 2 ? matrixOrders.includes(ord) : rank === 1 && typeof ord === 'number' && !Number.isNaN(ord))
    return;
  const needed = [undefined, 'a number for a vector', "'fro', 'nuc', ±1, ±2 or ±Infinity for a matrix"][rank];
  throw wrongOption(call.routine, 'ord', needed ?? `left out for ${rank} dimensions`, ord);
}

/** Over the last `rank` axes. */
function measure(call: PlainCall, ord: NormOptions['ord'], x: Source, rank: number, out?: NDArray): void {
  if (ord !== undefined) requireNormOrder(call, ord, rank);
  const isNumber = typeof ord === 'number';
  native.arrayNorm(call, x.dtype, isNumber ? 'p' : (ord ?? 'fro'), isNumber ? ord : 0, x, out);
}

function withLast(x: Source, axes: readonly number[]): Source {
  const others = [...x.shape.keys()].filter((axis) => !axes.includes(axis));
  return permuted(x, [...others, ...axes]);
}

function measureAlong(
  call: PlainCall,
  ord: NormOptions['ord'],
  x: Source,
  axes: readonly number[],
  keepdims: boolean,
): NDArray {
  const rank = x.shape.length;
  const isLast = axes.length === 1 && axes[0] === rank - 1;
  const turned = isLast ? x : withLast(x, axes);
  const out = call.result<DType>(realOf(x.dtype), turned.shape.slice(0, rank - axes.length));
  measure(call, ord, turned, axes.length, out);
  if (!keepdims) return out;
  const shape = x.shape.map((size, axis) => (axes.includes(axis) ? 1 : size));
  return arrayOf({ data: out.data, shape, stride: rowMajorStrides(shape), offset: 0, dtype: out.dtype });
}

const normName = plainName({
  name: 'norm',
  inputs: 1,
  options: ['ord', 'axis', 'keepdims'],
  start(call, options: NormAxisOptions, input): NDArray | undefined {
    const { ord, axis } = options;
    const keepdims = checkBoolean(call.routine, 'keepdims', options.keepdims);
    const x = call.operand('x', input);
    const rank = x.shape.length;
    if (axis !== undefined)
      return measureAlong(call, ord, x, checkAxes(call.routine, 'axis', axis, rank), keepdims);
    if (keepdims) return measureAlong(call, ord, x, [...x.shape.keys()], true);
    measure(call, ord, x, rank);
    return undefined;
  },
  finish(call, out): number | NDArray {
    const { finding, value } = native.arrayNormResult(call);
    if (finding !== 'sound') throw new NoConvergenceError(`${call.routine}: the iteration did not converge`);
    return out ?? value;
  },
});

/**
 * The norm of a vector or a matrix, or with `axis` an array of those. Without `ord` it is the square root of
 * the sum of all squared moduli, for any number of dimensions. Nothing overflows or underflows unless the
 * result does.
 *
 * @example
 * ```ts
 * import { norm } from '@aocl/blis';
 * norm([3, -4]); // => 5
 * norm([[1, -2], [3, 4]], { ord: 1 }); // => 6
 * norm([[0, 2], [3, 0]], { ord: 2 }); // => 3
 * norm([[3, 4], [0, 2]], { axis: 1, keepdims: true }).toArray(); // => [[5], [2]]
 * ```
 */
export function norm(x: ArrayInput, options?: GivesNumber): number;
export function norm<X extends ArrayInput>(x: X, options: GivesArray): NDArray<RealOf<DTypeOf<X>>>;
export function norm<X extends ArrayInput>(
  x: X,
  options?: NormAxisOptions,
): number | NDArray<RealOf<DTypeOf<X>>>;
export function norm(x: ArrayInput, options?: NormAxisOptions): unknown {
  return callNow(normName, arguments.length, options, x);
}

/** `norm` beside the event loop. */
export function normAsync(x: ArrayInput, options?: GivesNumber & AbortOption): Promise<number>;
export function normAsync<X extends ArrayInput>(
  x: X,
  options: GivesArray & AbortOption,
): Promise<NDArray<RealOf<DTypeOf<X>>>>;
export function normAsync<X extends ArrayInput>(
  x: X,
  options?: NormAxisOptions & AbortOption,
): Promise<number | NDArray<RealOf<DTypeOf<X>>>>;
export function normAsync(x: ArrayInput, options?: NormAxisOptions & AbortOption): Promise<unknown> {
  return callLater(normName, arguments.length, options, x);
}
