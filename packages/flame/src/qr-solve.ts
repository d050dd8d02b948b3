/** Least squares from a QR factorization that was made for the user to see. */
import type { ConditionOption, NDArray, OutOption } from '@aocl/core';
import {
  asMatrix,
  type Call,
  formatShape,
  type PlainName,
  promote,
  SingularMatrixError,
  type Steps,
  type View,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { fit, fitRank, withRoomForSolutions } from './fit';
import { type Checks, type FiniteOption, finiteInput, readLaterChecks, rightSides } from './inputs';
import { copyInto, corner, matrixShape, scatterRows } from './matrices';
import { requireNoOverflow } from './results';

/** In the order of the native `UseQ::Use` and `Independence`. */
export const uses = { expand: 0, solve: 1 } as const;
export const independence = { clear: 0, likely: 1, unlikely: 2 } as const;

interface Judgement {
  readonly isDependent: boolean;
  /** A copy of A: until the matter is settled, and afterwards if R is too inaccurate to solve with. */
  readonly original: View | undefined;
  readonly isSettled: boolean;
}

export interface Reflectors {
  readonly stored: View;
  readonly tau: View;
  readonly order: Int32Array;
  /** `stored` is the user's memory. */
  readonly inPlace: boolean;
  readonly checks: Checks;
  /** The first zero on the diagonal of R, or -1. */
  readonly zero: number;
  judgement: Judgement;
}

/** `byR` is what R alone suggested. */
function* settle(call: Call, byR: Judgement): Steps<Judgement> {
  const original = byR.original as View;
  const { rank, hasHeavyRows } = yield* fitRank(call, original);
  const isDependent = rank < matrixShape(original)[1];
  const needsFit = !isDependent && (hasHeavyRows || byR.isDependent);
  return { isDependent, original: needsFit ? original : undefined, isSettled: true };
}

function dependent({ routine }: Call, isExact: boolean): Error {
  const remedy = 'use lstsq of @aocl/flame for the shortest solution';
  return new SingularMatrixError(
    isExact
      ? `${routine}: a is singular: its columns are dependent; ${remedy}`
      : `${routine}: a is singular: its columns are dependent to working precision; ${remedy}, or checkCondition: false to solve anyway`,
  );
}

export const solving: PlainName<[Reflectors, unknown], FiniteOption & ConditionOption & OutOption, NDArray> =
  {
    name: 'solve',
    options: ['checkFinite', 'checkCondition', 'out'],
    *steps(call, options, factors, input) {
      const { stored, tau, order, inPlace, zero } = factors;
      const [rows, cols] = matrixShape(stored);
      if (rows < cols)
        throw wrongShape(
          call.routine,
          `a needs no more columns than rows, but has shape ${formatShape(stored.shape)}; see lstsq`,
        );
      const given = rightSides(call, input, rows, 2);
      const dtype = promote(stored.dtype, given.dtype);
      const checks = readLaterChecks(call, options, factors.checks);
      const x = call.output(dtype, given.shape.with(0, cols), options.out);
      const b = asMatrix(finiteInput(call, 'b', given, dtype, options));
      const readable = (view: View): View =>
        inPlace || dtype !== view.dtype ? call.input('a', view, dtype) : view;
      const [a, scalars] = [readable(stored), readable(tau)];

      if (!factors.judgement.isSettled) factors.judgement = yield* settle(call, factors.judgement);
      const { isDependent, original } = factors.judgement;
      if ((isDependent && checks.checkCondition) || (zero >= 0 && !original))
        throw dependent(call, zero >= 0);
      const c = yield* withRoomForSolutions(call, a, b);
      let solutions = corner(c, cols, matrixShape(c)[1]);
      if (original) {
        yield* fit(call, 'solve', readable(original), c);
      } else {
        yield { name: 'useQ', dtype, numbers: [uses.solve], arrays: { a, scalars, c } };
        const permuted = zeroView(call.routine, dtype, solutions.shape);
        yield copyInto(permuted, solutions);
        solutions = scatterRows(call.routine, permuted, order);
      }
      if (checks.checkFinite) yield* requireNoOverflow(call, solutions);
      yield copyInto(asMatrix(x.view), solutions);
      return x.deliver();
    },
  };
