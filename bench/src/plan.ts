/** Which cases a run times, on how many threads, and at what pace. */
import type { Case, Group } from './case';
import { ascending } from './collections';
import type { Pace } from './measure';
import { scaling } from './run';
import { forGoals, quickOnOneThread, quickOnThreads } from './selections';

export interface Selection {
  readonly full?: boolean;
  readonly goals?: boolean;
  readonly component?: string;
  readonly case?: RegExp;
  readonly threads?: readonly number[];
}

/** One case on one thread count. */
export interface Timing {
  readonly group: Group;
  readonly benchmark: Case;
  readonly title: string;
  readonly threads: number;
  readonly fromC: boolean;
  readonly peerKind: string;
}

/** A quick run's cases are too small for more. Its scaling still goes up to all. */
const mostQuickThreads = 8;

function isQuick({ full, goals, component, case: pattern }: Selection): boolean {
  return !full && !goals && component === undefined && pattern === undefined;
}

export function paceOf(selection: Selection): Pace {
  if (selection.goals) return { mostRounds: 5, fewestRounds: 1, caseSeconds: 0.3, turnSeconds: 0.004 };
  if (isQuick(selection)) return { mostRounds: 7, fewestRounds: 3, caseSeconds: 0.3, turnSeconds: 0.01 };
  return { mostRounds: 11, fewestRounds: 3, caseSeconds: 4, turnSeconds: 0.01 };
}

function doublingUpTo(all: number): number[] {
  return [...Array.from({ length: Math.ceil(Math.log2(all)) }, (_, power) => 2 ** power), all];
}

/** In the order in which they run: by thread count, since each count needs processes of its own. */
export function planRun(groups: readonly Group[], selection: Selection, allThreads: number): Timing[] {
  function threadCounts(
    { name: group, component, isForOneThread }: Group,
    { name }: Case,
  ): readonly number[] {
    const isChosen = isQuick(selection)
      ? (quickOnThreads[group] ?? quickOnOneThread[group])?.test(name)
      : (!selection.goals || forGoals[group]?.test(name)) &&
        component === (selection.component ?? component) &&
        (selection.case?.test(`${group}: ${name}`) ?? true);
    if (!isChosen) return [];
    if (selection.threads !== undefined) return selection.threads;
    if (isForOneThread) return [1];
    if (group === scaling) return doublingUpTo(allThreads);
    if (!isQuick(selection)) return [1, allThreads];
    return group in quickOnThreads ? [1, Math.min(allThreads, mostQuickThreads)] : [1];
  }

  const timings = groups.flatMap((group) =>
    group.cases.flatMap((benchmark) =>
      ascending(threadCounts(group, benchmark)).map((threads) => ({
        group,
        benchmark,
        title: `${group.name}: ${benchmark.name}`,
        threads,
        fromC: benchmark.fromC ?? group.fromC ?? false,
        peerKind: benchmark.peers ?? group.peers,
      })),
    ),
  );
  return timings.sort((a, b) => a.threads - b.threads);
}
