/** The parts of matrices that the native routines take, and the checks on them. */
import type { DType } from '@aocl/core';
import { createError, PlainCall, partsOf, type Source, typedArrayLength } from '@aocl/core/internal';
import { type Deal, type Placement, requireMutable } from './generated/operations';
import { before } from './indices';
import type { Grid } from './ranks';

export type Floats = Float32Array | Float64Array;
export type Pair = readonly [number, number];

/** Some rows and columns of a distributed matrix, perhaps read as their transpose or conjugate. */
export interface Part {
  readonly name: string;
  readonly grid: Grid;
  readonly dtype: DType;
  readonly data: Floats;
  readonly lld: number;
  readonly block: Pair;
  readonly source: Pair;
  /** From 0, and before any transposition. */
  readonly first: Pair;
  readonly size: Pair;
  /** This rank's rows and columns, if it is a whole matrix and they are known. */
  readonly localSize?: Pair | undefined;
  readonly transposes?: boolean;
  readonly conjugates?: boolean;
}

export const changed = (part: Part, transposes: boolean, conjugates = false): Part => ({
  ...part,
  transposes: transposes !== Boolean(part.transposes),
  conjugates: conjugates !== Boolean(part.conjugates),
});

export const sized = (part: Part, ...size: Pair): Part => ({ ...part, size, localSize: undefined });

export function dealOf({ grid, block, source }: Pick<Part, 'grid' | 'block' | 'source'>, axis: 0 | 1): Deal {
  const [count, me] = axis === 0 ? [grid.rows, grid.row] : [grid.cols, grid.col];
  return { block: block[axis], source: source[axis], count, me };
}

/** All of a typed array. A dtype matters only if it is complex. */
export function elementsOf(data: Floats | Int32Array, dtype: DType = 'float64'): Source {
  return {
    data,
    shape: [Math.floor(typedArrayLength(data) / partsOf(dtype))],
    stride: [1],
    offset: 0,
    dtype,
  };
}

export function placementOf(part: Part): Placement {
  const { grid, block, source, first, size, lld, transposes = false, conjugates = false } = part;
  const axis = (i: 0 | 1) => ({ block: block[i], source: source[i], first: first[i], size: size[i] });
  return { context: grid.context, rows: axis(0), cols: axis(1), lld, transposes, conjugates };
}

/** The two arguments that an operation takes for a matrix. */
export const placed = (part: Part): [Source, Placement] => [
  elementsOf(part.data, part.dtype),
  placementOf(part),
];

export function checkMutable(routine: string, name: string, data: Floats | Int32Array): void {
  requireMutable(new PlainCall(routine, { array: name }), { ...elementsOf(data), shape: [0] });
}

function requireLength(routine: string, part: Part): void {
  const [rows, cols] =
    part.localSize ??
    (([0, 1] as const).map((axis) => before(dealOf(part, axis), part.first[axis] + part.size[axis])) as [
      number,
      number,
    ]);
  const needed = rows === 0 || cols === 0 ? 0 : ((cols - 1) * part.lld + rows) * partsOf(part.dtype);
  const length = typedArrayLength(part.data);
  if (length >= needed) return;
  const problem = `needs ${needed} elements for ${rows} x ${cols} with lld ${part.lld}, but has ${length}`;
  throw createError('ERR_AOCL_ARRAY_TOO_SHORT', `${routine}: ${part.name} ${problem}`);
}

/** Some bytes of a buffer. */
type Extent = readonly [buffer: ArrayBufferLike, start: number, end: number];

export const extentOf = (
  { buffer, byteOffset, BYTES_PER_ELEMENT: size }: Floats | Int32Array,
  start: number,
  end: number,
): Extent => [buffer, byteOffset + start * size, byteOffset + end * size];

/** From this rank's first element to its last. */
export function extentOfPart(part: Part): Extent {
  const place = (axis: 0 | 1, offset: number): number =>
    before(dealOf(part, axis), part.first[axis] + offset);
  const [top, bottom, left, right] = [
    place(0, 0),
    place(0, part.size[0]),
    place(1, 0),
    place(1, part.size[1]),
  ];
  const width = top < bottom && left < right ? partsOf(part.dtype) : 0;
  return extentOf(part.data, (top + left * part.lld) * width, (bottom + (right - 1) * part.lld) * width);
}

export const meet = (a: Extent, b: Extent): boolean =>
  a[0] === b[0] && Math.max(a[1], b[1]) < Math.min(a[2], b[2]);

/** Two parts of one matrix may be interleaved, if they share no element. */
function overlap(a: Part, b: Part): boolean {
  if (!meet(extentOfPart(a), extentOfPart(b))) return false;
  const layout = ({ data, lld, block, source, grid }: Part): string =>
    `${[data.byteOffset, lld, block, source, grid.context]}`;
  const cross = (axis: 0 | 1): boolean =>
    Math.max(a.first[axis], b.first[axis]) <
    Math.min(a.first[axis] + a.size[axis], b.first[axis] + b.size[axis]);
  return layout(a) !== layout(b) || (cross(0) && cross(1));
}

/** For when all of the caller's code has run. */
export function checkParts(routine: string, written: readonly Part[], read: readonly Part[]): void {
  const all = [...written, ...read];
  for (const part of all) requireLength(routine, part);
  written.forEach((part, i) => {
    checkMutable(routine, part.name, part.data);
    const other = all.slice(i + 1).find((each) => overlap(part, each));
    if (other)
      throw createError(
        'ERR_AOCL_OVERLAP',
        `${routine}: ${part.name} is written, but overlaps ${other.name}`,
      );
  });
}
