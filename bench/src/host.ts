/** Where a Linux host keeps its libraries, and how it installs more. */
import { existsSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';

export const debianLibraries = `/usr/lib/${machine()}-linux-gnu`;
export const loaderFolders = (process.env.LD_LIBRARY_PATH ?? '').split(':').filter(Boolean);

/**
 * Where to try a library that goes by any of these names. The user's folders come first, and at the end
 * the loader searches by itself. Debian keeps each build of a BLAS in a folder of its own.
 */
export function placesOf(names: readonly string[], debianFolder = ''): string[] {
  const folders = [...loaderFolders, join(debianLibraries, debianFolder), '/usr/lib64', '/usr/local/lib'];
  const paths = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return [...paths.filter(existsSync), ...names];
}

/** How to get a library, from the names of its packages. */
export function remedy({ apt, dnf }: { readonly apt: string; readonly dnf: string }): string {
  if (existsSync('/etc/debian_version')) return `sudo apt-get install ${apt}`;
  if (existsSync('/etc/redhat-release')) return `sudo dnf install ${dnf}`;
  return `install what Debian calls ${apt}, or add its folder to LD_LIBRARY_PATH`;
}
