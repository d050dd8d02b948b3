import * as rng from '@aocl/rng';
import { includeDir, libDir } from '@aocl/sdk';
import { beforeAll, expect, test } from 'vitest';
import { output, scratchFolder } from '../support/processes';

const program = `${scratchFolder()}/rng`;
const printed = (...args) =>
  output(program, args)
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map((word, i) => (i === 0 ? word : Number(word))));

const flags = ['-std=c99', '-Wall', '-Werror', `-I${includeDir}`, `-L${libDir}`, `-Wl,-rpath,${libDir}`];

beforeAll(() => {
  output('cc', ['test/sdk/programs/rng.c', '-o', program, ...flags, '-laocl', '-lm']);
});

const start = (genid) => rng.drandinitialize(genid, 2, 42);

test('C gets the streams of TypeScript, and the right info for each wrong call', () => {
  const state = rng.drandleapfrog(3, 2, rng.drandskipahead(1000, start(4)));
  const [mean, c] = [Float64Array.of(1, 2), Float64Array.of(4, 0, 2, 2)];
  const counts = () => new Int32Array(4);
  expect(printed()).toEqual([
    ...[1, 2, 3, 4, 5, 6, 7].map((genid) => [
      'gaussian',
      ...rng.drandgaussian(3, 1, 4, start(genid), new Float64Array(3)),
    ]),
    ['gamma', ...rng.srandgamma(4, 0.1, 2, state, new Float32Array(4))],
    ['hypergeometric', ...rng.drandhypergeometric(4, 50, 20, 15, state, counts())],
    ['multistudentst', ...rng.drandmultistudentst(2, 2, 5, mean, c, 2, state, new Float64Array(4), 2)],
    ['multinomial', ...rng.srandmultinomial(2, 9, Float32Array.of(0.25, 0.75), 2, state, counts(), 2)],
    ['generaldiscrete', ...rng.drandgeneraldiscrete(4, rng.drandpoissonreference(7), state, counts())],
    [
      'squares',
      ...rng.dranduniform(2, 0, 1, rng.drandinitializebbs(4, 383, 2 ** 31 - 1, 101355), new Float64Array(2)),
    ],
    ['user', 0, 1, 2, 3, 4],
  ]);
});

test("the caller's rounding mode changes no stream", () => {
  expect(printed('upwards')).toEqual([
    ['gaussian', ...rng.drandgaussian(3, 1, 2, start(7), new Float64Array(3))],
  ]);
});

test('a draw that runs out of memory says so in info, and writes nothing', () => {
  const input = `#include <rng.h>
    #include <stdio.h>
    #include <sys/resource.h>
    enum { m = 1000 };
    static double mean[m], c[m * m], x[m] = {7};
    int main(void) {
      int seed = 1, one = 1, length = 700, state[700], info;
      for (int i = 0; i < m; ++i) c[i * m + i] = 1;
      drandinitialize(3, 1, &seed, &one, state, &length, &info);
      setrlimit(RLIMIT_AS, &(struct rlimit){0, 0});
      drandmultinormal(1, m, mean, c, m, state, x, 1, &info);
      printf("%d %g", info == RNG_OUT_OF_MEMORY, x[0]);
    }`;
  output('cc', ['-xc', '-', '-o', `${program}-starved`, ...flags, '-lrng_amd'], { input });
  expect(output(`${program}-starved`, [])).toBe('1 7');
});
