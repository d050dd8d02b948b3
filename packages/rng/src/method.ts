/** What the generator's methods that draw have in common. */
import {
  checkInteger,
  formatShape,
  type Plain,
  type PlainCall,
  partsOf,
  type Source,
  tooManyArguments,
  wrongShape,
  wrongType,
} from '@aocl/core/internal';

export type Options = Readonly<Record<string, unknown>>;

/**
 * A plain name whose first argument is the generator's `Origin`, or its `Turn` in an async call. The user's
 * arguments follow. If the last of them may be left out, the options then take its place.
 */
export interface Method {
  readonly plain: Plain<Options, unknown>;
  readonly hasOptionalSize: boolean;
}

/** Stands for a size that was left out. */
export const justOne = Symbol('one');

/** Whether it is meant as an NDArray, or another library's view. No option is called `data`. */
export const isStrided = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  'data' in value &&
  !Array.isArray(value) &&
  !ArrayBuffer.isView(value);

/** Whether the options stand where a size could have. */
export const isOptions = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !ArrayBuffer.isView(value) &&
  !('data' in value);

export function requireAtMost(routine: string, most: number, count: number): void {
  if (count > most) throw tooManyArguments(routine, most, count);
}

export const checkCount = (routine: string, count: unknown): number =>
  checkInteger(routine, 'count', count, 0);

/** A real vector or square matrix. Without `length`, any that is not empty will do. */
export function realOperand(
  call: PlainCall,
  name: string,
  input: unknown,
  rank: 1 | 2,
  length?: number,
): Source {
  const { routine } = call;
  const source = call.operand(name, input);
  const { shape, dtype } = source;
  if (partsOf(dtype) === 2) throw wrongType(routine, `the dtype of ${name}`, 'real', dtype);
  const hasLength = length === undefined ? shape[0] !== 0 : shape[0] === length && shape[rank - 1] === length;
  if (shape.length === rank && hasLength) return source;
  const needed =
    length === undefined
      ? 'be a vector that is not empty'
      : `have the shape ${formatShape(Array(rank).fill(length))}`;
  throw wrongShape(routine, `${name} must ${needed}, but has the shape ${formatShape(shape)}`);
}
