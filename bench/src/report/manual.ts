/** A run as a page of the manual, with its charts in files beside it. */
import type { Run } from '../run';
import { scalingCharts, sizeCharts } from './curves';
import { factsOf, ratioMeaning, warningsOf } from './facts';
import { type Chart, standalone } from './plot';
import { headlineChart, ratioCharts } from './ratio-chart';
import { sectionsOf } from './sections';
import { type Cell, rankingTable, ratiosTable, scalingTable, type Table } from './tables';
import { printable } from './words';

/** The curves that the page shows. The HTML report has all of them. */
const shownCurves =
  /^([sdcz]gemm NN|dtrsm LLN|dgemv N|ddot|d(getrf|potrf L|geqrf|syevd|gesdd|geev)|\w+ complex, powers of two)$/;

const escaped = (text: string): string => printable(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');

function table({ columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const marked = ({ text, tone }: Cell): string => (tone === 'loss' ? `**${escaped(text)}**` : escaped(text));
  if (rows.length === 0) return '';
  return [
    line(columns.map(({ heading }) => heading)),
    line(columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---'))),
    ...rows.map((row) => line(row.map(marked))),
  ].join('\n');
}

/** The text of each file, by its name. */
export function manualFiles(run: Run): Map<string, string> {
  const files = new Map<string, string>();
  const images = (charts: readonly Chart[], prefix = ''): string =>
    charts
      .map((chart) => {
        const name = `${prefix}${chart.title.toLowerCase().replace(/\W+/g, '-')}.svg`;
        files.set(name, standalone(chart));
        return `![${escaped(chart.title)}](${name})`;
      })
      .join('\n');

  const headline = headlineChart(run);
  if (headline !== undefined) files.set('headline.svg', standalone(headline));
  const facts: Table = {
    columns: ['', ''].map((heading) => ({ heading, isNumeric: false })),
    rows: factsOf(run).map((fact) => fact.map((text) => ({ text }))),
  };
  const scaling = table(scalingTable(run));
  const paragraphs = [
    '# Every ratio of one run',
    '`npm run bench:docs` writes this folder from a run that [`aocl bench`](../bench.md) saved.',
    table(facts),
    warningsOf(run)
      .map((warning) => `- ${escaped(warning)}`)
      .join('\n'),
    `${ratioMeaning} Losses are in bold.`,
    '## Groups, furthest from their aim first',
    images(ratioCharts(run)),
    table(rankingTable(run)),
    ...(scaling ? ['## Thread scaling', images(scalingCharts(run), 'scaling-'), scaling] : []),
    ...sectionsOf(run).flatMap(({ component, groups }) => [
      `## ${escaped(component)}`,
      images(
        sizeCharts(
          groups.flatMap(({ results }) =>
            results.filter(({ curve }) => curve && shownCurves.test(curve.name)),
          ),
        ),
      ),
      ...groups.flatMap(({ name, about, results }) => [
        `### ${escaped(`${name}: ${about}`)}`,
        table(ratiosTable(results)),
      ]),
    ]),
  ];
  return files.set('README.md', `${paragraphs.filter(Boolean).join('\n\n')}\n`);
}
