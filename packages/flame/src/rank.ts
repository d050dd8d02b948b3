/** What follows from a matrix's rank: the one after scaling, or the one that the user's cutoff gives. */
import type { AbortOption, ArrayInput, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  type Call,
  operand,
  type PlainName,
  partsOf,
  perform,
  performLater,
  type Steps,
  transposed,
  type View,
  wrongValue,
  zeroView,
} from '@aocl/core/internal';
import { fit, fitRank } from './fit';
import { finiteInput, notNegative, type RcondOption, readRcond } from './inputs';
import { columnMajor, copyInto, corner, matrixShape } from './matrices';
import { requireNoOverflow } from './results';
import { matrixResult } from './spectral';
import { decompose, type Wanted } from './svd';

export interface PinvOptions extends RcondOption, OutOption {}

export interface MatrixRankOptions extends RcondOption {
  /** In place of `rcond`: singular values of at most this count as 0. */
  readonly tol?: number | undefined;
}

function countAbove({ data }: View, least: number): number {
  return data.findLastIndex((value) => value > least) + 1;
}

/** The SVD of `a / unit`, where the unit is 1 unless the largest singular value would overflow. */
function* inRange(
  call: Call,
  given: View,
  wanted: Wanted,
): Steps<Record<'u' | 's' | 'vt', View> & { unit: number }> {
  const a = call.input('a', given);
  const found = yield* decompose(call, a, wanted);
  if (found.s.data[0] !== Infinity) return { ...found, unit: 1 };
  const [unit, smaller] = [2 ** 32, columnMajor(call, a.dtype, a.shape)];
  yield copyInto(smaller, a);
  for (let i = 0; i < smaller.data.length; i++) smaller.data[i] = (smaller.data[i] as number) / unit;
  return { ...(yield* decompose(call, smaller, wanted)), unit };
}

function rankOf(s: View, rcond: number): number {
  return countAbove(s, rcond * (s.data[0] ?? 0));
}

function* invertWithCutoff(call: Call, a: View, rcond: number, result: View): Steps<void> {
  const [rows, cols] = matrixShape(a);
  const { u, s, vt, unit } = yield* inRange(call, a, 'economy');
  const rank = rankOf(s, rcond);
  const length = rows * partsOf(a.dtype);
  for (let j = 0; j < rank; j++) {
    for (let i = j * length; i < (j + 1) * length; i++)
      u.data[i] = (u.data[i] as number) / (s.data[j] as number) / unit;
  }
  // The result is the adjoint of U S⁺ Vᴴ.
  const arrays = { u: corner(u, rows, rank), vt: corner(vt, rank, cols), out: transposed(result) };
  yield { name: 'matmul', dtype: a.dtype, arrays };
  if (partsOf(a.dtype) === 2) yield copyInto(result, result, true);
}

function finite(call: Call, a: View): View {
  return finiteInput(call, 'a', a, a.dtype, {});
}

const pinvCall: PlainName<[unknown], PinvOptions, NDArray> = {
  name: 'pinv',
  options: ['rcond', 'out'],
  *steps(call, options, input) {
    const a = operand(call.routine, 'a', input, 2, 2);
    const shape = a.shape.toReversed();
    const rcond = readRcond(call, options);
    const result = call.output(a.dtype, shape, options.out);
    // A failure must leave `out` as it was.
    const x = options.out === undefined ? result.view : zeroView(call.routine, a.dtype, shape);
    if (rcond === undefined) yield* fit(call, 'pseudoinverse', finite(call, a), x);
    else yield* invertWithCutoff(call, a, rcond, x);
    yield* requireNoOverflow(call, x);
    if (x !== result.view) yield copyInto(result.view, x);
    return result.deliver();
  },
};

const matrixRankCall: PlainName<[unknown], MatrixRankOptions, number> = {
  name: 'matrixRank',
  options: ['rcond', 'tol'],
  *steps(call, { rcond, tol }, input) {
    const a = operand(call.routine, 'a', input, 2, 2);
    const relative = readRcond(call, { rcond });
    if (tol === undefined) {
      if (relative === undefined) return (yield* fitRank(call, finite(call, a))).rank;
      return rankOf((yield* inRange(call, a, 'values')).s, relative);
    }
    notNegative(call, 'tol', tol);
    if (rcond !== undefined) throw wrongValue(call.routine, 'rcond', 'left out beside tol', rcond);
    const { s, unit } = yield* inRange(call, a, 'values');
    return countAbove(s, tol / unit);
  },
};

const nullSpaceCall: PlainName<[unknown], RcondOption, NDArray> = {
  name: 'nullSpace',
  options: ['rcond'],
  *steps(call, options, input) {
    const a = operand(call.routine, 'a', input, 2, 2);
    const [rows, cols] = matrixShape(a);
    const rcond = readRcond(call, options);
    if (rcond === undefined) {
      const basis = columnMajor(call, a.dtype, [cols, cols]);
      const { rank } = yield* fit(call, 'nullSpace', finite(call, a), basis);
      return yield* matrixResult(call, corner(basis, cols, cols - rank));
    }
    const { s, vt } = yield* inRange(call, a, rows < cols ? 'full' : 'economy');
    const rank = rankOf(s, rcond);
    const lastRows = { ...corner(vt, cols - rank, cols), offset: rank * cols };
    return yield* matrixResult(call, transposed(lastRows), true);
  },
};

/**
 * The Moore-Penrose pseudoinverse of any matrix. To apply it to a few vectors, `lstsq` is faster.
 *
 * @example
 * ```ts
 * import { pinv } from '@aocl/flame';
 * pinv([[2, 0, 0], [0, 0, 0]]).toArray(); // => [[0.5, 0], [0, 0], [0, 0]]
 * ```
 */
export function pinv<A extends ArrayInput>(a: A, options: PinvOptions = {}): NDArray<DTypeOf<A>> {
  return perform(pinvCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `pinv` beside the event loop. */
export async function pinvAsync<A extends ArrayInput>(
  a: A,
  options: PinvOptions & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(pinvCall, options, a)) as NDArray<DTypeOf<A>>;
}

/**
 * The number of independent columns, whatever their units. With `rcond` or `tol`, the number of singular
 * values above that.
 *
 * @example
 * ```ts
 * import { matrixRank } from '@aocl/flame';
 * matrixRank([[1, 2], [2, 4]]); // => 1
 * matrixRank([[1, 0], [0, 0.001]], { tol: 0.01 }); // => 1
 * ```
 */
export function matrixRank(a: ArrayInput, options: MatrixRankOptions = {}): number {
  return perform(matrixRankCall, options, a);
}

/** `matrixRank` beside the event loop. */
export function matrixRankAsync(
  a: ArrayInput,
  options: MatrixRankOptions & AbortOption = {},
): Promise<number> {
  return performLater(matrixRankCall, options, a);
}

/**
 * Orthonormal columns that span the x with `A x = 0`.
 *
 * @example
 * ```ts
 * import { nullSpace } from '@aocl/flame';
 * nullSpace([[1, 0]]).toArray(); // => [[0], [1]]
 * ```
 */
export function nullSpace<A extends ArrayInput>(a: A, options: RcondOption = {}): NDArray<DTypeOf<A>> {
  return perform(nullSpaceCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `nullSpace` beside the event loop. */
export async function nullSpaceAsync<A extends ArrayInput>(
  a: A,
  options: RcondOption & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(nullSpaceCall, options, a)) as NDArray<DTypeOf<A>>;
}
