import fc from 'fast-check';
import { expect } from 'vitest';
import { parseHplInput } from '../../packages/cli/src/hpl-input';
import { edits, fuzz, mutated, unlessRefused } from './fuzzer';

const short =
  'Title\nMore\nHPL.out\n6\n2 # of Ns\n100 200 Ns\n1\n32 NBs\n0 PMAP\n2\n1,2 Ps\n2\t1 Qs\n16.0 threshold\n';
const texts = [short, `\uFEFF${short}${'1 choice\n'.repeat(22)}`.replaceAll('\n', '\r\n')];
const encodings = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le').swap16().subarray(0, -1),
];
const inputs = fc
  .tuple(fc.constantFrom(...texts), edits, fc.constantFrom(...encodings))
  .map(([text, chosen, encode]) => encode(mutated(text, chosen, texts)));

const namesItsLine = (error) => error.name === 'Error' && /^line \d+: [^\n]{10,250}$/.test(error.message);
const isCount = (least) => (n) => Number.isInteger(n) && n >= least && n < 2 ** 31;

fuzz('HPL.dat', inputs, (bytes) => {
  const input = unlessRefused(() => parseHplInput(bytes), namesItsLine)?.value;
  if (input === undefined) return false;
  const { sizes, blocks, grids, threshold } = input;
  expect([sizes, blocks, grids].every(({ length }) => length >= 1 && length <= 64)).toBe(true);
  expect(sizes.every(isCount(0)) && [...blocks, ...grids.flat()].every(isCount(1))).toBe(true);
  expect(Number.isFinite(threshold)).toBe(true);
  return true;
});
