/** Times one case: the contenders take turns, and each of our times is paired with a peer's. */
import type { Case, Group } from './case';
import type { Contender } from './contender';
import type { FirstCall } from './contender-process';
import type { Comparison, Measurement } from './run';
import { median, spread } from './statistics';
import { watchSteal } from './steal';

interface Runner extends FirstCall {
  readonly contender: Contender;
  readonly samples: readonly number[];
  /** In each of its turns. */
  readonly calls: number;
  readonly times: number[];
}

export interface Pace {
  readonly mostRounds: number;
  readonly fewestRounds: number;
  /** After the fewest rounds, a case ends once we or all peers have run for this long. */
  readonly caseSeconds: number;
  /** About how long a contender's turn is, if a call is shorter. */
  readonly turnSeconds: number;
}

/** A peer that is this much slower than another after one round, or after two, cannot win and stops there. */
const hopeless = [2, 1.5];
/** Calls this long gain nothing from warming up, so the one that is checked counts as the first round. */
const longCallSeconds = 0.2;

/** How long a peer may take over its first call. Beside short calls, starting up would be taken for slowness. */
function patienceAfter(peers: readonly Runner[], { fewestRounds, caseSeconds }: Pace): number | undefined {
  const best = Math.min(...peers.map(({ seconds }) => seconds));
  if (peers.length === 0 || best < 0.05) return undefined;
  const canCatchUp = fewestRounds > 1 || best < caseSeconds;
  return (canCatchUp ? 1.2 : 1) * best + 0.25;
}

async function warmUp(
  contender: Contender,
  timing: { group: string; name: string },
  { turnSeconds }: Pace,
  patience?: number,
): Promise<Runner | 'lacking' | 'cut off'> {
  if (!(await contender.ask('prepare', timing))) return 'lacking';
  const first = await contender.stopAfter(patience, contender.ask('callFirst'));
  if (first === undefined) return 'cut off';
  const samples = await contender.ask('check');
  let { seconds } = first;
  const callsPerTurn = (): number => Math.max(1, Math.round(turnSeconds / seconds));
  // The first call pays for page faults and the JIT compiler, so short ones need a better estimate.
  for (let pass = 0; pass < 3 && seconds < 10 * turnSeconds; pass++) {
    const calls = callsPerTurn();
    seconds = await contender.ask('time', calls);
    if (callsPerTurn() < 2 * calls) break;
  }
  // V8 takes some thousands of calls to optimize ours, which shows only in the shortest.
  if (contender.name === 'aocl' && seconds < 20e-6)
    seconds = await contender.ask('time', Math.ceil(0.04 / seconds));
  return { ...first, contender, samples, seconds, calls: callsPerTurn(), times: [] };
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

/** Fills in everyone's times, and returns the peers that ran to the end. */
async function race(ours: Runner, peers: readonly Runner[], pace: Pace): Promise<readonly Runner[]> {
  const { mostRounds, fewestRounds, caseSeconds } = pace;
  const isLong = [ours, ...peers].every(({ seconds }) => seconds >= longCallSeconds);
  let racing = peers;
  const hasTime = ({ calls, times }: Runner): boolean => calls * times.length * median(times) < caseSeconds;
  const goesOn = (round: number): boolean =>
    round < fewestRounds || (hasTime(ours) && (racing.length === 0 || racing.some(hasTime)));
  for (let round = 0; round < mostRounds && goesOn(round); round++) {
    const order = round % 2 === 0 ? [ours, ...racing] : [ours, ...racing].reverse();
    for (const { contender, seconds, calls, times } of order)
      times.push(isLong && round === 0 ? seconds : await contender.ask('time', calls));
    const limit = (hopeless[round] ?? Infinity) * Math.min(...racing.flatMap(({ times }) => times));
    racing = racing.filter(({ times }) => Math.min(...times) < limit);
  }
  return racing;
}

/** The peer that is likely to win should come first, so that the others can be cut off. */
export async function measure(
  group: Group,
  benchmark: Case,
  [us, ...them]: readonly [Contender, ...Contender[]],
  pace: Pace,
): Promise<Measurement> {
  const timing = { group: group.name, name: benchmark.name };
  const stolen = watchSteal();
  const ours = await warmUp(us, timing, pace);
  if (typeof ours === 'string') throw new Error(`${us.name} has no such routine`);
  const peers: Runner[] = [];
  const out = { lacking: [] as string[], 'cut off': [] as string[] };
  for (const contender of them) {
    const peer = await warmUp(contender, timing, pace, patienceAfter(peers, pace));
    if (typeof peer === 'string') out[peer].push(contender.name);
    else peers.push(peer);
  }
  const disagreeing = peers
    .filter((peer) => !agrees(benchmark, ours, peer))
    .map(({ contender }) => contender.name);
  if (peers.length > 0 && disagreeing.length === peers.length)
    throw new Error('no peer agrees with our result');

  const finalists = await race(ours, peers, pace);
  await Promise.all([ours, ...peers].map(({ contender }) => contender.ask('release')));
  return {
    seconds: median(ours.times),
    spread: spread(ours.times),
    peerSeconds: Object.fromEntries(peers.map(({ contender, times }) => [contender.name, median(times)])),
    disagreeing,
    lacking: out.lacking,
    ...(out['cut off'].length > 0 && { cutOff: out['cut off'] }),
    rounds: ours.times.length,
    stolen: stolen(),
    comparison: compare(ours, finalists),
    ...(ours.bytes !== undefined && {
      bytes: ours.bytes,
      peerBytes: Object.fromEntries(peers.map(({ contender, bytes }) => [contender.name, bytes as number])),
    }),
  };
}
