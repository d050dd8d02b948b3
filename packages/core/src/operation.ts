/** Runs the native half of a plain name, now or beside the event loop. */
import { nativeRoutine, slots } from './addon';
import { type DType, dtypes } from './dtype';
import { type AoclError, createError, formatShape, wrongShape, wrongValue } from './errors';
import { checkView, toWritableView } from './input';
import { checkSignal, runJob } from './jobs';
import { NDArray } from './ndarray';
import { isShared } from './typed-array';
import { asDType, copyElements, copyOf, hasDistinctElements, sourceOf, type View, zeroView } from './view';

/** A checked call, ready to run. See native/node/operation.hpp. */
export interface Operation {
  /** The function that the user called, for messages. */
  readonly routine: string;
  /** The native operation. */
  readonly name: string;
  /** Of the result. Inputs of another dtype are converted. */
  readonly dtype: DType;
  readonly inputs: Readonly<Record<string, View>>;
  /** What the native operation reads before its arrays. */
  readonly numbers?: readonly number[];
  readonly shape: readonly number[];
  /** The user's `out` option. */
  readonly out?: unknown;
  /** Given the inputs and then the result, the stacks of matrices that the native operation wants. */
  readonly arrange: (views: readonly View[]) => readonly View[];
}

function checkedOut({ routine, dtype, shape, out }: Operation): View {
  const view = toWritableView(routine, 'out', out);
  if (view.dtype !== dtype)
    throw wrongValue(routine, "out's dtype", `'${dtype}' like the result`, view.dtype);
  if (formatShape(view.shape) !== formatShape(shape)) {
    throw wrongShape(routine, `out needs shape ${formatShape(shape)}, but has ${formatShape(view.shape)}`);
  }
  if (!hasDistinctElements(view)) {
    const strides = `strides ${formatShape(view.stride)} repeat or interleave`;
    throw createError(
      'ERR_AOCL_OVERLAP',
      `${routine}: out needs a place for each element, but its ${strides}`,
    );
  }
  return view;
}

/** Puts the geometry of the views in the slots, and returns their data. */
function pass({ dtype, numbers = [] }: Operation, views: readonly View[]): unknown[] {
  let slot = 0;
  slots[slot++] = dtypes.indexOf(dtype);
  for (const number of numbers) slots[slot++] = number;
  for (const { offset, shape, stride } of views) {
    slots[slot++] = offset;
    slots[slot++] = shape.length;
    for (let axis = 0; axis < shape.length; axis++) {
      slots[slot++] = shape[axis] as number;
      slots[slot++] = stride[axis] as number;
    }
  }
  return views.map((view) => view.data);
}

/** The user's own `out` if that is one of our arrays, or else ours over the same memory. */
function asResult(view: View, out: unknown): NDArray {
  return out instanceof NDArray ? out : new NDArray(view);
}

/** A native error, under the names that the user knows. */
function relabelled({ routine, inputs }: Operation, error: unknown): unknown {
  const { code, message } = error as AoclError;
  if (!code?.startsWith('ERR_AOCL_')) return error;
  const names = [...Object.keys(inputs), 'out'];
  return createError(
    code,
    message.replace(/^\w+/, routine).replace(/\$(\d)/g, (_, index) => names[index] as string),
  );
}

export function runNow(operation: Operation): NDArray {
  const { routine, dtype, out } = operation;
  const result = out === undefined ? zeroView(routine, dtype, operation.shape) : checkedOut(operation);
  const inputs = Object.entries(operation.inputs).map(([name, view]) =>
    asDType(routine, checkView(routine, name, view), dtype),
  );
  try {
    nativeRoutine(`${operation.name}Now`)(...pass(operation, operation.arrange([...inputs, result])));
  } catch (error) {
    throw relabelled(operation, error);
  }
  return asResult(result, out);
}

/**
 * The native side works on memory that nobody can take away meanwhile: private copies, or shared
 * buffers. `out` is written only at the end, so an aborted call leaves it as it was.
 */
export async function runLater(operation: Operation, givenSignal: unknown): Promise<NDArray> {
  const { routine, dtype, out } = operation;
  const signal = checkSignal(routine, givenSignal);
  const destination = out === undefined ? undefined : checkedOut(operation);
  signal?.throwIfAborted();
  const inputs = Object.entries(operation.inputs).map(([name, view]) => {
    checkView(routine, name, view);
    return view.dtype === dtype && isShared(view.data) ? view : copyOf(routine, sourceOf(view), dtype);
  });
  const result = zeroView(routine, dtype, operation.shape);
  const views = operation.arrange([...inputs, result]);
  const start = nativeRoutine(`${operation.name}Later`);
  await runJob((done) => start(...pass(operation, views), done) as () => void, signal).catch((error) => {
    throw signal?.aborted ? signal.reason : relabelled(operation, error);
  });
  if (destination === undefined) return new NDArray(result);
  copyElements(sourceOf(result), checkView(routine, 'out', destination));
  return asResult(destination, out);
}
