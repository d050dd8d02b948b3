/** `npm run bench:mpi`: two ranks of one thread each, beside Debian's ScaLAPACK and HPL on OpenBLAS. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { machine, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cpu } from '@aocl/core';
import { program } from 'commander';
import { bin } from '../../../package.json';
import { kernelSets } from '../peers/known';
import { median, spread } from '../statistics';
import { routines } from './routines';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const systemLibraries = `/usr/lib/${machine()}-linux-gnu`;

const options = program
  .name('npm run bench:mpi --')
  .option('--case <pattern>', 'only the cases that match, such as "pdgetrf 4096" or hpl', '')
  .option('--n <size>', 'in place of the usual sizes')
  .option('--rounds <count>', 'the paired timings of a case', '3')
  .parse()
  .opts<{ case: string; n?: string; rounds: string }>();

const scalapack = `${systemLibraries}/libscalapack-openmpi.so`;
if (!existsSync(scalapack) || !existsSync('/usr/bin/hpcc'))
  program.error(
    'The peers are missing: sudo apt-get install libscalapack-openmpi-dev hpcc libopenblas0-pthread',
  );

const env = {
  ...process.env,
  AOCL_NUM_THREADS: '1',
  OPENBLAS_NUM_THREADS: '1',
  OPENBLAS_CORETYPE: kernelSets[cpu().target]?.openblas[0],
  LD_LIBRARY_PATH: `${systemLibraries}/openblas-pthread`,
};
const onTwoRanks = (cwd: string, ...args: string[]): string =>
  execFileSync('mpirun.openmpi', ['-n', '2', ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

interface Side {
  readonly gflops: number;
  readonly layout: string;
}
type Result = { ours: Side; peer: Side; ratio: number; spread: number };

function timeRoutine(name: string, n: number): Result {
  const rank = ['--import', 'tsx', '--expose-gc', 'bench/src/distributed/rank.ts'];
  return JSON.parse(onTwoRanks(root, process.execPath, ...rank, scalapack, options.rounds, name, String(n)));
}

/** HPL comes inside HPCC, whose other benchmarks take minutes. So each side runs all its rounds in one go. */
function timeHpl(n: number): Result {
  const folder = mkdtempSync(join(tmpdir(), 'hpl-'));
  const blocks = [128, 192, 256].flatMap((block) => Array<number>(Number(options.rounds)).fill(block));
  // Then the threshold, and HPL's methods: those of its sample input, with look-ahead.
  const problem = ['', '', 'HPL.out', 6, 1, n, blocks.length, blocks.join(' '), 0, 2, '1 2', '2 1'];
  const methods = [16, 1, 2, 1, 4, 1, 2, 1, 1, 1, 1, 1, 1, 2, 64, 0, 0, 1, 8, '', 0, 1200, 0, 40];
  writeFileSync(join(folder, 'hpccinf.txt'), `${[...problem, ...methods].join('\n')}\n`);
  const best = (report: string): Side & { all: number[] } => {
    if (/FAILED/.test(report)) throw new Error('a residual check failed');
    const runs = new Map<string, number[]>();
    for (const [, block, p, q, gflops] of report.matchAll(/^W\w{7} +\d+ +(\d+) +(\d+) +(\d+) +\S+ +(\S+)/gm))
      runs.set(`${p}x${q}, ${block}`, [...(runs.get(`${p}x${q}, ${block}`) ?? []), Number(gflops)]);
    const sides = [...runs].map(([layout, all]) => ({ layout, all, gflops: median(all) }));
    return sides.reduce((a, b) => (b.gflops > a.gflops ? b : a));
  };
  try {
    onTwoRanks(folder, 'hpcc');
    const peer = best(readFileSync(join(folder, 'hpccoutf.txt'), 'utf8'));
    const ours = best(onTwoRanks(folder, process.execPath, join(root, bin.aocl), 'hpl', 'hpccinf.txt'));
    return {
      ours,
      peer,
      ratio: ours.gflops / peer.gflops,
      spread: spread(ours.all.map((x, i) => x / (peer.all[i] as number))),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(
  '| case | GFLOPS | grid, block | peer | grid, block | ratio | spread |\n|---|---|---|---|---|---|---|',
);
for (const [name, { sizes }] of Object.entries({ ...routines, hpl: { sizes: [4096, 8192] } })) {
  for (const n of options.n === undefined ? sizes : [Number(options.n)]) {
    if (!new RegExp(options.case).test(`${name} ${n}`)) continue;
    const { ours, peer, ratio, spread: width } = name === 'hpl' ? timeHpl(n) : timeRoutine(name, n);
    const cells = [ours, peer].flatMap(({ gflops, layout }) => [gflops.toFixed(1), layout]);
    console.log(
      `| ${name} ${n} | ${cells.join(' | ')} | ${ratio.toFixed(2)} | ${(100 * width).toFixed(0)}% |`,
    );
  }
}
