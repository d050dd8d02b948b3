/** That the harness works. How fast anything is, is not a matter for tests. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as blis from '@aocl/blis';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as libm from '@aocl/libm';
import { expect, test } from 'vitest';
import { formatJson, readRun } from '../../bench/src/run-file';
import { fromRoot } from '../../scripts/lib/files';
import { madeUpResult, madeUpRun } from '../support/bench-runs';
import { attempt, output, scratchFolder } from '../support/processes';

const folder = scratchFolder();
const aocl = fromRoot('dist/cli/dist/index.js');
const quick = ['--case', 'small: zgemm NN 7$', '--threads', '1', '--rounds', '3'];
const noPeers = ['--peer', 'openblas=no/such.so', '--peer', 'blis=no/such.so'];
const bench = (...args: string[]) => attempt(aocl, ['bench', ...args], { cwd: folder });

const saved = formatJson(madeUpRun([madeUpResult(10, 2)]));
writeFileSync(join(folder, 'saved.json'), saved);

/** Returns the flag that makes a peer of this C. */
function peerFrom(name: string, source: string): string {
  output('cc', ['-shared', '-fPIC', '-xc', '-', '-o', `${name}.so`], { cwd: folder, input: source });
  return `--peer=${name}=./${name}.so`;
}

test('JSON has the ratio, its spread and the share of peak, and says which peers are absent', () => {
  const { stdout, stderr } = bench(
    ...quick,
    '--json',
    '--peer',
    `mine=${fromRoot('build/lib/libaocl.so')}`,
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

test('plain names agree with NumPy and SciPy, and a job has its peak memory', () => {
  const cases =
    '(flame: (svd|schur)|out: (matmul|rfft)|libm: frexp|rng: gamma) (6|10)$|typed rows n x n 3|jobs: matmul';
  const { stdout } = bench('--case', `^plain .*(${cases})`, '--rounds', '1', '--turn', '1', '--json');
  const { results, failures } = JSON.parse(stdout);
  const compared = { threads: 1, disagreeing: [], comparison: { ratio: expect.any(Number) } };
  expect([results, failures]).toMatchObject([Array(8).fill(compared), []]);
  expect(Object.keys(results[0].peerSeconds)).toEqual(['scipy']);
  expect(Object.keys(results[1].peerSeconds)).toEqual(['numpy', 'scipy']);
  // One input and one result.
  const { bytes, peerBytes } = results.at(-1);
  for (const taken of [bytes, peerBytes.numpy]) expect(taken / (2 * 200_000 * 72)).toBeCloseTo(1.1, 0);
});

test('every function that has an async twin has a case as a plain name', () => {
  const listed = bench('--component', 'plain', '--list').stdout;
  const packages = { blis, flame, fftw, libm };
  const missing = Object.entries(packages).flatMap(([component, exports]) =>
    Object.keys(exports)
      .filter((name) => `${name}Async` in exports && !(`z${name.slice(1)}` in exports))
      .filter((name) => !name.startsWith('plan') && !listed.includes(`plain ${component}: ${name} `)),
  );
  expect(missing).toEqual([]);
});

test('dieharder reads a generator', () => {
  const script = ['--import', 'tsx', 'bench/src/dieharder.ts', '--', '-d', '100', '-p', '10'];
  expect(output(process.execPath, script)).toMatch(/sts_monobit\|.*PASSED/);
});

test('a peer that gives a wrong result fails the run', () => {
  const { status, stderr } = bench(...quick, ...noPeers, peerFrom('idle', 'void zgemm_(void) {}'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('idle: C[0, 0] is wrong')]);
});

test('a peer that ends its process costs one case, and one without the routine costs none', () => {
  const peer = peerFrom('frail', '#include <unistd.h>\nvoid cgemm_(void) { _exit(3); }');
  const { stdout } = bench('--case', 'small: [cz]gemm NN 7$', ...quick.slice(2), ...noPeers, peer, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    failures: [{ case: 'cgemm NN 7', reason: 'frail: it ended with 3' }],
    results: [{ case: 'zgemm NN 7', lacking: ['frail'], comparison: null }],
  });
});

test("a peer is found under Red Hat's name on the loader's path, before the system's, and gets its row", () => {
  mkdirSync(join(folder, 'lib'));
  symlinkSync(fromRoot('build/lib/libaocl.so'), join(folder, 'lib/libopenblasp.so.0'));
  const { stdout } = attempt(aocl, ['bench', ...quick, ...noPeers.slice(2)], {
    env: { LD_LIBRARY_PATH: `${join(folder, 'lib')}:${fromRoot('build/lib')}` },
  });
  expect(stdout).toMatch(/^openblas +aocl-\d/m);
  expect(stdout).toMatch(
    /^zgemm NN 7 from C +1 +[\d.]+( +\d+%)+ +\S+( +[\d.]+ .?s){2} +[\d.]+ GFLOPS +\d+%$/m,
  );
});

test('reports have the path of a peer as it was typed', () => {
  const peer = peerFrom('empty', 'void nothing(void) {}');
  const { stdout } = bench(...quick, ...noPeers, peer, '--save', 'typed.json', '--html', 'typed.html');
  const reports = [
    stdout,
    ...['typed.json', 'typed.html'].map((name) => readFileSync(join(folder, name), 'utf8')),
  ];
  for (const report of reports) {
    expect(report).toContain('--peer empty=./empty.so');
    expect(report).not.toContain(folder);
  }
});

test('under a limit on the size of files, only a case with larger inputs fails', () => {
  const args = ['--case', 'gemm.*: dgemm NN (8|256)$', ...quick.slice(2), ...noPeers, '--json'];
  const { stdout } = attempt('bash', ['-c', 'ulimit -f 1000; exec "$@"', 'bash', aocl, 'bench', ...args]);
  expect(JSON.parse(stdout)).toMatchObject({
    results: [{ case: 'dgemm NN 8' }],
    failures: [{ case: 'dgemm NN 256', reason: expect.stringContaining('ulimit -f') }],
  });
});

test('without peers there are still our times, in every form', () => {
  const { status, stdout } = bench(...quick, ...noPeers, '--save', 'alone.json', '--html', 'alone.html');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^zgemm NN 7 from C +1 .* GFLOPS.*No peer ran in 1 timing/ms);
  expect(readFileSync(join(folder, 'alone.html'), 'utf8')).toContain('<td>zgemm NN 7 from C</td>');
  expect(bench('--from', 'alone.json', '--html', 'alone.html').stdout).toBe(stdout);
  const { changes } = JSON.parse(bench('--from', 'alone.json', '--compare', 'alone.json', '--json').stdout);
  expect(changes.cases).toMatchObject([{ case: 'zgemm NN 7', speedUp: 1 }]);
});

test('an interrupted run keeps its results, and resumes with the rest and those that were disturbed', async () => {
  const file = join(folder, 'long.json');
  const args = ['--case', 'small: dgemm NN \\d+$', '--threads', '1', ...noPeers, '--save', file];
  const child = spawn(aocl, ['bench', ...args], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
  child.stderr.on('data', (text) => String(text).includes('[3/15]') && child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([130, null]);

  const part = readRun(file);
  expect([part.pending.length + part.results.length, part.failures]).toEqual([15, []]);
  expect(part.pending.at(-1)).toMatchObject({ group: 'gemm small', threads: 1 });
  const results = part.results.map((result, i) => ({ ...result, stolen: i === 0 ? 1 : 0 }));
  writeFileSync(file, formatJson({ ...part, results }));

  const another = ['--case', 'small: sgemm NN 4$', ...args.slice(2), '--rounds', '1', '--resume'];
  expect(bench(...another).stdout).toContain(`unfinished, with ${part.pending.length} timings to go`);

  expect(bench(...args, '--rounds', '1', '--resume').status).toBe(0);
  const whole = readRun(file);
  expect([whole.pending, whole.results.length]).toEqual([[], 16]);
  expect(whole.results.slice(0, 2)).toMatchObject([
    { case: 'dgemm NN 4', rounds: 1 },
    { seconds: results[1].seconds },
  ]);
});

test.each([
  [['--case', 'no such case'], /no case matches/],
  [['--component', 'nope'], /Allowed choices are blis/],
  [['--peer', 'nameless.so'], /name=path/],
  [['--threads', '1,zero'], /whole number/],
  [['--resume'], /needs --save/],
  [['--save', 'saved.json'], /saved.json exists. Add --resume/],
  [['--save', 'saved.json', '--resume'], /cannot carry on.* The CPU was Some CPU/],
  [['--save', 'new.json', '--html', 'no/such/folder.html'], /cannot write no.*: no such file or directory/],
  [['--save', 'new.json', '--compare', 'none.json'], /cannot read none.json: no such file/],
  [['--from', 'saved.json', '--html', './saved.json'], /would overwrite the run/],
  [['--html', 'saved.json'], /will not replace saved.json, which is no report/],
  [['--from', 'saved.json', '--full'], /cannot be used with/],
])('%j is refused before anything is timed or written', (args, message) => {
  const files = readdirSync(folder);
  const { status, stderr } = bench(...args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: /)]);
  expect(stderr).toMatch(message);
  expect([readdirSync(folder), readFileSync(join(folder, 'saved.json'), 'utf8')]).toEqual([files, saved]);
});
