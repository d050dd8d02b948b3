/** The LU factorization with which systems are solved: that of the matrix in good units. */
import { SingularMatrixError } from '@aocl/core/internal';
import { type Part, run, sized } from './native';
import { isNegligible, type PlainCall, reciprocalCondition } from './plain-call';

export interface FactorChoices {
  readonly checks: boolean;
  /** Whether `factors` is the only copy of the matrix. */
  readonly isInPlace?: boolean;
  readonly progress?: boolean;
}

/** Made before the ranks agree, and factored after. */
export class ScaledLu {
  /** The pivots, and then the exponents of the scales of the rows and of the columns. */
  readonly #record: Int32Array;
  #original: Part;
  #factors: Part;
  #rcond = 1;
  #zeroPivot = 0;

  /** `factors` holds a copy of `original`, or is that. */
  constructor(original: Part, factors: Part) {
    this.#record = new Int32Array(3 * factors.size[0]);
    this.#original = original;
    this.#factors = factors;
  }

  get pivots(): Int32Array {
    return this.#record.subarray(0, this.#factors.size[0]);
  }

  get isScaled(): boolean {
    return this.#record.subarray(this.#factors.size[0]).some((exponent) => exponent !== 0);
  }

  /** The same on all ranks. */
  get verdict(): readonly number[] {
    return [this.#rcond, this.#zeroPivot];
  }

  /** Refuses a matrix that is not finite. */
  factor(call: PlainCall, { checks, isInPlace = false, progress = false }: FactorChoices): void {
    const { routine } = call;
    const norm = run(routine, 'normIfBalanced', [this.#factors]);
    if (norm === 0) call.requireFinite(call.a);
    if (isInPlace) this.#original = norm > 0 ? sized(this.#original, 0, 0) : call.lateCopy(this.#original);
    this.#rcond = run(
      routine,
      'scaledLu',
      [this.#factors, this.#original],
      [{ re: norm, im: 0 }, checks, progress],
      this.#record,
    );
    if (this.#rcond === 0) this.#zeroPivot = run(routine, 'firstZero', [this.#factors]);
  }

  /** Takes copies, after which the caller may change both matrices. */
  detach(call: PlainCall): void {
    this.#original = call.lateCopy(this.#original);
    this.#factors = call.lateCopy(this.#factors);
  }

  /** X := A⁻¹ X */
  solve(call: PlainCall, x: Part, checks: boolean): void {
    const { routine } = call;
    call.requireRegular(this.#zeroPivot);
    if (checks && isNegligible(this.#rcond, x.dtype)) {
      const retry = this.#original.size[0] === 0 ? 'try without overwrite, which allows other pivots, ' : '';
      throw new SingularMatrixError(
        `${routine}: a is singular to working precision: ${reciprocalCondition(this.#rcond)}; ${retry}use lstsq of @aocl/flame, or checkCondition: false to solve it anyway`,
      );
    }
    const original = this.isScaled ? this.#original : sized(this.#factors, 0, 0);
    run(routine, 'solveScaledLu', [this.#factors, original, x], [], this.#record);
  }
}
