import type {
  AbortOption,
  ArrayInput,
  Combined,
  ConditionOption,
  NDArray,
  OutOption,
  Transpose,
} from '@aocl/core';
import {
  asMatrix,
  type Call,
  checkBoolean,
  decodeTranspose,
  findings,
  formatShape,
  nearlySingular,
  notesFor,
  notTriangular,
  operand,
  outsideBand,
  overflows,
  type PlainName,
  perform,
  performLater,
  promote,
  report,
  requireAllFinite,
  requireFinite,
  SingularMatrixError,
  type Steps,
  transposed,
  type View,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';

export interface SolveTriangularOptions extends ConditionOption, OutOption {
  /**
   * True reads the lower triangle of A and nothing else, and false the upper. Without it, one of them must be
   * all zeros.
   */
  readonly lower?: boolean | undefined;
  /** Solves with Aᵀ or Aᴴ. */
  readonly trans?: Transpose | undefined;
  /** Takes the diagonal as ones, and does not read it. */
  readonly unitDiagonal?: boolean | undefined;
  /** False lets NaN and infinities in the inputs spread to the result. */
  readonly checkFinite?: boolean | undefined;
}

function* isLower(call: Call, a: View): Steps<boolean> {
  const [under, over] = yield* outsideBand(call, a, 0, 0);
  if (under !== undefined && over !== undefined) throw notTriangular(call.routine, under, over);
  return under !== undefined;
}

function failure({ routine }: Call, found: Float64Array, { dtype }: View): Error {
  const [finding, i] = [found[report.finding], found[report.column]];
  if (finding === findings.breakdown)
    return new SingularMatrixError(`${routine}: a is singular, because a[${i}, ${i}] is 0`);
  if (finding === findings.illConditioned) return nearlySingular(routine, 'a', 1, dtype);
  return overflows(routine, dtype, undefined, 'the solution');
}

const solveTriangularCall: PlainName<[unknown, unknown], SolveTriangularOptions, NDArray> = {
  name: 'solveTriangular',
  options: ['lower', 'trans', 'unitDiagonal', 'checkFinite', 'checkCondition', 'out'],
  *steps(call, options, matrix, rightSide) {
    const { routine } = call;
    const named = options.lower === undefined ? undefined : checkBoolean(routine, 'lower', options.lower);
    const unit = checkBoolean(routine, 'unitDiagonal', options.unitDiagonal);
    const checkFinite = checkBoolean(routine, 'checkFinite', options.checkFinite, true);
    const checkCondition = checkBoolean(routine, 'checkCondition', options.checkCondition, true);
    const code = decodeTranspose(routine, 'trans', options.trans ?? 'N');
    const [transposes, conjugates] = [code !== 111, code === 113];
    const [given, sides] = [operand(routine, 'a', matrix, 2, 2), operand(routine, 'b', rightSide, 1, 2)];
    const n = given.shape[0] as number;
    if (given.shape[1] !== n)
      throw wrongShape(routine, `a needs to be square, but has shape ${formatShape(given.shape)}`);
    if (sides.shape[0] !== n)
      throw wrongShape(routine, `b needs ${n} rows like a, but has shape ${formatShape(sides.shape)}`);
    const dtype = promote(given.dtype, sides.dtype);
    const x = call.output(dtype, sides.shape, options.out);
    const [a, b] = [call.input('a', given, dtype), call.input('b', sides, dtype)];
    if (checkFinite) requireAllFinite(routine, 'b', b);

    const lower = named ?? (yield* isLower(call, a));
    const out = asMatrix(x.view);
    const work = options.out === undefined || call.isAsync ? out : zeroView(routine, dtype, out.shape);
    const notes = notesFor(call, report.length);
    yield {
      name: 'solveTriangular',
      dtype,
      numbers: [lower !== transposes, unit, conjugates, checkFinite, checkCondition].map(Number),
      arrays: { a: transposes ? transposed(a) : a, b: asMatrix(b), work, out, notes },
    };
    if (notes.data[report.finding] === findings.sound) return x.deliver();
    if (checkFinite)
      requireFinite(routine, 'a', a, (i) => (lower ? [0, unit ? i : i + 1] : [unit ? i + 1 : i, n]));
    throw failure(call, notes.data, a);
  },
};

/**
 * Solves `A x = b` for a triangular A, where b is a vector or a matrix. `out` may be `b` itself.
 *
 * @throws MatrixStructureError if A is not triangular, unless `lower` names a triangle.
 * @throws SingularMatrixError if the diagonal holds a 0, or x may have no correct digit.
 * @throws OverflowError if x is too large for its dtype.
 * @throws NonFiniteError if b, or the part of A that is used, holds NaN or an infinity.
 *
 * @example
 * ```ts
 * import { solveTriangular } from '@aocl/blis';
 * solveTriangular([[1, 0], [2, 4]], [1, 42]).toArray(); // => [1, 10]
 * ```
 */
export function solveTriangular<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: SolveTriangularOptions = {},
): Combined<A, B> {
  return perform(solveTriangularCall, options, a, b) as Combined<A, B>;
}

/** `solveTriangular` beside the event loop. */
export async function solveTriangularAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: SolveTriangularOptions & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(solveTriangularCall, options, a, b)) as Combined<A, B>;
}
