/** The Debian packages that tests and benchmarks use, and their installation. */
import { existsSync } from 'node:fs';
import { machine } from 'node:os';
import { isOnPath, succeeds } from './commands';
import { fullTier } from './suites';

export const systemLibraries = `/usr/lib/${machine()}-linux-gnu`;

const hasLibrary = (path: string) => (): boolean => existsSync(`${systemLibraries}/${path}`);
const hasPythonModule = (name: string) => (): boolean => existsSync(`/usr/lib/python3/dist-packages/${name}`);
const hasCommand = (name: string) => (): boolean => isOnPath(name);

const presenceTests = {
  git: hasCommand('git'),
  binutils: hasCommand('nm'),
  gfortran: hasCommand('gfortran'),
  pkgconf: hasCommand('pkg-config'),
  'qemu-user': hasCommand('qemu-x86_64'),
  // OpenBLAS satisfies the dependency of the test programs on these two, so they are asked for by name.
  libblas3: hasLibrary('blas/libblas.so.3'),
  liblapack3: hasLibrary('lapack/liblapack.so.3'),
  'libblas-dev': hasLibrary('blas/libblas.so'),
  'libblas-test': hasLibrary('blas/xblat3d'),
  'liblapack-test': hasLibrary('lapack/xlintstd'),
  'liblapacke-dev': (): boolean => existsSync('/usr/include/lapacke.h'),
  'libfftw3-dev': (): boolean => existsSync('/usr/include/fftw3.h'),
  'libmpfr-dev': (): boolean => existsSync('/usr/include/mpfr.h'),
  'python3-numpy': hasPythonModule('numpy'),
  'python3-scipy': hasPythonModule('scipy'),
  'python3-mpmath': hasPythonModule('mpmath'),
  'python3-pytest': hasPythonModule('pytest'),
  'python3-hypothesis': hasPythonModule('hypothesis'),
  'libpython3-dev': hasLibrary('pkgconfig/python3.pc'),
  'libgsl-dev': hasLibrary('libgsl.so'),
  'openmpi-bin': hasCommand('mpirun.openmpi'),
  'libopenmpi-dev': hasLibrary('openmpi/include/mpi.h'),
  'libfftw3-mpi-dev': (): boolean => existsSync('/usr/include/fftw3-mpi.h'),
  mpich: hasCommand('mpirun.mpich'),
  'scalapack-mpi-test': hasLibrary('scalapack/openmpi-tests/xdlu'),
  hpcc: hasCommand('hpcc'),
  dieharder: hasCommand('dieharder'),
  libsleef3: hasLibrary('libsleef.so.3'),
  'libopenblas0-pthread': hasLibrary('openblas-pthread/libopenblas.so.0'),
  'libopenblas-pthread-dev': hasLibrary('openblas-pthread/libblas.so'),
  'libblis4-openmp': hasLibrary('blis-openmp/libblis.so.4'),
  'clang-16': hasCommand('clang++-16'),
  'g++-aarch64-linux-gnu': hasCommand('aarch64-linux-gnu-g++'),
  'clang-format-16': hasCommand('clang-format-16'),
  'clang-tidy-16': hasCommand('clang-tidy-16'),
} as const;

export type DebianPackage = keyof typeof presenceTests;

export function missing(packages: readonly DebianPackage[]): DebianPackage[] {
  return [...new Set(packages)].filter((name) => !presenceTests[name]());
}

export function installCommand(packages: readonly DebianPackage[]): string {
  return `sudo apt-get install ${packages.join(' ')}`;
}

/** Installs what is missing if that takes no password, and returns what is missing after that. */
export function install(packages: readonly DebianPackage[]): DebianPackage[] {
  const wanted = missing(packages);
  if (wanted.length === 0 || !isOnPath('apt-get')) return wanted;
  const [command = '', ...prefix] = process.getuid?.() === 0 ? ['env'] : ['sudo', '--non-interactive', 'env'];
  const apt = (...args: string[]): boolean =>
    succeeds(command, [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]);
  console.error(`Installing ${wanted.join(', ')}`);
  if (apt('update')) apt('install', '--yes', '--no-install-recommends', ...wanted);
  return missing(wanted);
}

export interface Skipped {
  readonly suites: readonly string[];
  /** Names them, with the command that enables them. Empty if there are none. */
  readonly notice: string;
}

export function skippedWithout(absent: readonly DebianPackage[]): Skipped {
  const suites = Object.entries(fullTier)
    .filter(([, needs]) => needs.some((name) => absent.includes(name)))
    .map(([suite]) => suite);
  const list = suites.map((suite) => `  ${suite}\n`).join('');
  return { suites, notice: list && `Skipped:\n${list}To enable them: ${installCommand(absent)}` };
}
