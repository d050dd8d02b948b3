/** `npm run reference`: writes build/reference from the doc comments. */
import { build } from './lib/build';
import { run } from './lib/commands';
import { fromRoot } from './lib/files';

build();
run('typedoc', []);
console.log(`The reference starts at ${fromRoot('build/reference/index.html')}`);
