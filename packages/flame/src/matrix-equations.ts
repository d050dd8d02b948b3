/** Sylvester's and Lyapunov's equations. */
import type { AbortOption, ArrayInput, Combined, DTypeOf, NDArray, OutOption, Promote } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  type PlainCall,
  plainName,
  promote,
  SingularMatrixError,
  type Source,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';
import { type Pending, soundResult } from './failures';
import * as native from './generated/operations';
import { orderOf, type PencilDType, pencilDType, squareMatrix } from './spectral';
import { forMatrix, matricesIn, outerOf } from './stacks';

/** Without `b` it is Lyapunov's. */
function startEquation(
  call: PlainCall,
  { out }: OutOption,
  a: Source,
  b: Source | undefined,
  input: unknown,
): Pending<NDArray> {
  const name = b === undefined ? 'q' : 'c';
  const c = call.operand(name, input, 2);
  const rows = orderOf(a);
  const cols = orderOf(b ?? a);
  if (sizeFromEnd(c, 2) !== rows || sizeFromEnd(c, 1) !== cols) {
    const shape = formatShape(matricesIn(c.shape.slice(0, -2), rows, cols));
    const needs = `${name} needs shape ${shape} for ${b === undefined ? 'a' : 'a and b'}`;
    throw wrongShape(call.routine, `${needs}, but has ${formatShape(c.shape)}`);
  }
  const dtype = promote(pencilDType(a, b), c.dtype);
  const ofSides = outerOf(call, a, b);
  const outer = outerOf(call, { shape: matricesIn(ofSides, rows, cols) }, c);
  const result = call.result(dtype, matricesIn(outer, rows, cols), out);
  native.solveSylvester(call, dtype, a, b, c, out !== undefined, result);
  return { result, a, outer, dtype };
}

function finishEquation(call: PlainCall, pending: Pending<NDArray>, reason: string): NDArray {
  const found = native.solveSylvesterResult(call);
  if (found.finding !== 'singular') return soundResult(call, found, pending);
  throw new SingularMatrixError(
    `${call.routine}: there is no single solution${forMatrix(pending, found.matrix)}: to working precision, ${reason}`,
  );
}

const sylvesterName = plainName({
  name: 'solveSylvester',
  inputs: 3,
  options: ['out'],
  start: (call, options: OutOption, a, b, c) =>
    startEquation(call, options, squareMatrix(call, 'a', a), squareMatrix(call, 'b', b), c),
  finish: (call, pending) => finishEquation(call, pending, 'a and -b have an eigenvalue in common'),
});

const lyapunovName = plainName({
  name: 'solveLyapunov',
  inputs: 2,
  options: ['out'],
  labels: { c: 'q' },
  start: (call, options: OutOption, a, q) =>
    startEquation(call, options, squareMatrix(call, 'a', a), undefined, q),
  finish: (call, pending) => finishEquation(call, pending, 'a and -aᴴ have an eigenvalue in common'),
});

type Solution<A, B, C> = { array: NDArray<Promote<PencilDType<A, B>, DTypeOf<C>>> }['array'];

/**
 * The X with `A X + X B = C`. Stacks broadcast.
 *
 * @throws SingularMatrixError
 * @throws OverflowError
 * @example
 * ```ts
 * import { solveSylvester } from '@aocl/flame';
 * solveSylvester([[1, 0], [0, 5]], [[3]], [[8], [4]]).toArray(); // => [[2], [0.5]]
 * ```
 */
export function solveSylvester<A extends ArrayInput, B extends ArrayInput, C extends ArrayInput>(
  a: A,
  b: B,
  c: C,
  options?: OutOption,
): Solution<A, B, C> {
  return callNow(sylvesterName, arguments.length, options, a, b, c) as Solution<A, B, C>;
}

/** `solveSylvester` beside the event loop. */
export function solveSylvesterAsync<A extends ArrayInput, B extends ArrayInput, C extends ArrayInput>(
  a: A,
  b: B,
  c: C,
  options?: OutOption & AbortOption,
): Promise<Solution<A, B, C>> {
  return callLater(sylvesterName, arguments.length, options, a, b, c) as Promise<Solution<A, B, C>>;
}

/**
 * The X with `A X + X Aᴴ = Q`, as SciPy's `solve_continuous_lyapunov` gives it. If Q is exactly Hermitian, so
 * is X. Stacks broadcast.
 *
 * @throws SingularMatrixError if one eigenvalue of A and the conjugate of another, or of itself, add up to 0.
 * @throws OverflowError
 * @example
 * ```ts
 * import { solveLyapunov } from '@aocl/flame';
 * solveLyapunov([[-1, 0], [0, -3]], [[-2, -8], [-8, -6]]).toArray(); // => [[1, 2], [2, 1]]
 * ```
 */
export function solveLyapunov<A extends ArrayInput, Q extends ArrayInput>(
  a: A,
  q: Q,
  options?: OutOption,
): Combined<A, Q> {
  return callNow(lyapunovName, arguments.length, options, a, q) as Combined<A, Q>;
}

/** `solveLyapunov` beside the event loop. */
export function solveLyapunovAsync<A extends ArrayInput, Q extends ArrayInput>(
  a: A,
  q: Q,
  options?: OutOption & AbortOption,
): Promise<Combined<A, Q>> {
  return callLater(lyapunovName, arguments.length, options, a, q) as Promise<Combined<A, Q>>;
}
