/** Solving and inverting in one call. */
import type { AbortOption, ArrayInput, Combined, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  callLater,
  callNow,
  checkChoice,
  MatrixStructureError,
  nameIn,
  type PlainCall,
  plainName,
  promote,
  type ReadPart,
  readPart,
  sizeFromEnd,
  wrongValue,
} from '@aocl/core/internal';
import { inverseFailure, solveFailure } from './failures';
import type { Structure } from './generated/enums';
import * as native from './generated/operations';
import {
  checksCondition,
  checksFinite,
  rightSides,
  solutionsFor,
  spentIfAllowed,
  squareMatrices,
  systemOptions,
  type TriangleOptions,
} from './systems';

const invertible = ['general', 'symmetric', 'hermitian', 'positive-definite'] as const;
const assumptions = [
  ...invertible,
  'lower-triangular',
  'upper-triangular',
  'tridiagonal',
  'diagonal',
] as const;

/** What is known of a matrix. It is checked, unless `lower` says which part to read. */
export type Assumption = (typeof assumptions)[number];

export interface SolveOptions extends TriangleOptions, OutOption {
  readonly assume?: Assumption | undefined;
}

export interface InvOptions extends TriangleOptions, OutOption {
  readonly assume?: (typeof invertible)[number] | undefined;
}

function structureOf(assume: Assumption): Structure {
  if (assume === 'lower-triangular' || assume === 'upper-triangular') return 'triangular';
  return assume === 'tridiagonal' || assume === 'diagonal' ? 'band' : assume;
}

/** Reads `lower`, and refuses one that could not be heeded. */
function namedPart(
  { routine }: PlainCall,
  { lower }: TriangleOptions,
  assume: Assumption,
  order: number,
): ReadPart {
  const part = readPart(routine, lower);
  if (part !== 'whole' && assume === 'general')
    throw wrongValue(routine, 'lower', 'left out unless assume says what that triangle stands for', lower);
  if (part !== 'whole' && assume === (lower ? 'upper-triangular' : 'lower-triangular') && order > 1)
    throw wrongValue(routine, 'lower', `${!lower} or left out beside assume: '${assume}'`, lower);
  return part;
}

const known = [...systemOptions, 'assume', 'lower', 'out'];

const solveName = plainName({
  name: 'solve',
  inputs: 2,
  options: known,
  start(call, options: SolveOptions, matrix, right) {
    const a = squareMatrices(call, matrix);
    const assume = checkChoice(call.routine, 'assume', options.assume, assumptions);
    const structure = structureOf(assume);
    const named = namedPart(call, options, assume, sizeFromEnd(a, 1));
    const part = structure !== 'triangular' ? named : assume === 'lower-triangular' ? 'lower' : 'upper';
    const checkZeros = named === 'whole' && (structure === 'triangular' || structure === 'band');
    const b = rightSides(call, right, sizeFromEnd(a, 1));
    const { out } = options;
    const result = solutionsFor(call, a, b, out);
    // biome-ignore format: an argument to a line would hide the rest
    native.solveSystem(call, promote(a.dtype, b.dtype), structure, part, assume === 'tridiagonal' ? 1 : 0,
      checkZeros, checksFinite(call, options), checksCondition(call, options),
      a, spentIfAllowed(call, a, options), b, out !== undefined, result);
    return { a, structure, result, inner: b.shape.length === 1 ? 1 : 2, assume };
  },
  finish(call, started) {
    const found = native.solveSystemResult(call);
    if (found.finding === 'sound') return started.result;
    if (found.finding !== 'outside-band') throw solveFailure(call, found, started);
    const { a, assume } = started;
    const stray = nameIn('a', a, found.matrix, [found.row, found.column]);
    throw new MatrixStructureError(
      `${call.routine}: a is not ${assume}: ${stray} is not 0; leave out assume, or pass lower: ${assume !== 'upper-triangular'} to read that part alone`,
    );
  },
});

const invName = plainName({
  name: 'inv',
  inputs: 1,
  options: known,
  start(call, options: InvOptions, matrix) {
    const a = squareMatrices(call, matrix);
    const structure = checkChoice(call.routine, 'assume', options.assume, invertible);
    const part = namedPart(call, options, structure, sizeFromEnd(a, 1));
    const { out } = options;
    const result = call.result(a.dtype, a.shape.slice(), out);
    // biome-ignore format: an argument to a line would hide the rest
    native.invert(call, a.dtype, structure, part, checksFinite(call, options), checksCondition(call, options),
      a, spentIfAllowed(call, a, options), out !== undefined, result);
    return { a, structure, result, inner: 2 };
  },
  finish(call, started) {
    const found = native.invertResult(call);
    if (found.finding !== 'sound') throw inverseFailure(call, found, started);
    return started.result;
  },
});

/**
 * Solves `A x = b`. `b` is a vector if it has one dimension, and otherwise has a right-hand side in each
 * column. Stacks broadcast. The units of A's rows and columns do not matter. `out` may be `b` itself.
 *
 * @throws SingularMatrixError if A is singular to working precision.
 * @throws MatrixStructureError if A is not as it was assumed to be.
 * @throws OverflowError if x is too large for its dtype.
 * @throws NotPositiveDefiniteError if A was assumed to be so.
 * @throws NonFiniteError if what is read of A or b holds NaN or an infinity.
 *
 * @example
 * ```ts
 * import { solve } from '@aocl/flame';
 * solve([[1, 3], [2, 2]], [7, 6]).toArray(); // => [1, 2]
 * solve([[4, 2], [2, 5]], [8, 12], { assume: 'positive-definite' }).toArray(); // => [1, 2]
 * ```
 */
export function solve<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: SolveOptions,
): Combined<A, B> {
  return callNow(solveName, arguments.length, options, a, b) as Combined<A, B>;
}

/** `solve` beside the event loop. */
export function solveAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: SolveOptions & AbortOption,
): Promise<Combined<A, B>> {
  return callLater(solveName, arguments.length, options, a, b) as Promise<Combined<A, B>>;
}

/**
 * The inverse of a matrix, or of each in a stack. It throws as `solve` does, which is faster
 * and more accurate than multiplying by an inverse. `out` may be `a` itself.
 *
 * @example
 * ```ts
 * import { inv } from '@aocl/flame';
 * inv([[1, 3], [2, 2]]).toArray(); // => [[-0.5, 0.75], [0.5, -0.25]]
 * ```
 */
export function inv<A extends ArrayInput>(a: A, options?: InvOptions): NDArray<DTypeOf<A>> {
  return callNow(invName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `inv` beside the event loop. */
export function invAsync<A extends ArrayInput>(
  a: A,
  options?: InvOptions & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(invName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}
