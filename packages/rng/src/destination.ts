/** Where variates go: into a new array of some count or shape, or into one of the user's. */
import {
  type AnySource,
  checkChoice,
  formatShape,
  type PlainCall,
  readIntegers,
  sizeOf,
  toWritableView,
  vectorOf,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { elementOf, isNumbers, type Kind, kindOf, lengthOf, type Numbers, newArray, passed } from './arrays';
import type { Element } from './generated/enums';
import { checkCount, isStrided, justOne } from './method';

const kindFor = {
  float64: 'Float64Array',
  float32: 'Float32Array',
  int32: 'Int32Array',
  int8: 'Int8Array',
  uint8: 'Uint8Array',
} as const;

/** The dtypes that can hold variates. */
export type DrawnDType = keyof typeof kindFor;

/** What some method's values may be stored in. */
export interface Types {
  /** The first is the default. */
  readonly dtypes: readonly [DrawnDType, ...DrawnDType[]];
  /** The typed arrays to fill. Without it, any will do. */
  readonly kinds: readonly Kind[] | undefined;
}

export const continuousTypes: Types = {
  dtypes: ['float64', 'float32'],
  kinds: ['Float64Array', 'Float32Array'],
};
export const discreteTypes: Types = {
  dtypes: ['float64', 'float32', 'int32', 'int8', 'uint8'],
  kinds: undefined,
};
export const byteTypes: Types = { dtypes: ['uint8'], kinds: ['Uint8Array'] };

export interface Destination {
  /** What the user gets. */
  readonly result: unknown;
  /** The same as an operation takes it. */
  readonly x: AnySource;
  readonly element: Element;
  /** Of variates. */
  readonly count: number;
}

/** Only a new array has a dtype to choose. */
export function dtypeOf(
  { routine }: PlainCall,
  { dtypes }: Types,
  dtype: unknown,
  size: unknown,
): DrawnDType {
  if (dtype === undefined) return dtypes[0];
  if (typeof size !== 'number' && !Array.isArray(size))
    throw wrongValue(routine, 'dtype', 'left out unless there is a count or a shape', dtype);
  return checkChoice(routine, 'dtype', dtype, dtypes);
}

export const readShape = (routine: string, shape: unknown): number[] =>
  readIntegers(routine, 'the shape', shape, 0);

/** `shape` is a new list, which gains the axis of the vectors. */
function newDestination(call: PlainCall, dtype: DrawnDType, shape: number[], width?: number): Destination {
  const count = sizeOf(shape);
  if (width !== undefined) shape.push(width);
  const result = call.result(dtype, shape.length > 2 ? readShape(call.routine, shape) : shape);
  return { result, x: result, element: dtype, count };
}

function typedDestination(routine: string, out: Numbers, width = 1): Destination {
  const length = lengthOf(out);
  if (length % width !== 0) throw wrongValue(routine, 'out.length', `a multiple of ${width}`, length);
  return { result: out, x: passed(out), element: elementOf(out), count: length / width };
}

function stridedDestination(call: PlainCall, { dtypes }: Types, out: object, width?: number): Destination {
  const { routine } = call;
  const view = toWritableView(routine, 'out', out);
  const shape = readIntegers(routine, 'out', view.shape, 0, '.shape');
  const dtype = checkChoice(routine, "out's dtype", view.dtype, dtypes);
  if (width !== undefined && shape.at(-1) !== width) {
    const needs = `out needs a last axis of length ${width}, as each vector has`;
    throw wrongShape(routine, `${needs}, but has shape ${formatShape(shape)}`);
  }
  return {
    result: out,
    x: call.result(dtype, shape, out),
    element: dtype,
    count: sizeOf(shape) / (width ?? 1),
  };
}

/** `size` is the method's first argument. If the variates are vectors, they have a `width`. */
export function destinationOf(
  call: PlainCall,
  types: Types,
  size: unknown,
  dtype: DrawnDType,
  width?: number,
): Destination {
  const { routine } = call;
  if (typeof size === 'number') {
    const count = checkCount(routine, size);
    if (width !== undefined) return newDestination(call, dtype, [count], width);
    const result = newArray(routine, kindFor[dtype], count);
    return { result, x: call.own(vectorOf(result)), element: dtype, count };
  }
  if (size === justOne) return newDestination(call, dtype, [], width);
  if (Array.isArray(size)) return newDestination(call, dtype, readShape(routine, size), width);
  const { kinds } = types;
  if (isNumbers(size) && (kinds === undefined || kinds.includes(kindOf(size))))
    return typedDestination(routine, size, width);
  if (isStrided(size)) return stridedDestination(call, types, size, width);
  const arrays = kinds === undefined ? 'typed array' : kinds.join(' or ');
  throw wrongType(
    routine,
    'the first argument',
    `a count, a shape, or an NDArray or ${arrays} to fill`,
    size,
  );
}
