/** Projects outside the checkout that have installed the tarballs, and the README examples in them. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageManager } from '../../package.json';
import { fromRoot } from '../../scripts/lib/files';
import { output } from './processes';

export const seven = ['blis', 'flame', 'fftw', 'libm', 'scalapack', 'rng', 'secrng'];

/** By package name. */
export const tarballsIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((file) => [
      file.replace(/-[\d.]+\.tgz$/, '').replace('aocl-', '@aocl/'),
      join(folder, file),
    ]),
  );

/** As docs/installing.md says. */
export const installers = {
  npm(cwd, tarballs) {
    writeFileSync(join(cwd, 'package.json'), '{}');
    output('npm', ['install', '--ignore-scripts', '--no-audit', ...Object.values(tarballs)], { cwd });
  },
  pnpm(cwd, tarballs) {
    const overrides = Object.fromEntries(
      Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]),
    );
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ pnpm: { overrides } }));
    const add = [packageManager, 'add', '--ignore-scripts', ...Object.values(tarballs)];
    output('npm', ['exec', '--yes', '--', ...add], { cwd });
  },
};

export function install(installer, cwd, tarballs) {
  mkdirSync(cwd, { recursive: true });
  installers[installer](cwd, tarballs);
}

/**
 * Writes the example of a package's README as `<name>.mjs`, `.cjs` and `.mts`. The first two check
 * their `// =>` comments, and print `<name> works`.
 */
export function writeExample(cwd, name, specifier = `@aocl/${name}`) {
  const readme = readFileSync(fromRoot('packages', name, 'README.md'), 'utf8');
  const code = /^```ts\n([\s\S]*?)^```/m.exec(readme)[1].replace(`@aocl/${name}`, specifier);
  const checked = `import { deepEqual } from 'node:assert';
    ${code.replace(/^(.*); \/\/ => (.*)$/gm, 'deepEqual(JSON.stringify($1), JSON.stringify($2));')}
    console.log('${name} works');`;
  writeFileSync(join(cwd, `${name}.mts`), code);
  writeFileSync(join(cwd, `${name}.mjs`), checked);
  writeFileSync(
    join(cwd, `${name}.cjs`),
    checked.replace(/import (\{.*\}) from ('.*');/g, 'const $1 = require($2);'),
  );
}
