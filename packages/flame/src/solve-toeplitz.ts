import type {
  AbortOption,
  ArrayInput,
  ConditionOption,
  DTypeOf,
  NDArray,
  OutOption,
  Promote,
} from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  MatrixStructureError,
  type PlainCall,
  plainName,
  promote,
  SingularMatrixError,
  type Source,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import { pencilDType } from './spectral';
import { forMatrix, matricesIn, outerOf, vectorsIn } from './stacks';
import { checksCondition, rightSides } from './systems';

type Options = ConditionOption & OutOption;

/** The first column alone, or that and the first row. */
type Sides = ArrayInput | readonly [c: ArrayInput, r: ArrayInput];
type DTypeOfSides<S> = S extends readonly [infer C extends ArrayInput, infer R extends ArrayInput]
  ? Promote<DTypeOf<C>, DTypeOf<R>>
  : DTypeOf<S>;
type Solved<S, B> = { array: NDArray<Promote<DTypeOfSides<S>, DTypeOf<B>>> }['array'];

/** A list of arrays is the pair, as a tuple is in SciPy. */
function isPair({ routine }: PlainCall, given: unknown): given is readonly unknown[] {
  if (!Array.isArray(given)) return false;
  const first: unknown = given[0];
  if (typeof first !== 'object' || first === null || 're' in first) return false;
  if (given.length === 2) return true;
  const remedy = 'pass a stack of columns as array(columns)';
  throw wrongShape(routine, `a list of arrays needs to be [c, r], but has ${given.length}; ${remedy}`);
}

const withColumns = ({ shape }: Source) => ({ shape: [...shape, 1] });

const solveToeplitzName = plainName({
  name: 'solveToeplitz',
  inputs: 2,
  options: ['checkCondition', 'out'],
  start(call, options: Options, sides, right) {
    const hasRow = isPair(call, sides);
    const c = call.operand('c', hasRow ? sides[0] : sides, 1);
    const r = hasRow ? call.operand('r', sides[1], 1) : undefined;
    const n = sizeFromEnd(c, 1);
    if (r !== undefined && sizeFromEnd(r, 1) !== n)
      throw wrongShape(call.routine, `r needs ${n} elements like c, but has shape ${formatShape(r.shape)}`);
    const b = rightSides(call, right, n, 'c');
    const a = withColumns(c);
    const outer = outerOf(call, { shape: matricesIn(outerOf(call, a, r && withColumns(r)), n, n) }, b);
    const dtype = promote(pencilDType(c, r), b.dtype);
    const { out } = options;
    const shape = b.shape.length === 1 ? vectorsIn(outer, n) : matricesIn(outer, n, sizeFromEnd(b, 1));
    const result = call.result(dtype, shape, out);
    // A dense matrix of so many elements takes as long.
    call.extraSize = result.size * Math.cbrt(n);
    native.solveToeplitz(call, dtype, checksCondition(call, options), c, r, b, out !== undefined, result);
    return { result, a, outer, dtype };
  },
  finish(call, pending) {
    const found = native.solveToeplitzResult(call);
    const { finding } = found;
    if (finding === 'sound' || finding === 'overflow') return soundResult(call, found, pending, 'c');
    const matrix = `${call.routine}: the matrix${forMatrix(pending, found.matrix, 'c')}`;
    if (finding === 'outside-band')
      throw new MatrixStructureError(`${matrix} has two diagonals: r must start as c does, or with 0`);
    const rest =
      finding === 'breakdown' ? '' : ' to working precision; checkCondition: false solves it anyway';
    throw new SingularMatrixError(`${matrix} is singular${rest}`);
  },
});

/**
 * Solves `A x = b` for the Toeplitz matrix with the first column `c` and the first row `r`, which are passed as
 * `[c, r]`. With `c` alone, the row is its conjugate. `r` starts as `c` does, or with a 0 that is not used.
 * Stacks broadcast, and one of columns is passed as an array, not as nested lists.
 *
 * Levinson's recursion takes a time of order n² and memory of order n, and each of its solutions is checked.
 * Where it fails, as it may if A is not definite or is nearly singular, A is solved as a dense matrix.
 *
 * @throws SingularMatrixError if A is singular to working precision.
 * @throws OverflowError
 * @example
 * ```ts
 * import { solveToeplitz } from '@aocl/flame';
 * solveToeplitz([2, 1], [4, 5]).toArray(); // => [1, 2]
 * solveToeplitz([[0, 1], [0, 4]], [8, 1]).toArray(); // => [1, 2]
 * ```
 */
export function solveToeplitz<S extends Sides, B extends ArrayInput>(
  cOrCr: S,
  b: B,
  options?: Options,
): Solved<S, B> {
  return callNow(solveToeplitzName, arguments.length, options, cOrCr, b) as Solved<S, B>;
}

/** `solveToeplitz` beside the event loop. */
export function solveToeplitzAsync<S extends Sides, B extends ArrayInput>(
  cOrCr: S,
  b: B,
  options?: Options & AbortOption,
): Promise<Solved<S, B>> {
  return callLater(solveToeplitzName, arguments.length, options, cOrCr, b) as Promise<Solved<S, B>>;
}
