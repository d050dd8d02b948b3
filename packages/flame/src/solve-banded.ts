import type { AbortOption, ArrayInput, Combined, ConditionOption, NDArray, OutOption } from '@aocl/core';
import {
  formatShape,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  readIntegers,
  requireFinite,
  wrongShape,
} from '@aocl/core/internal';
import { asItIs, Factors, withSolutions } from './factors';
import { type FiniteOption, finiteInput, readChecks, rightSides } from './inputs';
import { matrixShape } from './matrices';

type Options = FiniteOption & ConditionOption & OutOption;
type Widths = readonly [below: number, above: number];

const solveBandedCall: PlainName<[unknown, unknown, unknown], Options, NDArray> = {
  name: 'solveBanded',
  options: ['checkFinite', 'checkCondition', 'out'],
  *steps(call, options, widths, diagonals, right) {
    const { routine } = call;
    const given = readIntegers(routine, 'widths', widths, 0);
    const [below = 0, above = 0] = given;
    if (given.length !== 2)
      throw wrongShape(routine, `widths needs to be [below, above], but is ${formatShape(given)}`);
    const ab = operand(routine, 'ab', diagonals, 2);
    const [height, n] = matrixShape(ab);
    if (height !== below + above + 1)
      throw wrongShape(
        routine,
        `ab needs a row for each of ${below + above + 1} diagonals, but has shape ${formatShape(ab.shape)}`,
      );
    const sides = rightSides(call, right, n);
    const x = withSolutions(call, ab, sides, options.out);
    const dtype = promote(ab.dtype, sides.dtype);
    const b = finiteInput(call, 'b', sides, dtype, options);
    const band = call.input('ab', ab, dtype);
    const blameInput = (): void =>
      requireFinite(routine, 'ab', band, (i) => [Math.max(above - i, 0), Math.min(n + above - i, n)]);
    const recipe = { ...readChecks(call, options), structure: 'band', below, blameInput } as const;
    const factors = yield* Factors.of(call, band, recipe);
    return yield* factors.solve(call, factors.own, asItIs, { b, x, hasOut: options.out !== undefined });
  },
};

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
  options: Options = {},
): Combined<A, B> {
  return perform(solveBandedCall, options, widths, ab, b) as Combined<A, B>;
}

/** `solveBanded` beside the event loop. */
export async function solveBandedAsync<A extends ArrayInput, B extends ArrayInput>(
  widths: Widths,
  ab: A,
  b: B,
  options: Options & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(solveBandedCall, options, widths, ab, b)) as Combined<A, B>;
}
