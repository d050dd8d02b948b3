import type {
  AbortOption,
  ArrayInput,
  DType,
  DTypeOf,
  NDArray,
  OutOption,
  Promote,
  RealOf,
} from '@aocl/core';
import { arrayOf, callLater, callNow, plainName, promote, realOf, sizeFromEnd } from '@aocl/core/internal';
import { requireSound } from './failures';
import * as native from './generated/operations';
import { viewOfBytes } from './records';
import {
  checksFinite,
  type FactorOptions,
  factorOptions,
  type RcondOption,
  readRcond,
  rightSides,
  solutionsFor,
  spentIfAllowed,
} from './systems';

export interface LstsqOptions extends FactorOptions, RcondOption, OutOption {}

export interface Lstsq<D extends DType = DType> {
  readonly x: NDArray<D>;
  /** `|A x - b|²` for each right-hand side. It is empty unless A is tall and of full rank. */
  readonly residuals: NDArray<RealOf<D>>;
  readonly rank: number;
}

const lstsqName = plainName({
  name: 'lstsq',
  inputs: 2,
  options: [...factorOptions, 'rcond', 'out'],
  start(call, options: LstsqOptions, matrix, right) {
    const a = call.operand('a', matrix, 2, 2);
    const b = rightSides(call, right, sizeFromEnd(a, 2), 2);
    const dtype = promote(a.dtype, b.dtype);
    const rcond = readRcond(call, options);
    const x = solutionsFor(call, a, b, options.out);
    native.leastSquares(
      call,
      dtype,
      rcond,
      checksFinite(call, options),
      a,
      spentIfAllowed(call, a, options),
      b,
      x,
    );
    return { x, dtype, count: b.shape[1] ?? 1 };
  },
  finish(call, { x, dtype, count }): Lstsq {
    const { finding, rank, residuals } = native.leastSquaresResult(call);
    requireSound(call, finding, dtype);
    const squares = viewOfBytes(call, residuals, realOf(dtype), [residuals === undefined ? 0 : count]);
    return { x, residuals: arrayOf(squares) as Lstsq['residuals'], rank };
  },
});

type Fit<A, B> = Lstsq<Promote<DTypeOf<A>, DTypeOf<B>>>;

/**
 * The x that makes `|A x - b|` least, and among several such the shortest. A may have any shape and rank,
 * and the rank does not depend on its units.
 *
 * @example
 * ```ts
 * import { lstsq } from '@aocl/flame';
 * const { x, residuals, rank } = lstsq([[0], [2]], [3, 6]);
 * [x.toArray(), residuals.toArray(), rank]; // => [[3], [9], 1]
 * ```
 */
export function lstsq<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: LstsqOptions,
): Fit<A, B> {
  return callNow(lstsqName, arguments.length, options, a, b) as Fit<A, B>;
}

/** `lstsq` beside the event loop. */
export function lstsqAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: LstsqOptions & AbortOption,
): Promise<Fit<A, B>> {
  return callLater(lstsqName, arguments.length, options, a, b) as Promise<Fit<A, B>>;
}
