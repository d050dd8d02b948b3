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
  type Call,
  complexOf,
  formatShape,
  type NativeWork,
  operand,
  type PlainName,
  perform,
  performLater,
  promote,
  SingularMatrixError,
  type Steps,
  wrongShape,
} from '@aocl/core/internal';
import { squareStack } from './inputs';
import { copyInto, vectors } from './matrices';
import { requireNoOverflow } from './results';
import { matrixResult, notConverged, type PencilDType, workingCopies } from './spectral';

/** In the order of the native `Outcome`. */
const outcomes = ['found', 'not-converged', 'singular', 'complex'] as const;

/** False if the result is complex and the work was real. */
function* attempt(call: Call, work: NativeWork, ifSingular: string): Steps<boolean> {
  const notes = vectors(call, 'float64', [], 1);
  yield { ...work, arrays: { ...work.arrays, notes } };
  const outcome = outcomes[notes.data[0] as number];
  if (outcome === 'not-converged') throw notConverged(call);
  if (outcome === 'singular') throw new SingularMatrixError(`${call.routine}: ${ifSingular}`);
  return outcome === 'found';
}

const expmCall: PlainName<[unknown], OutOption, NDArray> = {
  name: 'expm',
  options: ['out'],
  *steps(call, { out }, input) {
    const given = squareStack(call, 'a', input, 2);
    const result = call.output(given.dtype, given.shape, out);
    const { a } = yield* workingCopies(call, given.dtype, { a: given });
    yield { name: 'expm', dtype: a.dtype, arrays: { a } };
    yield* requireNoOverflow(call, a);
    yield copyInto(result.view, a);
    return result.deliver();
  },
};

const sqrtmCall: PlainName<[unknown], object, NDArray> = {
  name: 'sqrtm',
  options: [],
  *steps(call, _options, input) {
    const given = call.input('a', squareStack(call, 'a', input, 2));
    for (let { dtype } = given; ; dtype = complexOf(dtype)) {
      const { a } = yield* workingCopies(call, dtype, { a: given });
      const problem = 'a has no principal square root: to working precision, it has a defective eigenvalue 0';
      if (!(yield* attempt(call, { name: 'sqrtm', dtype, arrays: { a } }, problem))) continue;
      yield* requireNoOverflow(call, a);
      return yield* matrixResult(call, a);
    }
  },
};

const sylvesterCall: PlainName<[unknown, unknown, unknown], OutOption, NDArray> = {
  name: 'solveSylvester',
  options: ['out'],
  *steps(call, { out }, first, second, third) {
    const [a, b] = [squareStack(call, 'a', first, 2), squareStack(call, 'b', second, 2)];
    const c = operand(call.routine, 'c', third, 2, 2);
    const shape = formatShape([a.shape[0] as number, b.shape[0] as number]);
    if (formatShape(c.shape) !== shape)
      throw wrongShape(call.routine, `c needs shape ${shape} for a and b, but has ${formatShape(c.shape)}`);
    const dtype = promote(promote(a.dtype, b.dtype), c.dtype);
    const result = call.output(dtype, c.shape, out);
    const arrays = yield* workingCopies(call, dtype, { a, b, c });
    const problem =
      'there is no single solution: to working precision, a and -b have an eigenvalue in common';
    yield* attempt(call, { name: 'solveSylvester', dtype, arrays }, problem);
    yield* requireNoOverflow(call, arrays.c);
    yield copyInto(result.view, arrays.c);
    return result.deliver();
  },
};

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
export function expm<A extends ArrayInput>(a: A, options: OutOption = {}): NDArray<DTypeOf<A>> {
  return perform(expmCall, options, a) as NDArray<DTypeOf<A>>;
}

/** `expm` beside the event loop. */
export async function expmAsync<A extends ArrayInput>(
  a: A,
  options: OutOption & AbortOption = {},
): Promise<NDArray<DTypeOf<A>>> {
  return (await performLater(expmCall, options, a)) as NDArray<DTypeOf<A>>;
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
export function sqrtm<A extends ArrayInput>(a: A, options: NoOptions = {}): Root<DTypeOf<A>> {
  return perform(sqrtmCall, options, a) as Root<DTypeOf<A>>;
}

/** `sqrtm` beside the event loop. */
export async function sqrtmAsync<A extends ArrayInput>(
  a: A,
  options: AbortOption = {},
): Promise<Root<DTypeOf<A>>> {
  return (await performLater(sqrtmCall, options, a)) as Root<DTypeOf<A>>;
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
  options: OutOption = {},
): Solution<A, B, C> {
  return perform(sylvesterCall, options, a, b, c) as Solution<A, B, C>;
}

/** `solveSylvester` beside the event loop. */
export async function solveSylvesterAsync<A extends ArrayInput, B extends ArrayInput, C extends ArrayInput>(
  a: A,
  b: B,
  c: C,
  options: OutOption & AbortOption = {},
): Promise<Solution<A, B, C>> {
  return (await performLater(sylvesterCall, options, a, b, c)) as Solution<A, B, C>;
}
