/**
 * The libraries for C and Fortran. One private library holds the core and nearly all entry points.
 * Each public one is a layer that gives some of them their names.
 */
import { cblasEntry, fortranEntry } from './emit/abi';
import { fftwFortranSymbols } from './emit/fftw-fortran';
import { lapackeEntry, lapackeWorkEntry, lapackFortranEntry } from './emit/lapack-abi';
import { type LibmEntry, libmOnNumbersAndArrays, libmOnRegisters, registerFiles } from './emit/libm-abi';
import { copySymbol, hasTwoPrototypes } from './emit/matrix-copies';
import { rngVariants } from './emit/rng';
import { variantsOf } from './model';
import { blisRoutines } from './routines/blis';
import { fftwFunctions, fftwPrecisions, fftwStrings } from './routines/fftw';
import { flameRoutines } from './routines/flame';

/** Symbols that belong together. */
export interface Interface {
  /** Functions of the core, which a layer jumps to. */
  readonly forwards?: readonly string[];
  /** Further names, each with the symbol of the same layer that it stands for. */
  readonly aliases?: readonly (readonly [name: string, symbol: string])[];
  /** Files under native/ that are compiled into the layer itself, and the symbols that they define. */
  readonly own?: { readonly sources: readonly string[]; readonly symbols: readonly string[] };
  readonly x64Only?: boolean;
}

export interface Library {
  /** Under the SDK's lib/. Its last part is the soname. */
  readonly file: string;
  readonly interfaces: readonly string[];
  /** Libraries, of earlier rows, that are loaded with it. */
  readonly needs?: readonly string[];
  /** The linker script that stands for it in a static link. */
  readonly archive?: string;
}

const blas = variantsOf(blisRoutines);
const copies = blas.filter(hasTwoPrototypes);
const lapack = variantsOf(flameRoutines.filter(({ only }) => only !== 'internal'));
const symbolsOf = (entries: readonly { symbol: string }[]): string[] => entries.map(({ symbol }) => symbol);
const plainNamesOf = (entries: readonly LibmEntry[]) =>
  entries.flatMap(({ symbol, aliases }) => aliases.map((name) => [name, symbol] as const));

function fftwInterfaces(precision: (typeof fftwPrecisions)[number]): [string, Interface][] {
  const { prefix, real } = precision;
  const x64Only = real === '__float128';
  const symbols = (forThreads: boolean): string[] =>
    fftwFunctions
      .filter(({ name }) => name.includes('thread') === forThreads)
      .flatMap((each) => [prefix + each.name, ...fftwFortranSymbols(each, precision)]);
  const strings = {
    sources: [`generated/${prefix}strings.cpp`],
    symbols: fftwStrings.map((name) => prefix + name),
  };
  return [
    [`${prefix}plans`, { forwards: symbols(false), own: strings, x64Only }],
    [`${prefix}threads`, { forwards: symbols(true), x64Only }],
  ];
}

export const interfaces: Readonly<Record<string, Interface>> = {
  fortran_support: { forwards: ['xerbla_', 'xerbla_array_', 'lsame_'] },
  blas: {
    forwards: [
      ...symbolsOf(blas.map((each) => cblasEntry(each))),
      ...symbolsOf(blas.filter((each) => !hasTwoPrototypes(each)).map((each) => fortranEntry(each))),
      'cblas_xerbla',
    ],
  },
  blis: {
    forwards: [
      ...copies.flatMap((each) => [copySymbol(each, 'amd'), copySymbol(each, 'openblas')]),
      ...['bli_thread_set_num_threads', 'bli_thread_get_num_threads', 'aocl_load_tuning'],
    ],
  },
  copies_of_openblas: { forwards: copies.map(({ name }) => `${name}_`) },
  copies_of_amd: { aliases: copies.map((each) => [`${each.name}_`, copySymbol(each, 'amd')]) },
  reference_globals: {
    own: { sources: ['abi/layers/reference_globals.cpp'], symbols: ['RowMajorStrg', 'CBLAS_CallFromC'] },
  },
  lapack: { forwards: symbolsOf(lapack.map((each) => lapackFortranEntry(each))) },
  lapacke: {
    forwards: [
      ...symbolsOf(lapack.flatMap((each) => [lapackeEntry(each), lapackeWorkEntry(each)])),
      'LAPACKE_xerbla',
    ],
  },
  ...Object.fromEntries(fftwPrecisions.flatMap(fftwInterfaces)),
  libm: { own: { sources: ['generated/libm_scalars.cpp'], symbols: symbolsOf(libmOnNumbersAndArrays) } },
  libm_registers: { own: { sources: registerFiles, symbols: symbolsOf(libmOnRegisters) }, x64Only: true },
  c_library_names: { aliases: plainNamesOf(libmOnNumbersAndArrays) },
  vector_abi_names: { aliases: plainNamesOf(libmOnRegisters), x64Only: true },
  rng: {
    forwards: [
      ...rngVariants.map(({ name }) => name),
      ...['initialize', 'initializebbs', 'initializeuser', 'skipahead', 'leapfrog'].flatMap((name) => [
        `srand${name}`,
        `drand${name}`,
      ]),
    ],
  },
  secrng: {
    forwards: ['rdrand', 'rdseed'].flatMap((source) => [
      `is_${source.toUpperCase()}_supported`,
      ...['16u', '32u', '64u', '32u_arr', '64u_arr', '_bytes_arr'].map((what) => `get_${source}${what}`),
    ]),
  },
};

/** libaocl.a has these too. */
export const ofLibaocl: readonly string[] = [
  ...['fortran_support', 'blas', 'blis', 'copies_of_openblas', 'lapack', 'lapacke'],
  ...fftwPrecisions.flatMap(({ prefix }) => [`${prefix}plans`, `${prefix}threads`]),
  ...['libm', 'libm_registers', 'rng', 'secrng'],
];

/** Under a name that AMD's guide links with. */
function linked(name: string, ...interfaces: string[]): Library {
  return { file: `lib${name}.so`, archive: `lib${name}.a`, interfaces };
}

/** Under the soname of the system's library. */
function compat(name: string, interfaces: readonly string[], ...needs: string[]): Library {
  const file = (each: string): string => `compat/lib${each}.so.3`;
  return { file: file(name), interfaces, needs: needs.map(file) };
}

/** The main library has the calls for threads too, so that preloading it alone gives threaded plans. */
function fftwLibraries({ prefix, library }: (typeof fftwPrecisions)[number]): Library[] {
  const [plans, threads] = [`${prefix}plans`, `${prefix}threads`];
  return [
    linked(library, plans, threads),
    compat(library, [plans, threads]),
    ...['threads', 'omp'].flatMap((kind) => [
      linked(`${library}_${kind}`, threads),
      compat(`${library}_${kind}`, [threads], library),
    ]),
  ];
}

export const libraries: readonly Library[] = [
  { file: 'libaocl.so', interfaces: ofLibaocl },
  ...['blis', 'blis-mt'].map((name) => linked(name, 'fortran_support', 'blas', 'blis', 'copies_of_amd')),
  linked('flame', 'fortran_support', 'lapack', 'lapacke'),
  linked('amdlibm', 'libm', 'libm_registers', 'c_library_names', 'vector_abi_names'),
  linked('rng_amd', 'rng'),
  linked('amdsecrng', 'secrng'),
  compat('blas', ['fortran_support', 'blas', 'copies_of_openblas', 'reference_globals']),
  compat('lapack', ['fortran_support', 'lapack'], 'blas'),
  compat('lapacke', ['lapacke'], 'lapack'),
  ...fftwPrecisions.flatMap(fftwLibraries),
];
