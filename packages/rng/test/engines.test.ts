/** The base generators: published values, BigInt arithmetic, and their ways of moving on. */
import { configure, cpu } from '@aocl/core';
import { createGenerator } from '@aocl/rng';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

const { target: usualTarget, targets } = cpu();
afterEach(() => configure({ target: usualTarget }));

const outputs = (options, n) => [...createGenerator(options).raw(n)];
const words = (options, n) => outputs(options, n).map(Number);
const power = (base, exponent, modulus) =>
  exponent === 0n
    ? 1n
    : (power((base * base) % modulus, exponent / 2n, modulus) * base ** (exponent % 2n)) % modulus;

describe('known answers', () => {
  test('MT19937', () => {
    const stream = words({ algorithm: 'mt19937', seed: 5489 }, 10_000);
    expect([stream[0], stream[9999]]).toEqual([3499211612, 4123659995]);
    // The authors' own test of a seed of several words.
    expect(words({ algorithm: 'mt19937', seed: [0x123, 0x234, 0x345, 0x456] }, 3)).toEqual([
      1067595299, 955945823, 477289528,
    ]);
  });

  test.each([
    [{ algorithm: 'mrg32k3a', seed: Array(6).fill(12345) }, [545508589, 1368065410, 1327943761]],
    [{ algorithm: 'blum-blum-shub', p: 383, q: 503, s: 101355 }, [20749, 143135, 177671, 97048]],
    [{ algorithm: 'sfmt19937', seed: 1234 }, [3440181298, 1564997079, 1510669302]],
    [{ seed: 0 }, [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8]],
  ])('%j', (options, expected) => expect(words(options, expected.length)).toEqual(expected));
});

describe('against BigInt', () => {
  const range = (n, value) => Array.from({ length: n }, (_, i) => value(BigInt(i)));

  test.each([0n, 123456789n << 20n])('NAG from %d, near and far', (seed) => {
    for (const skipped of [0n, 2n ** 50n + 1n]) {
      const expected = range(
        50,
        (i) => ((2n * seed + 1n) * power(13n ** 13n, 2n * skipped + i + 1n, 2n ** 59n)) % 2n ** 59n,
      );
      expect([
        ...createGenerator({ algorithm: 'nag', seed: [Number(seed % 2n ** 32n), Number(seed >> 32n)] })
          .skipAhead(skipped)
          .raw(50),
      ]).toEqual(expected);
    }
  });

  test.each([1, 2, 273, 2 ** 19])('Wichmann-Hill with subid %i', (subid) => {
    const parts = [
      [11600n, 2147483579n, 1n],
      [47003n, 2147483543n, 22n],
      [23000n, 2147483423n, 333n],
      [33000n, 2147483123n, 4444n],
    ];
    const whole = parts.reduce((product, [, m]) => product * m, 1n);
    const output = (i) => {
      const steps = (BigInt(subid - 1) << 101n) + i + 1n;
      const sum = parts.reduce(
        (total, [a, m, x]) => total + ((x * power(a, steps, m)) % m) * (whole / m),
        0n,
      );
      return ((sum % whole) << 32n) / whole;
    };
    expect(outputs({ algorithm: 'wichmann-hill', subid, seed: [1, 22, 333, 4444] }, 200)).toEqual(
      range(200, output),
    );
  });

  test('MRG32k3a', () => {
    const [m1, m2, x, y] = [4294967087n, 4294944443n, [4294967086n, 0n, 3n], [4n, 5n, 4294944442n]];
    const seed = [...x, ...y].map(Number);
    const expected = range(1000, () => {
      x.push((1403580n * x.at(-2) + (m1 - 810728n) * x.at(-3)) % m1);
      y.push((527612n * y.at(-1) + (m2 - 1370589n) * y.at(-3)) % m2);
      return (x.at(-1) - y.at(-1) + m1) % m1 || m1;
    });
    expect(outputs({ algorithm: 'mrg32k3a', seed }, 1000)).toEqual(expected);
  });

  test.each([
    [383n, 503n, 1],
    [2n ** 31n - 1n, 2n ** 61n - 1n, 7],
    [2n ** 607n - 1n, 2n ** 1279n - 1n, 15],
  ])('Blum-Blum-Shub, case %#', (p, q, nbits) => {
    const options = { algorithm: 'blum-blum-shub', p, q, s: 3n ** 2000n, nbits };
    const squares = range(64, (i) => power(options.s, 2n << i, p * q));
    expect(outputs(options, 64)).toEqual(squares.map((x) => BigInt.asUintN(64, x)));
    const bits = squares.map((x) => BigInt.asUintN(nbits, x).toString(2).padStart(nbits, '0')).join('');
    expect(createGenerator(options).integers({ high: 2 ** 45 })).toBe(Number.parseInt(bits.slice(0, 45), 2));
  });

  function philox(key, counter) {
    const word = (x, i) => BigInt.asUintN(32, x >> (32n * i));
    let x = range(4, (i) => word(counter, i));
    for (let round = 0n; round < 10n; round++) {
      const [a, b] = [x[0] * 0xd2511f53n, x[2] * 0xcd9e8d57n];
      const keys = [word(key, 0n) + round * 0x9e3779b9n, word(key, 1n) + round * 0xbb67ae85n];
      x = [word(b, 1n) ^ x[1] ^ keys[0], b, word(a, 1n) ^ x[3] ^ keys[1], a].map((each) => word(each, 0n));
    }
    return x;
  }

  test.each(targets)('Philox on %s, across each carry of its counter', (target) => {
    configure({ target });
    const key = 0xfedcba9876543210n;
    for (const start of [0n, ...[32n, 64n, 96n, 128n].map((bits) => 2n ** bits - 100n)]) {
      const expected = range(300, (i) => philox(key, start + i)).flat();
      for (const odd of [0, 1]) {
        const generator = createGenerator({ seed: key }).skipAhead(start).skipAhead(start).skipAhead(odd);
        expect([...generator.raw(1200 - 2 * odd)]).toEqual(expected.slice(2 * odd));
      }
    }
  });
});

test.each(['philox', 'mt19937', 'sfmt19937'])(
  'a uniform of %s is the top 52 bits of two outputs, and a half',
  (algorithm) => {
    const [high, low] = outputs({ algorithm, seed: 3 }, 2);
    expect(createGenerator({ algorithm, seed: 3 }).random()).toBe(
      (Number((high << 20n) | (low >> 12n)) + 0.5) / 2 ** 52,
    );
  },
);

describe.each(['philox', 'nag', 'wichmann-hill', 'mt19937', 'mrg32k3a', 'sfmt19937'])('%s', (algorithm) => {
  const seeded = (seed = 9) => createGenerator({ algorithm, seed });

  test('skipping ahead is stepping', () => {
    const count = fc.oneof(fc.nat(1500), fc.constantFrom(311, 312, 624));
    const property = fc.property(count, count, (before, skipped) => {
      const [stepping, skipping] = [seeded(), seeded()];
      stepping.random(before + skipped);
      skipping.random(before);
      expect(skipping.skipAhead(skipped).state).toEqual(stepping.state);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('so is a skip long enough for a jump', () => {
    const block = new Float64Array(100_003);
    for (let seed = 0; seed < (algorithm.includes('19937') ? 12 : 1); seed++) {
      const stepping = seeded([seed, 1]);
      for (let i = 0; i < 110; i++) stepping.random(block);
      expect(seeded([seed, 1]).skipAhead(110 * block.length).state).toEqual(stepping.state);
    }
  });

  test('huge skips add up', () => {
    const [a, b] = [2n ** 127n + 5n, 3n ** 40n];
    expect(seeded().skipAhead(a).skipAhead(b).state).toEqual(seeded().skipAhead(a + b).state);
  });
});

describe.each(['nag', 'wichmann-hill', 'mrg32k3a'])('leapfrog of %s', (algorithm) => {
  const seeded = () => createGenerator({ algorithm, seed: 4 });
  const every = (streams, index) =>
    seeded()
      .normal(600)
      .filter((_, i) => i % streams === index);

  test('deals the draws out', () => {
    for (const index of [0, 1, 4]) expect(seeded().leapfrog(5, index).normal(120)).toEqual(every(5, index));
  });

  test('can be repeated, skipped and saved', () => {
    const { state } = seeded().leapfrog(2, 1).leapfrog(3, 2).skipAhead(10);
    expect(createGenerator({ state }).normal(90)).toEqual(every(6, 5).slice(10));
  });

  test('into too many streams is refused, and moves nothing', () => {
    const generator = seeded().leapfrog(2 ** 40, 0);
    const { state } = generator;
    expectError(() => generator.leapfrog(2 ** 40, 7), 'INVALID_VALUE', /2\^64 streams/);
    expect(generator.state).toEqual(state);
  });
});

test.each([
  [{ algorithm: 'blum-blum-shub' }, (g) => g.skipAhead(1), /cannot skip ahead/],
  [{ algorithm: 'mt19937' }, (g) => g.leapfrog(2, 0), /cannot leapfrog/],
  [{}, (g) => g.skipAhead(2n ** 128n), /under 2\^128/],
  [{}, (g) => g.skipAhead(-1n), /from 0/],
  [{ algorithm: 'nag' }, (g) => g.leapfrog(2, 2), /index must be an integer from 0 to 1/],
  [{ algorithm: 'mrg32k3a', seed: [0, 0, 0, 1, 2, 3] }, null, /not all zeros/],
  [{ algorithm: 'wichmann-hill', seed: [1, 0, 1, 1] }, null, /above 0/],
  [{ algorithm: 'wichmann-hill', subid: 0 }, null, /subid must be from 1 to 524288/],
  [{ subid: 2 }, null, /key of options/],
  [{ algorithm: 'pcg' }, null, /one of 'philox'/],
  [{ seed: -1 }, null, /seed must be/],
  [{ seed: 0.5 }, null, /seed must be/],
  [{ seed: [] }, null, /seed.length/],
  [{ seed: [2 ** 32] }, null, /seed\[0\]/],
  ...[
    [{ p: 13 }, /p must be a prime/],
    [{ q: 2047 }, /q must be a prime/],
    [{ q: 3215031751 }, /q must be a prime/],
    [{ q: 383 }, /differ/],
    [{ s: 503 * 5 }, /s must not be 0/],
    [{ s: 1 }, /s must not be 0, 1/],
    [{ nbits: 16 }, /nbits/],
  ].map(([change, message]) => [
    { algorithm: 'blum-blum-shub', p: 383, q: 503, s: 101355, ...change },
    null,
    message,
  ]),
])('%j is refused', (options, use, message) => {
  expectError(
    () => (use ? use(createGenerator(options)) : createGenerator(options)),
    'INVALID_VALUE',
    message,
  );
});

test.each(['philox', 'nag', 'wichmann-hill', 'mrg32k3a'])(
  'neighbouring integers are unrelated seeds of %s',
  (algorithm) => {
    for (const base of [0n, 2n ** 32n, 2n ** 100n, 2n ** 170n]) {
      const [first, ...others] = [0n, 1n, 2n ** 64n].map((step) =>
        createGenerator({ algorithm, seed: base + step }).normal(10_000),
      );
      for (const other of others) {
        expect(Math.abs(first.reduce((sum, x, i) => sum + x * other[i], 0))).toBeLessThan(400);
        expect(first).not.toContain(other[0]);
      }
    }
  },
);
