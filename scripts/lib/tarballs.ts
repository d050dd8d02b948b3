import { mkdirSync, rmSync } from 'node:fs';
import { run } from './commands';
import { fromRoot } from './files';
import { libraries } from './packages';

/** Packs each built library into `folder`, which is emptied first. */
export function packLibraries(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const name of libraries) {
    run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: fromRoot('packages', name) });
  }
}
