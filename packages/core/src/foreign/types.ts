/** What TypeScript knows of other libraries' arrays, without depending on those libraries. */
import type { AnyDType } from '../dtype';

/** A tensor of onnxruntime. */
export interface TensorInput {
  readonly type: string;
  readonly dims: readonly number[];
  readonly data: object;
}

/** A `Vector` of Apache Arrow. */
export interface ColumnInput {
  readonly type: { readonly typeId: number };
  readonly data: readonly object[];
  readonly nullCount: number;
}

/** stdlib's `Complex64Array` or `Complex128Array`. */
export interface ComplexArrayInput {
  readonly BYTES_PER_ELEMENT: 8 | 16;
  readonly buffer: ArrayBufferLike;
  get(index: number): unknown;
}

export type ForeignInput = BigInt64Array | BigUint64Array | TensorInput | ColumnInput | ComplexArrayInput;

type DTypeOfTensor<Type> = Type extends AnyDType
  ? Type
  : Type extends 'int4'
    ? 'int8'
    : Type extends 'uint4'
      ? 'uint8'
      : string extends Type
        ? Exclude<AnyDType, `complex${string}`>
        : 'float64';

type DTypeOfValues<Values> = Values extends Float32Array
  ? 'float32'
  : Values extends Int32Array
    ? 'int32'
    : Values extends Int8Array
      ? 'int8'
      : Values extends Uint8Array
        ? 'uint8'
        : 'float64';

type DTypeOfColumn<Type> = Type extends { readonly valueType: infer Inner; readonly listSize: number }
  ? DTypeOfColumn<Inner>
  : Type extends { readonly TValue: boolean }
    ? 'bool'
    : Type extends { readonly TArray: infer Values }
      ? [Type, Values] extends [{ readonly precision: number }, Uint16Array]
        ? 'float16'
        : DTypeOfValues<Values>
      : DTypeOfTensor<string>;

/** Tensors and columns keep a type that is a dtype of ours. Other integers become float64. */
export type DTypeOfForeign<A> = A extends TensorInput
  ? DTypeOfTensor<A['type']>
  : A extends ColumnInput
    ? DTypeOfColumn<A['type']>
    : A extends ComplexArrayInput
      ? A['BYTES_PER_ELEMENT'] extends 8
        ? 'complex64'
        : 'complex128'
      : 'float64';
