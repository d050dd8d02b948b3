/** The tables of a report, whether it ends up as text, HTML or Markdown. */
import { ascending, groupBy } from '../collections';
import type { Change, Changes } from '../compare';
import { type Goal, isDisturbed, memoryRatio, type Result, type Run, scaling } from '../run';
import { groupNamed, type Summary, summarize, summarizeAreas } from '../summary';
import { changeText, percent, rateText, ratioText, threadsText, timeText } from './words';

export interface Cell {
  readonly text: string;
  readonly tone?: 'win' | 'loss' | undefined;
}

export interface Table {
  readonly columns: readonly { readonly heading: string; readonly isNumeric: boolean }[];
  readonly rows: readonly (readonly Cell[])[];
}

interface Column<Row> {
  readonly heading: string;
  readonly isNumeric: boolean;
  readonly cell: (row: Row) => Cell | string | number | null | undefined;
}

const words = <Row>(heading: string, cell: Column<Row>['cell']): Column<Row> => ({
  heading,
  cell,
  isNumeric: false,
});
const number = <Row>(heading: string, cell: Column<Row>['cell']): Column<Row> => ({
  heading,
  cell,
  isNumeric: true,
});

/** Columns that would be empty are left out. */
function tabulate<Row>(rows: readonly Row[], all: readonly Column<Row>[]): Table {
  const cellOf = (row: Row, { cell }: Column<Row>): Cell => {
    const value = cell(row) ?? '';
    return typeof value === 'object' ? value : { text: String(value) };
  };
  const columns = all.filter((column) => rows.some((row) => cellOf(row, column).text !== ''));
  return { columns, rows: rows.map((row) => columns.map((column) => cellOf(row, column))) };
}

/** The tone goes by the figure as it is shown, so that 1.00 is neither. */
function ratioCell(ratio: number): Cell {
  const text = ratioText(ratio);
  return { text, tone: text === '1.00' ? undefined : ratio > 1 ? 'win' : 'loss' };
}

function rateOf({ gflops, values, seconds }: Result): string | null {
  if (gflops !== null) return rateText(gflops);
  return values === null ? null : `${timeText(seconds / values)} each`;
}

const caseName = ({ case: name, fromC }: Result): string =>
  fromC && !name.endsWith('from C') ? `${name} from C` : name;

const versusPeer: Column<Result>[] = [
  number('ratio', ({ comparison }) => comparison && ratioCell(comparison.ratio)),
  number('spread', ({ comparison, spread }) => percent(comparison?.spread ?? spread)),
  number('stolen', (result) => (isDisturbed(result) ? percent(result.stolen) : null)),
  words('fastest peer', ({ comparison }) => comparison?.peer),
  number('our memory', ({ bytes }) => bytes && `${Math.round(bytes / 2 ** 20)} MiB`),
  number("over the peer's", (result) => memoryRatio(result)?.toFixed(2)),
];

const byCase = (results: readonly Result[]): [Result, ...Result[]][] =>
  groupBy(results, (result) => result.case).map((list) => list.sort((a, b) => a.threads - b.threads));

/** For the results of one group. */
export function casesTable(results: readonly Result[]): Table {
  return tabulate(byCase(results).flat(), [
    words('case', caseName),
    number('threads', ({ threads }) => threads),
    ...versusPeer,
    number(
      'its time',
      ({ comparison, peerSeconds }) => comparison && timeText(peerSeconds[comparison.peer] as number),
    ),
    number('our time', ({ seconds }) => timeText(seconds)),
    number('rate', rateOf),
    number('of peak', ({ shareOfPeak }) => shareOfPeak && percent(shareOfPeak)),
  ]);
}

/** The same in fewer rows: one for each case, with the thread counts side by side. */
export function ratiosTable(results: readonly Result[]): Table {
  const columns = ascending(results.map(({ threads }) => threads)).flatMap((threads) =>
    [number<Result>(threadsText(threads), ({ seconds }) => timeText(seconds)), ...versusPeer].map(
      (column) => ({
        ...column,
        cell(list: readonly Result[]) {
          const result = list.find((each) => each.threads === threads);
          return result && column.cell(result);
        },
      }),
    ),
  );
  return tabulate(byCase(results), [words('case', ([first]) => caseName(first)), ...columns]);
}

/** The timings of each scaling case, by rising thread count. */
export function scalingCases({ results }: Run): [Result, ...Result[]][] {
  return byCase(results.filter(({ group }) => group === scaling));
}

/** A speed-up is over the fewest threads that were timed, which are usually 1. */
export function scalingTable(run: Run): Table {
  const rows = scalingCases(run).flatMap((list) => list.map((result) => ({ ...result, first: list[0] })));
  return tabulate(rows, [
    words('case', caseName),
    number('threads', ({ threads }) => threads),
    number('speed-up', ({ first, seconds }) => ratioText(first.seconds / seconds)),
    number("peer's speed-up", ({ first, comparison, peerSeconds }) => {
      if (first.comparison === null || comparison === null) return null;
      return ratioText(
        (first.peerSeconds[first.comparison.peer] as number) / (peerSeconds[comparison.peer] as number),
      );
    }),
    ...versusPeer,
    number('our time', ({ seconds }) => timeText(seconds)),
    number('rate', rateOf),
    number('of peak', ({ shareOfPeak }) => shareOfPeak && percent(shareOfPeak)),
  ]);
}

function standing(summary: Summary, { floor, memory }: Goal): Cell | null {
  const { missesMust, underFloor, overMemory, shareOfAim } = summary;
  const misses = [
    ...(missesMust ? ['under must'] : []),
    ...(underFloor.length > 0 ? [`${underFloor.length} under ${floor}`] : []),
    ...(overMemory.length > 0 ? [`${overMemory.length} over ${memory} times the memory`] : []),
  ];
  if (misses.length > 0) return { text: misses.join(', '), tone: 'loss' };
  return shareOfAim !== null && shareOfAim >= 1 ? { text: 'aim reached', tone: 'win' } : null;
}

type Standing = Summary & { readonly goal: Goal };

const meanColumns: Column<Standing>[] = [
  number('threads', ({ threads }) => threads),
  number('ratio', ({ geometricMean }) => ratioCell(geometricMean)),
  number('spread', ({ spread }) => percent(spread)),
  number('must', ({ goal }) => goal.must?.toFixed(2)),
  number('aim', ({ goal }) => goal.aim?.toFixed(2)),
];
const standingColumn = words<Standing>('standing', (summary) => standing(summary, summary.goal));
const worstColumns: Column<Standing>[] = [
  number('worst', ({ worst }) => ratioCell(worst.ratio)),
  words('worst case', ({ worst }) => worst.case),
];

export function rankingTable(run: Run): Table {
  const rows = summarize(run).map((summary) => {
    const { goal, cases } = groupNamed(run, summary.group);
    return { ...summary, goal, allCases: cases };
  });
  return tabulate(rows, [
    words('group', ({ group }) => group),
    ...meanColumns,
    number('of aim', ({ shareOfAim }) => shareOfAim && `${Math.floor(100 * shareOfAim)}%`),
    standingColumn,
    number('cases', ({ cases, allCases }) => (cases < allCases ? `${cases} of ${allCases}` : cases)),
    ...worstColumns,
  ]);
}

export function areasTable(run: Run): Table {
  return tabulate(summarizeAreas(run), [
    words('area', ({ group }) => group),
    ...meanColumns,
    number('floor', ({ goal }) => goal.floor?.toFixed(2)),
    standingColumn,
    number('cases', ({ cases }) => cases),
    ...worstColumns,
  ]);
}

export const isReal = ({ verdict }: Change): boolean => verdict === 'faster' || verdict === 'slower';

const changeColumns: Column<Change>[] = [
  number('threads', ({ threads }) => threads),
  number('speed', ({ speedUp }) => changeText(speedUp)),
  number('ratio', ({ ratioChange }) => ratioChange && changeText(ratioChange)),
  number('noise', ({ noise }) => noise && `±${percent(noise)}`),
  words('verdict', (change) => ({
    text: change.verdict,
    tone: !isReal(change) ? undefined : change.speedUp > 1 ? 'win' : 'loss',
  })),
];

export function groupChangesTable(groups: Changes['groups']): Table {
  return tabulate(
    groups.toSorted((a, b) => a.speedUp - b.speedUp),
    [words('group', ({ group }) => group), ...changeColumns, number('cases', ({ cases }) => cases)],
  );
}

export function caseChangesTable(cases: Changes['cases']): Table {
  return tabulate(
    cases.toSorted((a, b) => a.speedUp - b.speedUp),
    [
      words('case', ({ group, after }) => `${group}: ${after.case}`),
      ...changeColumns,
      number('before', ({ before }) => timeText(before.seconds)),
      number('now', ({ after }) => timeText(after.seconds)),
    ],
  );
}
