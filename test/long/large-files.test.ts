/** NumPy's files past the 2 GiB of one read or write, and past the 4 GiB of a zip archive without zip64. */
import { rmSync } from 'node:fs';
import { freemem } from 'node:os';
import { join } from 'node:path';
import { loadNpy, loadNpz, saveNpy, saveNpz, zeros } from '@aocl/core';
import { expect, test } from 'vitest';
import { numpy } from '../numpy/oracle';
import { scratchFolder } from '../support/processes';

const folder = scratchFolder();
const size = 2 ** 29 + 5;
const places = [0, 2 ** 28, 2 ** 29, size - 1];
const marked = () => places.reduce((a, place) => a.set(place, place + 1), zeros(size, { shared: true }));
const marksOf = (a) => places.map((place) => a.get(place) - 1);
const hasRoom = freemem() > 12 * 2 ** 30;

test.runIf(hasRoom)('a .npy file', async () => {
  const path = join(folder, 'large.npy');
  await saveNpy(path, marked());
  expect(numpy([{ python: '[int(np.load(path, "r")[i]) - 1 for i in places]', path, places }])).toEqual([
    places,
  ]);
  expect(marksOf(await loadNpy(path))).toEqual(places);
  rmSync(path);
});

test.runIf(hasRoom)('a .npz file', async () => {
  const path = join(folder, 'large.npz');
  await saveNpz(path, { large: marked(), after: 7 });
  const python = 'float(np.load(path)["after"]), (np.load(path)["large"][list(places)] - 1).tolist()';
  expect(numpy([{ python, path, places }])).toEqual([[7, places]]);
  const { large, after } = await loadNpz(path);
  expect([after.get(), marksOf(large)]).toEqual([7, places]);
});
