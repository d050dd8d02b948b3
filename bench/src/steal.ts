/** The time that a hypervisor gave to other tenants while this machine wanted to run. */
import { readFileSync } from 'node:fs';

/** Ticks of all CPUs since boot, from the first line of /proc/stat. */
function ticksIn(stat: string): { readonly busy: number; readonly stolen: number } {
  const [user = 0, nice = 0, system = 0, , , , , stolen = 0] = (stat.match(/\d+/g) ?? []).map(Number);
  return { busy: user + nice + system, stolen };
}

function readStat(): string {
  try {
    return readFileSync('/proc/stat', 'latin1');
  } catch {
    return '';
  }
}

/** Returns a function that tells the share stolen since now. The first tick is let off, as rounding. */
export function watchSteal(read = readStat): () => number {
  const before = ticksIn(read());
  return () => {
    const after = ticksIn(read());
    const stolen = after.stolen - before.stolen - 1;
    return stolen > 0 ? stolen / (stolen + Math.max(0, after.busy - before.busy)) : 0;
  };
}
