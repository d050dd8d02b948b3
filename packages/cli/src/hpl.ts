/** `aocl hpl`: the LINPACK benchmark. Unless a launcher has started it, it starts itself again on the ranks. */
import { closeSync, openSync, readSync } from 'node:fs';
import { availableParallelism, freemem, hostname } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createGrid, fromFunction, gather, numroc, world } from '@aocl/scalapack';
import type { Command } from 'commander';
import { type HplInput, mostInputBytes, parseHplInput } from './hpl-input';
import { resultLines, runTrial, type Trial } from './hpl-trial';
import { launch } from './run';

interface HplOptions {
  readonly n?: number[];
  readonly nb?: number[];
  readonly grid?: [number, number][];
  readonly launcher?: string;
}

/** No more than is needed to tell that it is too long. */
function readStart(path: string): Uint8Array {
  const [file, bytes] = [openSync(path, 'r'), new Uint8Array(mostInputBytes + 1)];
  try {
    let length = 0;
    for (let more = 1; more > 0 && length < bytes.length; length += more)
      more = readSync(file, bytes, length, bytes.length - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** Flags take the place of the file's lists. */
function readInput(file: string | undefined, { n, nb, grid }: HplOptions): HplInput {
  const path = file ?? (n === undefined ? 'HPL.dat' : undefined);
  const { rows, cols } = createGrid();
  let input: HplInput = { sizes: [], blocks: [192], grids: [[rows, cols]], threshold: 16, ignored: [] };
  try {
    if (path !== undefined) input = parseHplInput(readStart(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(
      code === 'ENOENT'
        ? `there is no ${path}. Name a file, or give a size with --n.`
        : `${path}: ${message}`,
    );
  }
  return { ...input, sizes: n ?? input.sizes, blocks: nb ?? input.blocks, grids: grid ?? input.grids };
}

const gibibytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;

/** The ranks of a host draw on the same memory. All ranks come to the same verdict. */
function requireMemory(trials: readonly Trial[]): void {
  const { size } = world();
  const host = [...hostname()].reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 2 ** 45, 0);
  const available = Math.min(freemem(), process.constrainedMemory() || Infinity);
  const facts = gather(
    fromFunction([2, size], (i) => (i === 0 ? host : available), {
      grid: createGrid({ rows: 1 }),
      block: [2, 1],
    }),
    { root: 'all' },
  );
  for (const { n, block, grid } of trials) {
    const needs = new Map<number, number>();
    for (let rank = 0; rank < grid.rows * grid.cols; rank++) {
      const rows = numroc(n, block, Math.floor(rank / grid.cols), 0, grid.rows);
      const cols = numroc(n, block, rank % grid.cols, 0, grid.cols);
      // Blocks wider than a panel are copied into narrower ones.
      const own = 8 * ((block > 256 ? 3 : 1) * rows * cols + 6 * Math.min(block, 256) * (rows + cols));
      const needed = (needs.get(facts.get(0, rank)) ?? 0) + own;
      needs.set(facts.get(0, rank), needed);
      if (needed <= facts.get(1, rank)) continue;
      const problem = `needs at least ${gibibytes(needed)} on the host of rank ${rank}, which has ${gibibytes(facts.get(1, rank))} free`;
      throw new Error(`N = ${n} on a ${grid.rows} x ${grid.cols} grid ${problem}`);
    }
  }
}

/** An input that was meant for a cluster must not start all its ranks here. */
function requireThisHost(ranks: number, n: number): void {
  const [cores, advice] = [availableParallelism(), 'For several hosts, start it under mpirun or srun.'];
  if (ranks > 8 * cores) throw new Error(`${ranks} ranks are too many for ${cores} cores. ${advice}`);
  if (8 * n * n > freemem())
    throw new Error(
      `N = ${n} needs at least ${gibibytes(8 * n * n)}, but ${gibibytes(freemem())} are free. ${advice}`,
    );
}

/** Returns whether all residuals passed. */
function runAll({ sizes, blocks, grids, threshold, ignored }: HplInput): boolean {
  const { rank, size } = world();
  const print = (...lines: string[]): unknown => rank === 0 && process.stdout.write(`${lines.join('\n')}\n`);
  const trials = grids.flatMap(([rows, cols]) => {
    if (rows * cols > size)
      throw new Error(
        `a ${rows} x ${cols} grid needs ${rows * cols} ranks, but the launcher started ${size}`,
      );
    const grid = createGrid({ rows, cols });
    return sizes.flatMap((n) => blocks.map((block) => ({ n, block, grid })));
  });
  requireMemory(trials);
  for (const sentence of ignored) print(`Ignored: ${sentence}`);
  let failed = 0;
  for (const trial of trials.filter(({ grid }) => grid.row >= 0)) {
    const outcome = runTrial(trial, process.stderr.isTTY || process.env.AOCL_HPL_PROGRESS === '1');
    const verdict = threshold <= 0 ? undefined : outcome.residual < threshold ? 'PASSED' : 'FAILED';
    if (verdict === 'FAILED') failed++;
    print(...resultLines(trial, outcome, verdict));
    // The next matrix needs this one's memory.
    globalThis.gc?.();
  }
  const counts =
    threshold > 0
      ? `${trials.length - failed} passed and ${failed} failed the residual check`
      : 'none was checked';
  print('='.repeat(80), `Finished ${trials.length} tests: ${counts}.`);
  return failed === 0;
}

export function hpl(file: string | undefined, options: HplOptions, command: Command): void {
  try {
    const input = readInput(file, options);
    const ranks = Math.max(...input.grids.map(([rows, cols]) => rows * cols));
    setFlagsFromString('--expose-gc');
    globalThis.gc = runInNewContext('gc');
    if (world().mpi === undefined && ranks > 1) {
      if (process.env.SLURM_JOB_ID === undefined) requireThisHost(ranks, Math.max(...input.sizes));
      const env = { AOCL_HPL_PROGRESS: process.stderr.isTTY ? '1' : '0' };
      launch(command, { ranks, launcher: options.launcher, args: process.argv.slice(1), env });
    } else if (!runAll(input) && world().rank === 0) {
      process.exitCode = 1;
    }
  } catch (error) {
    command.error(`error: ${(error as Error).message}`);
  }
}
