/** The calls of native/node/secrng.cpp, and what their outcomes mean. */
import { checkInteger, createError, nativeRoutine, orOutOfMemory, runJob, slots } from '@aocl/core/internal';

/** In the order of the native `Instruction`. */
export const sources = ['rdrand', 'rdseed'] as const;
export type Source = (typeof sources)[number];

/** RDSEED fails often, and most of all when several cores ask at once. */
const defaultRetries = { rdrand: 10, rdseed: 10_000 } as const;

export interface Request {
  readonly routine: string;
  readonly source: Source;
  readonly retries: number;
}

export function request(
  routine: string,
  source: Source,
  name: string,
  retries: unknown = defaultRetries[source],
): Request {
  return { routine, source, retries: checkInteger(routine, name, retries, 0, 2 ** 32 - 1) };
}

const outcomes = ['success', 'unsupported', 'exhausted', 'repeated'] as const;

function requireSuccess({ routine, source, retries }: Request, [code = 0]: Int32Array): void {
  const [outcome, instruction] = [outcomes[code], source.toUpperCase()];
  if (outcome === 'success') return;
  if (outcome === 'unsupported')
    throw createError('ERR_AOCL_UNSUPPORTED_INSTRUCTION', `${routine}: this CPU has no ${instruction}`);
  const fault =
    outcome === 'repeated'
      ? 'gave the same 64 bits twice in a row'
      : `gave no usable value in ${retries + 1} attempts`;
  throw createError('ERR_AOCL_HARDWARE_FAILURE', `${routine}: ${instruction} ${fault}`);
}

function start(when: 'Now' | 'Later', { source, retries }: Request, ...values: unknown[]): unknown {
  slots.set([0, sources.indexOf(source), retries]);
  return nativeRoutine(`hardwareRandom${when}`)(...values);
}

const outcomeNow = new Int32Array(1);

export function isSupported(source: Source): boolean {
  start('Now', { routine: '', source, retries: 0 }, new Uint8Array(0), outcomeNow);
  return outcomes[outcomeNow[0] as number] !== 'unsupported';
}

/** If it throws, `out` is all zeros. */
export function fillNow<Out extends ArrayBufferView>(asked: Request, out: Out): Out {
  start('Now', asked, out, outcomeNow);
  requireSuccess(asked, outcomeNow);
  return out;
}

/** Nobody else may hold `out`. */
export async function fillLater<Out extends ArrayBufferView>(
  asked: Request,
  out: Out,
  signal: AbortSignal | undefined,
): Promise<Out> {
  const outcome = new Int32Array(1);
  await runJob((done) => start('Later', asked, out, outcome, done) as () => void, signal);
  requireSuccess(asked, outcome);
  return out;
}

export function allocated<Out>(
  routine: string,
  name: string,
  count: unknown,
  create: (length: number) => Out,
): Out {
  const length = checkInteger(routine, name, count, 0);
  return orOutOfMemory(routine, length, 'elements', () => create(length));
}
