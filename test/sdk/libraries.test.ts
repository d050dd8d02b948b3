/** Each library of the SDK as a program meets it, from a copy of the SDK in another folder. */
import { cpSync, readFileSync } from 'node:fs';
import { includeDir, libDir } from '@aocl/sdk';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
const lib = `${cwd}/moved/lib`;
cpSync(libDir, lib, { recursive: true });

const strict = ['-Wall', '-Wextra', '-Werror'];
const shared = (name) => [`-L${lib}`, `-Wl,-rpath,${lib}`, `-l${name}`];
const archive = (name) => [`${lib}/lib${name}.a`];
const run = (env, ...args) => output('./a.out', args, { cwd, env });
const compileFile = (path, flags) => output('cc', [...strict, fromRoot(path), ...flags], { cwd });
const compile = (input, flags) =>
  output('cc', [...strict, `-I${includeDir}`, '-xc', '-', '-xnone', ...flags], { cwd, input });
const program = (header, body) => `#include <${header}>\n#include <stdio.h>\nint main(void) { ${body} }`;

const dot = program('cblas.h', 'double x[] = {3, 4}; printf("%g", cblas_ddot(2, x, 1, x, 1));');
const solve = program(
  'lapacke.h',
  'double a = 4, b = 2; int p; LAPACKE_dgesv(LAPACK_COL_MAJOR, 1, 1, &a, 1, &p, &b, 1); printf("%g", b);',
);

test.each([
  ['blis', dot, '25'],
  ['blis-mt', dot, '25'],
  ['flame', solve, '0.5'],
  [
    'fftw3f',
    program(
      'fftw3.h',
      `float x[] = {3, 1}; fftwf_execute(fftwf_plan_r2r_1d(2, x, x, FFTW_DHT, FFTW_ESTIMATE));
       printf("%g %g %.4s", x[0], x[1], fftwf_version);`,
    ),
    '4 2 aocl',
  ],
  [
    'fftw3_omp',
    program('fftw3.h', 'fftw_plan_with_nthreads(3); printf("%d", fftw_planner_nthreads());'),
    '3',
  ],
  [
    'amdlibm',
    `#include <math.h>\n${program('amdlibm.h', 'double (*volatile f)(double) = exp2; printf("%g %d", f(3), f == amd_exp2);')}`,
    '8 1',
  ],
  [
    'rng_amd',
    program(
      'rng.h',
      `int seed = 5489, one = 1, length = 700, state[700], info; double x;
       drandinitialize(3, 1, &seed, &one, state, &length, &info); dranduniform(1, 2, 3, state, &x, &info);
       printf("%d %d", info, (int)x);`,
    ),
    '0 2',
  ],
  ['amdsecrng', program('secrng.h', 'printf("%d", get_rdrand32u(NULL, 0) == SECRNG_INVALID_INPUT);'), '1'],
])('lib%s links with nothing added, shared or static', (name, source, printed) => {
  for (const flags of [shared(name), archive(name)]) {
    compile(source, flags);
    expect(run()).toBe(printed);
  }
});

test('all libraries share the plans and settings of one core', () => {
  compileFile('test/sdk/programs/one-core.c', []);
  expect(attempt('./a.out', [lib], { cwd })).toMatchObject({
    stdout: '4 2\n7\n-2\n',
    stderr: expect.stringMatching(/^aocl: DPOTRF: argument 2/),
  });
});

test("a program's own error handlers win in every library", () => {
  const source = `#include <flame.h>
    #include <stdio.h>
    void xerbla_(const char* name, const int* at, size_t n) { printf("%.*s %d, ", (int)n, name, *at); }
    void cblas_xerbla(int at, const char* name, const char* format, ...) { (void)format; printf("%s %d, ", name, at); }
    void LAPACKE_xerbla(const char* name, int info) { printf("%s %d", name, info); }
    int main(void) {
      double x = 1; int n = -1, one = 1, info;
      dger_(&n, &one, &x, &x, &one, &x, &one, &x, &one);
      dpotrf_("L", &n, &x, &one, &info);
      cblas_dger(CblasColMajor, n, 1, 1, &x, 1, &x, 1, &x, 1);
      LAPACKE_dpotrf(LAPACK_COL_MAJOR, 'L', n, &x, 1);
    }`;
  for (const [flags, env] of [
    [[...shared('flame'), '-lblis'], {}],
    [[...archive('flame'), ...archive('blis')], {}],
    [['-llapacke', '-llapack', '-lblas'], { LD_PRELOAD: `${lib}/libflame.so:${lib}/libblis.so` }],
    [['-llapacke', '-llapack', '-lblas'], { LD_LIBRARY_PATH: `${lib}/compat` }],
  ]) {
    compile(source, flags);
    expect(run(env)).toBe('DGER   1, DPOTRF 2, cblas_dger 2, LAPACKE_dpotrf -3');
  }
});

describe('lib/compat', () => {
  const env = { LD_LIBRARY_PATH: `${lib}/compat` };

  test.each([
    ['xblat2d', 'dblat2.in'],
    ['xdcblat2', 'din2'],
  ])("runs netlib's %s with no other BLAS", (name, file) => {
    const [path, input] = [name, file].map((each) => `${systemLibraries}/blas/${each}`);
    expect(output('ldd', [path], { env }).match(/\S+blas\S+(?= \()/g)).toEqual([
      `${lib}/compat/libblas.so.3`,
    ]);
    const printed = output(path, [], { cwd, env, input: readFileSync(input) });
    const report = printed || readFileSync(`${cwd}/dblat2.out`, 'utf8');
    expect(report).not.toMatch(/FAIL|FATAL|SUSPECT|NOT DETECTED|INSTEAD OF/);
    expect(report.match(/PASSED THE TESTS OF ERROR-EXITS/g)).toHaveLength(16);
  });

  test("stands in for the system's LAPACK, and the loader names a routine that we lack", () => {
    compile(solve, ['-llapacke']);
    expect(
      output('ldd', ['./a.out'], { cwd, env })
        .match(/(?<=moved\/lib\/compat\/)lib\w+/g)
        .sort(),
    ).toEqual(['libblas', 'liblapack', 'liblapacke']);
    expect(run(env)).toBe('0.5');
    compile('void dlaed4_(void); int main(void) { dlaed4_(); }', ['-llapack']);
    expect(attempt('./a.out', [], { cwd, env })).toMatchObject({
      status: 127,
      stderr: expect.stringContaining('undefined symbol: dlaed4_'),
    });
  });
});

describe('the Fortran matrix copies', () => {
  const forms = { AMD: ['', 8], OpenBLAS: ['"C",', 9] };
  const real = '1 4 2 5 3 6 \n';
  const conjugated = '1 -1 4 -4 2 -2 5 -5 3 -3 6 -6 \n';
  function expectCopies(form, name, headers, flags) {
    const [layout, last] = forms[form];
    compileFile('test/sdk/programs/matrix-copies.c', [
      `-DLAYOUT=${layout}`,
      `-DNAME(f)=${name}`,
      `-I${headers}`,
      ...flags,
    ]);
    expect(run()).toBe(`${real.repeat(4)}${conjugated.repeat(4)}DOMATCOPY ${last}\n`);
  }

  test.each([
    ['blis', 'AMD', `${includeDir}/blis`],
    ['aocl', 'OpenBLAS', includeDir],
  ])("of lib%s have %s's prototypes, as its header declares", (name, form, headers) => {
    expectCopies(form, '(f)', headers, shared(name));
    expectCopies(form, '(f)', headers, [...archive(name), '-lstdc++', '-lm']);
  });

  test.each(Object.keys(forms))("called from C in %s's form are right with either library", (form) => {
    expectCopies(form, 'f', includeDir, shared('blis'));
    expectCopies(form, 'f', `${includeDir}/blis`, shared('aocl'));
  });
});

describe('the headers', () => {
  const check = (input, flags, language = 'c') =>
    attempt('cc', [...strict, '-fsyntax-only', ...flags, `-x${language}`, '-'], { input });

  test.each([
    ['lapacke.h', '-Dlapack_int=long'],
    ['lapacke.h', '-Dlapack_int=int64_t'],
    ['lapacke.h', '-Dlapack_logical=long'],
    ['lapacke.h', '-DLAPACK_ILP64'],
    ['lapacke.h', '-Dlapack_complex_double=float'],
    ['flame.h', '-DLAPACK_ILP64'],
    ['cblas.h', '-DCBLAS_INT=long'],
    ['cblas.h', '-DWeirdNEC'],
    ['cblas.h', '-DOPENBLAS_USE64BITINT'],
    ['blis.h', '-DBLIS_BLAS_INT_TYPE_SIZE=64'],
  ])('%s refuses %s', (header, flag) => {
    expect(check(`#include <${header}>`, [`-I${includeDir}`, flag])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/32.bits|must_be_two/),
    });
  });

  test('they take other spellings of 32 bits', () => {
    const flags = ['-Dlapack_int=int32_t', '-DCBLAS_INT=int32_t', '-DBLIS_BLAS_INT_TYPE_SIZE=32'];
    expect(check('#include <flame.h>', [`-I${includeDir}`, '-pedantic', ...flags]).stderr).toBe('');
  });

  test.each(['c', 'c++'])("blis.h and the system's lapacke.h compile in either order, as %s", (language) => {
    const headers = [`#include "${includeDir}/blis.h"`, '#include <lapacke.h>'];
    const uses = 'int same(void) { return lsame_("a", "A") + LAPACK_lsame("a", "A", 1, 1); }';
    for (const order of [headers, headers.toReversed()])
      expect(check([...order, uses].join('\n'), [], language)).toMatchObject({ status: 0, stderr: '' });
  });

  test('lsame_ takes two letters', () => {
    compile(program('blis.h', 'printf("%d%d", lsame_("a", "A"), lsame_("a", "b"));'), shared('blis'));
    expect(run()).toBe('10');
  });
});
