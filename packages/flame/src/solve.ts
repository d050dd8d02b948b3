/** Solving and inverting in one call. */
import type { AbortOption, ArrayInput, Combined, DType, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  type Call,
  checkChoice,
  copyElements,
  MatrixStructureError,
  outsideBand,
  type PlainName,
  perform,
  performLater,
  promote,
  requireFinite,
  type Steps,
  sourceOf,
  type View,
  wrongValue,
} from '@aocl/core/internal';
import { asItIs, Factors, withSolutions } from './factors';
import { finiteInput, readChecks, rightSides, squareStack, systemOptions } from './inputs';
import { columnMajor, matrixShape } from './matrices';
import { factoring, readLower, type TriangleOptions } from './structured';

const invertible = ['general', 'symmetric', 'hermitian', 'positive-definite'] as const;
type Invertible = (typeof invertible)[number];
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

/** Copies the diagonals within `width` of the main one into band storage. */
function factoringBand(
  call: Call,
  a: View,
  width: number,
  dtype: DType,
  options: SolveOptions,
): Steps<Factors> {
  const [n] = matrixShape(a);
  const checks = readChecks(call, options);
  if (checks.checkFinite)
    requireFinite(call.routine, 'a', a, (i) => [Math.max(i - width, 0), Math.min(i + width + 1, n)]);
  const outer = a.shape.slice(0, -2);
  const band = columnMajor(call, dtype, [...outer, 2 * width + 1, n]);
  const line = (view: View, i: number, j: number, rowStep: number, length: number): View => {
    const [down, across] = view.stride.slice(-2) as [number, number];
    const stride = [...view.stride.slice(0, -2), rowStep * down + across];
    return { ...view, shape: [...outer, length], stride, offset: view.offset + i * down + j * across };
  };
  for (let below = -width; below <= width; below++) {
    const [i, j, length] = [Math.max(below, 0), Math.max(-below, 0), Math.max(n - Math.abs(below), 0)];
    copyElements(sourceOf(line(a, i, j, 1, length)), line(band, width + below, j, 0, length));
  }
  return Factors.of(call, band, { ...checks, structure: 'band', below: width });
}

/** How many diagonals lie below and above the main one. */
const bands: Partial<Record<Assumption, readonly [number, number]>> = {
  'lower-triangular': [Infinity, 0],
  'upper-triangular': [0, Infinity],
  tridiagonal: [1, 1],
  diagonal: [0, 0],
};

/** Reads `assume`, and refuses a `lower` that could not be heeded. */
function readAssumption<Word extends Assumption>(
  call: Call,
  options: SolveOptions,
  words: readonly [Word, ...Word[]],
  a: View,
): Word {
  const assume = checkChoice(call.routine, 'assume', options.assume, words);
  const lower = readLower(call, options);
  if (lower !== undefined && assume === 'general')
    throw wrongValue(
      call.routine,
      'lower',
      'left out unless assume says what that triangle stands for',
      lower,
    );
  if (
    lower !== undefined &&
    assume === (lower ? 'upper-triangular' : 'lower-triangular') &&
    matrixShape(a)[0] > 1
  )
    throw wrongValue(call.routine, 'lower', `${!lower} or left out beside assume: '${assume}'`, lower);
  return assume;
}

function* factoringAs(
  call: Call,
  assume: Assumption,
  given: View,
  dtype: DType,
  options: SolveOptions,
): Steps<Factors> {
  const band = bands[assume];
  if (band === undefined) return yield* factoring(call, given, assume as Invertible, options, { dtype });
  const [n] = matrixShape(given);
  const [below, above] = band.map((width) => Math.min(width, n)) as [number, number];
  const isChecked = options.lower === undefined;
  const a = isChecked ? call.input('a', given) : given;
  const steps = band.includes(Infinity)
    ? factoring(call, a, 'triangular', { ...options, lower: assume === 'lower-triangular' }, { dtype })
    : factoringBand(call, a, band[0], dtype, options);
  const stray = isChecked ? (yield* outsideBand(call, a, below, above)).find(Boolean) : undefined;
  if (stray === undefined) return yield* steps;
  throw new MatrixStructureError(
    `${call.routine}: a is not ${assume}: ${stray} is not 0; leave out assume, or pass lower: ${assume !== 'upper-triangular'} to read that part alone`,
  );
}

const known = [...systemOptions, 'assume', 'lower', 'out'];

const solveCall: PlainName<[unknown, unknown], SolveOptions, NDArray> = {
  name: 'solve',
  options: known,
  *steps(call, given, matrix, right) {
    const a = squareStack(call, 'a', matrix);
    const assume = readAssumption(call, given, assumptions, a);
    const sides = rightSides(call, right, matrixShape(a)[0]);
    const x = withSolutions(call, a, sides, given.out);
    const dtype = promote(a.dtype, sides.dtype);
    const b = finiteInput(call, 'b', sides, dtype, given);
    const factors = yield* factoringAs(call, assume, a, dtype, given);
    return yield* factors.solve(
      call,
      factors.own,
      { ...asItIs, transposes: assume === 'upper-triangular' },
      { b, x, hasOut: given.out !== undefined },
    );
  },
};

const invCall: PlainName<[unknown], InvOptions, NDArray> = {
  name: 'inv',
  options: known,
  *steps(call, given, matrix) {
    const a = squareStack(call, 'a', matrix);
    const assume = readAssumption(call, given, invertible, a);
    const result = call.output(a.dtype, a.shape, given.out);
    const factors = yield* factoring(call, a, assume, given);
    return yield* factors.invert(call, factors.own, result);
  },
};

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
  options: SolveOptions = {},
): Combined<A, B> {
  return perform(solveCall, options, a, b) as Combined<A, B>;
}

/** `solve` beside the event loop. */
export async function solveAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: SolveOptions & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(solveCall, options, a, b)) as Combined<A, B>;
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
export function inv<A extends ArrayInput>(a: A, options: InvOptions = {}): NDArray<DTypeOf<A>> {
  return perform(invCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `inv` beside the event loop. */
export async function invAsync<A extends ArrayInput>(
  a: A,
  options: InvOptions & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(invCall, options, a)) as NDArray<DTypeOf<A>>;
}
