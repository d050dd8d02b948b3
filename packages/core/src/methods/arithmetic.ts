/** Arithmetic, element by element. */
import type { AnyDType } from '../dtype';
import { arithmeticDefinitions } from '../elementwise';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { Joined, KindOf, Magnitude, Operand } from '../operand-kinds';
import type { AnyOutOption } from '../operands';
import { methodsOf } from '../twins';
import type { Family } from './family';

type Bound = Operand | null | undefined;

export interface ArithmeticMethods<D extends AnyDType> {
  /**
   * The sum of each pair of elements. These rules hold for all arithmetic:
   *
   * - The operands broadcast as in NumPy. The result is a new row-major array, or `out`, which may overlap them.
   * - A number or `{ re, im }` takes the array's precision.
   * - int8, uint8 and float16 count as float32, and int32 with a float gives double precision.
   * - int32 stays int32 with int32 and with a whole number that fits. An overflow throws an `OverflowError`, and
   *   leaves `out` as it was.
   * - bool takes the other array's dtype, and is float64 with a number. Of two masks, `add` is their OR.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).add([10, 20]).toArray(); // => [[11, 22], [13, 24]]
   * const x = array([1, 2], { dtype: 'float32' });
   * x.add(0.5, { out: x }).data; // => Float32Array.of(1.5, 2.5)
   * ```
   */
  add<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>>>;
  /** `add` beside the event loop. */
  addAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>>>>;

  /**
   * The differences, by the rules of `add`. Two masks are refused.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).sub([[1], [3]]).toArray(); // => [[0, 1], [0, 1]]
   * ```
   */
  sub<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>>>;
  /** `sub` beside the event loop. */
  subAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>>>>;

  /**
   * The products of the elements, by the rules of `add`. Of two masks, it is their AND.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2]).mul({ re: 0, im: 3 }).get(1); // => { re: 0, im: 6 }
   * const x = array([1, 5, 9]);
   * x.gt(2).mul(x.lt(8)).toArray(); // => [false, true, false]
   * ```
   */
  mul<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>>>;
  /** `mul` beside the event loop. */
  mulAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>>>>;

  /**
   * The quotients, by the rules of `add`, except that int32 and bool give float64. Dividing by 0 gives an
   * infinity or NaN. A complex quotient overflows or underflows only if its value is out of range.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 3]).div(2).toArray(); // => [0.5, 1.5]
   * ```
   */
  div<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>, 'real'>>;
  /** `div` beside the event loop. */
  divAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>, 'real'>>>;

  /**
   * The negatives. A mask is refused: its opposite is `eq(false)`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, -2]).neg().toArray(); // => [-1, 2]
   * ```
   */
  neg(options?: AnyOutOption): NDArray<Joined<D>>;
  /** `neg` beside the event loop. */
  negAsync(options?: AnyOutOption & AbortOption): Promise<NDArray<Joined<D>>>;

  /**
   * The absolute values. Those of complex numbers are real, and nothing overflows or underflows on the way.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([-2, { re: 3, im: 4 }]).abs().toArray(); // => [2, 5]
   * ```
   */
  abs(options?: AnyOutOption): NDArray<Magnitude<D>>;
  /** `abs` beside the event loop. */
  absAsync(options?: AnyOutOption & AbortOption): Promise<NDArray<Magnitude<D>>>;

  /**
   * Each element times itself.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([-2, 3]).square().toArray(); // => [4, 9]
   * ```
   */
  square(options?: AnyOutOption): NDArray<Joined<D>>;
  /** `square` beside the event loop. */
  squareAsync(options?: AnyOutOption & AbortOption): Promise<NDArray<Joined<D>>>;

  /**
   * The complex conjugates. Real numbers are copied.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([{ re: 1, im: 2 }]).conj().get(0); // => { re: 1, im: -2 }
   * ```
   */
  conj(options?: AnyOutOption): NDArray<Joined<D>>;
  /** `conj` beside the event loop. */
  conjAsync(options?: AnyOutOption & AbortOption): Promise<NDArray<Joined<D>>>;

  /**
   * The arguments of complex numbers, in radians from -π to π.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, { re: 0, im: 2 }, -1]).angle().toArray(); // => [0, Math.PI / 2, Math.PI]
   * ```
   */
  angle(options?: AnyOutOption): NDArray<Magnitude<Joined<D, 'real'>>>;
  /** `angle` beside the event loop. */
  angleAsync(options?: AnyOutOption & AbortOption): Promise<NDArray<Magnitude<Joined<D, 'real'>>>>;

  /**
   * The smaller of each pair, by the rules of `add`. As in `Math.min`, NaN propagates and -0 is less than 0.
   * Complex numbers have the order of `gt`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 5, NaN]).minimum(3).toArray(); // => [1, 3, NaN]
   * ```
   */
  minimum<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>>>;
  /** `minimum` beside the event loop. */
  minimumAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>>>>;

  /**
   * The larger of each pair, as in `minimum`.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([-1, 2]).maximum(0).toArray(); // => [0, 2]
   * ```
   */
  maximum<Y extends Operand>(y: Y, options?: AnyOutOption): NDArray<Joined<D, KindOf<Y>>>;
  /** `maximum` beside the event loop. */
  maximumAsync<Y extends Operand>(
    y: Y,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Y>>>>;

  /**
   * `maximum(min)` and then `minimum(max)`, in one pass. A bound may be an array, or null for none.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([-5, 0.5, 5]).clip(0, 1).toArray(); // => [0, 0.5, 1]
   * array([-5, 5]).clip(null, 1).toArray(); // => [-5, 1]
   * ```
   */
  clip<Min extends Bound, Max extends Bound = null>(
    min: Min,
    max?: Max,
    options?: AnyOutOption,
  ): NDArray<Joined<D, KindOf<Min>, KindOf<Max>>>;
  /** `clip` beside the event loop. */
  clipAsync<Min extends Bound, Max extends Bound = null>(
    min: Min,
    max?: Max,
    options?: AnyOutOption & AbortOption,
  ): Promise<NDArray<Joined<D, KindOf<Min>, KindOf<Max>>>>;
}

export const arithmeticMethods: Family<ArithmeticMethods<AnyDType>> = methodsOf(arithmeticDefinitions);
