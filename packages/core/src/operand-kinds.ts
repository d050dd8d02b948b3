/** The dtype that arithmetic gives. Numbers are weak, as in NumPy 2: they take the precision of the arrays. */
import type { AnyDType, CompactDType, Complex, ComplexDType, DType, SingleDType } from './dtype';
import type { AnyDTypeOf, ArrayInput } from './input';

/** An array, or one value for all of its elements. */
export type Operand = ArrayInput | number | boolean | Complex;

/** The dtypes that arithmetic gives. */
export type ResultDType = DType | 'int32' | 'bool';

/** What an operand brings to a result: a dtype, or the sort of number that it is. */
type Kind = AnyDType | 'whole' | 'real' | 'imaginary';

type TenDigits = `${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}${bigint}`;

/** A number is 'whole' if int32 holds it, which only a literal can show. */
type KindOfNumber<N extends number> = number extends N
  ? 'whole' | 'real'
  : `${N}` extends TenDigits | `-${TenDigits}`
    ? 'whole' | 'real'
    : `${N}` extends `${bigint}`
      ? 'whole'
      : 'real';

export type KindOf<X> = X extends number
  ? KindOfNumber<X>
  : X extends boolean | null | undefined
    ? 'bool'
    : X extends Complex
      ? 'imaginary'
      : AnyDTypeOf<X>;

type RealNumber = 'bool' | 'whole' | 'real';
type Single = 'float32' | CompactDType;

/** The first dtype that takes in all of the kinds. */
type Holding<Kinds> = [Kinds] extends ['bool']
  ? 'bool'
  : [Kinds] extends [RealNumber]
    ? 'float64'
    : [Kinds] extends ['bool' | 'whole' | 'int32']
      ? 'int32'
      : [Kinds] extends [RealNumber | Single]
        ? 'float32'
        : [Kinds] extends [RealNumber | Single | 'int32' | 'float64']
          ? 'float64'
          : [Kinds] extends [RealNumber | 'imaginary']
            ? 'complex128'
            : [Kinds] extends [RealNumber | 'imaginary' | Single | 'complex64']
              ? 'complex64'
              : 'complex128';

type HoldingEach<A, B, C> = A extends Kind
  ? B extends Kind
    ? C extends Kind
      ? Holding<A | B | C>
      : never
    : never
  : never;

// These two restate `RealOf` and `ElementOf`, which take only dtypes and no other kind.
type RealKind<D> = D extends SingleDType ? 'float32' : 'float64';
type ElementKind<D> = KindOf<D extends ComplexDType ? Complex : D extends 'bool' ? boolean : number>;

/** The kinds of `a.std({ axis })`, `a.sum()` and `a.std()`, which never widen `a`. */
type DerivedKind<D> = RealKind<D> | ElementKind<D> | ElementKind<RealKind<D>>;

/** The dtype of a result, from up to three kinds. Each may be a union. */
// The first two cases resolve even for a type parameter, so that `a.mul(2)` has the type of `a`.
export type Joined<A, B = 'bool', C = 'bool'> = { a: A; rest: B | C } extends {
  a: infer Float extends DType;
  rest: A | RealNumber | DerivedKind<A>;
}
  ? Float
  : { b: B; rest: A | C } extends { b: infer Float extends DType; rest: RealNumber }
    ? Float
    : HoldingEach<A, B, C>;

/** The dtype of an absolute value. */
export type Magnitude<D> = D extends 'complex64' ? 'float32' : D extends 'complex128' ? 'float64' : Joined<D>;

// At run time a kind is a bit, and the kinds of all operands are joined with `|`. bool has none.
const whole = 1;
const real = 2;
const imaginary = 4;
const int32 = 8;
const single = 16;
const double = 32;
/** With a number that float32 cannot come near. */
const outOfRange = 64;
/** With a number that float32 would round. */
const rounded = 128;
/** With int8 and uint8, beside `single`. */
const byte = 256;

export function kindOfDType(dtype: AnyDType): number {
  switch (dtype) {
    case 'float64':
      return double;
    case 'float32':
      return single;
    case 'complex128':
      return double | imaginary;
    case 'complex64':
      return single | imaginary;
    case 'int32':
      return int32;
    case 'bool':
      return 0;
    case 'float16':
      return single;
    default:
      return single | byte;
  }
}

/** What float32 would do to a number. */
function lossOf(value: number): number {
  const size = Math.abs(value);
  if ((size > 0 && size < 2 ** -126) || (size > 3.4028234663852886e38 && size < Infinity)) return outOfRange;
  return Math.fround(value) === value ? 0 : rounded;
}

export function kindOfNumber(value: number): number {
  return (value | 0) === value ? whole : real | lossOf(value);
}

export function kindOfComplex({ re, im }: Complex): number {
  return imaginary | lossOf(re) | lossOf(im);
}

/** Joined with the kinds of an operator whose results are not whole, such as division. */
export const inexact = real;

/** The kinds to compare in. An integer is compared with the number as it is, not with the nearest float32. */
export function comparedKinds(kinds: number): number {
  return kinds & byte && kinds & rounded ? kinds | double : kinds;
}

export function resultDType(kinds: number): ResultDType {
  if ((kinds & (single | double | int32)) === single) return kinds & imaginary ? 'complex64' : 'float32';
  if (kinds & imaginary) return 'complex128';
  if ((kinds & ~whole) === int32) return 'int32';
  return kinds === 0 ? 'bool' : 'float64';
}

/** The dtype to compute in. It is wider than the result's where a number would turn into 0 or an infinity. */
export function workingDType(kinds: number): ResultDType {
  return resultDType(kinds & outOfRange ? kinds | double : kinds);
}
