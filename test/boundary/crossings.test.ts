/** What every plain name promises of its way to native code. */
import { createRequire } from 'node:module';
import * as blis from '@aocl/blis';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as scalapack from '@aocl/scalapack';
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

/** With several ranks, their agreement on the call comes before. */
describe('a distributed plain name', () => {
  const a = scalapack.scatter([
    [2, 1],
    [1, 2],
  ]);
  const [tall, lower] = [
    scalapack.scatter([
      [1, 0],
      [0, 1],
      [1, 1],
    ]),
    scalapack.cholesky(a).l,
  ];
  const [lu, cholesky] = [scalapack.lu(a), scalapack.cholesky(a)];
  const scaled = scalapack.scatter([
    [2, 1e30],
    [1, 2e30],
  ]);
  const slab = { shape: [2, 2] };
  const { ...names } = scalapack;
  const operationsOf = (call) => {
    crossings = [];
    call();
    // That one takes no array. It tells how large a result of a new shape is on this rank.
    return crossings.filter((name) => !name.startsWith('indicesBefore'));
  };

  test.each([
    ...'norm gram inv lu cholesky qr eigh eigvalsh svd svdvals gather redistribute transpose'
      .split(' ')
      .map((name) => [name, a]),
    ...['matmul', 'solve', 'lstsq'].map((name) => [name, a, a]),
    ...['fftn', 'ifftn', 'rfftn', 'irfftn'].map((name) => [name, blis.eye(2), slab]),
    ['matmulTriangular', lower, a],
    ['solve', a, a, { assume: 'positive-definite' }],
    ['solve', lower, a, { assume: 'lower-triangular' }],
    ['solve', scalapack.redistribute(scaled), a, { overwrite: true }],
    ['lstsq', tall, tall],
    ['lu', tall],
  ])('%s crosses once', (name, ...given) => {
    expect(operationsOf(() => names[name](...given))).toHaveLength(1);
  });

  test('so does solving with its factors', () => {
    for (const factors of [lu, cholesky]) expect(operationsOf(() => factors.solve(a))).toHaveLength(1);
  });

  test('it crosses again to fill memory that the first crossing has shown it to need', () => {
    expect(operationsOf(() => scalapack.lu(scaled))).toHaveLength(2);
    // The root packs its matrix and tells the shape, and then the elements travel.
    const whole = blis.eye(2);
    expect(operationsOf(() => scalapack.scatter(whole))).toHaveLength(3);
  });
});
