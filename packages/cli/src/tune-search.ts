/** A search for block sizes that moves one size at a time, and only for a gain that repeats. */
import type { BlockSizes } from '@aocl/core';

export interface Workload {
  /** Each size is a multiple of its unit, from that up to its limit. */
  readonly units: BlockSizes;
  readonly limits: BlockSizes;
  /** Runs a product with these sizes, and gives its GFLOPS. */
  rate(sizes: BlockSizes): number;
  /** Whether there is time for so many more products. */
  hasTimeFor(products: number): boolean;
}

export interface Finding {
  readonly sizes: BlockSizes;
  /** Their rate over that of the sizes at the start. */
  readonly gain: number;
  readonly candidates: number;
}

const rounds = 5;
const leastGain = 1.01;
/** Noise can cost a better candidate its duel, so the search ends only after so many passes in vain. */
const patience = 3;

/** The median ratio of paired rates, or 1 if the challenger loses twice or gains too little. */
function duel(workload: Workload, challenger: BlockSizes, holder: BlockSizes): number {
  const ratios: number[] = [];
  while (ratios.length < rounds) {
    const holderFirst = ratios.length % 2 === 0 ? workload.rate(holder) : undefined;
    ratios.push(workload.rate(challenger) / (holderFirst ?? workload.rate(holder)));
    if (ratios.filter((ratio) => ratio <= 1).length === 2) return 1;
  }
  const median = ratios.sort((a, b) => a - b)[(rounds - 1) / 2] as number;
  return median >= leastGain ? median : 1;
}

export function searchSizes(workload: Workload, start: BlockSizes): Finding {
  const { units, limits } = workload;
  const keyOf = ({ mc, kc, nc }: BlockSizes): string => `${mc} ${kc} ${nc}`;
  const everTried = new Set([keyOf(start)]);
  let tried = new Set<string>();
  let best = start;

  const improves = (size: keyof BlockSizes, factor: number): boolean => {
    const multiple = Math.max(1, Math.round((best[size] * factor) / units[size]));
    const candidate = { ...best, [size]: multiple * units[size] };
    const key = keyOf(candidate);
    // Time for this duel, and for the last one.
    if (tried.has(key) || candidate[size] > limits[size] || !workload.hasTimeFor(4 * rounds)) return false;
    tried.add(key);
    everTried.add(key);
    if (duel(workload, candidate, best) === 1) return false;
    best = candidate;
    return true;
  };

  const climb = (stride: number): void => {
    for (let before: BlockSizes | undefined; before !== best; ) {
      before = best;
      for (const size of ['kc', 'mc', 'nc'] as const) {
        for (const factor of [stride, 1 / stride]) while (improves(size, factor));
      }
    }
  };

  for (let inVain = 0; inVain < patience; ) {
    const before = best;
    tried = new Set([keyOf(best)]);
    climb(1.5);
    climb(1.2);
    inVain = best === before ? inVain + 1 : 0;
  }
  // The best of many duels may have been lucky, so it must win a fresh one too.
  const gain = best === start ? 1 : duel(workload, best, start);
  return { sizes: gain === 1 ? start : best, gain, candidates: everTried.size - 1 };
}
