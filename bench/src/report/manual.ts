/** A run as the manual shows it: two tables, and a few charts in files beside it. */
import { groupBy } from '../collections';
import type { Run } from '../run';
import { summarize } from '../summary';
import { sizeCharts } from './curves';
import { factsOf, warningsOf } from './facts';
import { standalone } from './plot';
import { headlineChart } from './ratio-chart';
import { areasTable, type Cell, type Table } from './tables';
import { printable, ratioText } from './words';

/** The curves that the manual shows. The HTML report has all of them. */
const shownCurves = /^(dgemm NN|dgetrf|double complex, powers of two)$/;

const escaped = (text: string): string => printable(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');

const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const marked = (ratio: number): string => (ratio < 1 ? `**${ratioText(ratio)}**` : ratioText(ratio));

function markdown({ columns, rows }: Table): string[] {
  const cell = ({ text, tone }: Cell): string => (tone === 'loss' ? `**${escaped(text)}**` : escaped(text));
  const head = [
    columns.map(({ heading }) => heading),
    columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---')),
  ];
  return rows.length === 0 ? [] : [[...head, ...rows.map((row) => row.map(cell))].map(line).join('\n')];
}

function groupsTable(run: Run): string {
  const summaries = groupBy(summarize(run), ({ group }) => group);
  const rows = run.groups.flatMap(({ name, about, cases }) => {
    const onThreads = summaries.find(([{ group }]) => group === name) ?? [];
    const [one, ...more] = onThreads.toSorted((a, b) => a.threads - b.threads);
    if (one === undefined) return [];
    const most = more.at(-1);
    return line([
      escaped(about),
      one.cases < cases ? `${one.cases}/${cases}` : String(cases),
      marked(one.geometricMean),
      most === undefined ? '' : marked(most.geometricMean),
      `${marked(one.worst.ratio)} ${escaped(one.worst.case)}`,
    ]);
  });
  const headings = ['group', 'cases', 'one thread', 'all threads', 'worst case on one thread'];
  return [line(headings), '|---|--:|--:|--:|---|', ...rows].join('\n');
}

export interface Figures {
  /** Markdown, which finds the charts in the folder `charts`. */
  readonly text: string;
  /** The SVG of each chart, by the name of its file. */
  readonly charts: ReadonlyMap<string, string>;
}

export function manualFigures(run: Run): Figures {
  const charts = new Map<string, string>();
  const headline = headlineChart(run);
  const curves = sizeCharts(
    run.results.filter(({ curve, threads }) => threads === 1 && curve && shownCurves.test(curve.name)),
  );
  const images = [headline ?? [], curves].flat().map((chart) => {
    const name = `${chart === headline ? 'headline' : chart.title.toLowerCase().replace(/\W+/g, '-')}.svg`;
    charts.set(name, standalone(chart));
    return `![${escaped(chart.title)}](charts/${name})`;
  });
  const facts = [...factsOf(run).map(([label, value]) => `${label}: ${value}`), ...warningsOf(run)];
  const list = facts.map((fact) => `- ${escaped(fact)}`);
  const parts = [images.join('\n'), ...markdown(areasTable(run)), groupsTable(run), list.join('\n')];
  return { text: parts.join('\n\n'), charts };
}
