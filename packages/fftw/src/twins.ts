/** The functions that users call for a plain name of one array. */
import type { AbortOption, ArrayInput, ComplexOf, DType, DTypeOf, NDArray, RealOf } from '@aocl/core';
import { callLater, callNow, type Plain } from '@aocl/core/internal';

/** Taken out of this, a type has no name but `NDArray`, which messages then show. */
interface Results<D extends DType> {
  complex: NDArray<ComplexOf<D>>;
  real: NDArray<RealOf<D>>;
  same: NDArray<D>;
}

type Gives = keyof Results<DType>;

export type Transform<Options, G extends Gives> = <A extends ArrayInput>(
  x: A,
  options?: Options,
) => Results<DTypeOf<A>>[G];

export type AsyncTransform<Options, G extends Gives> = <A extends ArrayInput>(
  x: A,
  options?: Options & AbortOption,
) => Promise<Results<DTypeOf<A>>[G]>;

export function twins<Options extends object, G extends Gives>(
  plain: Plain<Options, NDArray>,
): { now: Transform<Options, G>; later: AsyncTransform<Options, G> } {
  function now(x: unknown, options?: Options): unknown {
    return callNow(plain, arguments.length, options, x);
  }
  function later(x: unknown, options?: Options): unknown {
    return callLater(plain, arguments.length, options, x);
  }
  Object.defineProperty(now, 'name', { value: plain.name });
  Object.defineProperty(later, 'name', { value: `${plain.name}Async` });
  return { now: now as Transform<Options, G>, later: later as AsyncTransform<Options, G> };
}
