/** What native checks find in a matrix, and the errors that say so. See native/flame/checked/checked.hpp. */
import type { Shaped } from './axes';
import { checkBoolean } from './checks';
import { type DType, partsOf, roundingUnit } from './dtype';
import { formatShape } from './errors';
import type { Finding, ReadPart } from './generated/enums';
import {
  MatrixStructureError,
  NonFiniteError,
  NotPositiveDefiniteError,
  OverflowError,
  SingularMatrixError,
} from './numerical-errors';
import { indicesOf } from './operands';

/** What the operations on square systems give back. See the native `Verdict`. */
export interface Verdict {
  readonly finding: Finding;
  readonly matrix: number;
  readonly row: number;
  readonly column: number;
  readonly oppositeRow: number;
  readonly oppositeColumn: number;
  readonly condition: number;
}

export interface ConditionOption {
  /** False accepts a matrix that is singular to working precision. A pivot of exactly 0 still throws. */
  readonly checkCondition?: boolean | undefined;
}

/** For the option `lower`. */
export function readPart(routine: string, lower: unknown): ReadPart {
  if (lower === undefined) return 'whole';
  return checkBoolean(routine, 'lower', lower) ? 'lower' : 'upper';
}

/** `a`, or `a[1, 2]` for a matrix of a stack, or with `place` one of its elements. */
export function nameIn(
  name: string,
  { shape }: Shaped,
  index: number,
  place: readonly number[] = [],
): string {
  const indices = [...indicesOf(shape.slice(0, -2), index), ...place];
  return indices.length === 0 ? name : `${name}${formatShape(indices)}`;
}

export function notFinite(
  routine: string,
  name: string,
  a: Shaped,
  { matrix, row, column }: Pick<Verdict, 'matrix' | 'row' | 'column'>,
): Error {
  return new NonFiniteError(`${routine}: ${nameIn(name, a, matrix, [row, column])} is not finite`);
}

const oneTriangle = 'pass lower: true or false to read one triangle alone';

export function notSymmetric(
  routine: string,
  name: string,
  [a, index]: readonly [Shaped & { readonly dtype: DType }, number],
  [row, column]: readonly [number, number],
  hermitian: boolean,
): Error {
  const isConjugated = hermitian && partsOf(a.dtype) === 2;
  const [own, image] = [nameIn(name, a, index, [row, column]), nameIn(name, a, index, [column, row])];
  const reason =
    row === column
      ? `${own} is not real`
      : `${own} differs from ${isConjugated ? 'the conjugate of ' : ''}${image}`;
  return new MatrixStructureError(
    `${routine}: ${nameIn(name, a, index)} is not ${isConjugated ? 'Hermitian' : 'symmetric'}: ${reason}; ${oneTriangle}`,
  );
}

export function notTriangular(routine: string, below: string, above: string): Error {
  return new MatrixStructureError(
    `${routine}: a is not triangular: ${below} and ${above} are not 0; ${oneTriangle}`,
  );
}

function conditionAfterScaling(condition: number): string {
  const estimate = Number.isFinite(condition) ? `about ${(1 / condition).toPrecision(2)}` : '0';
  return `its reciprocal condition number is ${estimate} after scaling`;
}

/** A small `condition` means that only this solution is at fault. */
export function nearlySingular(routine: string, name: string, condition: number, dtype: DType): Error {
  const reason =
    condition * 2 * roundingUnit(dtype) < 1
      ? 'the solution may have no correct digit'
      : conditionAfterScaling(condition);
  return new SingularMatrixError(
    `${routine}: ${name} is singular to working precision: ${reason}; use lstsq, or checkCondition: false to solve it anyway`,
  );
}

/** For a Cholesky factorization that is not sound. */
export function notDefinite(
  routine: string,
  name: string,
  { finding, column, condition }: Pick<Verdict, 'finding' | 'column' | 'condition'>,
): Error {
  const reason =
    finding === 'breakdown'
      ? `: its leading ${column + 1} x ${column + 1} block is not`
      : ` to working precision: ${conditionAfterScaling(condition)}; add to its diagonal, or pass checkCondition: false`;
  return new NotPositiveDefiniteError(`${routine}: ${name} is not positive definite${reason}`);
}

export function overflows(
  routine: string,
  dtype: DType,
  remedy = 'scale the inputs',
  what = 'the result',
): Error {
  return new OverflowError(`${routine}: ${what} overflows ${dtype}; ${remedy}`);
}
