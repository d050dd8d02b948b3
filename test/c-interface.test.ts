import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { attempt, output, scratchFolder } from './support/processes';

const program = join(scratchFolder(), 'conventions');
const products = '19 22 43 50\n26 38 30 44\n17 -4 39 -2\n';
const afterWrongCalls = '17 -4 39 -2\n2 1 0 70 -8\n11 2 3 4\n1 3 2 4\n5 1 0\n';

function buildAndRun(...flags) {
  const link = ['-Lbuild/lib', '-laocl', `-Wl,-rpath,${fromRoot('build/lib')}`];
  const strict = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
  output('cc', [
    ...strict,
    ...flags,
    '-Inative/generated/include',
    'test/c/conventions.c',
    '-o',
    program,
    ...link,
  ]);
  return attempt(program, []);
}

test('a C program multiplies, and its wrong calls are reported and return', () => {
  expect(buildAndRun()).toMatchObject({
    status: 0,
    stdout: products + afterWrongCalls,
    stderr:
      'aocl: DGEMM: argument 8 is not valid\naocl: cblas_dgemm: argument 5: n must be at least 0, but is -2\n',
  });
});

test('a C program may replace the error handlers', () => {
  const stdout = `${products}own DGEMM  8\nown cblas_dgemm 5\n${afterWrongCalls}`;
  expect(buildAndRun('-DOWN_HANDLERS')).toMatchObject({ status: 0, stdout, stderr: '' });
});
