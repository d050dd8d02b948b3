/** Builds the JavaScript side of the packages. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';
import { run } from './commands';
import { fromRoot } from './files';
import { licencesOf } from './licences';
import { ifOutdated } from './steps';

/** The published packages, each after those that it depends on. */
export const libraries = [
  'core',
  'blis',
  'flame',
  'fftw',
  'libm',
  'rng',
  'scalapack',
  'secrng',
  'sdk',
] as const;

/** With those that only the root package has. */
export const packages = [...libraries, 'files', 'cli'] as const;

function optionsFor(name: string): BuildOptions {
  return {
    absWorkingDir: fromRoot('packages', name),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20.17',
  };
}

function bundleProgram(name: string, entry: string): void {
  buildSync({ ...optionsFor(name), entryPoints: [`src/${entry}.ts`], outdir: 'dist' });
}

/** Gives the names that it exports. They are plain properties, since esbuild's getters are slow to set up. */
function bundleModule(name: string, entry: string, output = entry): string[] {
  const options: BuildOptions = {
    ...optionsFor(name),
    outfile: `dist/${output}.js`,
    external: name === 'core' ? ['./internal', './files.js'] : ['./families/*'],
    alias: {
      // Each further file costs an import most of a millisecond.
      '@aocl/core': '@aocl/core/internal',
      '@aocl/core/internal': '@aocl/core/internal',
      '@aocl/files/binary': './files.js',
    },
  };
  const source = `./src/${entry}.ts`;
  const { metafile } = buildSync({
    ...options,
    entryPoints: [source],
    format: 'esm',
    metafile: true,
    write: false,
  });
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  const contents = `import { ${names} } from '${source}'; module.exports = { ${names} };`;
  buildSync({
    ...options,
    stdin: { contents, resolveDir: fromRoot('packages', name) },
    banner: { js: "'use strict';" },
  });
  return names;
}

/**
 * The code is CommonJS, and the ES module only re-exports it. A process that both imports and
 * requires a package thus has one array class and one queue of async calls. Node scans an imported
 * CommonJS file for its exports, which is slow, so a short one stands between.
 */
function writeModuleEntry(dist: string, names: readonly string[]): void {
  writeFileSync(`${dist}/bridge.js`, "const library = require('./index.js');\n\nmodule.exports = library;\n");
  const source = `import library from './bridge.js';\n\nexport const { ${names.join(', ')} } = library;\n`;
  writeFileSync(`${dist}/index.mjs`, source);
  writeFileSync(`${dist}/index.d.mts`, "export * from './index.js';\n");
}

/** An entry of packages/files with its libraries inside, so that users need not install them. */
function bundleFiles(entry: string, outfile: string, alias: Record<string, string> = {}): void {
  const { metafile } = buildSync({
    ...optionsFor('files'),
    entryPoints: [`src/${entry}.ts`],
    outfile,
    packages: 'bundle',
    alias: { 'buffer-crc32': './src/bundled/crc32.ts', ...alias },
    inject: ['./src/bundled/globals.ts'],
    metafile: true,
  });
  writeFileSync(join(outfile, '../LICENSES.txt'), licencesOf(metafile, fromRoot('packages/files')));
}

function buildLibrary(name: string): void {
  if (name === 'core') {
    bundleModule('core', 'internal');
    bundleProgram('core', 'build-addon');
    bundleFiles('binary', fromRoot('packages/core/dist/files.js'), {
      'signal-exit': './src/bundled/on-exit.ts',
    });
  }
  const families = name === 'flame' ? readdirSync(fromRoot('packages/flame/src/generated/families')) : [];
  for (const file of families) {
    const family = `families/${file.replace(/\.ts$/, '')}`;
    bundleModule('flame', `generated/${family}`, family);
  }
  const dist = fromRoot('packages', name, 'dist');
  writeModuleEntry(dist, bundleModule(name, 'index'));
  // `npm run lint` checks the types.
  run('tsc', ['--project', `packages/${name}`, '--noCheck']);
  // No public type refers to these declarations.
  rmSync(`${dist}/generated/families`, { recursive: true, force: true });
}

function buildFiles(): void {
  bundleFiles('index', fromRoot('packages/files/dist/index.js'));
  writeFileSync(fromRoot('packages/files/dist/index.mjs'), "export * from './index.js';\n");
}

/** The declarations of a package may spell out types of those that it depends on. */
function inputsOf(name: string): string[] {
  const folder = `packages/${name}`;
  const { dependencies = {} } = JSON.parse(readFileSync(fromRoot(folder, 'package.json'), 'utf8'));
  const used = libraries.filter((each) => `@aocl/${each}` in dependencies);
  const own = ['src', 'package.json', 'tsconfig.json'].map((path) => `${folder}/${path}`);
  if (name === 'core') own.push('packages/files/src', 'packages/files/package.json');
  return [...own, 'tsconfig.base.json', ...used.map((each) => `packages/${each}/dist`)];
}

export function buildPackages(): void {
  for (const name of packages) {
    const dist = `packages/${name}/dist`;
    ifOutdated({ name: `package-${name}`, reads: inputsOf(name), writes: [dist] }, () => {
      rmSync(fromRoot(dist), { recursive: true, force: true });
      if (name === 'cli') bundleProgram(name, 'index');
      else if (name === 'files') buildFiles();
      else buildLibrary(name);
    });
  }
}
