import { createGenerator, drandinitialize, dranduniform } from '@aocl/rng';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { edits, fuzz, isOurs, mutated, unlessRefused } from './fuzzer';

const states = [1, 2, 3, 4, 5, 6, 7].map((genid) => drandinitialize(genid, 1, 42));
const texts = states.map((state) => JSON.stringify(createGenerator({ state }).state));

const word = fc.oneof(fc.integer(), fc.nat(700), fc.constantFrom(0, 1, -1, 2 ** 31 - 1, -(2 ** 31)));
/** Counts and strides lie at the two ends. */
const place = fc.oneof(fc.integer({ min: -4, max: 12 }), fc.nat(632));

const asWords = fc
  .tuple(
    fc.constantFrom(...states),
    fc.array(fc.tuple(place, word, fc.constantFrom(1, 1, 1, 3, 8, 624)), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(0, 0, 0, 0, -1, -3, 2),
  )
  .map(([state, changes, growth]) => {
    const changed = Int32Array.from({ length: state.length + growth }, (_, i) => state[i] ?? 0);
    for (const [at, value, count] of changes) {
      const first = (at + 700 * changed.length) % changed.length;
      changed.fill(value, first, first + count);
    }
    return changed;
  });

const asJson = fc
  .tuple(fc.constantFrom(...texts), edits)
  .map(([text, chosen]) =>
    unlessRefused(
      () => JSON.parse(mutated(text, chosen, [texts[0], texts[6]])),
      () => true,
    ),
  )
  .filter(Boolean)
  .map(({ value }) => value);

fuzz('generator state', fc.oneof(asWords, asJson), (state) => {
  const generator = unlessRefused(() => createGenerator({ state }), isOurs)?.value;
  if (ArrayBuffer.isView(state)) {
    const drawn = unlessRefused(() => dranduniform(1, 0, 1, state.slice(), new Float64Array(1)), isOurs);
    expect(drawn === undefined).toBe(generator === undefined);
  }
  if (generator === undefined) return false;
  expect(generator.random(20).every((u) => u > 0 && u < 1)).toBe(true);
  expect(generator.gamma(5, { shape: 0.5 }).every(Number.isFinite)).toBe(true);
  const copy = createGenerator({ state: JSON.parse(JSON.stringify(generator)) });
  expect(copy.raw(3)).toEqual(generator.raw(3));
  return true;
});

test('a state may have 1024 words, and no more', () => {
  const state = { version: 1, algorithm: 'philox', words: new Array(2 ** 30) };
  expectError(
    () => createGenerator({ state }),
    'INVALID_VALUE',
    /words.length must be an integer from 1 to 1024/,
  );
});
