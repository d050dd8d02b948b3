import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { attempt, output, scratchFolder } from './support/processes';
import { tuningText } from './support/tuning';

const cwd = scratchFolder();
const program = join(cwd, 'program');
const products = '19 22 43 50\n26 38 30 44\n17 -4 39 -2\n';
const afterWrongCalls = '17 -4 39 -2\n2 1 0 70 -8\n11 2 3 4\n1 3 2 4\n5 1 0\n';

function build(source, ...flags) {
  const link = ['-Lbuild/lib', '-laocl', `-Wl,-rpath,${fromRoot('build/lib')}`];
  const strict = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
  output('cc', [...strict, ...flags, '-Inative/generated/include', source, '-o', program, ...link]);
  return program;
}

const buildAndRun = (...flags) => attempt(build('test/c/conventions.c', ...flags), []);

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

test('a C program loads a tuning file, by a call or by AOCL_TUNING', () => {
  writeFileSync(join(cwd, 'good'), tuningText());
  writeFileSync(join(cwd, 'bad'), tuningText({ version: 9 }));
  const [untuned, tuned] = ['one block\n', 'several blocks\n'];
  const refusal = "-1: the tuning file 'bad' is refused: it has version 9, and this release reads 1\n";
  build('test/c/tuning.c');
  expect(output(program, ['good', 'bad'], { cwd })).toBe(untuned + tuned + refusal + tuned + untuned);
  expect(output(program, [], { cwd, env: { AOCL_TUNING: 'good' } })).toBe(tuned + tuned);
  expect(attempt(program, [], { cwd, env: { AOCL_TUNING: 'bad' } })).toMatchObject({
    stdout: untuned + untuned,
    stderr: expect.stringMatching(/^aocl: AOCL_TUNING is ignored: .* version 9/),
  });
});
