/** The types of the functions. A result is of the kind that its inputs are. */
import type {
  AbortOption,
  AnyDType,
  ArrayInput,
  Complex,
  ComplexOf,
  DTypeOf,
  NDArray,
  Promote,
  StridedInput,
} from '@aocl/core';
import type { Floats, Gives } from './definition';

type ComplexDType = 'complex64' | 'complex128';

/** What the functions with a complex form take. */
export type ComplexInput = ArrayInput | Complex;

/** What the functions that end in f take. */
export type SingleInput = Float32Array | NDArray<'float32' | 'bool' | 'int8' | 'uint8' | 'float16'>;
export type SingleComplexInput = SingleInput | NDArray<'complex64'> | Complex;

/** Refuses an X that is known to be complex, unless `Input` has complex numbers. */
type Taken<X, Input> = X & (Complex extends Input ? unknown : Real<X>);

/** It only gives the error a name. */
interface NoComplexForm {
  readonly needsRealNumbers: never;
}

type RealList = readonly (number | ArrayBufferView | RealList)[];

// The last line would do, but the compiler cannot resolve it for an X with a type parameter in it.
type Real<X> =
  | number
  | ArrayBufferView
  | RealList
  | { readonly dtype: Exclude<AnyDType, ComplexDType> }
  | ([DTypeOf<X>] extends [ComplexDType] ? NoComplexForm : unknown);

/** A typed array with an ArrayBuffer of its own, in any version of TypeScript. */
type New<Class extends { of(): unknown }> = ReturnType<Class['of']>;

type Like<X> = X extends number
  ? number
  : X extends Complex
    ? Complex
    : X extends Float32Array
      ? New<typeof Float32Array>
      : X extends ArrayBufferView
        ? New<typeof Float64Array>
        : NDArray<DTypeOf<X>>;

type BesideComplex<X> = X extends Complex ? Complex : NDArray<ComplexOf<DTypeOf<X>>>;

/** A number takes the precision of the array beside it. */
type Joined<X, Y> = X extends number
  ? Like<Y>
  : Y extends number
    ? Like<X>
    : X extends Complex
      ? BesideComplex<Y>
      : Y extends Complex
        ? BesideComplex<X>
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

/** Integers in the shape of R. */
type Shaped<R, Flat, D extends AnyDType> = R extends ArrayBufferView ? Flat : NDArray<D>;

/** What each kind of function gives, where a real result would be an R. */
interface Results<
  R,
  Ints = New<typeof Int32Array>,
  Longs = New<typeof Float64Array>,
  BigInts = New<typeof BigInt64Array>,
  Bytes = New<typeof Uint8Array>,
> {
  real: R;
  int: Either<R, number, Ints>;
  long: Either<R, number, Longs>;
  bigint: Either<R, bigint, BigInts>;
  boolean: Either<R, boolean, Bytes>;
  mask: R extends number ? boolean : Shaped<R, Bytes, 'bool'>;
  sincos: { sin: R; cos: R };
  modf: { fraction: R; integer: R };
  frexp: { fraction: R; exponent: Either<R, number, Ints> };
  remquo: { remainder: R; quotient: R extends number ? number : Shaped<R, Ints, 'int32'> };
}

/** What may receive the real result R. */
type Place<R> = R extends Float32Array
  ? Float32Array
  : R extends Float64Array
    ? Float64Array
    : R extends number | Complex
      ? never
      : StridedInput | Floats;

type Outs<R> = Results<Place<R>, Int32Array, Float64Array, BigInt64Array, Uint8Array>;

/** The last argument: `out` itself, or options. */
type Now<Out> = Out | { readonly out: Out | undefined };

/** The last argument of an async twin: `out` itself, or options. */
type Later<Out> = Out | (AbortOption & { readonly out?: Out | undefined });

/** One input of an async twin must be an array. */
type Beside<X, Input = ArrayInput> = X extends number | Complex ? ArrayInput : Input | number;

export interface Unary<Kind extends Gives = 'real', Input = ArrayInput> {
  (x: number): Results<number>[Kind];
  <X extends Input | number>(x: Taken<X, Input>, out?: Now<Outs<Like<X>>[Kind]>): Results<Like<X>>[Kind];
  // Again, because a function that is passed to `map` is known by its last signature.
  (x: number): Results<number>[Kind];
}

export type UnaryAsync<Kind extends Gives = 'real', Input = ArrayInput> = <X extends ArrayInput>(
  x: Taken<X, Input>,
  last?: Later<Outs<Like<X>>[Kind]>,
) => Promise<Results<Like<X>>[Kind]>;

export interface Binary<Input = ArrayInput, Kind extends Gives = 'real'> {
  (x: number, y: number): Results<number>[Kind];
  <X extends Input | number, Y extends Input | number>(
    x: Taken<X, Input>,
    y: Taken<Y, Input>,
    out?: Now<Outs<Joined<X, Y>>[Kind]>,
  ): Results<Joined<X, Y>>[Kind];
}

export type BinaryAsync<Input = ArrayInput, Kind extends Gives = 'real'> = <
  X extends Input | number,
  Y extends Beside<X, Input>,
>(
  x: Taken<X, Input>,
  y: Taken<Y, Input>,
  last?: Later<Outs<Joined<X, Y>>[Kind]>,
) => Promise<Results<Joined<X, Y>>[Kind]>;

export interface Ternary<Input = ArrayInput> {
  (x: number, y: number, z: number): number;
  <X extends Input | number, Y extends Input | number, Z extends Input | number>(
    x: Taken<X, Input>,
    y: Taken<Y, Input>,
    z: Taken<Z, Input>,
    out?: Now<Place<Joined<Joined<X, Y>, Z>>>,
  ): Joined<Joined<X, Y>, Z>;
}

export type TernaryAsync = <
  X extends ArrayInput | number,
  Y extends ArrayInput | number,
  Z extends Beside<Joined<X, Y>>,
>(
  x: X & Real<X>,
  y: Y & Real<Y>,
  z: Z & Real<Z>,
  last?: Later<Place<Joined<Joined<X, Y>, Z>>>,
) => Promise<Joined<Joined<X, Y>, Z>>;

/** A function of two arrays, or of any count of numbers. */
export interface Variadic<Input = ArrayInput> {
  (...numbers: readonly number[]): number;
  <X extends Input | number, Y extends Input | number>(
    x: X & Real<X>,
    y: Y & Real<Y>,
    options?: { readonly out: Place<Joined<X, Y>> | undefined },
  ): Joined<X, Y>;
  // A function that is passed to `reduce` is known by its last signature.
  (x: number, y: number): number;
}

export type VariadicAsync = <X extends ArrayInput | number, Y extends Beside<X>>(
  x: X & Real<X>,
  y: Y & Real<Y>,
  options?: AbortOption & { readonly out?: Place<Joined<X, Y>> | undefined },
) => Promise<Joined<X, Y>>;

/** In a function that ends in f, a number counts as single. */
type Leader<X, Input> = [Input, X] extends [SingleInput, number] ? Float32Array : X;

/** A function whose second input is an exponent or a direction. */
export interface Directed<Input = ArrayInput> {
  (x: number, y: number): number;
  <X extends Input | number, Y extends ArrayInput | number>(
    x: X & Real<X>,
    y: Y & Real<Y>,
    out?: Now<Place<Led<Leader<X, Input>, Y>>>,
  ): Led<Leader<X, Input>, Y>;
}

export type DirectedAsync = <X extends ArrayInput | number, Y extends Beside<X>>(
  x: X & Real<X>,
  y: Y & Real<Y>,
  last?: Later<Place<Led<X, Y>>>,
) => Promise<Led<X, Y>>;
