/** Steps of the build, each of which is skipped while the files that it reads and writes are unchanged. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, writeIfChanged } from './files';

interface Step {
  readonly name: string;
  /** Files and folders, from the root. */
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** Every step depends on its own code and on the tools. */
const recipes = ['scripts/lib', 'package.json', 'pnpm-lock.yaml'];

function describe(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return [`${path} ${status?.size} ${status?.mtimeMs}`];
  return readdirSync(path).flatMap((name) => describe(join(path, name)));
}

function fingerprint(paths: readonly string[]): string {
  const lines = paths.flatMap((path) => describe(fromRoot(path)));
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}

export function ifOutdated({ name, reads, writes }: Step, action: () => void): void {
  const stamp = fromRoot('build/stamps', name);
  // Taken first, so that a file which is edited meanwhile counts as changed next time.
  const inputs = fingerprint([...recipes, ...reads]);
  const state = (): string => `${inputs} ${fingerprint(writes)}\n`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;
  action();
  writeIfChanged(stamp, state());
}
