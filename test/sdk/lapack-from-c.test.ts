/** LAPACK through the SDK. */
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { includeDir, libDir } from '@aocl/sdk';
import { expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
const strict = ['-Wall', '-Wextra', '-pedantic', '-Werror', `-I${includeDir}`];
const link = [`-L${libDir}`, `-Wl,-rpath,${libDir}`, '-laocl'];
const env = { LD_LIBRARY_PATH: `${systemLibraries}/lapack:${systemLibraries}/blas` };

test('a C program gets info, queries and errors, and may link the reference behind us', () => {
  const reference = `${systemLibraries}/lapack/liblapack.so.3`;
  output('cc', ['-std=c99', ...strict, fromRoot('test/sdk/programs/lapack.c'), ...link, reference], { cwd });
  expect(attempt('./a.out', [], { cwd, env })).toMatchObject({
    status: 0,
    stdout: '0: 1 2\n0: 2 1\n0: 16777218\n0: 3\n0: 28\n-8 -5 -1\n0: 1 2 3\n0: 1 -3 1\n2 2 2\n-5\n',
    stderr: ['LAPACKE_dgeqrf_work: argument 8', 'LAPACKE_dgetrf: argument 5', 'DGETRF: argument 1']
      .map((what) => `aocl: ${what} is not valid\n`)
      .join(''),
  });
});

test.each([[[]], [['-Dlapack_complex_double=__complex__ double', '-Wno-pedantic']]])(
  'the C++ overloads pick the routine by type, with %j',
  (flags) => {
    output(
      'c++',
      ['-std=c++11', ...strict, ...flags, fromRoot('test/sdk/programs/lapack-overloads.cpp'), ...link],
      {
        cwd,
      },
    );
    expect(output('./a.out', [], { cwd })).toBe('0 2 (3,4) 6 24\n');
  },
);

test('Fortran calls DGESV', () => {
  output('gfortran', [fromRoot('examples/solve.f90'), ...link], { cwd });
  expect(output('./a.out', [], { cwd }).match(/\d/g)).toEqual(['1', '2']);
});

test("our prototypes are those of the reference's lapacke.h", () => {
  copyFileSync(join(includeDir, 'lapacke.h'), join(cwd, 'ours.h'));
  // C refuses a second declaration that differs from the first.
  writeFileSync(
    join(cwd, 'both.c'),
    '#include <lapacke.h>\n#include "ours.h"\nvoid* both = LAPACKE_dgesvj;\n',
  );
  expect(attempt('cc', ['-fsyntax-only', 'both.c'], { cwd })).toMatchObject({ status: 0, stderr: '' });
});
