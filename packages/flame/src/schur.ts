/** The Schur form of a matrix or a pencil, and the Hessenberg form on the way to it. */
import type {
  AbortOption,
  ArrayInput,
  Complex,
  ComplexOf,
  DType,
  DTypeOf,
  NDArray,
  NoOptions,
} from '@aocl/core';
import {
  type Call,
  checkChoice,
  complexOf,
  NoConvergenceError,
  type PlainName,
  partsOf,
  perform,
  performLater,
  promote,
  type Steps,
  type View,
  wrongOption,
  wrongType,
} from '@aocl/core/internal';
import { squareStack } from './inputs';
import { columnMajor, integerVectors, matrixShape, vectors } from './matrices';
import { requireNoOverflow } from './results';
import { select } from './selection';
import {
  eigenvalueOf,
  iterate,
  matrixResult,
  type PencilDType,
  readPencil,
  resultIf,
  vectorResult,
  workingCopies,
} from './spectral';

const outputs = ['real', 'complex'] as const;
type Output = (typeof outputs)[number];
type DTypeFor<D extends DType, O extends Output> = O extends 'complex' ? ComplexOf<D> : D;

type Test = (eigenvalue: Complex) => boolean;

const regions = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re > 0 && re < Infinity,
  iuc: ({ re, im }) => Math.hypot(re, im) <= 1,
  ouc: ({ re, im }) => Math.hypot(re, im) > 1,
} satisfies Record<string, Test>;

export interface SchurOptions<O extends Output = Output> {
  /**
   * The 'real' form of real input has a 2 x 2 block on its diagonal for each conjugate pair. The 'complex'
   * one is triangular.
   */
  readonly output?: O | undefined;
  /**
   * The eigenvalues to put first: those that pass a test, or lie in the left or right half plane, or
   * inside or outside the unit circle.
   */
  readonly sort?: ((eigenvalue: Complex) => boolean) | 'lhp' | 'rhp' | 'iuc' | 'ouc' | undefined;
}

/** `A = Z T Zᴴ` */
export interface Schur<D extends DType = DType> {
  readonly t: NDArray<D>;
  readonly z: NDArray<D>;
  /** In the order that T has them. */
  readonly eigenvalues: NDArray<ComplexOf<D>>;
  /** How many `sort` put first. */
  readonly sdim: number;
}

/** `A = Q AA Zᴴ` and `B = Q BB Zᴴ` */
export interface Qz<D extends DType = DType> {
  readonly aa: NDArray<D>;
  readonly bb: NDArray<D>;
  readonly q: NDArray<D>;
  readonly z: NDArray<D>;
  /** The eigenvalues are `alpha / beta`, in the order that the forms have them. */
  readonly alpha: NDArray<ComplexOf<D>>;
  readonly beta: NDArray<D>;
  /** How many `sort` put first. */
  readonly sdim: number;
}

/** `A = Q H Qᴴ` */
export interface Hessenberg<D extends DType = DType> {
  readonly h: NDArray<D>;
  readonly q: NDArray<D>;
}

function readTest({ routine }: Call, sort: unknown): Test | undefined {
  if (sort === undefined || typeof sort === 'function') return sort as Test | undefined;
  if (typeof sort === 'string' && Object.hasOwn(regions, sort)) return regions[sort as keyof typeof regions];
  throw wrongOption(routine, 'sort', "a function, 'lhp', 'rhp', 'iuc' or 'ouc'", sort);
}

type Forms = Record<'a' | 'b' | 'q' | 'z' | 'alpha' | 'beta', View> & { sdim: number };

function* decompose(call: Call, options: SchurOptions, first: unknown, second?: unknown): Steps<Forms> {
  const given = readPencil(call, first, second);
  const [n] = matrixShape(given.a);
  const common = promote(given.a.dtype, given.b.dtype);
  const dtype =
    checkChoice(call.routine, 'output', options.output, outputs) === 'real' ? common : complexOf(common);
  const test = readTest(call, options.sort);
  const { a, b } = yield* workingCopies(call, dtype, given);
  const [q, z] = [resultIf(call, second !== undefined, dtype, a.shape), columnMajor(call, dtype, a.shape)];
  const [alpha, beta] = [vectors(call, complexOf(dtype), [], n), vectors(call, dtype, [], n)];
  const arrays = { a, b, q, z, alpha, beta, chosen: integerVectors(call, [], n) };
  yield* iterate(call, { name: 'schur', dtype, numbers: [0], arrays });
  for (const result of [a, b, alpha]) yield* requireNoOverflow(call, result);
  if (test === undefined) return { ...arrays, sdim: 0 };

  const { count } = select(
    arrays.chosen.data,
    (i) => test(eigenvalueOf(alpha, second === undefined ? undefined : beta, i)),
    (i) => partsOf(dtype) === 1 && (alpha.data[2 * i + 1] as number) > 0,
  );
  const notes = vectors(call, 'float64', [], 1);
  yield { name: 'schur', dtype, numbers: [1], arrays: { ...arrays, notes } };
  if (notes.data[0] === 0) return { ...arrays, sdim: count };
  throw new NoConvergenceError(`${call.routine}: eigenvalues that sort would part are too close to exchange`);
}

const schurCall: PlainName<[unknown], SchurOptions, unknown> = {
  name: 'schur',
  options: ['output', 'sort'],
  *steps(call, options, input) {
    const { a, z, alpha, sdim } = yield* decompose(call, options, input);
    const t = yield* matrixResult(call, a);
    return { t, z: yield* matrixResult(call, z), eigenvalues: vectorResult(alpha), sdim };
  },
};

const qzCall: PlainName<[unknown, unknown], SchurOptions, unknown> = {
  name: 'qz',
  options: ['output', 'sort'],
  *steps(call, options, first, second) {
    if (second === undefined) throw wrongType(call.routine, 'b', 'a matrix', second);
    const { a, b, q, z, alpha, beta, sdim } = yield* decompose(call, options, first, second);
    return {
      aa: yield* matrixResult(call, a),
      bb: yield* matrixResult(call, b),
      q: yield* matrixResult(call, q),
      z: yield* matrixResult(call, z),
      alpha: vectorResult(alpha),
      beta: vectorResult(beta),
      sdim,
    };
  },
};

const hessenbergCall: PlainName<[unknown], object, unknown> = {
  name: 'hessenberg',
  options: [],
  *steps(call, _options, input) {
    const given = squareStack(call, 'a', input, 2);
    const { a } = yield* workingCopies(call, given.dtype, { a: given });
    const q = columnMajor(call, a.dtype, a.shape);
    yield { name: 'hessenberg', dtype: a.dtype, arrays: { a, q } };
    yield* requireNoOverflow(call, a);
    return { h: yield* matrixResult(call, a), q: yield* matrixResult(call, q) };
  },
};

/**
 * The Schur form of a square matrix: upper triangular, but for the blocks of a real one.
 *
 * @example
 * ```ts
 * import { schur } from '@aocl/flame';
 * const { t, sdim } = schur([[1, 0], [0, -3]], { sort: 'lhp' });
 * [t.toArray(), sdim]; // => [[[-3, 0], [0, 1]], 1]
 * ```
 */
export function schur<A extends ArrayInput, O extends Output = 'real'>(
  a: A,
  options: SchurOptions<O> = {},
): Schur<DTypeFor<DTypeOf<A>, O>> {
  return perform(schurCall, options, a) as Schur<DTypeFor<DTypeOf<A>, O>>;
}

/** `schur` beside the event loop. */
export async function schurAsync<A extends ArrayInput, O extends Output = 'real'>(
  a: A,
  options: SchurOptions<O> & AbortOption = {},
): Promise<Schur<DTypeFor<DTypeOf<A>, O>>> {
  return (await performLater(schurCall, options, a)) as Schur<DTypeFor<DTypeOf<A>, O>>;
}

/**
 * The generalized Schur form of two square matrices. AA is a Schur form, and BB upper triangular.
 *
 * @example
 * ```ts
 * import { qz } from '@aocl/flame';
 * const { alpha, beta } = qz([[1, 2], [0, 3]], [[2, 0], [0, 0]]);
 * [alpha.get(1), beta.get(1)]; // => [{ re: 3, im: 0 }, 0]
 * ```
 */
export function qz<A extends ArrayInput, B extends ArrayInput, O extends Output = 'real'>(
  a: A,
  b: B,
  options: SchurOptions<O> = {},
): Qz<DTypeFor<PencilDType<A, B>, O>> {
  return perform(qzCall, options, a, b) as Qz<DTypeFor<PencilDType<A, B>, O>>;
}

/** `qz` beside the event loop. */
export async function qzAsync<A extends ArrayInput, B extends ArrayInput, O extends Output = 'real'>(
  a: A,
  b: B,
  options: SchurOptions<O> & AbortOption = {},
): Promise<Qz<DTypeFor<PencilDType<A, B>, O>>> {
  return (await performLater(qzCall, options, a, b)) as Qz<DTypeFor<PencilDType<A, B>, O>>;
}

/**
 * A similar matrix that is 0 under its subdiagonal, and the unitary Q that leads to it.
 *
 * @example
 * ```ts
 * import { hessenberg } from '@aocl/flame';
 * hessenberg([[1, 0, 0], [0, 3, 0], [2, 0, 4]]).h.toArray(); // => [[1, 0, 0], [-2, 4, 0], [0, 0, 3]]
 * ```
 */
export function hessenberg<A extends ArrayInput>(a: A, options: NoOptions = {}): Hessenberg<DTypeOf<A>> {
  return perform(hessenbergCall, options, a) as Hessenberg<DTypeOf<A>>;
}

/** `hessenberg` beside the event loop. */
export async function hessenbergAsync<A extends ArrayInput>(
  a: A,
  options: AbortOption = {},
): Promise<Hessenberg<DTypeOf<A>>> {
  return (await performLater(hessenbergCall, options, a)) as Hessenberg<DTypeOf<A>>;
}
