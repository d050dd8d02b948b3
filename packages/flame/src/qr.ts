import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray, Promote } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  checkChoice,
  plainName,
  type Source,
  sizeFromEnd,
  transposed,
  vectorOf,
} from '@aocl/core/internal';
import { requireSound } from './failures';
import * as native from './generated/operations';
import { type QrSolveOptions, type Reflectors, solveName } from './qr-solve';
import { allocateOrder, recordsFor, viewOfBytes } from './records';
import { checksCondition, checksFinite, type FactorOptions, spentIfAllowed, systemOptions } from './systems';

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

type Solution<D extends DType, B> = NDArray<Promote<D, DTypeOf<B>>>;

/** `A P = Q R`, where P is the identity without pivoting. */
export class Qr<D extends DType = DType, M extends Mode = 'economic'> {
  readonly #reflectors: Reflectors;
  readonly q: M extends 'r' ? undefined : NDArray<D>;
  readonly r: NDArray<D>;

  /** @internal */
  constructor(reflectors: Reflectors, q: NDArray | undefined, r: NDArray<D>) {
    this.#reflectors = reflectors;
    this.q = q as this['q'];
    this.r = r;
  }

  /** Column j of `Q R` is column `perm[j]` of A. */
  get perm(): Int32Array {
    const order = allocateOrder(qrName.call, this.#reflectors.cols);
    showColumnOrder(this.#reflectors, vectorOf(order));
    return order;
  }

  get p(): NDArray<D> {
    const { dtype, cols } = this.#reflectors;
    const p = qrName.call.result(dtype as D, [cols, cols]);
    showColumnOrder(this.#reflectors, p);
    return p;
  }

  /**
   * The x that makes `|A x - b|` least, for an A with independent columns.
   *
   * @throws SingularMatrixError if they are dependent to working precision, where `lstsq` has an answer.
   */
  solve<B extends ArrayInput>(b: B, options?: QrSolveOptions): Solution<D, B> {
    return callNow(solveName, arguments.length, options, this.#reflectors, b) as Solution<D, B>;
  }

  /** `solve` beside the event loop. */
  solveAsync<B extends ArrayInput>(b: B, options?: QrSolveOptions & AbortOption): Promise<Solution<D, B>> {
    return callLater(solveName, arguments.length, options, this.#reflectors, b) as Promise<Solution<D, B>>;
  }
}

function showColumnOrder({ dtype, rows, cols, record, spent }: Reflectors, out: Source): void {
  native.showColumnOrder(qrName.call, dtype, rows, cols, record, spent, out);
}

const qrName = plainName({
  name: 'qr',
  inputs: 1,
  options: [...systemOptions, 'mode', 'pivoting'],
  labels: { spent: 'a' },
  start(call, options: QrOptions, input) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const pivoting = checkBoolean(call.routine, 'pivoting', options.pivoting);
    const a = call.operand('a', input, 2, 2);
    const { dtype } = a;
    const rows = sizeFromEnd(a, 2);
    const cols = sizeFromEnd(a, 1);
    const checkFinite = checksFinite(call, options);
    const checkCondition = checksCondition(call, options);
    const spent = spentIfAllowed(call, a, options);
    const inner = mode === 'full' ? rows : Math.min(rows, cols);
    const q = mode === 'r' ? undefined : call.result(dtype, [rows, inner]);
    const r = call.result(dtype, [inner, cols]);
    // After the factors come the scalars of the reflectors, and the order of the columns.
    const record = recordsFor(call, a, spent, Math.min(rows, cols) + cols);
    native.factorQr(call, dtype, pivoting, checkFinite, a, spent, record, q, r);
    // biome-ignore format: a field to a line would hide the rest
    const reflectors: Reflectors = { shape: [rows, cols], dtype, rows, cols, record, spent,
      independence: 'clear', original: undefined, checkFinite, checkCondition };
    return { reflectors, q, r };
  },
  finish(call, { reflectors, q, r }): unknown {
    const { finding, independence, original } = native.factorQrResult(call);
    const { dtype, rows, cols } = reflectors;
    requireSound(call, finding, dtype);
    reflectors.independence = independence;
    reflectors.original = original && transposed(viewOfBytes(call, original, dtype, [cols, rows]));
    return new Qr(reflectors, q, r);
  },
});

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
  options?: QrOptions<M>,
): Qr<DTypeOf<A>, M> {
  return callNow(qrName, arguments.length, options, a) as Qr<DTypeOf<A>, M>;
}

/** `qr` beside the event loop. */
export function qrAsync<A extends ArrayInput, M extends Mode = 'economic'>(
  a: A,
  options?: QrOptions<M> & AbortOption,
): Promise<Qr<DTypeOf<A>, M>> {
  return callLater(qrName, arguments.length, options, a) as Promise<Qr<DTypeOf<A>, M>>;
}
