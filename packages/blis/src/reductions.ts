/** One number from whole arrays. */
import type { AbortOption, ArrayInput, DTypeOf, ElementOf, Promote } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  partsOf,
  plainName,
  promote,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';

export interface DotOptions {
  /** Conjugates x, as NumPy's `vdot` does. */
  readonly conjugate?: boolean | undefined;
}

type Dot<X, Y> = ElementOf<Promote<DTypeOf<X>, DTypeOf<Y>>>;

const dotName = plainName({
  name: 'dot',
  inputs: 2,
  options: ['conjugate'],
  start(call, options: DotOptions, first, second) {
    const x = call.operand('x', first, 1, 1);
    const y = call.operand('y', second, 1, 1);
    if (x.shape[0] !== y.shape[0])
      throw wrongShape(call.routine, `y needs x's length ${x.shape[0]}, but has ${y.shape[0]}`);
    const dtype = promote(x.dtype, y.dtype);
    native.dot(call, dtype, checkBoolean(call.routine, 'conjugate', options.conjugate), x, y);
    return dtype;
  },
  finish(call, dtype) {
    const { sum } = native.dotResult(call);
    return partsOf(dtype) === 2 ? sum : sum.re;
  },
});

/**
 * The dot product of two vectors. For matrices, see `matmul`.
 *
 * @example
 * ```ts
 * import { dot } from '@aocl/blis';
 * dot([1, 2], [3, 4]); // => 11
 * dot([{ re: 0, im: 2 }], [{ re: 0, im: 2 }], { conjugate: true }); // => { re: 4, im: 0 }
 * ```
 */
export function dot<X extends ArrayInput, Y extends ArrayInput>(x: X, y: Y, options?: DotOptions): Dot<X, Y> {
  return callNow(dotName, arguments.length, options, x, y) as Dot<X, Y>;
}

/** `dot` beside the event loop. */
export function dotAsync<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: DotOptions & AbortOption,
): Promise<Dot<X, Y>> {
  return callLater(dotName, arguments.length, options, x, y) as Promise<Dot<X, Y>>;
}
