/** On the real instructions, where this CPU has them. native/test/secrng_test.cpp has hardware that lies. */
import { readFileSync } from 'node:fs';
import * as exported from '@aocl/secrng';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

const secrng = { ...exported };
const { randomBytes, randomBytesAsync, randomFill, randomFillAsync, randomInt, randomIntAsync } = secrng;
const flags = readFileSync('/proc/cpuinfo', 'utf8').split(/\s+/);
const has = (source) => secrng[`is_${source.toUpperCase()}_supported`]();

describe.each(['rdrand', 'rdseed'])('%s', (source) => {
  const options = { source };

  // Linux hides an instruction that it knows to be faulty, so only this direction must hold.
  test.runIf(flags.includes(source))('is supported if the kernel says so', () => {
    expect(has(source)).toBe(true);
  });

  test.runIf(!has(source))('is not stood in for', () => {
    const out = Uint8Array.of(1, 2);
    expect(() => randomFill(out, options)).toThrow(`randomFill: this CPU has no ${source.toUpperCase()}`);
    expect(out).toEqual(Uint8Array.of(0, 0));
  });

  describe.runIf(has(source))('gives', () => {
    test.each([
      ['16u', 16n],
      ['32u', 32n],
      ['64u', 64n],
    ])('every bit of a %s, and no more', (suffix, bits) => {
      const values = Array.from({ length: 64 }, () => BigInt(secrng[`get_${source}${suffix}`]()));
      expect([values.reduce((a, b) => a | b), values.reduce((a, b) => a & b)]).toEqual([2n ** bits - 1n, 0n]);
    });

    test.each([
      ['32u_arr', Uint32Array],
      ['64u_arr', BigUint64Array],
      ['_bytes_arr', Uint8Array],
    ])('%s with every byte', (suffix, Type) => {
      const values = secrng[`get_${source}${suffix}`](8191);
      expect([values.constructor, values.length]).toEqual([Type, 8191]);
      expect(new Set(new Uint8Array(values.buffer)).size).toBe(256);
    });

    test('bytes to all of a view, and to nothing around it', async () => {
      const seen = new Uint8Array(16);
      for (let round = 0; round < 8; round++) {
        const memory = new Uint8Array(16);
        randomFill(new DataView(memory.buffer, 1, 3), options);
        await randomFillAsync(new Uint16Array(memory.buffer, 6, 4), options);
        seen.set(memory.map((byte, i) => byte | seen[i]));
      }
      expect([...seen].map(Math.sign).join('')).toBe('0111001111111100');
      expect([randomBytes(0, options).length, (await randomBytesAsync(9, options)).length]).toEqual([0, 9]);
    });

    test('integers from the whole range', async () => {
      const drawn = (...limits) => Array.from({ length: 300 }, () => randomInt(...limits, options));
      expect(new Set(drawn(3))).toEqual(new Set([0, 1, 2]));
      expect(new Set(drawn(-2, 1))).toEqual(new Set([-2, -1, 0]));
      const widest = drawn(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      expect(new Set(widest.map((n) => Math.floor(n / 2 ** 52)))).toEqual(new Set([-2, -1, 0, 1]));
      expect(await randomIntAsync(7, 8, options)).toBe(7);
    });

    test('up when it is aborted', async () => {
      const [out, controller] = [new Uint8Array(1e7).fill(1), new AbortController()];
      const pending = randomFillAsync(out, { source, signal: controller.signal });
      controller.abort('enough');
      await expect(pending).rejects.toBe('enough');
      expect(out.includes(0)).toBe(false);
    });
  });
});

test.each([
  [() => randomBytes(-1), 'INVALID_VALUE', /^randomBytes: size must be/],
  [() => randomBytes(2 ** 52), 'OUT_OF_MEMORY', /^randomBytes: could not/],
  [() => randomBytes(1, { source: 'os' }), 'INVALID_VALUE', /one of 'rdrand', 'rdseed'/],
  [() => randomFill([0]), 'INVALID_TYPE', /^randomFill: out must be/],
  [() => randomInt(5, 5), 'INVALID_VALUE', 'randomInt: max must be a safe integer of at least 6, but is 5'],
  [() => randomInt(1, 5, {}, {}), 'INVALID_TYPE', /takes at most 3 arguments/],
  [() => randomBytes(1, {}, 2), 'INVALID_TYPE', /takes at most 2 arguments/],
  [() => secrng.get_rdrand32u_arr(1, 1, 1), 'INVALID_TYPE', /takes at most 2 arguments/],
  [() => randomInt(0.5), 'INVALID_VALUE', /max/],
  [() => secrng.get_rdseed32u(-1), 'INVALID_VALUE', /^get_rdseed32u: retryCount/],
])('%s is refused', (call, code, message) => expectError(call, code, message));
