/** How the generator's methods take their arguments, and give their results. */
import { createGenerator } from '@aocl/rng';
import { describe, expect, test, vi } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { randomNumbers } from '../../../test/support/numbers';
import { expectFit, normalCdf } from '../../../test/support/statistics';
import { everyDraw, flat } from './regimes';

const seeded = () => createGenerator({ seed: 5 });
const pair = {
  mean: [1, 2],
  cov: [
    [2, 1],
    [1, 2],
  ],
};

describe('results', () => {
  test('one number, a count and an array give the same values', () => {
    const [options, out] = [{ shape: 2 }, new Float64Array(5)];
    const expected = seeded().gamma(3, options);
    expect(seeded().gamma(options)).toBe(expected[0]);
    seeded().gamma(out.subarray(1, 4), options);
    expect([...out]).toEqual([0, ...expected, 0]);
    expect(seeded().normal(out)).toBe(out);
  });

  test('floats are the doubles, rounded', () => {
    const rounded = Float32Array.from(seeded().normal(2000));
    expect(seeded().normal(2000, { dtype: 'float32' })).toEqual(rounded);
    expect(seeded().normal(new Float32Array(2000))).toEqual(rounded);
  });

  test('but rounding takes none of them out of its range', () => {
    const [low, high] = [1 + 1e-9, 1 + 3 * 2 ** -23];
    expect(new Set(seeded().uniform(500, { low, high, dtype: 'float32' }))).toEqual(
      new Set([1 + 2 ** -23, 1 + 2 ** -22]),
    );
  });

  test.each([
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    BigInt64Array,
    BigUint64Array,
    Float32Array,
  ])('counts go into %o', (Type) => {
    expect(Float64Array.from(seeded().poisson(new Type(1000), { lam: 9 }), Number)).toEqual(
      seeded().poisson(1000, { lam: 9 }),
    );
  });

  test('a call is not swayed by the parameters or the array of the call before', () => {
    const first = (options, out = new Float64Array(1)) => seeded().poisson(out, options)[0];
    expect([first({ lam: 0 }), first({ lam: 200 }) > 100, first({ lam: 0 })]).toEqual([0, true, 0]);
    expect(first({ lam: 200 })).toBe(first({ lam: 200 }));
    expectError(
      () => first({ lam: 200 }, new Int8Array(1)),
      'INVALID_VALUE',
      /beyond those that the output holds/,
    );
  });

  test('vectors are rows', () => {
    const rows = seeded().multivariateNormal(3, pair);
    expect(rows.shape).toEqual([3, 2]);
    expect(seeded().multivariateNormal(pair).toArray()).toEqual(rows.toArray()[0]);
    expect(seeded().multivariateNormal(new Float32Array(6), pair)).toEqual(Float32Array.from(rows.data));
    expect(seeded().multivariateNormal(0, { ...pair, dtype: 'float32' })).toMatchObject({
      shape: [0, 2],
      dtype: 'float32',
    });
  });

  test('selections keep the kind of their items', () => {
    const order = [...seeded().permutation(5)];
    const [letters, numbers] = [[...'abcde'], BigInt64Array.of(0n, 1n, 2n, 3n, 4n)];
    expect(seeded().permutation(letters)).toEqual(order.map((i) => 'abcde'[i]));
    expect(letters.join('')).toBe('abcde');
    expect(seeded().shuffle(numbers)).toBe(numbers);
    expect([...numbers]).toEqual(order.map(BigInt));
    expect(seeded().choice(Int8Array.of(7), 2)).toEqual(Int8Array.of(7, 7));
    expect(seeded().choice(letters, { p: [0, 0, 0, 1, 0] })).toBe('d');
    expect([seeded().choice([], 0), seeded().shuffle([])]).toEqual([[], []]);
  });
});

test.each([
  [(g) => g.gamma(3), 'INVALID_TYPE', 'gamma: shape must be a number, but is undefined'],
  [(g) => g.gamma(3, { shape: -1 }), 'INVALID_VALUE', 'gamma: shape must be at least 0, but is -1'],
  [(g) => g.normal(3, { scale: Number.NaN }), 'INVALID_VALUE', 'normal: scale must be finite, but is NaN'],
  [(g) => g.normal(3, { sigma: 1 }), 'INVALID_VALUE', /one of loc, scale, dtype, but is 'sigma'/],
  [(g) => g.normal(0, 1), 'INVALID_TYPE', /options must be a plain object/],
  [(g) => g.normal(-1), 'INVALID_VALUE', /count must be/],
  [(g) => g.normal('3'), 'INVALID_TYPE', /a count, a shape, or an NDArray or Float64Array or Float32Array/],
  [(g) => g.normal(new Int32Array(3)), 'INVALID_TYPE', /but is an Int32Array/],
  [(g) => g.normal(2 ** 50), 'OUT_OF_MEMORY', /could not allocate/],
  [(g) => g.uniform(3, { low: 2 }), 'INVALID_VALUE', 'uniform: high must be at least low, but is 1'],
  [(g) => g.uniform(3, { low: -1e308, high: 1e308 }), 'INVALID_VALUE', /a finite distance from low/],
  [(g) => g.triangular(3, { left: 0, mode: 2, right: 1 }), 'INVALID_VALUE', /right must be at least mode/],
  [(g) => g.binomial(3, { n: 2.5, p: 0.5 }), 'INVALID_VALUE', /n must be an integer/],
  [(g) => g.binomial(3, { n: 2, p: 1.5 }), 'INVALID_VALUE', /p must be from 0 to 1/],
  [(g) => g.binomial(new Int32Array(3), { n: 1e10, p: 0.5 }), 'INVALID_VALUE', /-2147483648 to 2147483647/],
  [(g) => g.geometric(3, { p: 0 }), 'INVALID_VALUE', /p must be above 0/],
  [
    (g) => g.hypergeometric(3, { ngood: 1, nbad: 2, nsample: 4 }),
    'INVALID_VALUE',
    /nsample must be an integer from 0 to 3/,
  ],
  [(g) => g.integers(3, { high: 0 }), 'INVALID_VALUE', /high must be an integer from 1/],
  [(g) => g.integers(new Uint8Array(3), { low: -1, high: 9 }), 'INVALID_VALUE', /low is -1, .* 0 to 255/],
  [(g) => g.multinomial(3, { n: 2, pvals: [0.5, 0.6] }), 'INVALID_VALUE', /pvals must add up to 1/],
  [(g) => g.multinomial(3, { n: 2, pvals: [1.5, -0.5] }), 'INVALID_VALUE', /element 1 is -0.5/],
  [(g) => g.zipf(3, { a: 1 }), 'INVALID_VALUE', 'zipf: a must be above 1, but is 1'],
  [(g) => g.zipf(new Int32Array(3), { a: 3 }), 'INVALID_VALUE', /a is 3, which can give values beyond/],
  [(g) => g.zipf(new BigInt64Array(3), { a: 2 }), 'INVALID_VALUE', /a is 2, which can give values beyond/],
  [(g) => g.dirichlet(3, { alpha: [1, -1] }), 'INVALID_VALUE', /alpha must hold .* element 1 is -1/],
  [(g) => g.dirichlet(3, { alpha: [1, Infinity] }), 'INVALID_VALUE', /element 1 is Infinity/],
  [(g) => g.dirichlet(3, { alpha: [0, 0] }), 'INVALID_VALUE', /alpha must not be all zeros/],
  [(g) => g.dirichlet(3, { alpha: [] }), 'SHAPE_MISMATCH', /alpha must be a vector that is not empty/],
  [(g) => g.multivariateNormal(new Float64Array(3), pair), 'INVALID_VALUE', /a multiple of 2/],
  [
    (g) => g.multivariateNormal(3, { ...pair, mean: [1] }),
    'SHAPE_MISMATCH',
    /cov must have the shape \[1, 1\]/,
  ],
  [(g) => g.multivariateNormal(3, { ...pair, mean: [1, Infinity] }), 'INVALID_VALUE', /mean must be finite/],
  [
    (g) =>
      g.multivariateNormal(3, {
        ...pair,
        cov: [
          [2, 1],
          [0, 2],
        ],
      }),
    'INVALID_VALUE',
    /symmetric/,
  ],
  ...[
    [
      [1, 1.01],
      [1.01, 1],
    ],
    [
      [0, 1],
      [1, 0],
    ],
    [
      [1, 0],
      [0, -1],
    ],
    [
      [1, 1e-3],
      [1e-3, 0],
    ],
  ].map((cov) => [
    (g) => g.multivariateNormal(3, { ...pair, cov }),
    'INVALID_VALUE',
    /cov must be finite and positive semidefinite/,
  ]),
  [
    (g) => g.uniform(new Float32Array(1), { high: 1e300 }),
    'INVALID_VALUE',
    /high must be within the range of floats/,
  ],
  [(g) => g.choice(['a'], 1e9), 'INVALID_VALUE', /count must be at most 16777216/],
  [(g) => g.choice(0, 1), 'INVALID_VALUE', /number of items must be at least 1/],
  [(g) => g.choice(2, 3, { replace: false }), 'INVALID_VALUE', /number of items must be at least 3/],
  [(g) => g.choice(2, 2, { p: [1, 0], replace: false }), 'INVALID_VALUE', /zeros in p/],
  [(g) => g.choice(3, 2, { p: [1, 0] }), 'SHAPE_MISMATCH', /p must have the shape \[3\]/],
  [(g) => g.shuffle(Object.freeze([1, 2])), 'INVALID_TYPE', /can be changed/],
  [(g) => g.normal(3, {}, 1), 'INVALID_TYPE', 'normal: takes at most 2 arguments, but got 3'],
  [(g) => g.normal({}, 3), 'INVALID_TYPE', /options must be a plain object/],
  [(g) => g.normal({ dtype: 'float32' }), 'INVALID_VALUE', /dtype must be left out unless there is a count/],
  [(g) => g.choice(5, 2, {}, {}), 'INVALID_TYPE', /takes at most 3 arguments/],
  [(g) => g.shuffle([1, 2], {}, 1), 'INVALID_TYPE', /takes at most 2 arguments/],
  [(g) => g.spawn(2, 3), 'INVALID_TYPE', 'spawn: takes at most 1 argument, but got 2'],
  [(g) => g.skipAhead(2, 3), 'INVALID_TYPE', /takes at most 1 argument/],
  [(g) => g.leapfrog(2, 1, 0), 'INVALID_TYPE', /takes at most 2 arguments/],
  [() => createGenerator({}, 42), 'INVALID_TYPE', /takes at most 1 argument/],
  [({ normal }) => normal(1), 'INVALID_TYPE', /this must be a generator/],
])('a wrong call throws before the state moves: %s', (call, code, message) => {
  const generator = seeded();
  expectError(() => call(generator), code, message);
  expect(generator.state).toEqual(seeded().state);
});

describe('async calls', () => {
  test('give what the others give, from their inputs as they were', async () => {
    const [now, later] = [seeded(), seeded()];
    const calls = (suffix, generator) => {
      const [items, mean] = [[...'abc'], Float64Array.of(1, 2)];
      const results = [
        generator[`normal${suffix}`](new Float32Array(3)),
        generator[`poisson${suffix}`](),
        generator[`choice${suffix}`](items, 4),
        generator[`shuffle${suffix}`]([1, 2, 3, 4]),
        generator[`raw${suffix}`](3),
        generator[`multivariateNormal${suffix}`](2, { ...pair, mean }),
      ];
      items.fill('x');
      mean.fill(0);
      return results;
    };
    expect(await Promise.all(calls('Async', later))).toEqual(calls('', now));
    expect(later.state).toEqual(now.state);
  });

  test('share one signal without a warning', async () => {
    const [generator, { signal }, warn] = [seeded(), new AbortController(), vi.spyOn(process, 'emitWarning')];
    const values = await Promise.all(Array.from({ length: 40 }, () => generator.randomAsync({ signal })));
    expect(values).toEqual([...seeded().random(40)]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  test('keep synchronous calls out meanwhile', async () => {
    const generator = seeded();
    const pending = generator.normalAsync(10);
    for (const call of [() => generator.random(), () => generator.state, () => generator.skipAhead(1)])
      expect(call).toThrow(expect.objectContaining({ code: 'ERR_AOCL_BUSY' }));
    await pending;
    expect(generator.random()).toBe(seeded().skipAhead(10).random());
  });

  test('that fail or are aborted take no draws and write nothing', async () => {
    const slow = () => createGenerator({ algorithm: 'blum-blum-shub', seed: 1 });
    const [generator, out, controller] = [slow(), new Float64Array(1e7), new AbortController()];
    const { signal } = controller;
    const calls = [
      generator.normalAsync(out, { signal }),
      generator.rawAsync(9, { signal }),
      generator.normalAsync(1, { scale: -1 }),
      generator.normalAsync(),
    ];
    setTimeout(() => controller.abort('enough'), 20);
    expect(await Promise.allSettled(calls)).toMatchObject([
      { reason: 'enough' },
      { reason: 'enough' },
      { reason: { message: 'normalAsync: scale must be at least 0, but is -1' } },
      { value: slow().normal() },
    ]);
    expect(out[0]).toBe(0);
  });

  test('notice an array that is taken away, and take no draws then', async () => {
    const [generator, out] = [seeded(), new Float64Array(4)];
    const pending = generator.normalAsync(out);
    structuredClone(out, { transfer: [out.buffer] });
    await expect(pending).rejects.toThrow(/out needs 4 elements/);
    expect(generator.state).toEqual(seeded().state);
  });
});

describe("a user's generator", () => {
  const filling = (next) => createGenerator({ source: (block) => block.set(block.map(next)) });
  const twin = () => {
    const inner = seeded();
    return createGenerator({ source: (block) => inner.random(block) });
  };

  test('gives its uniforms as they are', () => expect(twin().random(1000)).toEqual(seeded().random(1000)));

  test.each(everyDraw)('drives $label, however calls are split', async ({ name, options }) => {
    const split = twin();
    const parts = [split[name](3, options), await split[`${name}Async`](300, options)].map(flat);
    const whole = flat(twin()[name](303, options));
    expect(parts.flatMap((part) => [...part])).toEqual([...whole]);
    expect(new Set(whole).size).toBeGreaterThan(1);
  });

  test('may have few bits', () => {
    const next = randomNumbers(1);
    expectFit(filling(() => Math.floor(Math.abs(next()) * 2 ** 24) / 2 ** 24).normal(300_000), normalCdf);
  });

  test('may give 0 and 1, and little else', () => {
    for (const { name, options } of everyDraw)
      expect(flat(filling((_, i) => i % 2)[name](4, options)).every(Number.isFinite)).toBe(true);
  });

  test('throws through, and nothing is written or lost', () => {
    const [inner, mine, out] = [seeded(), new Error('mine'), new Float64Array(600)];
    let calls = 0;
    const generator = createGenerator({
      source(block) {
        if (++calls === 2) throw mine;
        inner.random(block);
      },
    });
    generator.random(6);
    expect(() => generator.random(out)).toThrow(expect.toSatisfy((error) => error === mine));
    expect(new Set(out)).toEqual(new Set([0]));
    expect(generator.random(600)).toEqual(seeded().skipAhead(6).random(600));
  });

  test('is not called for a wrong call, and cannot pull the output away', () => {
    const out = new Float64Array(9);
    const generator = createGenerator({
      source: (block) => seeded().random(block) && structuredClone(out, { transfer: [out.buffer] }),
    });
    expectError(() => generator.normal(1, { scale: -1 }), 'INVALID_VALUE');
    expect(out.length).toBe(9);
    expectError(() => generator.normal(out), 'ARRAY_TOO_SHORT');
  });

  test.each([
    [(block) => block.fill(0.5), /must vary, but gave 0.5 256 times/],
    [(block) => block.fill(0), /must vary/],
    [(block) => block.fill(7), /from 0 to 1, but is 7/],
    [() => 0.5, /block\[0\] must be set by the generator/],
  ])('%s ends in an error', (source, message) => {
    expectError(() => createGenerator({ source }).gamma(1, { shape: 2 }), 'INVALID_VALUE', message);
  });

  test('has no state here, but can spawn', () => {
    for (const call of [(g) => g.state, (g) => g.skipAhead(1), (g) => g.raw(1)])
      expectError(() => call(twin()), 'INVALID_VALUE', /built-in/);
    expect(twin().spawn(1)[0].algorithm).toBe('philox');
  });
});
