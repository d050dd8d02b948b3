/** The singular value decomposition. */
import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray, NoOptions, RealOf } from '@aocl/core';
import { callLater, callNow, checkBoolean, plainName, realOf, sizeFromEnd } from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import { matricesIn, outerOf, vectorsIn } from './stacks';

export interface SvdOptions {
  /** False gives only as many vectors as there are singular values, which suits a tall or wide matrix. */
  readonly fullMatrices?: boolean | undefined;
}

/** `A = U diag(s) Vᴴ` */
export interface Svd<D extends DType = DType> {
  readonly u: NDArray<D>;
  /** In falling order. */
  readonly s: NDArray<RealOf<D>>;
  /** Vᴴ */
  readonly vt: NDArray<D>;
}

const svdName = plainName({
  name: 'svd',
  inputs: 1,
  options: ['fullMatrices'],
  start(call, options: SvdOptions, input) {
    const isFull = checkBoolean(call.routine, 'fullMatrices', options.fullMatrices, true);
    const a = call.operand('a', input, 2);
    const outer = outerOf(call, a);
    const rows = sizeFromEnd(a, 2);
    const cols = sizeFromEnd(a, 1);
    const count = Math.min(rows, cols);
    const u = call.result(a.dtype, matricesIn(outer, rows, isFull ? rows : count));
    const s = call.result(realOf(a.dtype), vectorsIn(outer, count));
    const vt = call.result(a.dtype, matricesIn(outer, isFull ? cols : count, cols));
    native.svd(call, a.dtype, isFull, a, s, u, vt);
    return { result: { u, s, vt }, a, outer, dtype: s.dtype };
  },
  finish: (call, pending) => soundResult(call, native.svdResult(call), pending),
});

const svdvalsName = plainName({
  name: 'svdvals',
  inputs: 1,
  options: [],
  start(call, _options: object, input) {
    const a = call.operand('a', input, 2);
    const outer = outerOf(call, a);
    const s = call.result(realOf(a.dtype), vectorsIn(outer, Math.min(sizeFromEnd(a, 2), sizeFromEnd(a, 1))));
    native.svd(call, a.dtype, false, a, s, undefined, undefined);
    return { result: s, a, outer, dtype: s.dtype };
  },
  finish: (call, pending) => soundResult(call, native.svdResult(call), pending),
});

/**
 * The singular values and vectors of any matrix, or of each in a stack. U and Vᴴ are square unless
 * `fullMatrices` is false.
 *
 * @example
 * ```ts
 * import { svd } from '@aocl/flame';
 * const { u, s, vt } = svd([[0], [2]], { fullMatrices: false });
 * s.toArray(); // => [2]
 * u.toArray(); // => [[0], [-1]]
 * vt.toArray(); // => [[-1]]
 * ```
 */
export function svd<A extends ArrayInput>(a: A, options?: SvdOptions): Svd<DTypeOf<A>> {
  return callNow(svdName, arguments.length, options, a) as Svd<DTypeOf<A>>;
}

/** `svd` beside the event loop. */
export function svdAsync<A extends ArrayInput>(
  a: A,
  options?: SvdOptions & AbortOption,
): Promise<Svd<DTypeOf<A>>> {
  return callLater(svdName, arguments.length, options, a) as Promise<Svd<DTypeOf<A>>>;
}

/**
 * The singular values alone, in falling order.
 *
 * @example
 * ```ts
 * import { svdvals } from '@aocl/flame';
 * svdvals([[3, -4]]).toArray(); // => [5]
 * ```
 */
export function svdvals<A extends ArrayInput>(a: A, options?: NoOptions): NDArray<RealOf<DTypeOf<A>>> {
  return callNow(svdvalsName, arguments.length, options, a) as NDArray<RealOf<DTypeOf<A>>>;
}

/** `svdvals` beside the event loop. */
export function svdvalsAsync<A extends ArrayInput>(
  a: A,
  options?: AbortOption,
): Promise<NDArray<RealOf<DTypeOf<A>>>> {
  return callLater(svdvalsName, arguments.length, options, a) as Promise<NDArray<RealOf<DTypeOf<A>>>>;
}
