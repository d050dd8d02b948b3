/** What `lu`, `cholesky` and `ldl` keep of a matrix, or of a stack. */
import type { DType, NDArray } from '@aocl/core';
import {
  type AnySource,
  overflows,
  type PlainCall,
  partsOf,
  type ReadPart,
  readPart,
  type Source,
  sizeFromEnd,
  storageClass,
} from '@aocl/core/internal';
import { matrixFailure } from './failures';
import type { ShownFactor, Structure } from './generated/enums';
import * as native from './generated/operations';
import { extrasOf, orderFrom, recordsFor, recordsOfLength } from './records';
import { forMatrix, type Order, outerOf } from './stacks';
import { checksCondition, checksFinite, type Form, spentIfAllowed, type TriangleOptions } from './systems';

/** Its shape and dtype are those of A. */
export interface Factors extends Form {
  readonly structure: Structure;
  readonly part: ReadPart;
  readonly rows: number;
  readonly cols: number;
  readonly records: Source;
  /** The user's matrix, if the factors have overwritten it. */
  readonly spent: Source | undefined;
  /** What only some matrices need, such as the factors in other units. */
  extras: Source | undefined;
  readonly checkFinite: boolean;
  readonly checkCondition: boolean;
}

/** How many elements follow the factors in a record: 24 bytes of the native report, and 4 for each pivot. */
function tailFor(dtype: DType, pivots: number): number {
  return Math.ceil((24 + 4 * pivots) / (partsOf(dtype) * storageClass(dtype).BYTES_PER_ELEMENT));
}

/** The order up to which a stack of Cholesky factors is packed. See native/node/flame/packed_factors.hpp. */
const mostPacked = 8;

export function startFactoring(
  call: PlainCall,
  a: Source,
  structure: Structure,
  options: TriangleOptions,
): Factors {
  const { dtype } = a;
  const rows = sizeFromEnd(a, 2);
  const cols = sizeFromEnd(a, 1);
  const part = readPart(call.routine, options.lower);
  const checkFinite = checksFinite(call, options);
  const checkCondition = checksCondition(call, options);
  const spent = spentIfAllowed(call, a, options);
  const pivots = structure === 'positive-definite' ? 0 : Math.min(rows, cols);
  const isPacked =
    structure === 'positive-definite' &&
    spent === undefined &&
    a.shape.length > 2 &&
    rows > 0 &&
    rows <= mostPacked;
  const records = isPacked
    ? recordsOfLength(call, a, (rows * (rows + 1)) / 2)
    : recordsFor(call, a, spent, tailFor(dtype, pivots));
  native.factorize(call, dtype, structure, part, checkFinite, checkCondition, a, spent, records);
  const shape = a.shape.slice();
  return {
    shape,
    dtype,
    structure,
    part,
    rows,
    cols,
    records,
    spent,
    extras: undefined,
    checkFinite,
    checkCondition,
  };
}

export function finishFactoring(call: PlainCall, factors: Factors): Factors {
  const found = native.factorizeResult(call);
  if (found.finding !== 'sound') throw matrixFailure(call, found, factors, factors.structure);
  factors.extras = extrasOf(found.extras);
  return factors;
}

/** Lets an async call read the buffers where they are. */
export function lend(call: PlainCall, factors: Factors): Factors {
  call.own(factors.records);
  if (factors.extras !== undefined) call.own(factors.extras);
  return factors;
}

function show(call: PlainCall, factors: Factors, which: ShownFactor, out: AnySource): void {
  const { dtype, structure, part, rows, cols, records, spent, extras } = factors;
  native.showFactor(call, dtype, structure, part, rows, cols, records, spent, extras, which, out);
  const { finding, matrix } = native.showFactorResult(call);
  if (finding === 'sound' || !factors.checkFinite) return;
  const what = `a factor${forMatrix({ a: factors, outer: outerOf(call, factors) }, matrix)}`;
  throw overflows(call.routine, dtype, 'scale a', what);
}

/** A new copy. */
export function shownFactor<D extends DType>(
  call: PlainCall,
  factors: Factors,
  which: Exclude<ShownFactor, 'perm'>,
): NDArray<D> {
  const { rows, cols } = factors;
  const shape = factors.shape.slice();
  shape[shape.length - 2] = which === 'u' ? Math.min(rows, cols) : rows;
  shape[shape.length - 1] = which === 'l' ? Math.min(rows, cols) : which === 'p' ? rows : cols;
  const factor = call.result(factors.dtype as D, shape);
  show(call, factors, which, factor);
  return factor;
}

export function shownOrder<A>(call: PlainCall, factors: Factors): Order<A> {
  return orderFrom<A>(call, outerOf(call, factors), factors.rows, (out) => show(call, factors, 'perm', out));
}
