/** That the harness works. How fast anything is, is not a matter for tests. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { geometricMean, median, spread } from '../bench/src/statistics';
import { attempt, output, scratchFolder } from './support/processes';

const folder = scratchFolder();
const quick = ['--case', 'small: zgemm NN 7$', '--threads', '1', '--rounds', '3'];
const bench = (...args) => attempt(process.execPath, ['--import', 'tsx', 'bench/src/main.ts', ...args]);

test('statistics', () => {
  expect([median([9, 1, 2]), median([4, 1, 2, 3]), spread([5, 4, 3, 2, 1])]).toEqual([2, 2.5, 2 / 3]);
  expect(geometricMean([0.5, 8])).toBeCloseTo(2, 14);
});

test('JSON has the ratio, its spread and the share of peak, and says which peers are absent', () => {
  const { stdout, stderr } = bench(
    ...quick,
    '--json',
    '--peer',
    'mine=build/lib/libaocl.so',
    '--peer',
    'gone=no/such.so',
  );
  const { peers, results, peakGflops, summaries } = JSON.parse(stdout);
  expect(stderr).toContain('[1/1] gemm small: zgemm NN 7');
  expect(peers).toContainEqual({
    name: 'gone',
    present: false,
    description: expect.stringContaining('no/such.so'),
  });
  expect(peers).toContainEqual({
    name: 'openblas',
    present: true,
    description: expect.stringMatching(/^OpenBLAS .* kernels$/),
  });

  const [{ seconds, peerSeconds, comparison, gflops, shareOfPeak }] = results;
  expect(Object.keys(peerSeconds)).toEqual(expect.arrayContaining(['openblas', 'mine']));
  expect(comparison).toEqual({
    peer: expect.any(String),
    ratio: expect.any(Number),
    spread: expect.any(Number),
  });
  expect(gflops).toBeCloseTo((8 * 7 ** 3) / seconds / 1e9, 6);
  expect(shareOfPeak).toBeCloseTo(gflops / peakGflops, 6);
  expect(summaries[0].geometricMean).toBeCloseTo(comparison.ratio, 6);
});

test('the table has a row for each case', () => {
  expect(bench(...quick).stdout).toMatch(
    /^zgemm NN 7 +1 +[\d.]+ .s +[\d.]+ +\d+% +\S+ +[\d.]+ .s +[\d.]+ +\d+%$/m,
  );
});

test('a factorization is timed on fresh copies, and agrees with the peer', () => {
  const { stdout } = bench('--case', 'small factorizations: dgeqrf 8$', ...quick.slice(2), '--json');
  expect(JSON.parse(stdout).results).toMatchObject([
    { disagreeing: [], comparison: { ratio: expect.any(Number) } },
  ]);
});

test('math functions agree with their peers on numbers and on registers', () => {
  const { stdout } = bench('--case', '^libm.* (single pow|double sincos)$', ...quick.slice(2), '--json');
  const compared = { disagreeing: [], comparison: { ratio: expect.any(Number) } };
  expect(JSON.parse(stdout).results).toMatchObject(Array(4).fill(compared));
});

test('a distribution is drawn by NumPy and by GSL too', () => {
  const { stdout } = bench('--case', '^rng all: poisson 4$', ...quick.slice(2), '--json');
  expect(Object.keys(JSON.parse(stdout).results[0].peerSeconds)).toEqual(['numpy', 'gsl/taus2', 'gsl/gfsr4']);
});

test('dieharder reads a generator', () => {
  const script = ['--import', 'tsx', 'bench/src/dieharder.ts', '--', '-d', '100', '-p', '10'];
  expect(output(process.execPath, script)).toMatch(/sts_monobit\|.*PASSED/);
});

test('a peer that gives a wrong result fails the run', () => {
  writeFileSync(join(folder, 'idle.c'), 'void zgemm_(void) {}');
  output('cc', ['-shared', '-fPIC', 'idle.c', '-o', 'idle.so'], { cwd: folder });
  const { status, stderr } = bench(...quick, '--peer', `idle=${folder}/idle.so`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('idle: C[0, 0] is wrong')]);
});

test.each([
  [['--case', 'no such case'], /no case matches/],
  [['--component', 'nope'], /Allowed choices are blis/],
  [['--peer', 'nameless.so'], /name=path/],
  [['--threads', '1,zero'], /whole number/],
])('%j is refused', (args, message) => {
  expect(bench(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
