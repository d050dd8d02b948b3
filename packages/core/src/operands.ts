/** The array arguments of plain names. */
import { asMatrix } from './axes';
import { type Promote, partsOf } from './dtype';
import { formatShape, wrongShape } from './errors';
import { type DTypeOf, type StridedInput, toView } from './input';
import type { NDArray } from './ndarray';
import { NonFiniteError } from './numerical-errors';
import { type Geometry, sizeOf, type View } from './view';

export interface OutOption {
  /** Receives the result. It needs the result's shape and dtype. */
  readonly out?: StridedInput | Float32Array | Float64Array | undefined;
}

/** For a function that takes no options yet. It refuses any, so that none is ignored. */
export type NoOptions = Readonly<Record<string, never>>;

/** The array that two inputs give. */
export type Combined<A, B> = NDArray<Promote<DTypeOf<A>, DTypeOf<B>>>;

export function operand(routine: string, name: string, input: unknown, least: number, most = Infinity): View {
  const view = toView(routine, name, input);
  if (view.shape.length >= least && view.shape.length <= most) return view;
  const needed = most === Infinity ? `${least} or more` : [...new Set([least, most])].join(' or ');
  throw wrongShape(
    routine,
    `${name} needs ${needed} dimension${needed === '1' ? '' : 's'}, but has shape ${formatShape(view.shape)}`,
  );
}

/** Where each matrix of a stack starts, in row-major order. */
export function* matrixOffsets({ shape, stride, offset }: Geometry, axis = 0): Generator<number> {
  if (sizeOf(shape.slice(0, -2)) === 0) return;
  if (axis >= shape.length - 2) return yield offset;
  for (let i = 0; i < (shape[axis] as number); i++) {
    const start = offset + i * (stride[axis] as number);
    if (axis === shape.length - 3) yield start;
    else yield* matrixOffsets({ shape, stride, offset: start }, axis + 1);
  }
}

/** The indices of element number `index` of an array, counted in row-major order. */
export function indicesOf(shape: readonly number[], index: number): number[] {
  return shape.map((size, axis) => Math.floor(index / sizeOf(shape.slice(axis + 1))) % size);
}

/** Looks at the columns `[first, end)` that `columnsOf` gives for each row of each matrix. */
export function requireFinite(
  routine: string,
  name: string,
  view: View,
  columnsOf?: (row: number) => readonly [number, number],
): void {
  if (sizeOf(view.shape) === 0) return;
  const { data, shape, stride } = asMatrix(view);
  const parts = partsOf(view.dtype);
  const [rows, cols] = shape.slice(-2) as [number, number];
  const [down, across] = stride.slice(-2) as [number, number];
  let matrix = 0;
  for (const offset of matrixOffsets(asMatrix(view))) {
    for (let i = 0; i < rows; i++) {
      const range = columnsOf?.(i);
      for (let j = range?.[0] ?? 0, end = range?.[1] ?? cols; j < end; j++) {
        const at = (offset + i * down + j * across) * parts;
        if (Number.isFinite(data[at]) && Number.isFinite(data[at + parts - 1])) continue;
        const indices = formatShape(indicesOf(view.shape, (matrix * rows + i) * cols + j));
        throw new NonFiniteError(`${routine}: ${name}${indices} is not finite`);
      }
    }
    matrix++;
  }
}
