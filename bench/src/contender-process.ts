/** The process that one contender runs in. It does what the harness asks, one request at a time. */
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Subject, Trial } from './case';
import { groups } from './cases';
import { reuseSharedMemory } from './data';
import { Library, native } from './native';
import { describeLibrary, type Source } from './peers';

// The cores of a shared host are not equally fast at any one time.
if (process.env.AOCL_NUM_THREADS === '1') native.stayOnLastCpu();

let subject: Subject = { kind: 'aocl' };
let trial: Trial | undefined;

function secondsFor(times: number): number {
  const start = process.hrtime.bigint();
  trial?.repeat(times);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** An idle pool spins for a while, and would do so on the next contender's time. */
async function fallQuiet(): Promise<void> {
  for (let wait = 0; wait < 200; wait++) {
    const before = process.cpuUsage();
    await sleep(5);
    const { user, system } = process.cpuUsage(before);
    if (user + system < 1500) return;
  }
}

const requests = {
  /** Returns a description of what was loaded. */
  load({ library, npm }: Source): string {
    if (library !== undefined) {
      subject = { kind: 'library', library: new Library(library) };
      return describeLibrary(subject.library) ?? library;
    }
    if (npm === undefined) return 'aocl';
    const require = createRequire(import.meta.url);
    subject = { kind: 'npm', exports: require(npm) };
    return `${npm} ${require(`${npm}/package.json`).version}`;
  },

  /** Sets a case up, and times and checks its first call. */
  prepare({ group, name }: { group: string; name: string }): { seconds: number; samples: readonly number[] } {
    const found = groups.find((each) => each.name === group)?.cases.find((each) => each.name === name);
    if (found === undefined) throw new Error('there is no such case');
    reuseSharedMemory();
    trial = found.prepare(subject);
    const seconds = secondsFor(1);
    return { seconds, samples: trial.check() };
  },

  /** The seconds for one call. A fifth more calls go before, untimed, to wake threads and caches. */
  time(times: number): number {
    if (times > 1) secondsFor(Math.ceil(times / 5));
    return secondsFor(times) / times;
  },

  release(): null {
    trial = undefined;
    globalThis.gc?.();
    return null;
  },
};

export type Requests = typeof requests;

process.on('message', async ([request, argument]: [keyof Requests, never]) => {
  try {
    const value = requests[request](argument);
    await fallQuiet();
    process.send?.({ value });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.message : String(error) });
  }
});
process.on('disconnect', () => process.exit());
