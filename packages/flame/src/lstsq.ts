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
  type Call,
  NDArray,
  notesFor,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  realOf,
  type Steps,
  type View,
  zeroView,
} from '@aocl/core/internal';
import { type Fitted, fit, withRoomForSolutions } from './fit';
import {
  checksFinite,
  type FactorOptions,
  factorOptions,
  finiteInput,
  mayOverwrite,
  type RcondOption,
  readRcond,
  rightSides,
} from './inputs';
import { columnMajor, copyInto, corner, matrixShape } from './matrices';
import { requireNoOverflow } from './results';

export interface LstsqOptions extends FactorOptions, RcondOption, OutOption {}

export interface Lstsq<D extends DType = DType> {
  readonly x: Result<D>;
  /** `|A x - b|²` for each right-hand side. It is empty unless A is tall and of full rank. */
  readonly residuals: Result<RealOf<D>>;
  readonly rank: number;
}

function* fitWithCutoff(
  call: Call,
  given: View,
  b: View,
  rcond: number,
  inPlace: boolean,
): Steps<Omit<Fitted, 'hasHeavyRows'>> {
  const a = inPlace ? given : columnMajor(call, given.dtype, given.shape);
  const notes = notesFor(call, matrixShape(b)[1] + 1);
  if (!inPlace) yield copyInto(a, given);
  yield { name: 'leastSquares', dtype: a.dtype, numbers: [rcond], arrays: { a, b, notes } };
  return { rank: notes.data[0] as number, residuals: notes.data.subarray(1) };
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
    const rcond = readRcond(call, options);
    const x = call.output(dtype, sides.shape.with(0, cols), options.out);
    const b = asMatrix(finiteInput(call, 'b', sides, dtype, options));
    const [, count] = matrixShape(b);
    const inPlace = mayOverwrite(call, given, options);
    const a = finiteInput(call, 'a', given, dtype, options);

    const both = yield* withRoomForSolutions(call, a, b);
    const { rank, residuals: norms } = yield* rcond === undefined
      ? fit(call, 'solve', a, both, inPlace)
      : fitWithCutoff(call, a, both, rcond, inPlace);
    if (checksFinite(call, options)) yield* requireNoOverflow(call, corner(both, cols, count));
    yield copyInto(asMatrix(x.view), corner(both, cols, count));
    const residuals = zeroView(routine, realOf(dtype), [rows > cols && rank === cols ? count : 0]);
    for (let j = 0; j < residuals.data.length; j++) residuals.data[j] = (norms[j] as number) ** 2;
    return { x: x.deliver(), residuals: new NDArray(residuals), rank };
  },
};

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
