import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray } from '@aocl/core';
import { operand, type PlainName, perform, performLater } from '@aocl/core/internal';
import { Factorization, type OneMatrix } from './factorization';
import type { Factors } from './factors';
import { type FactorOptions, systemOptions } from './inputs';
import { corner, matrixShape, permutationMatrix, trapezoid } from './matrices';
import { factoring } from './structured';

export interface LuOptions extends FactorOptions, ConditionOption {}

/** `A = P L U`. Each of its matrices is a new copy. */
export class Lu<D extends DType = DType> extends Factorization<D, OneMatrix> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  /** Row i of `L U` is row `perm[i]` of A. */
  get perm(): Int32Array {
    const { stored, pivots } = this.#factors;
    const order = Int32Array.from({ length: matrixShape(stored)[0] }, (_, i) => i);
    for (let i = 0; i < pivots.data.length; i++) {
      const other = (pivots.data[i] as number) - 1;
      [order[i], order[other]] = [order[other] as number, order[i] as number];
    }
    return order;
  }

  get p(): NDArray<D> {
    return permutationMatrix('lu', this.#factors.stored.dtype as D, this.perm);
  }

  /** Lower triangular with a unit diagonal, and as many columns as A's shorter side. */
  get l(): NDArray<D> {
    const { stored } = this.#factors;
    const [rows, cols] = matrixShape(stored);
    const part = corner(stored, rows, Math.min(rows, cols));
    return this.#factors.shown('lu', trapezoid<D>('lu', part, { lower: true, unit: true }));
  }

  get u(): NDArray<D> {
    const { stored } = this.#factors;
    const [rows, cols] = matrixShape(stored);
    const part = corner(stored, Math.min(rows, cols), cols);
    return this.#factors.shown('lu', trapezoid<D>('lu', part, { lower: false }));
  }
}

const luCall: PlainName<[unknown], LuOptions, Lu> = {
  name: 'lu',
  options: systemOptions,
  *steps(call, options, input) {
    const a = operand(call.routine, 'a', input, 2, 2);
    return new Lu(yield* factoring(call, a, 'general', options, { isKept: true }));
  },
};

/**
 * The LU factorization of any matrix, with partial pivoting. A singular one is refused only when it is
 * asked to solve.
 *
 * @example
 * ```ts
 * import { lu } from '@aocl/flame';
 * const factors = lu([[1, 3], [2, 2]]);
 * factors.u.toArray(); // => [[2, 2], [0, 2]]
 * factors.solve([7, 6]).toArray(); // => [1, 2]
 * ```
 */
export function lu<A extends ArrayInput>(a: A, options: LuOptions = {}): Lu<DTypeOf<A>> {
  return perform(luCall, options, a) as Lu<DTypeOf<A>>;
}

/** `lu` beside the event loop. */
export async function luAsync<A extends ArrayInput>(
  a: A,
  options: LuOptions & AbortOption = {},
): Promise<Lu<DTypeOf<A>>> {
  return (await performLater(luCall, options, a)) as Lu<DTypeOf<A>>;
}
