/** Who we compare with, and what each needs to run at its best. */
import type { Cpu, Target } from '@aocl/core';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { type Library, native } from './native';
import { isPython, pythonEnvironment, pythonLibrary, startNumpy } from './python';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What a contender's process loads: a shared library, an npm package, or with neither our own API. */
export interface Source {
  readonly library?: string;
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
export const kernelSets: Readonly<Record<Target, { openblas: string[]; blis: string[] }>> = {
  portable: { openblas: ['Nehalem'], blis: ['penryn'] },
  avx2: { openblas: ['Zen'], blis: ['zen3'] },
  avx512: { openblas: ['SkylakeX'], blis: ['skx', 'zen3'] },
};

/** In bytes. A library of math functions runs at each width that could be its fastest. */
const registerWidths: Readonly<Record<Target, number[]>> = { portable: [16], avx2: [32], avx512: [32, 64] };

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

export function knownPeers({ target, targets }: Cpu): Peer[] {
  const isWidest = target === targets.at(-1);
  const sets = process.arch === 'x64' ? kernelSets[target] : { openblas: [], blis: [] };
  const openblas = {
    kinds: ['blas', 'lapack'],
    isRedundant: isRepeat,
    library: `${systemLibraries}/openblas-pthread/libopenblas.so.0`,
    remedy: 'sudo apt-get install libopenblas0-pthread',
  };
  const blis = {
    kinds: ['blas'],
    isRedundant: (description: string, before: readonly string[]): boolean =>
      isRepeat(description, before) || (sets.blis.length > 0 && description.endsWith('generic kernels')),
    library: `${systemLibraries}/blis-openmp/libblis.so.4`,
    remedy: 'sudo apt-get install libblis4-openmp',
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
    // Its library for threads brings the plain one with it.
    ...['', 'f'].map((letter) => ({
      name: `fftw${letter}`,
      kinds: [`fftw${letter}`],
      library: `${systemLibraries}/libfftw3${letter}_threads.so.3`,
      remedy: 'sudo apt-get install libfftw3-dev',
    })),
    ...registerWidths[target].flatMap((bytes) =>
      [
        { name: 'sleef', library: 'libsleef.so.3', remedy: 'sudo apt-get install libsleef3' },
        { name: 'libmvec', library: 'libmvec.so.1' },
      ].map((peer) => ({
        ...peer,
        name: `${peer.name}/${8 * bytes}`,
        kinds: [peer.name],
        environment: { BENCH_REGISTER_BYTES: String(bytes) },
      })),
    ),
    {
      name: 'numpy',
      kinds: ['numpy', 'rng'],
      library: pythonLibrary,
      environment: pythonEnvironment,
      remedy: 'sudo apt-get install python3-numpy libpython3-dev',
    },
    // Both are faster than GSL's default, and fit for simulation.
    ...['taus2', 'gfsr4'].map((generator) => ({
      name: `gsl/${generator}`,
      kinds: ['rng'],
      library: `${systemLibraries}/libgsl.so`,
      environment: { BENCH_GSL_GENERATOR: generator },
      remedy: 'sudo apt-get install libgsl-dev',
    })),
    { name: 'bare loop', kinds: ['instruction'], library: fromRoot('build/lib/bench.node') },
    { name: 'glibc', kinds: ['glibc'], library: 'libm.so.6' },
    {
      name: 'aocl/measured',
      kinds: ['measured-fft'],
      library: fromRoot('build/lib/libaocl.so'),
      environment: { BENCH_MEASURES: '1' },
    },
    {
      name: 'nblas',
      kinds: ['npm-blas'],
      npm: 'nblas',
      // It links whichever BLAS is the system's choice, which could be the slow reference.
      environment: {
        LD_LIBRARY_PATH: `${systemLibraries}/openblas-pthread`,
        OPENBLAS_CORETYPE: isWidest ? undefined : sets.openblas[0],
      },
      remedy: 'sudo apt-get install libopenblas-pthread-dev',
    },
  ];
}

/** A library's version and the kernels that it picked, as far as it can say. */
export function describeLibrary(library: Library): string | undefined {
  if (library.has('openblas_get_config')) {
    const version = library.string('openblas_get_config').split(' ').slice(0, 2).join(' ');
    return `${version}, ${library.string('openblas_get_corename')} kernels`;
  }
  if (library.has('bli_arch_string')) {
    library.call('bli_init');
    const kernels = library.string('bli_arch_string', BigInt.asUintN(32, library.call('bli_arch_query_id')));
    return `BLIS ${library.string('bli_info_get_version_str')}, ${kernels} kernels`;
  }
  if (isPython(library)) return startNumpy(library);
  if (library.has('gsl_version')) return `GSL ${native.stringAt(library.pointer('gsl_version'))}`;
  const version = ['fftw_version', 'fftwf_version'].find((name) => library.has(name));
  return version && native.stringAt(library.symbol(version));
}
