/** Debian's own MPI programs, with libaocl preloaded. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libDir } from '@aocl/sdk';
import { expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { launch } from '../support/mpi';
import { scratchFolder } from '../support/processes';

const tests = `${systemLibraries}/scalapack/openmpi-tests`;
const [cwd, logs] = [scratchFolder(), scratchFolder()];

/** Runs it on four ranks, and checks that `symbol` came from us. */
function preloaded(program, symbol) {
  const name = program.split('/').at(-1);
  const settings = [
    `LD_PRELOAD=${libDir}/libaocl.so`,
    'AOCL_NUM_THREADS=1',
    'OPENBLAS_NUM_THREADS=1',
    'LD_DEBUG=bindings',
    `LD_DEBUG_OUTPUT=${logs}/${name}`,
  ];
  const command = [...settings.flatMap((setting) => ['-x', setting]), program];
  const { status, stdout, stderr } = launch('Open MPI', 4, command, {
    cwd,
    env: { OMPI_MCA_mpi_yield_when_idle: '1' },
  });
  expect(status, stderr).toBe(0);
  const log = readdirSync(logs).find((file) => file.startsWith(name));
  expect(readFileSync(join(logs, log), 'utf8')).toMatch(
    new RegExp(`libaocl.so \\[0\\]: normal symbol \`${symbol}'`),
  );
  return stdout;
}

test.each(['LU', 'LLT', 'QR', 'SEP'].flatMap((suite) => [...'sdcz'].map((letter) => [suite, letter])))(
  "ScaLAPACK's %s tests in %s",
  (suite, letter) => {
    // In the refinement of LLT, ScaLAPACK's ranks part ways in p?lacon and hang, on OpenBLAS too.
    const input = readFileSync(`${tests}/${suite}.dat`, 'utf8');
    writeFileSync(`${cwd}/${suite}.dat`, suite === 'LLT' ? input.replace(/^T(?=.*Cond. Est.)/m, 'F') : input);
    const report = preloaded(`${tests}/x${letter}${suite.toLowerCase()}`, `${letter}gemm_`);
    const counts = (what) =>
      [...report.matchAll(new RegExp(`(\\d+) tests completed and ${what}`, 'g'))].map(([, count]) =>
        Number(count),
      );
    expect(counts('passed')[0]).toBeGreaterThan(0);
    expect(new Set(counts('failed'))).toEqual(new Set([0]));
  },
);

test('HPCC', () => {
  const methods = [16, 1, 2, 1, 4, 1, 2, 1, 1, 1, 1, 1, 1, 2, 64, 0, 0, 1, 8, '', 0, 0, 0, 0];
  writeFileSync(
    `${cwd}/hpccinf.txt`,
    `${['', '', 'HPL.out', 8, 1, 400, 1, 48, 0, 1, 2, 2, ...methods].join('\n')}\n`,
  );
  preloaded('hpcc', 'cblas_dgemm');
  const report = readFileSync(`${cwd}/hpccoutf.txt`, 'utf8');
  expect([/^Success=1$/m.test(report), report.includes('...... PASSED'), report.includes('FAILED')]).toEqual([
    true,
    true,
    false,
  ]);
});
