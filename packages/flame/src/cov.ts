import type { AbortOption, ArrayInput, Combined, DTypeOf, NDArray, OutOption } from '@aocl/core';
import {
  checkBoolean,
  formatShape,
  plainName,
  type Source,
  sizeFromEnd,
  withAxis,
  wrongShape,
} from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import { callOnPencil, callOnPencilLater, pencilDType } from './spectral';
import { matricesIn, outerOf } from './stacks';
import { notNegative } from './systems';

export interface CovOptions extends OutOption {
  /** By default each row is a variable, as in NumPy. False is for a table with a column for each. */
  readonly rowvar?: boolean | undefined;
  /** The sums are divided by the number of observations less this, which by default is 1. */
  readonly ddof?: number | undefined;
}

const variablesIn = (x: Source, rowvar: boolean): number =>
  x.shape.length === 1 ? 1 : sizeFromEnd(x, rowvar ? 2 : 1);

const observationsIn = (x: Source, rowvar: boolean): number =>
  sizeFromEnd(x, rowvar || x.shape.length === 1 ? 1 : 2);

const covName = plainName({
  name: 'cov',
  inputs: 2,
  options: ['rowvar', 'ddof', 'out'],
  start(call, options: CovOptions, first, second) {
    const { routine } = call;
    const { out, ddof: given } = options;
    const rowvar = checkBoolean(routine, 'rowvar', options.rowvar, true);
    const ddof = given === undefined ? 1 : notNegative(call, 'ddof', given);
    const m = call.operand('m', first, 1);
    const y = second === undefined ? undefined : call.operand('y', second, 1);
    const count = observationsIn(m, rowvar);
    if (y !== undefined && observationsIn(y, rowvar) !== count)
      throw wrongShape(
        routine,
        `y needs ${count} observations like m, but has shape ${formatShape(y.shape)}`,
      );
    if (count <= ddof) {
      const has = `has ${count} in shape ${formatShape(m.shape)}, with rowvar: ${rowvar}`;
      throw wrongShape(routine, `m needs more observations than ddof, which is ${ddof}, but ${has}`);
    }
    const n = variablesIn(m, rowvar) + (y === undefined ? 0 : variablesIn(y, rowvar));
    const outer = outerOf(call, m, y);
    const dtype = pencilDType(m, y);
    const isNumber = m.shape.length === 1 && y === undefined;
    const result = call.result(dtype, isNumber ? [] : matricesIn(outer, n, n), out);
    const matrices = isNumber ? withAxis(withAxis<Source>(result, 0), 0) : result;
    native.covariance(call, dtype, rowvar, ddof, m, y, out !== undefined, matrices);
    return { result, a: m, outer, dtype };
  },
  finish: (call, pending) => soundResult(call, native.covarianceResult(call), pending, 'm'),
});

/**
 * The covariance matrix of some variables, or that for each matrix of a stack. `y` has further variables. A
 * vector is one variable, and alone gives an array of no dimensions. The sums are in double precision, and a
 * large mean costs no digits.
 *
 * @throws NonFiniteError
 * @throws OverflowError
 * @example
 * ```ts
 * import { cov } from '@aocl/flame';
 * cov([[0, 4], [1, 2], [2, 0]], { rowvar: false }).toArray(); // => [[1, -2], [-2, 4]]
 * cov([0, 2], [1, 5], { ddof: 0 }).toArray(); // => [[1, 2], [2, 4]]
 * ```
 */
export function cov<M extends ArrayInput>(m: M, options?: CovOptions): NDArray<DTypeOf<M>>;
export function cov<M extends ArrayInput, Y extends ArrayInput>(
  m: M,
  y: Y,
  options?: CovOptions,
): Combined<M, Y>;
export function cov(m: unknown, second?: unknown, third?: unknown): unknown {
  return callOnPencil(covName, arguments.length, m, second, third);
}

/** `cov` beside the event loop. */
export function covAsync<M extends ArrayInput>(
  m: M,
  options?: CovOptions & AbortOption,
): Promise<NDArray<DTypeOf<M>>>;
export function covAsync<M extends ArrayInput, Y extends ArrayInput>(
  m: M,
  y: Y,
  options?: CovOptions & AbortOption,
): Promise<Combined<M, Y>>;
export function covAsync(m: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  return callOnPencilLater(covName, arguments.length, m, second, third);
}
