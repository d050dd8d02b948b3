/** Eigenvalues of symmetric and Hermitian matrices, and of pencils with a positive definite one. */
import type { AbortOption, ArrayInput, DType, DTypeOf, NDArray, RealOf } from '@aocl/core';
import {
  type Call,
  checkBoolean,
  checkInteger,
  NotPositiveDefiniteError,
  type PlainName,
  perform,
  performLater,
  promote,
  realOf,
  type Steps,
  type View,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { triangleOf } from './inputs';
import { corner, matrixShape, vectors } from './matrices';
import {
  iterate,
  matrixResult,
  type PencilDType,
  readPencil,
  resultIf,
  secondAndOptions,
  vectorResult,
  workingCopies,
} from './spectral';

export interface EighOptions {
  /** False reads the upper triangles, and not the lower. */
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

function* solve(
  call: Call,
  options: EighOptions,
  wantsVectors: boolean,
  first: unknown,
  second: unknown,
): Steps<{ eigenvalues: NDArray; z: View }> {
  const given = readPencil(call, first, second);
  const [n] = matrixShape(given.a);
  const dtype = promote(given.a.dtype, given.b.dtype);
  const lower = checkBoolean(call.routine, 'lower', options.lower, true);
  const wanted = selection(call, options, n);
  const { a, b } = yield* workingCopies(call, dtype, given, triangleOf(lower, n));
  const values = vectors(call, realOf(dtype), [], n);
  const z = resultIf(call, wantsVectors, dtype, [n, wanted[4]]);

  const work = { name: 'eigh', dtype, numbers: [Number(lower), ...wanted], arrays: { a, b, values, z } };
  const [, breakdown = 0, count = 0] = yield* iterate(call, work, 3);
  if (breakdown >= 0) {
    throw new NotPositiveDefiniteError(
      `${call.routine}: b is not positive definite: its leading ${breakdown + 1} x ${breakdown + 1} block is not`,
    );
  }
  const found = { ...corner(values, count, 1), data: values.data.subarray(0, count) };
  return { eigenvalues: vectorResult(found), z: corner(z, n, count) };
}

const options = ['lower', 'subsetByIndex', 'subsetByValue'];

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
 * @throws NotPositiveDefiniteError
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
