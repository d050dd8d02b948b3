/** Every exported function and every method, with hostile arguments. `HOSTILE_RUNS` makes it longer. */
import * as blis from '@aocl/blis';
import * as core from '@aocl/core';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as libm from '@aocl/libm';
import * as rng from '@aocl/rng';
import * as scalapack from '@aocl/scalapack';
import * as secrng from '@aocl/secrng';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Arena } from './arena';
import { spoil, tricks, UserError } from './mischief';
import * as plain from './plain-calls';
import * as standard from './standard-calls';

const numRuns = Number(process.env.HOSTILE_RUNS ?? 60);
process.removeAllListeners('warning');

const packages = {
  core: [core, plain.coreCalls, {}],
  blis: [blis, plain.blisCalls, standard.blisCalls],
  flame: [flame, plain.flameCalls, standard.flameCalls],
  fftw: [fftw, plain.fftwCalls, {}],
  libm: [libm, standard.libmCalls, {}],
  'libm.fast': [libm.fast, standard.fastCalls, {}],
  rng: [rng, { ...plain.rngCalls, ...standard.rngCalls }, {}],
  scalapack: [scalapack, { ...plain.scalapackCalls, ...standard.scalapackCalls }, {}],
  secrng: [secrng, { ...plain.secrngCalls, ...standard.secrngCalls }, {}],
};

function functionsOf(object) {
  const names = new Set();
  for (
    let at = object;
    at && at !== Object.prototype && at !== Function.prototype;
    at = Object.getPrototypeOf(at)
  )
    for (const name of Object.getOwnPropertyNames(at)) names.add(name);
  const isTested = (value) => typeof value === 'function' && !(value.prototype instanceof Error);
  return [...names].filter((name) => name !== 'constructor' && isTested(object[name]));
}

const wrongCall = /^ERR_AOCL_(INVALID_TYPE|INVALID_VALUE|ARRAY_TOO_SHORT|SHAPE_MISMATCH|OVERLAP)$/;

const isOptions = (value) =>
  value?.constructor === Object && !['data', 're', 'sin'].some((key) => key in value);

async function checkHostileCalls(name, invoke, calls, isBounded) {
  const rightCalls = [calls[name] ?? calls[name.replace(/Async$/, '')]].flat();
  expect(rightCalls[0], 'a right call to start from').toBeTypeOf('function');
  for (const rightCall of rightCalls) {
    try {
      await invoke(spoil(rightCall(), [], new Arena(), isBounded));
    } catch (error) {
      if (error.code !== 'ERR_AOCL_UNSUPPORTED_INSTRUCTION') throw error;
    }
  }

  for (const rightCall of rightCalls) {
    const args = rightCall();
    if (!isOptions(args.at(-1))) continue;
    for (const wrong of [{ ...args.at(-1), misspelt: 1 }, Promise.resolve(), AbortSignal.abort()])
      await expect(async () => invoke(rightCall().with(-1, wrong)), 'wrong options').rejects.toThrow(
        expect.objectContaining({ code: expect.stringMatching(wrongCall) }),
      );
  }

  const afterwards = fc.option(fc.tuple(fc.constantFrom('detach', 'shrink'), fc.nat(5)), { freq: 2 });
  const property = fc.asyncProperty(
    fc.nat(rightCalls.length - 1),
    tricks,
    afterwards,
    async (which, chosen, later) => {
      const arena = new Arena();
      const args = spoil(rightCalls[which](), chosen, arena, isBounded);
      const isUntouched = arena.remember();
      try {
        const result = invoke(args);
        if (later && result instanceof Promise) arena.withdraw(...later);
        await result;
      } catch (error) {
        if (!(error instanceof UserError || /^ERR_AOCL_/.test(error.code))) throw error;
        // A function among the arguments runs after the first writes.
        const callsBack = args.some((each) => typeof each === 'function');
        if (wrongCall.test(error.code) && !callsBack && !isUntouched())
          throw new Error('it wrote and then threw', { cause: error });
      }
      if (!arena.hasMargins()) throw new Error('it wrote outside its arrays');
    },
  );
  const seed = [...name].reduce(
    (hash, letter) => Math.imul(hash, 31) ^ letter.charCodeAt(0),
    fc.readConfigureGlobal().seed,
  );
  await fc.assert(property, { seed, numRuns: numRuns * rightCalls.length, endOnFailure: true });
}

describe.each(Object.entries(packages))('%s', (title, [exported, calls, boundedCalls]) => {
  const own = functionsOf(exported).filter(
    (name) => title === 'core' || !Object.values(core).includes(exported[name]),
  );
  test.each(own)('%s', (name) => {
    const invoke = (args) => (/^[A-Z]/.test(name) ? new exported[name](...args) : exported[name](...args));
    return checkHostileCalls(name, invoke, { ...calls, ...boundedCalls }, name in boundedCalls);
  });
});

describe.each(Object.entries(plain.objects))('%s', (_, [create, calls]) => {
  test.each(functionsOf(create()))('%s', (name) =>
    checkHostileCalls(name, (args) => create(name.replace(/Async$/, ''))[name](...args), calls, false),
  );
});
