/** The report for a terminal. */
import type { Changes } from '../compare';
import type { Run } from '../run';
import { changeNotes, factsOf, ratioMeaning, warningsOf } from './facts';
import { sectionsOf } from './sections';
import {
  areasTable,
  caseChangesTable,
  casesTable,
  groupChangesTable,
  rankingTable,
  scalingTable,
  type Table,
} from './tables';
import { printable } from './words';

function aligned(rows: readonly (readonly string[])[], isNumeric: (column: number) => boolean): string[] {
  const widths = rows.reduce(
    (most, row) => row.map((cell, column) => Math.max(cell.length, most[column] ?? 0)),
    [0],
  );
  const pad = (cell: string, column: number): string =>
    cell[isNumeric(column) ? 'padStart' : 'padEnd'](Math.min(widths[column] as number, 80));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

function titled(title: string, { columns, rows }: Table): string[] {
  if (rows.length === 0) return [];
  const cells = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(({ text }) => text))];
  return [title, ...aligned(cells, (column) => columns[column]?.isNumeric ?? false)];
}

export function formatText(run: Run, changes?: Changes): string {
  const ranking = titled('Groups, furthest from their aim first', rankingTable(run));
  const paragraphs = [
    aligned(factsOf(run), () => false),
    ...sectionsOf(run).flatMap(({ groups }) =>
      groups.map(({ name, about, results }) => titled(`${name}: ${about}`, casesTable(results))),
    ),
    titled('Thread scaling', scalingTable(run)),
    ranking,
    titled('Goals by area', areasTable(run)),
    ranking.length > 0 ? ratioMeaning.split(/(?<=\.) /) : [],
    ...(changes === undefined
      ? []
      : [
          titled('Change by case, worst first', caseChangesTable(changes.cases)),
          titled('Change by group, worst first', groupChangesTable(changes.groups)),
          changeNotes(changes, run),
        ]),
    warningsOf(run),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(printable).join('\n')}\n`)
    .join('\n');
}
