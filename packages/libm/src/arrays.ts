/** Any kind of array, as the dense ones that kernels take. */
import {
  allocate,
  type Call,
  checkView,
  copyElements,
  formatShape,
  isShared,
  sizeOf,
  sourceOf,
  toView,
  typedArrayLength,
  typedArrayName,
  type View,
  wrongShape,
  wrongType,
  wrongValue,
  zeroView,
} from '@aocl/core/internal';
import { assembled, type Definition, type Floats, partsOf } from './definition';
import type { Work } from './native';
import { delivered, type Frame, outputsFor } from './outputs';
import { checkExponent, directionFrom } from './second-input';

function readInput(routine: string, name: string, input: unknown): View | number {
  if (typeof input === 'number') return input;
  if (typeof input !== 'object' || input === null)
    throw wrongType(routine, name, 'a number or an array', input);
  const view = toView(routine, name, input);
  if (view.dtype === 'float32' || view.dtype === 'float64') return view;
  throw wrongValue(routine, `${name}'s dtype`, "'float32' or 'float64'", view.dtype);
}

/** The elements in row-major order. They are copied unless they lie that way in memory that stays. */
function dense({ call, shape }: Frame, name: string, view: View, dtype: Frame['dtype']): Floats {
  // A getter of a later argument may have taken its memory away.
  checkView(call.routine, name, view);
  const isDense = shape.every(
    (size, axis) => size === 1 || view.stride[axis] === sizeOf(shape.slice(axis + 1)),
  );
  const isWhole = isDense && view.offset === 0 && typedArrayLength(view.data) === sizeOf(shape);
  if (isWhole && view.dtype === dtype && (!call.isAsync || isShared(view.data))) return view.data;
  const copy = zeroView(call.routine, dtype, shape);
  if (isWhole && copy.data.length > 0) copy.data.set(view.data);
  else copyElements(sourceOf(view), copy);
  return copy.data;
}

const elementOf = (values: Floats | number, i: number): number =>
  typeof values === 'number' ? values : (values[i] as number);

/** Exponents and directions are read in double, and then put in the precision of the call. */
function specialInput(
  frame: Frame,
  { inputs, second }: Definition,
  x: Floats | number,
  y: View | number,
): Floats | number {
  const { routine } = frame.call;
  const name = inputs[1] as string;
  if (typeof y === 'number' && second === 'exponent') return checkExponent(routine, name, y);
  const given = typeof y === 'number' ? y : dense(frame, name, y, 'float64');
  if (second === 'direction' && frame.dtype === 'float64') return given;
  const taken = allocate(routine, frame.dtype, sizeOf(frame.shape));
  for (let i = 0; i < taken.length; i++) {
    const value = elementOf(given, i);
    if (second === 'direction') taken[i] = directionFrom(Math.fround(elementOf(x, i)), value);
    else taken[i] = Number.isInteger(value) ? value : checkExponent(routine, `${name}[${i}]`, value);
  }
  return taken;
}

export interface Prepared {
  readonly work: Work;
  deliver(): unknown;
}

/** Checks a call that has an array among its inputs. `isSingle` is for the names that end in f. */
export function prepare(
  call: Call,
  definition: Definition,
  isSingle: boolean,
  given: readonly unknown[],
  out: unknown,
): Prepared {
  const { routine } = call;
  const { inputs: names, second } = definition;
  const inputs = names.map((name, i) => readInput(routine, name, given[i]));
  const [leader, other] = inputs.filter((input) => typeof input !== 'number');
  if (leader === undefined) throw wrongType(routine, names.join(' or '), 'an array in this call', given[0]);
  const { shape } = leader;
  if (other && formatShape(other.shape) !== formatShape(shape)) {
    const shapes = `${formatShape(shape)} and ${formatShape(other.shape)}`;
    throw wrongShape(routine, `${names.join(' and ')} need the same shape, but have ${shapes}`);
  }

  const dtypes = inputs
    .slice(0, second ? 1 : 2)
    .map((input) => (typeof input === 'number' ? undefined : input.dtype));
  const double = dtypes.indexOf('float64');
  if (isSingle && double >= 0)
    throw wrongType(routine, names[double] as string, 'a number or a Float32Array', given[double]);
  const dtype = isSingle || (double < 0 && dtypes.includes('float32')) ? 'float32' : 'float64';
  const isFlat = given.every((input) => typeof input !== 'object' || typedArrayName(input) !== undefined);
  const frame: Frame = { call, dtype, shape, isFlat };

  const parts = partsOf(definition);
  const outputs = outputsFor(frame, parts, out);

  const taken = (i: number): Floats | number => {
    const input = inputs[i] ?? 0;
    return typeof input === 'number' ? input : dense(frame, names[i] as string, input, dtype);
  };
  const x = taken(0);
  const y = second ? specialInput(frame, definition, x, inputs[1] as View | number) : taken(1);
  const [first, rest] = outputs.map(({ values }) => values) as [Floats, Floats?];
  return {
    work: { isSingle: dtype === 'float32', length: sizeOf(shape), x, y, first, second: rest },
    deliver: () => assembled(parts, delivered(outputs)),
  };
}
