import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray } from '@aocl/core';
import { type PlainName, perform, performLater, transposed } from '@aocl/core/internal';
import { Factorization } from './factorization';
import type { Factors } from './factors';
import { squareStack, systemOptions } from './inputs';
import { trapezoid } from './matrices';
import { factoring, type TriangleOptions } from './structured';

/** `A = L Lᴴ = Uᴴ U`, for one matrix or each of a stack. Each of its matrices is a new copy. */
export class Cholesky<D extends DType = DType, A = unknown> extends Factorization<D, A> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  get l(): NDArray<D> {
    return trapezoid('cholesky', this.#factors.stored, { lower: true });
  }

  get u(): NDArray<D> {
    return trapezoid('cholesky', transposed(this.#factors.stored), { lower: false, conjugate: true });
  }
}

const choleskyCall: PlainName<[unknown], TriangleOptions, unknown> = {
  name: 'cholesky',
  options: [...systemOptions, 'lower'],
  *steps(call, options, input) {
    const a = squareStack(call, 'a', input);
    const factors = yield* factoring(call, a, 'positive-definite', options, { isKept: true });
    factors.requireRegular(call, factors.recipe);
    return new Cholesky(factors);
  },
};

/**
 * The Cholesky factorization of a Hermitian positive definite matrix, or of each in a stack.
 *
 * @throws NotPositiveDefiniteError also if it is so only by rounding errors.
 * @throws MatrixStructureError if it is not Hermitian, unless `lower` names a triangle.
 *
 * @example
 * ```ts
 * import { cholesky } from '@aocl/flame';
 * const factors = cholesky([[4, 2], [2, 5]]);
 * factors.l.toArray(); // => [[2, 0], [1, 2]]
 * factors.solve([8, 12]).toArray(); // => [1, 2]
 * ```
 */
export function cholesky<A extends ArrayInput>(a: A, options: TriangleOptions = {}): Cholesky<DTypeOf<A>, A> {
  return perform(choleskyCall, options, a) as Cholesky<DTypeOf<A>, A>;
}

/** `cholesky` beside the event loop. */
export async function choleskyAsync<A extends ArrayInput>(
  a: A,
  options: TriangleOptions & AbortOption = {},
): Promise<Cholesky<DTypeOf<A>, A>> {
  return (await performLater(choleskyCall, options, a)) as Cholesky<DTypeOf<A>, A>;
}
