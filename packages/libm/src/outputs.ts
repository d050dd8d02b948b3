/** Where kernels write their results, and how those then get to the user. */
import {
  allocate,
  Call,
  checkOptions,
  checkView,
  createError,
  NDArray,
  sizeOf,
  toWritableView,
  typedArrayName,
  wrongType,
  zeroView,
} from '@aocl/core/internal';
import type { Floats, Part } from './definition';
import { checkIntegers, newIntegers, storeIntegers } from './integers';

/** What all arrays of a call have in common. */
export interface Frame {
  readonly call: Call;
  readonly dtype: 'float32' | 'float64';
  readonly shape: readonly number[];
  /** Whether the inputs are typed arrays, so that the results are too. */
  readonly isFlat: boolean;
}

export interface Output {
  readonly values: Floats;
  /** The user's memory, if the result goes there. It throws if that has been taken away. */
  memory?(): ArrayBufferView;
  deliver(): unknown;
}

function output({ call, dtype, shape, isFlat }: Frame, { key, kind }: Part, out: unknown): Output {
  const { routine } = call;
  const [name, length] = [key ? `out.${key}` : 'out', sizeOf(shape)];
  if (kind !== 'real') {
    const integers = out ?? newIntegers(routine, kind, length);
    const memory = (): ReturnType<typeof newIntegers> => checkIntegers(routine, name, kind, length, integers);
    const values = allocate(routine, dtype, length);
    return { values, memory, deliver: () => storeIntegers(routine, kind, values, memory()) };
  }
  if (out === undefined) {
    const view = zeroView(routine, dtype, shape);
    return { values: view.data, deliver: () => (isFlat ? view.data : new NDArray(view)) };
  }
  const given = toWritableView(routine, name, out);
  // A strided `out` is written at the end, as that of an async call is.
  const isTypedArray = typedArrayName(out) !== undefined;
  const { view, deliver } = new Call(routine, call.isAsync || !isTypedArray).output(dtype, shape, given);
  return {
    values: view.data,
    memory: () => checkView(routine, name, given).data,
    deliver() {
      const array = deliver();
      return (isTypedArray && isFlat) || out instanceof NDArray ? out : array;
    },
  };
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const end = Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
  return a.buffer === b.buffer && Math.max(a.byteOffset, b.byteOffset) < end;
}

export function outputsFor(frame: Frame, parts: readonly Part[], out: unknown): Output[] {
  const { routine } = frame.call;
  const keys = parts.flatMap(({ key }) => key ?? []);
  if (keys.length > 0 && out !== undefined) {
    if (typeof out !== 'object' || out === null || ArrayBuffer.isView(out) || Array.isArray(out))
      throw wrongType(routine, 'out', `{ ${keys.join(', ')} }`, out);
    checkOptions(routine, out, keys, 'out');
  }
  const outputs = parts.map((part) =>
    output(frame, part, part.key ? (out as Record<string, unknown> | undefined)?.[part.key] : out),
  );
  const [first, second] = outputs.map(({ memory }) => memory?.());
  if (first && second && overlap(first, second))
    throw createError(
      'ERR_AOCL_OVERLAP',
      `${routine}: out.${keys.join(' and out.')} need memory of their own`,
    );
  return outputs;
}

/** Writes all of them, or none. */
export function delivered(outputs: readonly Output[]): unknown[] {
  for (const { memory } of outputs) memory?.();
  return outputs.map(({ deliver }) => deliver());
}
