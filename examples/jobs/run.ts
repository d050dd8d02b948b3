/** `node --import tsx examples/jobs/run.ts` runs the six jobs on made-up data, and prints a result of each. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { saveNpy } from '@aocl/core';
import { basket, gaussianProcess, kalman, madeUp, pca, search, spectrogram } from './index';

const folder = await mkdtemp(join(tmpdir(), 'aocl-jobs-'));
try {
  await saveNpy(join(folder, 'table.npy'), madeUp.table(50_000));
  const { explained } = await pca(join(folder, 'table.npy'));
  console.log('share of the variance in ten components:', explained.sum());
} finally {
  await rm(folder, { recursive: true });
}
console.log('best cosine:', search(...madeUp.embeddings(100_000, 16), 16).cosines.max());
console.log('variance of a tracked position:', kalman(madeUp.positions(100_000)).covariance.get(0, 0));
console.log('log likelihood:', gaussianProcess(...madeUp.samples(3000)).logLikelihood);
const { decibels } = spectrogram(madeUp.sweep(60));
console.log('loudest frequency at the end, in Hz:', (decibels.slice(-1).argmax() * 48_000) / 1024);
console.log('price of the option:', basket(2_000_000).price);
