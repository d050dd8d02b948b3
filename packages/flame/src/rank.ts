/** What follows from a matrix's rank: the one after scaling, or the one that the user's cutoff gives. */
import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import { arrayOf, callLater, callNow, plainName, sizeFromEnd, wrongValue } from '@aocl/core/internal';
import { requireSound, soundResult, uneven } from './failures';
import * as native from './generated/operations';
import { viewOfBytes } from './records';
import { matricesIn, numbersIn, outerOf, type PerMatrix } from './stacks';
import { notNegative, type RcondOption, readRcond } from './systems';

export interface PinvOptions extends RcondOption, OutOption {}

export interface MatrixRankOptions extends RcondOption {
  /** In place of `rcond`: singular values of at most this count as 0. */
  readonly tol?: number | undefined;
}

const pinvName = plainName({
  name: 'pinv',
  inputs: 1,
  options: ['rcond', 'out'],
  start(call, options: PinvOptions, input) {
    const a = call.operand('a', input, 2);
    const rcond = readRcond(call, options);
    const { out } = options;
    const outer = outerOf(call, a);
    const result = call.result(a.dtype, matricesIn(outer, sizeFromEnd(a, 1), sizeFromEnd(a, 2)), out);
    native.pseudoinverse(call, a.dtype, rcond, a, out !== undefined, result);
    return { result, a, outer, dtype: a.dtype };
  },
  finish: (call, pending) => soundResult(call, native.pseudoinverseResult(call), pending),
});

const matrixRankName = plainName({
  name: 'matrixRank',
  inputs: 1,
  options: ['rcond', 'tol'],
  start(call, options: MatrixRankOptions, input) {
    const a = call.operand('a', input, 2);
    const rcond = readRcond(call, options);
    const { tol } = options;
    const absolute = tol === undefined ? 0 : notNegative(call, 'tol', tol);
    if (tol !== undefined && rcond >= 0)
      throw wrongValue(call.routine, 'rcond', 'left out beside tol', rcond);
    const outer = outerOf(call, a);
    const result = numbersIn(call, 'int32', outer);
    native.matrixRank(call, a.dtype, tol === undefined ? rcond : 0, absolute, a, result);
    return { result, a, outer, dtype: a.dtype };
  },
  finish(call, pending): unknown {
    const found = native.matrixRankResult(call);
    return soundResult(call, found, pending) ?? found.rank;
  },
});

const nullSpaceName = plainName({
  name: 'nullSpace',
  inputs: 1,
  options: ['rcond'],
  start(call, options: RcondOption, input) {
    const a = call.operand('a', input, 2);
    native.nullSpace(call, a.dtype, readRcond(call, options), a);
    return { a, outer: outerOf(call, a), dtype: a.dtype, cols: sizeFromEnd(a, 1) };
  },
  finish(call, started) {
    const ending = native.nullSpaceResult(call);
    const { found, own, bases } = ending;
    if (ending.finding === 'uneven') throw uneven(call, started, ending.matrix, [found, own], 'null vectors');
    requireSound(call, ending, started);
    return arrayOf(viewOfBytes(call, bases, started.dtype, matricesIn(started.outer, started.cols, found)));
  },
});

/**
 * The Moore-Penrose pseudoinverse of any matrix, or of each in a stack. To apply it to a few vectors, `lstsq`
 * is faster.
 *
 * @example
 * ```ts
 * import { pinv } from '@aocl/flame';
 * pinv([[2, 0, 0], [0, 0, 0]]).toArray(); // => [[0.5, 0], [0, 0], [0, 0]]
 * ```
 */
export function pinv<A extends ArrayInput>(a: A, options?: PinvOptions): NDArray<DTypeOf<A>> {
  return callNow(pinvName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `pinv` beside the event loop. */
export function pinvAsync<A extends ArrayInput>(
  a: A,
  options?: PinvOptions & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(pinvName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}

/**
 * The number of independent columns, whatever their units. With `rcond` or `tol`, the number of singular
 * values above that. A stack gives an array of int32.
 *
 * @example
 * ```ts
 * import { matrixRank } from '@aocl/flame';
 * matrixRank([[1, 2], [2, 4]]); // => 1
 * matrixRank([[1, 0], [0, 0.001]], { tol: 0.01 }); // => 1
 * ```
 */
export function matrixRank<A extends ArrayInput>(a: A, options?: MatrixRankOptions): PerMatrix<A, 'int32'> {
  return callNow(matrixRankName, arguments.length, options, a) as PerMatrix<A, 'int32'>;
}

/** `matrixRank` beside the event loop. */
export function matrixRankAsync<A extends ArrayInput>(
  a: A,
  options?: MatrixRankOptions & AbortOption,
): Promise<PerMatrix<A, 'int32'>> {
  return callLater(matrixRankName, arguments.length, options, a) as Promise<PerMatrix<A, 'int32'>>;
}

/**
 * Orthonormal columns that span the x with `A x = 0`. The matrices of a stack must have one rank.
 *
 * @example
 * ```ts
 * import { nullSpace } from '@aocl/flame';
 * nullSpace([[1, 0]]).toArray(); // => [[0], [1]]
 * ```
 */
export function nullSpace<A extends ArrayInput>(a: A, options?: RcondOption): NDArray<DTypeOf<A>> {
  return callNow(nullSpaceName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `nullSpace` beside the event loop. */
export function nullSpaceAsync<A extends ArrayInput>(
  a: A,
  options?: RcondOption & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(nullSpaceName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}
