/** `npm run tarballs` */
import { build } from './lib/build';
import { fromRoot } from './lib/files';
import { packLibraries } from './lib/tarballs';

const folder = fromRoot('build/tarballs');
build();
packLibraries(folder);
console.log(`Install them with: npm install ${folder}/*.tgz`);
