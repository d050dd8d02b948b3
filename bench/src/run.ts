/** A run, as it is kept in memory and saved as JSON. docs/formats.md describes the format. */
import * as v from 'valibot';

export const format = 'aocl-bench';
export const formatVersion = 1;

/** The name of the component and group that is timed on more and more threads. */
export const scaling = 'scaling';

/** `openblas` for `openblas/zen`, which is the same library held to other kernels. */
export const familyOf = (peer: string): string => peer.split('/')[0] as string;

const text = v.string();
// The bounds keep products and quotients of these finite.
const positive = v.pipe(v.number(), v.minValue(1e-30), v.maxValue(1e30));
const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1e30));
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const count = v.pipe(whole, v.minValue(1));

const goal = v.object({
  /** The least that the geometric mean of the group's ratios may be. */
  must: v.optional(positive),
  /** What we would like it to be. */
  aim: v.optional(positive),
  /** The least that any one ratio may be. */
  floor: v.optional(positive),
  /** The most that our peak memory in any one case may be, over that of the fastest peer. */
  memory: v.optional(positive),
});

const group = v.object({ component: text, name: text, about: text, cases: count, goal });

/** A goal for the results that name it, of whatever groups. */
const area = v.object({ name: text, goal });

const curve = v.object({ name: text, size: count });

const peerStatus = v.object({
  name: text,
  present: v.boolean(),
  /** What it is, or why it is absent. */
  description: text,
});

const comparison = v.object({
  /** The peer with the lowest median time. */
  peer: text,
  /** The median over the rounds of its time divided by ours. Above 1, we are faster. */
  ratio: positive,
  spread: share,
});

const measurement = v.object({
  /** The median time of one call. */
  seconds: positive,
  spread: share,
  peerSeconds: v.record(text, positive),
  /** Peers whose result differs from that of ours and another peer. They are timed all the same. */
  disagreeing: v.array(text),
  /** Peers that have no such routine. */
  lacking: v.array(text),
  /** Peers that were stopped in their first call, when another had long finished. */
  cutOff: v.optional(v.array(text)),
  rounds: count,
  /** The share of the CPUs' time that went to other tenants of a virtual machine's host. */
  stolen: share,
  /** Null if no peer was timed. */
  comparison: v.nullable(comparison),
  /** Where it is measured, the peak memory of a call with its inputs. */
  bytes: v.optional(positive),
  peerBytes: v.optional(v.record(text, positive)),
});

const timing = { group: text, case: text, threads: count };

const result = v.object({
  component: text,
  ...timing,
  area: v.optional(text),
  fromC: v.boolean(),
  curve: v.nullable(curve),
  gflops: v.nullable(positive),
  /** Of the FMA peak of as many cores as there are threads. */
  shareOfPeak: v.nullable(positive),
  /** How many a call gives, where its work is not counted in flops. */
  values: v.nullable(count),
  ...measurement.entries,
});

export const runSchema = v.object({
  format: v.literal(format),
  version: v.literal(formatVersion),
  aocl: text,
  node: text,
  system: text,
  /** All that `cpu()` returns, of which reports read this much. */
  cpu: v.looseObject({
    name: text,
    profile: text,
    target: text,
    threads: count,
    instance: text,
    tuning: v.nullable(text),
  }),
  /** The value of OMP_PROC_BIND, which binds the peers' threads too. */
  binding: v.nullable(text),
  started: v.pipe(
    text,
    v.check((time) => !Number.isNaN(Date.parse(time)), 'it is not a date'),
  ),
  /** The time taken, without the pauses of a run that was resumed. */
  seconds: share,
  /** The one that started the run, and any others that resumed it. */
  commands: v.array(text),
  /** One core, in double precision. */
  peakGflops: positive,
  peers: v.array(peerStatus),
  groups: v.array(group),
  areas: v.optional(v.array(area)),
  results: v.array(result),
  failures: v.array(v.object({ ...timing, reason: text })),
  /** The timings that some command asked for, and that were still to come. */
  pending: v.array(v.object(timing)),
});

export type Run = v.InferOutput<typeof runSchema>;
export type Goal = v.InferOutput<typeof goal>;
export type GroupFacts = v.InferOutput<typeof group>;
export type AreaFacts = v.InferOutput<typeof area>;
export type Curve = v.InferOutput<typeof curve>;
export type PeerStatus = v.InferOutput<typeof peerStatus>;
export type Comparison = v.InferOutput<typeof comparison>;
export type Measurement = v.InferOutput<typeof measurement>;
export type Result = v.InferOutput<typeof result>;

/** Threads that wait for each other then take many times as long, and some libraries' more than others'. */
export const isDisturbed = ({ stolen }: Measurement): boolean => stolen > 0.1;

/** Our peak memory over that of the fastest peer, if both were measured. */
export function memoryRatio({ bytes, peerBytes = {}, comparison }: Measurement): number | null {
  if (bytes === undefined || comparison === null || !Object.hasOwn(peerBytes, comparison.peer)) return null;
  return bytes / (peerBytes[comparison.peer] as number);
}

/** What tells one timing of a run from the others. */
export function keyOf({ group, case: name, threads }: Pick<Result, 'group' | 'case' | 'threads'>): string {
  return JSON.stringify([group, name, threads]);
}
