import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { attempt, output, scratchFolder } from './support/processes';

const program = join(scratchFolder(), 'gemm');
const products = '19 22 43 50\n26 38 30 44\n17 -4 39 -2\n';
const untouched = '17 -4 39 -2\n';

function buildAndRun(...flags) {
  const link = ['-Lbuild/lib', '-laocl', `-Wl,-rpath,${fromRoot('build/lib')}`];
  const strict = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
  output('cc', [...strict, ...flags, '-Inative/generated/include', 'test/c/gemm.c', '-o', program, ...link]);
  return attempt(program, []);
}

test('a C program multiplies, and its wrong calls are reported and return', () => {
  expect(buildAndRun()).toMatchObject({
    status: 0,
    stdout: products + untouched,
    stderr:
      'aocl: DGEMM: argument 8 is not valid\naocl: cblas_dgemm: argument 5: n must be at least 0, but is -2\n',
  });
});

test('a C program may replace the error handlers', () => {
  const stdout = `${products}own DGEMM  8\nown cblas_dgemm 5\n${untouched}`;
  expect(buildAndRun('-DOWN_HANDLERS')).toMatchObject({ status: 0, stdout, stderr: '' });
});
