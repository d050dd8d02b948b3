/** The report as one page, which needs no script and no other file. */
import type { Changes } from '../compare';
import type { Run } from '../run';
import { scalingCharts, sizeCharts } from './curves';
import { changeNotes, factsOf, ratioMeaning, warningsOf } from './facts';
import { type Content, html, type Markup } from './markup';
import type { Chart } from './plot';
import { ratioCharts } from './ratio-chart';
import { type Section, sectionsOf } from './sections';
import { style } from './style';
import {
  areasTable,
  caseChangesTable,
  casesTable,
  groupChangesTable,
  isReal,
  rankingTable,
  scalingTable,
  type Table,
} from './tables';
import { counted } from './words';

interface Part {
  readonly title: string;
  readonly body: Markup;
}

/** Beyond these, a reader has to ask for the rest. */
const shown = { charts: 9, rows: 20 };

function table({ columns, rows }: Table): Content {
  const classes = (column: number, tone?: string): Content => {
    const names = [columns[column]?.isNumeric && 'number', tone].filter(Boolean).join(' ');
    return names && html` class="${names}"`;
  };
  const headings = columns.map(({ heading }, i) => html`<th${classes(i)}>${heading}</th>`);
  const lines = rows.map(
    (row) => html`<tr>${row.map(({ text, tone }, i) => html`<td${classes(i, tone)}>${text}</td>`)}</tr>\n`,
  );
  return (
    rows.length > 0 &&
    html`<div class="scroll" tabindex="0"><table><tr>${headings}</tr>\n${lines}</table></div>\n`
  );
}

function grid(charts: readonly Chart[], width: 'narrow' | 'wide' = 'narrow'): Content {
  return (
    charts.length > 0 && html`<div class="charts ${width}">${charts.map(({ svg }) => html`${svg}\n`)}</div>\n`
  );
}

const folded = (summary: string, content: Content): Markup =>
  html`<details><summary>${summary}</summary>\n${content}</details>\n`;

function overview(run: Run): Part | [] {
  const ranking = rankingTable(run);
  if (ranking.rows.length === 0) return [];
  const areas = areasTable(run);
  const body = html`<p>${ratioMeaning}</p>
${grid(ratioCharts(run), 'wide')}
${areas.rows.length > 0 && html`<h3>Goals by area</h3>\n${table(areas)}`}
<h3>Groups, furthest from their aim first</h3>
<p>The must and the aim are this project's goals for the geometric mean of all of a group's cases.</p>
${table(ranking)}`;
  return { title: 'Overview', body };
}

function comparison(changes: Changes, run: Run): Part {
  const real = changes.cases.filter(isReal);
  const rest = changes.cases.filter((change) => !isReal(change));
  const body = html`${changeNotes(changes, run).map((note) => html`<p>${note}</p>\n`)}
<p>Our speed has changed only if it and the ratio to the same peers both moved by more than the noise.</p>
${table(groupChangesTable(changes.groups))}
<h3>${counted(real.length, 'timing')} changed</h3>
${table(caseChangesTable(real))}
${rest.length > 0 && folded(counted(rest.length, 'other timing'), table(caseChangesTable(rest)))}`;
  return { title: 'Changes', body };
}

function threadScaling(run: Run): Part | [] {
  const timings = scalingTable(run);
  if (timings.rows.length === 0) return [];
  return { title: 'Thread scaling', body: html`${grid(scalingCharts(run))}${table(timings)}` };
}

function component({ component: title, groups }: Section): Part {
  const charts = sizeCharts(groups.flatMap(({ results }) => results));
  const more = charts.slice(shown.charts);
  const tables = groups.map(({ name, about, results }) => {
    const cases = casesTable(results);
    const losses = cases.rows.filter((row) => row.some(({ tone }) => tone === 'loss')).length;
    const summary = `${counted(results.length, 'timing')}, of which aocl loses ${losses}`;
    return html`<h3>${name} <span>${about}</span></h3>
${results.length > shown.rows ? folded(summary, table(cases)) : table(cases)}`;
  });
  const body = html`${grid(charts.slice(0, shown.charts))}
${more.length > 0 && folded(counted(more.length, 'more chart'), grid(more))}
${tables}`;
  return { title, body };
}

export function formatHtml(run: Run, changes?: Changes): string {
  const title = `aocl bench on ${run.cpu.name}`;
  const warnings = warningsOf(run);
  const parts = [
    changes === undefined ? [] : comparison(changes, run),
    overview(run),
    threadScaling(run),
    sectionsOf(run).map(component),
  ].flat();
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${style}</style>
</head>
<body>
<h1>${title}</h1>
<nav>${parts.map((part, i) => html`<a href="#part-${i}">${part.title}</a>\n`)}</nav>
<dl>${factsOf(run).map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>\n`)}</dl>
${warnings.length > 0 && html`<ul class="warnings">${warnings.map((warning) => html`<li>${warning}</li>\n`)}</ul>`}
${parts.map((part, i) => html`<h2 id="part-${i}">${part.title}</h2>\n${part.body}\n`)}
</body>
</html>
`.source;
}
