/** The exponential and the square root of a matrix, and Sylvester's equation. */
import type {
  AbortOption,
  ArrayInput,
  ComplexOf,
  DType,
  DTypeOf,
  NDArray,
  NoOptions,
  OutOption,
  Promote,
} from '@aocl/core';
import {
  arrayOf,
  callLater,
  callNow,
  complexOf,
  formatShape,
  plainName,
  promote,
  SingularMatrixError,
  sameShape,
  wrongShape,
} from '@aocl/core/internal';
import * as native from './generated/operations';
import { viewOfBytes } from './records';
import { orderOf, type PencilDType, requireFound, squareMatrix } from './spectral';

const expmName = plainName({
  name: 'expm',
  inputs: 1,
  options: ['out'],
  start(call, options: OutOption, input) {
    const a = squareMatrix(call, 'a', input);
    const out = call.result(a.dtype, [orderOf(a), orderOf(a)], options.out);
    native.expm(call, a.dtype, a, out);
    return out;
  },
  finish(call, out) {
    requireFound(call, native.expmResult(call).outcome, out.dtype);
    return out;
  },
});

const sqrtmName = plainName({
  name: 'sqrtm',
  inputs: 1,
  options: [],
  start(call, _options: object, input) {
    const a = squareMatrix(call, 'a', input);
    const root = call.result(a.dtype, [orderOf(a), orderOf(a)]);
    native.sqrtm(call, a.dtype, a, root);
    return root;
  },
  finish(call, root): NDArray {
    const { outcome, complexRoot } = native.sqrtmResult(call);
    if (outcome === 'singular') {
      const reason = 'to working precision, it has a defective eigenvalue 0';
      throw new SingularMatrixError(`${call.routine}: a has no principal square root: ${reason}`);
    }
    const dtype = complexRoot === undefined ? root.dtype : complexOf(root.dtype);
    requireFound(call, outcome, dtype);
    return complexRoot === undefined
      ? root
      : arrayOf(viewOfBytes(call, complexRoot, dtype, root.shape.slice()));
  },
});

const sylvesterName = plainName({
  name: 'solveSylvester',
  inputs: 3,
  options: ['out'],
  start(call, options: OutOption, first, second, third) {
    const a = squareMatrix(call, 'a', first);
    const b = squareMatrix(call, 'b', second);
    const c = call.operand('c', third, 2, 2);
    const shape = [orderOf(a), orderOf(b)];
    if (!sameShape(c.shape, shape)) {
      const needs = `c needs shape ${formatShape(shape)} for a and b`;
      throw wrongShape(call.routine, `${needs}, but has ${formatShape(c.shape)}`);
    }
    const dtype = promote(promote(a.dtype, b.dtype), c.dtype);
    const out = call.result(dtype, shape, options.out);
    native.solveSylvester(call, dtype, a, b, c, out);
    return out;
  },
  finish(call, out) {
    const { outcome } = native.solveSylvesterResult(call);
    if (outcome === 'singular') {
      const reason = 'to working precision, a and -b have an eigenvalue in common';
      throw new SingularMatrixError(`${call.routine}: there is no single solution: ${reason}`);
    }
    requireFound(call, outcome, out.dtype);
    return out;
  },
});

/**
 * The exponential of a square matrix.
 *
 * @throws OverflowError
 * @example
 * ```ts
 * import { expm } from '@aocl/flame';
 * expm([[0, 2], [0, 0]]).toArray(); // => [[1, 2], [0, 1]]
 * ```
 */
export function expm<A extends ArrayInput>(a: A, options?: OutOption): NDArray<DTypeOf<A>> {
  return callNow(expmName, arguments.length, options, a) as NDArray<DTypeOf<A>>;
}

/** `expm` beside the event loop. */
export function expmAsync<A extends ArrayInput>(
  a: A,
  options?: OutOption & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(expmName, arguments.length, options, a) as Promise<NDArray<DTypeOf<A>>>;
}

type Root<D extends DType> = NDArray<D> | NDArray<ComplexOf<D>>;

/**
 * The principal square root: the X with `X X = A` whose eigenvalues have no negative real part. That of a
 * real matrix is complex if the matrix has a negative eigenvalue, and otherwise real. An eigenvalue that
 * only rounding keeps from 0 or from the negative axis counts as lying there, and the root of -1 is i.
 *
 * @throws SingularMatrixError
 * @throws OverflowError
 * @example
 * ```ts
 * import { sqrtm } from '@aocl/flame';
 * sqrtm([[4, 5], [0, 9]]).toArray(); // => [[2, 1], [0, 3]]
 * sqrtm([[-4]]).toArray(); // => [[{ re: 0, im: 2 }]]
 * ```
 */
export function sqrtm<A extends ArrayInput>(a: A, options?: NoOptions): Root<DTypeOf<A>> {
  return callNow(sqrtmName, arguments.length, options, a) as Root<DTypeOf<A>>;
}

/** `sqrtm` beside the event loop. */
export function sqrtmAsync<A extends ArrayInput>(a: A, options?: AbortOption): Promise<Root<DTypeOf<A>>> {
  return callLater(sqrtmName, arguments.length, options, a) as Promise<Root<DTypeOf<A>>>;
}

type Solution<A, B, C> = NDArray<Promote<PencilDType<A, B>, DTypeOf<C>>>;

/**
 * The X with `A X + X B = C`.
 *
 * @throws SingularMatrixError
 * @throws OverflowError
 * @example
 * ```ts
 * import { solveSylvester } from '@aocl/flame';
 * solveSylvester([[1, 0], [0, 5]], [[3]], [[8], [4]]).toArray(); // => [[2], [0.5]]
 * ```
 */
export function solveSylvester<A extends ArrayInput, B extends ArrayInput, C extends ArrayInput>(
  a: A,
  b: B,
  c: C,
  options?: OutOption,
): Solution<A, B, C> {
  return callNow(sylvesterName, arguments.length, options, a, b, c) as Solution<A, B, C>;
}

/** `solveSylvester` beside the event loop. */
export function solveSylvesterAsync<A extends ArrayInput, B extends ArrayInput, C extends ArrayInput>(
  a: A,
  b: B,
  c: C,
  options?: OutOption & AbortOption,
): Promise<Solution<A, B, C>> {
  return callLater(sylvesterName, arguments.length, options, a, b, c) as Promise<Solution<A, B, C>>;
}
