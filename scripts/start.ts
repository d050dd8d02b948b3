/** `npm start` */
import { build } from './lib/build';

build();
await import('../examples/verified-products');
await import('../examples/libraries');
