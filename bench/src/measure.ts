/** Times one case: the contenders take turns, and each of our times is paired with a peer's. */
import type { Case, Group } from './case';
import type { Contender } from './contender';
import type { Comparison, Measurement } from './run';
import { median, spread } from './statistics';
import { watchSteal } from './steal';

interface Runner {
  readonly contender: Contender;
  readonly samples: readonly number[];
  readonly bytes: number | undefined;
  readonly calls: number;
  readonly times: number[];
}

export interface Pace {
  readonly mostRounds: number;
  /** About how long a contender's turn is, if a call is shorter. */
  readonly turnSeconds: number;
}

/** A case of long calls gets about this much time from us or from the fastest peer, and at least `fewestRounds`. */
const caseSeconds = 4;
const fewestRounds = 5;
/** A peer that is this much slower than another after two rounds cannot win, and stops there. */
const hopeless = 1.5;

/** Null if the contender has no such routine. */
async function warmUp(
  contender: Contender,
  group: Group,
  { name }: Case,
  { turnSeconds }: Pace,
): Promise<Runner | null> {
  const first = await contender.ask('prepare', { group: group.name, name });
  if (first === null) return null;
  let { seconds, samples } = first;
  const callsPerSample = (): number => Math.max(1, Math.round(turnSeconds / seconds));
  // The first call pays for page faults and the JIT compiler, so short ones need a better estimate.
  for (let pass = 0; pass < 3 && seconds < 10 * turnSeconds; pass++) {
    const calls = callsPerSample();
    seconds = await contender.ask('time', calls);
    if (callsPerSample() < 2 * calls) break;
  }
  return { contender, samples, bytes: first.bytes, calls: callsPerSample(), times: [] };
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
  pace: Pace,
): Promise<Measurement> {
  const ours = await warmUp(us, group, benchmark, pace);
  if (ours === null) throw new Error(`${us.name} has no such routine`);
  const peers: Runner[] = [];
  const lacking: string[] = [];
  for (const contender of them) {
    const peer = await warmUp(contender, group, benchmark, pace);
    if (peer === null) lacking.push(contender.name);
    else peers.push(peer);
  }
  const disagreeing = peers
    .filter((peer) => !agrees(benchmark, ours, peer))
    .map(({ contender }) => contender.name);
  if (peers.length > 0 && disagreeing.length === peers.length)
    throw new Error('no peer agrees with our result');

  const stolen = watchSteal();
  let racing = peers;
  const spent = ({ calls, times }: Runner): number => calls * times.length * median(times);
  const hasTime = (round: number): boolean =>
    round < fewestRounds ||
    (spent(ours) < caseSeconds && (racing.length === 0 || racing.some((peer) => spent(peer) < caseSeconds)));
  for (let round = 0; round < pace.mostRounds && hasTime(round); round++) {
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
    spread: spread(ours.times),
    peerSeconds: Object.fromEntries(peers.map(({ contender, times }) => [contender.name, median(times)])),
    disagreeing,
    lacking,
    rounds: ours.times.length,
    stolen: stolen(),
    comparison: compare(ours, racing),
    ...(ours.bytes !== undefined && {
      bytes: ours.bytes,
      peerBytes: Object.fromEntries(peers.map(({ contender, bytes }) => [contender.name, bytes as number])),
    }),
  };
}
