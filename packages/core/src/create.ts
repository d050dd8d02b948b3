/** Making arrays. */
import { checkInteger, checkOptions } from './checks';
import { checkDType, type DType, partsOf } from './dtype';
import { formatShape, wrongShape, wrongValue } from './errors';
import { type ArrayInput, type DTypeOf, readIntegers, toView } from './input';
import { arrayOf, type NDArray } from './ndarray';
import { copyElements, rowMajorStrides, sizeOf, sourceOf, type View, zeroView } from './view';

export interface DTypeOption<D extends DType> {
  readonly dtype?: D | undefined;
}

export interface ArrayOptions<D extends DType> extends DTypeOption<D> {
  /** Arranges the elements, taken in row-major order, in another shape of the same size. */
  readonly shape?: readonly number[] | undefined;
}

export interface EyeOptions<D extends DType> extends DTypeOption<D> {
  /** By default, as many as there are rows. */
  readonly cols?: number | undefined;
  /** The diagonal that holds the ones: 0 is the main one, and positive ones lie above it. */
  readonly k?: number | undefined;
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
export function array<A extends ArrayInput, D extends DType = DTypeOf<A>>(
  values: A,
  options: ArrayOptions<D> = {},
): NDArray<NoInfer<D>> {
  checkOptions('array', options, ['dtype', 'shape']);
  const { dtype: wantedDType, shape: wantedShape } = options;
  const view = toView('array', 'values', values);
  const dtype = checkDType('array', wantedDType ?? view.dtype);
  if (partsOf(dtype) < partsOf(view.dtype)) {
    throw wrongValue('array', 'dtype', 'complex, or the imaginary parts would be lost', dtype);
  }
  const shape = wantedShape === undefined ? view.shape : readIntegers('array', 'shape', wantedShape, 0);
  if (sizeOf(shape) !== sizeOf(view.shape)) {
    const needs = `shape ${formatShape(shape)} needs ${sizeOf(shape)} values`;
    throw wrongShape('array', `${needs}, but ${sizeOf(view.shape)} came`);
  }
  let copy: View = view;
  // Nested arrays have been copied already.
  if (!Array.isArray(values) || dtype !== view.dtype) {
    copy = zeroView('array', dtype, view.shape);
    copyElements(sourceOf(view), copy);
  }
  return arrayOf({
    data: (copy as View<D>).data,
    shape,
    stride: rowMajorStrides(shape),
    offset: 0,
    dtype: dtype as D,
  });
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
export function zeros<D extends DType = 'float64'>(
  shape: number | readonly number[],
  options: DTypeOption<D> = {},
): NDArray<NoInfer<D>> {
  checkOptions('zeros', options, ['dtype']);
  const dtype = checkDType('zeros', options.dtype ?? 'float64') as D;
  const sizes = readIntegers('zeros', 'shape', typeof shape === 'number' ? [shape] : shape, 0);
  return arrayOf(zeroView('zeros', dtype, sizes));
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
export function eye<D extends DType = 'float64'>(
  rows: number,
  options: EyeOptions<D> = {},
): NDArray<NoInfer<D>> {
  checkInteger('eye', 'rows', rows, 0);
  checkOptions('eye', options, ['dtype', 'cols', 'k']);
  const dtype = checkDType('eye', options.dtype ?? 'float64') as D;
  const cols = checkInteger('eye', 'cols', options.cols ?? rows, 0);
  const k = checkInteger('eye', 'k', options.k ?? 0);
  const view = zeroView('eye', dtype, [rows, cols]);
  for (let i = Math.max(0, -k); i < rows && i + k < cols; i++) {
    view.data[(i * cols + i + k) * partsOf(dtype)] = 1;
  }
  return arrayOf(view);
}
