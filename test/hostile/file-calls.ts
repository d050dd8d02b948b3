/** Right calls for NumPy's files, and with the arrays of other libraries. */
import { writeFileSync } from 'node:fs';
import { array, encodeNpy } from '@aocl/core';
import { afterAll, beforeAll } from 'vitest';
import { zipFile } from '../support/npy';
import { scratchFolder } from '../support/processes';

const matrix = () => ({ ...array([4, 1, 1, 3], { shape: [2, 2] }) });
const npy = () => encodeNpy(BigInt64Array.of(1n, 2n));
const npz = () => new Uint8Array(zipFile([{ name: 'a.npy', contents: npy(), method: 8 }]));

// Any string may stand in for a path, so the calls run in a folder of their own.
const [before, folder] = [process.cwd(), scratchFolder()];
beforeAll(() => {
  process.chdir(folder);
  writeFileSync('in.npy', npy());
  writeFileSync('in.npz', npz());
});
afterAll(() => process.chdir(before));

export const fileCalls = {
  loadNpy: () => ['in.npy', { dtype: 'int32', shared: true }],
  decodeNpy: () => [npy(), { dtype: 'float32' }],
  loadNpz: () => ['in.npz', { names: ['a'], shared: false }],
  decodeNpz: () => [npz(), { names: ['a'], dtype: 'int8' }],
  saveNpy: () => ['out.npy', matrix(), {}],
  encodeNpy: [() => [matrix()], () => [BigInt64Array.of(1n)]],
  saveNpz: () => ['out.npz', { a: matrix(), b: 2 }, { compressed: true }],
  encodeNpz: () => [{ a: matrix(), b: Int16Array.of(1, 2) }, { compressed: false }],
};

const chunk = (values, length) => ({
  length,
  offset: 1,
  nullCount: -1,
  nullBitmap: Uint8Array.of(255),
  values,
});
const int64 = () => ({ typeId: 2, bitWidth: 64, isSigned: true });
const list = () => ({ ...chunk(undefined, 1), children: [chunk(BigInt64Array.of(1n, 2n), 2)] });

/** They have the fields of onnxruntime's tensors and Arrow's columns, in plain objects that can be spoiled. */
export const foreignArrays = [
  () => ({ type: 'int64', dims: [2, 1], data: BigInt64Array.of(1n, 2n), location: 'cpu' }),
  () => ({ type: 'int4', dims: [3], data: Int8Array.of(-1, 2) }),
  () => ({ type: { typeId: 6 }, data: [chunk(Uint8Array.of(5), 3), chunk(Uint8Array.of(1), 2)] }),
  () => ({ type: { typeId: 16, listSize: 2, valueType: int64() }, data: [list(), list()] }),
];
