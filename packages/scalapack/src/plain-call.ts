/** What the plain names of linear algebra share. */
import type { DType, NDArray as Values } from '@aocl/core';
import {
  arrayOf,
  checkBoolean,
  checkOptions,
  formatShape,
  realOf,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { copyOf, type DistributedMatrix, readMatrix } from './matrix';
import type { Part } from './parts';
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

  /** Whether the caller has named a triangle, and whether that is the lower. */
  triangle(): readonly [isNamed: boolean, lower: boolean] {
    const { lower } = this.options;
    return this.agreement.same([lower !== undefined, checkBoolean(this.routine, 'lower', lower)] as const);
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
}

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
