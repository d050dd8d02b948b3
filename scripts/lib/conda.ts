/** The releases of MPI that are newer than Debian's, from conda-forge. */
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isOnPath, succeeds } from './commands';
import { fromRoot } from './files';

const packages = { 'Open MPI 5': 'openmpi=5', 'MPICH 5': 'mpich=5' } as const;

export type CondaMpi = keyof typeof packages;

export const prefixOf = (mpi: CondaMpi): string => fromRoot('build/conda', packages[mpi].replace('=', '-'));

/** Written last, so that an interrupted installation does not count. */
const stampOf = (mpi: CondaMpi): string => join(prefixOf(mpi), 'installed');

export const isInstalled = (mpi: CondaMpi): boolean => existsSync(stampOf(mpi));

function install(mpi: CondaMpi): void {
  console.error(`Installing ${mpi}`);
  rmSync(prefixOf(mpi), { recursive: true, force: true });
  const where = ['--prefix', prefixOf(mpi), '--override-channels', '--channel', 'conda-forge'];
  if (succeeds('micromamba', ['create', '--yes', '--quiet', ...where, packages[mpi]]))
    writeFileSync(stampOf(mpi), '');
}

/** Installs what is missing. Returns a notice of the tests that will be skipped, which is empty if none will. */
export function installCondaMpis(): string {
  const missing = (): CondaMpi[] => (Object.keys(packages) as CondaMpi[]).filter((mpi) => !isInstalled(mpi));
  const canInstall = isOnPath('micromamba');
  if (canInstall) missing().forEach(install);
  if (missing().length === 0) return '';
  const remedy = canInstall ? 'let micromamba reach conda-forge' : 'put micromamba on the path';
  return `Skipped: the tests under ${missing().join(' and ')}\nTo enable them: ${remedy}, and run this again`;
}
