/** The matrix product as a method. */
import type { AnyDType } from '../dtype';
import type { ArrayInput, DTypeOf } from '../input';
import type { AbortOption } from '../jobs';
import { callLater } from '../later';
import { startMatmul } from '../matmul';
import type { NDArray } from '../ndarray';
import type { OutOption } from '../operands';
import { callNow, plainName } from '../plain-call';
import type { Promote } from '../promotion';
import type { Family } from './family';

export interface Products<D extends AnyDType> {
  /**
   * The matrix product, NumPy's `a @ b`. A vector counts as a row on the left and as a column on the right, and
   * stacks of matrices broadcast. `out` may be an input, or overlap one.
   *
   * The result is floating. Arrays of int8, uint8, float16 and bool count as float32, and int32 as float64, and
   * all are read where they lie. `z.T.matmul(z)` takes half the work of another product, and is exactly symmetric.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).matmul([1, 10]).toArray(); // => [21, 43]
   * const store = array([[100, 100], [-3, 4]], { dtype: 'int8' });
   * store.matmul(Float32Array.of(2, 0.5)).data; // => Float32Array.of(250, -4)
   * ```
   */
  matmul<B extends ArrayInput>(b: B, options?: OutOption): NDArray<Promote<D, DTypeOf<B>>>;
  /** `matmul` beside the event loop. */
  matmulAsync<B extends ArrayInput>(
    b: B,
    options?: OutOption & AbortOption,
  ): Promise<NDArray<Promote<D, DTypeOf<B>>>>;
}

const matmulName = plainName({ name: 'matmul', inputs: 1, options: ['out'], start: startMatmul });

export const products: Family<Products<AnyDType>> = {
  matmul(b: unknown, options?: OutOption) {
    return callNow(matmulName, arguments.length, options, this, b);
  },
  matmulAsync(b: unknown, options?: OutOption & AbortOption) {
    return callLater(matmulName, arguments.length, options, this, b);
  },
};
