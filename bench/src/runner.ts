/** Takes the timings of a plan, and adds each to the run as it comes. */
import { release, type } from 'node:os';
import type { Cpu } from '@aocl/core';
import { version } from '../../package.json';
import { distinct, groupBy } from './collections';
import { differences } from './compare';
import { Field } from './field';
import { areaOf, areasFor } from './goals';
import { measure, type Pace } from './measure';
import { native } from './native';
import { findPeers, type PeerChoice } from './peers/search';
import type { Timing } from './plan';
import {
  format,
  formatVersion,
  isDisturbed,
  keyOf,
  type Measurement,
  type PeerStatus,
  type Result,
  type Run,
} from './run';

const binding = process.env.OMP_PROC_BIND?.trim().toLowerCase() || null;

export function emptyRun(cpu: Cpu): Run {
  const peak = Math.max(...Array.from({ length: 20 }, () => native.peak(cpu.target)));
  return {
    format,
    version: formatVersion,
    aocl: version,
    node: process.versions.node,
    system: `${type()} ${release()} ${process.arch}`,
    cpu: { ...cpu },
    binding,
    started: new Date().toISOString(),
    seconds: 0,
    commands: [],
    peakGflops: peak / 1e9,
    peers: [],
    groups: [],
    results: [],
    failures: [],
    pending: [],
  };
}

export interface Task {
  readonly plan: readonly Timing[];
  readonly cpu: Cpu;
  readonly peers: PeerChoice;
  readonly pace: Pace;
  /** The user's own, which replaces the most rounds of the pace and of any group. */
  readonly rounds: number | undefined;
  readonly command: string;
  /** Ends the run at once. The case in hand stays pending. */
  readonly signal: AbortSignal;
  /** Called before each timing, with how many of the plan are done. */
  readonly onProgress: (next: Timing, done: number) => void;
}

const named = ({ group, benchmark, threads }: Timing): Pick<Result, 'group' | 'case' | 'threads'> => ({
  group: group.name,
  case: benchmark.name,
  threads,
});

function resultOf(timing: Timing, measured: Measurement, peakGflops: number): Result {
  const { flops, values, curve, hasPeak, precision } = timing.benchmark;
  const gflops = flops === undefined ? null : flops / measured.seconds / 1e9;
  const peak = peakGflops * timing.threads * (precision === 'single' ? 2 : 1);
  return {
    component: timing.group.component,
    ...named(timing),
    area: areaOf(timing.title),
    fromC: timing.fromC,
    curve: curve ?? null,
    gflops,
    shareOfPeak: hasPeak && gflops !== null ? gflops / peak : null,
    values: values ?? null,
    ...measured,
  };
}

/** The results of a run must all come from one release, machine and set of peers. */
function requireSameConditions(run: Run, cpu: Cpu, peers: PeerStatus[]): void {
  const changed = differences(run, { cpu: { ...cpu }, binding, peers });
  if (run.aocl !== version) changed.push(`aocl was ${run.aocl}, and is ${version}.`);
  if (changed.length > 0) throw new Error(`cannot carry on with this run. ${changed.join(' ')}`);
}

/** Adds what is not there yet, by its name. */
function addNew<T extends { readonly name: string }>(list: T[], items: readonly T[]): void {
  list.push(...items.filter((item) => !list.some(({ name }) => name === item.name)));
}

/** The peak is the best that any moment of the run saw, since a shared host may be slow at the start. */
function raisePeak(run: Run, gflops: number): void {
  if (gflops <= run.peakGflops) return;
  for (const result of run.results) {
    if (result.shareOfPeak !== null) result.shareOfPeak *= run.peakGflops / gflops;
  }
  run.peakGflops = gflops;
}

/** Of two timings of a case, the one that lost less to other tenants stays, whatever its ratio. */
function keepCalmer(results: Result[], result: Result): void {
  const earlier = results.find((each) => keyOf(each) === keyOf(result));
  if (earlier === undefined) results.push(result);
  else if (result.stolen <= earlier.stolen) results[results.indexOf(earlier)] = result;
}

/** The disturbed timings come worst first. */
function whatIsLeft(plan: readonly Timing[], { results }: Run): Record<'missing' | 'disturbed', Timing[]> {
  const planned = new Map(plan.map((timing) => [keyOf(named(timing)), timing]));
  const taken = new Set(results.map(keyOf));
  return {
    missing: plan.filter((timing) => !taken.has(keyOf(named(timing)))),
    disturbed: results
      .filter(isDisturbed)
      .sort((a, b) => b.stolen - a.stolen)
      .flatMap((result) => planned.get(keyOf(result)) ?? []),
  };
}

/** The fastest peer in the most similar timing so far: of this case, of its routine, or of its group. */
function favouriteFor({ group, benchmark }: Timing, { results }: Run): string | undefined {
  const earlier = results.filter((result) => result.group === group.name);
  const routine = benchmark.name.replace(/ .*/, ' ');
  const similar =
    earlier.find((result) => result.case === benchmark.name) ??
    earlier.findLast((result) => result.case.startsWith(routine)) ??
    earlier.at(-1);
  return similar?.comparison?.peer;
}

/** Times what the run lacks, failed cases too, and only then takes the disturbed timings again. */
export async function carryOn(run: Run, task: Task): Promise<void> {
  const { plan, cpu, signal } = task;
  requireSameConditions(run, cpu, []);
  const { missing, disturbed } = whatIsLeft(plan, run);
  const retried = new Set([...missing, ...disturbed].map(named).map(keyOf));
  run.failures = run.failures.filter((failure) => !retried.has(keyOf(failure)));
  run.pending = [...run.pending.filter((each) => !retried.has(keyOf(each))), ...missing.map(named)];
  let done = plan.length - retried.size;
  run.commands = distinct([...run.commands, task.command]);
  addNew(
    run.groups,
    distinct(plan.map(({ group }) => group)).map(({ component, name, about, cases, goal = {} }) => ({
      component,
      name,
      about,
      cases: cases.length,
      goal,
    })),
  );
  run.areas ??= areasFor(cpu.target);
  const origin = performance.now() / 1000 - run.seconds;

  async function take(timing: Timing, field: Field): Promise<void> {
    try {
      const { group, benchmark } = timing;
      const pace = { ...task.pace, mostRounds: task.rounds ?? group.rounds ?? task.pace.mostRounds };
      const [us, ...them] = await field.lineUp(timing);
      const favourite = favouriteFor(timing, run);
      them.sort((a, b) => Number(b.name === favourite) - Number(a.name === favourite));
      const measured = await measure(group, benchmark, [us, ...them], pace);
      keepCalmer(run.results, resultOf(timing, measured, run.peakGflops));
    } catch (error) {
      if (signal.aborted) return;
      // One case must not cost a long run its other results.
      run.failures.push({ ...named(timing), reason: (error as Error).message });
    }
    raisePeak(run, native.peak(cpu.target) / 1e9);
    const key = keyOf(named(timing));
    run.pending = run.pending.filter((each) => keyOf(each) !== key);
    run.seconds = performance.now() / 1000 - origin;
  }

  const peers = await findPeers(new Set(plan.map(({ peerKind }) => peerKind)), cpu, task.peers);
  if (signal.aborted) return;
  for (const timings of [missing, disturbed].flatMap((list) => groupBy(list, ({ threads }) => threads))) {
    const field = new Field({ ...cpu, threads: timings[0].threads });
    const stop = (): void => field.stop();
    signal.addEventListener('abort', stop);
    try {
      const kinds = new Set(timings.map(({ peerKind }) => peerKind));
      const statuses = await field.enter(peers.filter((peer) => peer.kinds.some((kind) => kinds.has(kind))));
      if (signal.aborted) return;
      requireSameConditions(run, cpu, statuses);
      addNew(run.peers, statuses);
      for (const timing of timings) {
        task.onProgress(timing, done++);
        await take(timing, field);
        if (signal.aborted) return;
      }
    } finally {
      signal.removeEventListener('abort', stop);
      stop();
    }
  }
}
