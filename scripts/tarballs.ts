/** `npm run tarballs [-- <folder of prebuilds for other platforms>]` */
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isTooNew, versionsNeeded } from './lib/baseline';
import { build } from './lib/build';
import { fail } from './lib/commands';
import { fromRoot } from './lib/files';
import { packEverything } from './lib/tarballs';

/** Tarballs for one's own use may need any libraries, but those of a release may not. */
function requireBaseline(folders: readonly string[]): void {
  const addons = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, String(path))))
    .filter((path) => /linux-[^/]+(?<!-musl)\/[^/]+\.node$/.test(path));
  for (const addon of addons) {
    const tooNew = versionsNeeded(addon).filter(isTooNew);
    if (tooNew.length > 0) fail(`${addon} needs ${tooNew.join(', ')}, which RHEL 9 lacks.`);
  }
}

const [given] = process.argv.slice(2);
const prebuilds = given && resolve(process.env.INIT_CWD ?? '', given);
const folder = fromRoot('build/tarballs');
build();
if (prebuilds) requireBaseline([prebuilds, fromRoot('packages/core/prebuilds')]);
packEverything(folder, prebuilds);
console.log(
  prebuilds ? `The release is in ${folder}.` : `Install them with: npm install ${folder}/aocl-[a-z]*.tgz`,
);
