/** Builds the program behind `aocl bench`, laid out in bench/ as a package is. */
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, type Metafile } from 'esbuild';
import { fromRoot } from './files';

/** The licences of the packages that went into the bundle ask to be passed on with it. */
function licencesOf({ outputs }: Metafile): string {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const read = (file: string): string => readFileSync(fromRoot(join(folder, file)), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(fromRoot(folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return notices.join('\n\n');
}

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
    external: ['@aocl/*', 'commander', 'canvas'],
    platform: 'node',
    format: 'esm',
    target: 'node20.17',
    metafile: true,
  });
  writeFileSync(fromRoot('bench/dist/LICENSES.txt'), licencesOf(metafile));
  if (process.platform === 'linux')
    cpSync(fromRoot('build/lib/bench.node'), fromRoot('bench/prebuilds/bench.node'));
}
