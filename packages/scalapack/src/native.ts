/** The native routines on parts of matrices. The ranks have agreed on a call before it comes here. */
import type { AoclError, Complex, DType } from '@aocl/core';
import { nativeRoutine, PlainCall, type Source } from '@aocl/core/internal';
import type { Norm } from './generated/enums';
import * as native from './generated/operations';
import { changed, elementsOf, type Floats, type Part, placed } from './parts';
import { world } from './ranks';

/** A rank that fails in the middle of a call cannot tell the others, so it ends the job. */
export class CollectiveCall extends PlainCall {
  override relabelled(error: unknown): unknown {
    const { code, message } = super.relabelled(error) as AoclError;
    // All ranks find that one out together.
    if (code === 'ERR_AOCL_NON_FINITE' || world().size === 1) return super.relabelled(error);
    const reason = code === 'ERR_AOCL_OUT_OF_MEMORY' ? 'ran out of memory' : `failed in ${message}`;
    return nativeRoutine('ranksAbort')(reason);
  }
}

/** The first matrix gives the dtype. The operation's results can be read from what this returns. */
export function run<Rest extends unknown[]>(
  routine: string,
  operation: (call: PlainCall, dtype: DType, a: Source, placement: native.Placement, ...rest: Rest) => void,
  a: Part,
  ...rest: NoInfer<Rest>
): PlainCall {
  const call = new CollectiveCall(routine);
  operation(call, a.dtype, ...placed(a), ...rest);
  return call;
}

export const one: Complex = { re: 1, im: 0 };
export const zero: Complex = { re: 0, im: 0 };

export type Op = readonly [transposes: boolean, conjugates: boolean];

export function copy(routine: string, from: Part, to: Part): void {
  run(routine, native.distributedCopy, from, ...placed(to));
}

/** Every rank gets all of A, column-major. */
export function replicate(routine: string, a: Part, whole: Floats): void {
  run(routine, native.distributedReplicate, a, elementsOf(whole, a.dtype));
}

export function normOf(routine: string, a: Part, kind: Norm): number {
  return native.distributedNormResult(run(routine, native.distributedNorm, a, kind)).norm;
}

/** C := alpha A + beta C */
export function add(routine: string, a: Part, c: Part, alpha = one, beta = zero): void {
  run(routine, native.distributedAdd, a, ...placed(c), alpha, beta);
}

/** C := alpha A B + beta C */
export function multiply(routine: string, a: Part, b: Part, c: Part, alpha = one, beta = zero): void {
  run(routine, native.distributedMultiply, a, ...placed(b), ...placed(c), alpha, beta);
}

/** The lower triangle of C := alpha A Aᵀ + beta C. */
export function rankKUpdate(routine: string, a: Part, c: Part, alpha = one, beta = zero): void {
  run(routine, native.distributedRankK, a, ...placed(c), alpha, beta);
}

export interface Triangle {
  readonly part: Part;
  /** Of the matrix as it is stored. */
  readonly lower: boolean;
  readonly unit?: boolean;
}

/** B := alpha A⁻¹ B or alpha A B, or with `onRight` the same from the other side. */
export function applyTriangle(
  routine: string,
  solves: boolean,
  { part, lower, unit = false }: Triangle,
  b: Part,
  alpha = one,
  onRight = false,
): void {
  const a = changed(part, onRight);
  const isLower = lower !== a.transposes;
  run(routine, native.distributedTriangular, a, ...placed(changed(b, onRight)), solves, isLower, unit, alpha);
}

// The functions from here on that return a number return LAPACK's `info`.

export function factorLu(routine: string, a: Part, pivots: Int32Array): number {
  return native.distributedLuResult(run(routine, native.distributedLu, a, elementsOf(pivots))).info;
}

export function solveLu(routine: string, factors: Part, pivots: Int32Array, op: Op, b: Part): void {
  run(routine, native.distributedSolveLu, factors, ...placed(b), elementsOf(pivots), ...op);
}

export function invertLu(routine: string, factors: Part, pivots: Int32Array): number {
  const call = run(routine, native.distributedInvertLu, factors, elementsOf(pivots));
  return native.distributedInvertLuResult(call).info;
}

/** An upper triangle is the lower one of the transpose. */
export function factorCholesky(routine: string, a: Part, lower: boolean): number {
  return native.distributedCholeskyResult(run(routine, native.distributedCholesky, changed(a, !lower))).info;
}

export function solveCholesky(routine: string, factor: Part, lower: boolean, b: Part): void {
  for (const isAdjoint of [!lower, lower])
    applyTriangle(routine, true, { part: changed(factor, isAdjoint, isAdjoint), lower }, b);
}

export function factorQr(routine: string, a: Part, tau: Floats): void {
  run(routine, native.distributedQr, a, elementsOf(tau, a.dtype));
}

/** C := op(Q) C */
export function applyReflectors(routine: string, a: Part, tau: Floats, op: Op, c: Part): void {
  run(routine, native.distributedReflect, a, ...placed(c), elementsOf(tau, a.dtype), ...op);
}

export function solveLeastSquares(routine: string, a: Part, adjoint: boolean, b: Part): number {
  const call = run(routine, native.distributedLeastSquares, a, ...placed(b), adjoint);
  return native.distributedLeastSquaresResult(call).info;
}

export function diagonalize(routine: string, a: Part, lower: boolean, values: Floats, z: Part): number {
  const call = run(
    routine,
    native.distributedEigh,
    changed(a, !lower, !lower),
    ...placed(z),
    elementsOf(values),
  );
  return native.distributedEighResult(call).info;
}

export function decomposeSingular(routine: string, a: Part, values: Floats, u: Part, vt: Part): number {
  const call = run(routine, native.distributedSvd, a, ...placed(u), ...placed(vt), elementsOf(values));
  return native.distributedSvdResult(call).info;
}
