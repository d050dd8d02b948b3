/** Eigenvalues of symmetric and Hermitian matrices, and of pencils with a positive definite one. */
import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray, RealOf } from '@aocl/core';
import {
  arrayOf,
  checkBoolean,
  checkInteger,
  nameIn,
  notDefinite,
  notFinite,
  notSymmetric,
  type PlainCall,
  plainName,
  readPart,
  realOf,
  rowMajorStrides,
  type Source,
  sizeFromEnd,
  sizeOf,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { requireSound, uneven } from './failures';
import type { SelectionKind } from './generated/enums';
import * as native from './generated/operations';
import { viewOfBytes } from './records';
import {
  callOnPencil,
  callOnPencilLater,
  orderOf,
  type PencilDType,
  pencilDType,
  secondMatrix,
  squareMatrix,
} from './spectral';
import { indexIn, matricesIn, outerOf, type Problems, vectorsIn } from './stacks';

export interface EighOptions extends ConditionOption {
  /**
   * True reads the lower triangles and nothing else, and false the upper. Without it the two of each matrix
   * must agree to half their digits, or one must be all zeros.
   */
  readonly lower?: boolean | undefined;
  /** Only the eigenvalues from this first to this last, counted from 0 in rising order. */
  readonly subsetByIndex?: readonly [first: number, last: number] | undefined;
  /**
   * Only the eigenvalues above the first number and at most the second. Either may be infinite. Each matrix of a
   * stack must have as many there.
   */
  readonly subsetByValue?: readonly [low: number, high: number] | undefined;
}

export interface Eigh<D extends DType = DType> {
  /** In rising order. */
  readonly eigenvalues: NDArray<RealOf<D>>;
  /** One column for each. */
  readonly eigenvectors: NDArray<D>;
}

interface Selection {
  readonly kind: SelectionKind;
  readonly low: number;
  readonly high: number;
  readonly first: number;
  /** At most. */
  readonly count: number;
}

function readPair({ routine }: PlainCall, name: string, pair: unknown): { from: number; to: number } {
  if (Array.isArray(pair) && pair.length === 2) {
    const from: unknown = pair[0];
    const to: unknown = pair[1];
    if (typeof from === 'number' && typeof to === 'number') return { from, to };
  }
  throw wrongType(routine, name, 'a list of two numbers', pair);
}

function readSelection(call: PlainCall, { subsetByIndex, subsetByValue }: EighOptions, n: number): Selection {
  const { routine } = call;
  if (subsetByIndex !== undefined) {
    if (subsetByValue !== undefined)
      throw wrongValue(routine, 'subsetByValue', 'left out beside subsetByIndex', subsetByValue);
    const { from, to } = readPair(call, 'subsetByIndex', subsetByIndex);
    checkInteger(routine, 'subsetByIndex[0]', from, 0, n - 1);
    checkInteger(routine, 'subsetByIndex[1]', to, from, n - 1);
    return { kind: 'by-index', low: 0, high: 0, first: from, count: to - from + 1 };
  }
  if (subsetByValue === undefined) return { kind: 'all', low: 0, high: 0, first: 0, count: n };
  const { from, to } = readPair(call, 'subsetByValue', subsetByValue);
  if (!(from < to)) throw wrongValue(routine, 'subsetByValue[1]', `above ${from}`, to);
  return { kind: 'by-value', low: from, high: to, first: 0, count: n };
}

interface Started extends Problems {
  readonly b: Source | undefined;
  readonly values: NDArray;
  /** Left out if their number is not known yet. */
  readonly vectors: NDArray | undefined;
}

function start(
  call: PlainCall,
  options: EighOptions,
  wantsVectors: boolean,
  left: unknown,
  right: unknown,
): Started {
  const a = squareMatrix(call, 'a', left);
  const b = secondMatrix(call, a, right);
  const n = orderOf(a);
  const dtype = pencilDType(a, b);
  const part = readPart(call.routine, options.lower);
  const { checkCondition } = options;
  const checks = checkBoolean(call.routine, 'checkCondition', checkCondition, true);
  if (b === undefined && checkCondition !== undefined)
    throw wrongValue(call.routine, 'checkCondition', 'left out without b', checks);
  const { kind, low, high, first, count } = readSelection(call, options, n);
  const outer = outerOf(call, a, b);
  const values = call.result(realOf(dtype), vectorsIn(outer, count));
  const hasArray = wantsVectors && kind !== 'by-value';
  const vectors = hasArray ? call.result(dtype, matricesIn(outer, n, count)) : undefined;
  native.eigh(call, dtype, part, checks, wantsVectors, kind, low, high, first, count, a, b, values, vectors);
  return { a, b, outer, dtype, values, vectors };
}

function requireSolved(call: PlainCall, found: native.EighResult, started: Started): void {
  const { finding, row, column } = found;
  if (finding === 'sound') return;
  if (finding === 'uneven')
    throw uneven(call, started, found.matrix, [found.found, column], 'eigenvalues in subsetByValue');
  const name = found.isOfB ? 'b' : 'a';
  const input = { shape: ((found.isOfB && started.b) || started.a).shape, dtype: started.dtype };
  const matrix = indexIn(input, started.outer, found.matrix);
  if (finding === 'not-finite') throw notFinite(call.routine, name, input, { matrix, row, column });
  if (finding === 'not-symmetric')
    throw notSymmetric(call.routine, name, [input, matrix], [row, column], true);
  if (finding === 'breakdown' || finding === 'ill-conditioned')
    throw notDefinite(call.routine, nameIn(name, input, matrix), found);
  requireSound(call, found, started);
}

function foundValues(call: PlainCall, result: native.EighResult, started: Started): NDArray {
  requireSolved(call, result, started);
  const { values } = started;
  if (result.found === sizeFromEnd(values, 1) || values.size === 0) return values;
  const shape = vectorsIn(started.outer, result.found);
  const data = values.data.slice(0, sizeOf(shape));
  return arrayOf({ data, shape, stride: rowMajorStrides(shape), offset: 0, dtype: values.dtype });
}

const options = ['lower', 'checkCondition', 'subsetByIndex', 'subsetByValue'];

const eighName = plainName({
  name: 'eigh',
  inputs: 2,
  options,
  start: (call, given: EighOptions, a, b) => start(call, given, true, a, b),
  finish(call, started) {
    const result = native.eighResult(call);
    const eigenvalues = foundValues(call, result, started);
    const eigenvectors =
      started.vectors ??
      arrayOf(
        viewOfBytes(
          call,
          result.vectors,
          started.dtype,
          matricesIn(started.outer, orderOf(started.a), sizeFromEnd(eigenvalues, 1)),
        ),
      );
    return { eigenvalues, eigenvectors };
  },
});

const eigvalshName = plainName({
  name: 'eigvalsh',
  inputs: 2,
  options,
  start: (call, given: EighOptions, a, b) => start(call, given, false, a, b),
  finish: (call, started) => foundValues(call, native.eighResult(call), started),
});

/**
 * The eigenvalues and orthonormal eigenvectors of a symmetric or Hermitian matrix. With a positive
 * definite `b` they are those of `A x = λ B x`, and `Xᴴ B X = I`. Stacks broadcast.
 *
 * @throws MatrixStructureError if a matrix is neither, unless `lower` names a triangle.
 * @throws NotPositiveDefiniteError also if `b` is so only by rounding errors.
 * @example
 * ```ts
 * import { eigh } from '@aocl/flame';
 * const { eigenvalues, eigenvectors } = eigh([[2, 0], [0, 1]]);
 * eigenvalues.toArray(); // => [1, 2]
 * eigenvectors.toArray(); // => [[0, 1], [1, 0]]
 * eigh([[2, 0], [0, 1]], [[4, 0], [0, 4]], { subsetByIndex: [1, 1] }).eigenvalues.toArray(); // => [0.5]
 * ```
 */
export function eigh<A extends ArrayInput>(a: A, options?: EighOptions): Eigh<DTypeOf<A>>;
export function eigh<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: EighOptions,
): Eigh<PencilDType<A, B>>;
export function eigh(a: unknown, second?: unknown, third?: unknown): unknown {
  return callOnPencil(eighName, arguments.length, a, second, third);
}

/** `eigh` beside the event loop. */
export function eighAsync<A extends ArrayInput>(
  a: A,
  options?: EighOptions & AbortOption,
): Promise<Eigh<DTypeOf<A>>>;
export function eighAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: EighOptions & AbortOption,
): Promise<Eigh<PencilDType<A, B>>>;
export function eighAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  return callOnPencilLater(eighName, arguments.length, a, second, third);
}

/**
 * The eigenvalues of `eigh` alone, without the work for vectors.
 *
 * @example
 * ```ts
 * import { eigvalsh } from '@aocl/flame';
 * eigvalsh([[2, 0], [0, -1]], { subsetByValue: [0, Infinity] }).toArray(); // => [2]
 * ```
 */
export function eigvalsh<A extends ArrayInput>(a: A, options?: EighOptions): NDArray<RealOf<DTypeOf<A>>>;
export function eigvalsh<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: EighOptions,
): NDArray<RealOf<PencilDType<A, B>>>;
export function eigvalsh(a: unknown, second?: unknown, third?: unknown): unknown {
  return callOnPencil(eigvalshName, arguments.length, a, second, third);
}

/** `eigvalsh` beside the event loop. */
export function eigvalshAsync<A extends ArrayInput>(
  a: A,
  options?: EighOptions & AbortOption,
): Promise<NDArray<RealOf<DTypeOf<A>>>>;
export function eigvalshAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: EighOptions & AbortOption,
): Promise<NDArray<RealOf<PencilDType<A, B>>>>;
export function eigvalshAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  return callOnPencilLater(eigvalshName, arguments.length, a, second, third);
}
