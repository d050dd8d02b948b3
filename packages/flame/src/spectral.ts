/** What the plain names for eigenvalues and singular values have in common. */
import type { Complex, DType, DTypeOf, Promote } from '@aocl/core';
import {
  type Call,
  formatShape,
  type NativeWork,
  NDArray,
  NoConvergenceError,
  partsOf,
  type Steps,
  type View,
  wrongShape,
  zeroView,
} from '@aocl/core/internal';
import { type Columns, finiteInput, squareStack } from './inputs';
import { columnMajor, copyInto, vectors } from './matrices';

/** The dtype that a pencil is solved in. */
export type PencilDType<A, B> = Promote<DTypeOf<A>, DTypeOf<B>>;

/** Tells `f(a, b, options)` from `f(a, options)`. */
export function secondAndOptions<Options>(second: unknown, third: unknown): [b: unknown, options: Options] {
  const isOptions =
    third === undefined &&
    typeof second === 'object' &&
    second !== null &&
    !(Array.isArray(second) || ArrayBuffer.isView(second) || 'shape' in second);
  return (isOptions ? [undefined, second] : [second, third === undefined ? {} : third]) as [unknown, Options];
}

/** Refuses any input that is not finite, and then copies each for native work to destroy. */
export function* workingCopies<Name extends string>(
  call: Call,
  dtype: DType,
  inputs: Readonly<Record<Name, View>>,
  columns?: Columns,
): Steps<Record<Name, View>> {
  const taken = Object.entries<View>(inputs).map(
    ([name, view]) => [name, finiteInput(call, name, view, dtype, {}, columns)] as const,
  );
  const copies: Record<string, View> = {};
  for (const [name, input] of taken) {
    copies[name] = columnMajor(call, dtype, input.shape);
    yield copyInto(copies[name], input);
  }
  return copies;
}

/** B is empty if there is only A. */
export function readPencil(call: Call, first: unknown, second: unknown): Record<'a' | 'b', View> {
  const a = squareStack(call, 'a', first, 2);
  if (second === undefined) return { a, b: resultIf(call, false, a.dtype, a.shape) };
  const b = squareStack(call, 'b', second, 2);
  if (b.shape[0] === a.shape[0]) return { a, b };
  throw wrongShape(
    call.routine,
    `b needs shape ${formatShape(a.shape)} like a, but has ${formatShape(b.shape)}`,
  );
}

/** Native work leaves out what it gets an empty matrix for. */
export function resultIf(call: Call, wanted: boolean, dtype: DType, shape: readonly number[]): View {
  return columnMajor(call, dtype, wanted ? shape : [0, 0]);
}

/** Runs work whose last array is so many notes, of which the first is 0 unless an iteration failed. */
export function* iterate(call: Call, work: NativeWork, count = 1): Steps<Float64Array> {
  const notes = vectors(call, 'float64', [], count);
  yield { ...work, arrays: { ...work.arrays, notes } };
  if (notes.data[0] !== 0) throw notConverged(call);
  return notes.data;
}

export function notConverged({ routine }: Call): Error {
  return new NoConvergenceError(`${routine}: the iteration did not converge`);
}

/** α / β, where β is real and not negative. */
export function eigenvalueOf(alpha: View, beta: View | undefined, index: number): Complex {
  const [re, im] = [alpha.data[2 * index] as number, alpha.data[2 * index + 1] as number];
  const by = beta?.data[index * partsOf(beta.dtype)] ?? 1;
  return by > 0 ? { re: re / by, im: im / by } : { re: re === 0 && im === 0 ? Number.NaN : Infinity, im: 0 };
}

/** A result, dense and row-major like all others. */
export function* matrixResult(call: Call, from: View, conjugate = false): Steps<NDArray> {
  const result = zeroView(call.routine, from.dtype, from.shape);
  yield copyInto(result, from, conjugate);
  return new NDArray(result);
}

/** For a dense column. */
export function vectorResult(column: View): NDArray {
  return new NDArray({ ...column, shape: column.shape.slice(0, 1), stride: [1] });
}
