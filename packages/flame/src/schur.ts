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
  callLater,
  callNow,
  checkChoice,
  complexOf,
  type PlainCall,
  partsOf,
  plainName,
  wrongOption,
  wrongType,
} from '@aocl/core/internal';
import { requireSound, soundResult } from './failures';
import { type Region, regionWords } from './generated/enums';
import * as native from './generated/operations';
import { orderOf, type PencilDType, pencilDType, secondMatrix, squareMatrix } from './spectral';
import { matricesIn, numbersIn, outerOf, type PerMatrix, type Problems, vectorsIn } from './stacks';

const outputs = ['real', 'complex'] as const;
type Output = (typeof outputs)[number];
type DTypeFor<D extends DType, O extends Output> = O extends 'complex' ? ComplexOf<D> : D;

type Test = (eigenvalue: Complex) => boolean;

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
export interface Schur<D extends DType = DType, A = unknown> {
  readonly t: NDArray<D>;
  readonly z: NDArray<D>;
  /** In the order that T has them. */
  readonly eigenvalues: NDArray<ComplexOf<D>>;
  /** How many `sort` put first. */
  readonly sdim: PerMatrix<A, 'int32'>;
}

/** `A = Q AA Zᴴ` and `B = Q BB Zᴴ` */
export interface Qz<D extends DType = DType, A = unknown> {
  readonly aa: NDArray<D>;
  readonly bb: NDArray<D>;
  readonly q: NDArray<D>;
  readonly z: NDArray<D>;
  /** The eigenvalues are `alpha / beta`, in the order that the forms have them. */
  readonly alpha: NDArray<ComplexOf<D>>;
  readonly beta: NDArray<D>;
  /** How many `sort` put first. */
  readonly sdim: PerMatrix<A, 'int32'>;
}

/** `A = Q H Qᴴ` */
export interface Hessenberg<D extends DType = DType> {
  readonly h: NDArray<D>;
  readonly q: NDArray<D>;
}

/** The Schur form S of a matrix, or S and P of a pencil. */
interface Form extends Problems {
  readonly s: NDArray;
  readonly p: NDArray | undefined;
  readonly q: NDArray | undefined;
  readonly z: NDArray;
  readonly alpha: NDArray;
  readonly beta: NDArray | undefined;
  /** The user's function, which has yet to sort it. */
  readonly test: Test | undefined;
  /** Only a stack has this. */
  readonly sdims: NDArray<'int32'> | undefined;
  sdim: number;
}

function readRegion({ routine }: PlainCall, sort: unknown): Region {
  if (sort === undefined || typeof sort === 'function') return 'none';
  if (sort !== 'none' && regionWords.includes(sort as Region)) return sort as Region;
  throw wrongOption(routine, 'sort', "a function, 'lhp', 'rhp', 'iuc' or 'ouc'", sort);
}

function startForm(call: PlainCall, { output, sort }: SchurOptions, first: unknown, second: unknown): Form {
  const a = squareMatrix(call, 'a', first);
  const b = secondMatrix(call, a, second);
  const n = orderOf(a);
  const isReal = checkChoice(call.routine, 'output', output, outputs) === 'real';
  const dtype = isReal ? pencilDType(a, b) : complexOf(pencilDType(a, b));
  const region = readRegion(call, sort);
  const outer = outerOf(call, a, b);
  const square = matricesIn(outer, n, n);
  const s = call.result(dtype, square);
  const p = b && call.result(dtype, square);
  const q = b && call.result(dtype, square);
  const z = call.result(dtype, square);
  const alpha = call.result(complexOf(dtype), vectorsIn(outer, n));
  const beta = b && call.result(dtype, alpha.shape);
  const sdims = numbersIn(call, 'int32', outer);
  native.schur(call, dtype, region, a, b, s, p, q, z, alpha, beta, sdims);
  const test = typeof sort === 'function' ? sort : undefined;
  return { a, outer, dtype, s, p, q, z, alpha, beta, test, sdims, sdim: 0 };
}

function finishForm(call: PlainCall, found: native.SchurResult, form: Form): Form {
  requireSound(call, found, form);
  form.sdim = found.sdim;
  return form;
}

/** α / β, where β is real and not negative. */
function eigenvalueOf({ alpha, beta }: Form, index: number): Complex {
  const re = alpha.data[2 * index] as number;
  const im = alpha.data[2 * index + 1] as number;
  const by = beta?.data[index * partsOf(beta.dtype)] ?? 1;
  return by > 0 ? { re: re / by, im: im / by } : { re: re === 0 && im === 0 ? Number.NaN : Infinity, im: 0 };
}

function startSorting(call: PlainCall, _options: object, given: unknown): Form {
  const form = given as Form;
  const { s, p, q, z, alpha, beta, sdims, test } = form;
  const chosen = call.result('int32', alpha.shape);
  for (let i = 0, count = alpha.size; i < count; i++) chosen.data[i] = test?.(eigenvalueOf(form, i)) ? 1 : 0;
  for (const result of [s, p, q, z, alpha, beta, sdims]) if (result) call.own(result);
  native.reorderSchur(call, s.dtype, chosen, s, p, q, z, alpha, beta, sdims);
  return form;
}

/** The user's function is called between two operations, so each of these names has two steps. */
function twoSteps(name: string, inputs: number, start: typeof startForm) {
  return {
    decompose: plainName({
      name,
      inputs,
      options: ['output', 'sort'],
      start,
      finish: (call, form) => finishForm(call, native.schurResult(call), form),
    }),
    sort: plainName({
      name,
      inputs: 1,
      options: [],
      start: startSorting,
      finish: (call, form) => finishForm(call, native.reorderSchurResult(call), form),
    }),
  };
}

type Steps = ReturnType<typeof twoSteps>;

function formNow(
  steps: Steps,
  count: number,
  options: SchurOptions | undefined,
  a: unknown,
  b?: unknown,
): Form {
  const form = callNow(steps.decompose, count, options, a, b);
  return form.test === undefined ? form : callNow(steps.sort, 1, undefined, form);
}

async function formLater(
  steps: Steps,
  count: number,
  options: (SchurOptions & AbortOption) | undefined,
  a: unknown,
  b?: unknown,
): Promise<Form> {
  const signal = options?.signal;
  const form = await callLater(steps.decompose, count, options, a, b);
  return form.test === undefined ? form : callLater(steps.sort, 1, { signal }, form);
}

const schurSteps = twoSteps('schur', 1, startForm);

const qzSteps = twoSteps('qz', 2, (call, options, a, b) => {
  if (b === undefined) throw wrongType(call.routine, 'b', 'a matrix', b);
  return startForm(call, options, a, b);
});

function asSchur<D extends DType, A>({ s, z, alpha, sdims, sdim }: Form): Schur<D, A> {
  return { t: s, z, eigenvalues: alpha, sdim: sdims ?? sdim } as Schur<D, A>;
}

function asQz<D extends DType, A>({ s, p, q, z, alpha, beta, sdims, sdim }: Form): Qz<D, A> {
  return { aa: s, bb: p, q, z, alpha, beta, sdim: sdims ?? sdim } as Qz<D, A>;
}

const hessenbergName = plainName({
  name: 'hessenberg',
  inputs: 1,
  options: [],
  start(call, _options: object, input) {
    const a = squareMatrix(call, 'a', input);
    const h = call.result(a.dtype, a.shape);
    const q = call.result(a.dtype, a.shape);
    native.hessenberg(call, a.dtype, a, h, q);
    return { result: { h, q }, a, outer: outerOf(call, a), dtype: a.dtype };
  },
  finish: (call, pending) => soundResult(call, native.hessenbergResult(call), pending),
});

/**
 * The Schur form of a square matrix, or of each in a stack: upper triangular, but for the blocks of a real one.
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
  options?: SchurOptions<O>,
): Schur<DTypeFor<DTypeOf<A>, O>, A> {
  return asSchur(formNow(schurSteps, arguments.length, options, a));
}

/** `schur` beside the event loop. */
export async function schurAsync<A extends ArrayInput, O extends Output = 'real'>(
  a: A,
  options?: SchurOptions<O> & AbortOption,
): Promise<Schur<DTypeFor<DTypeOf<A>, O>, A>> {
  return asSchur(await formLater(schurSteps, arguments.length, options, a));
}

/**
 * The generalized Schur form of two square matrices. AA is a Schur form, and BB upper triangular. Stacks
 * broadcast.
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
  options?: SchurOptions<O>,
): Qz<DTypeFor<PencilDType<A, B>, O>, A | B> {
  return asQz(formNow(qzSteps, arguments.length, options, a, b));
}

/** `qz` beside the event loop. */
export async function qzAsync<A extends ArrayInput, B extends ArrayInput, O extends Output = 'real'>(
  a: A,
  b: B,
  options?: SchurOptions<O> & AbortOption,
): Promise<Qz<DTypeFor<PencilDType<A, B>, O>, A | B>> {
  return asQz(await formLater(qzSteps, arguments.length, options, a, b));
}

/**
 * A similar matrix that is 0 under its subdiagonal, and the unitary Q that leads to it. It takes stacks.
 *
 * @example
 * ```ts
 * import { hessenberg } from '@aocl/flame';
 * hessenberg([[1, 0, 0], [0, 3, 0], [2, 0, 4]]).h.toArray(); // => [[1, 0, 0], [-2, 4, 0], [0, 0, 3]]
 * ```
 */
export function hessenberg<A extends ArrayInput>(a: A, options?: NoOptions): Hessenberg<DTypeOf<A>> {
  return callNow(hessenbergName, arguments.length, options, a) as Hessenberg<DTypeOf<A>>;
}

/** `hessenberg` beside the event loop. */
export function hessenbergAsync<A extends ArrayInput>(
  a: A,
  options?: AbortOption,
): Promise<Hessenberg<DTypeOf<A>>> {
  return callLater(hessenbergName, arguments.length, options, a) as Promise<Hessenberg<DTypeOf<A>>>;
}
