/** The LU factorization with which systems are solved: that of the matrix in good units. */
import { SingularMatrixError, type Source } from '@aocl/core/internal';
import * as native from './generated/operations';
import { firstZeroOnDiagonal, run } from './native';
import { elementsOf, type Part, placed, sized } from './parts';
import { isNegligible, type MatrixCall, reciprocalCondition } from './plain-call';

export interface FactorChoices {
  readonly checks: boolean;
  /** Whether `factors` is the only copy of the matrix. */
  readonly isInPlace?: boolean;
  readonly progress?: boolean;
}

/** Made before the ranks agree, and factored after. */
export class ScaledLu {
  readonly pivots: Int32Array;
  /** Of the scales of the rows, and then of the columns. */
  readonly #exponents: Int32Array;
  #isScaled = false;
  #original: Part;
  #factors: Part;
  #rcond = 1;
  #zeroPivot = 0;

  /** `factors` holds a copy of `original`, or is that. */
  constructor(original: Part, factors: Part) {
    this.pivots = new Int32Array(factors.size[0]);
    this.#exponents = new Int32Array(2 * factors.size[0]);
    this.#original = original;
    this.#factors = factors;
  }

  get isScaled(): boolean {
    return this.#isScaled;
  }

  get #record(): [Source, Source] {
    return [elementsOf(this.pivots), elementsOf(this.#exponents)];
  }

  /** The same on all ranks. */
  get verdict(): readonly number[] {
    return [this.#rcond, this.#zeroPivot];
  }

  /** Refuses a matrix that is not finite. */
  factor(call: MatrixCall, { checks, isInPlace = false, progress = false }: FactorChoices): void {
    const { routine } = call;
    const { norm } = native.distributedNormIfBalancedResult(
      run(routine, native.distributedNormIfBalanced, this.#factors),
    );
    if (norm === 0) call.requireFinite(call.a);
    if (isInPlace) this.#original = norm > 0 ? sized(this.#original, 0, 0) : call.lateCopy(this.#original);
    const rest = [...placed(this.#original), ...this.#record, norm, checks, progress] as const;
    const factored = run(routine, native.distributedScaledLu, this.#factors, ...rest);
    ({ rcond: this.#rcond, isScaled: this.#isScaled } = native.distributedScaledLuResult(factored));
    if (this.#rcond === 0) this.#zeroPivot = firstZeroOnDiagonal(routine, this.#factors);
  }

  /** Takes copies, after which the caller may change both matrices. */
  detach(call: MatrixCall): void {
    this.#original = call.lateCopy(this.#original);
    this.#factors = call.lateCopy(this.#factors);
  }

  /** X := A⁻¹ X */
  solve(call: MatrixCall, x: Part, checks: boolean): void {
    const { routine } = call;
    call.requireRegular(this.#zeroPivot);
    if (checks && isNegligible(this.#rcond, x.dtype)) {
      const retry = this.#original.size[0] === 0 ? 'try without overwrite, which allows other pivots, ' : '';
      throw new SingularMatrixError(
        `${routine}: a is singular to working precision: ${reciprocalCondition(this.#rcond)}; ${retry}use lstsq of @aocl/flame, or checkCondition: false to solve it anyway`,
      );
    }
    const original = this.isScaled ? this.#original : sized(this.#factors, 0, 0);
    run(
      routine,
      native.distributedSolveScaledLu,
      this.#factors,
      ...placed(original),
      ...placed(x),
      ...this.#record,
    );
  }
}
