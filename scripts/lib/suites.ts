/** The test suites that need more than a compiler. */
import { type DebianPackage, installCommand } from './debian';

export const suiteNeeds: Readonly<Record<string, readonly DebianPackage[]>> = {
  'test/bench.test.ts': [
    'libopenblas0-pthread',
    'libfftw3-dev',
    'libsleef3',
    'python3-numpy',
    'libpython3-dev',
    'libgsl-dev',
    'dieharder',
  ],
  'test/api-report.test.ts': ['binutils'],
  'test/fftw-from-c.test.ts': ['libfftw3-dev', 'binutils'],
  'test/emulated-cpus.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/install-git.test.ts': ['git'],
  'test/netlib.test.ts': ['libblas-test', 'libblas3', 'binutils'],
  'test/netlib-lapack.test.ts': ['liblapack-test', 'liblapack3', 'libblas3', 'binutils'],
  'test/lapack-from-c.test.ts': ['liblapacke-dev', 'liblapack3', 'libblas3', 'gfortran'],
  'test/libm-accuracy.test.ts': ['libmpfr-dev'],
  'test/libm-from-c.test.ts': ['binutils'],
  'test/secrng-from-c.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/mpi.test.ts': ['openmpi-bin', 'mpich'],
  'test/mpi-programs.test.ts': ['openmpi-bin', 'scalapack-mpi-test', 'hpcc'],
  'test/mpi-ucx.test.ts': ['openmpi-bin', 'mpich'],
  'packages/cli/test/ranks.test.ts': ['openmpi-bin', 'mpich'],
  'test/sdk.test.ts': ['gfortran', 'pkgconf'],
  'test/symbols.test.ts': ['binutils'],
};

export interface Skipped {
  readonly suites: readonly string[];
  /** Names them, with the command that enables them. Empty if there are none. */
  readonly notice: string;
}

export function skippedWithout(absent: readonly DebianPackage[]): Skipped {
  const suites = Object.entries(suiteNeeds)
    .filter(([, needs]) => needs.some((name) => absent.includes(name)))
    .map(([suite]) => suite);
  const list = suites.map((suite) => `  ${suite}\n`).join('');
  return { suites, notice: list && `Skipped:\n${list}To enable them: ${installCommand(absent)}` };
}
