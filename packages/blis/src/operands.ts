/** What the plain names share: reading operands, and running a prepared call now or later. */
import type { AbortOption, DType, DTypeOf, NDArray, Promote, StridedInput } from '@aocl/core';
import {
  checkOptions,
  formatShape,
  type Operation,
  runLater,
  runNow,
  toView,
  type View,
  wrongShape,
} from '@aocl/core/internal';

export interface OutOption {
  /** Receives the result. It needs the result's shape and dtype. */
  readonly out?: StridedInput | Float32Array | Float64Array | undefined;
}

/** The array that two inputs give. */
export type Combined<A, B> = NDArray<Promote<DTypeOf<A>, DTypeOf<B>>>;

export function operand(routine: string, name: string, input: unknown, least: number, most = Infinity): View {
  const view = toView(routine, name, input);
  if (view.shape.length >= least && view.shape.length <= most) return view;
  const needed = most === Infinity ? `${least} or more` : [...new Set([least, most])].join(' or ');
  throw wrongShape(
    routine,
    `${name} needs ${needed} dimension${needed === '1' ? '' : 's'}, but has shape ${formatShape(view.shape)}`,
  );
}

/** One plain name: the options that it knows, and how its arguments become a native operation. */
export interface PlainName<Inputs extends unknown[], Options> {
  readonly name: string;
  readonly options: readonly string[];
  prepare(routine: string, options: Options, ...inputs: Inputs): Omit<Operation, 'routine'>;
}

export function now<Inputs extends unknown[], Options>(
  plain: PlainName<Inputs, Options>,
  options: Options,
  ...inputs: Inputs
): NDArray<DType> {
  const routine = plain.name;
  checkOptions(routine, options, plain.options);
  return runNow({ routine, ...plain.prepare(routine, options, ...inputs) });
}

export async function later<Inputs extends unknown[], Options>(
  plain: PlainName<Inputs, Options>,
  options: NoInfer<Options> & AbortOption,
  ...inputs: Inputs
): Promise<NDArray<DType>> {
  const routine = `${plain.name}Async`;
  checkOptions(routine, options, [...plain.options, 'signal']);
  const { signal } = options;
  return runLater({ routine, ...plain.prepare(routine, options, ...inputs) }, signal);
}
