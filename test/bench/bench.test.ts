/** That the harness works. How fast anything is, is not a matter for tests. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
const noPeers = ['openblas', 'blis', 'mkl'].map((name) => `--peer=${name}=no/such.so`);
const briefly = ['--threads', '1', '--rounds', '1', '--turn', '1'];
const bench = (...args: string[]) => attempt(aocl, ['bench', ...args], { cwd: folder });

const saved = formatJson(madeUpRun([madeUpResult(10, 2)]));
writeFileSync(join(folder, 'saved.json'), saved);

function compile(path: string, source: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  output('cc', ['-shared', '-fPIC', '-xc', '-', '-o', path], { cwd: folder, input: source });
}

/** Returns the flag that makes a peer of this C. */
function peerFrom(name: string, source: string): string {
  compile(`${name}.so`, source);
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

test('each kind of problem passes its checks, in real and complex numbers', () => {
  const kinds = [
    ...[
      '[sz](getrf|potrf U) 100',
      '[sz](sysv U|hesv L|potri U|..gqr|ppsv|..gvd|.pev) 200',
      'sgelsd (800x)?200',
    ],
    ...['[sz].bsv band 2 10000', 'ssyevr 5%.* 200', 'ssbev values, band 2 1000', '[dz]gesdd 8', '[dz]geev 8'],
    ...[
      '[sz]gg(ev|es) 50',
      'ztrsm RLT 2 sides 300',
      'z.b.v( T)? band 1',
      'zhpmv U 200',
      'zswap stride 7 1e3',
    ],
  ];
  const { stdout } = bench(
    '--case',
    `: (${kinds.join('|')})$`,
    ...briefly,
    '--against',
    'openblas',
    '--json',
  );
  const { results, failures } = JSON.parse(stdout);
  const compared = { disagreeing: [], lacking: [], comparison: { ratio: expect.any(Number) } };
  expect([failures, results]).toMatchObject([[], Array(40).fill(compared)]);
  expect(Object.keys(results.find((result) => result.case === 'sggev 50').peerSeconds)).toContain(
    'openblas/3',
  );
});

test('a solver that does nothing fails its check', () => {
  const peer = peerFrom('lazy', 'void sgbsv_(void) {}');
  const { stderr } = bench('--case', 'sgbsv band 2 ', ...briefly, peer, '--against', 'lazy');
  expect(stderr).toContain('lazy: its result has a residual');
});

test('a release of ours is a peer for transforms and math too', () => {
  const old = ['--peer', `old=${fromRoot('build/lib/libaocl.so')}`, '--against', 'old'];
  const { stdout } = bench('--case', '(c2r 243|^libm.* single log)$', ...briefly, ...old, '--json');
  expect(JSON.parse(stdout).results).toMatchObject(Array(5).fill({ comparison: { peer: 'old' } }));
});

test('a peer that is far slower than another is cut off, and starts afresh for the next case', () => {
  const taking = (name: string, microseconds: string): string =>
    peerFrom(
      name,
      `#include <unistd.h>
      void dscal_(int* n, double* a, double* x) { usleep(${microseconds}); for (int i = 0; i < *n; i++) x[i] *= *a; }`,
    );
  const peers = [taking('slow', '*n == 1000 ? 100000 : 0'), taking('stuck', '*n == 1000 ? 1000000000 : 0')];
  const { stdout } = bench(
    '--case',
    'dscal 1e[35]',
    ...briefly,
    ...peers,
    '--against',
    'slow,stuck',
    '--json',
  );
  expect(JSON.parse(stdout).results).toMatchObject([
    { cutOff: ['stuck'], comparison: { peer: 'slow' } },
    { peerSeconds: { stuck: expect.any(Number) } },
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
  expect(Object.keys(results[1].peerSeconds).sort()).toEqual(['numpy', 'scipy']);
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

test("a peer is found under Red Hat's name on the loader's path, and counts if it is the newest", () => {
  compile(
    'lib/libopenblasp.so.0',
    `char* openblas_get_config(void) { return "OpenBLAS 0.10.0 MORE"; }
     char* openblas_get_corename(void) { return "Some"; }
     void dscal_(int* n, double* a, double* x) { for (int i = 0; i < *n; i++) x[i] *= *a; }`,
  );
  const { stdout } = attempt(aocl, ['bench', '--case', 'dscal 1e3', ...briefly, '--against', 'openblas'], {
    env: { LD_LIBRARY_PATH: join(folder, 'lib') },
  });
  expect(stdout).toMatch(/^openblas\S* +OpenBLAS 0.10.0, Some kernels/m);
  expect(stdout).toMatch(/^dscal 1e3 from C +1 +[\d.]+( +\d+%)+ +\S+( +[\d.]+ .?s){2} +[\d.]+ GFLOPS$/m);
});

test("AMD's libFLAME runs on the BLIS beside it, and our SDK is not taken for either", () => {
  compile(
    'amd/gcc/lib_LP64/libblis-mt.so',
    `void bli_init(void) {} int bli_arch_query_id(void) { return 0; } char* bli_arch_string(void) { return "zen"; }
     char* bli_info_get_version_str(void) { return "AOCL-BLAS 99.1 Build 20990101"; }`,
  );
  compile(
    'amd/gcc/lib_LP64/libflame.so',
    'void bli_init(void); char* FLA_Get_AOCL_Version(void) { bli_init(); return "AOCL-LAPACK 99.2"; }',
  );
  mkdirSync(join(folder, 'sdk'));
  symlinkSync(fromRoot('build/lib/libaocl.so'), join(folder, 'sdk/libflame.so'));
  for (const core of readdirSync(fromRoot('build/lib')).filter((name) => name.startsWith('libaocl-core')))
    symlinkSync(fromRoot('build/lib', core), join(folder, 'sdk', core));
  const flame = ['--case', 'dgetrf 4$', ...briefly, '--against', 'flame', '--peer', 'sdk'];
  const expected = /^flame +AOCL-LAPACK 99.2 on AOCL-BLAS 99.1, zen kernels$/m;
  expect(bench(...flame, '--peer', 'amd').stdout).toMatch(expected);
  const env = { AOCL_ROOT: 'amd', LD_LIBRARY_PATH: fromRoot('packages/sdk/lib') };
  expect(attempt(aocl, ['bench', ...flame], { cwd: folder, env }).stdout).toMatch(expected);
  // A host may have the real one.
  expect(bench(...flame).stdout).toMatch(/^flame +(absent: found only in our own SDK|AOCL-LAPACK)/m);
});

test("the command in a checkout's own package finds the harness too", () => {
  const command = [fromRoot('packages/cli/dist/index.js'), 'bench', '--goals', '--list'];
  expect(output(process.execPath, command)).toContain('pencils: dggev 1000');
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
  [['--case', 'dscal', '--against', 'nobody'], /names nobody, but the peers of these cases are openblas/],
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
