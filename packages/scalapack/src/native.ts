/** The routines of native/node/scalapack_routines.cpp, and the parts of matrices that they take. */
import type { Complex, DType } from '@aocl/core';
import {
  createError,
  nativeRoutine,
  partsOf,
  relabelled,
  slots,
  typedArrayLength,
} from '@aocl/core/internal';
import { before, type Deal } from './indices';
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
  readonly transposes?: boolean;
  readonly conjugates?: boolean;
}

export const changed = (part: Part, transposes: boolean, conjugates = false): Part => ({
  ...part,
  transposes: transposes !== Boolean(part.transposes),
  conjugates: conjugates !== Boolean(part.conjugates),
});

export const sized = (part: Part, ...size: Pair): Part => ({ ...part, size });

export function dealOf({ grid, block, source }: Pick<Part, 'grid' | 'block' | 'source'>, axis: 0 | 1): Deal {
  const [count, me] = axis === 0 ? [grid.rows, grid.row] : [grid.cols, grid.col];
  return { block: block[axis], source: source[axis], count, me };
}

function requireLength(routine: string, part: Part): void {
  const [rows, cols] = ([0, 1] as const).map((axis) =>
    before(dealOf(part, axis), part.first[axis] + part.size[axis]),
  ) as [number, number];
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
    const other = all.slice(i + 1).find((each) => overlap(part, each));
    if (other)
      throw createError(
        'ERR_AOCL_OVERLAP',
        `${routine}: ${part.name} is written, but overlaps ${other.name}`,
      );
  });
}

const dtypes = ['float32', 'float64', 'complex64', 'complex128'];

/** In the order of the native `Distributed`. */
const routines = [
  'copy',
  'add',
  'replicate',
  'norm',
  'firstZero',
  'multiply',
  'rankK',
  'triangular',
  'lu',
  'solveLu',
  'invertLu',
  'cholesky',
  'qr',
  'reflect',
  'leastSquares',
  'eigh',
  'svd',
  'findAboveDiagonal',
  'findAsymmetry',
  'normIfBalanced',
  'choleskyWithCondition',
  'triangularCondition',
  'scaledLu',
  'solveScaledLu',
  'fit',
] as const;

/** Returns a norm, a reciprocal condition number, or LAPACK's `info`. `vector` is whole on every rank. */
export function run(
  routine: string,
  native: (typeof routines)[number],
  parts: readonly [Part, ...Part[]],
  more: readonly (boolean | number | Complex)[] = [],
  vector?: Floats | Int32Array,
): number {
  const [{ dtype }] = parts;
  const ofPart = ({ grid, block, source, first, size, lld, transposes, conjugates }: Part): number[] => [
    grid.context,
    ...([0, 1] as const).flatMap((axis) => [block[axis], source[axis], first[axis], size[axis]]),
    lld,
    Number(Boolean(transposes)),
    Number(Boolean(conjugates)),
  ];
  const numbers = more.flatMap((each) =>
    typeof each === 'object' ? [each.re, each.im].slice(0, partsOf(dtype)) : Number(each),
  );
  slots.set([dtypes.indexOf(dtype), routines.indexOf(native), ...parts.flatMap(ofPart), ...numbers]);
  try {
    nativeRoutine('distributed')(...parts.map(({ data }) => data), vector);
  } catch (error) {
    throw relabelled(routine, [], error);
  }
  return slots[0] as number;
}

export const one: Complex = { re: 1, im: 0 };
export const zero: Complex = { re: 0, im: 0 };

export interface Triangle {
  readonly part: Part;
  /** Of the matrix as it is stored. */
  readonly lower: boolean;
  readonly unit?: boolean;
}

/** B := alpha A⁻¹ B or alpha A B, or with `onRight` the same from the other side. */
export function runTriangular(
  routine: string,
  solves: boolean,
  { part, lower, unit = false }: Triangle,
  b: Part,
  alpha = one,
  onRight = false,
): void {
  const a = changed(part, onRight);
  run(routine, 'triangular', [a, changed(b, onRight)], [solves, lower !== a.transposes, unit, alpha]);
}

/** An upper triangle is the lower one of the transpose. */
export const runCholesky = (routine: string, a: Part, lower: boolean): number =>
  run(routine, 'cholesky', [changed(a, !lower)]);

export function runCholeskySolve(routine: string, factor: Part, lower: boolean, b: Part): void {
  for (const isAdjoint of [!lower, lower])
    runTriangular(routine, true, { part: changed(factor, isAdjoint, isAdjoint), lower }, b);
}
