/** Making arrays. */
import { diagonalOf } from './axes';
import { checkBoolean, checkCall, checkInteger } from './checks';
import {
  askForHugePages,
  copyElements,
  copyIn,
  newView,
  requireConvertible,
  rowMajorCopy,
  scalarSource,
} from './copy';
import { type AnyDType, allocate, allocateShared, checkAnyDType, isDType, partsOf, realOf } from './dtype';
import { type AnyDTypeOf, type ArrayInput, checkView, toAnySource } from './input';
import { arrayOf, type NDArray } from './ndarray';
import { fromNested } from './nested';
import { callNow, plainName } from './plain-call';
import { type DTypeOfValue, dtypeOfValue, type Scalar } from './promotion';
import { readShape, type Shape, shapeHolding } from './reshape';
import { rowMajorStrides, sizeOf, type View } from './view';

export interface DTypeOption<D extends AnyDType> {
  readonly dtype?: D | undefined;
}

export interface ZerosOptions<D extends AnyDType> extends DTypeOption<D> {
  /** Puts the array in a SharedArrayBuffer, where async calls read it without a copy. */
  readonly shared?: boolean | undefined;
}

export interface ArrayOptions<D extends AnyDType> extends ZerosOptions<D> {
  /** Arranges the elements, taken in row-major order, in another shape of the same size. One size may be -1. */
  readonly shape?: Shape | undefined;
}

export interface DiagonalOption {
  /** The diagonal: 0 is the main one, and positive ones lie above it. */
  readonly k?: number | undefined;
}

export interface EyeOptions<D extends AnyDType> extends ZerosOptions<D>, DiagonalOption {
  /** By default, as many as there are rows. */
  readonly cols?: number | undefined;
}

const zerosKeys = ['dtype', 'shared'];
const arrayKeys = ['dtype', 'shape', 'shared'];
const eyeKeys = ['dtype', 'cols', 'k', 'shared'];

function newZeros<D extends AnyDType>(routine: string, shape: number[], options?: ZerosOptions<D>): View<D> {
  const dtype = checkAnyDType(routine, options?.dtype ?? 'float64') as D;
  const isShared = checkBoolean(routine, 'shared', options?.shared);
  const data = (isShared ? allocateShared : allocate)(routine, dtype, sizeOf(shape));
  const view = { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
  askForHugePages(routine, view);
  return view;
}

/**
 * Copies values into a new row-major array.
 *
 * @example
 * ```ts
 * import { array } from '@aocl/core';
 * array([[4, 1], [1, 3]]).shape; // => [2, 2]
 * array(Float32Array.of(1, 2, 3, 4), { shape: [2, 2] }).dtype; // => 'float32'
 * array([1, { re: 2, im: 3 }]).data; // => Float64Array.of(1, 0, 2, 3)
 * ```
 */
export function array<A extends ArrayInput, D extends AnyDType = AnyDTypeOf<A>>(
  values: A,
  options?: ArrayOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('array', arguments.length, 2, options, arrayKeys);
  return arrayFrom('array', values, options);
}

export function arrayFrom<D extends AnyDType>(
  routine: string,
  values: unknown,
  options?: ArrayOptions<D>,
): NDArray<D> {
  const wantedShape = options?.shape;
  const isShared = checkBoolean(routine, 'shared', options?.shared);
  const wanted = options?.dtype ?? undefined;
  if (wanted !== undefined) checkAnyDType(routine, wanted);
  const isNested = Array.isArray(values);
  const source = isNested
    ? fromNested(routine, 'values', values, isDType(wanted) ? realOf(wanted) : 'float64', isShared)
    : checkView(routine, 'values', toAnySource(routine, 'values', values));
  const dtype = wanted ?? (source.dtype as D);
  requireConvertible(routine, 'dtype', source.dtype, dtype);
  const shape =
    wantedShape === undefined ? undefined : shapeHolding(routine, wantedShape, sizeOf(source.shape));
  // Nested arrays have been copied already.
  const isCopy = isNested && dtype === source.dtype && !(isShared && partsOf(dtype) === 2);
  const copy = isCopy ? (source as View<D>) : rowMajorCopy(routine, source, dtype, isShared, 'values');
  if (shape === undefined) return arrayOf(copy);
  return arrayOf({ data: copy.data, shape, stride: rowMajorStrides(shape), offset: 0, dtype });
}

/**
 * A new row-major array of zeros.
 *
 * @example
 * ```ts
 * import { zeros } from '@aocl/core';
 * zeros([1, 3], { dtype: 'float32' }).toArray(); // => [[0, 0, 0]]
 * ```
 */
export function zeros<D extends AnyDType = 'float64'>(
  shape: Shape,
  options?: ZerosOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('zeros', arguments.length, 2, options, zerosKeys);
  return arrayOf(newZeros('zeros', readShape('zeros', shape), options));
}

function filled<D extends AnyDType>(
  routine: string,
  shape: unknown,
  value: Scalar,
  options?: ZerosOptions<D>,
): NDArray<D> {
  const dtype = checkAnyDType(routine, options?.dtype ?? dtypeOfValue(value)) as D;
  const view = newView(
    routine,
    dtype,
    readShape(routine, shape),
    checkBoolean(routine, 'shared', options?.shared),
  );
  const source = scalarSource(routine, 'value', value);
  requireConvertible(routine, 'dtype', source.dtype, dtype);
  copyElements(source, view, routine, 'value');
  return arrayOf(view);
}

/**
 * A new row-major array of ones.
 *
 * @example
 * ```ts
 * import { ones } from '@aocl/core';
 * ones([1, 2]).toArray(); // => [[1, 1]]
 * ```
 */
export function ones<D extends AnyDType = 'float64'>(
  shape: Shape,
  options?: ZerosOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('ones', arguments.length, 2, options, zerosKeys);
  return filled('ones', shape, 1, options);
}

/**
 * A new row-major array of one value. By default its dtype is float64, complex128 or bool, after the value.
 *
 * @example
 * ```ts
 * import { full } from '@aocl/core';
 * full(2, -1, { dtype: 'int32' }).data; // => Int32Array.of(-1, -1)
 * full([1, 2], true).toArray(); // => [[true, true]]
 * ```
 */
export function full<S extends Scalar, D extends AnyDType = DTypeOfValue<S>>(
  shape: Shape,
  value: S,
  options?: ZerosOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('full', arguments.length, 3, options, zerosKeys);
  return filled('full', shape, value, options);
}

/**
 * A new matrix with ones on a diagonal and zeros elsewhere.
 *
 * @example
 * ```ts
 * import { eye } from '@aocl/core';
 * eye(2).toArray(); // => [[1, 0], [0, 1]]
 * eye(2, { cols: 3, k: 1 }).toArray(); // => [[0, 1, 0], [0, 0, 1]]
 * ```
 */
export function eye<D extends AnyDType = 'float64'>(
  rows: number,
  options?: EyeOptions<D>,
): NDArray<NoInfer<D>> {
  checkInteger('eye', 'rows', rows, 0);
  checkCall('eye', arguments.length, 2, options, eyeKeys);
  const cols = checkInteger('eye', 'cols', options?.cols ?? rows, 0);
  const k = checkInteger('eye', 'k', options?.k ?? 0);
  const view = newZeros('eye', [rows, cols], options);
  copyElements(scalarSource('eye', 'value', 1), diagonalOf(view, k));
  return arrayOf(view);
}

/**
 * A new matrix with a vector on diagonal `k`, or a copy of that diagonal of a matrix.
 *
 * @example
 * ```ts
 * import { diag } from '@aocl/core';
 * diag([1, 2]).toArray(); // => [[1, 0], [0, 2]]
 * diag([[1, 2], [3, 4]], { k: -1 }).toArray(); // => [3]
 * ```
 */
export function diag<A extends ArrayInput>(v: A, options?: DiagonalOption): NDArray<AnyDTypeOf<A>> {
  return callNow(diagName, arguments.length, options, v) as NDArray<AnyDTypeOf<A>>;
}

const diagName = plainName({
  name: 'diag',
  inputs: 1,
  options: ['k'],
  labels: { from: 'v' },
  start(call, options: DiagonalOption, input) {
    const k = checkInteger('diag', 'k', options.k ?? 0);
    const v = call.anyOperand('v', input, 1, 2);
    if (v.shape.length === 2)
      return arrayOf(rowMajorCopy('diag', diagonalOf(v as View<AnyDType>, k), v.dtype, false));
    const order = (v.shape[0] as number) + Math.abs(k);
    const matrix = call.zeros(v.dtype, [order, order]);
    copyIn(call, v, diagonalOf(matrix, k));
    return matrix;
  },
});
