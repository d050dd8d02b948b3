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
  callLater,
  callNow,
  decodeTranspose,
  type Plain,
  plainName,
  promote,
  tooManyArguments,
} from '@aocl/core/internal';
import { deliverDeterminants, determinantsOf, type SignedLog } from './determinants';
import { type Factors, lend } from './factors';
import { inverseFailure, solveFailure } from './failures';
import * as native from './generated/operations';
import type { PerMatrix } from './stacks';
import {
  checksCondition,
  checksFinite,
  type FiniteOption,
  requireSquare,
  rightSides,
  solutionsFor,
} from './systems';

export interface FactorInvOptions extends ConditionOption, OutOption {}

export interface FactorSolveOptions extends FactorInvOptions, FiniteOption {
  /** Solves with Aᵀ or Aᴴ. */
  readonly trans?: Transpose | undefined;
}

export const solvingName = (name: string, withTriangle: boolean): Plain<FactorSolveOptions, NDArray> =>
  plainName({
    name,
    inputs: 1,
    options: ['trans', 'checkFinite', 'checkCondition', 'out'],
    labels: { spent: 'a' },
    start(call, options: FactorSolveOptions, own, input) {
      const a = lend(call, own as Factors);
      const { structure, part, rows, cols, records, spent, extras } = a;
      const { trans, out } = options;
      const code = decodeTranspose(call.routine, 'trans', trans ?? 'N');
      requireSquare(call, a);
      const b = rightSides(call, input, rows);
      const result = solutionsFor(call, a, b, out);
      const checkFinite = checksFinite(call, options) && a.checkFinite;
      const checkCondition = checksCondition(call, options, a.checkCondition);
      const dtype = promote(a.dtype, b.dtype);
      // biome-ignore format: an argument to a line would hide the rest
      native.solveFactored(call, dtype, structure, part, rows, cols, records, spent, extras,
      withTriangle, code !== 111, code === 113, checkFinite, checkCondition, b, out !== undefined, result);
      return { a, structure, result, inner: b.shape.length === 1 ? 1 : 2 };
    },
    finish(call, started) {
      const found = native.solveFactoredResult(call);
      if (found.finding !== 'sound') throw solveFailure(call, found, started);
      return started.result;
    },
  });

const solveName = solvingName('solve', false);

const invName = plainName({
  name: 'inv',
  inputs: 0,
  options: ['checkCondition', 'out'],
  labels: { spent: 'a' },
  start(call, options: FactorInvOptions, own) {
    const a = lend(call, own as Factors);
    const { dtype, structure, part, rows, cols, records, spent, extras } = a;
    const { out } = options;
    requireSquare(call, a);
    const result = call.result(dtype, a.shape.slice(), out);
    const checkCondition = checksCondition(call, options, a.checkCondition);
    // biome-ignore format: an argument to a line would hide the rest
    native.invertFactored(call, dtype, structure, part, rows, cols, records, spent, extras,
      a.checkFinite, checkCondition, out !== undefined, result);
    return { a, structure, result, inner: 2 };
  },
  finish(call, started) {
    const found = native.invertFactoredResult(call);
    if (found.finding !== 'sound') throw inverseFailure(call, found, started);
    return started.result;
  },
});

function determinantName(name: string, isLogarithmic: boolean): Plain<object, unknown> {
  return plainName({
    name,
    inputs: 0,
    options: [],
    labels: { spent: 'a' },
    start(call, _: object, own) {
      const a = own as Factors;
      const { dtype, structure, part, rows, cols, records, spent, extras } = a;
      requireSquare(call, a);
      const started = determinantsOf(call, a, isLogarithmic);
      // biome-ignore format: an argument to a line would hide the rest
      native.determinantOfFactors(call, dtype, structure, part, rows, cols, records, spent, extras,
        isLogarithmic, a.checkFinite, started.values, started.logs);
      return started;
    },
    finish: (call, started) => deliverDeterminants(call, native.determinantOfFactorsResult(call), started),
  });
}

const detName = determinantName('det', false);
const slogdetName = determinantName('slogdet', true);

const rcondName = plainName({
  name: 'rcond',
  inputs: 0,
  options: [],
  labels: { spent: 'a' },
  start(call, _: object, own) {
    const { dtype, structure, part, rows, cols, records, spent, extras } = own as Factors;
    requireSquare(call, own as Factors);
    native.conditionOfFactors(call, dtype, structure, part, rows, cols, records, spent, extras);
  },
  finish: (call) => native.conditionOfFactorsResult(call).reciprocal,
});

export type Solution<D extends DType, B> = { array: NDArray<Promote<D, DTypeOf<B>>> }['array'];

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
  solve<B extends ArrayInput>(b: B, options?: FactorSolveOptions): Solution<D, B> {
    return callNow(solveName, arguments.length, options, this.#factors, b) as Solution<D, B>;
  }

  /** `solve` beside the event loop. */
  solveAsync<B extends ArrayInput>(
    b: B,
    options?: FactorSolveOptions & AbortOption,
  ): Promise<Solution<D, B>> {
    return callLater(solveName, arguments.length, options, this.#factors, b) as Promise<Solution<D, B>>;
  }

  /** @throws SingularMatrixError */
  inv(options?: FactorInvOptions): NDArray<D> {
    return callNow(invName, arguments.length, options, this.#factors) as NDArray<D>;
  }

  /** `inv` beside the event loop. */
  invAsync(options?: FactorInvOptions & AbortOption): Promise<NDArray<D>> {
    return callLater(invName, arguments.length, options, this.#factors) as Promise<NDArray<D>>;
  }

  det(): PerMatrix<A, D> {
    if (arguments.length > 0) throw tooManyArguments('det', 0, arguments.length);
    return callNow(detName, 0, undefined, this.#factors) as PerMatrix<A, D>;
  }

  slogdet(): SignedLog<PerMatrix<A, D>, PerMatrix<A, RealOf<D>>> {
    if (arguments.length > 0) throw tooManyArguments('slogdet', 0, arguments.length);
    return callNow(slogdetName, 0, undefined, this.#factors) as ReturnType<this['slogdet']>;
  }

  /** An estimate of the reciprocal of the condition number in the 1-norm, without scaling; for a stack, the least. */
  rcond(): number {
    if (arguments.length > 0) throw tooManyArguments('rcond', 0, arguments.length);
    return callNow(rcondName, 0, undefined, this.#factors);
  }
}
