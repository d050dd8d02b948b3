/** `npm run bench:cliffs`. Its arguments go to bench/src/cliffs/main.ts. */
import { build } from './lib/build';

build();
await import('../bench/src/cliffs/main');
