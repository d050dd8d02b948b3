/** Least squares from a QR factorization that was made for the user to see. */
import type { ConditionOption, OutOption } from '@aocl/core';
import {
  formatShape,
  nameIn,
  plainName,
  promote,
  SingularMatrixError,
  type Source,
  wrongShape,
} from '@aocl/core/internal';
import { requireSound } from './failures';
import type { Independence } from './generated/enums';
import * as native from './generated/operations';
import { indexIn, outerOf } from './stacks';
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
  readonly records: Source;
  /** The user's matrix, if the factors have overwritten it. */
  readonly spent: Source | undefined;
  /** Of a single matrix. Those of a stack that are in doubt are judged in each solve. */
  independence: Independence;
  /** Copies of those matrices whose rank is not settled, or whose R is too inaccurate to solve with. */
  originals: Source | undefined;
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
    const b = rightSides(call, input, rows);
    const checkFinite = checksFinite(call, options) && a.checkFinite;
    const checkCondition = checksCondition(call, options, a.checkCondition);
    const { out } = options;
    const x = solutionsFor(call, a, b, out);
    const dtype = promote(a.dtype, b.dtype);
    // biome-ignore format: an argument to a line would hide the rest
    native.solveQr(call, dtype, rows, cols, call.own(a.records), a.spent,
      a.independence, a.originals && call.own(a.originals), checkFinite, checkCondition, b, out !== undefined, x);
    return { a, outer: outerOf(call, a, b), dtype, x };
  },
  finish(call, started) {
    const { a, outer, x } = started;
    const found = native.solveQrResult(call);
    const { finding, independence } = found;
    a.independence = independence;
    if (a.shape.length === 2 && (independence === 'clear' || independence === 'dependent'))
      a.originals = undefined;
    if (finding === 'breakdown' || finding === 'ill-conditioned') {
      const remedy = 'use lstsq of @aocl/flame for the shortest solution';
      const rest =
        finding === 'breakdown'
          ? `; ${remedy}`
          : ` to working precision; ${remedy}, or checkCondition: false to solve anyway`;
      const name = nameIn('a', a, indexIn(a, outer, found.matrix));
      throw new SingularMatrixError(`${call.routine}: ${name} is singular: its columns are dependent${rest}`);
    }
    requireSound(call, found, started);
    return x;
  },
});
