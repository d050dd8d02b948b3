import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray } from '@aocl/core';
import {
  type AnySource,
  callLater,
  callNow,
  checkBoolean,
  checkChoice,
  plainName,
  sizeFromEnd,
} from '@aocl/core/internal';
import type { Solution } from './factorization';
import { requireSound } from './failures';
import * as native from './generated/operations';
import { type QrSolveOptions, type Reflectors, solveName } from './qr-solve';
import { extrasOf, orderFrom, recordsFor } from './records';
import { matricesIn, type Order, outerOf } from './stacks';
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

/** `A P = Q R`, where P is the identity without pivoting. */
export class Qr<D extends DType = DType, M extends Mode = 'economic', A = unknown> {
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
  get perm(): Order<A> {
    const { call } = qrName;
    const own = this.#reflectors;
    return orderFrom<A>(call, outerOf(call, own), own.cols, (out) => showColumnOrder(own, out));
  }

  get p(): NDArray<D> {
    const { dtype, cols } = this.#reflectors;
    const p = qrName.call.result(dtype as D, matricesIn(outerOf(qrName.call, this.#reflectors), cols, cols));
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

function showColumnOrder({ dtype, rows, cols, records, spent }: Reflectors, out: AnySource): void {
  native.showColumnOrder(qrName.call, dtype, rows, cols, records, spent, out);
}

const qrName = plainName({
  name: 'qr',
  inputs: 1,
  options: [...systemOptions, 'mode', 'pivoting'],
  labels: { spent: 'a' },
  start(call, options: QrOptions, input) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const pivoting = checkBoolean(call.routine, 'pivoting', options.pivoting);
    const a = call.operand('a', input, 2);
    const outer = outerOf(call, a);
    const { dtype } = a;
    const rows = sizeFromEnd(a, 2);
    const cols = sizeFromEnd(a, 1);
    const checkFinite = checksFinite(call, options);
    const checkCondition = checksCondition(call, options);
    const allowed = spentIfAllowed(call, a, options);
    const spent = outer.length === 0 ? allowed : undefined;
    const inner = mode === 'full' ? rows : Math.min(rows, cols);
    const q = mode === 'r' ? undefined : call.result(dtype, matricesIn(outer, rows, inner));
    const r = call.result(dtype, matricesIn(outer, inner, cols));
    // After the factors come the scalars of the reflectors, and the order of the columns.
    const records = recordsFor(call, a, spent, Math.min(rows, cols) + cols);
    native.factorQr(call, dtype, pivoting, checkFinite, a, spent, records, q, r);
    // biome-ignore format: a field to a line would hide the rest
    const reflectors: Reflectors = { shape: a.shape.slice(), dtype, rows, cols, records, spent,
      independence: 'clear', originals: undefined, checkFinite, checkCondition };
    return { a, outer, dtype, reflectors, q, r };
  },
  finish(call, started): unknown {
    const found = native.factorQrResult(call);
    requireSound(call, found, started);
    const { reflectors, q, r } = started;
    reflectors.independence = found.independence;
    reflectors.originals = extrasOf(found.originals);
    return new Qr(reflectors, q, r);
  },
});

/**
 * The QR factorization of any matrix, or of each in a stack. R's diagonal is real, and may be negative.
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
): Qr<DTypeOf<A>, M, A> {
  return callNow(qrName, arguments.length, options, a) as Qr<DTypeOf<A>, M, A>;
}

/** `qr` beside the event loop. */
export function qrAsync<A extends ArrayInput, M extends Mode = 'economic'>(
  a: A,
  options?: QrOptions<M> & AbortOption,
): Promise<Qr<DTypeOf<A>, M, A>> {
  return callLater(qrName, arguments.length, options, a) as Promise<Qr<DTypeOf<A>, M, A>>;
}
