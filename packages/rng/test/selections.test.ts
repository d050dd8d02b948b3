/** Shuffles and samples, against Fisher and Yates's method on the generator's own outputs. */
import { createGenerator } from '@aocl/rng';
import { describe, expect, test } from 'vitest';

const seeded = () => createGenerator({ seed: 9 });

/** The first places of a shuffle. A draw is rejected too rarely to matter here. */
function shuffled(population, count) {
  const outputs = seeded().raw(2 * count);
  const moved = new Map();
  return Array.from({ length: count }, (_, i) => {
    const draw = (outputs[2 * i] << 32n) | outputs[2 * i + 1];
    const j = i + Number((draw * BigInt(population - i)) >> 64n);
    const chosen = moved.get(j) ?? j;
    moved.set(j, moved.get(i) ?? i);
    return chosen;
  });
}

test.each([
  [0, 0],
  [1, 1],
  [31, 31],
  [1537, 1537],
  [3000, 2000],
  [32_000, 2000],
  [33_000, 2000],
  [2 ** 32 - 1, 900],
  [2 ** 32 + 1, 900],
  [1e9, 0],
])('of %i integers, %i without replacement', (population, count) => {
  const generator = seeded();
  expect([...generator.choice(population, count, { replace: false })]).toEqual(shuffled(population, count));
  expect(generator.state).toEqual(seeded().skipAhead(count).state);
});

describe.each([Uint8Array, Int16Array, Float32Array, Float64Array, BigInt64Array])('items in %o', (Type) => {
  const of = (numbers) => Type.from(numbers, (i) => (Type === BigInt64Array ? -BigInt(i) : i));
  const items = () => of(Array(900).keys());

  test.each(['', 'Async'])('are moved as their places are, by shuffle%s and its kin', async (suffix) => {
    const [given, expected] = [items(), of(shuffled(900, 900))];
    expect(await seeded()[`permutation${suffix}`](given)).toEqual(expected);
    expect(await seeded()[`choice${suffix}`](given, 400, { replace: false })).toEqual(expected.slice(0, 400));
    expect(await seeded()[`choice${suffix}`](given, 1000)).toEqual(of(seeded().choice(900, 1000)));
    expect(given).toEqual(items());
    const part = items().subarray(1, 899);
    expect(await seeded()[`shuffle${suffix}`](part)).toBe(part);
    expect(new Type(part.buffer)).toEqual(of([0, ...shuffled(898, 898).map((i) => i + 1), 899]));
  });

  test('are shuffled twice by two async calls at once', async () => {
    const [now, later, both] = [seeded(), seeded(), items()];
    await Promise.all([later.shuffleAsync(both), later.shuffleAsync(both)]);
    expect(both).toEqual(now.shuffle(now.shuffle(items())));
  });
});

test.each([1, 40, 1500])('%i weighted items are those whose exponential clocks ring first', (count) => {
  const p = Array.from({ length: 2000 }, (_, i) => (i % 4) / 3000);
  const times = seeded()
    .exponential(p.length)
    .map((time, i) => time / p[i]);
  const order = [...p.keys()].filter((i) => p[i] > 0).sort((i, j) => times[i] - times[j]);
  expect([...seeded().choice(p.length, count, { p, replace: false })]).toEqual(order.slice(0, count));
});
