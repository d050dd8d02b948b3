/** The full tier: suites that need more than a compiler, or the network. All others are the quick tier. */
import type { DebianPackage } from './debian';

/** With the Debian packages that each needs. */
export const fullTier: Readonly<Record<string, readonly DebianPackage[]>> = {
  'test/bench.test.ts': [
    'libopenblas0-pthread',
    'libfftw3-dev',
    'libsleef3',
    'python3-numpy',
    'libpython3-dev',
    'libgsl-dev',
    'dieharder',
  ],
  'test/fftw-from-c.test.ts': ['libfftw3-dev', 'binutils'],
  'test/emulated-cpus.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/fftw-from-fortran.test.ts': ['gfortran', 'libfftw3-dev', 'binutils'],
  'test/mpi-fftw.test.ts': ['libfftw3-mpi-dev', 'libblas-dev', 'libopenmpi-dev', 'openmpi-bin'],
  'test/libraries.test.ts': ['liblapacke-dev', 'libblas-test'],
  'test/differential.test.ts': ['liblapack3', 'libblas3'],
  'test/numpy-scipy.test.ts': [
    'python3-numpy',
    'python3-scipy',
    'python3-pytest',
    'python3-hypothesis',
    'liblapack3',
    'libblas3',
  ],
  'test/install-git.test.ts': ['git'],
  'test/install-tarballs.test.ts': [],
  'test/test-runners.test.ts': [],
  'test/netlib.test.ts': ['libblas-test', 'libblas3', 'binutils'],
  'test/netlib-lapack.test.ts': ['liblapack-test', 'liblapack3', 'libblas3', 'binutils'],
  'test/lapack-from-c.test.ts': ['liblapacke-dev', 'liblapack3', 'libblas3', 'gfortran'],
  'test/libm-accuracy.test.ts': ['libmpfr-dev'],
  'test/secrng-from-c.test.ts': process.arch === 'x64' ? ['qemu-user'] : [],
  'test/mpi.test.ts': ['openmpi-bin', 'mpich'],
  'test/mpi-programs.test.ts': ['openmpi-bin', 'scalapack-mpi-test', 'hpcc'],
  'test/mpi-ucx.test.ts': ['openmpi-bin', 'mpich'],
  'packages/cli/test/ranks.test.ts': ['openmpi-bin', 'mpich'],
  'test/sdk.test.ts': ['gfortran', 'pkgconf'],
};
