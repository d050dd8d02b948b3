/** QR, and least squares. */
import type { ConditionOption, DType, NoOptions } from '@aocl/core';
import { allocate, SingularMatrixError } from '@aocl/core/internal';
import { distributedFit, distributedFitResult } from './generated/operations';
import { copyOf, newLike } from './matrix';
import { applyReflectors, copy, factorQr, keepTriangle, run, setIdentity } from './native';
import { placed, sized } from './parts';
import { type Flags, type Matrix, plain } from './plain-call';
import { ScaledLu } from './scaled-lu';

/** A = Q R, where Q has as many columns as the shorter side of A. */
export function qr<D extends DType>(
  a: Matrix<D>,
  options: NoOptions = {},
): { readonly q: Matrix<D>; readonly r: Matrix<D> } {
  return plain('qr', a, options, [], (call) => {
    const { routine } = call;
    const [m, n] = call.a.size;
    const k = Math.min(m, n);
    const [[, factors], [q, qPart], [r, rPart]] = [
      copyOf(routine, call.a),
      newLike(routine, call.a, m, k),
      newLike(routine, call.a, k, n),
    ];
    const tau = allocate(routine, call.a.dtype, k);
    return () => {
      call.requireFinite(call.a);
      factorQr(routine, factors, tau);
      call.requireNoOverflow(factors);
      copy(routine, sized(factors, k, n), rPart);
      keepTriangle(routine, rPart, false);
      setIdentity(routine, qPart);
      applyReflectors(routine, sized(factors, m, k), tau, [false, false], qPart);
      call.requireNoOverflow(qPart);
      return { q, r };
    };
  });
}

/** For an A of full rank: the X that makes A X - B least, or the shortest that makes it 0. */
export function lstsq<D extends DType>(
  a: Matrix<D>,
  b: Matrix<D>,
  options: Flags<'overwrite'> & ConditionOption = {},
): { readonly x: Matrix<D> } {
  return plain('lstsq', a, options, ['overwrite', 'checkCondition'], (call) => {
    const { routine } = call;
    const [m, n] = call.a.size;
    const [given, factors, checks] = [call.b(b, m), call.scratch(), call.checksCondition()];
    if (m === n) {
      // No residual is left to weigh, so the rows may be scaled too.
      const [[x, xPart], system] = [copyOf(routine, given), new ScaledLu(call.a, factors)];
      return () => {
        call.requireFinite(given);
        system.factor(call, { checks, isInPlace: factors.data === call.a.data });
        system.solve(call, xPart, checks);
        call.requireNoOverflow(xPart);
        return { x };
      };
    }
    const count = given.size[1];
    const [[, both], [x, xPart]] = [
      newLike(routine, given, Math.max(m, n), count),
      newLike(routine, given, n, count),
    ];
    return () => {
      call.requireFinite(call.a, given);
      copy(routine, given, sized(both, m, count));
      // In multiples of the cutoff.
      const { least } = distributedFitResult(run(routine, distributedFit, factors, ...placed(both)));
      if (!(least > (checks ? 1 : 0))) {
        const [how, otherwise] =
          least > 0 ? [' to working precision', ', or checkCondition: false to solve anyway'] : ['', ''];
        throw new SingularMatrixError(
          `${routine}: the ${m < n ? 'rows' : 'columns'} of a are dependent${how}; use lstsq of @aocl/flame for the shortest solution${otherwise}`,
        );
      }
      copy(routine, sized(both, n, count), xPart);
      call.requireNoOverflow(xPart);
      return { x };
    };
  });
}
