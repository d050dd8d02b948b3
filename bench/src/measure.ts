/** Times one case: the contenders take turns, and each of our times is paired with a peer's. */
import type { Case, Group } from './case';
import type { Contender } from './contender';
import { median, spread } from './statistics';

export interface Comparison {
  /** The peer with the lowest median time. */
  readonly peer: string;
  /** The median over the rounds of its time divided by ours. Above 1, we are faster. */
  readonly ratio: number;
  readonly spread: number;
}

export interface Measurement {
  /** Median times of one call. */
  readonly seconds: number;
  readonly peerSeconds: Readonly<Record<string, number>>;
  /** Peers whose result differs from that of ours and another peer. They are timed all the same. */
  readonly disagreeing: readonly string[];
  readonly rounds: number;
  /** Null if no peer is present. */
  readonly comparison: Comparison | null;
}

interface Runner {
  readonly contender: Contender;
  readonly samples: readonly number[];
  readonly calls: number;
  readonly times: number[];
}

const sampleSeconds = 0.01;
/** A case of long calls gets about this much of our time, and at least `fewestRounds`. */
const caseSeconds = 4;
const fewestRounds = 5;
/** A peer that is this much slower than another after two rounds cannot win, and stops there. */
const hopeless = 1.5;

async function warmUp(contender: Contender, group: Group, { name }: Case): Promise<Runner> {
  let { seconds, samples } = await contender.ask('prepare', { group: group.name, name });
  const callsPerSample = (): number => Math.max(1, Math.round(sampleSeconds / seconds));
  // The first call pays for page faults and the JIT compiler, so short ones need a better estimate.
  for (let pass = 0; pass < 3 && seconds < 10 * sampleSeconds; pass++) {
    const calls = callsPerSample();
    seconds = await contender.ask('time', calls);
    if (callsPerSample() < 2 * calls) break;
  }
  return { contender, samples, calls: callsPerSample(), times: [] };
}

function agrees({ precision }: Case, ours: Runner, peer: Runner): boolean {
  // Loose enough for a peer that adds a million floats one by one.
  const tolerance = (precision === 'single' ? 1e-2 : 1e-9) * Math.max(...ours.samples.map(Math.abs));
  return ours.samples.every((value, i) => Math.abs(value - (peer.samples[i] as number)) <= tolerance);
}

function compare(ours: Runner, peers: readonly Runner[]): Comparison | null {
  const [fastest] = peers.toSorted((a, b) => median(a.times) - median(b.times));
  if (fastest === undefined) return null;
  const ratios = fastest.times.map((time, round) => time / (ours.times[round] as number));
  return { peer: fastest.contender.name, ratio: median(ratios), spread: spread(ratios) };
}

export async function measure(
  group: Group,
  benchmark: Case,
  [us, ...them]: readonly [Contender, ...Contender[]],
  mostRounds: number,
): Promise<Measurement> {
  const ours = await warmUp(us, group, benchmark);
  const peers: Runner[] = [];
  for (const contender of them) peers.push(await warmUp(contender, group, benchmark));
  const disagreeing = peers
    .filter((peer) => !agrees(benchmark, ours, peer))
    .map(({ contender }) => contender.name);
  if (peers.length > 0 && disagreeing.length === peers.length)
    throw new Error('no peer agrees with our result');

  let racing = peers;
  const hasTime = (round: number): boolean =>
    round < fewestRounds || round * ours.calls * median(ours.times) < caseSeconds;
  for (let round = 0; round < mostRounds && hasTime(round); round++) {
    const order = round % 2 === 0 ? [ours, ...racing] : [ours, ...racing].reverse();
    for (const { contender, calls, times } of order) times.push(await contender.ask('time', calls));
    if (round === 1) {
      const best = Math.min(...peers.flatMap(({ times }) => times));
      racing = peers.filter(({ times }) => Math.min(...times) < hopeless * best);
    }
  }
  await Promise.all([us, ...them].map((contender) => contender.ask('release')));
  return {
    seconds: median(ours.times),
    peerSeconds: Object.fromEntries(peers.map(({ contender, times }) => [contender.name, median(times)])),
    disagreeing,
    rounds: ours.times.length,
    comparison: compare(ours, racing),
  };
}
