/** A run's results, as data and as tables. */
import type { Cpu } from '@aocl/core';
import type { PeerStatus } from './field';
import type { Measurement } from './measure';
import { geometricMean } from './statistics';

export interface Result extends Measurement {
  readonly component: string;
  readonly group: string;
  readonly case: string;
  readonly threads: number;
  readonly gflops: number;
  /** Of the FMA peak of as many cores as there are threads. */
  readonly shareOfPeak: number;
}

export interface Summary {
  readonly group: string;
  readonly threads: number;
  readonly cases: number;
  readonly geometricMean: number;
  readonly worst: { readonly case: string; readonly ratio: number };
}

export interface Report {
  /** Of this format. */
  readonly version: 1;
  readonly cpu: Cpu;
  readonly node: string;
  /** One core, in double precision. */
  readonly peakGflops: number;
  readonly peers: readonly PeerStatus[];
  readonly results: readonly Result[];
  /** The cases that gave no result, each with the reason. */
  readonly failures: readonly string[];
  readonly summaries: readonly Summary[];
}

export function summarize(results: readonly Result[]): Summary[] {
  const rows = new Map<string, { group: string; threads: number; ratios: Summary['worst'][] }>();
  for (const { group, threads, case: name, comparison } of results) {
    if (comparison === null) continue;
    const key = `${group} ${threads}`;
    const row = rows.get(key) ?? { group, threads, ratios: [] };
    row.ratios.push({ case: name, ratio: comparison.ratio });
    rows.set(key, row);
  }
  return [...rows.values()].map(({ group, threads, ratios }) => ({
    group,
    threads,
    cases: ratios.length,
    geometricMean: geometricMean(ratios.map(({ ratio }) => ratio)),
    worst: ratios.reduce((worst, each) => (each.ratio < worst.ratio ? each : worst)),
  }));
}

function formatTime(seconds: number): string {
  const units = [
    [1, 's'],
    [1e-3, 'ms'],
    [1e-6, 'µs'],
  ] as const;
  const [scale, unit] = units.find(([size]) => seconds >= size) ?? [1e-9, 'ns'];
  return `${Number((seconds / scale).toPrecision(3))} ${unit}`;
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** Columns whose first cell starts with a digit are aligned right. */
function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const all = [header, ...rows];
  const widths = header.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    cell[/^\d/.test(rows[0]?.[column] ?? '') ? 'padStart' : 'padEnd'](widths[column] as number);
  return all.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function resultRow(result: Result): string[] {
  const { comparison } = result;
  const ours = [formatTime(result.seconds), result.gflops.toFixed(1), percent(result.shareOfPeak)];
  const versus = comparison
    ? [
        comparison.peer,
        formatTime(result.peerSeconds[comparison.peer] as number),
        comparison.ratio.toFixed(2),
        percent(comparison.spread),
      ]
    : ['none'];
  return [result.case, String(result.threads), ...ours, ...versus];
}

export function formatReport({ cpu, node, peakGflops, peers, results, summaries }: Report): string {
  const sections = [
    [
      `${cpu.name}, profile ${cpu.profile}, target ${cpu.target}, Node ${node}`,
      `FMA peak of one core: ${peakGflops.toFixed(1)} GFLOPS in double precision`,
      ...peers.map(({ name, present, description }) => `${name}: ${present ? '' : 'absent: '}${description}`),
    ].join('\n'),
    table(
      ['case', 'threads', 'time', 'GFLOPS', 'of peak', 'fastest peer', 'its time', 'ratio', 'spread'],
      results.map(resultRow),
    ),
  ];
  const doubts = results.flatMap((result) =>
    result.disagreeing.map((peer) => `${result.case}: ${peer} gave another result`),
  );
  if (doubts.length > 0) sections.push([...new Set(doubts)].join('\n'));
  if (summaries.length > 0) {
    const rows = summaries.map(({ group, threads, cases, geometricMean: mean, worst }) => [
      group,
      String(threads),
      String(cases),
      mean.toFixed(2),
      worst.ratio.toFixed(2),
      worst.case,
    ]);
    sections.push(table(['group', 'threads', 'cases', 'geometric mean', 'worst', 'worst case'], rows));
  }
  return sections.join('\n\n');
}
