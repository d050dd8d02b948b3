/** Where a Linux host keeps its libraries, and how it installs more. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { machine } from 'node:os';
import { join, resolve } from 'node:path';
import { groupBy } from './collections';

export const debianLibraries = `/usr/lib/${machine()}-linux-gnu`;
export const loaderFolders = (process.env.LD_LIBRARY_PATH ?? '').split(':').filter(Boolean);

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Those that the loader is configured to search. */
function configuredFolders(): string[] {
  const files = pathsIn('/etc/ld.so.conf.d').filter((path) => path.endsWith('.conf') && existsSync(path));
  return files.flatMap((path) => readFileSync(path, 'utf8').match(/^\/\S+/gm) ?? []);
}

/** The user's folders, the installations that the environment names, and AMD's and Intel's usual places. */
export function prefixesWith(folders: readonly string[]): string[] {
  const named = ['AOCL_ROOT', 'MKLROOT', 'CONDA_PREFIX'].flatMap((variable) => process.env[variable] || []);
  const usual = [...pathsIn('/opt/AMD/aocl'), '/opt/intel/oneapi/mkl/latest'];
  return [...folders, ...named, ...usual].map((prefix) => resolve(prefix));
}

/** AMD's packages have a folder for each compiler, and in it one for each width of integers. */
const libraryFolders = ['', 'gcc', 'aocc'].flatMap((compiler) =>
  ['lib_LP64', 'lib', 'lib64', 'lib/intel64', ''].map((folder) => join(compiler, folder)),
);

/**
 * The copies of a library that goes by any of these names, of which the first in each folder counts.
 * Debian keeps each build of a BLAS in a folder of its own.
 */
export function copiesOf(names: readonly string[], prefixes: readonly string[], debianFolder = ''): string[] {
  const folders = [
    ...prefixes.flatMap((prefix) => libraryFolders.map((folder) => join(prefix, folder))),
    ...[...loaderFolders, join(debianLibraries, debianFolder), ...configuredFolders()],
    ...['/usr/lib64', '/usr/lib', '/usr/local/lib'],
  ];
  const paths = folders.flatMap(
    (folder) => names.map((name) => resolve(folder, name)).find(existsSync) ?? [],
  );
  return groupBy(paths, (path) => realpathSync(path))
    .map(([path]) => path)
    .filter((path) => !realpathSync(path).includes('/lib_ILP64/'));
}

/** How to get a library, from the names of its packages. */
export function remedy({ apt, dnf }: { readonly apt: string; readonly dnf: string }): string {
  if (existsSync('/etc/debian_version')) return `sudo apt-get install ${apt}`;
  if (existsSync('/etc/redhat-release')) return `sudo dnf install ${dnf}`;
  return `install what Debian calls ${apt}, or add its folder to LD_LIBRARY_PATH`;
}
