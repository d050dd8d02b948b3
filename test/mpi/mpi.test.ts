/** @aocl/scalapack on several ranks. The scripts that they run are in test/mpi/ranks. */
import { mkdtempSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { models } from '../../bench/src/distributed/model';
import { isInstalled, prefixOf } from '../../scripts/lib/conda';
import { fromRoot } from '../../scripts/lib/files';
import { describeEachMpi, familyOf, launch, linesPrinted } from '../support/mpi';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = fromRoot('test');
const node = process.execPath;
const seed = { AOCL_TEST_SEED: process.env.AOCL_TEST_SEED ?? '1' };
const unbound = { OMPI_MCA_hwloc_base_binding_policy: 'none', PRTE_MCA_hwloc_default_binding_policy: 'none' };

/** The JSON of each line that the ranks print. */
function printed(mpi, ranks, args, env = {}) {
  const lines = linesPrinted(mpi, ranks, [node, ...args], { cwd, env: { ...seed, ...env } });
  return lines.map((line) => JSON.parse(line));
}

const scratch = scratchFolder();
const madeUpCpus = join(scratch, 'made_up_cpus.so');
output('cc', ['-shared', '-fPIC', 'test/mpi/programs/made_up_cpus.c', '-o', madeUpCpus]);

const inline = (source) => [
  '-e',
  `const s = require('@aocl/scalapack'); const { rank } = s.world(); ${source}`,
];

describeEachMpi((mpi) => {
  const everyShape = [
    [2, 8, ['1x1', '1x2', '2x1']],
    [3, 3, ['1x3']],
    [4, 4, ['2x2']],
    [6, 4, ['2x3']],
  ];
  // A later release of the same MPI can differ only in its messages, and these send every kind.
  const fewShapes = [
    [2, 4, ['1x2', '2x1']],
    [4, 3, ['2x2']],
  ];
  test.each(mpi === familyOf(mpi) ? everyShape : fewShapes)(
    '%i ranks get the results of one process, in %i rounds on %j',
    (ranks, rounds, grids) => {
      const [{ count, mpi: found }] = printed(mpi, ranks, [
        'mpi/ranks/results.mjs',
        String(rounds),
        ...grids,
      ]);
      expect([found, count > 18 * rounds * grids.length]).toEqual([familyOf(mpi), true]);
    },
  );

  test('what goes wrong on one rank throws on all, and they can go on', () => {
    const folder = mkdtempSync(join(scratch, 'failures-'));
    linesPrinted(mpi, 3, [node, 'mpi/ranks/failures.mjs', folder], { cwd });
    for (const rank of [0, 1, 2]) {
      const caught = JSON.parse(readFileSync(join(folder, `${rank}.json`), 'utf8'));
      const there = (text) =>
        expect.stringMatching(new RegExp(`^${text}.*${rank === 1 ? '' : ' \\(on rank 1\\)'}$`));
      expect(caught).toEqual({
        norm: expect.closeTo(6, 12),
        size: there('ERR_AOCL_INVALID_VALUE pdpotrf: n must be'),
        array: there('ERR_AOCL_ARRAY_TOO_SHORT pdpotrf: a needs 12 elements'),
        descriptor: there('ERR_AOCL_INVALID_TYPE pdpotrf: desca must be'),
        matrix: there('ERR_AOCL_INVALID_TYPE inv: a must be a distributed matrix'),
        callback: there(rank === 1 ? 'RangeError' : 'ERR_AOCL_RANK_FAILED .*BigInt'),
        root: there('ERR_AOCL_INVALID_TYPE scatter: a must be'),
        slab: there('ERR_AOCL_SHAPE_MISMATCH fftn'),
        sizes: expect.stringMatching(/^ERR_AOCL_RANKS_DIFFER .* pdpotrf\(122,6,.* rank 1 at pdpotrf\(122,5,/),
        routines: expect.stringMatching(/^ERR_AOCL_RANKS_DIFFER .* at qr\(.* at inv\(/),
        afterSmallGrid: there('ERR_AOCL_INVALID_VALUE pdpotrf: n must be'),
        onSmallGrid: rank === 2 ? false : there('ERR_AOCL_INVALID_TYPE inv'),
        betweenGrids: there('ERR_AOCL_INVALID_VALUE pdgemr2d: the lld of desca'),
        solvers: expect.stringMatching(/^ERR_AOCL_RANKS_DIFFER solve/),
        singular: expect.stringMatching(/^ERR_AOCL_SINGULAR/),
        indefinite: expect.stringMatching(/^ERR_AOCL_NOT_POSITIVE_DEFINITE .* row 1/),
        infinite: expect.stringMatching(/^ERR_AOCL_NON_FINITE eigh/),
      });
    }
  });

  test.each([
    ["throw new Error('only here')", /only here/],
    ["process.kill(process.pid, 'SIGKILL')", /./],
    ['process.exit(3)', /rank 1 exits with status 3/],
    ['process.exit(0)', /rank 1 at the end of its script/],
  ])('the job fails, and does not hang, after %s on one rank', (statement, message) => {
    const { status, error, stdout, stderr } = launch(
      mpi,
      3,
      [node, ...inline(`if (rank === 1) ${statement}; s.zeros([9, 9]);`)],
      { cwd, timeout: 30_000 },
    );
    expect([error, status > 0, stdout + stderr]).toEqual([undefined, true, expect.stringMatching(message)]);
  });

  test.each([
    [
      'before its first call',
      "if (process.env.PMI_RANK === '1' || process.env.OMPI_COMM_WORLD_RANK === '1') throw 1; s.zeros([9, 9]);",
    ],
    [
      'while its partner waits on a smaller grid',
      'const grid = s.createGrid({ rows: 1, cols: 2 }); if (s.world().rank === 0) s.zeros([9, 9], { grid });',
    ],
  ])('nor if a rank ends %s', (_, source) => {
    const { status, error } = launch(
      mpi,
      3,
      [node, '-e', `const s = require('@aocl/scalapack'); ${source}`],
      { cwd, timeout: 30_000 },
    );
    expect([error, status > 0]).toEqual([undefined, true]);
  });

  test("a rank's child processes are no ranks, before its first call or after", () => {
    expect(printed(mpi, 2, ['mpi/ranks/children.cjs'])).toEqual(Array(2).fill({ own: 2, children: [1, 1] }));
  });

  test("it loads the launcher's own library", () => {
    const source = `if (rank === 0) console.log(JSON.stringify(require('node:fs').readFileSync('/proc/self/maps', 'utf8').split('\\n').find((line) => /libmpi(ch)?[.]so/.test(line))))`;
    const [library] = printed(mpi, 2, inline(source));
    expect(library).toContain(mpi === familyOf(mpi) ? '-linux-gnu/' : prefixOf(mpi));
  });

  test('ranks share the cores of a host, unless the user has chosen', () => {
    const args = inline(
      "const { threads, instance } = require('@aocl/core').cpu(); if (rank === 0) console.log(JSON.stringify([threads, instance]))",
    );
    const [[threads, instance]] = printed(mpi, 2, args, unbound);
    expect([threads <= Math.max(1, availableParallelism() / 2), instance]).toEqual([true, 'multi']);
    expect(printed(mpi, 2, args, { AOCL_NUM_THREADS: '3', AOCL_INSTANCE: 'single' })).toEqual([
      [3, 'single'],
    ]);
  });

  test.each([
    ['no/such/libmpi.so', /no MPI could be loaded:\s+no\/such\/libmpi.so/],
    ['libm.so.6', /has no MPI_Init_thread/],
  ])('with %s for its library, no rank runs alone', (library, message) => {
    const { status, stdout, stderr } = launch(mpi, 2, [node, ...inline("console.log('ran' + 'alone')")], {
      cwd,
      env: { AOCL_MPI_LIBRARY: library },
    });
    expect([status > 0, stdout.includes('ranalone'), stderr]).toEqual([
      true,
      false,
      expect.stringMatching(message),
    ]);
  });
});

test("nor with the other launcher's library, nor under other launchers without one", () => {
  const other = launch('MPICH', 2, [node, ...inline('')], { cwd, env: { AOCL_MPI_LIBRARY: 'libmpi.so.40' } });
  expect(other.stderr).toContain('Open MPI sees 1 of its 2 ranks');
  for (const [variable, value] of Object.entries({ SLURM_STEP_NUM_TASKS: '4', PMI_PORT: 'localhost:1' })) {
    const { stderr } = attempt(node, inline(''), {
      cwd,
      env: { [variable]: value, AOCL_MPI_LIBRARY: 'no/such' },
    });
    expect(stderr).toMatch(new RegExp(`ERR_AOCL_NO_MPI.*${variable} is set`));
  }
});

test.runIf(isInstalled('MPICH 5'))("a library with MPI 5's standard ABI", () => {
  const env = { AOCL_MPI_LIBRARY: `${prefixOf('MPICH 5')}/lib/libmpi_abi.so.1` };
  const [{ count, mpi }] = printed('MPICH 5', 2, ['mpi/ranks/results.mjs', '4', '1x2', '2x1'], env);
  expect([mpi, count > 18 * 8]).toEqual(['MPI ABI', true]);
});

test.each([
  ['0-7', '0-7', [4, 4]],
  ['0-5', '6-7', [6, 2]],
  ['0-3', '2-9', [3, 7]],
])('ranks that are allowed CPUs %s and %s take %j threads, within the quota', (first, second, shares) => {
  const source = `console.log(JSON.stringify([rank, require('@aocl/core').cpu().threads]))`;
  const threadsOn = (...cpus) =>
    linesPrinted('MPICH', cpus.length, ['env', `LD_PRELOAD=${madeUpCpus}`, node, ...inline(source)], {
      cwd,
      env: Object.fromEntries(cpus.map((range, rank) => [`CPUS_OF_RANK_${rank}`, range])),
    })
      .sort()
      .map((line) => JSON.parse(line)[1]);
  const [quota] = threadsOn('0-63');
  expect(threadsOn(first, second)).toEqual(shares.map((share) => Math.min(share, Math.max(quota >> 1, 1))));
});

test.each([
  [2, '2x1'],
  [4, '2x2'],
])('on each of %i ranks, a plain name gives the right answer or throws, on %s', (ranks, grid) => {
  expect(printed('Open MPI', ranks, ['mpi/ranks/right-or-throws.mjs', grid])).toEqual([4 * 15]);
});

test('over TCP', () => {
  const env = { OMPI_MCA_btl: 'self,tcp', AOCL_TARGET: 'portable' };
  expect(printed('Open MPI', 4, ['mpi/ranks/results.mjs', '1', '2x2'], env)[0].count).toBeGreaterThan(16);
});

test('long messages go in pieces, and ranks may have threads', () => {
  const env = { AOCL_MPI_PIECE_BYTES: '400', AOCL_NUM_THREADS: '2' };
  expect(printed('Open MPI', 2, ['mpi/ranks/results.mjs', '2', '1x2', '2x1'], env)[0].count).toBeGreaterThan(
    72,
  );
  const [{ pdgemm }] = printed('Open MPI', 2, ['mpi/ranks/traffic.mjs', '40', '10'], env);
  expect(pdgemm.messages).toBe((8 * 40 * 40) / 400);
});

test("so do the all-gathers in which ranks propose an LU's pivots", () => {
  const source = `const a = s.fromFunction([40, 40], (i, j) => Number(i + j === 39) * (1 + i), { block: 40, grid: s.createGrid({ cols: 1 }) });
    const { perm } = s.lu(a);
    if (rank === 0) console.log(JSON.stringify({ ...s.traffic(), perm: [...perm] }));`;
  const [{ messages, bytes, perm }] = printed('Open MPI', 2, inline(source), { AOCL_MPI_PIECE_BYTES: '16' });
  expect(perm).toEqual(Array.from({ length: 40 }, (_, i) => 39 - i));
  expect(bytes).toBeLessThanOrEqual(16 * messages);
});

test.each([
  [2, '1x2'],
  [2, '2x1'],
  [4, '2x2'],
])('%i ranks get the results of one process in wide blocks, on %s', (ranks, grid) => {
  expect(printed('Open MPI', ranks, ['mpi/ranks/wide-blocks.mjs', grid])).toEqual([24]);
});

test.each([2, 3, 4])('traffic follows the model on a grid of side %i', (side) => {
  const [n, block] = [576, 8];
  const [counted] = printed('Open MPI', side * side, ['mpi/ranks/traffic.mjs', String(n), String(block)]);
  for (const [name, model] of Object.entries(models)) {
    for (const [what, expected] of Object.entries(model(n, block, side))) {
      expect(Math.abs(counted[name][what] / expected - 1), `${name}, ${what}`).toBeLessThan(0.1);
    }
  }
});

test('a fit goes to one rank only if rows of different sizes leave it ill conditioned', () => {
  const source = `const [m, options] = [4000, { grid: s.createGrid({ cols: 1 }), block: 50 }];
    const shares = [(i) => (i % 2 ? 1e9 : 1), (i) => (i ? 1 : 1e9)].map((weight) => {
      const a = s.fromFunction([m, 4], (i, j) => weight(i) * Math.cos(i * (j + 1)), options);
      const b = s.fromFunction([m, 1], weight, options);
      const before = s.traffic().bytes;
      s.lstsq(a, b);
      return (s.traffic().bytes - before) / (8 * m * 5);
    });
    if (rank === 1) console.log(JSON.stringify(shares));`;
  const [[wellConditioned, illConditioned]] = printed('Open MPI', 4, inline(source));
  // Each measure of the rows' sizes moves a column's worth, and this rank has a quarter of the problem.
  expect(illConditioned - wellConditioned).toBeGreaterThanOrEqual(0.25);
  expect([wellConditioned < 0.25, illConditioned < 1]).toEqual([true, true]);
});

test('no rank holds a whole matrix', () => {
  expect(printed('Open MPI', 6, ['mpi/ranks/memory.mjs'])[0]).toBeLessThan(0.9);
});
