import type {
  AbortOption,
  ArrayInput,
  DType,
  DTypeOf,
  OutOption,
  Promote,
  NDArray as Result,
} from '@aocl/core';
import {
  asMatrix,
  checkBoolean,
  checkChoice,
  formatShape,
  NDArray,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  transposed,
  type View,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { asItIs, Factors } from './factors';
import {
  type FactorOptions,
  type FiniteOption,
  factorOptions,
  finiteInput,
  rightSides,
  workingCopy,
} from './inputs';
import {
  columnMajor,
  copyInto,
  corner,
  integerVectors,
  matrixShape,
  permutationMatrix,
  scatterRows,
  trapezoid,
  vectors,
} from './matrices';

const modes = ['economic', 'full', 'r'] as const;
type Mode = (typeof modes)[number];

export interface QrOptions<M extends Mode = Mode> extends FactorOptions {
  /**
   * With 'economic', Q has as many columns as A's shorter side, and with 'full' it is square. 'r' leaves
   * it out, which halves the work.
   */
  readonly mode?: M | undefined;
  /** Takes the column of greatest remaining norm at each step, so that R's diagonal falls. */
  readonly pivoting?: boolean | undefined;
}

interface Reflectors {
  readonly stored: View;
  readonly tau: View;
  readonly order: Int32Array;
  /** `stored` is the user's memory. */
  readonly inPlace: boolean;
}

/** In the order of the native `UseQ::Use`. */
const uses = { expand: 0, multiplyByAdjoint: 1 } as const;

type SolveOptions = FiniteOption & OutOption;

const solving: PlainName<[Reflectors, unknown], SolveOptions, Result> = {
  name: 'solve',
  options: ['checkFinite', 'out'],
  *steps(call, options, { stored, tau, order, inPlace }, input) {
    const [rows, cols] = matrixShape(stored);
    if (rows < cols)
      throw wrongShape(
        call.routine,
        `a needs no more columns than rows, but has shape ${formatShape(stored.shape)}; see lstsq`,
      );
    const given = rightSides(call, input, rows, 2);
    const dtype = promote(stored.dtype, given.dtype);
    const x = call.output(dtype, given.shape.with(0, cols), options.out);
    const b = asMatrix(finiteInput(call, 'b', given, dtype, options));
    const [a, scalars] = [stored, tau].map((view) =>
      inPlace || dtype !== view.dtype ? call.input('a', view, dtype) : view,
    ) as [View, View];

    const c = columnMajor(call, dtype, b.shape);
    yield copyInto(c, b);
    yield { name: 'useQ', dtype, numbers: [uses.multiplyByAdjoint], arrays: { a, scalars, c } };
    const r = yield* Factors.of(call, transposed(corner(a, cols, cols)), {
      structure: 'triangular',
      inPlace: true,
    });
    const top = corner(c, cols, matrixShape(c)[1]);
    const permuted = yield* r.solve(
      call,
      r.stored,
      { ...asItIs, transposes: true },
      { b: top, x: call.output(dtype, top.shape) },
    );
    yield copyInto(asMatrix(x.view), scatterRows(call.routine, permuted, order));
    return x.deliver();
  },
};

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
   * The x that makes `|A x - b|` least, for an A with independent columns. It warns if they are nearly
   * dependent.
   *
   * @throws SingularMatrixError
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
  options: [...factorOptions, 'mode', 'pivoting'],
  *steps(call, options, input) {
    const mode = checkChoice(call.routine, 'mode', options.mode, modes);
    const pivoting = checkBoolean(call.routine, 'pivoting', options.pivoting);
    const given = operand(call.routine, 'a', input, 2, 2);
    const { dtype } = given;
    const [rows, cols] = matrixShape(given);
    const inner = mode === 'full' ? rows : Math.min(rows, cols);
    const q = mode === 'r' ? undefined : zeroView(call.routine, dtype, [rows, inner]);
    const [tau, columns] = [vectors(call, dtype, [], Math.min(rows, cols)), integerVectors(call, [], cols)];
    const a = yield* workingCopy(call, given, dtype, options);

    yield { name: 'factorQr', dtype, numbers: [Number(pivoting)], arrays: { a, tau, columns } };
    if (q) yield { name: 'useQ', dtype, numbers: [uses.expand], arrays: { a, tau, q } };
    const order = columns.data.map((column, j) => (pivoting ? column - 1 : j));
    const r = trapezoid(call.routine, corner(a, inner, cols), { lower: false });
    return new Qr({ stored: a, tau, order, inPlace: a.data === given.data }, q && new NDArray(q), r);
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
