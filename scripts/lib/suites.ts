/** The full tier: suites that need more than a compiler, or are slow. All others are the quick tier. */
import { readdirSync } from 'node:fs';
import type { DebianPackage } from './debian';

const againstNumpy = readdirSync(new URL('../../test/numpy', import.meta.url)).filter((name) =>
  name.endsWith('.test.ts'),
);

/** With the Debian packages that each needs. */
export const fullTier: Readonly<Record<string, readonly DebianPackage[]>> = {
  'test/bench/bench.test.ts': [
    'libopenblas0-pthread',
    'libfftw3-dev',
    'libsleef3',
    'python3-numpy',
    'python3-scipy',
    'libpython3-dev',
    'libgsl-dev',
    'dieharder',
  ],
  'test/sdk/fftw-from-c.test.ts': ['libfftw3-dev', 'binutils'],
  'test/native/emulated-cpus.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/sdk/fftw-from-fortran.test.ts': ['gfortran', 'libfftw3-dev', 'binutils'],
  'test/mpi/mpi-fftw.test.ts': ['libfftw3-mpi-dev', 'libblas-dev', 'libopenmpi-dev', 'openmpi-bin'],
  'test/sdk/libraries.test.ts': ['liblapacke-dev', 'libblas-test'],
  'test/differential/differential.test.ts': ['liblapack3', 'libblas3'],
  'test/conformance/numpy-scipy.test.ts': [
    'python3-numpy',
    'python3-scipy',
    'python3-pytest',
    'python3-hypothesis',
    'liblapack3',
    'libblas3',
  ],
  ...Object.fromEntries(
    againstNumpy.map((name) => [`test/numpy/${name}`, ['python3-numpy', 'python3-scipy', 'python3-mpmath']]),
  ),
  'test/install/install-git.test.ts': ['git'],
  'test/install/install-tarballs.test.ts': [],
  'test/install/test-runners.test.ts': [],
  'test/compatibility/api-report.test.ts': [],
  'test/numerics/hard-spectra.test.ts': [],
  'test/numerics/mixed-types.test.ts': [],
  'test/hostile/calls.test.ts': [],
  'packages/core/test/tensors-and-columns.test.ts': [],
  'test/types/types.test.ts': [],
  'test/boundary/foreign-arrays.test.ts': [],
  'packages/fftw/test/memory.test.ts': [],
  'packages/flame/test/schur-forms.test.ts': [],
  'test/conformance/netlib.test.ts': ['libblas-test', 'libblas3', 'binutils'],
  'test/conformance/netlib-lapack.test.ts': ['liblapack-test', 'liblapack3', 'libblas3', 'binutils'],
  'test/sdk/lapack-from-c.test.ts': ['liblapacke-dev', 'liblapack3', 'libblas3', 'gfortran'],
  'test/numerics/libm-accuracy.test.ts': ['libmpfr-dev'],
  'test/sdk/secrng-from-c.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/mpi/mpi.test.ts': ['openmpi-bin', 'mpich'],
  'test/mpi/mpi-programs.test.ts': ['openmpi-bin', 'scalapack-mpi-test', 'hpcc'],
  'test/mpi/mpi-ucx.test.ts': ['openmpi-bin', 'mpich'],
  'packages/cli/test/ranks.test.ts': ['openmpi-bin', 'mpich'],
  'test/sdk/sdk.test.ts': ['gfortran', 'pkgconf'],
};
