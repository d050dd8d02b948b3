/** Views of all the elements, in another arrangement. */
import { checkAxes, viewOf } from '../axes';
import { checkCall } from '../checks';
import { rowMajorCopy } from '../copy';
import { type AnyDType, type ComplexDType, partsOf, type RealOf, realOf } from '../dtype';
import { formatShape, wrongShape } from '../errors';
import { arrayOf, type NDArray } from '../ndarray';
import { reshaped, type Shape, shapeHolding } from '../reshape';
import { requireCountable, rowMajorStrides, sizeOf, type View, zeroView } from '../view';
import { type Family, viewOfThis } from './family';

export interface AxesOption {
  /** One axis or several. A negative one counts from the last. */
  readonly axis?: number | readonly number[] | undefined;
}

export const axisKeys = ['axis'];

export interface Views<D extends AnyDType> {
  /**
   * A view with the axes in reverse order: the transpose of a matrix.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2, 3]]).T.toArray(); // => [[1], [2], [3]]
   * ```
   */
  readonly T: NDArray<D>;

  /**
   * The conjugate of `T`. It is a view of a real array, and a copy of a complex one.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[{ re: 1, im: 2 }]]).H.get(0, 0); // => { re: 1, im: -2 }
   * ```
   */
  readonly H: NDArray<D>;

  /**
   * A view whose axis `i` is `axes[i]` of this array. Without `axes` it is `T`.
   *
   * @example
   * ```ts
   * import { zeros } from '@aocl/core';
   * zeros([5, 2, 3]).transpose([0, 2, 1]).shape; // => [5, 3, 2]
   * ```
   */
  transpose(axes?: readonly number[]): NDArray<D>;
  transpose(...axes: readonly number[]): NDArray<D>;

  /**
   * The elements, in row-major order, under another shape. One size may be -1, for whatever is left. It is a
   * view wherever strides can describe it, and otherwise a copy.
   *
   * @example
   * ```ts
   * import { arange } from '@aocl/core';
   * arange(6).reshape([-1, 3]).toArray(); // => [[0, 1, 2], [3, 4, 5]]
   * ```
   */
  reshape(shape: Shape): NDArray<D>;
  reshape(...sizes: readonly [number, ...number[]]): NDArray<D>;

  /**
   * A view without some axes of size 1, by default all of them.
   *
   * @example
   * ```ts
   * import { zeros } from '@aocl/core';
   * zeros([1, 3, 1]).squeeze().shape; // => [3]
   * zeros([1, 3, 1]).squeeze({ axis: -1 }).shape; // => [1, 3]
   * ```
   */
  squeeze(options?: AxesOption): NDArray<D>;

  /**
   * A view with new axes of size 1, at these places in the result.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([1, 2]).expandDims(-1).toArray(); // => [[1], [2]]
   * ```
   */
  expandDims(axis: number | readonly number[]): NDArray<D>;

  /**
   * A view in reverse order along some axes, by default all of them.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).flip({ axis: 1 }).toArray(); // => [[2, 1], [4, 3]]
   * ```
   */
  flip(options?: AxesOption): NDArray<D>;

  /**
   * A view of the real parts.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([{ re: 1, im: 2 }]).real.toArray(); // => [1]
   * ```
   */
  readonly real: NDArray<D extends ComplexDType ? RealOf<D> : D>;

  /**
   * A view of the imaginary parts. Those of a real array are one zero, repeated.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([{ re: 1, im: 2 }]).imag.toArray(); // => [2]
   * ```
   */
  readonly imag: NDArray<D extends ComplexDType ? RealOf<D> : D>;
}

function reversed(list: readonly number[]): number[] {
  return list.length === 2 ? [list[1] as number, list[0] as number] : list.toReversed();
}

/** As in NumPy, a list may come as one argument or as several. */
const listIn = (given: readonly unknown[]): unknown => (given.length > 1 ? given : given[0]);

/** Part 0 or 1 of complex elements. */
function partOf({ data, shape, stride, offset, dtype }: View<ComplexDType>, part: number): View {
  return {
    data,
    shape: shape.slice(),
    stride: stride.map((step) => 2 * step),
    offset: 2 * offset + part,
    dtype: realOf(dtype),
  };
}

const isComplexView = (view: View<AnyDType>): view is View<ComplexDType> => partsOf(view.dtype) === 2;

export const views: Family<Views<AnyDType>> = {
  get T() {
    const view = viewOfThis('T', this);
    return arrayOf(viewOf(view, reversed(view.shape), reversed(view.stride), view.offset));
  },

  get H() {
    return partsOf(this.dtype) === 2 ? this.conj().T : this.T;
  },

  transpose(...given: readonly unknown[]) {
    const axes = listIn(given);
    if (axes === undefined) return this.T;
    const view = viewOfThis('transpose', this);
    const { shape, stride } = view;
    const order = checkAxes('transpose', 'axes', axes, shape.length);
    if (order.length !== shape.length)
      throw wrongShape(
        'transpose',
        `axes needs each of ${shape.length} dimensions once, but is ${formatShape(order)}`,
      );
    const pick = (list: readonly number[]): number[] => order.map((axis) => list[axis] as number);
    return arrayOf(viewOf(view, pick(shape), pick(stride), view.offset));
  },

  reshape(...given: readonly unknown[]) {
    const view = viewOfThis('reshape', this);
    const shape = shapeHolding('reshape', listIn(given), sizeOf(view.shape));
    return arrayOf(
      reshaped(view, shape) ??
        viewOf(rowMajorCopy('reshape', view, view.dtype, false), shape, rowMajorStrides(shape), 0),
    );
  },

  squeeze(options?: AxesOption) {
    checkCall('squeeze', arguments.length, 1, options, axisKeys);
    const given = options?.axis;
    const view = viewOfThis('squeeze', this);
    const { shape, stride } = view;
    const axes = given === undefined ? undefined : checkAxes('squeeze', 'axis', given, shape.length);
    for (const axis of axes ?? []) {
      if (shape[axis] !== 1) throw wrongShape('squeeze', `axis ${axis} needs size 1, but has ${shape[axis]}`);
    }
    const isKept = (_: number, axis: number): boolean => (axes ? !axes.includes(axis) : shape[axis] !== 1);
    return arrayOf(viewOf(view, shape.filter(isKept), stride.filter(isKept), view.offset));
  },

  expandDims(given: number | readonly number[]) {
    checkCall('expandDims', arguments.length, 1);
    const view = viewOfThis('expandDims', this);
    const rank = view.shape.length + (Array.isArray(given) ? given.length : 1);
    const axes = checkAxes('expandDims', 'axis', given, rank);
    const shape: number[] = [];
    const stride: number[] = [];
    for (let axis = 0, old = 0; axis < view.shape.length + axes.length; axis++) {
      const isNew = axes.includes(axis);
      shape.push(isNew ? 1 : (view.shape[old] as number));
      stride.push(isNew ? 1 : (view.stride[old++] as number));
    }
    requireCountable('expandDims', shape);
    return arrayOf(viewOf(view, shape, stride, view.offset));
  },

  flip(options?: AxesOption) {
    checkCall('flip', arguments.length, 1, options, axisKeys);
    const given = options?.axis;
    const view = viewOfThis('flip', this);
    const axes = given === undefined ? undefined : checkAxes('flip', 'axis', given, view.shape.length);
    return this.slice(...view.shape.map((_, axis) => (!axes || axes.includes(axis) ? '::-1' : ':')));
  },

  get real() {
    const view = viewOfThis('real', this);
    return isComplexView(view) ? arrayOf(partOf(view, 0)) : this;
  },

  get imag() {
    const view = viewOfThis('imag', this);
    if (isComplexView(view)) return arrayOf(partOf(view, 1));
    return arrayOf(zeroView('imag', view.dtype, [])).broadcastTo(view.shape);
  },
};
