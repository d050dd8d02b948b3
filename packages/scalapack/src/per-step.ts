/**
 * ScaLAPACK's `ipiv` and `tau`, which have a number for each step of a factorization. A rank holds those
 * of its own rows or columns, and the native routines take all of them.
 */
import { allocate, checkInteger, PlainCall, partsOf } from '@aocl/core/internal';
import * as native from './generated/operations';
import { before } from './indices';
import { CollectiveCall } from './native';
import { dealOf, elementsOf, type Floats, type Part, placementOf } from './parts';

export interface PerStep<A> {
  readonly whole: A;
  /** How long the caller's array must be. */
  readonly needed: number;
  /** Fills `whole`, with messages. */
  gather(): void;
  /** Gives the caller this rank's share of `whole`. */
  keepOwn(): void;
}

/** This rank's places for the steps. */
function placesOf(a: Part, axis: 0 | 1): [start: number, end: number] {
  const deal = dealOf(a, axis);
  const [start, end] = [before(deal, a.first[axis]), before(deal, a.first[axis] + Math.min(...a.size))];
  return end > start ? [start, end] : [0, 0];
}

/** `whole` counts from the part's first row, and `ipiv` from that of the matrix. */
export function pivotsOf(routine: string, a: Part, ipiv: Int32Array): PerStep<Int32Array> {
  const [call, whole] = [new CollectiveCall(routine), new Int32Array(Math.min(...a.size))];
  return {
    whole,
    needed: placesOf(a, 0)[1],
    gather: () => native.gatherPivots(call, placementOf(a), elementsOf(ipiv), elementsOf(whole)),
    keepOwn: () => native.keepOwnPivots(call, placementOf(a), elementsOf(whole), elementsOf(ipiv)),
  };
}

/** For an `ipiv` that is long enough. */
export function checkPivots(routine: string, a: Part, ipiv: Int32Array): void {
  const [start, end] = placesOf(a, 0);
  const [least, most] = [a.first[0] + 1, a.first[0] + Math.min(...a.size)];
  const call = new PlainCall(routine);
  native.firstPivotOutside(call, { ...elementsOf(ipiv), shape: [end - start], offset: start }, least, most);
  const { place } = native.firstPivotOutsideResult(call);
  if (place >= 0) checkInteger(routine, `ipiv[${start + place}]`, ipiv[start + place], least, most);
}

export function tausOf(routine: string, a: Part, tau: Floats): PerStep<Floats> {
  const { dtype } = a;
  const [call, whole] = [new CollectiveCall(routine), allocate(routine, dtype, Math.min(...a.size))];
  return {
    whole,
    needed: placesOf(a, 1)[1] * partsOf(dtype),
    gather: () =>
      native.gatherTaus(call, dtype, placementOf(a), elementsOf(tau, dtype), elementsOf(whole, dtype)),
    keepOwn: () =>
      native.keepOwnTaus(call, dtype, placementOf(a), elementsOf(whole, dtype), elementsOf(tau, dtype)),
  };
}
