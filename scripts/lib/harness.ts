/** Builds the program behind `aocl bench`, laid out in bench/ as a package is. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { fromRoot } from './files';
import { licencesOf } from './licences';
import { packages } from './packages';

export function buildHarness(): void {
  for (const folder of ['dist', 'prebuilds'])
    rmSync(fromRoot('bench', folder), { recursive: true, force: true });
  const { metafile } = buildSync({
    entryPoints: ['bench/src/main.ts', 'bench/src/contender-process.ts'],
    outdir: 'bench/dist',
    outExtension: { '.js': '.mjs' },
    absWorkingDir: fromRoot(),
    bundle: true,
    // The HTML report gets a file of its own, which loads on demand.
    splitting: true,
    // linkedom does without canvas.
    external: [...packages.map((name) => `@aocl/${name}`), 'commander', 'canvas'],
    platform: 'node',
    format: 'esm',
    target: 'node20.17',
    metafile: true,
  });
  writeFileSync(fromRoot('bench/dist/LICENSES.txt'), licencesOf(metafile, fromRoot()));
  cpSync(fromRoot('examples/jobs/numpy'), fromRoot('bench/dist/numpy'), { recursive: true });
  if (process.platform === 'linux')
    cpSync(fromRoot('build/lib/bench.node'), fromRoot('bench/prebuilds/bench.node'));
}
