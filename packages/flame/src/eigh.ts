/** Eigenvalues of symmetric and Hermitian matrices, and of pencils with a positive definite one. */
import type { AbortOption, ArrayInput, ConditionOption, DType, DTypeOf, NDArray, RealOf } from '@aocl/core';
import {
  type Call,
  checkBoolean,
  checkInteger,
  findings,
  notDefinite,
  notesFor,
  notSymmetric,
  overflows,
  type PlainName,
  perform,
  performLater,
  promote,
  realOf,
  report,
  requireFinite,
  type Steps,
  symmetryTolerance,
  type View,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { triangleOf } from './inputs';
import { columnMajor, copyInto, corner, matrixShape, vectors } from './matrices';
import { requireNoOverflow } from './results';
import {
  iterate,
  matrixResult,
  type PencilDType,
  readPencil,
  resultIf,
  secondAndOptions,
  vectorResult,
} from './spectral';
import { readLower } from './structured';

export interface EighOptions extends ConditionOption {
  /**
   * True reads the lower triangles and nothing else, and false the upper. Without it the two of each matrix
   * must agree to half their digits, or one must be all zeros.
   */
  readonly lower?: boolean | undefined;
  /** Only the eigenvalues from this first to this last, counted from 0 in rising order. */
  readonly subsetByIndex?: readonly [first: number, last: number] | undefined;
  /** Only the eigenvalues above the first number and at most the second. Either may be infinite. */
  readonly subsetByValue?: readonly [low: number, high: number] | undefined;
}

export interface Eigh<D extends DType = DType> {
  /** In rising order. */
  readonly eigenvalues: NDArray<RealOf<D>>;
  /** One column for each. */
  readonly eigenvectors: NDArray<D>;
}

/** In the order of the native `Selection::Kind`. */
const kinds = { all: 0, byValue: 1, byIndex: 2 } as const;

type Selection = [kind: number, low: number, high: number, first: number, count: number];

function readPair({ routine }: Call, name: string, pair: unknown): [number, number] {
  const [first, second] = Array.isArray(pair) && pair.length === 2 ? [pair[0], pair[1]] : [];
  if (typeof first === 'number' && typeof second === 'number') return [first, second];
  throw wrongType(routine, name, 'a list of two numbers', pair);
}

function selection(call: Call, { subsetByIndex, subsetByValue }: EighOptions, n: number): Selection {
  const { routine } = call;
  if (subsetByIndex !== undefined) {
    if (subsetByValue !== undefined)
      throw wrongValue(routine, 'subsetByValue', 'left out beside subsetByIndex', subsetByValue);
    const [first, last] = readPair(call, 'subsetByIndex', subsetByIndex);
    checkInteger(routine, 'subsetByIndex[0]', first, 0, n - 1);
    checkInteger(routine, 'subsetByIndex[1]', last, first, n - 1);
    return [kinds.byIndex, 0, 0, first, last - first + 1];
  }
  if (subsetByValue === undefined) return [kinds.all, 0, 0, 0, n];
  const [low, high] = readPair(call, 'subsetByValue', subsetByValue);
  if (!(low < high)) throw wrongValue(routine, 'subsetByValue[1]', `above ${low}`, high);
  return [kinds.byValue, low, high, 0, n];
}

function requireSound(
  { routine }: Call,
  name: string,
  input: View,
  lower: boolean | undefined,
  found: Float64Array,
): void {
  const finding = found[report.finding];
  if (finding === findings.sound) return;
  requireFinite(routine, name, input, lower === undefined ? lower : triangleOf(lower, matrixShape(input)[0]));
  if (finding === findings.overflow || finding === findings.notFinite) throw overflows(routine, input.dtype);
  if (finding !== findings.notSymmetric)
    throw notDefinite(routine, name, {
      finding: finding === findings.breakdown ? 'breakdown' : 'ill-conditioned',
      column: found[report.column] as number,
      condition: found[report.condition] as number,
    });
  throw notSymmetric(
    routine,
    name,
    [input, 0],
    [found[report.row] as number, found[report.column] as number],
    true,
  );
}

function* solve(
  call: Call,
  options: EighOptions,
  wantsVectors: boolean,
  first: unknown,
  second: unknown,
): Steps<{ eigenvalues: NDArray; z: View }> {
  const { routine } = call;
  const given = readPencil(call, first, second);
  const [n] = matrixShape(given.a);
  const dtype = promote(given.a.dtype, given.b.dtype);
  const lower = readLower(call, options);
  const checksCondition = checkBoolean(routine, 'checkCondition', options.checkCondition, true);
  if (second === undefined && options.checkCondition !== undefined)
    throw wrongValue(routine, 'checkCondition', 'left out without b', checksCondition);
  const wanted = selection(call, options, n);
  const inputs = { a: call.input('a', given.a, dtype), b: call.input('b', given.b, dtype) };
  const [a, b] = [columnMajor(call, dtype, given.a.shape), columnMajor(call, dtype, given.b.shape)];
  const values = vectors(call, realOf(dtype), [], n);
  const z = resultIf(call, wantsVectors, dtype, [n, wanted[4]]);
  const reports = notesFor(call, 2 * report.length);

  yield copyInto(a, inputs.a);
  if (second !== undefined) yield copyInto(b, inputs.b);
  const tolerances = [given.a, given.b].map((each) =>
    lower === undefined ? symmetryTolerance(each.dtype) : 0,
  );
  const numbers = [Number(lower ?? true), ...tolerances, Number(checksCondition), ...wanted];
  const [, count = 0] = yield* iterate(
    call,
    { name: 'eigh', dtype, numbers, arrays: { a, b, values, z, reports } },
    2,
  );
  requireSound(call, 'a', inputs.a, lower, reports.data);
  requireSound(call, 'b', inputs.b, lower, reports.data.subarray(report.length));
  const found = { ...corner(values, count, 1), data: values.data.subarray(0, count) };
  yield* requireNoOverflow(call, found);
  if (second !== undefined && wantsVectors) yield* requireNoOverflow(call, corner(z, n, count));
  return { eigenvalues: vectorResult(found), z: corner(z, n, count) };
}

const options = ['lower', 'checkCondition', 'subsetByIndex', 'subsetByValue'];

const eighCall: PlainName<[unknown, unknown], EighOptions, unknown> = {
  name: 'eigh',
  options,
  *steps(call, given, a, b) {
    const { eigenvalues, z } = yield* solve(call, given, true, a, b);
    return { eigenvalues, eigenvectors: yield* matrixResult(call, z) };
  },
};

const eigvalshCall: PlainName<[unknown, unknown], EighOptions, unknown> = {
  name: 'eigvalsh',
  options,
  *steps(call, given, a, b) {
    return (yield* solve(call, given, false, a, b)).eigenvalues;
  },
};

/**
 * The eigenvalues and orthonormal eigenvectors of a symmetric or Hermitian matrix. With a positive
 * definite `b` they are those of `A x = λ B x`, and `Xᴴ B X = I`.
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
  const [b, given] = secondAndOptions<EighOptions>(second, third);
  return perform(eighCall, given, a, b);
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
export async function eighAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  const [b, given] = secondAndOptions<EighOptions>(second, third);
  return performLater(eighCall, given, a, b);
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
  const [b, given] = secondAndOptions<EighOptions>(second, third);
  return perform(eigvalshCall, given, a, b);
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
export async function eigvalshAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  const [b, given] = secondAndOptions<EighOptions>(second, third);
  return performLater(eigvalshCall, given, a, b);
}
