/** The process that one contender runs in. It does what the harness asks, one request at a time. */
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Subject, Trial } from './case';
import { groups } from './cases';
import { reuseSharedMemory, usesSharedMemory } from './data';
import { Library, MissingSymbol, native } from './native';
import { describeLibrary, type Source } from './peers';

native.endWithParent();
// The cores of a shared host are not equally fast at any one time.
if (process.env.AOCL_NUM_THREADS === '1') native.stayOnLastCpu();

let subject: Subject = { kind: 'aocl' };
let trial: Trial | undefined;

async function secondsFor(times: number): Promise<number> {
  const start = process.hrtime.bigint();
  await trial?.repeat(times);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** The resident memory now (`VmRSS`), or its peak (`VmHWM`). */
function residentBytes(field: 'VmRSS' | 'VmHWM'): number {
  const [, rest = ''] = readFileSync('/proc/self/status', 'utf8').split(`${field}:`);
  return 1024 * Number.parseInt(rest, 10);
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
  /** The inputs, and the most that the call added to the process; if the case measures that. */
  readonly bytes?: number | undefined;
}

const requests = {
  /** Returns a description of what was loaded. */
  load({ libraries, npm }: Source): string {
    if (libraries !== undefined) return loadLibrary(libraries);
    return npm === undefined ? 'aocl' : loadPackage(npm);
  },

  /** Sets a case up, and times and checks its first call. Gives null if the library has no such routine. */
  async prepare({ group, name }: { group: string; name: string }): Promise<FirstCall | null> {
    const found = groups.find((each) => each.name === group)?.cases.find((each) => each.name === name);
    if (found === undefined) throw new Error('there is no such case');
    reuseSharedMemory();
    try {
      trial = found.prepare(subject);
      const besides = found.measuresMemory ? residentBytes('VmRSS') - (trial.inputBytes?.() ?? 0) : 0;
      const seconds = await secondsFor(1);
      const bytes = found.measuresMemory ? residentBytes('VmHWM') - besides : undefined;
      return { seconds, bytes, samples: trial.check() };
    } catch (error) {
      if (error instanceof MissingSymbol) return null;
      throw error;
    }
  },

  /** The seconds for one call. A fifth more calls go before, untimed, to wake threads and caches. */
  async time(times: number): Promise<number> {
    if (times > 1) await secondsFor(Math.ceil(times / 5));
    return (await secondsFor(times)) / times;
  },

  release(): null {
    trial = undefined;
    // V8 does not know how large those arrays are. For others, a collection takes longer than a small case.
    if (usesSharedMemory()) globalThis.gc?.();
    return null;
  },
};

export type Requests = typeof requests;

process.on('message', async ([request, argument]: [keyof Requests, never]) => {
  try {
    process.send?.({ value: await requests[request](argument) });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.message : String(error) });
  }
});
process.on('disconnect', () => process.exit());
