/** The report of `aocl info`. */
import { type Cpu, configure } from '@aocl/core';

function formatBytes(bytes: number): string {
  if (bytes === 0) return 'unknown';
  return bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MiB` : `${bytes / 2 ** 10} KiB`;
}

function hex(value: number): string {
  return `${value.toString(16).toUpperCase().padStart(2, '0')}h`;
}

/** A file for another target is loaded all the same, and comes into force with that target. */
function tuningRows({ tuning, targets, target }: Cpu): string[][] {
  if (tuning !== null) return [['Tuning', tuning]];
  const waiting = targets.map((other) => configure({ target: other })).find((then) => then.tuning !== null);
  configure({ target });
  return waiting ? [['Tuning', `none: ${waiting.tuning} is for the target ${waiting.target}`]] : [];
}

export function formatInfo(cpu: Cpu): string {
  const features = Object.entries(cpu.features).flatMap(([name, present]) => (present ? [name] : []));
  const caches = Object.entries(cpu.caches).map(
    ([level, bytes]) => `${level.toUpperCase()} ${formatBytes(bytes)}`,
  );
  const columns = (...cells: (string | number)[]): string =>
    cells.map((cell) => String(cell).padEnd(7)).join('');
  const rows = [
    ['CPU', `${cpu.name} (${cpu.vendor}, family ${hex(cpu.family)}, model ${hex(cpu.model)})`],
    ['Features', features.join(', ') || 'baseline only'],
    ['Caches', caches.join(', ')],
    ['Profile', `${cpu.profile}, ${cpu.instance}-instance`],
    ['Target', `${cpu.target} (this CPU runs ${cpu.targets.join(', ')})`],
    ['Threads', String(cpu.threads)],
    ...tuningRows(cpu),
    ...(cpu.strassenFrom === null ? [] : [['Strassen', `from ${cpu.strassenFrom} up`]]),
    ['Block sizes', columns('MC', 'KC', 'NC', 'tile')],
    ...Object.entries(cpu.blockSizes).map(([dtype, { mc, kc, nc, mr, nr }]) => [
      `  ${dtype}`,
      columns(mc, kc, nc, `${mr}x${nr}`),
    ]),
  ];
  return rows.map(([label = '', value]) => `${label.padEnd(14)}${value}`.trimEnd()).join('\n');
}
