/** A row for each group: a bar to its mean ratio, and a dot for each of its cases. */
import * as Plot from '@observablehq/plot';
import { ascending } from '../collections';
import type { GroupFacts, Run } from '../run';
import { summarize } from '../summary';
import { axisBelow, type Chart, colors, draw, label } from './plot';
import { ratioText, threadsText } from './words';

const margins = { marginLeft: 190, marginRight: 48, marginTop: 70, marginBottom: 42 };
const rowHeight = 19;
/** A ratio beyond these is drawn at the edge. */
const [least, most] = [0.5, 8];
const ticks = [least, 1, 2, 4, most];

const tickText = (ratio: number): string => `${ratio === least ? '≤' : ratio === most ? '≥' : ''}${ratio}`;
const colorOf = (ratio: number): string => (ratio < 1 ? colors.loss : colors.ours);

function ratioChart(run: Run, groups: readonly GroupFacts[], threads: number, width: number): Chart | [] {
  const means = new Map(
    summarize(run)
      .filter((row) => row.threads === threads)
      .map((row) => [row.group, row.geometricMean]),
  );
  const rows = groups.flatMap(({ name, about }) => {
    const ratio = means.get(name);
    return ratio === undefined ? [] : { group: name, about, ratio };
  });
  if (rows.length === 0) return [];
  const abouts = new Map(rows.map(({ group, about }) => [group, about]));
  const cases = run.results.flatMap(({ group, case: name, threads: count, comparison }) =>
    comparison !== null && count === threads && abouts.has(group)
      ? { group, name, ratio: comparison.ratio }
      : [],
  );
  const title = `Speed over the fastest peer, ${threadsText(threads)}`;
  const heading = (text: string, y: number, options: Plot.TextOptions): Plot.Markish =>
    label(text, 8 - margins.marginLeft, y - margins.marginTop, options);
  return draw(title, {
    ...margins,
    width,
    height: margins.marginTop + rowHeight * rows.length + margins.marginBottom,
    x: { type: 'log', domain: [least, most], clamp: true },
    y: {
      type: 'band',
      domain: [...abouts.keys()],
      tickFormat: (group: string) => abouts.get(group),
      tickSize: 0,
      tickPadding: 10,
      label: null,
      padding: 0.25,
      round: false,
    },
    marks: [
      heading(title, 8, { fontWeight: 'bold', fontSize: 13 }),
      heading(`${run.cpu.name}, ${run.cpu.profile}, ${run.cpu.target}`, 28, { fillOpacity: 0.7 }),
      heading('Bars and figures are geometric means. Dots are cases.', 45, { fillOpacity: 0.7 }),
      axisBelow('above 1, aocl is faster', ticks, tickText),
      Plot.gridX(ticks),
      Plot.barX(rows, {
        x1: 1,
        x2: 'ratio',
        y: 'group',
        fill: ({ ratio }) => colorOf(ratio),
        fillOpacity: 0.4,
      }),
      Plot.ruleX([1]),
      Plot.dot(cases, {
        x: 'ratio',
        y: 'group',
        r: 2,
        fill: ({ ratio }) => colorOf(ratio),
        title: ({ name, ratio }) => `${name}: ${ratioText(ratio)}`,
      }),
      Plot.text(rows, {
        y: 'group',
        text: ({ ratio }) => ratioText(ratio),
        fill: ({ ratio }) => (ratio < 1 ? colors.loss : 'currentColor'),
        frameAnchor: 'right',
        dx: margins.marginRight - 8,
        fontWeight: 'bold',
      }),
    ],
    color: { type: 'identity' },
  });
}

/** One for each thread count. */
export function ratioCharts(run: Run): Chart[] {
  const counts = ascending(run.results.map(({ threads }) => threads));
  return counts.flatMap((threads) => ratioChart(run, run.groups, threads, 500));
}

/** The groups that have an aim, of their own or in an area, on the fewest threads. */
export function headlineChart(run: Run): Chart | undefined {
  const [threads = 1] = ascending(run.results.map((result) => result.threads));
  const inAreas = new Set(run.results.flatMap(({ group, area }) => (area === undefined ? [] : group)));
  const shown = run.groups.filter(({ name, goal }) => goal.aim !== undefined || inAreas.has(name));
  return [ratioChart(run, shown, threads, 720)].flat()[0];
}
