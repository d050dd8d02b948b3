/** Scaling and adding arrays of any shape. */
import type {
  AbortOption,
  ArrayInput,
  Complex,
  DType,
  DTypeOf,
  NDArray,
  OutOption,
  Promote,
} from '@aocl/core';
import {
  asRows,
  formatShape,
  partsOf,
  perform,
  performLater,
  promote,
  toComplex,
  toView,
  wrongShape,
} from '@aocl/core/internal';
import { oneOperation } from './plain-name';

/** A scalar takes the precision of the arrays, and makes the result complex if it is `{ re, im }`. */
type Scaled<S, D extends DType> = NDArray<S extends number ? D : Promote<D, 'complex64'>>;

export function scaledBy(
  routine: string,
  alpha: unknown,
  arrays: DType,
): { dtype: DType; numbers: number[] } {
  const { re, im } = toComplex(routine, 'alpha', alpha);
  const dtype = typeof alpha === 'number' ? arrays : promote(arrays, 'complex64');
  return { dtype, numbers: partsOf(dtype) === 2 ? [re, im] : [re] };
}

const scaleCall = oneOperation<[unknown, unknown], OutOption>({
  name: 'scale',
  options: ['out'],
  prepare(routine, { out }, alpha, input) {
    const x = toView(routine, 'x', input);
    const { dtype, numbers } = scaledBy(routine, alpha, x.dtype);
    const conjugate = 0;
    return {
      name: 'scale',
      dtype,
      numbers: [...numbers, conjugate],
      inputs: { x },
      shape: x.shape,
      out,
      arrange: asRows,
    };
  },
});

/**
 * `alpha x`. `out` may be `x` itself.
 *
 * @example
 * ```ts
 * import { scale } from '@aocl/blis';
 * scale(10, [[1, 2], [3, 4]]).toArray(); // => [[10, 20], [30, 40]]
 * ```
 */
export function scale<S extends number | Complex, X extends ArrayInput>(
  alpha: S,
  x: X,
  options: OutOption = {},
): Scaled<S, DTypeOf<X>> {
  return perform(scaleCall, options, alpha, x) as Scaled<S, DTypeOf<X>>;
}

/** `scale` beside the event loop. */
export async function scaleAsync<S extends number | Complex, X extends ArrayInput>(
  alpha: S,
  x: X,
  options: OutOption & AbortOption = {},
): Promise<Scaled<S, DTypeOf<X>>> {
  return (await performLater(scaleCall, options, alpha, x)) as Scaled<S, DTypeOf<X>>;
}

const axpyCall = oneOperation<[unknown, unknown, unknown], OutOption>({
  name: 'axpy',
  options: ['out'],
  prepare(routine, { out }, alpha, first, second) {
    const [x, y] = [toView(routine, 'x', first), toView(routine, 'y', second)];
    if (formatShape(x.shape) !== formatShape(y.shape)) {
      throw wrongShape(routine, `y needs x's shape ${formatShape(x.shape)}, but has ${formatShape(y.shape)}`);
    }
    const scalar = scaledBy(routine, alpha, promote(x.dtype, y.dtype));
    return { name: 'axpy', ...scalar, inputs: { x, y }, shape: x.shape, out, arrange: asRows };
  },
});

/**
 * `alpha x + y` for arrays of one shape. `out` may be `x` or `y` itself. If alpha is 0, x is not read.
 *
 * @example
 * ```ts
 * import { axpy } from '@aocl/blis';
 * axpy(10, [1, 2], [3, 4]).toArray(); // => [13, 24]
 * ```
 */
export function axpy<S extends number | Complex, X extends ArrayInput, Y extends ArrayInput>(
  alpha: S,
  x: X,
  y: Y,
  options: OutOption = {},
): Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>> {
  return perform(axpyCall, options, alpha, x, y) as Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>>;
}

/** `axpy` beside the event loop. */
export async function axpyAsync<S extends number | Complex, X extends ArrayInput, Y extends ArrayInput>(
  alpha: S,
  x: X,
  y: Y,
  options: OutOption & AbortOption = {},
): Promise<Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>>> {
  return (await performLater(axpyCall, options, alpha, x, y)) as Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>>;
}
