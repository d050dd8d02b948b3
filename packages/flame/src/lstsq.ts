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
import { numbersIn, outerOf, type PerMatrix, type Row, vectorsIn } from './stacks';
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

export interface Lstsq<D extends DType = DType, A = unknown> {
  readonly x: NDArray<D>;
  /**
   * `|A x - b|²` for each right-hand side. It is empty unless A is tall. For one matrix it is also empty below
   * full rank, as in NumPy.
   */
  readonly residuals: NDArray<RealOf<D>>;
  readonly rank: PerMatrix<A, 'int32'>;
}

const lstsqName = plainName({
  name: 'lstsq',
  inputs: 2,
  options: [...factorOptions, 'rcond', 'out'],
  start(call, options: LstsqOptions, matrix, right) {
    const a = call.operand('a', matrix, 2);
    const b = rightSides(call, right, sizeFromEnd(a, 2));
    const dtype = promote(a.dtype, b.dtype);
    const rcond = readRcond(call, options);
    const { out } = options;
    const x = solutionsFor(call, a, b, out);
    const outer = outerOf(call, a, b);
    const ranks = numbersIn(call, 'int32', outer);
    const spent = spentIfAllowed(call, a, options);
    native.leastSquares(
      call,
      dtype,
      rcond,
      checksFinite(call, options),
      a,
      spent,
      b,
      out !== undefined,
      x,
      ranks,
    );
    const count = b.shape.length === 1 ? 1 : sizeFromEnd(b, 1);
    return { a, outer, dtype, x, ranks, count: sizeFromEnd(a, 2) > sizeFromEnd(a, 1) ? count : 0 };
  },
  finish(call, started): unknown {
    const found = native.leastSquaresResult(call);
    requireSound(call, found, started);
    const { outer, dtype, x, ranks, count } = started;
    const shape = vectorsIn(outer, found.residuals === undefined && ranks === undefined ? 0 : count);
    const residuals = arrayOf(viewOfBytes(call, found.residuals, realOf(dtype), shape));
    return { x, residuals, rank: ranks ?? found.rank };
  },
});

type Fit<A, B> = Lstsq<Promote<DTypeOf<A>, DTypeOf<B>>, A | Exclude<B, Row>>;

/**
 * The x that makes `|A x - b|` least, and among several such the shortest. A may have any shape and rank,
 * and the rank does not depend on its units. Stacks broadcast, and give an array of ranks.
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
