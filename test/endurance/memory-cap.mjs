import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { matmul, matmulAsync } from '@aocl/blis';
import { convolve, fft, planDft, planDftAsync } from '@aocl/fftw';
import { dsyevd, eig, solve, svd } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import { fromFunction } from '@aocl/scalapack';
import { is_RDRAND_supported, randomBytes } from '@aocl/secrng';

const ones = (...shape) => ({ data: Float64Array.of(1), shape, stride: shape.map(() => 0) });
const large = 12_000;
// Pages that are never touched. The solver's scratch memory is twice this.
const matrix = new Float64Array(large ** 2);

/** Each needs over a gigabyte for n = 12,000. */
const calls = {
  matmul: (n) => matmul(ones(n, 1), ones(1, n)),
  matmulAsync: (n) => matmulAsync(ones(n, 1), ones(1, n)),
  solve: (n) => solve(ones(n, n), ones(n)),
  svd: (n) => svd(ones(n, n)),
  eig: (n) => eig(ones(n, n)),
  dsyevd: (n) => dsyevd('C', 'V', 'L', n, matrix, n, new Float64Array(n)),
  fft: (n) => fft([1], { n: n * n }),
  convolve: (n) => convolve(ones(n * n), ones(n * n)),
  planDft: (n) => planDft(n * n + 1),
  planDftAsync: (n) => planDftAsync(n * n + 1),
  exp: (n) => exp(ones(n, n)),
  normal: (n) => createGenerator().normal(n * n),
  permutation: (n) => createGenerator().permutation(n * n),
  fromFunction: (n) => fromFunction([n, n], () => 1),
  ...(is_RDRAND_supported() && { randomBytes: (n) => randomBytes(8 * n * n) }),
};

const outcomeOf = async (call, n) => {
  try {
    await call(n);
    return 'works';
  } catch (error) {
    return error.code ?? String(error);
  }
};

const used = 1024 * /VmSize:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
execFileSync('prlimit', ['--pid', String(process.pid), `--as=${used + 512 * 2 ** 20}`]);
const outcomes = {};
for (const [name, call] of Object.entries(calls))
  outcomes[name] = [await outcomeOf(call, large), await outcomeOf(call, 1)];
console.log(JSON.stringify(outcomes));
