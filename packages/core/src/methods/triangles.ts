/** The lower and the upper triangle of a matrix. */
import { checkInteger } from '../checks';
import type { DiagonalOption } from '../create';
import type { AnyDType } from '../dtype';
import { copyTriangle } from '../generated/operations';
import type { AnyDTypeOf, ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import type { Definition } from '../plain-call';
import { asyncFunctionOf, functionOf, methodsOf } from '../twins';
import type { Family } from './family';

export interface Triangles<D extends AnyDType> {
  /** A copy with zeros above diagonal `k` of each matrix. See the function `tril`. */
  tril(options?: DiagonalOption): NDArray<D>;
  /** `tril` beside the event loop. */
  trilAsync(options?: DiagonalOption & AbortOption): Promise<NDArray<D>>;
  /** A copy with zeros below diagonal `k` of each matrix. See the function `triu`. */
  triu(options?: DiagonalOption): NDArray<D>;
  /** `triu` beside the event loop. */
  triuAsync(options?: DiagonalOption & AbortOption): Promise<NDArray<D>>;
}

function triangle(name: 'tril' | 'triu'): Definition<DiagonalOption, NDArray<AnyDType>, unknown> {
  return {
    name,
    inputs: 1,
    options: ['k'],
    labels: { from: 'a' },
    start(call, options, input) {
      const k = checkInteger(call.routine, 'k', options.k ?? 0);
      const a = call.anyOperand('a', input, 2);
      const result = call.result(a.dtype, a.shape);
      copyTriangle(call, name === 'triu', k, a, result);
      return result;
    },
  };
}

const [lower, upper] = [triangle('tril'), triangle('triu')];

export const triangles: Family<Triangles<AnyDType>> = methodsOf({ tril: lower, triu: upper });

type Triangle = <A extends ArrayInput>(a: A, options?: DiagonalOption) => NDArray<AnyDTypeOf<A>>;
type TriangleAsync = <A extends ArrayInput>(
  a: A,
  options?: DiagonalOption & AbortOption,
) => Promise<NDArray<AnyDTypeOf<A>>>;

/**
 * A copy with zeros above diagonal `k`. An array of more dimensions is a stack of matrices.
 *
 * @example
 * ```ts
 * import { tril } from '@aocl/core';
 * tril([[1, 2], [3, 4]]).toArray(); // => [[1, 0], [3, 4]]
 * ```
 */
export const tril: Triangle = functionOf(lower);
/** `tril` beside the event loop. */
export const trilAsync: TriangleAsync = asyncFunctionOf(lower);

/**
 * A copy with zeros below diagonal `k`. An array of more dimensions is a stack of matrices.
 *
 * @example
 * ```ts
 * import { triu } from '@aocl/core';
 * triu([[1, 2], [3, 4]]).toArray(); // => [[1, 2], [0, 4]]
 * ```
 */
export const triu: Triangle = functionOf(upper);
/** `triu` beside the event loop. */
export const triuAsync: TriangleAsync = asyncFunctionOf(upper);
