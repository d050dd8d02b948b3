import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isTooNew, versionsNeeded } from '../scripts/lib/baseline';
import { fromRoot } from '../scripts/lib/files';
import { libmEntries } from '../spec/emit/libm-abi';
import { rngVariants } from '../spec/emit/rng';
import { variantsOf } from '../spec/model';
import { blisRoutines } from '../spec/routines/blis';
import { fftwFunctions, fftwPrecisions } from '../spec/routines/fftw';
import { variants } from './support/lapack';
import { output } from './support/processes';
import { symbols } from './support/symbols';

const support = [
  'cblas_xerbla',
  'xerbla_',
  'LAPACKE_xerbla',
  'xerbla_array_',
  'lsame_',
  'bli_thread_set_num_threads',
  'bli_thread_get_num_threads',
  'aocl_load_tuning',
];

const prebuilds = `packages/core/prebuilds/${process.platform}-${process.arch}`;
const addon = `${prebuilds}/${readdirSync(fromRoot(prebuilds))[0]}`;

const exportsOf = (path) =>
  symbols('--defined-only', '--dynamic', path)
    .map(({ name }) => name)
    .sort();

test('libaocl exports the public symbols and no others', () => {
  const routines = variantsOf(blisRoutines).flatMap(({ name }) => [
    `${name}_`,
    `cblas_${name}${/dot[uc]/.test(name) ? '_sub' : ''}`,
  ]);
  const lapack = variants.flatMap(({ name }) => [`${name}_`, `LAPACKE_${name}`, `LAPACKE_${name}_work`]);
  const fftw = fftwPrecisions.flatMap(({ prefix }) =>
    ['version', 'cc', 'codelet_optim', ...fftwFunctions.map(({ name }) => name)].map((name) => prefix + name),
  );
  const secrng = ['rdrand', 'rdseed'].flatMap((x) => [
    `is_${x.toUpperCase()}_supported`,
    ...['16u', '32u', '64u', '32u_arr', '64u_arr', '_bytes_arr'].map((suffix) => `get_${x}${suffix}`),
  ]);
  const rng = [
    ...rngVariants.map(({ name }) => name),
    ...['initialize', 'initializebbs', 'initializeuser', 'skipahead', 'leapfrog'].flatMap((name) => [
      `srand${name}`,
      `drand${name}`,
    ]),
  ];
  const libm = libmEntries.map(({ symbol }) => symbol);
  expect(exportsOf('build/lib/libaocl.so')).toEqual(
    [...routines, ...lapack, ...fftw, ...libm, ...rng, ...secrng, ...support].sort(),
  );
});

test('libamdlibm alone has the names of the C library and of the vector ABI', () => {
  const exported = exportsOf('build/lib/libamdlibm.so');
  expect(exported).toEqual(libmEntries.flatMap(({ symbol, aliases }) => [symbol, ...aliases]).sort());
  expect(exported).toEqual(expect.arrayContaining(['exp', 'llroundf', '_ZGVdN4v_exp', '_ZGVbN4vv_powf']));
  expect(exportsOf(addon).filter((name) => !/^(napi|node_api)_/.test(name))).toEqual([]);
});

// Newer systems bind even old functions to new versions, so a release is built on Debian 12.
const glibc = process.report.getReport().header.glibcVersionRuntime;
test.runIf(Number(glibc) <= 2.36).each([addon, 'build/lib/libaocl.so', 'build/lib/libamdlibm.so'])(
  '%s needs nothing that RHEL 9 lacks',
  (path) => {
    const needed = versionsNeeded(path);
    expect(needed).toContain('GLIBCXX_3.4');
    expect(needed.filter(isTooNew)).toEqual([]);
  },
);

test('the check of versions knows where RHEL 9 ends', () => {
  const versions = [
    'GLIBC_2.4',
    'GLIBC_2.34',
    'GLIBC_2.35',
    'GLIBCXX_3.4.29',
    'GLIBCXX_3.4.30',
    'GLIBC_PRIVATE',
  ];
  expect(versions.filter(isTooNew)).toEqual(['GLIBC_2.35', 'GLIBCXX_3.4.30', 'GLIBC_PRIVATE']);
});

// Its first call reads the settings, which must not call it again.
test('libamdlibm does not call its own plain names', () => {
  const plain = new Set(libmEntries.flatMap(({ aliases }) => aliases));
  const relocations = output('readelf', ['--relocs', '--wide', 'build/lib/libamdlibm.so']).split(/[\s@]+/);
  expect(relocations).toContain('getenv');
  expect(relocations.filter((word) => plain.has(word))).toEqual([]);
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
