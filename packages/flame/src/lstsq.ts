import type {
  AbortOption,
  ArrayInput,
  DType,
  DTypeOf,
  OutOption,
  Promote,
  RealOf,
  NDArray as Result,
} from '@aocl/core';
import {
  asMatrix,
  NDArray,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  realOf,
  zeroView,
} from '@aocl/core/internal';
import {
  type FactorOptions,
  factorOptions,
  finiteInput,
  type RcondOption,
  readRcond,
  rightSides,
  workingCopy,
} from './inputs';
import { columnMajor, copyInto, corner, matrixShape, vectors } from './matrices';

export interface LstsqOptions extends FactorOptions, RcondOption, OutOption {}

export interface Lstsq<D extends DType = DType> {
  readonly x: Result<D>;
  /** `|A x - b|²` for each right-hand side. It is empty unless A is tall and of full rank. */
  readonly residuals: Result<RealOf<D>>;
  readonly rank: number;
}

const lstsqCall: PlainName<[unknown, unknown], LstsqOptions, Lstsq> = {
  name: 'lstsq',
  options: [...factorOptions, 'rcond', 'out'],
  *steps(call, options, matrix, right) {
    const { routine } = call;
    const given = operand(routine, 'a', matrix, 2, 2);
    const [rows, cols] = matrixShape(given);
    const sides = rightSides(call, right, rows, 2);
    const dtype = promote(given.dtype, sides.dtype);
    const rcond = readRcond(call, options, dtype, given);
    const x = call.output(dtype, sides.shape.with(0, cols), options.out);
    const b = asMatrix(finiteInput(call, 'b', sides, dtype, options));
    const [, count] = matrixShape(b);
    const both = columnMajor(call, dtype, [Math.max(rows, cols), count]);
    const notes = vectors(call, 'float64', [], count + 1);
    const a = yield* workingCopy(call, given, dtype, options);

    yield copyInto(corner(both, rows, count), b);
    yield { name: 'leastSquares', dtype, numbers: [rcond], arrays: { a, b: both, notes } };
    yield copyInto(asMatrix(x.view), corner(both, cols, count));
    const rank = notes.data[0] as number;
    const residuals = zeroView(routine, realOf(dtype), [rows > cols && rank === cols ? count : 0]);
    for (let j = 0; j < residuals.data.length; j++) residuals.data[j] = (notes.data[j + 1] as number) ** 2;
    return { x: x.deliver(), residuals: new NDArray(residuals), rank };
  },
};

type Fit<A, B> = Lstsq<Promote<DTypeOf<A>, DTypeOf<B>>>;

/**
 * The x that makes `|A x - b|` least, and among several such the shortest. A may have any shape and rank.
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
  options: LstsqOptions = {},
): Fit<A, B> {
  return perform(lstsqCall, options, a, b) as Fit<A, B>;
}

/** `lstsq` beside the event loop. */
export async function lstsqAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: LstsqOptions & AbortOption = {},
): Promise<Fit<A, B>> {
  return (await performLater(lstsqCall, options, a, b)) as Fit<A, B>;
}
