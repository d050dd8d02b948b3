import { decodeNpy, decodeNpz, encodeNpy } from '@aocl/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { dictionary, npyFile, zipFile } from '../support/npy';
import { edits, fuzz, isOurs, mutated, unlessRefused } from './fuzzer';

const elements = Uint8Array.from({ length: 48 }, (_, i) => (i % 8 === 0 ? i : 0));
const headers = [
  dictionary('<f8', '(2, 3)'),
  dictionary('>i8', '(6L,)'),
  dictionary('<u8', '(3, 1, 2)', 'True'),
  dictionary('>c16', '(3,)'),
  dictionary('|b1', '(48,)'),
  dictionary('>u2', '(4, 6)', 'True'),
  dictionary('<f2', '(24,)'),
];

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255));
const changes = fc.noBias(
  fc.array(fc.tuple(fc.nat(), byte, fc.constantFrom(1, 1, 2, 4)), { minLength: 1, maxLength: 3 }),
);
const growth = fc.constantFrom(0, 0, 0, 0, 0, 0, -1, -30, 8);

const damaged = (files) =>
  fc.tuple(fc.constantFrom(...files), changes, growth).map(([file, chosen, more]) => {
    const bytes = Buffer.concat([file], file.length + more);
    for (const [at, value, count] of chosen)
      bytes
        .subarray(at % bytes.length)
        .subarray(0, count)
        .fill(value);
    return bytes;
  });

const files = headers.map((header, i) => npyFile(header, elements, 1 + (i % 3)));
const reworded = fc
  .tuple(fc.constantFrom(...headers), edits)
  .map(([header, chosen]) => npyFile(mutated(header, chosen, headers), elements));

fuzz(
  '.npy file',
  fc.oneof(reworded, damaged(files)),
  (bytes) => {
    const a = unlessRefused(() => decodeNpy(bytes), isOurs)?.value;
    if (a === undefined) return false;
    expect(a.size).toBeLessThan(bytes.length);
    expect([...decodeNpy(encodeNpy(a))]).toEqual([...a]);
    return true;
  },
  1000,
);

const archives = [0, 8].map((method) =>
  zipFile(files.slice(0, 2).map((contents, i) => ({ name: `${i}.npy`, contents, method }))),
);
const intact = files.slice(0, 2).map((file) => decodeNpy(file));

fuzz(
  '.npz file',
  damaged(archives),
  async (bytes) => {
    const arrays = await decodeNpz(bytes).catch((error) => {
      if (!isOurs(error)) throw error;
    });
    if (arrays !== undefined) expect(arrays).toEqual({ ...intact });
    return arrays !== undefined;
  },
  700,
);
