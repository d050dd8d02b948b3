import { lstatSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { isTooNew, versionsNeeded } from '../../scripts/lib/baseline';
import { fromRoot } from '../../scripts/lib/files';
import { interfaces, libraries } from '../../spec/libraries';
import { output } from '../support/processes';
import { symbols } from '../support/symbols';

const prebuilds = `packages/core/prebuilds/${process.platform}-${process.arch}`;
const addon = `${prebuilds}/${readdirSync(fromRoot(prebuilds))[0]}`;

const exportsOf = (path) =>
  symbols('--defined-only', '--dynamic', path)
    .map(({ name }) => name)
    .sort();

const core = `build/lib/libaocl-core.so.${version}`;
const areBuilt = (names) => names.filter((name) => process.arch === 'x64' || !interfaces[name].x64Only);
const layers = libraries.filter((library) => areBuilt(library.interfaces).length > 0);

test.each(layers)('$file is a real file with its own soname, and has the symbols of its row', (library) => {
  const path = `packages/sdk/lib/${library.file}`;
  const wanted = areBuilt(library.interfaces).flatMap((name) => {
    const { forwards = [], aliases = [], own } = interfaces[name];
    return [...forwards, ...aliases.map(([alias]) => alias), ...(own?.symbols ?? [])];
  });
  expect(exportsOf(path)).toEqual(wanted.sort());
  expect(lstatSync(fromRoot(path)).isFile()).toBe(true);
  expect(output('readelf', ['--dynamic', path])).toContain(`soname: [${library.file.split('/').at(-1)}]`);
});

test('the table leaves no entry point out of libaocl.so', () => {
  const listing = output('readelf', ['--syms', '--wide', 'build/lib/libaocl.a'], { maxBuffer: 2 ** 27 });
  const defined = listing.match(/(?<=(GLOBAL|WEAK) +DEFAULT +\d+ )(?!_Z)\w+$/gm);
  expect(exportsOf('build/lib/libaocl.so')).toEqual(defined.sort());
});

test.each([
  ['libblis.so', ['dgemm_', 'cblas_dgemm', 'xerbla_'], /fftw|gesv|rand|^amd_/],
  ['libflame.so', ['dgesv_', 'LAPACKE_dgesv', 'xerbla_'], /fftw|gemm_|rand|^amd_/],
  ['libfftw3f.so', ['fftwf_execute', 'sfftw_execute_', 'fftwf_version'], /^(?!fftwf_|sfftw_)/],
  ['libamdlibm.so', ['exp', 'llroundf', 'amd_exp'], /fftw|xerbla|rand|_$/],
  ['libaocl.so', ['dgemm_', 'dgesv_', 'fftw_execute', 'amd_exp', 'dranduniform'], /^(exp|log|_ZGV.*)$/],
])('%s has its own interface and no other', (file, own, others) => {
  const exported = exportsOf(`build/lib/${file}`);
  expect(exported).toEqual(expect.arrayContaining(own));
  expect(exported.filter((name) => others.test(name))).toEqual([]);
});

test.runIf(process.arch === 'x64')('libamdlibm has the names of the vector ABI', () => {
  expect(exportsOf('build/lib/libamdlibm.so')).toEqual(
    expect.arrayContaining(['_ZGVdN4v_exp', '_ZGVbN4vv_powf']),
  );
});

test('the core and the addon export no name that a program could mean', () => {
  expect(exportsOf(core).filter((name) => !/^(aocl_private_|_ZN4aocl8exported)/.test(name))).toEqual([]);
  expect(exportsOf(addon).filter((name) => !/^(napi|node_api)_/.test(name))).toEqual([]);
});

// Newer systems bind even old functions to new versions, so a release is built on Debian 12.
const glibc = process.report.getReport().header.glibcVersionRuntime;
test.runIf(Number(glibc) <= 2.36).each([addon, core, 'build/lib/libaocl.so', 'build/lib/libamdlibm.so'])(
  '%s needs nothing that RHEL 9 lacks',
  (path) => {
    const needed = versionsNeeded(path);
    expect(needed.join()).toContain('GLIBC_2.');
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

// The first call of one reads the settings, which must not call it again.
test("neither libamdlibm nor the settings' code calls the C library's names for its functions", () => {
  const plain = new Set(interfaces.c_library_names.aliases.map(([name]) => name));
  const folder = 'build/native/CMakeFiles/algorithms.dir/core';
  const objects = readdirSync(fromRoot(folder), { recursive: true }).filter((name) => name.endsWith('.o'));
  const files = ['build/lib/libamdlibm.so', ...objects.map((name) => `${folder}/${name}`)];
  const relocations = output('readelf', ['--relocs', '--wide', ...files], { maxBuffer: 2 ** 26 }).split(
    /[\s@]+/,
  );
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
