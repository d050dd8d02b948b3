/** The queue of async calls, as JavaScript sees it. native/node/job_queue.hpp says in which order they run. */
import { addAbortListener } from 'node:events';
import { nativeRoutine } from './addon';
import { createError, wrongType } from './errors';

const cancelJob = nativeRoutine('cancelJob');
const isLaneFull = nativeRoutine('isLaneFull') as (lane: number) => boolean;
const waitingBytes = nativeRoutine('waitingBytes') as () => number;

export interface AbortOption {
  /** Stops the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export function checkSignal(routine: string, signal: unknown): AbortSignal | undefined {
  // Under jsdom there are two such classes, and the global one is not Node's.
  if (signal === undefined || Object.prototype.toString.call(signal) === '[object AbortSignal]')
    return signal as AbortSignal | undefined;
  throw wrongType(routine, 'signal', 'an AbortSignal', signal);
}

/** Node warns of a leak at the eleventh listener of a signal, so all its calls share one. */
const watchedSignals = new WeakMap<AbortSignal, { readonly stops: Set<() => void>; listener(): void }>();

/** Calls `stop` at the signal's abort, until the function that this returns is called. */
export function onAbort(signal: AbortSignal, stop: () => void): () => void {
  let watch = watchedSignals.get(signal);
  if (watch === undefined) {
    const stops = new Set<() => void>();
    // Those that wait go first, or each would be started when one before it ends.
    const listener = (): void => {
      for (const each of [...stops].reverse()) each();
    };
    watch = { stops, listener };
    addAbortListener(signal, listener);
    watchedSignals.set(signal, watch);
  }
  const { stops, listener } = watch;
  stops.add(stop);
  return () => {
    if (!stops.delete(stop) || stops.size > 0) return;
    watchedSignals.delete(signal);
    // The realm of a test runner may have no `Symbol.dispose`.
    signal.removeEventListener('abort', listener);
  };
}

const routineNumbers = new Map<string, number>();

/** Calls of one function share a lane if they have within a factor of four as many elements. */
export function laneOf(routine: string, elements: number): number {
  if (!routineNumbers.has(routine)) routineNumbers.set(routine, routineNumbers.size);
  const sizeClass = Math.min(Math.floor(Math.log2(elements + 1) / 2), 63);
  return 64 * (routineNumbers.get(routine) as number) + sizeClass;
}

const mostWaitingBytes = 2 ** 30;

/** Of the calls that wait for another to end before they join their lane. */
let bytesAwaitingTurn = 0;

/** Throws if a call would have to wait, and its copies would take those that wait past their limit. */
export function requireRoomInQueue(routine: string, lane: number, bytes: number, hasTurn: boolean): void {
  if (bytes === 0 || !((hasTurn && bytesAwaitingTurn > 0) || isLaneFull(lane))) return;
  const waiting = waitingBytes() + bytesAwaitingTurn;
  if (waiting + bytes <= mostWaitingBytes) return;
  const [held, more, most] = [waiting, bytes, mostWaitingBytes].map((each) => Math.ceil(each / 2 ** 20));
  throw createError(
    'ERR_AOCL_BUSY',
    `${routine}: calls that wait may hold ${most} MiB of copied inputs. They hold ${held} MiB, and this one needs ${more}. ` +
      'Call share() once on an array that many calls read, so that they borrow it, or make fewer calls at once',
  );
}

/** Resolves when `ready` does, or at an abort. */
export function awaitTurn(
  ready: Promise<void>,
  bytes: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  bytesAwaitingTurn += bytes;
  let stopListening: (() => void) | undefined;
  return new Promise<void>((resolve) => {
    stopListening = signal && onAbort(signal, resolve);
    ready.then(resolve);
  }).then(() => {
    bytesAwaitingTurn -= bytes;
    stopListening?.();
  });
}

/**
 * `start` queues native work that calls `done` when it ends, and returns the job's number. An abort
 * rejects at once, and the work stops a few milliseconds later.
 */
export function runJob(
  start: (done: (error?: unknown) => void) => number,
  signal: AbortSignal | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    let stopListening: (() => void) | undefined;
    const job = start((error) => {
      if (error === undefined) resolve();
      else reject(error);
      stopListening?.();
    });
    stopListening =
      signal &&
      onAbort(signal, () => {
        cancelJob(job);
        reject(signal.reason);
      });
  });
}
