/**
 * Every Fortran routine of spec/ beside Debian's reference, on the same arguments. We must take what it
 * takes, give its results, write no element that it leaves alone, and touch no array that it does not.
 */
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { beforeAll, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { variantsOf } from '../../spec/model';
import { blisRoutines } from '../../spec/routines/blis';
import { extensions } from '../../spec/routines/blis-extensions';
import { variants as lapack } from '../support/lapack';
import { output, scratchFolder } from '../support/processes';
import { tableOf } from './table';

const cwd = scratchFolder();
const driver = join(cwd, 'differential');
const ours = fromRoot('build/lib/libaocl.so');
const reference = [`${systemLibraries}/blas/libblas.so.3`, `${systemLibraries}/lapack/liblapack.so.3`];
const variants = [...variantsOf(blisRoutines.filter((row) => !extensions.includes(row))), ...lapack];
const seed = Number(process.env.AOCL_TEST_SEED ?? 1);

beforeAll(() => {
  const flags = ['-std=c++20', '-O1', '-Wall', '-Wextra', '-Werror', '-rdynamic'];
  output('c++', [...flags, fromRoot('test/differential/main.cpp'), '-o', driver, '-ldl']);
});

function differences(library, compared, calls, env = {}, seedOfRun = seed) {
  const args = [library, ...reference, String(calls), String(seedOfRun)];
  const options = { input: tableOf(compared), env: { AOCL_NUM_THREADS: '1', ...env }, timeout: 300_000 };
  const lines = output(driver, args, options).trim().split('\n');
  expect(lines.pop()).toBe(`${compared.length} routines`);
  return lines;
}

/** Narrow panels take small matrices through the blocked paths. */
const settings = [
  [{}, 200],
  ...cpu().targets.map((target, i) => [{ AOCL_TARGET: target, AOCL_PANEL_WIDTH: String([2, 3, 5][i]) }, 60]),
];

test.each(settings.map((setting, i) => [...setting, seed + i]))(
  'no routine differs, with %j',
  { timeout: 300_000 },
  (env, calls, seedOfRun) => {
    expect(differences(ours, variants, calls, env, seedOfRun)).toEqual([]);
  },
);

test('the comparison finds each fault of a library that has some', () => {
  const faulty = join(cwd, 'faulty.so');
  output('cc', [
    '-std=c11',
    '-shared',
    '-fPIC',
    fromRoot('test/differential/faulty.c'),
    '-o',
    faulty,
    '-Wl,--no-as-needed',
    reference[1],
  ]);
  const compared = variants.filter(({ name }) => /^d(scal|axpy|asum|geqrf|lacpy|sterf)$/.test(name));
  const env = { LD_LIBRARY_PATH: `${systemLibraries}/lapack:${systemLibraries}/blas` };
  const faults = differences(faulty, compared, 200, env).map((line) => line.replace(/( at |,|:).*/, ''));
  expect(faults).toEqual(
    expect.arrayContaining([
      'dscal gives another x',
      'daxpy references x',
      'dasum reaches further into x',
      'dgeqrf answers a query with too short an lwork',
      'dlacpy writes more of b',
      'dsterf refuses a non-finite d',
    ]),
  );
});
