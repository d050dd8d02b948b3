/** The plain names of the BLAS are each one native operation with one result. */
import type { DType, NDArray } from '@aocl/core';
import type { PlainName, View } from '@aocl/core/internal';

/** A checked call, ready to run. */
export interface Operation {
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

/** `prepare` turns the user's arguments into the operation. */
export function oneOperation<Inputs extends unknown[], Options>(definition: {
  readonly name: string;
  readonly options: readonly string[];
  prepare(routine: string, options: Options, ...inputs: Inputs): Operation;
}): PlainName<Inputs, Options, NDArray> {
  return {
    ...definition,
    *steps(call, options, ...given) {
      const { inputs, shape, out, arrange, ...work } = definition.prepare(call.routine, options, ...given);
      const output = call.output(work.dtype, shape, out);
      const views = Object.entries(inputs).map(([name, view]) => call.input(name, view, work.dtype));
      const names = [...Object.keys(inputs), 'out'];
      yield {
        ...work,
        arrays: Object.fromEntries(arrange([...views, output.view]).map((view, i) => [names[i], view])),
      };
      return output.deliver();
    },
  };
}
