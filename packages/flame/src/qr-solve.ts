/** Least squares from a QR factorization that was made for the user to see. */
import type { ConditionOption, OutOption } from '@aocl/core';
import {
  formatShape,
  plainName,
  promote,
  SingularMatrixError,
  type Source,
  wrongShape,
} from '@aocl/core/internal';
import { requireSound } from './failures';
import type { Independence } from './generated/enums';
import * as native from './generated/operations';
import {
  checksCondition,
  checksFinite,
  type FiniteOption,
  type Form,
  rightSides,
  solutionsFor,
} from './systems';

/** Its shape and dtype are those of A. */
export interface Reflectors extends Form {
  readonly rows: number;
  readonly cols: number;
  readonly record: Source;
  /** The user's matrix, if the factors have overwritten it. */
  readonly spent: Source | undefined;
  independence: Independence;
  /** A copy of A: until its rank is settled, and afterwards if R is too inaccurate to solve with. */
  original: Source | undefined;
  readonly checkFinite: boolean;
  readonly checkCondition: boolean;
}

export type QrSolveOptions = FiniteOption & ConditionOption & OutOption;

export const solveName = plainName({
  name: 'solve',
  inputs: 1,
  options: ['checkFinite', 'checkCondition', 'out'],
  labels: { spent: 'a' },
  start(call, options: QrSolveOptions, own, input) {
    const a = own as Reflectors;
    const { rows, cols } = a;
    if (rows < cols)
      throw wrongShape(
        call.routine,
        `a needs no more columns than rows, but has shape ${formatShape(a.shape)}; see lstsq`,
      );
    const b = rightSides(call, input, rows, 2);
    const checkFinite = checksFinite(call, options) && a.checkFinite;
    const checkCondition = checksCondition(call, options, a.checkCondition);
    const x = solutionsFor(call, a, b, options.out);
    const dtype = promote(a.dtype, b.dtype);
    // biome-ignore format: an argument to a line would hide the rest
    native.solveQr(call, dtype, rows, cols, call.own(a.record), a.spent,
      a.independence, a.original && call.own(a.original), checkFinite, checkCondition, b, x);
    return { a, x, dtype };
  },
  finish(call, { a, x, dtype }) {
    const { finding, independence } = native.solveQrResult(call);
    a.independence = independence;
    if (independence !== 'needs-fit') a.original = undefined;
    if (finding === 'breakdown' || finding === 'ill-conditioned') {
      const remedy = 'use lstsq of @aocl/flame for the shortest solution';
      const rest =
        finding === 'breakdown'
          ? `; ${remedy}`
          : ` to working precision; ${remedy}, or checkCondition: false to solve anyway`;
      throw new SingularMatrixError(`${call.routine}: a is singular: its columns are dependent${rest}`);
    }
    requireSound(call, finding, dtype);
    return x;
  },
});
