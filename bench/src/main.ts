/** The benchmark harness. Results go to stdout and progress to stderr. */
import { configure } from '@aocl/core';
import { groups } from './cases';
import { Field, type PeerStatus } from './field';
import { measure } from './measure';
import { native } from './native';
import { parseOptions } from './options';
import { knownPeers } from './peers';
import { formatReport, type Report, type Result, summarize } from './report';

const options = parseOptions([...new Set(groups.map(({ component }) => component))]);
const selected = groups
  .filter(({ component }) => component === (options.component ?? component))
  .flatMap((group) =>
    group.cases.map((benchmark) => ({ group, benchmark, title: `${group.name}: ${benchmark.name}` })),
  )
  .filter(({ title }) => options.case?.test(title) ?? true);

function showProgress(done: number, text: string): void {
  const line = `[${done + 1}/${selected.length * options.threads.length}] ${text}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
}

async function runAll(): Promise<Report> {
  const cpu = configure({ target: options.target });
  const peak = Math.max(...Array.from({ length: 50 }, () => native.peak(cpu.target)));
  const replaced = (name: string): boolean => options.peer.some((peer) => peer.name === name.split('/')[0]);
  const peers = [...knownPeers(cpu).filter(({ name }) => !replaced(name)), ...options.peer].filter(
    ({ kinds }) => selected.some(({ group, benchmark }) => kinds.includes(benchmark.peers ?? group.peers)),
  );

  const results: Result[] = [];
  const failures: string[] = [];
  let statuses: readonly PeerStatus[] = [];
  for (const threads of options.threads) {
    const field = new Field({ threads, target: cpu.target });
    try {
      await field.enter(peers);
      statuses = field.statuses;
      for (const { group, benchmark, title } of selected) {
        showProgress(results.length + failures.length, `${title}, ${threads} thread(s)`);
        try {
          const measured = await measure(
            group,
            benchmark,
            [field.ours(group, benchmark), ...field.peers(group, benchmark)],
            options.rounds,
          );
          const rate = benchmark.flops / measured.seconds;
          const shareOfPeak = rate / (peak * threads * (benchmark.precision === 'single' ? 2 : 1));
          const { component, name } = group;
          results.push({
            component,
            group: name,
            case: benchmark.name,
            threads,
            gflops: rate / 1e9,
            shareOfPeak,
            ...measured,
          });
        } catch (error) {
          // One case must not cost a long run its other results.
          failures.push(`${title}, ${threads} thread(s): ${(error as Error).message}`);
        }
      }
    } finally {
      field.stop();
    }
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  return {
    version: 1,
    cpu,
    node: process.versions.node,
    peakGflops: peak / 1e9,
    peers: statuses,
    results,
    failures,
    summaries: summarize(results),
  };
}

try {
  if (selected.length === 0) throw new Error('no case matches; --list shows them all');
  if (options.list) {
    console.log(selected.map(({ title }) => title).join('\n'));
  } else {
    const report = await runAll();
    console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
    if (report.failures.length > 0) throw new Error(report.failures.join('\n'));
  }
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
