import type { AbortOption, ArrayInput, Combined, ConditionOption, OutOption } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  notFinite,
  plainName,
  promote,
  readIntegers,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';
import { solveFailure } from './failures';
import * as native from './generated/operations';
import { checksCondition, checksFinite, type FiniteOption, rightSides, solutionsFor } from './systems';

type Options = FiniteOption & ConditionOption & OutOption;
type Widths = readonly [below: number, above: number];

const solveBandedName = plainName({
  name: 'solveBanded',
  inputs: 3,
  options: ['checkFinite', 'checkCondition', 'out'],
  start(call, options: Options, widths, diagonals, right) {
    const { routine } = call;
    const given = readIntegers(routine, 'widths', widths, 0);
    if (given.length !== 2)
      throw wrongShape(routine, `widths needs to be [below, above], but is ${formatShape(given)}`);
    const below = given[0] as number;
    const count = below + (given[1] as number) + 1;
    const ab = call.operand('ab', diagonals, 2);
    if (sizeFromEnd(ab, 2) !== count)
      throw wrongShape(
        routine,
        `ab needs a row for each of ${count} diagonals, but has shape ${formatShape(ab.shape)}`,
      );
    const b = rightSides(call, right, sizeFromEnd(ab, 1));
    const { out } = options;
    const result = solutionsFor(call, ab, b, out);
    const dtype = promote(ab.dtype, b.dtype);
    const checkFinite = checksFinite(call, options);
    const checkCondition = checksCondition(call, options);
    native.solveBanded(call, dtype, below, checkFinite, checkCondition, ab, b, out !== undefined, result);
    return { a: ab, structure: 'band', result, inner: b.shape.length === 1 ? 1 : 2 } as const;
  },
  finish(call, started) {
    const found = native.solveBandedResult(call);
    if (found.finding === 'not-finite') throw notFinite(call.routine, 'ab', started.a, found);
    if (found.finding !== 'sound') throw solveFailure(call, found, started);
    return started.result;
  },
});

/**
 * Solves `A x = b` for a band matrix with so many diagonals below and above the main one. As in SciPy,
 * `A[i][j]` is `ab[above + i - j][j]`, and the corners of `ab` are ignored. It throws as
 * `solve` does.
 *
 * @example
 * ```ts
 * import { solveBanded } from '@aocl/flame';
 * solveBanded([1, 0], [[2, 2, 2], [1, 1, 0]], [2, 5, 8]).toArray(); // => [1, 2, 3]
 * ```
 */
export function solveBanded<A extends ArrayInput, B extends ArrayInput>(
  widths: Widths,
  ab: A,
  b: B,
  options?: Options,
): Combined<A, B> {
  return callNow(solveBandedName, arguments.length, options, widths, ab, b) as Combined<A, B>;
}

/** `solveBanded` beside the event loop. */
export function solveBandedAsync<A extends ArrayInput, B extends ArrayInput>(
  widths: Widths,
  ab: A,
  b: B,
  options?: Options & AbortOption,
): Promise<Combined<A, B>> {
  return callLater(solveBandedName, arguments.length, options, widths, ab, b) as Promise<Combined<A, B>>;
}
