/** What `npm start` shows first: two products, each checked. */
import { deepStrictEqual, ok } from 'node:assert/strict';
import { dgemm, matmul } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';

const { name, profile, targets, threads } = cpu();
console.log(`CPU: ${name}\nProfile: ${profile}\n`);

const small = matmul(
  [
    [1, 2],
    [3, 4],
  ],
  [
    [5, 6],
    [7, 8],
  ],
);
deepStrictEqual(small.toArray(), [
  [19, 22],
  [43, 50],
]);
console.log('[[1, 2], [3, 4]] times [[5, 6], [7, 8]], verified:');
console.log(small);
console.log();

const n = 2048;
// Small integers keep every sum exact, so the check below can ask for equality.
const randomIntegers = (length: number): Float64Array =>
  new Float64Array(length).map(() => 1 + Math.floor(Math.random() * 9));
const a = randomIntegers(n * n);
const b = randomIntegers(n * n);
const c = new Float64Array(n * n);

function timesVector(matrix: Float64Array, x: Float64Array): Float64Array {
  return x.map((_, i) => x.reduce((sum, xj, j) => sum + (matrix[i * n + j] as number) * xj, 0));
}

// Freivalds's check: if C = A B, then C x = A (B x) for a random x.
const x = randomIntegers(n);
const expected = timesVector(a, timesVector(b, x));

const vectorTargets = targets.filter((target) => target !== 'portable');
for (const target of vectorTargets.length > 0 ? vectorTargets : targets) {
  configure({ target });
  let seconds = Number.POSITIVE_INFINITY;
  for (let run = 0; run < 3; run++) {
    c.fill(Number.NaN);
    const start = performance.now();
    dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, a, n, b, n, 0, c, n);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  ok(
    timesVector(c, x).every((value, i) => value === expected[i]),
    `the ${target} product is wrong`,
  );
  const gflops = ((2 * n ** 3) / seconds / 1e9).toFixed(1);
  console.log(`${n} x ${n} dgemm on ${target}, ${threads} thread(s), verified: ${gflops} GFLOPS (best of 3)`);
}
