/** The matrix product under its NumPy name. */
import type { AbortOption, ArrayInput, DTypeOf, NDArray, Promote, StridedInput } from '@aocl/core';
import {
  checkOptions,
  checkSignal,
  formatShape,
  type Operation,
  promote,
  runLater,
  runNow,
  toView,
  type View,
  wrongShape,
} from '@aocl/core/internal';

export interface MatmulOptions {
  /** Receives the result. It needs the result's shape and dtype, and must not overlap an input. */
  readonly out?: StridedInput | Float32Array | Float64Array | undefined;
}

type Product<A, B> = NDArray<Promote<DTypeOf<A>, DTypeOf<B>>>;

/** Adds a dimension of length 1, which is how a vector becomes a row or a column. */
function withAxis(view: View, axis: number): View {
  return { ...view, shape: view.shape.toSpliced(axis, 0, 1), stride: view.stride.toSpliced(axis, 0, 0) };
}

function operand(routine: string, name: string, input: unknown): View {
  const view = toView(routine, name, input);
  if (view.shape.length === 1 || view.shape.length === 2) return view;
  throw wrongShape(routine, `${name} needs 1 or 2 dimensions, but has shape ${formatShape(view.shape)}`);
}

function prepare(routine: string, left: unknown, right: unknown, out: unknown): Operation {
  const a = operand(routine, 'a', left);
  const b = operand(routine, 'b', right);
  if (a.shape.at(-1) !== b.shape[0]) {
    const needs = `b needs ${a.shape.at(-1)} rows to follow a of shape ${formatShape(a.shape)}`;
    throw wrongShape(routine, `${needs}, but has shape ${formatShape(b.shape)}`);
  }
  const withRows = (view: View): View => (a.shape.length === 1 ? withAxis(view, 0) : view);
  const withColumns = (view: View): View => (b.shape.length === 1 ? withAxis(view, 1) : view);
  return {
    routine,
    name: 'matmul',
    dtype: promote(a.dtype, b.dtype),
    inputs: { a: withRows(a), b: withColumns(b) },
    shape: [...a.shape.slice(0, -1), ...b.shape.slice(1)],
    out,
    arrange: (result) => withColumns(withRows(result)),
  };
}

/**
 * The matrix product. A vector counts as a row on the left and as a column on the right, and the
 * result then lacks that dimension. Operands of different dtypes are promoted as in NumPy.
 *
 * @example
 * ```ts
 * import { matmul } from '@aocl/blis';
 * matmul([[1, 2], [3, 4]], [[5, 6], [7, 8]]).toArray(); // => [[19, 22], [43, 50]]
 * matmul([[1, 2], [3, 4]], [1, 1]).toArray(); // => [3, 7]
 * ```
 */
export function matmul<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: MatmulOptions = {},
): Product<A, B> {
  checkOptions('matmul', options, ['out']);
  return runNow(prepare('matmul', a, b, options.out)) as Product<A, B>;
}

/**
 * `matmul` beside the event loop. The inputs are copied before it returns, unless they lie in a
 * SharedArrayBuffer, which must then be left alone until the promise settles.
 *
 * @example
 * ```ts
 * import { matmulAsync } from '@aocl/blis';
 * const product = await matmulAsync([[1, 2]], [[3], [4]], { signal: AbortSignal.timeout(60_000) });
 * product.toArray(); // => [[11]]
 * ```
 */
export async function matmulAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: MatmulOptions & AbortOption = {},
): Promise<Product<A, B>> {
  checkOptions('matmulAsync', options, ['out', 'signal']);
  const signal = checkSignal('matmulAsync', options.signal);
  return (await runLater(prepare('matmulAsync', a, b, options.out), signal)) as Product<A, B>;
}
