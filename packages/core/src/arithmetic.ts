/** The methods of several operands as functions, whose first operand may be a number or any array input. */
import { type AllcloseOptions, allcloseDefinition } from './allclose';
import { arithmeticDefinitions as arithmetic, comparisonDefinitions as comparisons } from './elementwise';
import type { AbortOption } from './jobs';
import type { NDArray } from './ndarray';
import type { Joined, KindOf, Operand } from './operand-kinds';
import type { AnyOutOption } from './operands';
import { asyncFunctionOf, functionOf } from './twins';

type Binary<Also = 'bool'> = <X extends Operand, Y extends Operand>(
  x: X,
  y: Y,
  options?: AnyOutOption,
) => NDArray<Joined<KindOf<X>, KindOf<Y>, Also>>;

type BinaryAsync<Also = 'bool'> = <X extends Operand, Y extends Operand>(
  x: X,
  y: Y,
  options?: AnyOutOption & AbortOption,
) => Promise<NDArray<Joined<KindOf<X>, KindOf<Y>, Also>>>;

type Comparison = (x: Operand, y: Operand, options?: AnyOutOption) => NDArray<'bool'>;

type ComparisonAsync = (
  x: Operand,
  y: Operand,
  options?: AnyOutOption & AbortOption,
) => Promise<NDArray<'bool'>>;

/**
 * `x.add(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { add } from '@aocl/core';
 * add([1, 2], [10, 20]).toArray(); // => [11, 22]
 * ```
 */
export const add: Binary = functionOf(arithmetic.add);
/** `add` beside the event loop. */
export const addAsync: BinaryAsync = asyncFunctionOf(arithmetic.add);

/**
 * `x.sub(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { sub } from '@aocl/core';
 * sub(1, [1, 3]).toArray(); // => [0, -2]
 * ```
 */
export const sub: Binary = functionOf(arithmetic.sub);
/** `sub` beside the event loop. */
export const subAsync: BinaryAsync = asyncFunctionOf(arithmetic.sub);

/**
 * `x.mul(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { mul } from '@aocl/core';
 * mul(2, [1, 3]).toArray(); // => [2, 6]
 * ```
 */
export const mul: Binary = functionOf(arithmetic.mul);
/** `mul` beside the event loop. */
export const mulAsync: BinaryAsync = asyncFunctionOf(arithmetic.mul);

/**
 * `x.div(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { div } from '@aocl/core';
 * div(1, [2, 4]).toArray(); // => [0.5, 0.25]
 * ```
 */
export const div: Binary<'real'> = functionOf(arithmetic.div);
/** `div` beside the event loop. */
export const divAsync: BinaryAsync<'real'> = asyncFunctionOf(arithmetic.div);

/**
 * `x.minimum(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { minimum } from '@aocl/core';
 * minimum(2, [1, 3]).toArray(); // => [1, 2]
 * ```
 */
export const minimum: Binary = functionOf(arithmetic.minimum);
/** `minimum` beside the event loop. */
export const minimumAsync: BinaryAsync = asyncFunctionOf(arithmetic.minimum);

/**
 * `x.maximum(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { maximum } from '@aocl/core';
 * maximum(2, [1, 3]).toArray(); // => [2, 3]
 * ```
 */
export const maximum: Binary = functionOf(arithmetic.maximum);
/** `maximum` beside the event loop. */
export const maximumAsync: BinaryAsync = asyncFunctionOf(arithmetic.maximum);

/**
 * `x.gt(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { gt } from '@aocl/core';
 * gt(2, [1, 2, 3]).toArray(); // => [true, false, false]
 * ```
 */
export const gt: Comparison = functionOf(comparisons.gt);
/** `gt` beside the event loop. */
export const gtAsync: ComparisonAsync = asyncFunctionOf(comparisons.gt);

/**
 * `x.ge(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { ge } from '@aocl/core';
 * ge(2, [1, 2, 3]).toArray(); // => [true, true, false]
 * ```
 */
export const ge: Comparison = functionOf(comparisons.ge);
/** `ge` beside the event loop. */
export const geAsync: ComparisonAsync = asyncFunctionOf(comparisons.ge);

/**
 * `x.lt(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { lt } from '@aocl/core';
 * lt(2, [1, 2, 3]).toArray(); // => [false, false, true]
 * ```
 */
export const lt: Comparison = functionOf(comparisons.lt);
/** `lt` beside the event loop. */
export const ltAsync: ComparisonAsync = asyncFunctionOf(comparisons.lt);

/**
 * `x.le(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { le } from '@aocl/core';
 * le(2, [1, 2, 3]).toArray(); // => [false, true, true]
 * ```
 */
export const le: Comparison = functionOf(comparisons.le);
/** `le` beside the event loop. */
export const leAsync: ComparisonAsync = asyncFunctionOf(comparisons.le);

/**
 * `x.eq(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { eq } from '@aocl/core';
 * eq(2, [1, 2, 3]).toArray(); // => [false, true, false]
 * ```
 */
export const eq: Comparison = functionOf(comparisons.eq);
/** `eq` beside the event loop. */
export const eqAsync: ComparisonAsync = asyncFunctionOf(comparisons.eq);

/**
 * `x.ne(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { ne } from '@aocl/core';
 * ne(2, [1, 2, 3]).toArray(); // => [true, false, true]
 * ```
 */
export const ne: Comparison = functionOf(comparisons.ne);
/** `ne` beside the event loop. */
export const neAsync: ComparisonAsync = asyncFunctionOf(comparisons.ne);

/**
 * `mask.where(x, y)` for any three operands.
 *
 * @example
 * ```ts
 * import { where } from '@aocl/core';
 * where([true, false], 1, [7, 8]).toArray(); // => [1, 8]
 * ```
 */
export const where: <X extends Operand, Y extends Operand>(
  mask: Operand,
  x: X,
  y: Y,
  options?: AnyOutOption,
) => NDArray<Joined<KindOf<X>, KindOf<Y>>> = functionOf(comparisons.where);
/** `where` beside the event loop. */
export const whereAsync: <X extends Operand, Y extends Operand>(
  mask: Operand,
  x: X,
  y: Y,
  options?: AnyOutOption & AbortOption,
) => Promise<NDArray<Joined<KindOf<X>, KindOf<Y>>>> = asyncFunctionOf(comparisons.where);

/**
 * `x.allclose(y)` for any two operands.
 *
 * @example
 * ```ts
 * import { allclose } from '@aocl/core';
 * allclose(0.1 + 0.2, 0.3); // => true
 * ```
 */
export const allclose: (x: Operand, y: Operand, options?: AllcloseOptions) => boolean =
  functionOf(allcloseDefinition);
/** `allclose` beside the event loop. */
export const allcloseAsync: (
  x: Operand,
  y: Operand,
  options?: AllcloseOptions & AbortOption,
) => Promise<boolean> = asyncFunctionOf(allcloseDefinition);
