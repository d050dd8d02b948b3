/** Who we compare with, and what each needs to run at its best. */
import { join } from 'node:path';
import type { Cpu, Target } from '@aocl/core';
import { libDir } from '@aocl/sdk';
import { debianLibraries, loaderFolders, placesOf, remedy } from './host';
import { addonPath, type Library, native } from './native';
import { findPython, isPython, startPython } from './python';
import { familyOf } from './run';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What a contender's process loads: a shared library, an npm package, or with neither our own API. */
export interface Source {
  /** Where the library could be. The first that loads counts. */
  readonly libraries?: readonly string[];
  readonly npm?: string;
}

export interface Peer extends Source {
  readonly name: string;
  /** Groups name the kind of peer that they want. */
  readonly kinds: readonly string[];
  readonly environment?: Environment;
  /** Given its description and those of the peers before it, whether running it would add nothing. */
  readonly isRedundant?: (description: string, before: readonly string[]) => boolean;
  /** Shown when the peer is absent. */
  readonly remedy?: string;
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

/** In bytes. A library of math functions runs at each width that could be its fastest, by default 16. */
const registerWidths: Readonly<Partial<Record<Target, number[]>>> = { avx2: [32], avx512: [32, 64] };

/** BLIS 0.9 takes its configuration as a number. The report shows which one it then names. */
const blisConfigurations: Readonly<Record<string, number>> = { skx: 0, penryn: 5, zen3: 6 };

/** A machine's own setting would hold a peer to kernels that the run did not ask for. */
export const unsetKernelChoices: Environment = {
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  BLIS_ARCH_TYPE: undefined,
};

/** Whether the library picked these kernels by itself. Cooperlake is SkylakeX plus bfloat16. */
function isRepeat(description: string, before: readonly string[]): boolean {
  return before.some((other) => other.replace('Cooperlake', 'SkylakeX') === description);
}

export const libaocl = join(libDir, 'libaocl.so');

const versions = (stem: string, ...numbers: number[]): string[] =>
  numbers.map((number) => `${stem}.so.${number}`);

function blasPeers({ target, targets }: Cpu): Peer[] {
  const isWidest = target === targets.at(-1);
  const sets = (process.arch === 'x64' && kernelSets[target]) || { openblas: [], blis: [] };
  // Red Hat's builds with threads have a letter more, and AMD's has "-mt".
  const openblas = {
    kinds: ['blas', 'lapack'],
    isRedundant: isRepeat,
    libraries: placesOf(['libopenblasp.so.0', 'libopenblaso.so.0', 'libopenblas.so.0'], 'openblas-pthread'),
    remedy: remedy({ apt: 'libopenblas0-pthread', dnf: 'openblas-threads' }),
  };
  const blisNames = ['libblis-mt', 'libbliso', 'libblisp', 'libblis'].flatMap((stem) =>
    versions(stem, 5, 4, 3, 2),
  );
  const blis = {
    kinds: ['blas'],
    isRedundant: (description: string, before: readonly string[]): boolean =>
      isRepeat(description, before) || (sets.blis.length > 0 && description.endsWith('generic kernels')),
    libraries: placesOf(blisNames, 'blis-openmp'),
    remedy: remedy({ apt: 'libblis4-openmp', dnf: 'blis-openmp' }),
  };
  return [
    ...(isWidest
      ? [
          { ...openblas, name: 'openblas' },
          { ...blis, name: 'blis' },
        ]
      : []),
    ...sets.openblas.map((set) => ({
      ...openblas,
      name: `openblas/${set.toLowerCase()}`,
      environment: { OPENBLAS_CORETYPE: set },
    })),
    ...sets.blis.map((set) => ({
      ...blis,
      name: `blis/${set}`,
      environment: { BLIS_ARCH_TYPE: String(blisConfigurations[set]) },
    })),
    {
      name: 'nblas',
      kinds: ['npm-blas'],
      npm: 'nblas',
      // It links whichever BLAS is the system's choice, which could be the slow reference.
      environment: {
        LD_LIBRARY_PATH: [...loaderFolders, join(debianLibraries, 'openblas-pthread')].join(':'),
        OPENBLAS_CORETYPE: isWidest ? undefined : sets.openblas[0],
      },
      remedy: `${remedy({ apt: 'libopenblas-pthread-dev', dnf: 'openblas-devel' })}, then npm install nblas`,
    },
  ];
}

const fftPeers = (): Peer[] => [
  // Its library for threads brings the plain one with it.
  ...['', 'f'].map((letter) => ({
    name: `fftw${letter}`,
    kinds: [`fftw${letter}`],
    libraries: placesOf([`libfftw3${letter}_threads.so.3`, `libfftw3${letter}_omp.so.3`]),
    remedy: remedy({ apt: 'libfftw3-dev', dnf: 'fftw-libs' }),
  })),
  {
    name: 'aocl/measured',
    kinds: ['measured-fft'],
    libraries: [libaocl],
    environment: { BENCH_MEASURES: '1' },
  },
];

const mathPeers = ({ target }: Cpu): Peer[] => [
  ...(registerWidths[target] ?? [16]).flatMap((bytes) =>
    [
      {
        name: 'sleef',
        libraries: placesOf(['libsleef.so.3']),
        remedy: remedy({ apt: 'libsleef3', dnf: 'sleef' }),
      },
      {
        name: 'libmvec',
        libraries: placesOf(['libmvec.so.1']),
        remedy: 'it comes with glibc 2.22 and later',
      },
    ].map((peer) => ({
      ...peer,
      name: `${peer.name}/${8 * bytes}`,
      kinds: [peer.name],
      environment: { BENCH_REGISTER_BYTES: String(bytes) },
    })),
  ),
  { name: 'glibc', kinds: ['glibc'], libraries: ['libm.so.6'] },
];

const pythonKinds = ['numpy', 'scipy', 'python', 'rng'];

function pythonPeers(): Peer[] {
  const python = findPython();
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

/** Both are faster than GSL's default, and fit for simulation. */
const gslPeers = (): Peer[] =>
  ['taus2', 'gfsr4'].map((generator) => ({
    name: `gsl/${generator}`,
    kinds: ['rng'],
    libraries: placesOf(['libgsl.so', ...versions('libgsl', 28, 27, 25, 23)]),
    environment: { BENCH_GSL_GENERATOR: generator },
    remedy: remedy({ apt: 'libgsl-dev', dnf: 'gsl' }),
  }));

/** The peers of these kinds. One that the user gave replaces those of its name. */
export function peersOf(kinds: ReadonlySet<string>, cpu: Cpu, given: readonly Peer[]): Peer[] {
  const known = [
    ...blasPeers(cpu),
    ...fftPeers(),
    ...mathPeers(cpu),
    // Looking for Python takes a moment.
    ...(pythonKinds.some((kind) => kinds.has(kind)) ? pythonPeers() : []),
    ...gslPeers(),
    { name: 'bare loop', kinds: ['instruction'], libraries: [addonPath] },
  ];
  const isReplaced = ({ name }: Peer): boolean =>
    given.some((peer) => [name, familyOf(name)].includes(peer.name));
  return [...known.filter((peer) => !isReplaced(peer)), ...given].filter((peer) =>
    peer.kinds.some((kind) => kinds.has(kind)),
  );
}

/** A ratio over a build without threads would flatter us, so the report says if it is one. */
function serialUnless(library: Library, hasThreads: string): string {
  return library.has(hasThreads) && BigInt.asUintN(32, library.call(hasThreads)) === 0n
    ? ' without threads'
    : '';
}

/** A library's version and the kernels that it picked, as far as it can say. */
export function describeLibrary(library: Library): string | undefined {
  if (library.has('openblas_get_config')) {
    const version = library.string('openblas_get_config').split(' ').slice(0, 2).join(' ');
    return `${version}${serialUnless(library, 'openblas_get_parallel')}, ${library.string('openblas_get_corename')} kernels`;
  }
  if (library.has('bli_arch_string')) {
    library.call('bli_init');
    const kernels = library.string('bli_arch_string', BigInt.asUintN(32, library.call('bli_arch_query_id')));
    const version = library.string('bli_info_get_version_str');
    return `BLIS ${version}${serialUnless(library, 'bli_info_get_enable_threading')}, ${kernels} kernels`;
  }
  if (isPython(library)) return startPython(library);
  if (library.has('gsl_version')) return `GSL ${native.stringAt(library.pointer('gsl_version'))}`;
  if (library.has('gnu_get_libc_version') && /libm(vec)?\.so/.test(library.path))
    return `glibc ${library.string('gnu_get_libc_version')}`;
  const version = ['fftw_version', 'fftwf_version'].find((name) => library.has(name));
  return version && native.stringAt(library.symbol(version));
}
