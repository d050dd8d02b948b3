import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fromRoot } from './files';

const env = {
  CMAKE_BUILD_PARALLEL_LEVEL: String(availableParallelism()),
  ...process.env,
  PATH: `${fromRoot('node_modules/.bin')}${delimiter}${process.env.PATH}`,
};

/** Output goes to stderr unless `options` say otherwise, which keeps stdout for results. */
export function succeeds(command: string, args: readonly string[], options: SpawnSyncOptions = {}): boolean {
  return spawnSync(command, args, { cwd: fromRoot(), env, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  if (!succeeds(command, args, options)) fail(`Failed: ${[command, ...args].join(' ').slice(0, 200)}`);
}

export function isOnPath(command: string): boolean {
  return env.PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));
}
