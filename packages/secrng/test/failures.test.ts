/** What the package makes of failing hardware, with a double in the place of the addon. */
import { expect, test, vi } from 'vitest';
import { randomBytesAsync, randomFillAsync, randomInt } from '../src';

const hardware = vi.hoisted(() => ({ outcome: 0, draws: [] }));

vi.mock('@aocl/core/internal', async (original) => ({
  ...(await original()).default,
  nativeRoutine: () => (out, outcome, done) => {
    if (hardware.draws.length > 0) out[0] = hardware.draws.shift();
    outcome[0] = hardware.outcome;
    if (done) setImmediate(done);
  },
}));

test.each([
  [2, 'randomFillAsync: RDRAND gave no usable value in 11 attempts'],
  [3, 'randomFillAsync: RDRAND gave the same 64 bits twice in a row'],
])('outcome %i is an error, and wipes out', async (outcome, message) => {
  hardware.outcome = outcome;
  const out = Uint8Array.of(1, 2);
  await expect(randomFillAsync(out)).rejects.toMatchObject({ code: 'ERR_AOCL_HARDWARE_FAILURE', message });
  expect(out).toEqual(Uint8Array.of(0, 0));
  await expect(randomBytesAsync(1)).rejects.toThrow(/RDRAND/);
});

test('randomInt drops the draws that would favour some integers', () => {
  // Of the draws from 1 to 2^64 - 2, the last four are left over by ten.
  Object.assign(hardware, { outcome: 0, draws: [2n ** 64n - 2n, 2n ** 64n - 5n, 2n ** 64n - 6n] });
  expect([randomInt(10), hardware.draws]).toEqual([0, []]);
  hardware.draws = Array(16).fill(2n ** 64n - 2n);
  expect(() => randomInt(10)).toThrow(/nearly all ones/);
});

test.each([
  [[], /max must be a number/],
  [[1, null], /options must be a plain object/],
  [[5, {}, {}], /max must be a number/],
  [[5, undefined, { source: 'bogus' }], /source must be one of/],
])('randomInt drops no argument of %j', (given, message) => {
  expect(() => randomInt(...given)).toThrow(message);
});
