/** What a report says before its tables: the machine, the peers, and whatever went wrong. */
import { distinct, groupBy } from '../collections';
import type { Changes } from '../compare';
import { olderThanCpu } from '../peers/releases';
import { familyOf, isDisturbed, type Run } from '../run';
import { counted, threadsText } from './words';

export type Fact = readonly [label: string, value: string];

export const ratioMeaning =
  "A ratio is the fastest peer's time over ours, so above 1 aocl is faster. " +
  'Its spread is the interquartile range of the paired ratios, over their median.';

function startText({ started }: Run): string {
  return `${new Date(started).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** A library is named once, unless its sets of kernels describe themselves differently. */
function peerFacts({ peers }: Run): Fact[] {
  const alike = groupBy(peers, ({ name, description }) => `${familyOf(name)} ${description}`);
  return alike.map(([{ name, present, description }, ...others]) => [
    others.length > 0 ? familyOf(name) : name,
    present ? description : `absent: ${description}`,
  ]);
}

function settingsText({ cpu, binding }: Run): string {
  return [
    `${cpu.instance}-instance`,
    binding === null ? 'threads not bound' : `OMP_PROC_BIND=${binding}`,
    ...(cpu.tuning === null ? [] : [`tuned by ${cpu.tuning}`]),
  ].join(', ');
}

export function factsOf(run: Run): Fact[] {
  const { cpu, seconds } = run;
  const duration = seconds < 300 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} minutes`;
  return [
    ['CPU', `${cpu.name}, ${threadsText(cpu.threads)}, profile ${cpu.profile}, target ${cpu.target}`],
    ['Settings', settingsText(run)],
    ['FMA peak', `${run.peakGflops.toFixed(1)} GFLOPS on one core, in double precision`],
    ['Software', `aocl ${run.aocl}, Node ${run.node}, ${run.system}`],
    ['Run', `${counted(run.results.length, 'timing')} in ${duration}, from ${startText(run)}`],
    ...run.commands.map((command): Fact => ['Command', command]),
    ...peerFacts(run),
  ];
}

export function failureLines({ failures }: Run): string[] {
  return failures.map(
    ({ group, case: name, threads, reason }) => `${group}: ${name}, ${threadsText(threads)}: ${reason}`,
  );
}

export function warningsOf(run: Run): string[] {
  const { results, pending } = run;
  const alone = results.filter(({ comparison }) => comparison === null).length;
  const disturbed = results.filter(isDisturbed).length;
  const brief = results.filter(({ rounds }) => rounds === 1).length;
  const old = distinct(olderThanCpu(run));
  const remarks = results.flatMap(({ case: name, disagreeing, lacking, cutOff = [] }) => [
    ...disagreeing.map((peer) => ({ name, remark: `${peer} gave another result in` })),
    ...lacking.map((peer) => ({ name, remark: `${peer} has no routine for` })),
    ...cutOff.map((peer) => ({ name, remark: `${peer} was cut off, as slower than another peer, in` })),
  ]);
  return [
    ...(pending.length > 0
      ? [`The run is unfinished, with ${counted(pending.length, 'timing')} to go.`]
      : []),
    ...(disturbed > 0
      ? [
          `Other tenants of the host disturbed ${counted(disturbed, 'timing')}, as "stolen" shows. With --save, --resume takes them again.`,
        ]
      : []),
    ...(old.length > 0 ? [`Peers that are older than this CPU may flatter us: ${old.join(', ')}.`] : []),
    ...(brief > 0 ? [`There is only one round, and so no spread, in ${counted(brief, 'timing')}.`] : []),
    ...(alone > 0 ? [`No peer ran in ${counted(alone, 'timing')}.`] : []),
    ...groupBy(remarks, ({ remark }) => remark).map((list) => {
      const names = distinct(list.map(({ name }) => name));
      const more = names.length > 5 ? ` and ${names.length - 5} more` : '';
      return `${list[0].remark} ${names.slice(0, 5).join(', ')}${more}.`;
    }),
    ...failureLines(run).map((line) => `Failed: ${line}`),
  ];
}

export function changeNotes({ old, cases, differences }: Changes, run: Run): string[] {
  const unmatched = [run, old].map(({ results }) => results.length - cases.length);
  return [
    `Compared with aocl ${old.aocl} on ${startText(old)}: ${counted(cases.length, 'timing')} in both runs, ` +
      `${unmatched[0]} only in this one and ${unmatched[1]} only in that.`,
    ...differences,
  ];
}
