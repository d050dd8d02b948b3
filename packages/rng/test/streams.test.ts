/** That a seed gives one stream: however it is split, threaded, saved or awaited, and in every release. */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { configure, cpu } from '@aocl/core';
import { createGenerator } from '@aocl/rng';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/lib/files';
import { expectError } from '../../../test/support/errors';
import { largeCases } from './large-cases';
import { everyDraw, flat } from './regimes';

const { target: usualTarget, targets, threads } = cpu();
afterEach(() => configure({ target: usualTarget, threads }));

const algorithms = ['philox', 'nag', 'wichmann-hill', 'mt19937', 'mrg32k3a', 'blum-blum-shub', 'sfmt19937'];
const seeded = (algorithm = 'philox') => createGenerator({ algorithm, seed: 2024 });
const digest = (...arrays) =>
  arrays
    .reduce((hash, array) => hash.update(array), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);

/** Released streams and states. Entries may be added, and none may ever change. */
const pinned = JSON.parse(readFileSync(new URL('pinned.json', import.meta.url), 'utf8'));

test.each(targets)('pinned streams on %s', (target) => {
  configure({ target });
  const p = [0.1, 0.2, 0.3, 0.4];
  const streams = Object.fromEntries(
    [
      ...everyDraw.map(({ label, name, options }) => [label, flat(seeded()[name](20_000, options))]),
      ...algorithms.flatMap((algorithm) => [
        ...[7, 2n ** 40n, [1, 2, 3, 4, 5]].map((seed) => [
          `${algorithm} from ${seed}`,
          createGenerator({ algorithm, seed }).random(700),
        ]),
        [`child of ${algorithm}`, seeded(algorithm).spawn(2)[1].random(10)],
      ]),
      ...Object.entries(largeCases).map(([label, draw]) => [label, flat(draw(seeded()))]),
      ['floats', seeded().random(1000, { dtype: 'float32' })],
      ['permutation', seeded().permutation(1000)],
      ['few of many', seeded().choice(1e12, 100, { replace: false })],
      ['weighted', seeded().choice(4, 1000, { p })],
      ['weighted, without replacement', seeded().choice(4, 4, { p, replace: false })],
      [
        'from a source',
        createGenerator({ source: (block) => block.set(block.map((_, i) => i / 256)) }).normal(256),
      ],
    ].map(([label, values]) => [label, digest(values)]),
  );
  expect(streams).toEqual(pinned.streams);
});

test.each(pinned.states)('a state of version 1 opens: $state.algorithm', ({ state, next }) => {
  expect(createGenerator({ state }).random()).toBe(next);
});

test.each(everyDraw)(
  '$label: n and then m are n + m, on any threads and beside the event loop',
  async ({ name, options }) => {
    const draw = (generator, count) => flat(generator[name](count, options));
    const total = 200_000;
    configure({ threads: 1 });
    const [whole, split, threaded] = [seeded(), seeded(), seeded()];
    const expected = digest(draw(whole, total), draw(whole, 1));
    const parts = [1, 0, 2, 63, 769, 7];
    const rest = total - parts.reduce((a, b) => a + b);
    expect(digest(...[...parts, rest, 1].map((count) => draw(split, count)))).toBe(expected);
    configure({ threads: 3 });
    const later = await Promise.all(
      [1, total - 1, 1].map((count) => threaded[`${name}Async`](count, options)),
    );
    expect(digest(...later.map(flat))).toBe(expected);
  },
);

describe.each(algorithms)('%s', (algorithm) => {
  test('can be split anywhere, and saved there', () => {
    const property = fc.property(
      fc.constantFrom('normal', 'raw'),
      fc.array(fc.nat(700), { maxLength: 4 }),
      (name, counts) => {
        let generator = seeded(algorithm);
        const parts = counts.map((count) => {
          generator = createGenerator({ state: JSON.parse(JSON.stringify(generator)) });
          return generator[name](count);
        });
        expect(digest(...parts)).toBe(digest(seeded(algorithm)[name](counts.reduce((a, b) => a + b, 0))));
      },
    );
    fc.assert(property, { seed: 2, numRuns: 25 });
  });

  test('is seeded by the system when it has no seed', () => {
    const firsts = Array.from({ length: 20 }, () => createGenerator({ algorithm }).random());
    expect(new Set(firsts).size).toBe(20);
  });

  test('spawns streams that are unrelated', () => {
    const parent = seeded(algorithm);
    const children = [...parent.spawn(3), ...parent.spawn(1)];
    expect(children.map((child) => child.algorithm)).toEqual(Array(4).fill(algorithm));
    const streams = [parent, ...children].map((generator) => generator.normal(2500));
    expect(new Set(streams.flatMap((stream) => [...stream])).size).toBe(12_500);
    for (const [i, a] of streams.entries()) {
      for (const b of streams.slice(0, i))
        expect(Math.abs(a.reduce((sum, x, k) => sum + x * b[k], 0))).toBeLessThan(4 * 50);
    }
  });

  test('a damaged state is refused, or is a state', () => {
    const { state } = seeded(algorithm);
    const refused = (words) =>
      expectError(() => createGenerator({ state: { ...state, words } }), 'INVALID_VALUE', /state/);
    refused(state.words.slice(0, -1));
    refused([...state.words, 0]);
    refused(state.words.with(0, 2));
    refused(state.words.map((_, i) => (i < 3 ? 0 : 2 ** 32 - 1)));
    if (algorithm !== 'philox') refused(state.words.map(() => 0));
    const place = fc.oneof(fc.nat(state.words.length - 1), fc.constant(state.words.length - 1));
    const property = fc.property(place, fc.integer({ min: 0, max: 2 ** 32 - 1 }), (i, word) => {
      try {
        return createGenerator({ state: { ...state, words: state.words.with(i, word) } })
          .normal(3)
          .every(Number.isFinite);
      } catch (error) {
        return error.code === 'ERR_AOCL_INVALID_VALUE';
      }
    });
    fc.assert(property, { seed: 3 });
  });
});

test.each([
  [{ version: 2, other: 1 }, 'INVALID_VALUE', /state.version must be 1 for this release, but is 2/],
  [{ algorithm: 'pcg' }, 'INVALID_VALUE', /state.algorithm/],
  [{ algorithm: undefined }, 'INVALID_TYPE', /state.algorithm/],
  [{ words: 'none' }, 'INVALID_TYPE', /state.words/],
  [{ words: [0.5] }, 'INVALID_VALUE', /state.words\[0\]/],
  [{ words: Array(5000).fill(0) }, 'INVALID_VALUE', /state.words.length must be an integer from 1 to 1024/],
])('a state that is changed, case %#', (change, code, message) => {
  expectError(() => createGenerator({ state: { ...seeded().state, ...change } }), code, message);
});

test('a state that is missing is no reason to seed afresh', () => {
  expectError(() => createGenerator({ state: undefined }), 'INVALID_TYPE', /state must be a plain object/);
  expectError(
    () => createGenerator({ state: seeded().state, seed: 1 }),
    'INVALID_VALUE',
    /one of state, but is 'seed'/,
  );
});

test('a worker goes on from a state that it was sent', async () => {
  const [child] = seeded('mt19937').spawn(1);
  const source = `const { parentPort } = require('node:worker_threads');
    const { createGenerator } = require(${JSON.stringify(fromRoot('packages/rng'))});
    parentPort.once('message', (state) => parentPort.postMessage(createGenerator({ state }).normal(5)));`;
  const worker = new Worker(source, { eval: true });
  worker.postMessage(child.state);
  expect(await once(worker, 'message')).toEqual([child.normal(5)]);
});
