/** Who we compare with, and what each needs to run at its best. */
import { join } from 'node:path';
import type { Cpu, Target } from '@aocl/core';
import { debianLibraries, loaderFolders, remedy } from '../host';
import { addonPath } from '../native';
import { findPython } from '../python';
import { type Environment, libaocl, type Peer } from './peer';

/** A library to look for, of which a host may have several copies. */
export interface Sought extends Pick<Peer, 'name' | 'kinds' | 'remedy'> {
  readonly files: readonly string[];
  readonly debianFolder?: string;
  /** How the copy of this description runs, if not just once as it comes. */
  readonly variants?: (description: string) => readonly Partial<Peer>[];
}

/**
 * Releases of OpenBLAS and BLIS do not know later CPUs, and may fall back to kernels that are
 * several times slower. So each runs once as it comes, and again for each set of its kernels that
 * could suit; the fastest counts. With a target narrower than the CPU's, only kernels of that width run.
 */
export const kernelSets: Readonly<Partial<Record<Target, { openblas: string[]; blis: string[] }>>> = {
  portable: { openblas: ['Nehalem'], blis: ['penryn'] },
  avx2: { openblas: ['Zen'], blis: ['zen3'] },
  avx512: { openblas: ['SkylakeX'], blis: ['skx', 'zen3'] },
};

/** In bytes. A library of math functions runs at each width that could be its fastest. */
export const registerWidths = (target: string): number[] =>
  ({ avx2: [32], avx512: [32, 64] })[target] ?? [16];

/** BLIS 0.9 takes its configuration as a number. The report shows which one it then names. */
const blisConfigurations: Readonly<Record<string, number>> = { skx: 0, penryn: 5, zen3: 6 };

export const isWidest = ({ target, targets }: Cpu): boolean => target === targets.at(-1);

/** For every contender. A machine's own settings would hold a peer to kernels or threads that the run did not ask for. */
export function peerSettings(cpu: Cpu): Environment {
  const unset = [
    ...['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'BLIS_ARCH_TYPE', 'BLIS_MODEL_TYPE'],
    ...['JC', 'PC', 'IC', 'JR', 'IR'].map((loop) => `BLIS_${loop}_NT`),
    ...['MKL_CBWR', 'MKL_DOMAIN_NUM_THREADS', 'MKL_THREADING_LAYER'],
  ];
  const [amd, intel] = isWidest(cpu) ? [] : cpu.target === 'avx2' ? ['AVX2', 'AVX2'] : ['SSE2', 'SSE4_2'];
  return {
    ...Object.fromEntries(unset.map((variable) => [variable, undefined])),
    AOCL_ENABLE_INSTRUCTIONS: amd,
    MKL_ENABLE_INSTRUCTIONS: intel,
    // Integers of 32 bits, and complex results in registers.
    MKL_INTERFACE_LAYER: 'LP64,GNU',
  };
}

/** Whether the library picked these kernels by itself. Cooperlake is SkylakeX plus bfloat16. */
function isRepeat(description: string, before: readonly string[]): boolean {
  return before.some((other) => other.replace('Cooperlake', 'SkylakeX') === description);
}

const versions = (stem: string, ...numbers: number[]): string[] =>
  numbers.map((number) => `${stem}.so.${number}`);

/** Red Hat's builds with threads have a letter more, and AMD's has "-mt". */
export const blisFiles = ['libblis-mt', 'libbliso', 'libblisp', 'libblis'].flatMap((stem) => [
  ...versions(stem, 5, 4, 3, 2),
  `${stem}.so`,
]);

const fromAmd = "install AMD's AOCL, and set AOCL_ROOT";
const kernelSetsOf = ({ target }: Cpu) =>
  (process.arch === 'x64' && kernelSets[target]) || { openblas: [], blis: [] };

function linearAlgebra(cpu: Cpu): Sought[] {
  const sets = kernelSetsOf(cpu);
  const asItComes = isWidest(cpu) ? [{}] : [];
  const isGeneric = (description: string): boolean =>
    sets.blis.length > 0 && description.endsWith('generic kernels');
  const blisVariants = [
    ...asItComes,
    ...sets.blis.map((set) => ({
      name: `blis/${set}`,
      environment: { BLIS_ARCH_TYPE: String(blisConfigurations[set]) },
    })),
  ].map(
    (variant): Partial<Peer> => ({
      ...variant,
      isRedundant: (description, before) => isRepeat(description, before) || isGeneric(description),
    }),
  );
  return [
    {
      name: 'openblas',
      kinds: ['blas', 'lapack'],
      files: ['libopenblasp.so.0', 'libopenblaso.so.0', 'libopenblas.so.0'],
      debianFolder: 'openblas-pthread',
      remedy: remedy({ apt: 'libopenblas0-pthread', dnf: 'openblas-threads' }),
      variants: () => [
        ...asItComes,
        ...sets.openblas.map((set) => ({
          name: `openblas/${set.toLowerCase()}`,
          environment: { OPENBLAS_CORETYPE: set },
          isRedundant: isRepeat,
        })),
      ],
    },
    {
      name: 'blis',
      kinds: ['blas'],
      files: blisFiles,
      debianFolder: 'blis-openmp',
      remedy: `${fromAmd}; or ${remedy({ apt: 'libblis4-openmp', dnf: 'blis-openmp' })}`,
      // AMD's picks its kernels by the CPU's features, and numbers them in another way.
      variants: (description) => (description.startsWith('AOCL') ? [{}] : blisVariants),
    },
    { name: 'flame', kinds: ['lapack'], files: ['libflame.so'], remedy: fromAmd },
    {
      name: 'mkl',
      kinds: ['blas', 'lapack', 'fftw', 'fftwf', 'math', 'fast-math'],
      files: [...versions('libmkl_rt', 3, 2, 1), 'libmkl_rt.so'],
      remedy: 'conda install mkl, or set MKLROOT',
    },
  ];
}

/** Its library for threads brings the plain one with it. Threads can slow it down, so it also runs without. */
const transforms = ['', 'f'].map((letter) => ({
  name: `fftw${letter}`,
  kinds: [`fftw${letter}`],
  files: [`libfftw3${letter}_threads.so.3`, `libfftw3${letter}_omp.so.3`],
  remedy: `${fromAmd}; or ${remedy({ apt: 'libfftw3-dev', dnf: 'fftw-libs' })}`,
  variants: () => [
    {},
    { name: `fftw${letter}/alone`, needsThreads: true, environment: { BENCH_ALONE: '1' } },
  ],
}));

function math(cpu: Cpu): Sought[] {
  const onRegisters = (name: string, kinds: readonly string[]): Partial<Peer>[] =>
    registerWidths(cpu.target).map((bytes) => ({
      name: `${name}/${8 * bytes}`,
      kinds,
      environment: { BENCH_REGISTER_BYTES: String(bytes) },
    }));
  return [
    {
      name: 'sleef',
      kinds: ['math'],
      files: ['libsleef.so.3'],
      remedy: remedy({ apt: 'libsleef3', dnf: 'sleef' }),
      variants: () => onRegisters('sleef', ['math']),
    },
    {
      name: 'libmvec',
      kinds: ['fast-math'],
      files: ['libmvec.so.1'],
      remedy: 'it comes with glibc 2.22 and later',
      variants: () => onRegisters('libmvec', ['fast-math']),
    },
    {
      name: 'amdlibm',
      kinds: ['math', 'fast-math', 'numbers'],
      files: ['libalm.so', 'libamdlibm.so'],
      remedy: fromAmd,
      // Its functions of whole arrays choose their own width.
      variants: () => [
        isWidest(cpu) ? {} : { kinds: ['numbers'] },
        ...onRegisters('amdlibm', ['math', 'fast-math']),
      ],
    },
  ];
}

/** Both are faster than GSL's default, and fit for simulation. */
const gsl: Sought = {
  name: 'gsl',
  kinds: ['rng'],
  files: ['libgsl.so', ...versions('libgsl', 28, 27, 25, 23)],
  remedy: remedy({ apt: 'libgsl-dev', dnf: 'gsl' }),
  variants: () =>
    ['taus2', 'gfsr4'].map((name) => ({ name: `gsl/${name}`, environment: { BENCH_GSL_GENERATOR: name } })),
};

function nblas(cpu: Cpu): Peer {
  return {
    name: 'nblas',
    kinds: ['npm-blas'],
    npm: 'nblas',
    // It links whichever BLAS is the system's choice, which could be the slow reference.
    environment: {
      LD_LIBRARY_PATH: [...loaderFolders, join(debianLibraries, 'openblas-pthread')].join(':'),
      OPENBLAS_CORETYPE: isWidest(cpu) ? undefined : kernelSetsOf(cpu).openblas[0],
    },
    remedy: `${remedy({ apt: 'libopenblas-pthread-dev', dnf: 'openblas-devel' })}, then npm install nblas`,
  };
}

const pythonKinds = ['numpy', 'scipy', 'python', 'rng'];

function pythonPeers(prefixes: readonly string[]): Peer[] {
  const python = findPython(prefixes);
  return [
    {
      name: 'numpy',
      kinds: ['numpy', 'python', 'rng'],
      ...python,
      remedy: remedy({ apt: 'python3-numpy libpython3-dev', dnf: 'python3-numpy' }),
    },
    {
      name: 'scipy',
      kinds: ['scipy', 'python'],
      ...python,
      environment: { ...python.environment, BENCH_SCIPY: '1' },
      remedy: remedy({ apt: 'python3-scipy libpython3-dev', dnf: 'python3-scipy' }),
    },
  ];
}

/** Those that are of any of these kinds. */
export function knownPeers(
  kinds: ReadonlySet<string>,
  cpu: Cpu,
  prefixes: readonly string[],
): (Sought | Peer)[] {
  return [
    ...linearAlgebra(cpu),
    nblas(cpu),
    ...transforms,
    {
      name: 'aocl/measured',
      kinds: ['measured-fft'],
      library: libaocl,
      environment: { BENCH_MEASURES: '1' },
    },
    ...math(cpu),
    { name: 'glibc', kinds: ['numbers'], library: 'libm.so.6' },
    // Looking for Python takes a moment.
    ...(pythonKinds.some((kind) => kinds.has(kind)) ? pythonPeers(prefixes) : []),
    gsl,
    { name: 'bare loop', kinds: ['instruction'], library: addonPath },
  ].filter((peer) => peer.kinds.some((kind) => kinds.has(kind)));
}
