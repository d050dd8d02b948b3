/** The plain names that make distributed matrices and move them. */
import type { NDArray as Array2D, ArrayInput, Complex, DType, DTypeOf } from '@aocl/core';
import {
  allocate,
  checkBoolean,
  checkDType,
  checkInteger,
  checkOptions,
  copyElements,
  dtypeCode,
  dtypeWords,
  formatShape,
  NDArray,
  partsOf,
  toComplex,
  toView,
  wrongShape,
  wrongType,
  zeroView,
} from '@aocl/core/internal';
import {
  DistributedMatrix,
  indicesOf,
  type LayoutOptions,
  newLike,
  partOf,
  readLayout,
  readMatrix,
  readPair,
} from './matrix';
import { copy, replicate } from './native';
import { changed, type Floats, type Pair, type Part } from './parts';
import { collectively, type Grid, world } from './ranks';

export interface MatrixOptions<D extends DType> extends LayoutOptions {
  /** By default float64. */
  readonly dtype?: D | undefined;
}

function create<D extends DType>(
  routine: string,
  shape: Pair,
  options: MatrixOptions<D>,
  fill: (part: Part) => void,
): DistributedMatrix<D> {
  return collectively(routine, (agreement) => {
    const layout = readLayout(agreement, options, ['dtype']);
    const [size, dtype] = agreement.same([
      readPair(routine, 'shape', shape, 0),
      checkDType(routine, options.dtype ?? 'float64') as D,
    ] as const);
    const matrix = new DistributedMatrix(routine, layout, size, dtype);
    // A rank outside the grid may make a matrix too, for `redistribute` to take. It needs no answer.
    if (layout.grid.row < 0) agreement.excused = true;
    fill(partOf(matrix));
    return () => matrix;
  });
}

/** A distributed matrix of zeros. */
export function zeros<D extends DType = 'float64'>(
  shape: Pair,
  options: MatrixOptions<D> = {},
): DistributedMatrix<NoInfer<D>> {
  return create('zeros', shape, options, () => undefined);
}

/** Each rank calls `element(i, j)` for its own elements, with indices from 0. */
export function fromFunction<D extends DType = 'float64'>(
  shape: Pair,
  element: (i: number, j: number) => number | Complex,
  options: MatrixOptions<D> = {},
): DistributedMatrix<NoInfer<D>> {
  const routine = 'fromFunction';
  return create(routine, shape, options, (part) => {
    if (typeof element !== 'function') throw wrongType(routine, 'element', 'a function', element);
    const { data, lld } = part;
    const [rows, width] = [indicesOf(part, 0), partsOf(part.dtype)];
    indicesOf(part, 1).forEach((j, col) => {
      for (let row = 0, at = col * lld * width; row < rows.length; row++, at += width) {
        const value = element(rows[row] as number, j);
        if (typeof value === 'number') data[at] = value;
        else if (width === 1) throw wrongType(routine, `element [${rows[row]}, ${j}]`, 'a number', value);
        else ({ re: data[at], im: data[at + 1] } = toComplex(routine, `element [${rows[row]}, ${j}]`, value));
      }
    });
  });
}

/** A whole column-major matrix on one rank, as a distributed one with a single block. */
function onRoot(grid: Grid, root: number, dtype: DType, size: Pair, data: Floats): Part {
  const block = [Math.max(size[0], 1), Math.max(size[1], 1)] as const;
  const source = [Math.floor(root / grid.cols), root % grid.cols] as const;
  return { name: 'the whole matrix', grid, dtype, data, lld: block[0], block, source, first: [0, 0], size };
}

export interface RootOption {
  /** The rank that has the whole matrix. By default 0. */
  readonly root?: number | undefined;
}

const readRoot = (routine: string, { rows, cols }: Grid, root: unknown = 0): number =>
  checkInteger(routine, 'root', root, 0, rows * cols - 1);

/** Deals out the root's matrix, or its vector as one column. The other ranks' `a` is not looked at. */
export function scatter<A extends ArrayInput>(
  a: A | undefined,
  options: LayoutOptions & RootOption = {},
): DistributedMatrix<DTypeOf<A>> {
  const routine = 'scatter';
  const { layout, root, facts, data } = collectively(routine, (agreement) => {
    const layout = readLayout(agreement, options, ['root']);
    const root = agreement.same(readRoot(routine, layout.grid, options.root));
    const facts = new Float64Array(3);
    let data: Floats | undefined;
    if (world().rank === root) {
      const view = toView(routine, 'a', a);
      const [rows = 0, cols = 1] = view.shape;
      if (view.shape.length !== 1 && view.shape.length !== 2)
        throw wrongShape(
          routine,
          `a must be a matrix or a vector, but has the shape ${formatShape(view.shape)}`,
        );
      const whole = zeroView(routine, view.dtype, view.shape, [1, rows].slice(0, view.shape.length));
      copyElements(view, whole);
      facts.set([rows, cols, dtypeCode(view.dtype)]);
      data = whole.data;
    }
    return () => {
      replicate(routine, onRoot(layout.grid, root, 'float64', [3, 1], facts.slice()), facts);
      return { layout, root, facts, data };
    };
  });
  return collectively(routine, (agreement) => {
    const [size, dtype] = [
      readPair(routine, 'the shape of a', facts.subarray(0, 2), 0),
      dtypeWords[facts[2] as number] as DTypeOf<A>,
    ];
    const matrix = new DistributedMatrix(
      routine,
      { ...layout, grid: agreement.among(layout.grid) },
      size,
      dtype,
    );
    return () => {
      copy(
        routine,
        onRoot(layout.grid, root, dtype, size, data ?? allocate(routine, dtype, 0)),
        partOf(matrix),
      );
      return matrix;
    };
  });
}

/** The whole matrix on the root, and undefined on the others. With `root: 'all'`, every rank gets it. */
export function gather<D extends DType>(
  a: DistributedMatrix<D>,
  options: { readonly root: 'all' },
): Array2D<D>;
export function gather<D extends DType>(
  a: DistributedMatrix<D>,
  options?: RootOption,
): Array2D<D> | undefined;
export function gather(
  a: DistributedMatrix,
  options: { readonly root?: number | 'all' | undefined } = {},
): Array2D | undefined {
  const routine = 'gather';
  return collectively(routine, (agreement) => {
    const part = readMatrix(agreement, 'a', a);
    checkOptions(routine, options, ['root']);
    const { grid, dtype, size } = part;
    const { root: given } = options;
    const root = agreement.same(given === 'all' ? given : readRoot(routine, grid, given));
    const receives = root === 'all' || root === world().rank;
    const data = allocate(routine, dtype, receives ? size[0] * size[1] : 0);
    return () => {
      // The column-major transpose is the row-major matrix.
      const transposed = changed(part, true);
      if (root === 'all') replicate(routine, transposed, data);
      else copy(routine, transposed, onRoot(grid, root, dtype, [size[1], size[0]], data));
      return receives
        ? new NDArray({ data, dtype, shape: [...size], stride: [size[1], 1], offset: 0 })
        : undefined;
    };
  });
}

/** A copy in another grid or with other blocks. All ranks of the larger grid call it. */
export function redistribute<D extends DType>(
  a: DistributedMatrix<D>,
  options: LayoutOptions = {},
): DistributedMatrix<D> {
  const routine = 'redistribute';
  return collectively(routine, (agreement) => {
    const part = readMatrix(agreement, 'a', a);
    const [result, to] = newLike(
      routine,
      { ...part, ...readLayout(agreement, options, [], part), localSize: undefined },
      ...part.size,
    );
    return () => {
      copy(routine, part, to);
      return result as DistributedMatrix<D>;
    };
  });
}

/** Aᵀ, or with `conjugate` Aᴴ. */
export function transpose<D extends DType>(
  a: DistributedMatrix<D>,
  options: { readonly conjugate?: boolean | undefined } = {},
): DistributedMatrix<D> {
  const routine = 'transpose';
  return collectively(routine, (agreement) => {
    const part = readMatrix(agreement, 'a', a);
    checkOptions(routine, options, ['conjugate']);
    const conjugates = agreement.same(checkBoolean(routine, 'conjugate', options.conjugate));
    const [result, to] = newLike(routine, part, part.size[1], part.size[0]);
    return () => {
      copy(routine, changed(part, true, conjugates), to);
      return result as DistributedMatrix<D>;
    };
  });
}
