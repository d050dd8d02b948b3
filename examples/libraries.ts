/** What `npm start` ends with: each of the seven libraries on a problem whose answer is known. */
import { ok } from 'node:assert/strict';
import { array, axpy, matmul, norm } from '@aocl/blis';
import { rfft } from '@aocl/fftw';
import { eigvalsh } from '@aocl/flame';
import { exp, log } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import * as distributed from '@aocl/scalapack';
import { is_RDRAND_supported, randomBytes } from '@aocl/secrng';

function report(library: string, claim: string, error: number, bound: number): void {
  ok(error <= bound, `${library}: ${claim}, but the error is ${error}`);
  console.log(`${library.padEnd(10)} verified: ${claim} (error ${error.toPrecision(1)})`);
}

const n = 256;
const listOf = (element: (i: number) => number): Float64Array =>
  Float64Array.from({ length: n }, (_, i) => element(i));
const distance = (x: Float64Array, y: Float64Array): number => norm(axpy(-1, x, y), { ord: Infinity });

// The second difference, with 2 on the diagonal and -1 beside it.
const element = (i: number, j: number): number => [2, -1][Math.abs(i - j)] ?? 0;
const difference = array(Array.from({ length: n }, (_, i) => listOf((j) => element(i, j))));
const [parabola, ones] = [listOf((i) => ((i + 1) * (n - i)) / 2), listOf(() => 1)];

console.log();
const curvature = matmul(difference, parabola).data;
report('blis', 'the second differences of a parabola are constant', distance(curvature, ones), 0);

const modes = listOf((k) => 2 - 2 * Math.cos((Math.PI * (k + 1)) / (n + 1)));
report('flame', 'their eigenvalues are 2 - 2 cos θ', distance(eigvalsh(difference).data, modes), 1e-12);

const spectrum = rfft(listOf((i) => Math.cos((2 * Math.PI * 5 * i) / n))).data;
const line = spectrum.map((_, i) => (i === 2 * 5 ? n / 2 : 0));
report('fftw', 'a cosine has one spectral line', distance(spectrum, line), 1e-12);

const exponents = listOf((i) => i / n);
report('libm', 'log undoes exp', distance(log(exp(exponents)), exponents), 1e-15);

const solution = distributed.solve(
  distributed.fromFunction([n, n], element),
  distributed.fromFunction([n, 1], () => 1),
);
const gathered = distributed.gather(solution, { root: 'all' }).data;
report('scalapack', 'a distributed solve finds the parabola again', distance(gathered, parabola), 1e-6);

const draws = createGenerator({ seed: 42 }).normal(1_000_000);
report('rng', 'a million normal draws have variance 1', Math.abs(norm(draws) ** 2 / draws.length - 1), 0.01);

if (is_RDRAND_supported()) {
  const bytes = randomBytes(1_000_000);
  const mean = bytes.reduce((sum, byte) => sum + byte, 0) / bytes.length;
  report('secrng', 'a million bytes from RDRAND average 127.5', Math.abs(mean - 127.5), 0.75);
} else {
  console.log('secrng     not run: this CPU has no RDRAND');
}
