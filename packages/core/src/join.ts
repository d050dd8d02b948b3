/** One array from several. */
import { checkAxis, viewOf } from './axes';
import { checkCall } from './checks';
import { copyElements } from './copy';
import type { AnyDType } from './dtype';
import { formatShape, wrongShape, wrongType } from './errors';
import { type AnyDTypeOf, type ArrayInput, toAnySource } from './input';
import { arrayOf, type NDArray } from './ndarray';
import { type Common, commonDType } from './promotion';
import { type AnySource, requireCountable, sameShape, unfilledView, type View } from './view';

export interface JoinOptions {
  /** By default 0. A negative one counts from the last. */
  readonly axis?: number | undefined;
}

/** The dtype that holds the elements of all arrays in a list. */
export type CommonOfAll<
  List extends readonly unknown[],
  Before extends AnyDType = AnyDTypeOf<List[0]>,
> = List extends readonly [infer First, ...infer Rest]
  ? CommonOfAll<Rest, Common<Before, AnyDTypeOf<First>>>
  : Before;

/** A tuple where the call spells the list out. */
type ArrayList = readonly ArrayInput[] | readonly [ArrayInput];

type Pieces = [AnySource, ...AnySource[]];

function readPieces(routine: string, arrays: unknown): Pieces {
  if (!Array.isArray(arrays)) throw wrongType(routine, 'arrays', 'a list of arrays', arrays);
  const pieces: AnySource[] = [];
  for (let i = 0, { length } = arrays; i < length; i++)
    pieces.push(toAnySource(routine, `arrays[${i}]`, arrays[i]));
  if (pieces.length === 0) throw wrongShape(routine, 'arrays needs at least one array, but is empty');
  return pieces as Pieces;
}

function unlikeTheFirst(routine: string, pieces: Pieces, index: number, exception = ''): Error {
  const [first, other] = [pieces[0], pieces[index] as AnySource].map(({ shape }) => formatShape(shape));
  return wrongShape(
    routine,
    `arrays[${index}] needs shape ${first} like the first${exception}, but has ${other}`,
  );
}

function roomFor(routine: string, pieces: Pieces, shape: number[]): View<AnyDType> {
  requireCountable(routine, shape);
  return unfilledView(routine, pieces.map(({ dtype }) => dtype).reduce(commonDType), shape);
}

/**
 * Joins arrays along an axis that they have. Their other sizes must agree.
 *
 * @example
 * ```ts
 * import { concatenate, ones } from '@aocl/core';
 * concatenate([[1, 2], [3]]).toArray(); // => [1, 2, 3]
 * concatenate([ones([2, 1]), [[5], [6]]], { axis: 1 }).toArray(); // => [[1, 5], [1, 6]]
 * ```
 */
export function concatenate<List extends ArrayList>(
  arrays: List,
  options?: JoinOptions,
): NDArray<CommonOfAll<List>> {
  const routine = 'concatenate';
  checkCall(routine, arguments.length, 2, options, ['axis']);
  const given = options?.axis;
  const pieces = readPieces(routine, arrays);
  const shape = pieces[0].shape.slice();
  if (shape.length === 0)
    throw wrongShape(routine, 'arrays of no dimensions have no axis to join along; use stack');
  const axis = checkAxis(routine, 'axis', given === undefined ? 0 : given, shape.length);
  let length = 0;
  for (const [i, piece] of pieces.entries()) {
    shape[axis] = piece.shape[axis] as number;
    if (!sameShape(piece.shape, shape)) throw unlikeTheFirst(routine, pieces, i, `, apart from axis ${axis}`);
    length += shape[axis];
  }
  shape[axis] = length;
  const result = roomFor(routine, pieces, shape);
  let offset = 0;
  for (const piece of pieces) {
    copyElements(piece, viewOf(result, piece.shape, result.stride, offset), routine, 'one of the arrays');
    offset += (piece.shape[axis] as number) * (result.stride[axis] as number);
  }
  return arrayOf(result) as NDArray<CommonOfAll<List>>;
}

/**
 * Joins arrays of one shape along a new axis.
 *
 * @example
 * ```ts
 * import { stack } from '@aocl/core';
 * stack([[1, 2], [3, 4]], { axis: -1 }).toArray(); // => [[1, 3], [2, 4]]
 * ```
 */
export function stack<List extends ArrayList>(
  arrays: List,
  options?: JoinOptions,
): NDArray<CommonOfAll<List>> {
  checkCall('stack', arguments.length, 2, options, ['axis']);
  const given = options?.axis;
  const pieces = readPieces('stack', arrays);
  const { shape } = pieces[0];
  const axis = checkAxis('stack', 'axis', given === undefined ? 0 : given, shape.length + 1);
  const unlike = pieces.findIndex((piece) => !sameShape(piece.shape, shape));
  if (unlike >= 0) throw unlikeTheFirst('stack', pieces, unlike);
  const result = roomFor('stack', pieces, shape.toSpliced(axis, 0, pieces.length));
  const stride = result.stride.toSpliced(axis, 1);
  for (const [i, piece] of pieces.entries()) {
    const place = viewOf(result, shape, stride, i * (result.stride[axis] as number));
    copyElements(piece, place, 'stack', 'one of the arrays');
  }
  return arrayOf(result) as NDArray<CommonOfAll<List>>;
}
