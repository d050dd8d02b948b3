/** Eigenvalues of any square matrix, and of any pencil. */
import type { AbortOption, ArrayInput, ComplexOf, DType, DTypeOf, NDArray } from '@aocl/core';
import { checkBoolean, complexOf, type PlainCall, plainName } from '@aocl/core/internal';
import { soundResult } from './failures';
import * as native from './generated/operations';
import {
  callOnPencil,
  callOnPencilLater,
  orderOf,
  type PencilDType,
  pencilDType,
  secondMatrix,
  squareMatrix,
} from './spectral';
import { matricesIn, outerOf, vectorsIn } from './stacks';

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

/** Vectors are found on so many sides: none, the right, or both. */
function startEig(call: PlainCall, sides: 0 | 1 | 2, first: unknown, second: unknown) {
  const a = squareMatrix(call, 'a', first);
  const b = secondMatrix(call, a, second);
  const n = orderOf(a);
  const outer = outerOf(call, a, b);
  const given = pencilDType(a, b);
  const dtype = complexOf(given);
  const eigenvalues = call.result(dtype, vectorsIn(outer, n));
  const eigenvectors = sides > 0 ? call.result(dtype, matricesIn(outer, n, n)) : undefined;
  const leftEigenvectors = sides > 1 ? call.result(dtype, matricesIn(outer, n, n)) : undefined;
  native.eig(call, given, a, b, eigenvalues, leftEigenvectors, eigenvectors);
  return { result: { eigenvalues, eigenvectors, leftEigenvectors }, a, outer, dtype };
}

const eigName = plainName({
  name: 'eig',
  inputs: 2,
  options: ['left'],
  start: (call, options: EigOptions, a, b) =>
    startEig(call, checkBoolean(call.routine, 'left', options.left) ? 2 : 1, a, b),
  finish: (call, pending) => soundResult(call, native.eigResult(call), pending),
});

const eigvalsName = plainName({
  name: 'eigvals',
  inputs: 2,
  options: [],
  start: (call, _options: object, a, b) => startEig(call, 0, a, b),
  finish: (call, pending) => soundResult(call, native.eigResult(call), pending).eigenvalues,
});

/**
 * The λ and x with `A x = λ x`, or with `b` those with `A x = λ B x`. An eigenvalue is Infinity where B is
 * singular, and may be NaN if `A - λ B` is singular for every λ. The rows and columns are scaled first, so
 * their units do not matter. Stacks broadcast.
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
  return callOnPencil(eigName, arguments.length, a, second, third);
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
export function eigAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  return callOnPencilLater(eigName, arguments.length, a, second, third);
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
  return callOnPencil(eigvalsName, arguments.length, a, second, third);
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
export function eigvalsAsync(a: unknown, second?: unknown, third?: unknown): Promise<unknown> {
  return callOnPencilLater(eigvalsName, arguments.length, a, second, third);
}
