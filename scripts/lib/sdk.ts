/** Lays out @aocl/sdk, which is an installation prefix. */
import { rmSync } from 'node:fs';
import { run } from './commands';
import { fromRoot } from './files';

export function buildSdk(): void {
  const prefix = fromRoot('packages/sdk');
  for (const folder of ['include', 'lib']) rmSync(`${prefix}/${folder}`, { recursive: true, force: true });
  run('cmake', ['--install', 'build', '--prefix', prefix], { stdio: ['ignore', 'ignore', 2] });
}
