import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray } from '@aocl/core';
import { callLater, callNow, checkChoice, plainName, sizeFromEnd } from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import { matricesIn, outerOf } from './stacks';

const sides = ['right', 'left'] as const;

export interface PolarOptions {
  /** Where P stands: 'right' gives `A = U P`, and 'left' gives `A = P U`. */
  readonly side?: (typeof sides)[number] | undefined;
}

export interface Polar<D extends DType = DType> {
  /** It has the shape of A, and orthonormal columns, or rows if it is wide. No such matrix is nearer to A. */
  readonly u: NDArray<D>;
  /** Exactly Hermitian, and positive semidefinite. */
  readonly p: NDArray<D>;
}

const polarName = plainName({
  name: 'polar',
  inputs: 1,
  options: ['side'],
  start(call, options: PolarOptions, input) {
    const isLeft = checkChoice(call.routine, 'side', options.side, sides) === 'left';
    const a = call.operand('a', input, 2);
    const { dtype } = a;
    const outer = outerOf(call, a);
    const order = sizeFromEnd(a, isLeft ? 2 : 1);
    const u = call.result(dtype, a.shape);
    const p = call.result(dtype, matricesIn(outer, order, order));
    native.polar(call, dtype, isLeft, a, u, p);
    return { result: { u, p }, a, outer, dtype };
  },
  finish: (call, pending) => soundResult(call, native.polarResult(call), pending),
});

/**
 * The polar decomposition of any matrix, or of each in a stack: a rotation or reflection, and a stretch.
 *
 * @example
 * ```ts
 * import { polar } from '@aocl/flame';
 * const { u, p } = polar([[0], [-2]]);
 * u.get(1, 0); // => -1
 * p.toArray(); // => [[2]]
 * ```
 */
export function polar<A extends ArrayInput>(a: A, options?: PolarOptions): Polar<DTypeOf<A>> {
  return callNow(polarName, arguments.length, options, a) as Polar<DTypeOf<A>>;
}

/** `polar` beside the event loop. */
export function polarAsync<A extends ArrayInput>(
  a: A,
  options?: PolarOptions & AbortOption,
): Promise<Polar<DTypeOf<A>>> {
  return callLater(polarName, arguments.length, options, a) as Promise<Polar<DTypeOf<A>>>;
}
