/** Puts in @aocl/core what builds the addon or the SDK with only CMake and a compiler. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { version } from '../../package.json';
import { fromRoot } from './files';

export function buildSource(): void {
  const source = (path = ''): string => fromRoot('packages/core/source', path);
  const filter = (path: string): boolean => path !== fromRoot('native/accuracy');
  rmSync(source(), { recursive: true, force: true });
  for (const path of ['CMakeLists.txt', 'cmake', 'native'])
    cpSync(fromRoot(path), source(path), { recursive: true, filter });
  writeFileSync(source('package.json'), `${JSON.stringify({ version }, null, 2)}\n`);
}
