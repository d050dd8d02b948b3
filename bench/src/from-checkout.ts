/** `npm run bench`: `aocl bench`, with the one peer that a checkout has to compile. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { debianLibraries } from './host';

// nblas ships as source and links the system's BLAS. If it does not build, the harness says so.
const nblas = realpathSync(new URL('../node_modules/nblas', import.meta.url));
const hasBlas = existsSync(join(debianLibraries, 'openblas-pthread/libblas.so'));
if (hasBlas && !existsSync(join(nblas, 'build/Release/nblas.node'))) {
  console.error('Building nblas');
  spawnSync('npm', ['run', 'build'], { cwd: nblas, stdio: 'ignore' });
}

// npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
await import(new URL('../dist/main.mjs', import.meta.url).href);
