/** One number from whole arrays. */
import type { AbortOption, ArrayInput, DTypeOf, ElementOf, Promote } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  partsOf,
  plainName,
  promote,
  wrongOption,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

export interface DotOptions {
  /** Conjugates x, as NumPy's `vdot` does. */
  readonly conjugate?: boolean | undefined;
}

type Dot<X, Y> = ElementOf<Promote<DTypeOf<X>, DTypeOf<Y>>>;

const dotName = plainName({
  name: 'dot',
  inputs: 2,
  options: ['conjugate'],
  start(call, options: DotOptions, first, second) {
    const x = call.operand('x', first, 1, 1);
    const y = call.operand('y', second, 1, 1);
    if (x.shape[0] !== y.shape[0])
      throw wrongShape(call.routine, `y needs x's length ${x.shape[0]}, but has ${y.shape[0]}`);
    const dtype = promote(x.dtype, y.dtype);
    native.dot(call, dtype, checkBoolean(call.routine, 'conjugate', options.conjugate), x, y);
    return dtype;
  },
  finish(call, dtype) {
    const { sum } = native.dotResult(call);
    return partsOf(dtype) === 2 ? sum : sum.re;
  },
});

/**
 * The dot product of two vectors. For matrices, see `matmul`.
 *
 * @example
 * ```ts
 * import { dot } from '@aocl/blis';
 * dot([1, 2], [3, 4]); // => 11
 * dot([{ re: 0, im: 2 }], [{ re: 0, im: 2 }], { conjugate: true }); // => { re: 4, im: 0 }
 * ```
 */
export function dot<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: DotOptions): Dot<X, Y> {
  return callNow(dotName, arguments.length, options, x, y) as Dot<X, Y>;
}

/** `dot` beside the event loop. */
export function dotAsync<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: DotOptions & AbortOption,
): Promise<Dot<X, Y>> {
  return callLater(dotName, arguments.length, options, x, y) as Promise<Dot<X, Y>>;
}

export interface NormOptions {
  /** For a vector, 1, 2 or Infinity. For a matrix, 'fro'. */
  readonly ord?: number | 'fro' | undefined;
}

function orderFor(routine: string, ord: unknown, rank: number): number {
  if (ord === undefined || (ord === 'fro' && rank === 2)) return 2;
  if (rank === 1 && (ord === 1 || ord === 2 || ord === Infinity)) return ord;
  const needed = [undefined, '1, 2 or Infinity for a vector', "'fro' for a matrix"][rank];
  const choices = needed ? `${needed} (@aocl/flame's norm has more)` : `left out for ${rank} dimensions`;
  throw wrongOption(routine, 'ord', choices, ord);
}

const normName = plainName({
  name: 'norm',
  inputs: 1,
  options: ['ord'],
  start(call, options: NormOptions, input) {
    const x = call.operand('x', input);
    native.vectorNorm(call, x.dtype, orderFor(call.routine, options.ord, x.shape.length), x);
  },
  finish: (call) => native.vectorNormResult(call).norm,
});

/**
 * By default, the square root of the sum of all squared moduli, without overflow or underflow on
 * the way. For a matrix that is the Frobenius norm.
 *
 * @example
 * ```ts
 * import { norm } from '@aocl/blis';
 * norm([3, -4]); // => 5
 * norm([3, -4], { ord: Infinity }); // => 4
 * ```
 */
export function norm(x: ArrayInput, options?: NormOptions): number {
  return callNow(normName, arguments.length, options, x);
}

/** `norm` beside the event loop. */
export function normAsync(x: ArrayInput, options?: NormOptions & AbortOption): Promise<number> {
  return callLater(normName, arguments.length, options, x);
}
