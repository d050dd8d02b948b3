/** What the plain names of linear algebra share. */
import type { DType, NDArray as Values } from '@aocl/core';
import {
  allocate,
  checkBoolean,
  checkOptions,
  createError,
  formatShape,
  NDArray,
  NoConvergenceError,
  NotPositiveDefiniteError,
  partsOf,
  realOf,
  roundingUnit,
  SingularMatrixError,
  wrongShape,
} from '@aocl/core/internal';
import { before } from './indices';
import { copyOf, type DistributedMatrix, indicesOf, readMatrix } from './matrix';
import { dealOf, type Part, run } from './native';
import { type Agreement, collectively } from './ranks';

export type Matrix<D extends DType> = DistributedMatrix<D>;
export type Flags<Name extends string> = { readonly [Key in Name]?: boolean | undefined };

/** One call of a plain name, while it reads its arguments. */
export class PlainCall {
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
    const dtype = realOf(this.a.dtype);
    return new NDArray({
      data: allocate(this.routine, dtype, count),
      dtype,
      shape: [count],
      stride: [1],
      offset: 0,
    });
  }

  // These come after the agreement, and all ranks reach the same verdict.

  requireFinite(...parts: Part[]): void {
    const found = parts.find((part) => !Number.isFinite(run(this.routine, 'norm', [part], [0])));
    if (found)
      throw createError('ERR_AOCL_NON_FINITE', `${this.routine}: ${found.name} holds NaN or an infinity`);
  }

  requireRegular(info: number): void {
    if (info > 0)
      throw new SingularMatrixError(
        `${this.routine}: a is singular, with a zero in column ${info - 1} of its triangular factor`,
      );
  }

  /** The range of a triangular factor's diagonal, to this power, is a lower bound on the condition number. */
  warnIfIllConditioned(factor: Part, power = 1): void {
    const { grid, dtype, data } = factor;
    const moduli = placesOnDiagonal(factor).map((at) =>
      Math.hypot(...data.subarray(at, at + partsOf(dtype))),
    );
    const greatest = (numbers: readonly number[]): number => {
      const mine = Float64Array.of(numbers.reduce((most, x) => Math.max(most, x), 0));
      const oneEach = {
        dtype: 'float64',
        data: mine,
        lld: 1,
        block: [1, 1],
        size: [grid.rows, grid.cols],
      } as const;
      return run(this.routine, 'norm', [{ ...factor, ...oneEach }], [0]);
    };
    const bound = (greatest(moduli) * greatest(moduli.map((x) => 1 / x))) ** power;
    if (grid.row + grid.col > 0 || bound * roundingUnit(dtype) * Math.min(...factor.size) < 1) return;
    const message = `${this.routine}: a has a condition number of about ${bound.toExponential(1)} or more, so the result may be inaccurate`;
    process.emitWarning(message, { type: 'IllConditionedWarning', code: 'AOCL_ILL_CONDITIONED' });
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

export function plain<T>(
  routine: string,
  a: unknown,
  options: object,
  known: readonly string[],
  prepare: (call: PlainCall) => () => unknown,
): T {
  return collectively(routine, (agreement) =>
    prepare(new PlainCall(agreement, a, options as Record<string, unknown>, known)),
  ) as T;
}

/** Sets to 0 the elements under the diagonal, or with `keepsLower` those above it. */
export function keepTriangle(part: Part, keepsLower: boolean): Part {
  const [deal, width] = [dealOf(part, 0), partsOf(part.dtype)];
  const at = (col: number, row: number): number =>
    (col * part.lld + before(deal, Math.min(row, part.size[0]))) * width;
  indicesOf(part, 1).forEach((j, col) => {
    part.data.fill(0, ...(keepsLower ? [at(col, 0), at(col, j)] : [at(col, j + 1), at(col, Infinity)]));
  });
  return part;
}

/** In `data`, of this rank's elements. */
function placesOnDiagonal(part: Part): number[] {
  const deal = dealOf(part, 0);
  return Array.from(indicesOf(part, 1)).flatMap((j, col) =>
    j < part.size[0] && before(deal, j + 1) > before(deal, j)
      ? (col * part.lld + before(deal, j)) * partsOf(part.dtype)
      : [],
  );
}

export function setDiagonal(part: Part): void {
  for (const at of placesOnDiagonal(part)) part.data[at] = 1;
}
