/** Comparisons, and choices by the masks that they give. */
import { type AllcloseOptions, allcloseDefinition } from '../allclose';
import { comparisonDefinitions } from '../elementwise';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { Joined, KindOf, Operand } from '../operand-kinds';
import type { AnyOutOption } from '../operands';
import { methodsOf } from '../twins';
import type { Family } from './family';

export interface Comparisons {
  /**
   * A mask of the elements that are greater than `y`. The two broadcast, and are compared in the dtype that `add`
   * would give, though a number is never rounded beside integers. Every comparison with NaN is false, except `ne`.
   * As in NumPy, complex numbers are ordered by their real parts, and then by their imaginary ones.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, NaN]).gt(1).toArray(); // => [false, true, false]
   * ```
   */
  gt(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `gt` beside the event loop. */
  gtAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * A mask of the elements that are greater than or equal to `y`, as in `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, 3]).ge(2).toArray(); // => [false, true, true]
   * ```
   */
  ge(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `ge` beside the event loop. */
  geAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * A mask of the elements that are less than `y`, as in `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, 3]).lt(2).toArray(); // => [true, false, false]
   * ```
   */
  lt(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `lt` beside the event loop. */
  ltAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * A mask of the elements that are less than or equal to `y`, as in `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, 3]).le(2).toArray(); // => [true, true, false]
   * ```
   */
  le(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `le` beside the event loop. */
  leAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * A mask of the elements that are equal to `y`, as in `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, 3]).eq(2).toArray(); // => [false, true, false]
   * ```
   */
  eq(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `eq` beside the event loop. */
  eqAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * A mask of the elements that are not equal to `y`, as in `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2, 3]).ne(2).toArray(); // => [true, false, true]
   * ```
   */
  ne(y: Operand, options?: AnyOutOption): NDArray<'bool'>;
  /** `ne` beside the event loop. */
  neAsync(y: Operand, options?: AnyOutOption & AbortOption): Promise<NDArray<'bool'>>;

  /**
   * `x` where this mask is true, and `y` elsewhere. All three broadcast, and the dtype is the one that `add` gives
   * `x` and `y`. A mask of numbers is true where it is not 0.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([-1, 2, -3]);
   * a.gt(0).where(a, 0).toArray(); // => [0, 2, 0]
   * ```
   */
  where<X extends Operand, Y extends Operand>(
    x: X,
    y: Y,
    options?: AnyOutOption,
  ): NDArray<Joined<KindOf<X>, KindOf<Y>>>;
  /** `where` beside the event loop. */
  whereAsync<X extends Operand, Y extends Operand>(
    x: X,
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<KindOf<X>, KindOf<Y>>>>;

  /**
   * Whether every element is within `atol + rtol * |y|` of `y`, with broadcasting. An infinity is close only to
   * itself. The default `atol` of 1e-8 makes all smaller numbers close to each other, so set it to suit your units.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2]).allclose([1, 2.000001]); // => true
   * array([1e-9]).allclose(2e-9, { atol: 0 }); // => false
   * ```
   */
  allclose(y: Operand, options?: AllcloseOptions): boolean;
  /** `allclose` beside the event loop. */
  allcloseAsync(y: Operand, options?: AllcloseOptions & AbortOption): Promise<boolean>;
}

export const comparisons: Family<Comparisons> = methodsOf({
  ...comparisonDefinitions,
  allclose: allcloseDefinition,
});
