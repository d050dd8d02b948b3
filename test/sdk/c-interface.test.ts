import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';
import { tuningText } from '../support/tuning';

const cwd = scratchFolder();
const program = join(cwd, 'program');
const products = '19 22 43 50\n26 38 30 44\n17 -4 39 -2\n';
const overlapping = '3 3 3 3\n111 114 117 120\n114 117 120 3\n117 120 3 3\n';
const afterWrongCalls = `17 -4 39 -2\n2 1 0 70 -8\n11 2 3 4\n1 3 2 4\n${overlapping}5 1 0\n`;

function build(source, ...flags) {
  const [compiler, standard] = source.endsWith('.cpp') ? ['c++', 'c++17'] : ['cc', 'c99'];
  const link = ['-Lbuild/lib', '-laocl', `-Wl,-rpath,${fromRoot('build/lib')}`];
  const strict = [`-std=${standard}`, '-Wall', '-Wextra', '-pedantic', '-Werror'];
  output(compiler, [...strict, ...flags, '-Inative/generated/include', source, '-o', program, ...link]);
  return program;
}

const buildAndRun = (...flags) => attempt(build('test/sdk/programs/conventions.c', ...flags), []);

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

test('a handler may throw or jump, and leaves nothing behind', () => {
  build('test/sdk/programs/leaving-handlers.cpp');
  const stdout = '8 6 4 -2 99, info -4\nno leak, none\n0: 1 2\n';
  for (const args of [[], ['jump']])
    expect(attempt(program, args)).toMatchObject({ status: 0, stdout, stderr: '' });
});

const starved = (name) => attempt(program, [name], { env: { AOCL_NUM_THREADS: '1' } });

test('out of memory, a routine stops the program with the reason unless it has an info', () => {
  build('test/sdk/programs/out-of-memory.c');
  const reason = (name) => `aocl: ${name}: out of memory\n`;
  for (const name of ['DGEMM', 'cblas_dgemm', 'DLANSY', 'LAPACKE_dlansy'])
    expect(starved(name)).toMatchObject({ signal: 'SIGABRT', stdout: '1 thread\n', stderr: reason(name) });
  for (const name of ['DGETRF', 'LAPACKE_dgetrf'])
    expect(starved(name)).toMatchObject({
      status: 0,
      stdout: '1 thread\ninfo -1010\n',
      stderr: reason(name),
    });
});

test('out of memory, a program with handlers of its own goes on', () => {
  build('test/sdk/programs/out-of-memory.c', '-DOWN_HANDLERS');
  for (const name of ['DGEMM ', 'cblas_dgemm', 'DLANSY'])
    expect(starved(name.trim())).toMatchObject({
      status: 0,
      stdout: `1 thread\nown ${name} -1010\ninfo 0\n`,
    });
});

test("Fortran's routines answer data that is not finite with NaN or a positive info", () => {
  expect(output(build('test/sdk/programs/non-finite.c'), []).trim().split(/ *\n/)).toEqual([
    'dsyev 0 nnnnnn',
    'dsyevd 2 nnn',
    'dsygv 3',
    'dgeev 0 nn00',
    'dggev 3 nnnnnn',
    'dgesdd 2 nnn',
    // The reference's does look for NaN.
    'dgesdd -4 xxx',
    'dgelss 0 n0x',
  ]);
});

test('a C program loads a tuning file, by a call or by AOCL_TUNING', () => {
  writeFileSync(join(cwd, 'good'), tuningText());
  writeFileSync(join(cwd, 'bad'), tuningText({ version: 9 }));
  const [untuned, tuned] = ['one block\n', 'several blocks\n'];
  const refusal = "-1: the tuning file 'bad' is refused: it has version 9, and this release reads 1\n";
  build('test/sdk/programs/tuning.c');
  expect(output(program, ['good', 'bad'], { cwd })).toBe(untuned + tuned + refusal + tuned + untuned);
  expect(output(program, [], { cwd, env: { AOCL_TUNING: 'good' } })).toBe(tuned + tuned);
  expect(attempt(program, [], { cwd, env: { AOCL_TUNING: 'bad' } })).toMatchObject({
    stdout: untuned + untuned,
    stderr: expect.stringMatching(/^aocl: AOCL_TUNING is ignored: .* version 9/),
  });
});
