/** Requests to the processor, and what their outcomes mean. */
import { checkInteger, createError, outOfMemory, type PlainCall, vectorOf } from '@aocl/core/internal';
import type { Outcome } from './generated/enums';
import { hardwareBytes, hardwareBytesResult } from './generated/operations';

export type Source = 'rdrand' | 'rdseed';

/** RDSEED fails often, and most of all when several cores ask at once. */
const defaultRetries = { rdrand: 10, rdseed: 10_000 } as const;

export interface Request {
  readonly source: Source;
  readonly retries: number;
}

export function request(
  { routine }: PlainCall,
  source: Source,
  name: string,
  retries: unknown = defaultRetries[source],
): Request {
  return { source, retries: checkInteger(routine, name, retries, 0, 2 ** 32 - 1) };
}

export function requireSuccess({ routine }: PlainCall, { source, retries }: Request, outcome: Outcome): void {
  if (outcome === 'success') return;
  const instruction = source.toUpperCase();
  if (outcome === 'unsupported')
    throw createError('ERR_AOCL_UNSUPPORTED_INSTRUCTION', `${routine}: this CPU has no ${instruction}`);
  const faults = {
    exhausted: `gave no usable value in ${retries + 1} attempts`,
    repeated: 'gave the same 64 bits twice in a row',
    biased: 'gave nearly all ones again and again',
  };
  throw createError('ERR_AOCL_HARDWARE_FAILURE', `${routine}: ${instruction} ${faults[outcome]}`);
}

/** Unless the outcome is a success, the bytes become zeros. In an async call, nobody else may hold them. */
export function startFilling(call: PlainCall, { source, retries }: Request, bytes: Uint8Array): void {
  hardwareBytes(call, source, retries, call.own(vectorOf(bytes)));
}

export const outcomeOf = (call: PlainCall): Outcome => hardwareBytesResult(call).outcome;

export function allocated<Out>(
  { routine }: PlainCall,
  name: string,
  count: unknown,
  create: (length: number) => Out,
): Out {
  const length = checkInteger(routine, name, count, 0);
  try {
    return create(length);
  } catch (cause) {
    throw outOfMemory(routine, length, 'elements', cause);
  }
}
