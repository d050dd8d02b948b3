/** What `det` and `slogdet` share with the methods of those names. */
import type { NDArray } from '@aocl/core';
import { nameIn, overflows, type PlainCall, partsOf, realOf, UnderflowError } from '@aocl/core/internal';
import { matrixFailure } from './failures';
import type { DeterminantResult } from './generated/operations';
import { forMatrix, numbersIn, outerOf } from './stacks';
import type { Form } from './systems';

/** A determinant is `sign * exp(logabsdet)`. The sign has modulus 1, or is 0. */
export interface SignedLog<Sign, Log> {
  readonly sign: Sign;
  readonly logabsdet: Log;
}

export interface Determinants {
  readonly a: Form;
  readonly isLogarithmic: boolean;
  /** Only a stack has arrays. */
  readonly values: NDArray | undefined;
  readonly logs: NDArray | undefined;
}

export function determinantsOf(call: PlainCall, a: Form, isLogarithmic: boolean): Determinants {
  const outer = outerOf(call, a);
  const values = numbersIn(call, a.dtype, outer);
  const logs = isLogarithmic ? numbersIn(call, realOf(a.dtype), outer) : undefined;
  return { a, isLogarithmic, values, logs };
}

function failure(call: PlainCall, found: DeterminantResult, { a, isLogarithmic }: Determinants): Error {
  const { routine } = call;
  if (found.finding === 'underflow') {
    const name = nameIn('a', a, found.matrix);
    return new UnderflowError(
      `${routine}: the result underflows ${a.dtype}, though ${name} is not singular; use slogdet`,
    );
  }
  if (found.finding !== 'overflow') return matrixFailure(call, found, a, 'general');
  const which = forMatrix({ a, outer: outerOf(call, a) }, found.matrix);
  return isLogarithmic
    ? overflows(routine, a.dtype, 'use qr', `a factor${which}`)
    : overflows(routine, a.dtype, 'use slogdet', `the result${which}`);
}

export function deliverDeterminants(
  call: PlainCall,
  found: DeterminantResult,
  started: Determinants,
): unknown {
  if (found.finding !== 'sound') throw failure(call, found, started);
  const value = started.values ?? (partsOf(started.a.dtype) === 2 ? found.value : found.value.re);
  return started.isLogarithmic ? { sign: value, logabsdet: started.logs ?? found.log } : value;
}
