/** `npm run bench:docs`. Its argument goes to bench/src/docs.ts. */
import { build } from './lib/build';

build();
await import('../bench/src/docs');
