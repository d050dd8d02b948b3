/** Builds the JavaScript side of the packages. */
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { run } from './commands';
import { fromRoot } from './files';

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

function bundle(name: string, entry: string, external: string[] = []): void {
  buildSync({
    entryPoints: [fromRoot('packages', name, 'src', entry)],
    outdir: fromRoot('packages', name, 'dist'),
    absWorkingDir: fromRoot('packages', name),
    bundle: true,
    packages: 'external',
    external,
    platform: 'node',
    format: 'cjs',
    target: 'node20.17',
  });
}

/**
 * The code is CommonJS, and the ES module only re-exports it. A process that both imports and
 * requires a package thus has one array class and one queue of async calls.
 */
function writeModuleEntry(dist: string): void {
  const names = Object.keys(createRequire(import.meta.url)(`${dist}/index.js`));
  const source = `import commonjs from './index.js';\n\nexport const { ${names.join(', ')} } = commonjs;\n`;
  writeFileSync(`${dist}/index.mjs`, source);
  writeFileSync(`${dist}/index.d.mts`, "export * from './index.js';\n");
}

export function buildPackages(): void {
  for (const name of [...libraries, 'cli'])
    rmSync(fromRoot('packages', name, 'dist'), { recursive: true, force: true });
  bundle('core', 'internal.ts');
  bundle('core', 'build-addon.ts');
  for (const name of libraries) {
    bundle(name, 'index.ts', ['./internal']);
    writeModuleEntry(fromRoot('packages', name, 'dist'));
    run('tsc', ['--project', `packages/${name}`]);
  }
  bundle('cli', 'index.ts');
}
