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
  wrongValue,
} from '@aocl/core/internal';
import { isNumbers, type Kind, kindOf, lengthOf, type Numbers } from './arrays';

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

/** Whether the options stand where a size could have. */
export const isOptions = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

export function requireAtMost(routine: string, most: number, count: number): void {
  if (count > most) throw tooManyArguments(routine, most, count);
}

export const checkCount = (routine: string, count: unknown): number =>
  checkInteger(routine, 'count', count, 0);

/** The array to fill, which is of one of `kinds` if those are given. */
export function checkOut(routine: string, out: unknown, kinds?: readonly Kind[]): Numbers {
  if (isNumbers(out) && (kinds === undefined || kinds.includes(kindOf(out)))) return out;
  const arrays = kinds?.join(' or ') ?? 'typed array';
  throw wrongType(routine, 'the first argument', `a count, or a ${arrays} to fill`, out);
}

export function variatesIn(routine: string, out: Numbers, width: number): number {
  const length = lengthOf(out);
  if (length % width !== 0) throw wrongValue(routine, 'out.length', `a multiple of ${width}`, length);
  return length / width;
}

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
