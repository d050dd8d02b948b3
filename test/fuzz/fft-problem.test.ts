import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFftProblem } from '../../packages/cli/src/fft-problem';
import { edits, fuzz, mutated, unlessRefused } from './fuzzer';

const texts = ['icf1024', 'orb64x64', 'ok128e10x4o01*16', 'oc2kv100', 'ik8hx3b', '1M'];
const inputs = fc
  .tuple(fc.constantFrom(...texts), edits)
  .map(([text, chosen]) => mutated(text, chosen, texts));

const isRefusal = (error) => error.constructor === Error && /problem/.test(error.message);

fuzz('problem string', inputs, (text) => {
  const problem = unlessRefused(() => parseFftProblem(text), isRefusal)?.value;
  if (problem === undefined) return false;
  const { shape, kinds, count } = problem;
  expect(shape.length).toBe(text.split('x').length);
  expect([...shape, count].every((n) => Number.isSafeInteger(n) && n >= 1)).toBe(true);
  expect(kinds.join(' ')).toMatch(/^((r2hc|hc2r|dht|r[eo]dft[01][01]) ?)+$/);
  return true;
});

test('a problem may have 256 characters, and no more', () => {
  expect(parseFftProblem('8'.padStart(256, 'c')).shape).toEqual([8]);
  expect(() => parseFftProblem('8'.padStart(257, 'c'))).toThrow('at most 256 characters');
});

test.each(['0', 'oc8x0', 'oc8*0', '9'.repeat(25), 'oc8v9007199254740992'])('%s is refused', (text) => {
  expect(() => parseFftProblem(text)).toThrow(/Each length and count of the problem/);
});
