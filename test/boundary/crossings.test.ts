/** What every plain name promises of its way to native code. */
import { createRequire } from 'node:module';
import * as blis from '@aocl/blis';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { blisCalls, fftwCalls, flameCalls } from '../hostile/plain-calls';

const addon = createRequire(fromRoot('packages/core/'))('node-gyp-build')(fromRoot('packages/core'));
const { createFunction } = addon;
let crossings = [];
addon.createFunction = (name) => {
  const native = createFunction(name);
  return (...values) => {
    crossings.push(name);
    return native(...values);
  };
};

const callsOf = (library, calls) =>
  Object.entries(calls)
    .filter(([name]) => `${name}Async` in library)
    .flatMap(([name, rightCalls]) => [rightCalls].flat().map((rightCall) => [name, library, rightCall]));

describe.each([...callsOf(blis, blisCalls), ...callsOf(flame, flameCalls), ...callsOf(fftw, fftwCalls)])(
  '%s',
  (name, library, rightCall) => {
    test("crosses once, or twice around the user's function", () => {
      const given = rightCall();
      const callsBack = Object.values(given.at(-1)).some((option) => typeof option === 'function');
      crossings = [];
      library[name](...given);
      expect(crossings).toHaveLength(callsBack ? 2 : 1);
    });

    test('refuses an argument after its options', async () => {
      // An optional second matrix moves the options on by one place.
      const given = () => [...rightCall(), {}, 1];
      const refusal = expect.objectContaining({ code: 'ERR_AOCL_INVALID_TYPE' });
      expect(() => library[name](...given())).toThrow(refusal);
      await expect(library[`${name}Async`](...given())).rejects.toThrow(refusal);
    });
  },
);
