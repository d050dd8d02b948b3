/** AMD's names for making and moving a state. It is the same in both precisions. */
import { checkInteger, PlainCall, type Source, vectorOf, wrongType } from '@aocl/core/internal';
import { checkKind, type Floats } from './arrays';
import { leapfrogDraws } from './generated/operations';
import { requireAtMost } from './method';
import { stateKinds, userSources } from './standard-draws';
import { type Seed, seededState, skipAhead, squaringState } from './states';
import { notBuiltIn, UserSource } from './user-source';

type Integer = number | bigint;

/**
 * A new state. `genid` is 1 for NAG, 2 Wichmann-Hill, 3 MT19937, 4 MRG32k3a, 5 Blum-Blum-Shub,
 * 6 SFMT19937 or 7 Philox. `subid`, from 1, picks a substream of Wichmann-Hill, and the others
 * ignore it. With no seed, the operating system gives one.
 */
type Initialize = (genid: number, subid?: number, seed?: Seed) => Int32Array;

/** A new state of Blum-Blum-Shub with primes that are 3 modulo 4. Each step gives `nbits` bits. */
type InitializeBbs = (nbits: number, p: Integer, q: Integer, s: Integer) => Int32Array;

/**
 * A state that stands for a generator of your own. `uini` makes whatever that keeps, and `ugen`
 * fills `x` with `n` uniforms from 0 to 1.
 */
type InitializeUser<X> = <Own, OwnSeed>(
  uini: (genid: number, subid: number, seed: OwnSeed) => Own,
  ugen: (n: number, state: Own, x: X) => void,
  genid: number,
  subid: number,
  seed: OwnSeed,
) => Int32Array;

/** Skips `n` draws, in time that grows as log n. */
type SkipAhead = (n: Integer, state: Int32Array) => Int32Array;

/** Keeps draws k, k + n, k + 2n, ..., counted from 1. */
type Leapfrog = (n: number, k: number, state: Int32Array) => Int32Array;

function initialize(routine: string): Initialize {
  const call = new PlainCall(routine);
  return function (genid, subid = 1, seed = undefined) {
    requireAtMost(routine, 3, arguments.length);
    return seededState(
      call,
      checkInteger(routine, 'genid', genid),
      checkInteger(routine, 'subid', subid),
      seed,
    );
  };
}

function initializeBbs(routine: string): InitializeBbs {
  const call = new PlainCall(routine);
  return function (nbits, p, q, s) {
    requireAtMost(routine, 4, arguments.length);
    return squaringState(call, nbits, p, q, s);
  };
}

const initializeUser = <X extends Floats>(
  routine: string,
  kind: 'Float32Array' | 'Float64Array',
): InitializeUser<X> =>
  function (uini, ugen, genid, subid, seed) {
    requireAtMost(routine, 5, arguments.length);
    if (typeof uini !== 'function') throw wrongType(routine, 'uini', 'a function', uini);
    if (typeof ugen !== 'function') throw wrongType(routine, 'ugen', 'a function', ugen);
    const own = uini(genid, subid, seed);
    const state = new Int32Array(0);
    userSources.set(state, new UserSource((x) => ugen(x.length, own, x as X), kind));
    return state;
  };

function builtIn(routine: string, state: Int32Array): Source {
  if (userSources.has(state)) throw notBuiltIn(routine);
  return vectorOf(checkKind(routine, 'state', state, stateKinds));
}

function skip(routine: string): SkipAhead {
  const call = new PlainCall(routine);
  return function (n, state) {
    requireAtMost(routine, 2, arguments.length);
    skipAhead(call, 'n', n, builtIn(routine, state));
    return state;
  };
}

function leap(routine: string): Leapfrog {
  const call = new PlainCall(routine);
  return function (n, k, state) {
    requireAtMost(routine, 3, arguments.length);
    const streams = checkInteger(routine, 'n', n, 1);
    const index = checkInteger(routine, 'k', k, 1, streams) - 1;
    leapfrogDraws(call, builtIn(routine, state), streams, index);
    return state;
  };
}

export const srandinitialize: Initialize = initialize('srandinitialize');
export const drandinitialize: Initialize = initialize('drandinitialize');
export const srandinitializebbs: InitializeBbs = initializeBbs('srandinitializebbs');
export const drandinitializebbs: InitializeBbs = initializeBbs('drandinitializebbs');
export const srandinitializeuser: InitializeUser<Float32Array> = initializeUser(
  'srandinitializeuser',
  'Float32Array',
);
export const drandinitializeuser: InitializeUser<Float64Array> = initializeUser(
  'drandinitializeuser',
  'Float64Array',
);
export const srandskipahead: SkipAhead = skip('srandskipahead');
export const drandskipahead: SkipAhead = skip('drandskipahead');
export const srandleapfrog: Leapfrog = leap('srandleapfrog');
export const drandleapfrog: Leapfrog = leap('drandleapfrog');
