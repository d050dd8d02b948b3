import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray } from '@aocl/core';
import { callLater, callNow, checkBoolean, plainName } from '@aocl/core/internal';
import { Factorization } from './factorization';
import { type Factors, finishFactoring, shownFactor, shownOrder, startFactoring } from './factors';
import type { Order } from './stacks';
import { squareMatrices, systemOptions, type TriangleOptions } from './systems';

export interface LdlOptions extends TriangleOptions {
  /** False takes a complex matrix as symmetric, and gives `L D Lᵀ`. */
  readonly hermitian?: boolean | undefined;
}

/** `A = L D Lᴴ`, where the rows `perm` of L are lower triangular. Each of its matrices is a new copy. */
export class Ldl<D extends DType = DType, A = unknown> extends Factorization<D, A> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  get perm(): Order<A> {
    return shownOrder<A>(ldlName.call, this.#factors);
  }

  get l(): NDArray<D> {
    return shownFactor(ldlName.call, this.#factors, 'l');
  }

  /** Block diagonal, with blocks of order 1 and 2. */
  get d(): NDArray<D> {
    return shownFactor(ldlName.call, this.#factors, 'd');
  }
}

const ldlName = plainName({
  name: 'ldl',
  inputs: 1,
  options: [...systemOptions, 'lower', 'hermitian'],
  labels: { spent: 'a' },
  start(call, options: LdlOptions, input) {
    const isHermitian = checkBoolean(call.routine, 'hermitian', options.hermitian, true);
    return startFactoring(
      call,
      squareMatrices(call, input),
      isHermitian ? 'hermitian' : 'symmetric',
      options,
    );
  },
  finish: (call, factors): unknown => new Ldl(finishFactoring(call, factors)),
});

/**
 * The factorization of a symmetric or Hermitian matrix that need not be definite, with Bunch and
 * Kaufman's pivoting. A singular one is refused only when it is asked to solve. It takes stacks.
 *
 * @throws MatrixStructureError if it is neither, unless `lower` names a triangle.
 *
 * @example
 * ```ts
 * import { ldl } from '@aocl/flame';
 * const factors = ldl([[4, 2], [2, -3]]);
 * factors.d.toArray(); // => [[4, 0], [0, -4]]
 * factors.solve([8, -4]).toArray(); // => [1, 2]
 * ```
 */
export function ldl<A extends ArrayInput>(a: A, options?: LdlOptions): Ldl<DTypeOf<A>, A> {
  return callNow(ldlName, arguments.length, options, a) as Ldl<DTypeOf<A>, A>;
}

/** `ldl` beside the event loop. */
export function ldlAsync<A extends ArrayInput>(
  a: A,
  options?: LdlOptions & AbortOption,
): Promise<Ldl<DTypeOf<A>, A>> {
  return callLater(ldlName, arguments.length, options, a) as Promise<Ldl<DTypeOf<A>, A>>;
}
