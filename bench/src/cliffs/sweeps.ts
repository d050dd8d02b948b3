/** Each sweep compares calls of which the first should not be the slower, and yields those where it is. */
import { configure } from '@aocl/core';
import { median } from '../statistics';
import type { Probe } from './probes';

export interface Cliff {
  readonly what: string;
  /** The time of the call that should not be slower, over that of the other. */
  readonly ratio: number;
  readonly seconds: number;
}

type Timer = () => number;

/** The seconds for one call, in a run of them. */
function inARun(call: () => unknown): Timer {
  const time = (times: number): number => {
    const start = performance.now();
    for (let i = 0; i < times; i++) call();
    return (performance.now() - start) / 1000 / times;
  };
  const times = Math.ceil(2e-4 / Math.min(time(1), time(1)));
  return () => Math.min(time(times), time(times));
}

/** The seconds for a call that finds the pool asleep. */
function afterAPause(call: () => unknown): Timer {
  const time = (): number => {
    for (const end = performance.now() + 0.5; performance.now() < end; );
    const start = performance.now();
    call();
    return (performance.now() - start) / 1000;
  };
  return () => median([time(), time(), time()]);
}

/** The two take turns at going first. */
function compare(suspect: Timer, other: Timer, rounds: number): Omit<Cliff, 'what'> {
  const pairs = Array.from({ length: rounds }, (_, round) =>
    round % 2 === 0 ? { slow: suspect(), fast: other() } : { fast: other(), slow: suspect() },
  );
  return {
    ratio: median(pairs.map(({ slow, fast }) => slow / fast)),
    seconds: median(pairs.map(({ slow }) => slow)),
  };
}

/**
 * Nothing, unless the suspect is slower by more than `tolerance` in ever longer trials. Among thousands of
 * comparisons, noise alone gets dozens through a short one.
 */
function* check(what: string, tolerance: number, suspect: Timer, other: Timer): Generator<Cliff> {
  if ([1, 9].some((rounds) => compare(suspect, other, rounds).ratio <= tolerance)) return;
  const found = compare(suspect, other, 61);
  if (found.ratio > tolerance) yield { what, ...found };
}

/** Every n to 300 against the next one, both ways: no size should cost much more than its neighbour. */
function* sizes(probe: Probe): Generator<Cliff> {
  configure({ threads: 1 });
  const timer = (n: number): Timer => inARun(probe.call(n, n));
  for (let n = 1; n < Math.min(300, probe.largest); n++) {
    const [small, large] = [timer(n), timer(n + 1)];
    const growth = ((n + 1) / n) ** probe.power;
    yield* check(`n = ${n} over ${n + 1}`, 1.15, small, large);
    yield* check(`n = ${n + 1} over ${n}, beyond its work`, 1.3, () => large() / growth, small);
  }
}

function* strides(probe: Probe): Generator<Cliff> {
  configure({ threads: 1 });
  for (const n of probe.isSquare ? [32, 100, 256, 512] : []) {
    for (const ld of [512, 4096]) {
      const timer = (stride: number): Timer => inARun(probe.call(n, stride));
      yield* check(`n = ${n}, ld = ${ld} over ${ld + 16}`, 1.3, timer(ld), timer(ld + 16));
    }
  }
}

function threadsSweep(timerOf: (call: () => unknown) => Timer) {
  return function* (probe: Probe): Generator<Cliff> {
    for (
      let n = probe.largest;
      n >= probe.largest / 300 ** (1 / probe.power) / 2;
      n = Math.floor(n / 1.4 ** (1 / probe.power))
    ) {
      const timer = timerOf(probe.call(n, n));
      const on = (threads: number) => (): number => {
        configure({ threads });
        return timer();
      };
      yield* check(`n = ${n}, 2 threads over 1`, 1.1, on(2), on(1));
    }
  };
}

export const sweeps: Readonly<Record<string, (probe: Probe) => Generator<Cliff>>> = {
  sizes,
  strides,
  threads: threadsSweep(inARun),
  waking: threadsSweep(afterAPause),
};
