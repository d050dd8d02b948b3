/** Fills the folders named `generated`. */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generatedFiles } from '../../spec/generate';
import { fromRoot, writeIfChanged } from './files';

/** It goes with the generated C++, so that the source in @aocl/core needs nothing else to build. */
function simdjson(): Record<string, string> {
  const files = ['LICENSE', 'src/simdjson.h', 'src/simdjson.cpp'].map((path) => [
    `native/generated/simdjson/${basename(path)}`,
    readFileSync(fromRoot('node_modules/@nozbe/simdjson', path), 'utf8'),
  ]);
  return Object.fromEntries(files);
}

export function generate(): void {
  const files = { ...generatedFiles(), ...simdjson() };
  for (const [path, text] of Object.entries(files)) writeIfChanged(fromRoot(path), text);

  // The build takes whatever it finds there, so the files of a renamed family must go.
  const current = new Set(Object.keys(files).map((path) => fromRoot(path)));
  const folders = new Set(
    Object.keys(files).map((path) => fromRoot(path.replace(/(?<=\/generated)\/.*/, ''))),
  );
  for (const folder of folders) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      const path = join(folder, name);
      if (!current.has(path) && statSync(path).isFile()) rmSync(path);
    }
  }
}
