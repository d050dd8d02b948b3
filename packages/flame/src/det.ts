/** Determinants of matrices and of stacks. */
import type { AbortOption, ArrayInput, DTypeOf, RealOf } from '@aocl/core';
import { callLater, callNow, type Plain, plainName } from '@aocl/core/internal';
import { deliverDeterminants, determinantsOf, type SignedLog } from './determinants';
import * as native from './generated/operations';
import type { PerMatrix } from './stacks';
import { checksFinite, type FactorOptions, factorOptions, spentIfAllowed, squareMatrices } from './systems';

function determinantName(name: string, isLogarithmic: boolean): Plain<FactorOptions, unknown> {
  return plainName({
    name,
    inputs: 1,
    options: factorOptions,
    start(call, options: FactorOptions, input) {
      const a = squareMatrices(call, input);
      const checkFinite = checksFinite(call, options);
      const spent = spentIfAllowed(call, a, options);
      const started = determinantsOf(call, a, isLogarithmic);
      native.determinant(call, a.dtype, a, spent, isLogarithmic, checkFinite, started.values, started.logs);
      return started;
    },
    finish: (call, started) => deliverDeterminants(call, native.determinantResult(call), started),
  });
}

const detName = determinantName('det', false);
const slogdetName = determinantName('slogdet', true);

type Det<A> = PerMatrix<A, DTypeOf<A>>;
type Slogdet<A> = SignedLog<Det<A>, PerMatrix<A, RealOf<DTypeOf<A>>>>;

/**
 * The determinant of a matrix, or an array with that of each matrix in a stack.
 *
 * @throws OverflowError if the result is too large, which that of `slogdet` never is.
 * @throws UnderflowError if it is too small, and the matrix is not singular to working precision.
 *
 * @example
 * ```ts
 * import { det } from '@aocl/flame';
 * det([[1, 3], [2, 2]]); // => -4
 * det([[[2]], [[3]]]).toArray(); // => [2, 3]
 * ```
 */
export function det<A extends ArrayInput>(a: A, options?: FactorOptions): Det<A> {
  return callNow(detName, arguments.length, options, a) as Det<A>;
}

/** `det` beside the event loop. */
export function detAsync<A extends ArrayInput>(a: A, options?: FactorOptions & AbortOption): Promise<Det<A>> {
  return callLater(detName, arguments.length, options, a) as Promise<Det<A>>;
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
export function slogdet<A extends ArrayInput>(a: A, options?: FactorOptions): Slogdet<A> {
  return callNow(slogdetName, arguments.length, options, a) as Slogdet<A>;
}

/** `slogdet` beside the event loop. */
export function slogdetAsync<A extends ArrayInput>(
  a: A,
  options?: FactorOptions & AbortOption,
): Promise<Slogdet<A>> {
  return callLater(slogdetName, arguments.length, options, a) as Promise<Slogdet<A>>;
}
