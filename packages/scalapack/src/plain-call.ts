/** What the plain names of linear algebra share. */
import type { DType, NDArray as Values } from '@aocl/core';
import {
  arrayOf,
  checkBoolean,
  checkOptions,
  createError,
  formatShape,
  NoConvergenceError,
  NotPositiveDefiniteError,
  overflows,
  realOf,
  roundingUnit,
  SingularMatrixError,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { distributedIsFinite, distributedIsFiniteResult } from './generated/operations';
import { copyOf, type DistributedMatrix, readMatrix } from './matrix';
import { run } from './native';
import type { Floats, Part } from './parts';
import { type Agreement, collectively } from './ranks';

export type Matrix<D extends DType> = DistributedMatrix<D>;
export type Flags<Name extends string> = { readonly [Key in Name]?: boolean | undefined };

/** One call of a plain name, while it reads its arguments. */
export class MatrixCall {
  readonly routine: string;
  readonly a: Part;

  constructor(
    readonly agreement: Agreement,
    a: unknown,
    readonly options: Readonly<Record<string, unknown>>,
    known: readonly string[],
  ) {
    this.routine = agreement.routine;
    this.a = readMatrix(agreement, 'a', a);
    checkOptions(this.routine, options, known);
  }

  flag(name: string, usual = false): boolean {
    return this.agreement.same(checkBoolean(this.routine, name, this.options[name], usual));
  }

  /** Undefined if the caller has named no triangle. */
  lower(): boolean | undefined {
    const { lower } = this.options;
    return this.agreement.same(lower === undefined ? undefined : checkBoolean(this.routine, 'lower', lower));
  }

  checksCondition(usual = true): boolean {
    return this.flag('checkCondition', usual);
  }

  square(): number {
    const [rows, cols] = this.a.size;
    if (rows !== cols)
      throw wrongShape(this.routine, `a must be square, but has the shape ${formatShape(this.a.size)}`);
    return rows;
  }

  /** The second matrix, which has so many rows. */
  b(value: unknown, rows: number): Part {
    const b = readMatrix(this.agreement, 'b', value, this.a);
    if (b.size[0] !== rows)
      throw wrongShape(this.routine, `b must have ${rows} rows, but has the shape ${formatShape(b.size)}`);
    return b;
  }

  /** A copy to destroy, unless `overwrite` allows the matrix itself. */
  scratch(): Part {
    return this.flag('overwrite') ? this.a : copyOf(this.routine, this.a)[1];
  }

  values(count: number): Values {
    return arrayOf(zeroView(this.routine, realOf(this.a.dtype), [count]));
  }

  // These come after the agreement, and all ranks reach the same verdict.

  /** A copy that only some matrices need. If one rank has no memory for it, all of them throw. */
  lateCopy(part: Part): Part {
    return collectively(this.routine, (agreement) => {
      agreement.among(part.grid);
      const [, copy] = copyOf(this.routine, part);
      return () => copy;
    });
  }

  #isFinite(part: Part): boolean {
    return distributedIsFiniteResult(run(this.routine, distributedIsFinite, part)).isFinite;
  }

  requireFinite(...parts: Part[]): void {
    const found = parts.find((part) => !this.#isFinite(part));
    if (found)
      throw createError('ERR_AOCL_NON_FINITE', `${this.routine}: ${found.name} holds NaN or an infinity`);
  }

  /** For a result of finite inputs. Values must be sorted. */
  requireNoOverflow(result: Part | Values): void {
    const fits =
      'grid' in result
        ? this.#isFinite(result)
        : [0, -1].every((end) => Number.isFinite((result.data as Floats).at(end) ?? 0));
    if (!fits) throw overflows(this.routine, result.dtype);
  }

  requireRegular(info: number): void {
    if (info > 0)
      throw new SingularMatrixError(
        `${this.routine}: a is singular: column ${info - 1} has no pivot; use lstsq of @aocl/flame`,
      );
  }

  requireDefinite(info: number): void {
    if (info > 0)
      throw new NotPositiveDefiniteError(
        `${this.routine}: a is not positive definite, from row ${info - 1} on`,
      );
  }

  requireConverged(info: number): void {
    if (info > 0) throw new NoConvergenceError(`${this.routine}: the iteration did not converge`);
  }
}

/** Whether a matrix with this reciprocal condition number is singular to working precision. */
export const isNegligible = (rcond: number, dtype: DType): boolean => !(rcond > 2 * roundingUnit(dtype));

export const reciprocalCondition = (rcond: number): string =>
  `its reciprocal condition number is about ${rcond.toExponential(1)} after scaling`;

export function plain<T>(
  routine: string,
  a: unknown,
  options: object,
  known: readonly string[],
  prepare: (call: MatrixCall) => () => unknown,
): T {
  return collectively(routine, (agreement) =>
    prepare(new MatrixCall(agreement, a, options as Record<string, unknown>, known)),
  ) as T;
}
