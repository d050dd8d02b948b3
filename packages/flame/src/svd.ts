/** The singular value decomposition. */
import type {
  AbortOption,
  ArrayInput,
  DType,
  DTypeOf,
  NoOptions,
  RealOf,
  NDArray as Result,
} from '@aocl/core';
import {
  type Call,
  checkBoolean,
  NDArray,
  operand,
  type PlainName,
  perform,
  performLater,
  realOf,
  type Steps,
  transposed,
  type View,
} from '@aocl/core/internal';
import { matrixShape, vectors } from './matrices';
import { requireNoOverflow } from './results';
import { iterate, matrixResult, resultIf, vectorResult, workingCopies } from './spectral';

export interface SvdOptions {
  /** False gives only as many vectors as there are singular values, which suits a tall or wide matrix. */
  readonly fullMatrices?: boolean | undefined;
}

/** `A = U diag(s) Vᴴ` */
export interface Svd<D extends DType = DType> {
  readonly u: Result<D>;
  /** In falling order. */
  readonly s: Result<RealOf<D>>;
  /** Vᴴ */
  readonly vt: Result<D>;
}

export type Wanted = 'values' | 'economy' | 'full';

/** U is column-major and Vᴴ row-major. */
export function* decompose(call: Call, input: View, wanted: Wanted): Steps<Record<'u' | 's' | 'vt', View>> {
  const { dtype } = input;
  const [rows, cols] = matrixShape(input);
  const { a } = yield* workingCopies(call, dtype, { a: input });
  const count = Math.min(rows, cols);
  const s = vectors(call, realOf(dtype), [], count);
  const [u, v] = [rows, cols].map((side) =>
    resultIf(call, wanted !== 'values', dtype, [side, wanted === 'full' ? side : count]),
  ) as [View, View];
  yield* iterate(call, { name: 'svd', dtype, numbers: [Number(wanted === 'full')], arrays: { a, s, u, v } });
  return { u, s, vt: transposed(v) };
}

const svdCall: PlainName<[unknown], SvdOptions, unknown> = {
  name: 'svd',
  options: ['fullMatrices'],
  *steps(call, { fullMatrices }, input) {
    const wanted = checkBoolean(call.routine, 'fullMatrices', fullMatrices, true) ? 'full' : 'economy';
    const { u, s, vt } = yield* decompose(call, operand(call.routine, 'a', input, 2, 2), wanted);
    yield* requireNoOverflow(call, s);
    return { u: yield* matrixResult(call, u), s: vectorResult(s), vt: new NDArray(vt) };
  },
};

const svdvalsCall: PlainName<[unknown], object, unknown> = {
  name: 'svdvals',
  options: [],
  *steps(call, _options, input) {
    const { s } = yield* decompose(call, operand(call.routine, 'a', input, 2, 2), 'values');
    yield* requireNoOverflow(call, s);
    return vectorResult(s);
  },
};

/**
 * The singular values and vectors of any matrix. U and Vᴴ are square unless `fullMatrices` is false.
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
export function svd<A extends ArrayInput>(a: A, options: SvdOptions = {}): Svd<DTypeOf<A>> {
  return perform(svdCall, options, a) as Svd<DTypeOf<A>>;
}

/** `svd` beside the event loop. */
export async function svdAsync<A extends ArrayInput>(
  a: A,
  options: SvdOptions & AbortOption = {},
): Promise<Svd<DTypeOf<A>>> {
  return (await performLater(svdCall, options, a)) as Svd<DTypeOf<A>>;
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
export function svdvals<A extends ArrayInput>(a: A, options: NoOptions = {}): Result<RealOf<DTypeOf<A>>> {
  return perform(svdvalsCall, options, a) as Result<RealOf<DTypeOf<A>>>;
}

/** `svdvals` beside the event loop. */
export async function svdvalsAsync<A extends ArrayInput>(
  a: A,
  options: AbortOption = {},
): Promise<Result<RealOf<DTypeOf<A>>>> {
  return (await performLater(svdvalsCall, options, a)) as Result<RealOf<DTypeOf<A>>>;
}
