/** Charts with a line for us and one for each peer: speed over size, and speed-up over threads. */
import * as Plot from '@observablehq/plot';
import { distinct, groupBy } from '../collections';
import type { Result, Run } from '../run';
import { axisBelow, type Chart, colors, draw, label } from './plot';
import { scalingCases } from './tables';
import { threadsText } from './words';

type Point = readonly [x: number, y: number];

interface Line {
  readonly name: string;
  readonly color: string;
  /** None for a bound, which is dashed. */
  readonly symbol?: Plot.SymbolName;
  readonly points: readonly Point[];
}

const size = { width: 400, plotHeight: 190, left: 50, right: 20, row: 17, character: 6.6 };
const symbols: readonly Plot.SymbolName[] = ['square', 'triangle', 'diamond', 'cross', 'star', 'wye'];
const fewestSizes = 3;

/** `y` gets a result and a contender's time in it. Ours comes last, and so on top. */
function contenderLines(
  results: readonly Result[],
  x: (result: Result) => number,
  y: (result: Result, seconds: number) => number,
): Line[] {
  const peers = distinct(results.flatMap(({ peerSeconds }) => Object.keys(peerSeconds))).sort();
  return [
    ...peers.map((name, i) => ({
      name,
      color: colors.peers[i % colors.peers.length] as string,
      symbol: symbols[i % symbols.length] as Plot.SymbolName,
      points: results
        .filter(({ peerSeconds }) => Object.hasOwn(peerSeconds, name))
        .map((result): Point => [x(result), y(result, result.peerSeconds[name] as number)]),
    })),
    {
      name: 'aocl',
      color: colors.ours,
      symbol: 'circle',
      points: results.map((result) => [x(result), y(result, result.seconds)]),
    },
  ];
}

/** Plot's own legends are HTML, and ours must be inside the SVG. Entries flow like words. */
function legendPlaces(lines: readonly Line[]): { line: Line; x: number; row: number }[] {
  let [x, row] = [0, 0];
  return lines.map((line) => {
    const width = 28 + size.character * line.name.length;
    if (x > 0 && x + width > size.width) [x, row] = [0, row + 1];
    x += width;
    return { line, x: x - width, row };
  });
}

/** The sizes themselves, or of very many the powers of two, without those that would crowd the one before. */
function sparseTicks(sizes: readonly number[]): number[] {
  const gap = Math.log((sizes.at(-1) as number) / (sizes[0] as number)) / 8;
  const xs = sizes.length > 12 ? sizes.filter((x) => Number.isInteger(Math.log2(x))) : sizes;
  const ticks: number[] = [];
  for (const x of xs) if (Math.log(x / (ticks.at(-1) ?? 0)) >= gap) ticks.push(x);
  return ticks;
}

function sizeText(n: number): string {
  const superscript = (power: number): string =>
    String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));
  if (n > 10_000 && Number.isInteger(Math.log2(n))) return `2${superscript(Math.log2(n))}`;
  return n > 10_000 && Number.isInteger(Math.log10(n)) ? `10${superscript(Math.log10(n))}` : String(n);
}

function lineChart(title: string, lines: readonly Line[], xLabel: string, y: Plot.ScaleOptions): Chart {
  const ours = lines.at(-1) as Line;
  const legend = legendPlaces([ours, ...lines.slice(0, -1)]);
  const marginTop = 56 + size.row * ((legend.at(-1)?.row ?? 0) + 1);
  const marginBottom = 40;
  const legendMarks = legend.flatMap(({ line: { name, color, symbol }, x, row }) => {
    const [dx, dy] = [x + 8 - size.left, 28 + size.row * row - marginTop];
    const key = symbol
      ? Plot.dot([0], { frameAnchor: 'top-left', dx: dx + 4, dy: dy + 5, symbol, fill: color, r: 4 })
      : label('--', dx, dy, { fill: color, fontWeight: 'bold' });
    return [key, label(name.slice(0, 50), dx + 13, dy)];
  });
  const lineMarks = lines.flatMap((line) => {
    const { color, symbol, points } = line;
    const strokeWidth = line === ours ? 2.5 : 1.25;
    if (symbol === undefined)
      return Plot.line(points, { stroke: color, strokeWidth, strokeDasharray: '5 4' });
    return [
      Plot.line(points, { stroke: color, strokeWidth }),
      Plot.dot(points, { symbol, fill: color, r: 2.75 }),
    ];
  });
  return draw(title, {
    width: size.width,
    height: marginTop + size.plotHeight + marginBottom,
    marginTop,
    marginBottom,
    marginLeft: size.left,
    marginRight: size.right,
    x: { type: 'log', inset: 8 },
    y: { grid: true, ...y, label: null },
    marks: [
      label(title, 8 - size.left, 8 - marginTop, { fontWeight: 'bold', fontSize: 13 }),
      label(String(y.label), 8 - size.left, -22, { fillOpacity: 0.7 }),
      axisBelow(xLabel, sparseTicks(ours.points.map(([x]) => x)), sizeText),
      legendMarks,
      lineMarks,
    ],
  });
}

function sizeChart(results: readonly [Result, ...Result[]]): Chart {
  const [{ curve, threads, gflops, shareOfPeak }] = results;
  const x = (result: Result): number => result.curve?.size ?? 1;
  const sorted = results.toSorted((a, b) => x(a) - x(b));
  const lines = contenderLines(
    sorted,
    x,
    (result, seconds) => ((result.gflops ?? 0) * result.seconds) / seconds,
  );
  if (gflops !== null && shareOfPeak !== null) {
    const points = sorted.map((result): Point => [x(result), gflops / shareOfPeak]);
    lines.splice(-1, 0, { name: 'FMA peak', color: colors.guide, points });
  }
  const y = { zero: true, nice: true, ticks: 5, tickFormat: '~f', label: 'GFLOPS' };
  return lineChart(`${curve?.name}, ${threadsText(threads)}`, lines, 'n', y);
}

/** Those with the most sizes come first. */
export function sizeCharts(results: readonly Result[]): Chart[] {
  const onCurves = results.filter(({ curve, gflops }) => curve !== null && gflops !== null);
  const longest = (curves: readonly Result[][]): number => Math.max(...curves.map(({ length }) => length));
  return groupBy(onCurves, ({ curve }) => curve?.name)
    .map((list) => groupBy(list, ({ threads }) => threads).filter(({ length }) => length >= fewestSizes))
    .filter(({ length }) => length > 0)
    .sort((a, b) => longest(b) - longest(a))
    .flatMap((curves) => curves.map(sizeChart));
}

/** Everyone's speed is over ours on the fewest threads, so that a slow start is not shown as good scaling. */
export function scalingCharts(run: Run): Chart[] {
  return scalingCases(run)
    .filter(({ length }) => length > 1)
    .map((results) => {
      const [first] = results;
      const lines = contenderLines(
        results,
        ({ threads }) => threads,
        (_, seconds) => first.seconds / seconds,
      );
      const points = results.map(({ threads }): Point => [threads, threads / first.threads]);
      lines.splice(-1, 0, { name: 'ideal', color: colors.guide, points });
      const y = {
        type: 'log',
        base: 2,
        nice: true,
        tickFormat: '~g',
        label: `speed-up over aocl on ${threadsText(first.threads)}`,
      } as const;
      return lineChart(first.case, lines, 'threads', y);
    });
}
