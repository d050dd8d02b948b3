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
  callLater,
  callNow,
  formatShape,
  plainName,
  promote,
  sameShape,
  toComplex,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

/** A scalar takes the precision of the arrays, and makes the result complex if it is `{ re, im }`. */
type Scaled<S, D extends DType> = { array: NDArray<S extends number ? D : Promote<D, 'complex64'>> }['array'];

function scaledDType(alpha: unknown, arrays: DType): DType {
  return typeof alpha === 'number' ? arrays : promote(arrays, 'complex64');
}

const scaleName = plainName({
  name: 'scale',
  inputs: 2,
  options: ['out'],
  start(call, options: OutOption, scalar, input) {
    const x = call.operand('x', input);
    const alpha = toComplex(call.routine, 'alpha', scalar);
    const dtype = scaledDType(scalar, x.dtype);
    const out = call.result(dtype, x.shape, options.out);
    native.scale(call, dtype, alpha, x, out);
    return out;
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
  options?: OutOption,
): Scaled<S, DTypeOf<X>> {
  return callNow(scaleName, arguments.length, options, alpha, x) as Scaled<S, DTypeOf<X>>;
}

/** `scale` beside the event loop. */
export function scaleAsync<S extends number | Complex, X extends ArrayInput>(
  alpha: S,
  x: X,
  options?: OutOption & AbortOption,
): Promise<Scaled<S, DTypeOf<X>>> {
  return callLater(scaleName, arguments.length, options, alpha, x) as Promise<Scaled<S, DTypeOf<X>>>;
}

const axpyName = plainName({
  name: 'axpy',
  inputs: 3,
  options: ['out'],
  start(call, options: OutOption, scalar, first, second) {
    const x = call.operand('x', first);
    const y = call.operand('y', second);
    if (!sameShape(x.shape, y.shape))
      throw wrongShape(
        call.routine,
        `y needs x's shape ${formatShape(x.shape)}, but has ${formatShape(y.shape)}`,
      );
    const alpha = toComplex(call.routine, 'alpha', scalar);
    const dtype = scaledDType(scalar, promote(x.dtype, y.dtype));
    const out = call.result(dtype, x.shape, options.out);
    native.axpy(call, dtype, alpha, x, y, out);
    return out;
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
  options?: OutOption,
): Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>> {
  return callNow(axpyName, arguments.length, options, alpha, x, y) as Scaled<
    S,
    Promote<DTypeOf<X>, DTypeOf<Y>>
  >;
}

/** `axpy` beside the event loop. */
export function axpyAsync<S extends number | Complex, X extends ArrayInput, Y extends ArrayInput>(
  alpha: S,
  x: X,
  y: Y,
  options?: OutOption & AbortOption,
): Promise<Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>>> {
  return callLater(axpyName, arguments.length, options, alpha, x, y) as Promise<
    Scaled<S, Promote<DTypeOf<X>, DTypeOf<Y>>>
  >;
}
