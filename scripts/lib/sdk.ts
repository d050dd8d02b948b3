/** Lays out @aocl/sdk as an installation prefix. */
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { version } from '../../packages/sdk/package.json';
import { fromRoot, writeIfChanged } from './files';

export function buildSdk(): void {
  const sdk = (path: string): string => fromRoot('packages/sdk', path);
  for (const folder of ['include', 'lib']) rmSync(sdk(folder), { recursive: true, force: true });
  cpSync(fromRoot('native/generated/include'), sdk('include'), { recursive: true });
  for (const name of ['libaocl.so', 'libaocl.a', 'libamdlibm.so'])
    cpSync(fromRoot('build/lib', name), sdk(`lib/${name}`));
  cpSync(sdk('templates/aocl-config.cmake'), sdk('lib/cmake/aocl/aocl-config.cmake'));
  const pkgConfig = readFileSync(sdk('templates/aocl.pc'), 'utf8');
  writeIfChanged(sdk('lib/pkgconfig/aocl.pc'), pkgConfig.replace('@VERSION@', version));
}
