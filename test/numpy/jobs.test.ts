/** The jobs in examples/jobs give what their twins for NumPy give. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveNpy } from '@aocl/core';
import { basket, gaussianProcess, kalman, madeUp, pca, search, spectrogram } from '@aocl/examples';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';
import { expectSame, numpy } from './oracle';

const twinPath = (name) => fromRoot('examples/jobs/numpy', `${name}.py`);
const twin = (name, ...inputs) =>
  numpy([{ python: `${name}(*inputs)`, inputs }], readFileSync(twinPath(name), 'utf8'))[0];

test('PCA and ridge regression', async () => {
  const path = join(scratchFolder(), 'table.npy');
  await saveNpy(path, madeUp.table(2000));
  const { scores, ...rest } = await pca(path);
  const [theirScores, ...theirs] = twin('pca', path);
  // An eigenvector has no sign of its own.
  expectSame(scores.abs(), { ...theirScores, data: theirScores.data.map(Math.abs) }, { atol: 1e-10 });
  expectSame(Object.values(rest), theirs, { atol: 1e-10 });
});

test('search and k-means', () => {
  const inputs = [...madeUp.embeddings(1600, 16), 16];
  expectSame(Object.values(search(...inputs)), twin('search', ...inputs), { atol: 1e-6, dtypes: false });
});

test('Kalman filter', () => {
  const positions = madeUp.positions(1000);
  expectSame(Object.values(kalman(positions)), twin('kalman', positions), { atol: 1e-11 });
});

test('Gaussian process', () => {
  const inputs = madeUp.samples(300);
  expectSame(Object.values(gaussianProcess(...inputs)), twin('gaussian_process', ...inputs), { atol: 1e-9 });
});

test('spectrogram', () => {
  const signal = madeUp.sweep(1);
  expectSame(spectrogram(signal).decibels, twin('spectrogram', signal), { atol: 1e-8 });
});

test('basket option', () => {
  // The two draw different numbers. The price's standard error is 0.15%, and those of the quantiles are less.
  expectSame(Object.values(basket(1e6)), twin('basket', 1e6), { rtol: 0.01 });
});

const linesOfCode = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => !/^\s*(\/\*\*.*)?$/.test(line)).length;

test.each(readdirSync(fromRoot('examples/jobs/numpy')))('%s is not much shorter than ours', (file) => {
  const name = file.replace('.py', '');
  const ours = fromRoot('examples/jobs', `${name.replace('_', '-')}.ts`);
  expect(linesOfCode(ours)).toBeLessThanOrEqual(1.5 * linesOfCode(twinPath(name)));
});

test('run.ts runs them at full size', () => {
  const printed = output(process.execPath, ['--import', 'tsx', 'examples/jobs/run.ts']);
  const numbers = printed.match(/\S+$/gm).map(Number);
  expect(numbers.filter(Number.isFinite)).toHaveLength(6);
  // The tone rises by 200 Hz a second for a minute, and the frequencies are 47 Hz apart.
  expect(Math.abs(numbers[4] - 12_000)).toBeLessThan(47);
});
