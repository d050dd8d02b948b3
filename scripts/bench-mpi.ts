/** `npm run bench:mpi`. Its arguments go to bench/src/distributed/main.ts. */
import { build } from './lib/build';
import { buildTargets } from './lib/native';

build();
buildTargets('bench_node');
await import('../bench/src/distributed/main');
