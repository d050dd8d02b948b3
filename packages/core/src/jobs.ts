/** The queue of async calls. Each running call has a thread, so only a few run at once. */
import { addAbortListener } from 'node:events';
import { wrongType } from './errors';

/** Enough that a short call need not wait for a long one, and few enough to share the cores. */
const maxRunning = 4;

let running = 0;
const waiting = new Set<() => void>();

/** Starts native work that calls `done` when it ends, and returns a function that cancels it. */
type Start = (done: (error?: Error) => void) => () => void;

export interface AbortOption {
  /** Stops the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export function checkSignal(routine: string, signal: unknown): AbortSignal | undefined {
  // Under jsdom there are two such classes, and the global one is not Node's.
  const isSignal = Object.prototype.toString.call(signal) === '[object AbortSignal]';
  if (signal === undefined || isSignal) return signal as AbortSignal | undefined;
  throw wrongType(routine, 'signal', 'an AbortSignal', signal);
}

function startWaitingJobs(): void {
  for (const begin of waiting) {
    if (running >= maxRunning) return;
    waiting.delete(begin);
    begin();
  }
}

/** An abort rejects at once. The native work stops a few milliseconds later. */
export function runJob(start: Start, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    let cancel = (): unknown => waiting.delete(begin);
    const abort = (): void => {
      cancel();
      reject(signal?.reason);
    };
    const settle = (error: unknown): void => {
      running--;
      if (error === undefined) resolve();
      else reject(error);
      // The realm of a test runner may have no `Symbol.dispose`.
      signal?.removeEventListener('abort', abort);
    };
    const begin = (): void => {
      running++;
      try {
        cancel = start((error) => {
          settle(error);
          startWaitingJobs();
        });
      } catch (error) {
        settle(error);
      }
    };
    if (signal?.aborted) throw signal.reason;
    if (signal) addAbortListener(signal, abort);
    waiting.add(begin);
    startWaitingJobs();
  });
}
