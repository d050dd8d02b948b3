/** What a loaded library says of itself. This runs in its contender's process. */
import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { Library, native } from '../native';
import { isPython, startPython } from '../python';
import type { Loaded } from './peer';

/** The part of a loaded file's path that the pattern captures. */
const amongLoaded = (pattern: RegExp): string | undefined =>
  pattern.exec(readFileSync('/proc/self/maps', 'utf8'))?.[1];

const isOurs = (): boolean => amongLoaded(/\/(libaocl-core)\.so/) !== undefined;

/** A ratio over a build without threads would flatter us, so the report says if it is one. */
function serialUnless(library: Library, hasThreads: string): string {
  return library.has(hasThreads) && BigInt.asUintN(32, library.call(hasThreads)) === 0n
    ? ' without threads'
    : '';
}

const withoutBuildDate = (version: string): string => version.replace(/\s+Build\b.*/s, '');

function describeOpenblas(library: Library): string {
  const version = library.string('openblas_get_config').split(' ').slice(0, 2).join(' ');
  return `${version}${serialUnless(library, 'openblas_get_parallel')}, ${library.string('openblas_get_corename')} kernels`;
}

function describeBlis(library: Library): string {
  library.call('bli_init');
  const kernels = library.string('bli_arch_string', BigInt.asUintN(32, library.call('bli_arch_query_id')));
  const version = withoutBuildDate(library.string('bli_info_get_version_str'));
  const product = version.startsWith('AOCL') ? version : `BLIS ${version}`;
  return `${product}${serialUnless(library, 'bli_info_get_enable_threading')}, ${kernels} kernels`;
}

function describeFlame(library: Library): string {
  const version = withoutBuildDate(library.string('FLA_Get_AOCL_Version'));
  const blis = amongLoaded(/ (\/.*\/libblis[^/\n]*)\n/);
  return blis === undefined ? version : `${version} on ${describeBlis(new Library(blis))}`;
}

/** It loads its kernels at the first call, from a file that names them. */
function describeMkl(library: Library): string {
  const text = Buffer.alloc(200);
  library.call('MKL_Get_Version_String', text, BigInt(text.length));
  const [one, x] = [Int32Array.of(1), Float64Array.of(0)];
  library.call('ddot_', one, x, one, x, one);
  const kernels = amongLoaded(/\/libmkl_(def|mc\d?|avx\w*)\.so/);
  return `MKL ${/Version (\d+(\.\d+)*)/.exec(text.toString('latin1'))?.[1]}, ${kernels} kernels`;
}

/** AMD's has a version of its own, beside the one that lists its kernels. */
function describeFftw(library: Library, version: string): string {
  const [plain, amd] = [version, version.replace('_', '_aocl')];
  const text = (symbol: string): string => native.stringAt(library.symbol(symbol));
  return library.has(amd) ? `${withoutBuildDate(text(amd))}, ${text(plain)}` : text(plain);
}

/** It exports no version, but its file has one after the date of the build. */
function describeAmdLibm(): string | undefined {
  const path = amongLoaded(/ (\/.*\/lib(alm|amdlibm)\.so[^/\n]*)\n/);
  if (path === undefined || isOurs()) return undefined;
  const [, version = 'of unknown version'] =
    /Build \d{8}\0+(\d+\.[\d.]+)\0/.exec(readFileSync(path, 'latin1')) ?? [];
  return `AOCL-LibM ${version}`;
}

function describe(library: Library): string | undefined {
  if (library.has('FLA_Get_AOCL_Version')) return describeFlame(library);
  if (library.has('openblas_get_config')) return describeOpenblas(library);
  if (library.has('bli_arch_string')) return describeBlis(library);
  if (library.has('MKL_Get_Version_String')) return describeMkl(library);
  if (isPython(library)) return startPython(library);
  if (library.has('gsl_version')) return `GSL ${native.stringAt(library.pointer('gsl_version'))}`;
  if (library.has('gnu_get_libc_version') && /libm(vec)?\.so/.test(library.path))
    return `glibc ${library.string('gnu_get_libc_version')}`;
  const version = ['fftw_version', 'fftwf_version'].find((name) => library.has(name));
  if (version !== undefined) return describeFftw(library, version);
  const sleef = amongLoaded(/\/libsleef\.so\.([\d.]+)/);
  return sleef === undefined ? describeAmdLibm() : `SLEEF ${sleef}`;
}

/** A symbol that shows each kind of peer. */
const signs: Readonly<Record<string, readonly string[]>> = {
  blas: ['dgemm_'],
  lapack: ['dgetrf_'],
  fftw: ['fftw_execute'],
  fftwf: ['fftwf_execute'],
  math: ['amd_vrda_exp', 'vmdExp', 'Sleef_expd2_u10'],
  'fast-math': ['amd_vrda_exp', 'vmdExp', '_ZGVbN2v_exp'],
  numbers: ['amd_exp'],
};

export function describeLibrary(library: Library): Loaded {
  const { path } = library;
  return {
    description: describe(library) ?? (path.includes('/') ? basename(realpathSync(path)) : path),
    kinds: Object.keys(signs).filter((kind) => signs[kind]?.some((symbol) => library.has(symbol))),
    isOurs: isOurs(),
  };
}
