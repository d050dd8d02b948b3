/** `npm run bench:import` */
import { build } from './lib/build';

build();
await import('../bench/src/import-time');
