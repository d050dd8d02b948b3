/** Eigenvalues of any square matrix, and of any pencil. */
import type { AbortOption, ArrayInput, ComplexOf, DType, DTypeOf, NDArray } from '@aocl/core';
import {
  type Call,
  checkBoolean,
  complexOf,
  overflows,
  type PlainName,
  partsOf,
  perform,
  performLater,
  promote,
  type Steps,
  type View,
} from '@aocl/core/internal';
import { matrixShape, vectors } from './matrices';
import { requireNoOverflow } from './results';
import {
  eigenvalueOf,
  iterate,
  matrixResult,
  type PencilDType,
  readPencil,
  resultIf,
  secondAndOptions,
  vectorResult,
  workingCopies,
} from './spectral';

export interface EigOptions<Left extends boolean = boolean> {
  /** Also finds the y with `yᴴ A = λ yᴴ B`. */
  readonly left?: Left | undefined;
}

/** All are complex, also for real input. Each vector is a column of length 1. */
export interface Eig<D extends DType = DType, Left extends boolean = false> {
  /** In no order, but those of a real problem that are each other's conjugates are neighbours. */
  readonly eigenvalues: NDArray<ComplexOf<D>>;
  readonly eigenvectors: NDArray<ComplexOf<D>>;
  readonly leftEigenvectors: Left extends true ? NDArray<ComplexOf<D>> : undefined;
}

function* solve(
  call: Call,
  wanted: { left: boolean; right: boolean },
  first: unknown,
  second: unknown,
): Steps<{ eigenvalues: NDArray; left: View; right: View }> {
  const given = readPencil(call, first, second);
  const [n] = matrixShape(given.a);
  const dtype = promote(given.a.dtype, given.b.dtype);
  const { a, b } = yield* workingCopies(call, dtype, given);
  const [alpha, beta] = [vectors(call, complexOf(dtype), [], n), vectors(call, dtype, [], n)];
  const left = resultIf(call, wanted.left, alpha.dtype, a.shape);
  const right = resultIf(call, wanted.right, alpha.dtype, a.shape);
  yield* iterate(call, { name: 'eig', dtype, arrays: { a, b, alpha, beta, left, right } });
  yield* requireNoOverflow(call, alpha);
  for (let i = 0; second !== undefined && i < n; i++) {
    const { re, im } = eigenvalueOf(alpha, beta, i);
    alpha.data.set([re, im], 2 * i);
    const isInRange = Number.isFinite(alpha.data[2 * i]) && Number.isFinite(alpha.data[2 * i + 1]);
    if (!isInRange && beta.data[i * partsOf(dtype)] !== 0) throw overflows(call.routine, alpha.dtype);
  }
  return { eigenvalues: vectorResult(alpha), left, right };
}

const eigCall: PlainName<[unknown, unknown], EigOptions, unknown> = {
  name: 'eig',
  options: ['left'],
  *steps(call, options, a, b) {
    const wanted = { left: checkBoolean(call.routine, 'left', options.left), right: true };
    const { eigenvalues, left, right } = yield* solve(call, wanted, a, b);
    return {
      eigenvalues,
      eigenvectors: yield* matrixResult(call, right),
      leftEigenvectors: wanted.left ? yield* matrixResult(call, left) : undefined,
    };
  },
};

const eigvalsCall: PlainName<[unknown, unknown], object, unknown> = {
  name: 'eigvals',
  options: [],
  *steps(call, _options, a, b) {
    return (yield* solve(call, { left: false, right: false }, a, b)).eigenvalues;
  },
};

/**
 * The λ and x with `A x = λ x`, or with `b` those with `A x = λ B x`. An eigenvalue is Infinity where B is
 * singular, and may be NaN if `A - λ B` is singular for every λ. The rows and columns are scaled first, so
 * their units do not matter.
 *
 * @throws OverflowError
 * @example
 * ```ts
 * import { eig } from '@aocl/flame';
 * const { eigenvalues, eigenvectors } = eig([[0, -1], [1, 0]]);
 * eigenvalues.toArray(); // => [{ re: 0, im: 1 }, { re: 0, im: -1 }]
 * eigenvectors.shape; // => [2, 2]
 * ```
 */
export function eig<A extends ArrayInput, Left extends boolean = false>(
  a: A,
  options?: EigOptions<Left>,
): Eig<DTypeOf<A>, Left>;
export function eig<A extends ArrayInput, B extends ArrayInput, Left extends boolean = false>(
  a: A,
  b: B,
  options?: EigOptions<Left>,
): Eig<PencilDType<A, B>, Left>;
export function eig(a: unknown, second?: unknown, third?: unknown): unknown {
  const [b, options] = secondAndOptions<EigOptions>(second, third);
  return perform(eigCall, options, a, b);
}

/** `eig` beside the event loop. */
export function eigAsync<A extends ArrayInput, Left extends boolean = false>(
  a: A,
  options?: EigOptions<Left> & AbortOption,
): Promise<Eig<DTypeOf<A>, Left>>;
export function eigAsync<A extends ArrayInput, B extends ArrayInput, Left extends boolean = false>(
  a: A,
  b: B,
  options?: EigOptions<Left> & AbortOption,
): Promise<Eig<PencilDType<A, B>, Left>>;
export async function eigAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  const [b, options] = secondAndOptions<EigOptions>(second, third);
  return performLater(eigCall, options, a, b);
}

/**
 * The eigenvalues of `eig` alone, without the work for vectors.
 *
 * @example
 * ```ts
 * import { eigvals } from '@aocl/flame';
 * eigvals([[1, 2], [0, 3]], [[2, 0], [0, 0]]).toArray(); // => [{ re: 0.5, im: 0 }, { re: Infinity, im: 0 }]
 * ```
 */
export function eigvals<A extends ArrayInput>(a: A): NDArray<ComplexOf<DTypeOf<A>>>;
export function eigvals<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): NDArray<ComplexOf<PencilDType<A, B>>>;
export function eigvals(a: unknown, second?: unknown, third?: unknown): unknown {
  const [b, options] = secondAndOptions<object>(second, third);
  return perform(eigvalsCall, options, a, b);
}

/** `eigvals` beside the event loop. */
export function eigvalsAsync<A extends ArrayInput>(
  a: A,
  options?: AbortOption,
): Promise<NDArray<ComplexOf<DTypeOf<A>>>>;
export function eigvalsAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: AbortOption,
): Promise<NDArray<ComplexOf<PencilDType<A, B>>>>;
export async function eigvalsAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  const [b, options] = secondAndOptions<object>(second, third);
  return performLater(eigvalsCall, options, a, b);
}
