/** The distributed matrix of the plain names. */
import type { DType, NDArray as Values } from '@aocl/core';
import {
  allocate,
  checkInteger,
  checkOptions,
  NDArray,
  readIntegers,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { before, mostIndex, ownIndices } from './indices';
import { checkParts, dealOf, type Floats, type Pair, type Part } from './parts';
import { type Agreement, checkGrid, type Grid } from './ranks';

export interface LayoutOptions {
  /** By default all ranks, in a nearly square grid. */
  readonly grid?: Grid | undefined;
  /** The rows and columns of a block, or one number for both. By default 128. */
  readonly block?: number | Pair | undefined;
}

export interface Layout {
  readonly grid: Grid;
  readonly block: Pair;
  /** Of a matrix that has this layout: its shape, and that of this rank's part. */
  readonly size?: Pair;
  readonly localSize?: Pair | undefined;
}

const source = [0, 0] as const;
const parts = new WeakMap<object, Part>();

/** A matrix whose blocks are dealt out to a grid of ranks, the first to rank 0. */
export class DistributedMatrix<D extends DType = DType> {
  readonly grid: Grid;
  readonly shape: Pair;
  readonly block: Pair;
  readonly dtype: D;
  /** This rank's rows and columns, column-major. Changing it changes the matrix. */
  readonly local: Values<D>;

  /** @internal */
  constructor(routine: string, { grid, block, size, localSize }: Layout, shape: Pair, dtype: D) {
    const [rows, cols] = ([0, 1] as const).map((axis) =>
      localSize !== undefined && size?.[axis] === shape[axis]
        ? localSize[axis]
        : before(dealOf({ grid, block, source }, axis), shape[axis]),
    ) as [number, number];
    // So that the columns do not share a few sets of the cache.
    const lld = rows % 64 === 0 ? rows + 8 : rows;
    const data = allocate(routine, dtype, rows > 0 ? lld * cols : 0);
    this.grid = grid;
    this.shape = Object.freeze([...shape]);
    this.block = Object.freeze([...block]);
    this.dtype = dtype;
    this.local = new NDArray({ data, dtype, shape: [rows, cols], stride: [1, lld], offset: 0 });
    parts.set(this, {
      name: '',
      grid,
      dtype,
      data,
      lld,
      block: this.block,
      source,
      first: source,
      size: this.shape,
      localSize: [rows, cols],
    });
    Object.freeze(this);
  }

  /** For the standard names, with `local.data`. */
  get descriptor(): Int32Array {
    return Int32Array.of(1, this.grid.context, ...this.shape, ...this.block, ...source, partOf(this).lld);
  }

  /** The global index of each local row, from 0. */
  get rowIndices(): Int32Array {
    return indicesOf(partOf(this), 0);
  }

  /** The global index of each local column, from 0. */
  get colIndices(): Int32Array {
    return indicesOf(partOf(this), 1);
  }
}

export const partOf = (matrix: DistributedMatrix): Part => parts.get(matrix) as Part;

export function indicesOf(part: Part, axis: 0 | 1): Int32Array {
  return ownIndices(dealOf(part, axis), part.size[axis]);
}

export function readPair(routine: string, name: string, value: unknown, least: number): Pair {
  const pair = readIntegers(routine, name, value, least);
  if (pair.length !== 2) throw wrongValue(routine, `${name}.length`, '2', pair.length);
  return [
    checkInteger(routine, `${name}[0]`, pair[0], least, mostIndex),
    checkInteger(routine, `${name}[1]`, pair[1], least, mostIndex),
  ];
}

export function readLayout(
  agreement: Agreement,
  options: LayoutOptions,
  more: readonly string[],
  usual?: Layout,
): Layout {
  const { routine } = agreement;
  const grid = agreement.among(checkGrid(routine, options?.grid ?? usual?.grid));
  checkOptions(routine, options, ['grid', 'block', ...more]);
  const { block: given = usual?.block ?? 128 } = options;
  const block = readPair(routine, 'block', typeof given === 'number' ? [given, given] : given, 1);
  agreement.same([grid.context, block]);
  return { grid, block };
}

/** An argument of a plain name. With `like`, it must have that one's grid and dtype. */
export function readMatrix(agreement: Agreement, name: string, value: unknown, like?: Part): Part {
  const { routine } = agreement;
  const part = parts.get(value as object);
  if (part === undefined) throw wrongType(routine, name, 'a distributed matrix', value);
  agreement.among(part.grid);
  if (like && like.grid !== part.grid)
    throw wrongShape(routine, `${name} must be on the grid of ${like.name}; redistribute it`);
  if (like && like.dtype !== part.dtype)
    throw wrongType(routine, `the dtype of ${name}`, `'${like.dtype}', as that of ${like.name}`, part.dtype);
  agreement.same([part.grid.context, part.size, part.block, part.dtype]);
  checkParts(routine, [], [{ ...part, name }]);
  return { ...part, name };
}

/** Zeros, in the layout and dtype of `like`. */
export function newLike(routine: string, like: Part, ...shape: Pair): [DistributedMatrix, Part] {
  const matrix = new DistributedMatrix(routine, like, shape, like.dtype);
  return [matrix, partOf(matrix)];
}

/** It needs no message. */
export function copyOf(routine: string, a: Part): [DistributedMatrix, Part] {
  const [matrix, part] = newLike(routine, a, ...a.size);
  (part.data as Floats).set(a.data);
  return [matrix, part];
}
