import { setImmediate } from 'node:timers/promises';

/** Resident bytes, once the collector has run and the finalizers after it. */
export async function settledMemory() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setImmediate();
  }
  return process.memoryUsage.rss();
}
