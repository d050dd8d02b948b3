/** The options of the functions for NumPy's files. */
import { checkBoolean, checkCall } from '../checks';
import { type AnyDType, checkAnyDType } from '../dtype';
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

/** `checkCall`, which also gives the signal unless that has been aborted. */
export function checkAsyncCall(
  routine: string,
  count: number,
  most: number,
  options: AbortOption | undefined,
  keys: readonly string[],
): AbortSignal | undefined {
  checkCall(routine, count, most, options, keys);
  const signal = checkSignal(routine, options?.signal);
  throwIfAborted(signal);
  return signal;
}

export function requestOf(routine: string, { dtype, shared }: LoadOptions<AnyDType> = {}): Request {
  const isShared = checkBoolean(routine, 'shared', shared);
  return { routine, dtype: dtype === undefined ? dtype : checkAnyDType(routine, dtype), isShared };
}
