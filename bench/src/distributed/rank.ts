/** One of the two ranks that time a routine: `rank.ts library rounds name n`. Rank 0 prints the result as JSON. */
import { createGrid, fromFunction, norm, world } from '@aocl/scalapack';
import { Library } from '../native';
import { median, spread } from '../statistics';
import { type Layout, ourCall, type Problem, peerCall, type Routine, routines } from './routines';

const [path = '', rounds, name = '', size] = process.argv.slice(2);
const [library, routine, n] = [new Library(path), routines[name] as Routine, Number(size)];

/** The greatest of the ranks' numbers, for which they also wait for each other. */
const greatest = (mine: number): number =>
  norm(
    fromFunction([1, world().size], () => mine, { grid: createGrid({ rows: 1 }), block: 1 }),
    { ord: 'max' },
  );

type Side = (problem: Problem) => () => unknown;
const sides: readonly Side[] = [
  (problem) => ourCall(name, problem),
  (problem) => peerCall(library, name, problem),
];

function time(side: Side, order: number, layout: Layout): { seconds: number; summary: number } {
  globalThis.gc?.();
  const problem = routine.problem(order, layout);
  const call = side(problem);
  greatest(0);
  const start = performance.now();
  call();
  return { seconds: greatest(performance.now() - start) / 1000, summary: problem.summary() };
}

/** All layouts run at half the size, and the three fastest at the whole. Short runs are made twice. */
function bestLayout(side: Side): Layout {
  const all = [1, 2].flatMap((rows) =>
    [16, 32, 64, 128, 192, 256].map((block) => ({ grid: createGrid({ rows }), block })),
  );
  const secondsOf = (order: number, layout: Layout): number => {
    const { seconds } = time(side, order, layout);
    return seconds < 2 ? Math.min(seconds, time(side, order, layout).seconds) : seconds;
  };
  const ranked = (layouts: readonly Layout[], order: number): Layout[] =>
    layouts
      .map((layout) => ({ layout, seconds: secondsOf(order, layout) }))
      .sort((a, b) => a.seconds - b.seconds)
      .map(({ layout }) => layout);
  return ranked(ranked(all, Math.ceil(n / 2)).slice(0, 3), n)[0] as Layout;
}

const layouts = sides.map(bestLayout);
const pairs = Array.from({ length: Number(rounds) }, () => {
  const [mine, theirs] = sides.map((side, i) => time(side, n, layouts[i] as Layout)) as [
    ReturnType<typeof time>,
    ReturnType<typeof time>,
  ];
  if (!(Math.abs(mine.summary / theirs.summary - 1) < 1e-8)) throw new Error(`${name}: the results differ`);
  return [mine.seconds, theirs.seconds] as const;
});
const ratios = pairs.map(([mine, theirs]) => theirs / mine);
const [ours, peer] = layouts.map(({ grid, block }, i) => ({
  gflops: (routine.flopsPerCube * n ** 3) / median(pairs.map((pair) => pair[i] as number)) / 1e9,
  layout: `${grid.rows}x${grid.cols}, ${block}`,
}));
if (world().rank === 0)
  console.log(JSON.stringify({ ours, peer, ratio: median(ratios), spread: spread(ratios) }));
