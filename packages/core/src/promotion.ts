/** The dtype that a result gets from those of its operands, as functions and as types. */
import {
  type AnyDType,
  type Complex,
  type ComplexDType,
  complexOf,
  type DType,
  isDType,
  isSingle,
  partsOf,
  type SingleDType,
} from './dtype';

/** The dtype that the libraries compute in: float64 for int32, and float32 for bool and the compact ones. */
export type FloatOf<D extends AnyDType> = { dtype: D } extends { dtype: infer Float extends DType }
  ? Float
  : D extends DType
    ? D
    : D extends 'int32'
      ? 'float64'
      : 'float32';

export function floatOf<D extends AnyDType>(dtype: D): FloatOf<D> {
  return (isDType(dtype) ? dtype : dtype === 'int32' ? 'float64' : 'float32') as FloatOf<D>;
}

type Wider<A, B> = A extends DType
  ? B extends DType
    ? [A | B] extends [SingleDType]
      ? [A | B] extends ['float32']
        ? 'float32'
        : 'complex64'
      : [Extract<A | B, ComplexDType>] extends [never]
        ? 'float64'
        : 'complex128'
    : never
  : never;

/** The narrowest floating dtype that holds every value of both. */
// Inside an object, the compiler compares even type parameters, so `Promote<D, D>` is `D`.
export type Promote<A extends AnyDType, B extends AnyDType> = { a: A; b: B } extends { a: B; b: A }
  ? FloatOf<A>
  : Wider<FloatOf<A>, FloatOf<B>>;

export function promote(first: AnyDType, second: AnyDType): DType {
  const a = floatOf(first);
  const b = floatOf(second);
  if (a === b) return a;
  const complex = partsOf(a) === 2 || partsOf(b) === 2;
  if (isSingle(a) && isSingle(b)) return 'complex64';
  return complex ? 'complex128' : 'float64';
}

type Counting = 'int32' | 'bool';

const isCounting = (dtype: AnyDType): boolean => dtype === 'int32' || dtype === 'bool';

/** The dtype of a sum, difference or product: int32 if each operand is int32 or bool, and otherwise floating. */
export type Arithmetic<A extends AnyDType, B extends AnyDType = A> = {
  a: A;
  b: B;
} extends { a: infer X extends DType; b: infer Y extends DType }
  ? Promote<X, Y>
  : A extends Counting
    ? B extends Counting
      ? 'int32'
      : Promote<A, B>
    : Promote<A, B>;

export function arithmeticDType(a: AnyDType, b: AnyDType = a): DType | 'int32' {
  return isCounting(a) && isCounting(b) ? 'int32' : promote(a, b);
}

/** The dtype that elements of both are gathered in. Like dtypes stay, and bool takes the other's. */
export type Common<A extends AnyDType, B extends AnyDType> = { a: A; b: B } extends { a: B; b: A }
  ? A
  : A extends 'bool'
    ? B
    : B extends A | 'bool'
      ? A
      : Promote<A, B>;

export function commonDType(a: AnyDType, b: AnyDType): AnyDType {
  if (a === b || b === 'bool') return a;
  return a === 'bool' ? b : promote(a, b);
}

/** A JavaScript value that stands for an array of no dimensions. */
export type Scalar = number | boolean | Complex;

/** The dtype of a scalar on its own. */
export type DTypeOfValue<S extends Scalar> = S extends number
  ? 'float64'
  : S extends boolean
    ? 'bool'
    : 'complex128';

export function dtypeOfValue(value: Scalar): AnyDType {
  return dtypeOfScalar(value, 'float64');
}

/** Only a literal of up to nine digits is known to fit int32. */
type DTypeOfCount<N extends number> = number extends N
  ? 'int32' | 'float64'
  : `${N}` extends `${bigint}`
    ? `${N}` extends `${infer _0}${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${infer _7}${infer _8}${infer _9}${string}`
      ? 'int32' | 'float64'
      : 'int32'
    : 'float64';

/** The dtype that a scalar takes beside an array of dtype `D`, whose precision it never raises. */
export type DTypeOfScalar<S extends Scalar, D extends AnyDType> = S extends number
  ? { dtype: D } extends { dtype: infer Float extends DType }
    ? Float
    : D extends Counting
      ? DTypeOfCount<S>
      : FloatOf<D>
  : S extends boolean
    ? 'bool'
    : D extends Counting
      ? 'complex128'
      : Promote<D, 'complex64'>;

export function dtypeOfScalar(value: Scalar, beside: AnyDType): AnyDType {
  if (typeof value === 'boolean') return 'bool';
  if (typeof value !== 'number') return isCounting(beside) ? 'complex128' : complexOf(floatOf(beside));
  if (!isCounting(beside)) return floatOf(beside);
  return (value | 0) === value ? 'int32' : 'float64';
}
