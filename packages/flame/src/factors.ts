/** What `lu`, `cholesky` and `ldl` keep of a matrix, or of a stack. */
import type { DType, NDArray } from '@aocl/core';
import {
  overflows,
  type PlainCall,
  partsOf,
  type ReadPart,
  readPart,
  type Source,
  sizeFromEnd,
  storageClass,
  vectorOf,
} from '@aocl/core/internal';
import { matrixFailure } from './failures';
import type { ShownFactor, Structure } from './generated/enums';
import * as native from './generated/operations';
import { allocateOrder, IntegerArray, recordsFor } from './records';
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
  /** If A needed other units: the scaled matrix and its factors. */
  scaled: Source | undefined;
  readonly checkFinite: boolean;
  readonly checkCondition: boolean;
}

/** How many elements follow the factors in a record: 24 bytes of the native report, and 4 for each pivot. */
function tailFor(dtype: DType, pivots: number): number {
  return Math.ceil((24 + 4 * pivots) / (partsOf(dtype) * storageClass(dtype).BYTES_PER_ELEMENT));
}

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
  const records = recordsFor(call, a, spent, tailFor(dtype, pivots));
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
    scaled: undefined,
    checkFinite,
    checkCondition,
  };
}

export function finishFactoring(call: PlainCall, factors: Factors): Factors {
  const found = native.factorizeResult(call);
  if (found.finding !== 'sound') throw matrixFailure(call, found, factors, factors.structure);
  if (found.scaled !== undefined) factors.scaled = vectorOf(new IntegerArray(found.scaled));
  return factors;
}

/** Lets an async call read the buffers where they are. */
export function lend(call: PlainCall, factors: Factors): Factors {
  call.own(factors.records);
  if (factors.scaled !== undefined) call.own(factors.scaled);
  return factors;
}

function show(call: PlainCall, factors: Factors, which: ShownFactor, out: Source): void {
  const { dtype, structure, part, rows, cols, records, spent, scaled } = factors;
  native.showFactor(call, dtype, structure, part, rows, cols, records, spent, scaled, which, out);
  if (factors.checkFinite && native.showFactorResult(call).overflows)
    throw overflows(call.routine, dtype, 'scale a', 'a factor');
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

export function shownOrder(call: PlainCall, factors: Factors): Int32Array {
  const order = allocateOrder(call, factors.rows);
  show(call, factors, 'perm', vectorOf(order));
  return order;
}
