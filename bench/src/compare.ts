/** What has changed between two runs, and whether that is more than noise. */
import { isDeepStrictEqual } from 'node:util';
import { isDisturbed, keyOf, type Result, type Run } from './run';
import { geometricMean } from './statistics';
import { byGroupAndThreads } from './summary';

export type Verdict = 'faster' | 'slower' | 'within noise' | 'the peer moved too' | 'cannot tell';

export interface Change {
  readonly group: string;
  readonly threads: number;
  /** Our old time over our new one. */
  readonly speedUp: number;
  /** The new ratio over the old one, if both runs had the same peers. */
  readonly ratioChange: number | null;
  /** A factor within 1 + noise, either way, is no change. Null after too few rounds, or disturbed ones. */
  readonly noise: number | null;
  readonly verdict: Verdict;
}

export interface Changes {
  readonly old: Run;
  /** What the runs do not have in common, each as a sentence. */
  readonly differences: readonly string[];
  readonly cases: readonly (Change & { readonly before: Result; readonly after: Result })[];
  readonly groups: readonly (Change & { readonly cases: number })[];
}

/** Runs differ by about this much, however steady each of them is. */
const leastNoise = { case: 0.1, group: 0.05 };
const fewestRounds = 3;

/** Virtual machines give one name to many CPUs. */
const kindOf = ({ vendor, family, model, caches }: Run['cpu']): unknown[] => [vendor, family, model, caches];

/** The hardware, settings and peers that differ. */
export function differences(old: Run, now: Pick<Run, 'cpu' | 'binding' | 'peers'>): string[] {
  const facts: [string, string, string][] = [
    ['The CPU', old.cpu.name, now.cpu.name],
    ['The target', old.cpu.target, now.cpu.target],
    ['The profile', old.cpu.profile, now.cpu.profile],
    ['The thread count', String(old.cpu.threads), String(now.cpu.threads)],
    ['The instance mode', old.cpu.instance, now.cpu.instance],
    ['OMP_PROC_BIND', old.binding ?? 'not set', now.binding ?? 'not set'],
    ...now.peers.flatMap((peer): [string, string, string][] => {
      const before = old.peers.find(({ name }) => name === peer.name);
      const state = ({ present, description }: typeof peer): string => (present ? description : 'absent');
      return before === undefined ? [] : [[`The peer ${peer.name}`, state(before), state(peer)]];
    }),
  ];
  return [
    ...facts
      .filter(([, was, is]) => was !== is)
      .map(([what, was, is]) => `${what} was ${was}, and is ${is}.`),
    ...(isDeepStrictEqual(kindOf(old.cpu), kindOf(now.cpu)) ? [] : ["The CPU's model or caches differ."]),
    ...(old.cpu.panelWidth === now.cpu.panelWidth ? [] : ['The panel widths differ.']),
    ...(old.cpu.strassenFrom === now.cpu.strassenFrom ? [] : ["The use of Strassen's method differs."]),
    ...(isDeepStrictEqual(old.cpu.blockSizes, now.cpu.blockSizes) ? [] : ['The block sizes differ.']),
  ];
}

/** A host that is busier slows the peers as much as us, and so leaves the ratio where it was. */
function judged(change: Omit<Change, 'verdict'>): Change {
  const { speedUp, ratioChange, noise } = change;
  if (noise === null) return { ...change, verdict: 'cannot tell' };
  const direction = (factor: number): number => Number(factor > 1 + noise) - Number(1 / factor > 1 + noise);
  if (direction(speedUp) === 0) return { ...change, verdict: 'within noise' };
  if (ratioChange !== null && direction(ratioChange) !== direction(speedUp))
    return { ...change, verdict: 'the peer moved too' };
  return { ...change, verdict: speedUp > 1 ? 'faster' : 'slower' };
}

function caseChange(before: Result, after: Result): Change {
  const peersOf = ({ peerSeconds, cutOff = [] }: Result): string[] =>
    [...Object.keys(peerSeconds), ...cutOff].sort();
  const spreadOf = ({ spread, comparison }: Result): number => Math.max(spread, comparison?.spread ?? 0);
  const hasSamePeers = isDeepStrictEqual(peersOf(before), peersOf(after));
  const hasSpreads = [before, after].every((result) => result.rounds >= fewestRounds && !isDisturbed(result));
  return judged({
    group: after.group,
    threads: after.threads,
    speedUp: before.seconds / after.seconds,
    ratioChange:
      hasSamePeers && before.comparison && after.comparison
        ? after.comparison.ratio / before.comparison.ratio
        : null,
    noise: hasSpreads ? Math.max(leastNoise.case, spreadOf(before) + spreadOf(after)) : null,
  });
}

/** Over the cases that can tell, if any can. The noise of a mean of n cases falls with the root of n. */
function groupChange(all: readonly [Change, ...Change[]]): Changes['groups'][number] {
  const [{ group, threads }] = all;
  const noises = all.flatMap(({ noise }) => noise ?? []);
  const cases = all.filter(({ noise }) => noise !== null || noises.length === 0);
  const ratioChanges = cases.flatMap(({ ratioChange }) => ratioChange ?? []);
  const change = judged({
    group,
    threads,
    speedUp: geometricMean(cases.map(({ speedUp }) => speedUp)),
    ratioChange: ratioChanges.length === cases.length ? geometricMean(ratioChanges) : null,
    noise: noises.length > 0 ? Math.max(leastNoise.group, Math.hypot(...noises) / noises.length) : null,
  });
  return { ...change, cases: cases.length };
}

export function compare(old: Run, now: Run): Changes {
  const earlier = new Map(old.results.map((result) => [keyOf(result), result]));
  const cases = now.results.flatMap((after) => {
    const before = earlier.get(keyOf(after));
    return before === undefined ? [] : { ...caseChange(before, after), before, after };
  });
  return {
    old,
    differences: differences(old, now),
    cases,
    groups: byGroupAndThreads(cases).map(groupChange),
  };
}
