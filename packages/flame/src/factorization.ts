/** What the factorizations of square matrices can all do. */
import type {
  AbortOption,
  ArrayInput,
  ConditionOption,
  DType,
  DTypeOf,
  NDArray,
  OutOption,
  Promote,
  RealOf,
  Transpose,
} from '@aocl/core';
import {
  type Call,
  decodeTranspose,
  formatShape,
  type PlainName,
  perform,
  performLater,
  promote,
  type Steps,
  wrongShape,
} from '@aocl/core/internal';
import { determinant, type PerMatrix, type SignedLog, signedLog } from './determinants';
import { type Factors, withSolutions } from './factors';
import { type FiniteOption, finiteInput, readLaterChecks, rightSides } from './inputs';
import { matrixShape } from './matrices';

export interface FactorInvOptions extends ConditionOption, OutOption {}

export interface FactorSolveOptions extends FactorInvOptions, FiniteOption {
  /** Solves with Aᵀ or Aᴴ. */
  readonly trans?: Transpose | undefined;
}

function orderOf(routine: string, { stored }: Factors): number {
  const [rows, cols] = matrixShape(stored);
  if (rows === cols) return rows;
  throw wrongShape(routine, `a needs to be square, but has shape ${formatShape(stored.shape)}`);
}

const solving: PlainName<[Factors, unknown], FactorSolveOptions, NDArray> = {
  name: 'solve',
  options: ['trans', 'checkFinite', 'checkCondition', 'out'],
  *steps(call, options, factors, input) {
    const code = decodeTranspose(call.routine, 'trans', options.trans ?? 'N');
    const given = rightSides(call, input, orderOf(call.routine, factors));
    const x = withSolutions(call, factors.stored, given, options.out);
    const dtype = promote(factors.stored.dtype, given.dtype);
    const b = finiteInput(call, 'b', given, dtype, options);
    const op = { transposes: code !== 111, conjugates: code === 113 };
    const checks = readLaterChecks(call, options, factors.recipe);
    const sides = { b, x, hasOut: options.out !== undefined };
    return yield* factors.solve(call, factors.readable(call, dtype), op, sides, checks);
  },
};

const inverting: PlainName<[Factors], FactorInvOptions, NDArray> = {
  name: 'inv',
  options: ['checkCondition', 'out'],
  *steps(call, options, factors) {
    orderOf(call.routine, factors);
    const result = call.output(factors.stored.dtype, factors.stored.shape, options.out);
    return yield* factors.invert(
      call,
      factors.readable(call),
      result,
      readLaterChecks(call, options, factors.recipe),
    );
  },
};

function* estimate(call: Call, _: object, factors: Factors): Steps<number> {
  orderOf(call.routine, factors);
  return factors.brokeDown ? 0 : yield* factors.worstCondition(call, factors.readable(call));
}

type Solution<D extends DType, B> = NDArray<Promote<D, DTypeOf<B>>>;

/** `A` is the type of the input, which may tell whether it is one matrix or a stack. */
export class Factorization<D extends DType, A> {
  readonly #factors: Factors;

  /** @internal */
  constructor(factors: Factors) {
    this.#factors = factors;
  }

  /**
   * Solves `A x = b` for a vector or a matrix. `out` may be `b`.
   *
   * @throws SingularMatrixError if A is singular to working precision.
   * @throws OverflowError
   */
  solve<B extends ArrayInput>(b: B, options: FactorSolveOptions = {}): Solution<D, B> {
    return perform(solving, options, this.#factors, b) as Solution<D, B>;
  }

  /** `solve` beside the event loop. */
  async solveAsync<B extends ArrayInput>(
    b: B,
    options: FactorSolveOptions & AbortOption = {},
  ): Promise<Solution<D, B>> {
    return (await performLater(solving, options, this.#factors, b)) as Solution<D, B>;
  }

  /** @throws SingularMatrixError */
  inv(options: FactorInvOptions = {}): NDArray<D> {
    return perform(inverting, options, this.#factors) as NDArray<D>;
  }

  /** `inv` beside the event loop. */
  async invAsync(options: FactorInvOptions & AbortOption = {}): Promise<NDArray<D>> {
    return (await performLater(inverting, options, this.#factors)) as NDArray<D>;
  }

  det(): PerMatrix<A, D> {
    orderOf('det', this.#factors);
    return determinant('det', this.#factors) as PerMatrix<A, D>;
  }

  slogdet(): SignedLog<PerMatrix<A, D>, PerMatrix<A, RealOf<D>>> {
    orderOf('slogdet', this.#factors);
    return signedLog('slogdet', this.#factors) as ReturnType<this['slogdet']>;
  }

  /** An estimate of the reciprocal of the condition number in the 1-norm, without scaling; for a stack, the least. */
  rcond(): number {
    return perform({ name: 'rcond', options: [], steps: estimate }, {}, this.#factors);
  }
}

/** The type of an input that is known to be one matrix. */
export type OneMatrix = readonly (readonly number[])[];
