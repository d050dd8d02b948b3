/** The options of the functions for NumPy's files. */
import { checkBoolean, checkOptions } from '../checks';
import { type AnyDType, checkAnyDType } from '../dtype';
import { tooManyArguments } from '../errors';
import { type AbortOption, checkSignal } from '../jobs';
import { throwIfAborted } from './io';
import type { Request } from './reader';

export interface LoadOptions<D extends AnyDType> {
  /** Converts the elements as `astype` does. It also tells TypeScript the dtype, which only the file knows otherwise. */
  readonly dtype?: D | undefined;
  /** Puts the array in a SharedArrayBuffer, where async calls read it without a copy. */
  readonly shared?: boolean | undefined;
}

export interface LoadNpzOptions<D extends AnyDType, Name extends string> extends LoadOptions<D>, AbortOption {
  /** Reads only these arrays, which must be there. */
  readonly names?: readonly Name[] | undefined;
}

export interface SaveNpzOptions extends AbortOption {
  /** Deflates the arrays, as `np.savez_compressed` does. */
  readonly compressed?: boolean | undefined;
}

/** The options come after `inputs` arguments, and `count` is the caller's `arguments.length`. Gives their signal. */
export function checkCall(
  routine: string,
  inputs: number,
  count: number,
  options: AbortOption | undefined,
  keys: readonly string[],
): AbortSignal | undefined {
  if (options !== undefined) checkOptions(routine, options, keys);
  if (count > inputs + 1) throw tooManyArguments(routine, inputs + 1, count);
  const signal = checkSignal(routine, options?.signal);
  throwIfAborted(signal);
  return signal;
}

export function requestOf(routine: string, { dtype, shared }: LoadOptions<AnyDType> = {}): Request {
  const isShared = checkBoolean(routine, 'shared', shared);
  return { routine, dtype: dtype === undefined ? dtype : checkAnyDType(routine, dtype), isShared };
}
