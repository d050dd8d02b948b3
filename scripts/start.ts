/** `npm start` */
import { build } from './lib/build';

build();
await import('../examples/tour');
