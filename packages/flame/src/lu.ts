import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray } from '@aocl/core';
import { operand, type PlainName, perform, performLater } from '@aocl/core/internal';
import { Factorization, type OneMatrix } from './factorization';
import { Factors } from './factors';
import { type FactorOptions, factorOptions, finiteInput, mayOverwrite } from './inputs';
import { corner, matrixShape, permutationMatrix, trapezoid } from './matrices';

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
    return trapezoid('lu', corner(stored, rows, Math.min(rows, cols)), { lower: true, unit: true });
  }

  get u(): NDArray<D> {
    const { stored } = this.#factors;
    const [rows, cols] = matrixShape(stored);
    return trapezoid('lu', corner(stored, Math.min(rows, cols), cols), { lower: false });
  }
}

const factoring: PlainName<[unknown], FactorOptions, Lu> = {
  name: 'lu',
  options: factorOptions,
  *steps(call, options, input) {
    const a = operand(call.routine, 'a', input, 2, 2);
    const recipe = { structure: 'general', inPlace: mayOverwrite(call, a, options) } as const;
    return new Lu(yield* Factors.of(call, finiteInput(call, 'a', a, a.dtype, options), recipe));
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
export function lu<A extends ArrayInput>(a: A, options: FactorOptions = {}): Lu<DTypeOf<A>> {
  return perform(factoring, options, a) as Lu<DTypeOf<A>>;
}

/** `lu` beside the event loop. */
export async function luAsync<A extends ArrayInput>(
  a: A,
  options: FactorOptions & AbortOption = {},
): Promise<Lu<DTypeOf<A>>> {
  return (await performLater(factoring, options, a)) as Lu<DTypeOf<A>>;
}
