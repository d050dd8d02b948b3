/** The exponential, logarithm, square root and powers of a matrix. */
import type {
  AbortOption,
  ArrayInput,
  ComplexOf,
  ConditionOption,
  DType,
  DTypeOf,
  NDArray,
  NoOptions,
  OutOption,
} from '@aocl/core';
import {
  arrayOf,
  callLater,
  callNow,
  checkInteger,
  complexOf,
  nameIn,
  type Plain,
  plainName,
  SingularMatrixError,
} from '@aocl/core/internal';
import { requireSound, soundResult } from './failures';
import * as native from './generated/operations';
import { viewOfBytes } from './records';
import { squareMatrix } from './spectral';
import { outerOf } from './stacks';
import { checksCondition } from './systems';

const expmName = plainName({
  name: 'expm',
  inputs: 1,
  options: ['out'],
  start(call, { out }: OutOption, input) {
    const a = squareMatrix(call, 'a', input);
    const result = call.result(a.dtype, a.shape, out);
    native.expm(call, a.dtype, a, out !== undefined, result);
    return { result, a, outer: outerOf(call, a), dtype: a.dtype };
  },
  finish: (call, pending) => soundResult(call, native.expmResult(call), pending),
});

/** `lacks` is what a singular matrix has not, and why. */
function principalName(name: 'sqrtm' | 'logm', lacks: string): Plain<object, NDArray> {
  return plainName({
    name,
    inputs: 1,
    options: [],
    start(call, _options: object, input) {
      const a = squareMatrix(call, 'a', input);
      const result = call.result(a.dtype, a.shape);
      native.principalBranch(call, a.dtype, name === 'logm', a, result);
      return result;
    },
    finish(call, result): NDArray {
      const found = native.principalBranchResult(call);
      const { complexResults } = found;
      if (found.finding === 'singular')
        throw new SingularMatrixError(
          `${call.routine}: ${nameIn('a', result, found.matrix)} has no ${lacks}`,
        );
      const dtype = complexResults === undefined ? result.dtype : complexOf(result.dtype);
      requireSound(call, found, { a: result, outer: outerOf(call, result), dtype });
      if (complexResults === undefined) return result;
      return arrayOf(viewOfBytes(call, complexResults, dtype, result.shape.slice()));
    },
  });
}

const sqrtmName = principalName(
  'sqrtm',
  'principal square root: to working precision, it has a defective eigenvalue 0',
);
const logmName = principalName('logm', 'logarithm: it is singular to working precision');

type PowerOptions = ConditionOption & OutOption;

const matrixPowerName = plainName({
  name: 'matrixPower',
  inputs: 2,
  options: ['checkCondition', 'out'],
  start(call, options: PowerOptions, input, n) {
    const a = squareMatrix(call, 'a', input);
    const exponent = checkInteger(call.routine, 'n', n);
    const { out } = options;
    const result = call.result(a.dtype, a.shape, out);
    native.matrixPower(call, a.dtype, exponent, checksCondition(call, options), a, out !== undefined, result);
    return { result, a, outer: outerOf(call, a), dtype: a.dtype };
  },
  finish(call, pending) {
    const found = native.matrixPowerResult(call);
    if (found.finding === 'sound' || found.finding === 'overflow') return soundResult(call, found, pending);
    const rest =
      found.finding === 'breakdown' ? '' : ' to working precision; checkCondition: false inverts it anyway';
    throw new SingularMatrixError(
      `${call.routine}: ${nameIn('a', pending.a, found.matrix)} has no negative power: it is singular${rest}`,
    );
  },
});

/**
 * The exponential of a square matrix, or of each in a stack.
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

type Principal<D extends DType> = { array: NDArray<D> | NDArray<ComplexOf<D>> }['array'];

/**
 * The principal square root: the X with `X X = A` whose eigenvalues have no negative real part. That of a
 * real matrix is complex if the matrix has a negative eigenvalue, and otherwise real. An eigenvalue that
 * only rounding keeps from 0 or from the negative axis counts as lying there, and the root of -1 is i. If one
 * matrix of a stack has a complex root, the whole result is complex.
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
export function sqrtm<A extends ArrayInput>(a: A, options?: NoOptions): Principal<DTypeOf<A>> {
  return callNow(sqrtmName, arguments.length, options, a) as Principal<DTypeOf<A>>;
}

/** `sqrtm` beside the event loop. */
export function sqrtmAsync<A extends ArrayInput>(
  a: A,
  options?: AbortOption,
): Promise<Principal<DTypeOf<A>>> {
  return callLater(sqrtmName, arguments.length, options, a) as Promise<Principal<DTypeOf<A>>>;
}

/**
 * The principal logarithm: the X with `expm(X) = A` whose eigenvalues have imaginary parts above -π and up to π.
 * As with `sqrtm`, it is complex if a real matrix has a negative eigenvalue, and the logarithm of -1 is iπ.
 *
 * @throws SingularMatrixError if A is singular to working precision.
 * @throws OverflowError
 * @example
 * ```ts
 * import { logm } from '@aocl/flame';
 * logm([[1, 0], [0, Math.E]]).toArray(); // => [[0, 0], [0, 1]]
 * logm([[-1]]).toArray(); // => [[{ re: 0, im: Math.PI }]]
 * ```
 */
export function logm<A extends ArrayInput>(a: A, options?: NoOptions): Principal<DTypeOf<A>> {
  return callNow(logmName, arguments.length, options, a) as Principal<DTypeOf<A>>;
}

/** `logm` beside the event loop. */
export function logmAsync<A extends ArrayInput>(a: A, options?: AbortOption): Promise<Principal<DTypeOf<A>>> {
  return callLater(logmName, arguments.length, options, a) as Promise<Principal<DTypeOf<A>>>;
}

/**
 * A whole power of a square matrix, or of each in a stack. A negative one is a power of the inverse.
 *
 * @throws SingularMatrixError if n is negative, and A is singular to working precision.
 * @throws OverflowError
 * @example
 * ```ts
 * import { matrixPower } from '@aocl/flame';
 * matrixPower([[1, 1], [1, 0]], 10).toArray(); // => [[89, 55], [55, 34]]
 * matrixPower([[2]], -3).toArray(); // => [[0.125]]
 * ```
 */
export function matrixPower<A extends ArrayInput>(
  a: A,
  n: number,
  options?: PowerOptions,
): NDArray<DTypeOf<A>> {
  return callNow(matrixPowerName, arguments.length, options, a, n) as NDArray<DTypeOf<A>>;
}

/** `matrixPower` beside the event loop. */
export function matrixPowerAsync<A extends ArrayInput>(
  a: A,
  n: number,
  options?: PowerOptions & AbortOption,
): Promise<NDArray<DTypeOf<A>>> {
  return callLater(matrixPowerName, arguments.length, options, a, n) as Promise<NDArray<DTypeOf<A>>>;
}
