/** The errors for what the operations of the plain names find. All ranks throw the same. */
import type { DType } from '@aocl/core';
import {
  createError,
  MatrixStructureError,
  NoConvergenceError,
  NotPositiveDefiniteError,
  notTriangular,
  overflows,
  partsOf,
  realOf,
  SingularMatrixError,
} from '@aocl/core/internal';
import type { DistributedSolveResult as Verdict } from './generated/operations';
import type { Pair } from './parts';

const named = (row: number, col: number): string => `a[${row}, ${col}]`;

const reciprocalCondition = (rcond: number): string =>
  `its reciprocal condition number is about ${rcond.toExponential(1)} after scaling`;

function asymmetry(dtype: DType, { row, col }: Verdict): string {
  if (partsOf(dtype) === 1) return `symmetric: ${named(row, col)} differs from ${named(col, row)}`;
  const problem = row === col ? 'is not real' : `differs from the conjugate of ${named(col, row)}`;
  return `Hermitian: ${named(row, col)} ${problem}`;
}

function errorFor(routine: string, dtype: DType, [m, n]: Pair, verdict: Verdict): Error | undefined {
  const { finding, row, col, rcond } = verdict;
  const anyway = 'use lstsq of @aocl/flame, or checkCondition: false to solve it anyway';
  switch (finding) {
    case 'none':
      return undefined;
    case 'a-not-finite':
    case 'b-not-finite':
      return createError('ERR_AOCL_NON_FINITE', `${routine}: ${finding[0]} holds NaN or an infinity`);
    case 'overflow':
      return overflows(routine, dtype);
    case 'values-overflow':
      return overflows(routine, realOf(dtype));
    case 'no-memory':
      return createError('ERR_AOCL_OUT_OF_MEMORY', `${routine}: there is not enough memory (on rank ${row})`);
    case 'not-symmetric':
      return new MatrixStructureError(
        `${routine}: a is not ${asymmetry(dtype, verdict)}; pass lower: true or false to read one triangle alone`,
      );
    case 'not-triangular':
      return notTriangular(routine, named(row, col), named(verdict.otherRow, verdict.otherCol));
    case 'not-lower':
    case 'not-upper': {
      const lower = finding === 'not-lower';
      return new MatrixStructureError(
        `${routine}: a is not ${lower ? 'lower' : 'upper'}-triangular: ${named(row, col)} is not 0; leave out assume, or pass lower: ${lower} to read that part alone`,
      );
    }
    case 'zero-pivot':
      return new SingularMatrixError(
        `${routine}: a is singular: column ${col} has no pivot; use lstsq of @aocl/flame`,
      );
    case 'singular':
    case 'singular-in-place': {
      const retry = finding === 'singular' ? '' : 'try without overwrite, which allows other pivots, ';
      return new SingularMatrixError(
        `${routine}: a is singular to working precision: ${reciprocalCondition(rcond)}; ${retry}${anyway}`,
      );
    }
    case 'singular-triangle':
      return new SingularMatrixError(
        `${routine}: a is singular to working precision, and the solution may have no correct digit; ${anyway}`,
      );
    case 'indefinite':
      return new NotPositiveDefiniteError(`${routine}: a is not positive definite, from row ${row} on`);
    case 'semidefinite':
      return new NotPositiveDefiniteError(
        `${routine}: a is not positive definite to working precision: ${reciprocalCondition(rcond)}; add to its diagonal, or pass checkCondition: false`,
      );
    case 'dependent':
    case 'nearly-dependent': {
      const [how, otherwise] =
        finding === 'dependent'
          ? ['', '']
          : [' to working precision', ', or checkCondition: false to solve anyway'];
      return new SingularMatrixError(
        `${routine}: the ${m < n ? 'rows' : 'columns'} of a are dependent${how}; use lstsq of @aocl/flame for the shortest solution${otherwise}`,
      );
    }
    case 'not-converged':
      return new NoConvergenceError(`${routine}: the iteration did not converge`);
  }
}

/** Returns the verdict if it has found nothing. `a` is the call's first matrix. */
export function accepted<V extends Verdict>(
  routine: string,
  a: { readonly dtype: DType; readonly size: Pair },
  verdict: V,
): V {
  const error = errorFor(routine, a.dtype, a.size, verdict);
  if (error !== undefined) throw error;
  return verdict;
}
