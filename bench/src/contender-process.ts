/** The process that one contender runs in. It does what the harness asks, one request at a time. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Subject, Trial } from './case';
import { groups } from './cases';
import { reuseSharedMemory, sharedBytes } from './data';
import { Library, MissingSymbol, native } from './native';
import { describeLibrary } from './peers/describe';
import type { Loaded, Source } from './peers/peer';

native.endWithParent();
// The cores of a shared host are not equally fast at any one time.
if (process.env.AOCL_NUM_THREADS === '1') native.stayOnLastCpu();

let subject: Subject = { kind: 'aocl' };
let trial: Trial | undefined;
let measuresMemory = false;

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
  /** The inputs, and the most that the call added to the process; if the case measures that. */
  readonly bytes?: number | undefined;
}

const requests = {
  load({ library, npm }: Source): Loaded {
    if (library === undefined)
      return { description: npm === undefined ? 'aocl' : loadPackage(npm), kinds: [], isOurs: !npm };
    subject = { kind: 'library', library: new Library(library) };
    return describeLibrary(subject.library);
  },

  /** Sets a case up. Gives false if the library has no such routine. */
  prepare({ group, name }: { group: string; name: string }): boolean {
    const found = groups.find((each) => each.name === group)?.cases.find((each) => each.name === name);
    if (found === undefined) throw new Error('there is no such case');
    measuresMemory = found.measuresMemory ?? false;
    reuseSharedMemory();
    try {
      trial = found.prepare(subject);
      return true;
    } catch (error) {
      if (error instanceof MissingSymbol) return false;
      throw error;
    }
  },

  async callFirst(): Promise<FirstCall> {
    const besides = measuresMemory ? residentBytes('VmRSS') - (trial?.inputBytes?.() ?? 0) : 0;
    const seconds = await secondsFor(1);
    return { seconds, bytes: measuresMemory ? residentBytes('VmHWM') - besides : undefined };
  },

  check: (): readonly number[] => trial?.check() ?? [],

  /** The seconds for one call. A fifth more calls go before, untimed, to wake threads and caches. */
  async time(times: number): Promise<number> {
    if (times > 1) await secondsFor(Math.ceil(times / 5));
    return (await secondsFor(times)) / times;
  },

  release(): null {
    trial = undefined;
    // A large case leaves large plans and work arrays. For others, a collection takes longer than the case.
    if (sharedBytes() > 2 ** 26) globalThis.gc?.();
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
