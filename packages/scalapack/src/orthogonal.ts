/** QR, and least squares. */
import type { ConditionOption, DType, NoOptions } from '@aocl/core';
import * as native from './generated/operations';
import { copyOf, newLike } from './matrix';
import { run } from './native';
import { placed } from './parts';
import { type Flags, type Matrix, plain } from './plain-call';
import { solveSquare } from './square-system';
import { accepted } from './verdict';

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
    return () => {
      const done = run(routine, native.distributedThinQr, factors, ...placed(qPart), ...placed(rPart));
      accepted(routine, call.a, native.distributedThinQrResult(done));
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
      const [x, xPart] = copyOf(routine, given);
      return () => {
        solveSquare(call, factors, xPart, { checks });
        return { x };
      };
    }
    const count = given.size[1];
    const [[, both], [x, xPart]] = [
      newLike(routine, given, Math.max(m, n), count),
      newLike(routine, given, n, count),
    ];
    return () => {
      const matrices = [...placed(factors), ...placed(given), ...placed(both), ...placed(xPart)] as const;
      const done = run(routine, native.distributedFit, call.a, ...matrices, factors === call.a, checks);
      accepted(routine, call.a, native.distributedFitResult(done));
      return { x };
    };
  });
}
