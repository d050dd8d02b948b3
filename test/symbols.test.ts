import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { variantsOf } from '../spec/model';
import { blisRoutines } from '../spec/routines/blis';
import { fftwFunctions, fftwPrecisions } from '../spec/routines/fftw';
import { variants } from './support/lapack';
import { symbols } from './support/symbols';

const support = [
  'cblas_xerbla',
  'xerbla_',
  'LAPACKE_xerbla',
  'xerbla_array_',
  'lsame_',
  'bli_thread_set_num_threads',
  'bli_thread_get_num_threads',
];

test('libaocl exports the public symbols and no others', () => {
  const routines = variantsOf(blisRoutines).flatMap(({ name }) => [
    `${name}_`,
    `cblas_${name}${/dot[uc]/.test(name) ? '_sub' : ''}`,
  ]);
  const lapack = variants.flatMap(({ name }) => [`${name}_`, `LAPACKE_${name}`, `LAPACKE_${name}_work`]);
  const fftw = fftwPrecisions.flatMap(({ prefix }) =>
    ['version', 'cc', 'codelet_optim', ...fftwFunctions.map(({ name }) => name)].map((name) => prefix + name),
  );
  const exported = symbols('--defined-only', '--dynamic', 'build/lib/libaocl.so').map(({ name }) => name);
  expect(exported.sort()).toEqual([...routines, ...lapack, ...fftw, ...support].sort());
});

// Of several copies of an inline function the linker keeps any one, and it must run on any CPU.
test.runIf(process.arch === 'x64').each(['avx2', 'avx512'])(
  '%s kernels share no code with other targets',
  (target) => {
    const folder = fromRoot(`build/native/CMakeFiles/kernels_${target}.dir`);
    const objects = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.o'));
    const functions = objects
      .flatMap((path) => symbols('--defined-only', '--extern-only', `${folder}/${path}`))
      .filter(({ type }) => 'TW'.includes(type));
    expect(functions.length).toBeGreaterThan(0);
    expect(functions.filter(({ name }) => !name.includes(`4aocl${target.length}${target}`))).toEqual([]);
  },
);
