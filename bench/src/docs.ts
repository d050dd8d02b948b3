/** `npm run bench:docs -- run.json`: replaces docs/results with the charts and tables of a saved run. */
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeWhole } from '@aocl/files';
import { program } from 'commander';
import { manualFiles } from './report/manual';
import { printable } from './report/words';
import { readRun } from './run-file';

function writeResults(path: string): void {
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const run = readRun(resolve(process.env.INIT_CWD ?? '', path));
  const files = manualFiles(run);
  const folder = fileURLToPath(new URL('../../docs/results', import.meta.url));
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeWhole(join(folder, name), text);
  const stale = readdirSync(folder).filter((name) => name.endsWith('.svg') && !files.has(name));
  for (const name of stale) rmSync(join(folder, name));
  console.log(`Wrote ${files.size} files to docs/results.`);
}

program.name('npm run bench:docs --').argument('<file>', 'what `aocl bench --full --save` wrote').parse();
try {
  writeResults(program.args[0] as string);
} catch (error) {
  program.error(`error: ${printable((error as Error).message)}`);
}
