/** `npm run bench:mpi`. Its arguments go to bench/src/distributed/main.ts. */
import { build } from './lib/build';

build();
await import('../bench/src/distributed/main');
