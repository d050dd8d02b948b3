/** A stack of factored matrices, and the native work on it. See native/node/flame_systems.cpp. */
import type { NDArray } from '@aocl/core';
import {
  asMatrix,
  broadcast,
  type Call,
  findings,
  isFiniteNow,
  type NativeArray,
  type NativeWork,
  NonFiniteError,
  nameIn,
  nearlySingular,
  notDefinite,
  notesFor,
  notSymmetric,
  type Output,
  outerShape,
  overflows,
  promote,
  report,
  SingularMatrixError,
  type Steps,
  type View,
  withAxis,
  zeroView,
} from '@aocl/core/internal';
import type { Checks } from './inputs';
import { columnMajor, copyInto, type Integers, integerVectors, matrixShape, vectors } from './matrices';

/** In the order of the native `Structure`. All but the first and last are read from the lower triangle. */
const structures = ['general', 'positive-definite', 'symmetric', 'hermitian', 'triangular', 'band'] as const;
export type Structure = (typeof structures)[number];

export interface Recipe extends Checks {
  readonly structure: Structure;
  /** For a band, which is given by its diagonals: how many lie below the main one. */
  readonly below?: number;
  /** The matrix is the conjugate of what is given. */
  readonly conjugate?: boolean;
  /** The factors take the place of the given matrix, which stays the user's. */
  readonly inPlace?: boolean;
  /** How far the triangles may differ. Without it, only the lower is read. */
  readonly symmetryTolerance?: number | undefined;
  /** The user gets the factors, and may ask anything of them later. */
  readonly isKept?: boolean;
  /** Throws for an element of the input that is not finite, if there is one. */
  readonly blameInput?: () => void;
}

/** What to solve with: the matrix, or its transpose, conjugate or both. */
export interface Op {
  readonly transposes: boolean;
  readonly conjugates: boolean;
}
export const asItIs: Op = { transposes: false, conjugates: false };

/** Right-hand sides, and the place for their solutions. */
export interface RightSides {
  readonly b: View;
  readonly x: Output;
  /** That place may be the user's. */
  readonly hasOut: boolean;
}

/** The outer dimensions of the matrices `a` and of `b` broadcast. */
export function withSolutions(call: Call, a: View, b: View, out: unknown): Output {
  const shape = [...outerShape(call.routine, a, b), ...b.shape.slice(-2)];
  return call.output(promote(a.dtype, b.dtype), shape, out);
}

/** For the matrices that needed other units. */
export interface Scaled {
  /** The factors of R A C, and to their right R A C itself. */
  readonly matrices: View;
  /** The pivots, and then the exponents of R and of C. */
  readonly integers: Integers;
}

const noElements = { shape: [0, 0], stride: [0, 0], offset: 0 };
const noneScaled: Scaled = {
  matrices: { ...noElements, data: new Float64Array(), dtype: 'float64' },
  integers: { ...noElements, data: new Int32Array() },
};

/** The factors as native work may read them. */
export interface Readable {
  readonly stored: View;
  readonly scaled: View;
}

export class Factors {
  scaled = noneScaled;
  /** The first matrix with each finding. */
  #first: readonly (number | undefined)[] = [];

  private constructor(
    readonly recipe: Recipe,
    /** For a matrix that is scaled, these are its own factors only if they are kept. */
    readonly stored: View,
    readonly pivots: Integers,
    private readonly reports: View<'float64'>,
  ) {}

  /** `a` is what `call.input` gave. */
  static *of(call: Call, a: View, recipe: Recipe): Steps<Factors> {
    const { structure, below = 0, conjugate = false, symmetryTolerance = 0, isKept = false } = recipe;
    const outer = a.shape.slice(0, -2);
    const [rows, cols] = matrixShape(a);
    const stored = recipe.inPlace ? a : columnMajor(call, a.dtype, [...outer, rows + below, cols]);
    const pivots = integerVectors(call, outer, structure === 'band' ? cols : Math.min(rows, cols));
    const factors = new Factors(recipe, stored, pivots, vectors(call, 'float64', outer, report.length));
    const numbers = [
      conjugate,
      symmetryTolerance,
      recipe.checkFinite,
      recipe.checkCondition || isKept,
      isKept,
    ];
    yield factors.#work('factor', numbers.map(Number), factors.own, { a });
    factors.#readReports(call);
    if (factors.#first[findings.wantsScaling] === undefined) return factors;

    factors.scaled = {
      matrices: columnMajor(call, a.dtype, [...outer, rows + below, 2 * cols]),
      integers: integerVectors(call, outer, 3 * cols),
    };
    yield factors.#work('factorScaled', [Number(isKept)], factors.own, {});
    factors.#readReports(call);
    return factors;
  }

  #work(
    name: string,
    numbers: readonly number[],
    { stored, scaled }: Readable,
    more: NativeWork['arrays'],
    outer: readonly number[] = [],
  ): NativeWork {
    const { structure, below = 0 } = this.recipe;
    const fitted = <V extends NativeArray>(view: V): V =>
      outer.length === 0 ? view : broadcast(view, outer);
    return {
      name,
      dtype: stored.dtype,
      numbers: [...numbers, structures.indexOf(structure), below],
      arrays: {
        'the factors': fitted(stored),
        pivots: fitted(this.pivots),
        reports: fitted(this.reports),
        matrices: fitted(scaled),
        integers: fitted(this.scaled.integers),
        ...more,
      },
    };
  }

  #reportOn(index: number): Float64Array {
    return this.reports.data.subarray(index * report.length, (index + 1) * report.length);
  }

  /** Throws for what is wrong with the input itself. */
  #readReports({ routine }: Call): void {
    const { data } = this.reports;
    const first: number[] = [];
    for (let at = 0; at < data.length; at += report.length) first[data[at] as number] ??= at / report.length;
    this.#first = first;
    const [notFinite, skew] = [first[findings.notFinite], first[findings.notSymmetric]];
    if (this.recipe.checkFinite && (notFinite ?? skew) !== undefined) this.recipe.blameInput?.();
    if (notFinite !== undefined)
      throw new NonFiniteError(`${routine}: ${this.#nameOf(notFinite)} is not finite`);
    if (skew === undefined) return;
    const found = this.#reportOn(skew);
    const place = [found[report.row] as number, found[report.column] as number] as const;
    throw notSymmetric(routine, 'a', [this.stored, skew], place, this.recipe.structure !== 'symmetric');
  }

  /** For the call that made the factors. */
  get own(): Readable {
    return { stored: this.stored, scaled: this.scaled.matrices };
  }

  /** For a later call. Take them before its first step. */
  readable(call: Call, dtype = this.stored.dtype): Readable {
    const { stored, scaled } = this.own;
    const converts = dtype !== stored.dtype;
    return {
      stored: converts || this.recipe.inPlace ? call.input('a', stored, dtype) : stored,
      scaled: converts && this.scaled !== noneScaled ? call.input('a', scaled, dtype) : scaled,
    };
  }

  isScaled(index: number): boolean {
    return this.reports.data[index * report.length + report.isScaled] !== 0;
  }

  #nameOf(index: number): string {
    return nameIn('a', this.stored, index);
  }

  /** Whether some matrix has a pivot of 0. */
  get brokeDown(): boolean {
    return this.#first[findings.breakdown] !== undefined;
  }

  /** Checks a copy of a matrix's own factors, which can overflow where the scaled ones do not. */
  shown<V extends View>(routine: string, factor: V): V {
    if (!this.recipe.checkFinite || isFiniteNow(routine, factor)) return factor;
    throw overflows(routine, factor.dtype, 'scale a', 'a factor');
  }

  /** Throws if a matrix has no inverse. */
  requireRegular({ routine }: Call, { checkCondition }: Checks): void {
    const broken = this.#first[findings.breakdown];
    const index = broken ?? (checkCondition ? this.#first[findings.illConditioned] : undefined);
    if (index === undefined) return;
    const [name, found] = [this.#nameOf(index), this.#reportOn(index)];
    if (this.recipe.structure === 'positive-definite') throw notDefinite(routine, name, found);
    if (broken === undefined)
      throw nearlySingular(routine, name, found[report.condition] as number, this.stored.dtype);
    throw new SingularMatrixError(
      `${routine}: ${name} is singular: column ${found[report.column]} has no pivot`,
    );
  }

  /** The least reciprocal condition number, in the matrices' own units. */
  *worstCondition(call: Call, factors: Readable): Steps<number> {
    const notes = vectors(call, 'float64', this.stored.shape.slice(0, -2), 1);
    yield this.#work('condition', [], factors, { notes });
    return notes.data.reduce((least, each) => Math.min(least, each), 1);
  }

  *solve(
    call: Call,
    factors: Readable,
    op: Op,
    { b, x, hasOut }: RightSides,
    checks: Checks = this.recipe,
  ): Steps<NDArray> {
    this.requireRegular(call, checks);
    const out = b.shape.length === 1 ? withAxis(x.view, 0) : x.view;
    const outer = out.shape.slice(0, -2);
    const work = hasOut && !call.isAsync ? zeroView(call.routine, out.dtype, out.shape) : out;
    const notes = notesFor(call, 2);
    const numbers = [op.transposes, op.conjugates, checks.checkFinite, checks.checkCondition].map(Number);
    yield this.#work(
      'solve',
      numbers,
      factors,
      { b: broadcast(asMatrix(b), outer), work, out, notes },
      outer,
    );
    const [finding, index = 0] = notes.data;
    if (finding === findings.sound) return x.deliver();
    const which = outer.length === 0 ? 'the solution' : nameIn('x', out, index);
    if (finding === findings.overflow) throw overflows(call.routine, out.dtype, undefined, which);
    throw nearlySingular(call.routine, outer.length === 0 ? 'a' : `a for ${which}`, 1, out.dtype);
  }

  *invert(call: Call, factors: Readable, result: Output, checks: Checks = this.recipe): Steps<NDArray> {
    this.requireRegular(call, checks);
    const { stored } = factors;
    const inverse = this.recipe.isKept ? columnMajor(call, stored.dtype, stored.shape) : stored;
    const notes = notesFor(call, 2);
    yield this.#work('invert', [], factors, { out: inverse, notes });
    const [finding, index = 0] = notes.data;
    if (finding === findings.overflow && checks.checkFinite)
      throw overflows(call.routine, stored.dtype, undefined, `the inverse of ${this.#nameOf(index)}`);
    yield copyInto(result.view, inverse);
    return result.deliver();
  }
}
