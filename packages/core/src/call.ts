/**
 * One call of a plain name. Its body is a generator that yields native work, so the same code runs
 * now or beside the event loop.
 */
import { nativeRoutine, slots } from './addon';
import { checkOptions } from './checks';
import { asDType, copyElements, copyOf } from './copy';
import { type DType, dtypes } from './dtype';
import { type AoclError, createError, formatShape, wrongShape, wrongValue } from './errors';
import { checkView, toWritableView } from './input';
import { type AbortOption, checkSignal, runJob } from './jobs';
import { NDArray } from './ndarray';
import { isShared } from './typed-array';
import { type Geometry, hasDistinctElements, sourceOf, type View, zeroView } from './view';

/** A stack of matrices of any kind of number. */
export interface NativeArray extends Geometry {
  readonly data: Float32Array | Float64Array | Int32Array;
}

/** See native/node/operation.hpp. */
export interface NativeWork {
  readonly name: string;
  readonly dtype: DType;
  /** What the operation reads before its arrays. */
  readonly numbers?: readonly number[];
  /** In order, under the names that messages give them. */
  readonly arrays: Readonly<Record<string, NativeArray>>;
}

export type Steps<Result> = Generator<NativeWork, Result, void>;

/** Where a result is computed, and then how it gets to the user. */
export interface Output {
  readonly view: View;
  deliver(): NDArray;
}

export class Call {
  /** `routine` is the function that the user called, for messages. */
  constructor(
    readonly routine: string,
    readonly isAsync: boolean,
  ) {}

  /**
   * What native work may read for an input. Beside the event loop that must be memory which nobody can
   * take away meanwhile: a private copy, or a shared buffer. So take all inputs before the first step.
   */
  input(name: string, view: View, dtype: DType = view.dtype): View {
    checkView(this.routine, name, view);
    const stays = !this.isAsync || (view.dtype === dtype && isShared(view.data));
    return stays ? asDType(this.routine, view, dtype) : copyOf(this.routine, sourceOf(view), dtype);
  }

  /** An async call writes `out` only at the end, so that an abort leaves it as it was. */
  output(dtype: DType, shape: readonly number[], out?: unknown): Output {
    const given = out === undefined ? undefined : this.#checkedOut(dtype, shape, out);
    const view = given === undefined || this.isAsync ? zeroView(this.routine, dtype, shape) : given;
    const deliver = (): NDArray => {
      if (given && given !== view) copyElements(sourceOf(view), checkView(this.routine, 'out', given));
      return out instanceof NDArray ? out : new NDArray(given ?? view);
    };
    return { view, deliver };
  }

  #checkedOut(dtype: DType, shape: readonly number[], out: unknown): View {
    const { routine } = this;
    const view = toWritableView(routine, 'out', out);
    if (view.dtype !== dtype)
      throw wrongValue(routine, "out's dtype", `'${dtype}' like the result`, view.dtype);
    if (formatShape(view.shape) !== formatShape(shape))
      throw wrongShape(routine, `out needs shape ${formatShape(shape)}, but has ${formatShape(view.shape)}`);
    if (!hasDistinctElements(view)) {
      const strides = `strides ${formatShape(view.stride)} repeat or interleave`;
      throw createError(
        'ERR_AOCL_OVERLAP',
        `${routine}: out needs a place for each element, but its ${strides}`,
      );
    }
    return view;
  }
}

/** Puts the numbers and the geometry of the arrays in the slots, and returns their data. */
function pass({ dtype, numbers = [], arrays }: NativeWork): unknown[] {
  let slot = 0;
  slots[slot++] = dtypes.indexOf(dtype);
  for (const number of numbers) slots[slot++] = number;
  return Object.values(arrays).map(({ data, offset, shape, stride }) => {
    slots[slot++] = offset;
    slots[slot++] = shape.length;
    for (let axis = 0; axis < shape.length; axis++) {
      slots[slot++] = shape[axis] as number;
      slots[slot++] = stride[axis] as number;
    }
    return data;
  });
}

/** A native error, under the names that the user knows. */
export function relabelled(routine: string, names: readonly string[], error: unknown): unknown {
  const { code, message } = error as AoclError;
  if (!code?.startsWith('ERR_AOCL_')) return error;
  return createError(
    code,
    message.replace(/^\w+/, routine).replace(/\$(\d)/g, (_, index) => names[index] as string),
  );
}

/** A function for users: its name, the options that it knows, and its body. */
export interface PlainName<Inputs extends unknown[], Options, Result> {
  readonly name: string;
  readonly options: readonly string[];
  steps(call: Call, options: Options, ...inputs: Inputs): Steps<Result>;
}

export function perform<Inputs extends unknown[], Options, Result>(
  plain: PlainName<Inputs, Options, Result>,
  options: Options,
  ...inputs: Inputs
): Result {
  checkOptions(plain.name, options, plain.options);
  const steps = plain.steps(new Call(plain.name, false), options, ...inputs);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    try {
      nativeRoutine(`${step.value.name}Now`)(...pass(step.value));
    } catch (error) {
      throw relabelled(plain.name, Object.keys(step.value.arrays), error);
    }
  }
}

export async function performLater<Inputs extends unknown[], Options, Result>(
  plain: PlainName<Inputs, Options, Result>,
  options: NoInfer<Options> & AbortOption,
  ...inputs: Inputs
): Promise<Result> {
  const routine = `${plain.name}Async`;
  checkOptions(routine, options, [...plain.options, 'signal']);
  const signal = checkSignal(routine, options.signal);
  if (signal?.aborted) throw signal.reason;
  const steps = plain.steps(new Call(routine, true), options, ...inputs);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    const work = step.value;
    const start = nativeRoutine(`${work.name}Later`);
    await runJob((done) => start(...pass(work), done) as () => void, signal).catch((error) => {
      throw signal?.aborted ? signal.reason : relabelled(routine, Object.keys(work.arrays), error);
    });
  }
}
