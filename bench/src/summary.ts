/** The ratios of each group or area in one figure, and how that stands against its goal. */
import { groupBy } from './collections';
import { type Goal, type GroupFacts, memoryRatio, type Result, type Run, scaling } from './run';
import { geometricMean, median } from './statistics';

export interface Summary {
  /** The name of the group, or of the area. */
  readonly group: string;
  readonly threads: number;
  /** How many had a peer. */
  readonly cases: number;
  readonly geometricMean: number;
  /** The median of the cases' spreads. */
  readonly spread: number;
  readonly worst: { readonly case: string; readonly ratio: number };
  /** The mean over the group's aim, if it has one. */
  readonly shareOfAim: number | null;
  readonly missesMust: boolean;
  /** The cases whose ratio is under the group's floor. */
  readonly underFloor: readonly string[];
  /** The cases that take more memory than the group's goal allows. */
  readonly overMemory: readonly string[];
}

export function groupNamed({ groups }: Run, name: string): GroupFacts {
  return groups.find((group) => group.name === name) as GroupFacts;
}

export function byGroupAndThreads<T extends Pick<Result, 'group' | 'threads'>>(
  rows: readonly T[],
): [T, ...T[]][] {
  return groupBy(rows, ({ group, threads }) => `${threads} ${group}`);
}

/** One for each thread count. */
function summariesOf(group: string, goal: Goal, results: readonly Result[]): Summary[] {
  const { must = 0, aim, floor = 0, memory = Infinity } = goal;
  const compared = results.flatMap((result) => {
    const { threads, case: name, comparison } = result;
    return comparison === null ? [] : { threads, name, ...comparison, memory: memoryRatio(result) ?? 0 };
  });
  return groupBy(compared, ({ threads }) => threads).map((rows) => {
    const mean = geometricMean(rows.map(({ ratio }) => ratio));
    const worst = rows.reduce((least, row) => (row.ratio < least.ratio ? row : least));
    return {
      group,
      threads: rows[0].threads,
      cases: rows.length,
      geometricMean: mean,
      spread: median(rows.map(({ spread }) => spread)),
      worst: { case: worst.name, ratio: worst.ratio },
      shareOfAim: aim === undefined ? null : mean / aim,
      missesMust: mean < must,
      underFloor: rows.filter(({ ratio }) => ratio < floor).map(({ name }) => name),
      overMemory: rows.filter((row) => row.memory > memory).map(({ name }) => name),
    };
  });
}

export function summarizeAreas({ areas = [], results }: Run): (Summary & { readonly goal: Goal })[] {
  return areas.flatMap(({ name, goal }) => {
    const own = results.filter(({ area }) => area === name);
    return summariesOf(name, goal, own).map((summary) => ({ ...summary, goal }));
  });
}

/** The groups, furthest from their aim first. Those without an aim come last. */
export function summarize(run: Run): Summary[] {
  const summaries = groupBy(run.results, ({ group }) => group)
    .filter(([{ group }]) => group !== scaling)
    .flatMap((results) => summariesOf(results[0].group, groupNamed(run, results[0].group).goal, results));
  const rank = ({ shareOfAim }: Summary): number => shareOfAim ?? Number.MAX_VALUE;
  return summaries.sort((a, b) => rank(a) - rank(b));
}
