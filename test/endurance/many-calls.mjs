import { dgemm, matmul, matmulAsync } from '@aocl/blis';
import { configure } from '@aocl/core';
import { fft, planDft } from '@aocl/fftw';
import { dgesv, eigh, solve } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import { norm, scatter } from '@aocl/scalapack';
import { is_RDRAND_supported, randomInt } from '@aocl/secrng';
import { settledMemory } from './memory.mjs';

const x = Float64Array.of(4, 1, 1, 3);
const a = { data: x, shape: [2, 2], stride: [2, 1] };
const generator = createGenerator({ seed: 1 });
const kinds = [
  () => dgemm('R', 'N', 'N', 2, 2, 2, 1, x, 2, x, 2, 0, x.slice(), 2),
  () => dgesv('C', 2, 1, x.slice(), 2, new Int32Array(2), x.slice(), 2),
  () => matmul(a, a),
  () => matmulAsync(a, a),
  () => solve(a, a),
  () => eigh(a),
  (i) => fft(x, { n: 1 + (i % 40) }),
  () => planDft(2).execute(x),
  () => exp(x),
  () => generator.gamma(4, { shape: 2 }),
  (i) => createGenerator({ seed: i }).poisson({ lam: 3 }),
  () => norm(scatter(a)),
  () => is_RDRAND_supported() && randomInt(6),
  (i) => configure({ threads: 1 + (i % 3) }),
  () => {
    try {
      dgemm('R', 'N', 'N', 3, 2, 2, 1, x, 2, x, 2, 0, x, 2);
    } catch {}
  },
];

let calls = 0;
async function callUntil(total) {
  for (let i = 0; calls < total; i++) for (const call of kinds) calls += [await call(i)].length;
  return settledMemory();
}

const before = await callUntil(250_000);
const growth = (await callUntil(1_000_000)) - before;
console.log(JSON.stringify({ calls, growth }));
