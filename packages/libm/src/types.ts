/** The types of the functions. A result is of the kind that its inputs are. */
import type { AbortOption, ArrayInput, DTypeOf, NDArray, Promote, StridedInput } from '@aocl/core';
import type { Floats, Gives } from './definition';

/** A typed array with an ArrayBuffer of its own, in any version of TypeScript. */
type New<Class extends { of(): unknown }> = ReturnType<Class['of']>;

type Like<X> = X extends number
  ? number
  : X extends Float32Array
    ? New<typeof Float32Array>
    : X extends ArrayBufferView
      ? New<typeof Float64Array>
      : NDArray<DTypeOf<X>>;

/** A number takes the precision of the array beside it. */
type Joined<X, Y> = X extends number
  ? Like<Y>
  : Y extends number
    ? Like<X>
    : [X, Y] extends [ArrayBufferView, ArrayBufferView]
      ? Like<[X, Y] extends [Float32Array, Float32Array] ? Float32Array : Float64Array>
      : NDArray<Promote<DTypeOf<X>, DTypeOf<Y>>>;

/** In the precision of X alone. */
type Led<X, Y> = X extends number
  ? Joined<Float64Array, Y>
  : Y extends number | ArrayBufferView
    ? Like<X>
    : NDArray<DTypeOf<X>>;

type Either<R, OfNumber, OfArray> = R extends number ? OfNumber : OfArray;

/** What each kind of function gives, where a real result would be an R. */
interface Results<R> {
  real: R;
  int: Either<R, number, Int32Array>;
  long: Either<R, number, Float64Array>;
  bigint: Either<R, bigint, BigInt64Array>;
  boolean: Either<R, boolean, Uint8Array>;
  sincos: { sin: R; cos: R };
  modf: { fraction: R; integer: R };
  frexp: { fraction: R; exponent: Either<R, number, Int32Array> };
}

/** What may receive the real result R. */
type Place<R> = R extends Float32Array
  ? Float32Array
  : R extends Float64Array
    ? Float64Array
    : R extends number
      ? never
      : StridedInput | Floats;

/** The last argument: `out` itself, or options. */
type Now<Out> = Out | { readonly out: Out | undefined };

/** The last argument of an async twin: `out` itself, or options. */
type Later<Out> = Out | (AbortOption & { readonly out?: Out | undefined });

/** One input of an async twin must be an array. */
type Beside<X> = X extends number ? ArrayInput : ArrayInput | number;

export interface Unary<Kind extends Gives = 'real', Input = ArrayInput> {
  (x: number): Results<number>[Kind];
  <X extends Input | number>(x: X, out?: Now<Results<Place<Like<X>>>[Kind]>): Results<Like<X>>[Kind];
  // Again, because a function that is passed to `map` is known by its last signature.
  (x: number): Results<number>[Kind];
}

export type UnaryAsync<Kind extends Gives = 'real'> = <X extends ArrayInput>(
  x: X,
  last?: Later<Results<Place<Like<X>>>[Kind]>,
) => Promise<Results<Like<X>>[Kind]>;

export interface Binary<Input = ArrayInput> {
  (x: number, y: number): number;
  <X extends Input | number, Y extends Input | number>(
    x: X,
    y: Y,
    out?: Now<Place<Joined<X, Y>>>,
  ): Joined<X, Y>;
}

export type BinaryAsync = <X extends ArrayInput | number, Y extends Beside<X>>(
  x: X,
  y: Y,
  last?: Later<Place<Joined<X, Y>>>,
) => Promise<Joined<X, Y>>;

/** A function of two arrays, or of any count of numbers. */
export interface Variadic<Input = ArrayInput> {
  (...numbers: readonly number[]): number;
  <X extends Input | number, Y extends Input | number>(
    x: X,
    y: Y,
    options?: { readonly out: Place<Joined<X, Y>> | undefined },
  ): Joined<X, Y>;
  // A function that is passed to `reduce` is known by its last signature.
  (x: number, y: number): number;
}

export type VariadicAsync = <X extends ArrayInput | number, Y extends Beside<X>>(
  x: X,
  y: Y,
  options?: AbortOption & { readonly out?: Place<Joined<X, Y>> | undefined },
) => Promise<Joined<X, Y>>;

/** A function whose second input is an exponent or a direction. */
export interface Directed<Input = ArrayInput> {
  (x: number, y: number): number;
  <X extends Input | number, Y extends ArrayInput | number>(
    x: X,
    y: Y,
    out?: Now<Place<Led<[Input, X] extends [Float32Array, number] ? Input : X, Y>>>,
  ): Led<[Input, X] extends [Float32Array, number] ? Input : X, Y>;
}

export type DirectedAsync = <X extends ArrayInput | number, Y extends Beside<X>>(
  x: X,
  y: Y,
  last?: Later<Place<Led<X, Y>>>,
) => Promise<Led<X, Y>>;
