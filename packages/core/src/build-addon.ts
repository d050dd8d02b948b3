/**
 * `node build-addon.js [<options for CMake>]` builds the addon from the source in this package, and
 * puts it where it is loaded in preference to any prebuild.
 */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = join(__dirname, '..');
const destination = join(root, 'build', 'Release', 'aocl.node');

function cmake(...args: string[]): void {
  const { status, error } = spawnSync('cmake', args, { stdio: 'inherit' });
  if (error) throw new Error(`This needs CMake 3.18 or later, which did not start: ${error.message}`);
  if (status !== 0) throw new Error('The build failed. It needs GCC 12, Clang 16 or a later one.');
}

function configuration(): string[] {
  const folderOf = (name: string): string => dirname(require.resolve(name)).replaceAll('\\', '/');
  const [wrapper, headers] = [folderOf('node-addon-api'), folderOf('node-api-headers')];
  const onWindows = [
    '-GNinja',
    '-DCMAKE_CXX_COMPILER=clang++',
    `-DAOCL_NODE_DEF=${headers}/def/node_api.def`,
  ];
  return [
    `-DAOCL_NODE_INCLUDE=${wrapper};${headers}/include`,
    ...(process.platform === 'win32' ? onWindows : []),
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'aocl-build-'));
// Ctrl-C reaches the compiler too. This process stays to clean up.
process.on('SIGINT', () => {});
try {
  // First, so that a folder that cannot be written to shows before minutes of compiling.
  mkdirSync(dirname(destination), { recursive: true });
  cmake('-S', join(root, 'source'), '-B', folder, ...configuration(), ...process.argv.slice(2));
  cmake('--build', folder, '--target', 'aocl_node', '--parallel', String(availableParallelism()));
  copyFileSync(join(folder, 'native', 'aocl.node'), `${destination}.new`);
  renameSync(`${destination}.new`, destination);
  console.log(`Built ${destination}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
