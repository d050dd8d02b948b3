import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray as Result } from '@aocl/core';
import {
  checkBoolean,
  NDArray,
  type PlainName,
  partsOf,
  perform,
  performLater,
  zeroView,
} from '@aocl/core/internal';
import { Factorization, type OneMatrix } from './factorization';
import type { Factors } from './factors';
import { squareStack, systemOptions } from './inputs';
import { scatterRows, trapezoid } from './matrices';
import { factoring, type TriangleOptions } from './structured';

export interface LdlOptions extends TriangleOptions {
  /** False takes a complex matrix as symmetric, and gives `L D Lᵀ`. */
  readonly hermitian?: boolean | undefined;
}

/** The rows `first` to `last` are a block of D, and the last of them was exchanged with `partner`. */
function* blocksOf({
  pivots: { data },
}: Factors): Generator<{ first: number; last: number; partner: number }> {
  for (let first = 0, last = 0; first < data.length; first = last + 1) {
    const entry = data[first] as number;
    last = entry < 0 ? first + 1 : first;
    yield { first, last, partner: Math.abs(entry) - 1 };
  }
}

/** `A = L D Lᴴ`, where the rows `perm` of L are lower triangular. Each of its matrices is a new copy. */
export class Ldl<D extends DType = DType> extends Factorization<D, OneMatrix> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    super(factors);
    this.#factors = factors;
  }

  get perm(): Int32Array {
    const order = Int32Array.from({ length: this.#factors.pivots.data.length }, (_, i) => i);
    for (const { last, partner } of blocksOf(this.#factors))
      [order[last], order[partner]] = [order[partner] as number, order[last] as number];
    return order;
  }

  get l(): Result<D> {
    const triangle = trapezoid<D>('ldl', this.#factors.stored, { lower: true, unit: true });
    const { data } = this.#factors.shown('ldl', triangle);
    const parts = partsOf(triangle.dtype);
    const at = (i: number, j: number): number => (i * (triangle.shape[0] as number) + j) * parts;
    // The columns are stored without the later exchanges.
    for (const { first, last, partner } of blocksOf(this.#factors)) {
      data.fill(0, at(last, first), at(last, last));
      const saved = data.slice(at(last, 0), at(last, first));
      data.copyWithin(at(last, 0), at(partner, 0), at(partner, first));
      data.set(saved, at(partner, 0));
    }
    return new NDArray(scatterRows('ldl', triangle, this.perm)) as Result<D>;
  }

  /** Block diagonal, with blocks of order 1 and 2. */
  get d(): Result<D> {
    const { stored, recipe } = this.#factors;
    const from = new NDArray(stored);
    const d = new NDArray(zeroView('ldl', stored.dtype, stored.shape));
    for (const { first, last } of blocksOf(this.#factors)) {
      const under = from.get(last, first);
      const isConjugated = typeof under !== 'number' && recipe.structure === 'hermitian';
      d.set(first, last, isConjugated ? { re: under.re, im: 0 - under.im } : under).set(last, first, under);
      d.set(first, first, from.get(first, first)).set(last, last, from.get(last, last));
    }
    return this.#factors.shown('ldl', d) as Result<D>;
  }
}

const ldlCall: PlainName<[unknown], LdlOptions, Ldl> = {
  name: 'ldl',
  options: [...systemOptions, 'lower', 'hermitian'],
  *steps(call, options, input) {
    const structure = checkBoolean(call.routine, 'hermitian', options.hermitian, true)
      ? 'hermitian'
      : 'symmetric';
    return new Ldl(
      yield* factoring(call, squareStack(call, 'a', input, 2), structure, options, { isKept: true }),
    );
  },
};

/**
 * The factorization of a symmetric or Hermitian matrix that need not be definite, with Bunch and
 * Kaufman's pivoting. A singular one is refused only when it is asked to solve.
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
export function ldl<A extends ArrayInput>(a: A, options: LdlOptions = {}): Ldl<DTypeOf<A>> {
  return perform(ldlCall, options, a) as Ldl<DTypeOf<A>>;
}

/** `ldl` beside the event loop. */
export async function ldlAsync<A extends ArrayInput>(
  a: A,
  options: LdlOptions & AbortOption = {},
): Promise<Ldl<DTypeOf<A>>> {
  return (await performLater(ldlCall, options, a)) as Ldl<DTypeOf<A>>;
}
