/** The dtype that a result gets from those of its operands, as functions and as types. */
import {
  type AnyDType,
  type Complex,
  type ComplexDType,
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
  if (typeof value === 'boolean') return 'bool';
  return typeof value === 'number' ? 'float64' : 'complex128';
}
