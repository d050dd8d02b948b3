/** `npm run bench`. Its arguments go to the harness. */
import { existsSync, realpathSync } from 'node:fs';
import { build } from './lib/build';
import { succeeds } from './lib/commands';
import { missing } from './lib/debian';
import { fromRoot } from './lib/files';
import { buildTargets } from './lib/native';

/** nblas ships as source and links the system's BLAS. If it does not build, the harness says so. */
function buildNblas(): void {
  const cwd = realpathSync(fromRoot('bench/node_modules/nblas'));
  if (existsSync(`${cwd}/build/Release/nblas.node`) || missing(['libopenblas-pthread-dev']).length > 0)
    return;
  console.error('Building nblas');
  succeeds('npm', ['run', 'build'], { cwd, stdio: 'ignore' });
}

build();
buildTargets('bench_node');
buildNblas();
await import('../bench/src/main');
