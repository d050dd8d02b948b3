/** Any kind of array, as the dense ones that kernels take, and their results as the user wants them. */
import {
  allocate,
  Call,
  checkView,
  copyElements,
  formatShape,
  isShared,
  NDArray,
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
import { assembled, type Definition, type Floats, type Part, partsOf } from './definition';
import { checkIntegers, newIntegers, storeIntegers } from './integers';
import type { Work } from './native';
import { checkExponent, directionFrom } from './second-input';

type RealDType = 'float32' | 'float64';

/** What all arrays of a call have in common. */
interface Frame {
  readonly call: Call;
  readonly dtype: RealDType;
  readonly shape: readonly number[];
  /** Whether the inputs are typed arrays, so that the results are too. */
  readonly isFlat: boolean;
}

function readInput(routine: string, name: string, input: unknown): View | number {
  if (typeof input === 'number') return input;
  if (typeof input !== 'object' || input === null)
    throw wrongType(routine, name, 'a number or an array', input);
  const view = toView(routine, name, input);
  if (view.dtype === 'float32' || view.dtype === 'float64') return view;
  throw wrongValue(routine, `${name}'s dtype`, "'float32' or 'float64'", view.dtype);
}

/** The elements in row-major order. They are copied unless they lie that way in memory that stays. */
function dense({ call, shape }: Frame, name: string, view: View, dtype: RealDType): Floats {
  // A getter of a later argument may have taken its memory away.
  checkView(call.routine, name, view);
  const isDense = shape.every(
    (size, axis) => size === 1 || view.stride[axis] === sizeOf(shape.slice(axis + 1)),
  );
  const isWhole = isDense && view.offset === 0 && typedArrayLength(view.data) === sizeOf(shape);
  if (isWhole && view.dtype === dtype && (!call.isAsync || isShared(view.data))) return view.data;
  const copy = zeroView(call.routine, dtype, shape);
  if (isWhole) copy.data.set(view.data);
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

/** Where a kernel writes a result, and how it then gets to the user. */
interface Output {
  readonly values: Floats;
  deliver(): unknown;
}

function output({ call, dtype, shape, isFlat }: Frame, { key, kind }: Part, out: unknown): Output {
  const { routine } = call;
  const length = sizeOf(shape);
  if (kind !== 'real') {
    const checked = (): ReturnType<typeof newIntegers> =>
      checkIntegers(routine, key ? `out.${key}` : 'out', kind, length, out);
    const integers = out === undefined ? newIntegers(routine, kind, length) : checked();
    const values = allocate(routine, dtype, length);
    return {
      values,
      deliver: () => storeIntegers(routine, kind, values, out === undefined ? integers : checked()),
    };
  }
  if (out === undefined) {
    const view = zeroView(routine, dtype, shape);
    return { values: view.data, deliver: () => (isFlat ? view.data : new NDArray(view)) };
  }
  // A strided `out` is written at the end, as that of an async call is.
  const isTypedArray = typedArrayName(out) !== undefined;
  const { view, deliver } = new Call(routine, call.isAsync || !isTypedArray).output(dtype, shape, out);
  return {
    values: view.data,
    deliver() {
      const array = deliver();
      return isTypedArray && isFlat ? out : array;
    },
  };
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
  if (
    parts.length > 1 &&
    out !== undefined &&
    (typeof out !== 'object' || out === null || ArrayBuffer.isView(out))
  )
    throw wrongType(routine, 'out', `{ ${parts.map(({ key }) => key).join(', ')} }`, out);
  const outputs = parts.map((part) =>
    output(frame, part, part.key ? (out as Record<string, unknown> | undefined)?.[part.key] : out),
  );

  const taken = (i: number): Floats | number => {
    const input = inputs[i] ?? 0;
    return typeof input === 'number' ? input : dense(frame, names[i] as string, input, dtype);
  };
  const x = taken(0);
  const y = second ? specialInput(frame, definition, x, inputs[1] as View | number) : taken(1);
  const [first, rest] = outputs.map(({ values }) => values) as [Floats, Floats?];
  return {
    work: { isSingle: dtype === 'float32', length: sizeOf(shape), x, y, first, second: rest },
    deliver: () =>
      assembled(
        parts,
        outputs.map(({ deliver }) => deliver()),
      ),
  };
}
