import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray } from '@aocl/core';
import { callLater, callNow, plainName } from '@aocl/core/internal';
import { Factorization } from './factorization';
import { type Factors, finishFactoring, shownFactor, shownOrder, startFactoring } from './factors';
import type { Order } from './stacks';
import { type FactorOptions, systemOptions } from './systems';

export interface LuOptions extends FactorOptions, ConditionOption {}

/** `A = P L U`. Each of its matrices is a new copy. */
export class Lu<D extends DType = DType, A = unknown> extends Factorization<D, A> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  /** Row i of `L U` is row `perm[i]` of A. */
  get perm(): Order<A> {
    return shownOrder<A>(luName.call, this.#factors);
  }

  get p(): NDArray<D> {
    return shownFactor(luName.call, this.#factors, 'p');
  }

  /** Lower triangular with a unit diagonal, and as many columns as A's shorter side. */
  get l(): NDArray<D> {
    return shownFactor(luName.call, this.#factors, 'l');
  }

  get u(): NDArray<D> {
    return shownFactor(luName.call, this.#factors, 'u');
  }
}

const luName = plainName({
  name: 'lu',
  inputs: 1,
  options: systemOptions,
  labels: { spent: 'a' },
  start: (call, options: LuOptions, input) =>
    startFactoring(call, call.operand('a', input, 2), 'general', options),
  finish: (call, factors): unknown => new Lu(finishFactoring(call, factors)),
});

/**
 * The LU factorization of any matrix, or of each in a stack, with partial pivoting. A singular one is
 * refused only when it is asked to solve.
 *
 * @example
 * ```ts
 * import { lu } from '@aocl/flame';
 * const factors = lu([[1, 3], [2, 2]]);
 * factors.u.toArray(); // => [[2, 2], [0, 2]]
 * factors.solve([7, 6]).toArray(); // => [1, 2]
 * ```
 */
export function lu<A extends ArrayInput>(a: A, options?: LuOptions): Lu<DTypeOf<A>, A> {
  return callNow(luName, arguments.length, options, a) as Lu<DTypeOf<A>, A>;
}

/** `lu` beside the event loop. */
export function luAsync<A extends ArrayInput>(
  a: A,
  options?: LuOptions & AbortOption,
): Promise<Lu<DTypeOf<A>, A>> {
  return callLater(luName, arguments.length, options, a) as Promise<Lu<DTypeOf<A>, A>>;
}
