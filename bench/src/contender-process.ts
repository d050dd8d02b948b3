/** The process that one contender runs in. It does what the harness asks, one request at a time. */
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Subject, Trial } from './case';
import { groups } from './cases';
import { reuseSharedMemory } from './data';
import { Library, MissingSymbol, native } from './native';
import { describeLibrary, type Source } from './peers';

native.endWithParent();
// The cores of a shared host are not equally fast at any one time.
if (process.env.AOCL_NUM_THREADS === '1') native.stayOnLastCpu();

let subject: Subject = { kind: 'aocl' };
let trial: Trial | undefined;

function secondsFor(times: number): number {
  const start = process.hrtime.bigint();
  trial?.repeat(times);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

function loadLibrary(places: readonly string[]): string {
  const complaints: string[] = [];
  for (const place of places) {
    const isPath = place.includes('/');
    try {
      subject = { kind: 'library', library: new Library(place) };
    } catch (error) {
      const { message } = error as Error;
      // A name that the loader does not know was only a guess.
      if (isPath || !message.startsWith(`${place}: cannot open`)) complaints.push(message);
      continue;
    }
    return describeLibrary(subject.library) ?? (isPath ? basename(realpathSync(place)) : place);
  }
  throw new Error(complaints[0] ?? 'not found');
}

/** From the user's project, or else from beside us. */
function loadPackage(name: string): string {
  for (const origin of [join(process.cwd(), '/'), import.meta.url]) {
    const require = createRequire(origin);
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    subject = { kind: 'npm', exports: require(name) };
    return `${name} ${require(`${name}/package.json`).version}`;
  }
  throw new Error('not found');
}

export interface FirstCall {
  readonly seconds: number;
  readonly samples: readonly number[];
}

const requests = {
  /** Returns a description of what was loaded. */
  load({ libraries, npm }: Source): string {
    if (libraries !== undefined) return loadLibrary(libraries);
    return npm === undefined ? 'aocl' : loadPackage(npm);
  },

  /** Sets a case up, and times and checks its first call. Gives null if the library has no such routine. */
  prepare({ group, name }: { group: string; name: string }): FirstCall | null {
    const found = groups.find((each) => each.name === group)?.cases.find((each) => each.name === name);
    if (found === undefined) throw new Error('there is no such case');
    reuseSharedMemory();
    try {
      trial = found.prepare(subject);
      const seconds = secondsFor(1);
      return { seconds, samples: trial.check() };
    } catch (error) {
      if (error instanceof MissingSymbol) return null;
      throw error;
    }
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

process.on('message', ([request, argument]: [keyof Requests, never]) => {
  try {
    process.send?.({ value: requests[request](argument) });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.message : String(error) });
  }
});
process.on('disconnect', () => process.exit());
