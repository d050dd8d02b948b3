import type {
  AbortOption,
  ArrayInput,
  ConditionOption,
  DType,
  DTypeOf,
  OutOption,
  Promote,
  NDArray as Result,
} from '@aocl/core';
import {
  checkBoolean,
  checkChoice,
  NDArray,
  notesFor,
  operand,
  type PlainName,
  perform,
  performLater,
  zeroView,
} from '@aocl/core/internal';
import {
  type FactorOptions,
  type FiniteOption,
  finiteInput,
  mayOverwrite,
  readChecks,
  systemOptions,
} from './inputs';
import {
  columnMajor,
  copyInto,
  corner,
  integerVectors,
  matrixShape,
  permutationMatrix,
  trapezoid,
  vectors,
} from './matrices';
import { independence, type Reflectors, solving, uses } from './qr-solve';
import { requireNoOverflow } from './results';

const modes = ['economic', 'full', 'r'] as const;
type Mode = (typeof modes)[number];

export interface QrOptions<M extends Mode = Mode> extends FactorOptions, ConditionOption {
  /**
   * With 'economic', Q has as many columns as A's shorter side, and with 'full' it is square. 'r' leaves
   * it out, which halves the work.
   */
  readonly mode?: M | undefined;
  /** Takes the column of greatest remaining norm at each step, so that R's diagonal falls. */
  readonly pivoting?: boolean | undefined;
}

type SolveOptions = FiniteOption & ConditionOption & OutOption;

type Solution<D extends DType, B> = Result<Promote<D, DTypeOf<B>>>;

/** `A P = Q R`, where P is the identity without pivoting. */
export class Qr<D extends DType = DType, M extends Mode = 'economic'> {
  readonly #reflectors: Reflectors;
  readonly q: M extends 'r' ? undefined : Result<D>;
  readonly r: Result<D>;

  /** @internal */
  constructor(reflectors: Reflectors, q: Result | undefined, r: Result<D>) {
    this.#reflectors = reflectors;
    this.q = q as this['q'];
    this.r = r;
  }

  /** Column j of `Q R` is column `perm[j]` of A. */
  get perm(): Int32Array {
    return this.#reflectors.order.slice();
  }

  get p(): Result<D> {
    return permutationMatrix('qr', this.r.dtype, this.#reflectors.order);
  }

  /**
   * The x that makes `|A x - b|` least, for an A with independent columns.
   *
   * @throws SingularMatrixError if they are dependent to working precision, where `lstsq` has an answer.
   */
  solve<B extends ArrayInput>(b: B, options: SolveOptions = {}): Solution<D, B> {
    return perform(solving, options, this.#reflectors, b) as Solution<D, B>;
  }

  /** `solve` beside the event loop. */
  async solveAsync<B extends ArrayInput>(
    b: B,
    options: SolveOptions & AbortOption = {},
  ): Promise<Solution<D, B>> {
    return (await performLater(solving, options, this.#reflectors, b)) as Solution<D, B>;
  }
}

const qrCall: PlainName<[unknown], QrOptions, unknown> = {
  name: 'qr',
  options: [...systemOptions, 'mode', 'pivoting'],
  *steps(call, options, input) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const pivoting = checkBoolean(call.routine, 'pivoting', options.pivoting);
    const given = operand(call.routine, 'a', input, 2, 2);
    const { dtype } = given;
    const [rows, cols] = matrixShape(given);
    const inner = mode === 'full' ? rows : Math.min(rows, cols);
    const q = mode === 'r' ? undefined : zeroView(call.routine, dtype, [rows, inner]);
    const [tau, columns] = [vectors(call, dtype, [], Math.min(rows, cols)), integerVectors(call, [], cols)];
    const notes = notesFor(call, 2);
    const checks = readChecks(call, options);
    const inPlace = mayOverwrite(call, given, options);
    const taken = finiteInput(call, 'a', given, dtype, options);
    const a = inPlace ? taken : columnMajor(call, dtype, given.shape);

    if (!inPlace) yield copyInto(a, taken);
    yield { name: 'factorQr', dtype, numbers: [Number(pivoting)], arrays: { a, tau, columns, notes } };
    if (checks.checkFinite) yield* requireNoOverflow(call, corner(a, Math.min(rows, cols), cols));
    if (q) yield { name: 'useQ', dtype, numbers: [uses.expand], arrays: { a, tau, q } };
    const [verdict, zero = -1] = notes.data;
    const original =
      verdict === independence.clear || inPlace ? undefined : columnMajor(call, dtype, given.shape);
    if (original) yield copyInto(original, taken);
    const order = columns.data.map((column, j) => (pivoting ? column - 1 : j));
    const r = trapezoid(call.routine, corner(a, inner, cols), { lower: false });
    const isDependent = verdict === independence.unlikely;
    const judgement = { isDependent, original, isSettled: original === undefined };
    return new Qr({ stored: a, tau, order, inPlace, checks, zero, judgement }, q && new NDArray(q), r);
  },
};

/**
 * The QR factorization of any matrix. R's diagonal is real, and may be negative.
 *
 * @example
 * ```ts
 * import { qr } from '@aocl/flame';
 * const factors = qr([[0], [2]]);
 * factors.q.toArray(); // => [[0], [-1]]
 * factors.r.toArray(); // => [[-2]]
 * factors.solve([1, 6]).toArray(); // => [3]
 * ```
 */
export function qr<A extends ArrayInput, M extends Mode = 'economic'>(
  a: A,
  options: QrOptions<M> = {},
): Qr<DTypeOf<A>, M> {
  return perform(qrCall, options, a) as Qr<DTypeOf<A>, M>;
}

/** `qr` beside the event loop. */
export async function qrAsync<A extends ArrayInput, M extends Mode = 'economic'>(
  a: A,
  options: QrOptions<M> & AbortOption = {},
): Promise<Qr<DTypeOf<A>, M>> {
  return (await performLater(qrCall, options, a)) as Qr<DTypeOf<A>, M>;
}
