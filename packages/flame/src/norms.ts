/** Norms and condition numbers, with NumPy's orders. */
import type { AbortOption, ArrayInput, DType } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  type PlainCall,
  plainName,
  sizeOf,
  wrongOption,
  wrongShape,
} from '@aocl/core/internal';
import { requireSound } from './failures';
import * as native from './generated/operations';
import { requireSquare } from './systems';

export interface NormOptions {
  /**
   * For a vector, any p. For a matrix, 'fro'; 'nuc', the sum of its singular values; 2 or -2, the largest
   * or least of those; 1 or -1, the largest or least sum over a column; and ±Infinity, the same for rows.
   */
  readonly ord?: number | 'fro' | 'nuc' | undefined;
}

const matrixOrders: readonly unknown[] = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity];

function requireOrder(call: PlainCall, ord: unknown, rank: number): void {
  if (rank === 2 ? matrixOrders.includes(ord) : rank === 1 && typeof ord === 'number' && !Number.isNaN(ord))
    return;
  const needed = [undefined, 'a number for a vector', "'fro', 'nuc', ±1, ±2 or ±Infinity for a matrix"][rank];
  throw wrongOption(call.routine, 'ord', needed ?? `left out for ${rank} dimensions`, ord);
}

function measured(call: PlainCall, { finding, value }: native.ArrayNormResult, dtype: DType): number {
  requireSound(call, finding, dtype);
  return value;
}

const normName = plainName({
  name: 'norm',
  inputs: 1,
  options: ['ord'],
  start(call, { ord }: NormOptions, input) {
    const x = call.operand('x', input);
    if (ord !== undefined) requireOrder(call, ord, x.shape.length);
    const isNumber = typeof ord === 'number';
    native.arrayNorm(call, x.dtype, isNumber ? 'p' : (ord ?? 'fro'), isNumber ? ord : 0, x);
    return x.dtype;
  },
  finish: (call, dtype) => measured(call, native.arrayNormResult(call), dtype),
});

const condName = plainName({
  name: 'cond',
  inputs: 1,
  options: ['ord'],
  start(call, options: NormOptions, input) {
    const ord = options.ord ?? 2;
    requireOrder(call, ord, 2);
    const a = call.operand('a', input, 2, 2);
    if (ord !== 2 && ord !== -2) requireSquare(call, a);
    if (sizeOf(a.shape) === 0)
      throw wrongShape(call.routine, `a needs at least one element, but has shape ${formatShape(a.shape)}`);
    const isNumber = typeof ord === 'number';
    native.conditionNumber(call, a.dtype, isNumber ? 'p' : ord, isNumber ? ord : 0, a);
    return a.dtype;
  },
  finish: (call, dtype) => measured(call, native.conditionNumberResult(call), dtype),
});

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
export function norm(x: ArrayInput, options?: NormOptions): number {
  return callNow(normName, arguments.length, options, x);
}

/** `norm` beside the event loop. */
export function normAsync(x: ArrayInput, options?: NormOptions & AbortOption): Promise<number> {
  return callLater(normName, arguments.length, options, x);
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
export function cond(a: ArrayInput, options?: NormOptions): number {
  return callNow(condName, arguments.length, options, a);
}

/** `cond` beside the event loop. */
export function condAsync(a: ArrayInput, options?: NormOptions & AbortOption): Promise<number> {
  return callLater(condName, arguments.length, options, a);
}
