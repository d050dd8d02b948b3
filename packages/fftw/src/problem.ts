/** From what a user asks a planner for to the axes that native code plans. */
import {
  checkBoolean,
  checkInteger,
  createError,
  hasDistinctElements,
  sizeOf,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import type { Kind } from './generated/enums';

/** A length, and the strides of the input and the output, each in its own real or complex elements. */
export interface Dimension {
  readonly n: number;
  readonly is: number;
  readonly os: number;
}

/** Lengths stand for a dense row-major array. */
export type Shape = number | readonly number[] | readonly Dimension[];

export interface LayoutOptions {
  /** How many transforms, one after the other; or the loops over them. */
  readonly howMany?: number | readonly Dimension[] | undefined;
}

export interface PaddedOption {
  /** Each real row takes the room of its `n / 2 + 1` complex numbers, as FFTW lays it out in place. */
  readonly padded?: boolean | undefined;
}

export interface Problem {
  readonly dims: readonly Dimension[];
  readonly loops: readonly Dimension[];
  /** How many numbers make an element of the input, and of the output. */
  readonly parts: readonly [number, number];
  /** How many numbers each array needs. */
  readonly lengths: readonly [number, number];
  /** Where the elements of the output lie. */
  readonly output: Side;
}

const maxRank = 32;

function readList(routine: string, name: string, list: unknown): unknown[] {
  if (!Array.isArray(list)) throw wrongType(routine, name, 'a number or an array', list);
  const { length } = list;
  if (length > maxRank) throw wrongValue(routine, `${name}.length`, `at most ${maxRank}`, length);
  return Array.from({ length }, (_, i) => list[i]);
}

function readDimensions(routine: string, name: string, list: readonly unknown[], least: number): Dimension[] {
  return list.map((each, i) => {
    if (typeof each !== 'object' || each === null)
      throw wrongType(routine, `${name}[${i}]`, '{ n, is, os }', each);
    const field = (key: keyof Dimension, floor: number): number =>
      checkInteger(routine, `${name}[${i}].${key}`, (each as Dimension)[key], floor);
    return { n: field('n', least), is: field('is', 0), os: field('os', 0) };
  });
}

export function readProblem(
  routine: string,
  kind: Kind,
  shape: unknown,
  options: LayoutOptions & PaddedOption,
): Problem {
  const isComplex = (side: Kind): boolean => kind === 'forward' || kind === 'backward' || kind === side;
  const parts = [isComplex('complex-to-real') ? 2 : 1, isComplex('real-to-complex') ? 2 : 1] as const;
  const { howMany = 1, padded } = options;
  const isPadded = checkBoolean(routine, 'padded', padded);
  const list = typeof shape === 'number' ? [shape] : readList(routine, 'shape', shape);
  const hasStrides = typeof list[0] === 'object';

  /** The lengths of one side, as it is stored. */
  const stored = (lengths: readonly number[], side: 0 | 1, pads: boolean): number[] =>
    lengths.map((n, i) => {
      if (i + 1 < lengths.length || parts[0] === parts[1]) return n;
      return parts[side] === 2 || pads ? ((Math.floor(n / 2) + 1) * 2) / parts[side] : n;
    });
  const lengths = hasStrides ? [] : list.map((n, i) => checkInteger(routine, `shape[${i}]`, n, 1));
  const strides = (axis: number) => ({
    is: sizeOf(stored(lengths, 0, isPadded).slice(axis)),
    os: sizeOf(stored(lengths, 1, isPadded).slice(axis)),
  });
  const dims = hasStrides
    ? readDimensions(routine, 'shape', list, 1)
    : lengths.map((n, i) => ({ n, ...strides(i + 1) }));
  if (hasStrides && (isPadded || (typeof howMany === 'number' && howMany !== 1)))
    throw wrongShape(
      routine,
      'beside a shape with strides, howMany needs strides too, and padded has no meaning',
    );
  const loops =
    typeof howMany === 'number'
      ? [{ n: checkInteger(routine, 'howMany', howMany, 0), ...strides(0) }]
      : readDimensions(routine, 'howMany', readList(routine, 'howMany', howMany), 0);

  const [input, output] = ([0, 1] as const).map((side) => ({
    shape: [
      ...stored(
        dims.map(({ n }) => n),
        side,
        false,
      ),
      ...loops.map(({ n }) => n),
    ],
    stride: [...dims, ...loops].map(({ is, os }) => (side === 0 ? is : os)),
    offset: 0,
  })) as [Side, Side];
  if (
    sizeOf([...dims, ...loops].map(({ n }) => n || 1)) > 2 ** 40 ||
    Math.max(spanOf(input), spanOf(output)) > 2 ** 48
  )
    throw wrongShape(routine, 'the arrays would be larger than any memory');
  if (!hasDistinctElements(output))
    throw createError(
      'ERR_AOCL_OVERLAP',
      `${routine}: the output needs a place for each element, but its strides repeat or interleave`,
    );
  return { dims, loops, parts, lengths: [spanOf(input) * parts[0], spanOf(output) * parts[1]], output };
}

type Side = { shape: number[]; stride: number[]; offset: number };

function spanOf({ shape, stride }: Side): number {
  return shape.includes(0) ? 0 : shape.reduce((span, n, i) => span + (n - 1) * (stride[i] as number), 1);
}
