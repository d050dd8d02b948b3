/** Condition numbers, with NumPy's orders. */
import type { AbortOption, ArrayInput, DTypeOf, RealOf } from '@aocl/core';
import {
  callLater,
  callNow,
  formatShape,
  type NormOptions,
  plainName,
  realOf,
  requireNormOrder,
  sizeFromEnd,
  wrongShape,
} from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import { numbersIn, outerOf, type PerMatrix } from './stacks';
import { requireSquare } from './systems';

const condName = plainName({
  name: 'cond',
  inputs: 1,
  options: ['ord'],
  start(call, options: NormOptions, input) {
    const ord = options.ord ?? 2;
    requireNormOrder(call, ord, 2);
    const a = call.operand('a', input, 2);
    if (ord !== 2 && ord !== -2) requireSquare(call, a);
    if (sizeFromEnd(a, 2) === 0 || sizeFromEnd(a, 1) === 0)
      throw wrongShape(call.routine, `a needs at least one element, but has shape ${formatShape(a.shape)}`);
    const isNumber = typeof ord === 'number';
    const outer = outerOf(call, a);
    const result = numbersIn(call, realOf(a.dtype), outer);
    native.conditionNumber(call, a.dtype, isNumber ? 'p' : ord, isNumber ? ord : 0, a, result);
    return { result, a, outer, dtype: a.dtype };
  },
  finish(call, pending): unknown {
    const found = native.conditionNumberResult(call);
    return soundResult(call, found, pending) ?? found.value;
  },
});

type Cond<A> = PerMatrix<A, RealOf<DTypeOf<A>>>;

/**
 * The condition number `|A| |A⁻¹|`, by default in the 2-norm, where A need not be square. It is Infinity
 * for a singular matrix. The `rcond` of a factorization is a far cheaper estimate. A stack gives an array.
 *
 * @example
 * ```ts
 * import { cond } from '@aocl/flame';
 * cond([[0, 2], [8, 0]]); // => 4
 * cond([[1, 1], [0, 1]], { ord: 1 }); // => 4
 * ```
 */
export function cond<A extends ArrayInput>(a: A, options?: NormOptions): Cond<A> {
  return callNow(condName, arguments.length, options, a) as Cond<A>;
}

/** `cond` beside the event loop. */
export function condAsync<A extends ArrayInput>(a: A, options?: NormOptions & AbortOption): Promise<Cond<A>> {
  return callLater(condName, arguments.length, options, a) as Promise<Cond<A>>;
}
