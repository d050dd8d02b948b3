/** Eigenvalues and singular values. All ranks repeat a part of the work, so they need the same kernels. */
import type { DType, RealOf, NDArray as Values } from '@aocl/core';
import { cpu, wrongValue } from '@aocl/core/internal';
import * as native from './generated/operations';
import { newLike } from './matrix';
import { run } from './native';
import { placed } from './parts';
import { type Flags, type Matrix, plain } from './plain-call';
import { accepted } from './verdict';

function hermitian<T>(routine: string, a: unknown, options: object, wantsVectors: boolean): T {
  return plain(routine, a, options, ['lower'], (call) => {
    const [n, triangle] = [call.square(), call.triangle()];
    const [eigenvalues, [eigenvectors, z]] = [
      call.values(n),
      newLike(routine, call.a, wantsVectors ? n : 0, n),
    ];
    call.agreement.same(cpu().target);
    return () => {
      const done = run(
        routine,
        native.distributedCheckedEigh,
        call.a,
        ...placed(z),
        eigenvalues,
        ...triangle,
      );
      accepted(routine, call.a, native.distributedCheckedEighResult(done));
      return wantsVectors ? { eigenvalues, eigenvectors } : eigenvalues;
    };
  });
}

/** Of a symmetric or Hermitian A, or of the one triangle that `lower` names. Every rank gets the values, rising. */
export const eigh = <D extends DType>(
  a: Matrix<D>,
  options: Flags<'lower'> = {},
): { readonly eigenvalues: Values<RealOf<D>>; readonly eigenvectors: Matrix<D> } =>
  hermitian('eigh', a, options, true);

/** The eigenvalues alone. */
export const eigvalsh = <D extends DType>(a: Matrix<D>, options: Flags<'lower'> = {}): Values<RealOf<D>> =>
  hermitian('eigvalsh', a, options, false);

function singular<T>(routine: string, a: unknown, options: object, wantsVectors: boolean): T {
  return plain(routine, a, options, ['overwrite', ...(wantsVectors ? ['fullMatrices'] : [])], (call) => {
    if (call.flag('fullMatrices'))
      throw wrongValue(routine, 'fullMatrices', 'false on a distributed matrix', true);
    const [m, n] = call.a.size;
    const [s, destroyed] = [call.values(Math.min(m, n)), call.scratch()];
    const k = wantsVectors ? s.size : 0;
    const [[u, uPart], [vt, vtPart]] = [newLike(routine, call.a, m, k), newLike(routine, call.a, k, n)];
    call.agreement.same(cpu().target);
    return () => {
      const done = run(
        routine,
        native.distributedCheckedSvd,
        destroyed,
        ...placed(uPart),
        ...placed(vtPart),
        s,
      );
      accepted(routine, call.a, native.distributedCheckedSvdResult(done));
      return wantsVectors ? { u, s, vt } : s;
    };
  });
}

/** A = U diag(s) Vᴴ, with as many vectors as values. Every rank gets the values, falling. */
export const svd = <D extends DType>(
  a: Matrix<D>,
  options: Flags<'overwrite'> & { readonly fullMatrices?: false | undefined } = {},
): { readonly u: Matrix<D>; readonly s: Values<RealOf<D>>; readonly vt: Matrix<D> } =>
  singular('svd', a, options, true);

/** The singular values alone. */
export const svdvals = <D extends DType>(a: Matrix<D>, options: Flags<'overwrite'> = {}): Values<RealOf<D>> =>
  singular('svdvals', a, options, false);
