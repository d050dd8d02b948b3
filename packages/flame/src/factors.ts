/** A stack of factored matrices, and the native work on it. See native/node/flame_systems.cpp. */
import type { DType, NDArray } from '@aocl/core';
import {
  asMatrix,
  broadcast,
  type Call,
  formatShape,
  indicesOf,
  type NativeWork,
  NotPositiveDefiniteError,
  type Output,
  outerShape,
  promote,
  roundingUnit,
  SingularMatrixError,
  type Steps,
  type View,
  withAxis,
} from '@aocl/core/internal';
import { columnMajor, copyInto, type Integers, integerVectors, matrixShape, vectors } from './matrices';

/** In the order of the native `Structure`. All but the first and last are read from the lower triangle. */
const structures = ['general', 'positive-definite', 'symmetric', 'hermitian', 'triangular', 'band'] as const;
export type Structure = (typeof structures)[number];

export interface Recipe {
  readonly structure: Structure;
  /** For a band, which is given by its diagonals: how many lie below the main one. */
  readonly below?: number;
  /** The matrix is the conjugate of what is given. */
  readonly conjugate?: boolean;
  /** The factors take the place of the given matrix, which stays the user's. */
  readonly inPlace?: boolean;
  /** Nothing will ask for the condition. */
  readonly skipNorm?: boolean;
}

/** What to solve with: the matrix, or its transpose, conjugate or both. */
export interface Op {
  readonly transposes: boolean;
  readonly conjugates: boolean;
}
export const asItIs: Op = { transposes: false, conjugates: false };

export function warnIfIllConditioned(routine: string, name: string, rcond: number, dtype: DType): void {
  if (!(rcond < roundingUnit(dtype))) return;
  const estimate = `its reciprocal condition number is about ${rcond.toPrecision(2)}`;
  process.emitWarning(
    `${routine}: ${name} is ill-conditioned, so the result may be inaccurate: ${estimate}`,
    {
      type: 'IllConditionedWarning',
      code: 'AOCL_ILL_CONDITIONED',
    },
  );
}

/** Right-hand sides, and the place for their solutions. */
export interface RightSides {
  readonly b: View;
  readonly x: Output;
}

/** The outer dimensions of the matrices `a` and of `b` broadcast. */
export function withSolutions(call: Call, a: View, b: View, out: unknown): Output {
  const shape = [...outerShape(call.routine, a, b), ...b.shape.slice(-2)];
  return call.output(promote(a.dtype, b.dtype), shape, out);
}

export class Factors {
  /** Of the worst matrix, once it is known. */
  #condition: { readonly rcond: number; readonly index: number } | undefined;

  private constructor(
    readonly recipe: Recipe,
    readonly stored: View,
    readonly pivots: Integers,
    /** For each matrix, the column at which it broke down or -1, and its norm. */
    private readonly notes: View<'float64'>,
  ) {}

  /** `a` is what `call.input` gave. */
  static *of(call: Call, a: View, recipe: Recipe): Steps<Factors> {
    const { structure, below = 0, conjugate, inPlace, skipNorm } = recipe;
    const outer = a.shape.slice(0, -2);
    const [rows, cols] = matrixShape(a);
    const stored = inPlace ? a : columnMajor(call, a.dtype, [...outer, rows + below, cols]);
    const pivots = integerVectors(call, outer, structure === 'band' ? cols : Math.min(rows, cols));
    const factors = new Factors(recipe, stored, pivots, vectors(call, 'float64', outer, 2));
    yield factors.#work('factor', [Number(conjugate ?? false), Number(!skipNorm)], stored, {
      a,
      notes: factors.notes,
    });
    return factors;
  }

  #work(
    name: string,
    numbers: readonly number[],
    a: View,
    more: NativeWork['arrays'],
    pivots = this.pivots,
  ): NativeWork {
    const { structure, below = 0 } = this.recipe;
    return {
      name,
      dtype: a.dtype,
      numbers: [...numbers, structures.indexOf(structure), below],
      arrays: { 'the factors': a, pivots, ...more },
    };
  }

  /** The factors as native work may read them. Take them before the first step. */
  readable(call: Call, dtype = this.stored.dtype): View {
    return this.recipe.inPlace || dtype !== this.stored.dtype
      ? call.input('a', this.stored, dtype)
      : this.stored;
  }

  #nameOf(index: number): string {
    const outer = this.stored.shape.slice(0, -2);
    return outer.length === 0 ? 'a' : `a${formatShape(indicesOf(outer, index))}`;
  }

  /** The first matrix whose factorization broke down, and the column. */
  get breakdown(): { readonly index: number; readonly column: number } | undefined {
    const { data } = this.notes;
    for (let at = 0; at < data.length; at += 2) {
      if (data[at] !== -1) return { index: at / 2, column: data[at] as number };
    }
    return undefined;
  }

  requireComplete({ routine }: Call): void {
    const { breakdown } = this;
    if (breakdown === undefined) return;
    const [name, { column }] = [this.#nameOf(breakdown.index), breakdown];
    if (this.recipe.structure !== 'positive-definite')
      throw new SingularMatrixError(`${routine}: ${name} is singular: column ${column} has no pivot`);
    throw new NotPositiveDefiniteError(
      `${routine}: ${name} is not positive definite: its leading ${column + 1} x ${column + 1} block is not`,
    );
  }

  /** The least reciprocal condition number. One that is at least `enough` may be a mere lower bound. */
  *worstCondition(call: Call, factors: View, enough: number): Steps<{ rcond: number; index: number }> {
    const notes = vectors(call, 'float64', this.stored.shape.slice(0, -2), 2);
    notes.data.set(this.notes.data);
    yield this.#work('condition', [enough], factors, { notes });
    let worst = { rcond: 1, index: 0 };
    for (let at = 1; at < notes.data.length; at += 2) {
      const rcond = notes.data[at] as number;
      if (!(rcond >= worst.rcond)) worst = { rcond, index: (at - 1) / 2 };
    }
    return worst;
  }

  /** Throws if a matrix has no inverse, and warns if it has hardly one. */
  *#requireInverse(call: Call, factors: View): Steps<void> {
    this.requireComplete(call);
    if (this.recipe.skipNorm) return;
    const { dtype } = this.stored;
    this.#condition ??= yield* this.worstCondition(call, factors, roundingUnit(dtype));
    warnIfIllConditioned(call.routine, this.#nameOf(this.#condition.index), this.#condition.rcond, dtype);
  }

  *solve(call: Call, factors: View, op: Op, { b, x }: RightSides): Steps<NDArray> {
    yield* this.#requireInverse(call, factors);
    const solutions = b.shape.length === 1 ? withAxis(x.view, 0) : x.view;
    const outer = solutions.shape.slice(0, -2);
    const arrays = { b: broadcast(asMatrix(b), outer), out: solutions };
    const numbers = [op.transposes, op.conjugates].map(Number);
    yield this.#work('solve', numbers, broadcast(factors, outer), arrays, broadcast(this.pivots, outer));
    return x.deliver();
  }

  /** With `spend`, the factors are not needed again. */
  *invert(call: Call, factors: View, result: Output, spend: boolean): Steps<NDArray> {
    yield* this.#requireInverse(call, factors);
    const inverse = spend ? factors : columnMajor(call, factors.dtype, factors.shape);
    yield this.#work('invert', [], factors, { out: inverse });
    yield copyInto(result.view, inverse);
    return result.deliver();
  }
}
