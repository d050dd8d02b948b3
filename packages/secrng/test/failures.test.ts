/** What the package makes of failing hardware, with a double in the place of its native operations. */
import { expect, test, vi } from 'vitest';
import { randomBytesAsync, randomFillAsync, randomInt } from '../src';

const hardware = vi.hoisted(() => ({ outcome: 'success' }));

vi.mock('../src/generated/operations', () => ({
  hardwareBytes: () => undefined,
  hardwareBytesResult: () => hardware,
  hardwareInteger: () => undefined,
  hardwareIntegerResult: () => hardware,
}));

test.each([
  ['exhausted', 'randomFillAsync: RDRAND gave no usable value in 11 attempts'],
  ['repeated', 'randomFillAsync: RDRAND gave the same 64 bits twice in a row'],
  ['biased', 'randomFillAsync: RDRAND gave nearly all ones again and again'],
])('the outcome %s is an error, and wipes out', async (outcome, message) => {
  hardware.outcome = outcome;
  const out = Uint8Array.of(1, 2);
  await expect(randomFillAsync(out)).rejects.toMatchObject({ code: 'ERR_AOCL_HARDWARE_FAILURE', message });
  expect(out).toEqual(Uint8Array.of(0, 0));
  await expect(randomBytesAsync(1)).rejects.toThrow(/RDRAND/);
  expect(() => randomInt(10)).toThrow(/RDRAND/);
});

test.each([
  [[], /max must be a number/],
  [[1, null], /options must be a plain object/],
  [[5, {}, {}], /max must be a number/],
  [[5, undefined, { source: 'bogus' }], /source must be one of/],
])('randomInt drops no argument of %j', (given, message) => {
  expect(() => randomInt(...given)).toThrow(message);
});
