import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray } from '@aocl/core';
import { callLater, callNow, plainName } from '@aocl/core/internal';
import { Factorization, type FactorSolveOptions, type Solution, solvingName } from './factorization';
import { type Factors, finishFactoring, shownFactor, startFactoring } from './factors';
import { squareMatrices, systemOptions, type TriangleOptions } from './systems';

/** `A = L Lᴴ = Uᴴ U`, for one matrix or each of a stack. Each of its matrices is a new copy. */
export class Cholesky<D extends DType = DType, A = unknown> extends Factorization<D, A> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  get l(): NDArray<D> {
    return shownFactor(choleskyName.call, this.#factors, 'l');
  }

  get u(): NDArray<D> {
    return shownFactor(choleskyName.call, this.#factors, 'u');
  }

  /**
   * Solves `L x = b`, which whitens b, or with `trans: 'C'` solves `Lᴴ x = b`. L is not copied. `out` may be `b`.
   *
   * @example
   * ```ts
   * import { cholesky } from '@aocl/flame';
   * const factors = cholesky([[4, 2], [2, 5]]);
   * factors.solveLower([2, 5]).toArray(); // => [1, 2]
   * factors.solveLower([4, 4], { trans: 'C' }).toArray(); // => [1, 2]
   * ```
   */
  solveLower<B extends ArrayInput>(b: B, options?: FactorSolveOptions): Solution<D, B> {
    return callNow(solveLowerName, arguments.length, options, this.#factors, b) as Solution<D, B>;
  }

  /** `solveLower` beside the event loop. */
  solveLowerAsync<B extends ArrayInput>(
    b: B,
    options?: FactorSolveOptions & AbortOption,
  ): Promise<Solution<D, B>> {
    return callLater(solveLowerName, arguments.length, options, this.#factors, b) as Promise<Solution<D, B>>;
  }
}

const solveLowerName = solvingName('solveLower', true);

const choleskyName = plainName({
  name: 'cholesky',
  inputs: 1,
  options: [...systemOptions, 'lower'],
  labels: { spent: 'a' },
  start: (call, options: TriangleOptions, input) =>
    startFactoring(call, squareMatrices(call, input), 'positive-definite', options),
  finish: (call, factors): unknown => new Cholesky(finishFactoring(call, factors)),
});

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
export function cholesky<A extends ArrayInput>(a: A, options?: TriangleOptions): Cholesky<DTypeOf<A>, A> {
  return callNow(choleskyName, arguments.length, options, a) as Cholesky<DTypeOf<A>, A>;
}

/** `cholesky` beside the event loop. */
export function choleskyAsync<A extends ArrayInput>(
  a: A,
  options?: TriangleOptions & AbortOption,
): Promise<Cholesky<DTypeOf<A>, A>> {
  return callLater(choleskyName, arguments.length, options, a) as Promise<Cholesky<DTypeOf<A>, A>>;
}
