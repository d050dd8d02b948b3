/** The generator object as users see it. */
import type {
  AbortOption,
  AnyDType,
  AnyDTypeOf,
  ArrayInput,
  ElementOf,
  NDArray,
  StridedInput,
} from '@aocl/core';
import type { Floats, Numbers } from './arrays';
import type { DrawnDType } from './destination';
import type { Algorithm, GeneratorState } from './saved-state';

type RealDType = 'float32' | 'float64';

interface TypedArrays {
  float64: Float64Array;
  float32: Float32Array;
  int32: Int32Array;
  int8: Int8Array;
  uint8: Uint8Array;
}

type Shape = readonly number[];

/** The options may be left out if each of them may. */
type Given<Options> = Partial<Options> extends Options ? [options?: Options] : [options: Options];
type Optional<Keys extends string, Value = number> = { readonly [Key in Keys]?: Value | undefined };
type Needed<Keys extends string, Value = number> = { readonly [Key in Keys]: Value };

/** The result, or with `Later` a promise of it. */
type Gives<Later, T> = Later extends true ? Promise<T> : T;
type Also<Later> = Later extends true ? AbortOption : unknown;

/**
 * It takes a count, which gives a typed array; a shape, which gives an NDArray; an array to fill in row-major
 * order; or none of these for one number. The values are the same either way.
 */
export interface Variates<P, Later, DTypes extends DrawnDType, Filled> {
  <Out extends Filled | StridedInput>(out: Out, ...options: Given<P & Also<Later>>): Gives<Later, Out>;
  <D extends DTypes = 'float64' & DTypes>(
    count: number,
    ...options: Given<P & Optional<'dtype', D> & Also<Later>>
  ): Gives<Later, TypedArrays[D]>;
  <D extends DTypes = 'float64' & DTypes>(
    shape: Shape,
    ...options: Given<P & Optional<'dtype', D> & Also<Later>>
  ): Gives<Later, NDArray<D>>;
  (...options: Given<P & Also<Later>>): Gives<Later, number>;
}

/**
 * A count or a shape gives an NDArray with one more axis, the last, for the vectors. An NDArray to fill has
 * that axis too, and a typed array gets one vector after another.
 */
export interface VectorVariates<P, Later, DTypes extends DrawnDType, Filled> {
  <Out extends Filled | StridedInput>(out: Out, options: P & Also<Later>): Gives<Later, Out>;
  <D extends DTypes = 'float64' & DTypes>(
    size: number | Shape,
    options: P & Optional<'dtype', D> & Also<Later>,
  ): Gives<Later, NDArray<D>>;
  (options: P & Also<Later>): Gives<Later, NDArray<'float64'>>;
}

export type Continuous<P, Later> = Variates<P, Later, RealDType, Floats>;
export type ContinuousVectors<P, Later> = VectorVariates<P, Later, RealDType, Floats>;

/** Counts go into any array that can hold them. By default they are doubles. */
export type Discrete<P, Later> = Variates<P, Later, DrawnDType, Numbers>;
export type DiscreteVectors<P, Later> = VectorVariates<P, Later, DrawnDType, Numbers>;

export interface ChoiceOptions {
  /** A probability for each item. They must add up to 1. */
  readonly p?: ArrayInput | undefined;
  /** Whether an item can come again. By default it can. */
  readonly replace?: boolean | undefined;
}

type Items = number | readonly unknown[] | Numbers;
/** A number stands for the integers under it. */
type Picked<From> = From extends number ? Float64Array : From extends readonly (infer Item)[] ? Item[] : From;
type ItemOf<From> = From extends ArrayLike<infer Item> ? Item : number;
type Abortable<Later> = Later extends true ? [options?: AbortOption] : [];

export interface Choice<Later> {
  <D extends AnyDType>(
    items: NDArray<D>,
    size: number | Shape,
    options?: ChoiceOptions & Also<Later>,
  ): Gives<Later, NDArray<D>>;
  <D extends AnyDType>(
    items: NDArray<D>,
    options?: ChoiceOptions & Also<Later>,
  ): Gives<Later, ElementOf<D> | NDArray<D>>;
  <From extends number | ArrayInput>(
    items: From,
    shape: Shape,
    options?: ChoiceOptions & Also<Later>,
  ): Gives<Later, NDArray<From extends number ? 'float64' : AnyDTypeOf<From>>>;
  <From extends Items>(
    items: From,
    count: number,
    options?: ChoiceOptions & Also<Later>,
  ): Gives<Later, Picked<From>>;
  <From extends Items>(items: From, options?: ChoiceOptions & Also<Later>): Gives<Later, ItemOf<From>>;
}

export interface Bytes<Later> {
  (size: number | Uint8Array, ...options: Abortable<Later>): Gives<Later, Uint8Array>;
  (shape: Shape | NDArray<'uint8'>, ...options: Abortable<Later>): Gives<Later, NDArray<'uint8'>>;
}

/** Everything that draws. Names and meanings are NumPy's. */
export interface Draws<Later = false> {
  /** Shapes `a` and `b`. */
  readonly beta: Continuous<Needed<'a' | 'b'>, Later>;
  readonly chisquare: Continuous<Needed<'df'>, Later>;
  /** `scale` is the mean, by default 1. */
  readonly exponential: Continuous<Optional<'scale'>, Later>;
  readonly f: Continuous<Needed<'dfnum' | 'dfden'>, Later>;
  readonly gamma: Continuous<Needed<'shape'> & Optional<'scale'>, Later>;
  readonly logistic: Continuous<Optional<'loc' | 'scale'>, Later>;
  /** The logarithm has this `mean`, and the standard deviation `sigma`. */
  readonly lognormal: Continuous<Optional<'mean' | 'sigma'>, Later>;
  /** `loc` is the mean, and `scale` the standard deviation. */
  readonly normal: Continuous<Optional<'loc' | 'scale'>, Later>;
  /** Uniform between 0 and 1, and never either. */
  readonly random: Continuous<object, Later>;
  readonly standardCauchy: Continuous<object, Later>;
  readonly standardNormal: Continuous<object, Later>;
  readonly standardT: Continuous<Needed<'df'>, Later>;
  readonly triangular: Continuous<Needed<'left' | 'mode' | 'right'>, Later>;
  /** From `low` up to but not including `high`, by default 0 and 1. */
  readonly uniform: Continuous<Optional<'low' | 'high'>, Later>;
  /** Angles from -pi to pi, about `mu`. */
  readonly vonmises: Continuous<Needed<'kappa'> & Optional<'mu'>, Later>;
  /** Shape `a`, and scale 1. */
  readonly weibull: Continuous<Needed<'a'>, Later>;

  /** The successes in `n` trials. */
  readonly binomial: Discrete<Needed<'n' | 'p'>, Later>;
  /** The trials up to and with a first success, so from 1. */
  readonly geometric: Discrete<Needed<'p'>, Later>;
  /** The good items in a sample without replacement. */
  readonly hypergeometric: Discrete<Needed<'ngood' | 'nbad' | 'nsample'>, Later>;
  /** From `low`, by default 0, up to `high`, which only `endpoint` includes. */
  readonly integers: Discrete<Needed<'high'> & Optional<'low'> & Optional<'endpoint', boolean>, Later>;
  /** The failures before `n` successes of probability `p`. */
  readonly negativeBinomial: Discrete<Needed<'n' | 'p'>, Later>;
  /** `lam` is the mean, by default 1. */
  readonly poisson: Discrete<Optional<'lam'>, Later>;
  /**
   * Ranks k from 1, with probabilities that go as 1 / k^a, for `a` above 1. The tail is never cut off: doubles
   * round a rank beyond 2^53, and one beyond their range is Infinity. Other types need an `a` so large that
   * every rank fits, which for int32 is 3.07.
   *
   * @example
   * ```ts
   * import { createGenerator } from '@aocl/rng';
   * createGenerator({ seed: 1 }).zipf([2, 2], { a: 100 }).toArray(); // => [[1, 1], [1, 1]]
   * ```
   */
  readonly zipf: Discrete<Needed<'a'>, Later>;

  /** `cov` must be symmetric and positive semidefinite. */
  readonly multivariateNormal: ContinuousVectors<Needed<'mean' | 'cov', ArrayInput>, Later>;
  /** With SciPy's parameters: the covariance is `shape` times df / (df - 2). */
  readonly multivariateT: ContinuousVectors<Needed<'loc' | 'shape', ArrayInput> & Needed<'df'>, Later>;
  /**
   * Shares that add up to 1, with means in proportion to `alpha`. An alpha of 0 gives a share of 0.
   *
   * @example
   * ```ts
   * import { createGenerator } from '@aocl/rng';
   * const generator = createGenerator({ seed: 1 });
   * generator.dirichlet(10, { alpha: [0.5, 2, 3] }).shape; // => [10, 3]
   * generator.dirichlet({ alpha: [0, 7] }).toArray(); // => [0, 1]
   * ```
   */
  readonly dirichlet: ContinuousVectors<Needed<'alpha', ArrayInput>, Later>;
  /** How `n` trials fall into categories, whose probabilities add up to 1. */
  readonly multinomial: DiscreteVectors<Needed<'n'> & Needed<'pvals', ArrayInput>, Later>;

  /**
   * `count` of the items, an NDArray of them in some shape, or without either just one. The items of an NDArray
   * are the places along its first axis, such as the rows of a matrix.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * import { createGenerator } from '@aocl/rng';
   * const generator = createGenerator({ seed: 1 });
   * generator.choice(10, [2, 3]).shape; // => [2, 3]
   * generator.choice(array([[1, 2], [3, 4]]), 2, { p: [0, 1] }).toArray(); // => [[3, 4], [3, 4]]
   * ```
   */
  readonly choice: Choice<Later>;
  /** A shuffled copy. That of a matrix has its rows in a new order. */
  readonly permutation: <From extends Items | NDArray<AnyDType>>(
    items: From,
    ...options: Abortable<Later>
  ) => Gives<Later, Picked<From>>;
  /** Shuffles in place, and returns the items. */
  readonly shuffle: <From extends unknown[] | Numbers | NDArray<AnyDType>>(
    items: From,
    ...options: Abortable<Later>
  ) => Gives<Later, From>;
  /** So many bytes, an array of them of some shape, or as many as fill an array. */
  readonly bytes: Bytes<Later>;
  /** The outputs of a built-in generator as its definition has them. Two of them make a draw. */
  readonly raw: (size: number | BigUint64Array, ...options: Abortable<Later>) => Gives<Later, BigUint64Array>;
}

/** They run beside the event loop, in the order of their calls, and give what the others would. */
type AsyncDraws = { readonly [Name in keyof Draws as `${Name}Async`]: Draws<true>[Name] };

/** A stream of random numbers. `createGenerator` makes one. */
export interface RandomGenerator extends Draws, AsyncDraws {
  /** 'user' with a `source` of your own, which has no state here and cannot skip. */
  readonly algorithm: Algorithm | 'user';
  /** A copy, from which `createGenerator({ state })` goes on. */
  readonly state: GeneratorState;
  /** The state, so that `JSON.stringify` takes a generator. */
  toJSON(): GeneratorState;
  /** Skips under 2^128 draws, in time that grows as their logarithm. Not for Blum-Blum-Shub. */
  skipAhead(draws: number | bigint): this;
  /** Keeps draws `index`, `index + streams`, ..., counted from 0. For NAG, Wichmann-Hill and MRG32k3a. */
  leapfrog(streams: number, index: number): this;
  /** Independent generators, each seeded with eight draws of this one. Send a worker their `state`. */
  spawn(count: number): RandomGenerator[];
}
