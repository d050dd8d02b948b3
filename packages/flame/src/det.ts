/** Determinants of matrices and of stacks. */
import type { AbortOption, ArrayInput, DTypeOf, RealOf } from '@aocl/core';
import { type PlainName, perform, performLater } from '@aocl/core/internal';
import { determinant, type PerMatrix, type SignedLog, signedLog } from './determinants';
import type { Factors } from './factors';
import { type FactorOptions, factorOptions, squareStack } from './inputs';
import { factoring } from './structured';

function fromLu(
  name: string,
  finish: (routine: string, factors: Factors) => unknown,
): PlainName<[unknown], FactorOptions, unknown> {
  return {
    name,
    options: factorOptions,
    *steps(call, options, input) {
      const a = squareStack(call, 'a', input);
      return finish(call.routine, yield* factoring(call, a, 'general', options));
    },
  };
}

const [detCall, slogdetCall] = [fromLu('det', determinant), fromLu('slogdet', signedLog)];

type Det<A> = PerMatrix<A, DTypeOf<A>>;
type Slogdet<A> = SignedLog<Det<A>, PerMatrix<A, RealOf<DTypeOf<A>>>>;

/**
 * The determinant of a matrix, or an array with that of each matrix in a stack. It underflows only if
 * the result does.
 *
 * @throws OverflowError if the result is too large, which that of `slogdet` never is.
 *
 * @example
 * ```ts
 * import { det } from '@aocl/flame';
 * det([[1, 3], [2, 2]]); // => -4
 * det([[[2]], [[3]]]).toArray(); // => [2, 3]
 * ```
 */
export function det<A extends ArrayInput>(a: A, options: FactorOptions = {}): Det<A> {
  return perform(detCall, options, a) as Det<A>;
}

/** `det` beside the event loop. */
export async function detAsync<A extends ArrayInput>(
  a: A,
  options: FactorOptions & AbortOption = {},
): Promise<Det<A>> {
  return (await performLater(detCall, options, a)) as Det<A>;
}

/**
 * The sign of the determinant and the logarithm of its modulus, which stay in range when it does not.
 *
 * @example
 * ```ts
 * import { slogdet } from '@aocl/flame';
 * slogdet([[0, 1], [1, 0]]); // => { sign: -1, logabsdet: 0 }
 * ```
 */
export function slogdet<A extends ArrayInput>(a: A, options: FactorOptions = {}): Slogdet<A> {
  return perform(slogdetCall, options, a) as Slogdet<A>;
}

/** `slogdet` beside the event loop. */
export async function slogdetAsync<A extends ArrayInput>(
  a: A,
  options: FactorOptions & AbortOption = {},
): Promise<Slogdet<A>> {
  return (await performLater(slogdetCall, options, a)) as Slogdet<A>;
}
