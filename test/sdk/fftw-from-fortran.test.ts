/** FFTW's legacy Fortran names. FFTW itself runs the same program, which checks our reading of its manual. */
import { existsSync } from 'node:fs';
import { libDir } from '@aocl/sdk';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';
import { symbols } from '../support/symbols';

const cwd = scratchFolder();
const ours = [`-L${libDir}`, `-Wl,-rpath,${libDir}`];

describe.each([
  ['sfftw_', 'fftw3f', 4],
  ['dfftw_', 'fftw3', 8],
  ['lfftw_', 'fftw3l', 10],
  ['qfftw_', 'fftw3q', 16],
])('%s', (prefix, library, kind) => {
  const namesIn = (...files) =>
    files
      .flatMap((file) => symbols('--dynamic', '--defined-only', file))
      .flatMap(({ name }) => (name.startsWith(prefix) ? name : []))
      .sort();

  test("we have the names of FFTW's libraries", () => {
    const [main, threads] = ['', '_threads'].map((part) => `${systemLibraries}/lib${library}${part}.so.3`);
    expect(namesIn(main).length).toBeGreaterThan(80);
    for (const file of ['libaocl.so', `lib${library}.so`])
      expect(namesIn(`${libDir}/${file}`)).toEqual(namesIn(main, threads));
    for (const part of ['threads', 'omp'])
      expect(namesIn(`${libDir}/lib${library}_${part}.so`)).toEqual(namesIn(threads));
  });

  test('a plan is printed, and the import of system wisdom answers', () => {
    const program = `program main
      integer(8) :: plan
      integer :: answer = -1
      complex(${kind}) :: x(12), y(12)
      call ${prefix}plan_dft_1d(plan, 12, x, y, -1, 64)
      call ${prefix}print_plan(plan)
      call ${prefix}import_system_wisdom(answer)
      stop answer
      end`;
    output('gfortran', ['-x', 'f95', '-ffree-form', '-', ...ours, `-l${library}`], { cwd, input: program });
    const { status, stdout } = attempt('./a.out', [], { cwd });
    expect(stdout).toMatch(/^12: /);
    expect(status).toBe(existsSync('/etc/aocl/fftw-wisdom') ? 1 : 0);
  });

  test('each transform agrees with its direct sum, however the program comes to us', () => {
    // Fortran's preprocessor joins words at an empty comment.
    const macros = [`-DKIND=${kind}`, `-DF(name)=${prefix}/**/name`];
    const spelling = prefix === 'sfftw_' ? '-fsecond-underscore' : '-fno-second-underscore';
    const source = fromRoot('test/sdk/programs/fftw-legacy.F90');
    output('gfortran', ['-c', ...macros, spelling, '-ffree-line-length-none', '-I/usr/include', source], {
      cwd,
    });
    const byName = [`-l${library}_threads`, `-l${library}`];
    for (const [flags, env] of [
      [byName, {}],
      [byName, { LD_PRELOAD: `${libDir}/libaocl.so` }],
      [byName, { LD_LIBRARY_PATH: `${libDir}/compat` }],
      [[...ours, ...byName], {}],
      [[`${libDir}/lib${library}.a`], {}],
    ]) {
      output('gfortran', ['fftw-legacy.o', ...flags], { cwd });
      const rows = output('./a.out', [], { cwd, env }).trim().split('\n');
      expect(rows).toHaveLength(35);
      // The sums have errors of their own, of a few epsilon.
      expect(rows.filter((row) => !(Math.abs(Number(row.trim().split(/ +/)[1])) < 5))).toEqual([]);
    }
  });
});
