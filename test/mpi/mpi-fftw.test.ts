/** A program for FFTW's own MPI library, with ours in front. */
import { includeDir, libDir } from '@aocl/sdk';
import { expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { launch, linesPrinted } from '../support/mpi';
import { output, scratchFolder } from '../support/processes';

const program = `${scratchFolder()}/transform`;
const ours = [`-L${libDir}`, `-Wl,-rpath,${libDir}`];
const shared = ['-lfftw3_mpi', '-lfftw3_threads', '-lfftw3', '-lblas'];
const archive = (name) => `${systemLibraries}/lib${name}.a`;
const compile = (flags) =>
  output('mpicc.openmpi', [
    '-Wall',
    '-Werror',
    'test/mpi/programs/fftw-mpi.c',
    '-o',
    program,
    ...flags,
    '-lm',
  ]);

function expectRight(count, ...preloaded) {
  const preload = `LD_PRELOAD=${preloaded.map((file) => `${libDir}/${file}`).join(':')}`;
  const lines = linesPrinted('Open MPI', 2, ['env', preload, program]);
  expect(lines).toHaveLength(count);
  expect(lines.filter((line) => !(Math.abs(Number(line.split(' ')[1])) < 1e-12))).toEqual([]);
}

test.each([[['libblis.so', 'libflame.so']], [['libaocl.so']], [['libfftw3.so']]])(
  'it runs with %j preloaded',
  (files) => {
    compile(shared);
    expectRight(5, ...files);
  },
);

test.each([
  ['libaocl.so', [`-I${includeDir}`, ...ours, '-laocl']],
  ['libaocl.a', [`${libDir}/libaocl.a`, '-lstdc++']],
])('it runs with %s linked first', (_, flags) => {
  compile([...flags, ...shared]);
  expectRight(5);
});

test('with the MPI library linked statically, its plans go to the shared FFTW', () => {
  compile(['-DWITHOUT_WISDOM', archive('fftw3_mpi'), ...shared.slice(1)]);
  expectRight(3, 'libaocl.so');
});

test('with all of FFTW linked statically behind us, it stops with the reason', () => {
  compile([...ours, '-laocl', archive('fftw3_mpi'), archive('fftw3')]);
  const { status, stderr } = launch('Open MPI', 1, [program]);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/aocl: fftw_execute: .* linked statically/);
  expect(stderr).not.toMatch(/Segmentation/);
});
