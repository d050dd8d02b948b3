/** Diagonals and triangles. */
import { checkAxis, diagonalOf } from '../axes';
import { checkCall, checkInteger } from '../checks';
import type { DiagonalOption } from '../create';
import type { AnyDType } from '../dtype';
import { formatShape, wrongShape, wrongValue } from '../errors';
import { copyTriangle } from '../generated/operations';
import type { AnyDTypeOf, ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import { callLater } from '../later';
import { arrayOf, type NDArray } from '../ndarray';
import { callNow, type Plain, plainName } from '../plain-call';
import type { View } from '../view';
import { type Family, viewOfThis } from './family';

export interface DiagonalOptions {
  /** 0 is the main diagonal, and positive ones lie above it. */
  readonly offset?: number | undefined;
  /** The axis of the rows, by default 0. */
  readonly axis1?: number | undefined;
  /** The axis of the columns, by default 1. */
  readonly axis2?: number | undefined;
}

export interface MatrixParts<D extends AnyDType> {
  /**
   * A view of a diagonal, which can be written. With more dimensions, the diagonal is the last axis.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * const a = array([[1, 2], [3, 4]]);
   * a.diagonal({ offset: 1 }).toArray(); // => [2]
   * a.diagonal().assign(0);
   * a.toArray(); // => [[0, 2], [3, 0]]
   * ```
   */
  diagonal(options?: DiagonalOptions): NDArray<D>;

  /** A copy with zeros above diagonal `k` of each matrix. See the function `tril`. */
  tril(options?: DiagonalOption): NDArray<D>;
  /** `tril` beside the event loop. */
  trilAsync(options?: DiagonalOption & AbortOption): Promise<NDArray<D>>;
  /** A copy with zeros below diagonal `k` of each matrix. See the function `triu`. */
  triu(options?: DiagonalOption): NDArray<D>;
  /** `triu` beside the event loop. */
  triuAsync(options?: DiagonalOption & AbortOption): Promise<NDArray<D>>;
}

const diagonalKeys = ['offset', 'axis1', 'axis2'];

function chosenDiagonal(
  routine: string,
  view: View<AnyDType>,
  options: DiagonalOptions | undefined,
): View<AnyDType> {
  const rank = view.shape.length;
  if (rank < 2)
    throw wrongShape(routine, `a needs 2 or more dimensions, but has shape ${formatShape(view.shape)}`);
  const k = checkInteger(routine, 'offset', options?.offset ?? 0);
  const rowAxis = checkAxis(routine, 'axis1', options?.axis1 ?? 0, rank);
  const colAxis = checkAxis(routine, 'axis2', options?.axis2 ?? 1, rank);
  if (rowAxis === colAxis) throw wrongValue(routine, 'axis2', 'other than axis1', colAxis);
  return diagonalOf(view, k, rowAxis, colAxis);
}

function triangleName(name: string, inputs: number): Plain<DiagonalOption, NDArray<AnyDType>> {
  const isUpper = name === 'triu';
  return plainName({
    name,
    inputs,
    options: ['k'],
    labels: { from: 'a' },
    start(call, options: DiagonalOption, input) {
      const k = checkInteger(call.routine, 'k', options.k ?? 0);
      const a = call.anyOperand('a', input, 2);
      const result = call.result(a.dtype, a.shape);
      copyTriangle(call, isUpper, k, a, result);
      return result;
    },
  });
}

const [trilMethod, triuMethod] = [triangleName('tril', 0), triangleName('triu', 0)];
const [trilName, triuName] = [triangleName('tril', 1), triangleName('triu', 1)];

export const matrixParts: Family<MatrixParts<AnyDType>> = {
  diagonal(options?: DiagonalOptions) {
    checkCall('diagonal', arguments.length, 1, options, diagonalKeys);
    return arrayOf(chosenDiagonal('diagonal', viewOfThis('diagonal', this), options));
  },
  tril(options?: DiagonalOption) {
    return callNow(trilMethod, arguments.length, options, this);
  },
  trilAsync(options?: DiagonalOption & AbortOption) {
    return callLater(trilMethod, arguments.length, options, this);
  },
  triu(options?: DiagonalOption) {
    return callNow(triuMethod, arguments.length, options, this);
  },
  triuAsync(options?: DiagonalOption & AbortOption) {
    return callLater(triuMethod, arguments.length, options, this);
  },
};

/**
 * A copy with zeros above diagonal `k`. An array of more dimensions is a stack of matrices.
 *
 * @example
 * ```ts
 * import { tril } from '@aocl/core';
 * tril([[1, 2], [3, 4]]).toArray(); // => [[1, 0], [3, 4]]
 * ```
 */
export function tril<A extends ArrayInput>(a: A, options?: DiagonalOption): NDArray<AnyDTypeOf<A>> {
  return callNow(trilName, arguments.length, options, a) as NDArray<AnyDTypeOf<A>>;
}

/**
 * A copy with zeros below diagonal `k`. An array of more dimensions is a stack of matrices.
 *
 * @example
 * ```ts
 * import { triu } from '@aocl/core';
 * triu([[1, 2], [3, 4]]).toArray(); // => [[1, 2], [0, 4]]
 * ```
 */
export function triu<A extends ArrayInput>(a: A, options?: DiagonalOption): NDArray<AnyDTypeOf<A>> {
  return callNow(triuName, arguments.length, options, a) as NDArray<AnyDTypeOf<A>>;
}
