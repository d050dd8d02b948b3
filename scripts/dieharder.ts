/** `npm run dieharder`. Its arguments go to bench/src/dieharder.ts. */
import { build } from './lib/build';

build();
await import('../bench/src/dieharder');
