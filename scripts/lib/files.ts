import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function fromRoot(...path: string[]): string {
  return join(fileURLToPath(new URL('../..', import.meta.url)), ...path);
}

/** Leaves an unchanged file's time alone, so that nothing is rebuilt for it. */
export function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
