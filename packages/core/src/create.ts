/** Making arrays. */
import { checkBoolean, checkInteger, checkOptions } from './checks';
import { copyElements, requireConvertible, rowMajorCopy } from './copy';
import { type AnyDType, allocate, allocateShared, checkAnyDType, isDType, partsOf, realOf } from './dtype';
import { formatShape, tooManyArguments, wrongShape } from './errors';
import { type AnyDTypeOf, type ArrayInput, checkView, readIntegers, toAnySource } from './input';
import { arrayOf, type NDArray } from './ndarray';
import { fromNested } from './nested';
import { rowMajorStrides, sizeOf, type View } from './view';

export interface DTypeOption<D extends AnyDType> {
  readonly dtype?: D | undefined;
}

export interface ZerosOptions<D extends AnyDType> extends DTypeOption<D> {
  /** Puts the array in a SharedArrayBuffer, where async calls read it without a copy. */
  readonly shared?: boolean | undefined;
}

export interface ArrayOptions<D extends AnyDType> extends ZerosOptions<D> {
  /** Arranges the elements, taken in row-major order, in another shape of the same size. */
  readonly shape?: readonly number[] | undefined;
}

export interface EyeOptions<D extends AnyDType> extends ZerosOptions<D> {
  /** By default, as many as there are rows. */
  readonly cols?: number | undefined;
  /** The diagonal that holds the ones: 0 is the main one, and positive ones lie above it. */
  readonly k?: number | undefined;
}

const zerosKeys = ['dtype', 'shared'];
const arrayKeys = ['dtype', 'shape', 'shared'];
const eyeKeys = ['dtype', 'cols', 'k', 'shared'];

/** `count` is the caller's `arguments.length`. */
function checkCall(routine: string, count: number, options: unknown, keys: readonly string[]): void {
  if (options !== undefined) checkOptions(routine, options, keys);
  if (count > 2) throw tooManyArguments(routine, 2, count);
}

function newZeros<D extends AnyDType>(routine: string, shape: number[], options?: ZerosOptions<D>): View<D> {
  const dtype = checkAnyDType(routine, options?.dtype ?? 'float64') as D;
  const isShared = checkBoolean(routine, 'shared', options?.shared);
  const data = (isShared ? allocateShared : allocate)(routine, dtype, sizeOf(shape));
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

const one = Float64Array.of(1);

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
  checkCall('array', arguments.length, options, arrayKeys);
  const wantedShape = options?.shape;
  const isShared = checkBoolean('array', 'shared', options?.shared);
  const wanted = options?.dtype ?? undefined;
  if (wanted !== undefined) checkAnyDType('array', wanted);
  const isNested = Array.isArray(values);
  const source = isNested
    ? fromNested('array', 'values', values, isDType(wanted) ? realOf(wanted) : 'float64', isShared)
    : checkView('array', 'values', toAnySource('array', 'values', values));
  const dtype = wanted ?? (source.dtype as D);
  requireConvertible('array', 'dtype', source.dtype, dtype);
  const shape = wantedShape === undefined ? undefined : readIntegers('array', 'shape', wantedShape, 0);
  if (shape !== undefined && sizeOf(shape) !== sizeOf(source.shape)) {
    const needs = `shape ${formatShape(shape)} needs ${sizeOf(shape)} values`;
    throw wrongShape('array', `${needs}, but ${sizeOf(source.shape)} came`);
  }
  // Nested arrays have been copied already.
  const isCopy = isNested && dtype === source.dtype && !(isShared && partsOf(dtype) === 2);
  const copy = isCopy ? (source as View<D>) : rowMajorCopy('array', source, dtype, isShared, 'values');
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
  shape: number | readonly number[],
  options?: ZerosOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('zeros', arguments.length, options, zerosKeys);
  const sizes = readIntegers('zeros', 'shape', typeof shape === 'number' ? [shape] : shape, 0);
  return arrayOf(newZeros('zeros', sizes, options));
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
  checkCall('eye', arguments.length, options, eyeKeys);
  const cols = checkInteger('eye', 'cols', options?.cols ?? rows, 0);
  const k = checkInteger('eye', 'k', options?.k ?? 0);
  const view = newZeros('eye', [rows, cols], options);
  const shape = [Math.max(0, k < 0 ? Math.min(rows + k, cols) : Math.min(rows, cols - k))];
  copyElements(
    { data: one, shape, stride: [0], offset: 0, dtype: 'float64' },
    { data: view.data, shape, stride: [cols + 1], offset: k < 0 ? -k * cols : k, dtype: view.dtype },
  );
  return arrayOf(view);
}
