/** Puts in @aocl/core what builds the addon or the SDK with only CMake and a compiler. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { run } from './commands';
import { fromRoot } from './files';

export function buildSource(): void {
  const source = (path = ''): string => fromRoot('packages/core/source', path);
  const filter = (path: string): boolean => path !== fromRoot('native/accuracy');
  rmSync(source(), { recursive: true, force: true });
  for (const path of ['CMakeLists.txt', 'cmake', 'native'])
    cpSync(fromRoot(path), source(path), { recursive: true, filter });
  // simdjson repeats its code for eight kinds of CPU, too far apart for npm's gzip to notice.
  const generated = source('native/generated');
  run('cmake', ['-E', 'tar', 'cJf', 'simdjson.tar.xz', 'simdjson'], { cwd: generated });
  rmSync(join(generated, 'simdjson'), { recursive: true });
  writeFileSync(source('package.json'), `${JSON.stringify({ version }, null, 2)}\n`);
}
