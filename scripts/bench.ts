/** `npm run bench`: builds, and then is `aocl bench`. */
import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from './lib/build';
import { succeeds } from './lib/commands';
import { missing } from './lib/debian';
import { fromRoot } from './lib/files';

/** nblas ships as source and links the system's BLAS. If it does not build, the harness says so. */
function buildNblas(): void {
  const cwd = realpathSync(fromRoot('bench/node_modules/nblas'));
  if (existsSync(`${cwd}/build/Release/nblas.node`) || missing(['libopenblas-pthread-dev']).length > 0)
    return;
  console.error('Building nblas');
  succeeds('npm', ['run', 'build'], { cwd, stdio: 'ignore' });
}

build();
buildNblas();
// npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(fromRoot('bench/dist/main.mjs')).href);
