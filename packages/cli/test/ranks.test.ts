/** `aocl run` and `aocl hpl`. */
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/lib/files';
import { describeEachMpi, familyOf, launchers, onThisHost, onThisHostUnder } from '../../../test/support/mpi';
import { attempt, scratchFolder } from '../../../test/support/processes';
import { lines } from './hpl-lines';

const cwd = scratchFolder();
const aocl = (args, env = {}) =>
  attempt(process.execPath, [fromRoot('dist/cli/dist/index.js'), ...args], {
    cwd,
    env: { ...onThisHost, ...env },
  });

describe('aocl run', () => {
  writeFileSync(
    `${cwd}/script.js`,
    `const { rank, size, mpi } = require(${JSON.stringify(fromRoot('packages/scalapack'))}).world();
    if (rank === 0) console.log([size, mpi ?? 'none', ...process.argv.slice(2)].join(' '));
    if (process.argv[2] === 'fail') process.exitCode = 5;`,
  );

  describeEachMpi((mpi) => {
    // Without the settings that `aocl run` must make itself.
    const plain = {
      ...onThisHostUnder(mpi),
      OMPI_MCA_rmaps_base_oversubscribe: undefined,
      PRTE_MCA_rmaps_default_mapping_policy: undefined,
    };
    const run = (ranks, ...args) =>
      aocl(['run', '-n', String(ranks), '--launcher', launchers[mpi], ...args], plain);

    test("starts more ranks than cores, and passes the script's arguments on", () => {
      const ranks = Math.min(availableParallelism() + 1, 9);
      expect(run(ranks, 'script.js', '-n', 'a b')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`${ranks} ${familyOf(mpi)} -n a b`),
      });
    });

    test('binds no rank to a core', () => {
      writeFileSync(`${cwd}/cpus.js`, "console.log(String(require('node:os').availableParallelism()))");
      expect(run(2, 'cpus.js').stdout.match(/\d+/g)).toEqual(Array(2).fill(String(availableParallelism())));
    });
  });

  test("finds a launcher, and ends with the job's status", () =>
    expect(aocl(['run', '-n', '2', 'script.js', 'fail']).status).toBe(5));

  test('needs no launcher for one rank', () =>
    expect(aocl(['run', '-n', '1', 'script.js'], { PATH: cwd }).stdout).toBe('1 none\n'));

  test.each([
    [['-n', '2', 'script.js'], /there is no mpirun/],
    [['-n', '0', 'script.js'], /whole number above 0/],
    [['-n', '2', '--launcher', 'nothing', 'script.js'], /could not start nothing/],
  ])('refuses %j', (args, message) => {
    expect(aocl(['run', ...args], { PATH: cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('aocl hpl', () => {
  const runs = (stdout) =>
    [
      ...stdout.matchAll(
        /^WR\w+ +(\d+) +(\d+) +(\d+) +(\d+) +[\d.]+ +\d\.\d{4}e[+-]\d\d\r?\n-+\r?\n.*= +(\S+) \.{6} (\w+)/gm,
      ),
    ].map((match) => match.slice(1));
  const small = expect.toSatisfy((residual) => residual > 0 && residual < 1);

  test('runs each size on each grid of HPL.dat', () => {
    writeFileSync(`${cwd}/HPL.dat`, lines.with(8, '1').join('\r\n'));
    const { status, stdout, stderr } = aocl(['hpl']);
    expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining('Ignored: line 9')]);
    expect(runs(stdout)).toEqual(
      [
        ['1', '2'],
        ['2', '1'],
      ].flatMap((grid) => ['150', '67'].map((n) => [n, '16', ...grid, small, 'PASSED'])),
    );
  });

  test('takes flags, with grids of different sizes', () => {
    const { status, stdout, stderr } = aocl([
      'hpl',
      '--n',
      '90',
      '--nb',
      '7',
      '--grid',
      '1x1,2x2',
      '--launcher',
      launchers.MPICH,
    ]);
    expect(status, stderr).toBe(0);
    expect(runs(stdout)).toEqual(['1', '2'].map((side) => ['90', '7', side, side, small, 'PASSED']));
  });

  test('fails a residual that is over the threshold', () => {
    writeFileSync(`${cwd}/strict.dat`, lines.with(12, '1e-9').join('\n'));
    expect(aocl(['hpl', 'strict.dat', '--grid', '1x1'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('0 passed and 2 failed'),
    });
  });

  test('does not start itself again under a launcher that it does not know', () => {
    writeFileSync(`${cwd}/lone`, '#!/bin/sh\n[ -z "$NESTED" ] || exit 9\nshift 2\nNESTED=1 exec "$@"\n', {
      mode: 0o755,
    });
    expect(aocl(['hpl', '--n', '9', '--grid', '1x2', '--launcher', './lone'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/sees 1 of its 2 ranks/),
    });
  });

  test('shows its progress on a terminal', () => {
    const command = `'${process.execPath}' '${fromRoot('dist/cli/dist/index.js')}' hpl --n 300 --nb 50 --grid 1x2`;
    expect(attempt('script', ['-qec', command, '/dev/null'], { cwd, env: onThisHost }).stdout).toMatch(
      /\r 42%/,
    );
  });

  test.each([
    [['--n', '3000000'], /N = 3000000 on a 1 x 1 grid needs at least .* GiB/],
    [['--n', '3000000', '--grid', '1x2'], /N = 3000000 needs at least/],
    [['--n', '9', '--grid', '300x300'], /90000 ranks are too many/],
    [['missing.dat'], /there is no missing.dat/],
    [['script.js'], /script.js: line 4/],
    [['--n', '5', '--grid', '2'], /written as 2x4/],
  ])('refuses %j', (args, message) => {
    expect(aocl(['hpl', ...args])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
