import type { AbortOption, ArrayInput, Combined, ConditionOption, OutOption, Transpose } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  decodeTranspose,
  formatShape,
  nearlySingular,
  notFinite,
  notTriangular,
  overflows,
  plainName,
  promote,
  readPart,
  SingularMatrixError,
  type Source,
  sizeFromEnd,
  type Verdict,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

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

function failure(routine: string, found: Verdict, x: Source): Error {
  const { finding, row, column } = found;
  if (finding === 'not-finite') return notFinite(routine, 'a', { shape: [] }, found);
  if (finding === 'outside-band')
    return notTriangular(routine, `a[${row}, ${column}]`, `a[${found.oppositeRow}, ${found.oppositeColumn}]`);
  if (finding === 'breakdown')
    return new SingularMatrixError(`${routine}: a is singular, because a[${column}, ${column}] is 0`);
  if (finding === 'overflow') return overflows(routine, x.dtype, undefined, 'the solution');
  return nearlySingular(routine, 'a', 1, x.dtype);
}

const solveTriangularName = plainName({
  name: 'solveTriangular',
  inputs: 2,
  options: ['lower', 'trans', 'unitDiagonal', 'checkFinite', 'checkCondition', 'out'],
  start(call, options: SolveTriangularOptions, matrix, right) {
    const { routine } = call;
    const part = readPart(routine, options.lower);
    const unit = checkBoolean(routine, 'unitDiagonal', options.unitDiagonal);
    const checkFinite = checkBoolean(routine, 'checkFinite', options.checkFinite, true);
    const checkCondition = checkBoolean(routine, 'checkCondition', options.checkCondition, true);
    const code = decodeTranspose(routine, 'trans', options.trans ?? 'N');
    const a = call.operand('a', matrix, 2, 2);
    const b = call.operand('b', right, 1, 2);
    const n = sizeFromEnd(a, 2);
    if (sizeFromEnd(a, 1) !== n)
      throw wrongShape(routine, `a needs to be square, but has shape ${formatShape(a.shape)}`);
    if (b.shape[0] !== n)
      throw wrongShape(routine, `b needs ${n} rows like a, but has shape ${formatShape(b.shape)}`);
    const dtype = promote(a.dtype, b.dtype);
    const { out } = options;
    const x = call.result(dtype, b.shape.slice(), out);
    // biome-ignore format: an argument to a line would hide the rest
    native.solveTriangular(call, dtype, part, unit, code !== 111, code === 113,
      checkFinite, checkCondition, a, b, out !== undefined, x);
    return x;
  },
  finish(call, x) {
    const found = native.solveTriangularResult(call);
    if (found.finding !== 'sound') throw failure(call.routine, found, x);
    return x;
  },
});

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
  options?: SolveTriangularOptions,
): Combined<A, B> {
  return callNow(solveTriangularName, arguments.length, options, a, b) as Combined<A, B>;
}

/** `solveTriangular` beside the event loop. */
export function solveTriangularAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: SolveTriangularOptions & AbortOption,
): Promise<Combined<A, B>> {
  return callLater(solveTriangularName, arguments.length, options, a, b) as Promise<Combined<A, B>>;
}
