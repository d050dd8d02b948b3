/** The array type. */
import { checkInteger } from './checks';
import { rowMajorCopy } from './copy';
import { type AnyDType, type DataOf, type DType, type ElementOf, partsOf } from './dtype';
import { readElement, writeElement } from './element';
import { formatShape, tooManyArguments, wrongShape } from './errors';
import { formatArray, titleOf } from './format';
import { checkView, toAnySource } from './input';
import type { Methods } from './methods';
import { markStrides } from './spread';
import { toNested } from './to-nested';
import { isShared } from './typed-array';
import { extremeOf, requireDistinctElements, sizeOf, type View } from './view';

/** Arrays within arrays, as deep as there are dimensions. */
export type Nested<T> = (T | Nested<T>)[];

/** An array around a view that has been checked, or that we have made. Calls do not parse it again. */
export let arrayOf: <D extends AnyDType>(view: View<D>) => NDArray<D>;

/** The view of an array from `arrayOf`, unless one of its fields has been replaced since. */
export let viewOfOwn: (value: unknown) => View<AnyDType> | undefined;

export interface NDArray<D extends AnyDType = DType> extends Methods<D> {}

/**
 * A strided view of a typed array. Element `[i, j]` is number `offset + i * stride[0] + j * stride[1]`
 * of `data`, where a complex element counts as one and takes two numbers.
 *
 * Make one with `array`, `asArray`, `zeros` or their kin.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: methods/index.ts supplies what the interface declares.
export class NDArray<D extends AnyDType = DType> {
  declare readonly data: DataOf<D>;
  declare readonly shape: readonly number[];
  declare readonly stride: readonly number[];
  declare readonly offset: number;
  declare readonly dtype: D;
  #view: View<AnyDType> | undefined;

  static {
    arrayOf = (view) => {
      // The bundler renames a class that names itself.
      const array = new this(view);
      array.#view = view;
      markStrides(view);

      return array;
    };
    viewOfOwn = (value) => {
      if (typeof value !== 'object' || value === null || !(#view in value)) return undefined;
      const view = value.#view;
      const isIntact =
        view !== undefined &&
        view.data === value.data &&
        view.shape === value.shape &&
        view.stride === value.stride &&
        view.offset === value.offset &&
        view.dtype === value.dtype;
      return isIntact ? view : undefined;
    };
  }

  constructor(view: View<D>) {
    this.data = view.data as DataOf<D>;
    this.shape = view.shape;
    this.stride = view.stride;
    this.offset = view.offset;
    this.dtype = view.dtype;
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this.shape);
  }

  /**
   * The element at one index for each dimension.
   *
   * @example
   * ```ts
   * import { array } from '@aocl/core';
   * array([[1, 2], [3, 4]]).get(1, 0); // => 3
   * ```
   */
  get(...indices: readonly number[]): ElementOf<D> {
    return readElement(this.data, this.dtype, positionOf('get', this, indices, indices.length));
  }

  /**
   * Writes the last argument at the indices before it.
   *
   * @example
   * ```ts
   * import { zeros } from '@aocl/core';
   * zeros([2, 2]).set(0, 1, 5).toArray(); // => [[0, 5], [0, 0]]
   * ```
   */
  set(...indicesAndValue: readonly [...number[], ElementOf<D> | number]): this {
    const count = Math.max(indicesAndValue.length - 1, 0);
    const position = positionOf('set', this, indicesAndValue, count);
    requireDistinctElements('set', 'the array', this);
    writeElement('set', 'value', this.data, this.dtype, position, indicesAndValue[count]);
    return this;
  }

  /**
   * The elements as nested arrays. An array of no dimensions gives a list of its one element.
   * TypeScript does not know the depth, and takes your word for it.
   *
   * @example
   * ```ts
   * import { eye } from '@aocl/core';
   * eye(2).toArray<number[][]>()[0]; // => [1, 0]
   * ```
   */
  toArray<Result extends Nested<ElementOf<D>> = Nested<ElementOf<D>>>(): Result {
    if (arguments.length > 0) throw tooManyArguments('toArray', 0, arguments.length);
    return toNested(checkView('toArray', 'the array', this)) as Result;
  }

  /**
   * A row-major copy in a SharedArrayBuffer, or this array if it lies in one. Async calls read a shared
   * array where it lies, and copy any other in each call.
   *
   * @example
   * ```ts
   * import { eye } from '@aocl/core';
   * const store = eye(2).share();
   * store.data.buffer instanceof SharedArrayBuffer; // => true
   * store.share() === store; // => true
   * ```
   */
  share(): NDArray<D> {
    if (arguments.length > 0) throw tooManyArguments('share', 0, arguments.length);
    const source = checkView('share', 'the array', toAnySource('share', 'the array', this));
    if (isShared(source.data)) return this;
    return arrayOf(rowMajorCopy('share', source, source.dtype as D, true));
  }

  /** The elements in row-major order, whatever the shape. */
  *[Symbol.iterator](): Generator<ElementOf<D>, void> {
    const { shape, stride } = this;
    const indices = shape.map(() => 0);
    for (let left = this.size, position = this.offset; left > 0; left--) {
      yield readElement(this.data, this.dtype, checkPresent('iteration', this, position));
      for (let axis = shape.length - 1; axis >= 0; axis--) {
        const index = (indices[axis] as number) + 1;
        const step = stride[axis] as number;
        indices[axis] = index === shape[axis] ? 0 : index;
        position += index === shape[axis] ? (1 - index) * step : step;
        if (index !== shape[axis]) break;
      }
    }
  }

  /** `JSON.stringify` writes nested arrays, which `array` reads back. */
  toJSON(): ElementOf<D> | Nested<ElementOf<D>> {
    return this.shape.length === 0 ? this.get() : this.toArray();
  }

  /** A real array of no dimensions counts as its number. */
  valueOf(): number | this {
    return this.shape.length === 0 && partsOf(this.dtype) === 1 ? Number(this.get()) : this;
  }

  toString(): string {
    const isPresent = this.size === 0 || hasElementAt(this, extremeOf(this, 1));
    return isPresent ? formatArray(this) : `${titleOf(this)}, whose data are gone`;
  }
}

// Set here because a computed key would need Node's types in the declarations.
Object.defineProperty(NDArray.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value: NDArray.prototype.toString,
});

/** Of the element at the first `count` of `indices`. */
function positionOf(
  routine: string,
  view: View<AnyDType>,
  indices: readonly unknown[],
  count: number,
): number {
  const { shape, stride } = view;
  if (count !== shape.length)
    throw wrongShape(routine, `shape ${formatShape(shape)} needs ${shape.length} indices, but ${count} came`);
  let position = view.offset;
  for (let axis = 0; axis < count; axis++) {
    const index = indices[axis] as number;
    const size = shape[axis] as number;
    if (!Number.isInteger(index) || index < 0 || index >= size)
      checkInteger(routine, `index ${axis}`, index, 0, size - 1);
    position += index * (stride[axis] as number);
  }
  return checkPresent(routine, view, position);
}

/** A transfer or a resize can take the data away. */
function hasElementAt({ data, dtype }: View<AnyDType>, position: number): boolean {
  return data[partsOf(dtype) === 1 ? position : 2 * position + 1] !== undefined;
}

function checkPresent(routine: string, view: View<AnyDType>, position: number): number {
  if (!hasElementAt(view, position)) checkView(routine, 'the array', view);
  return position;
}
