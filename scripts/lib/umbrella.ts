/**
 * Fills dist/, which is all that the root package ships. Installed from git, it cannot count on the
 * scoped packages being in a registry, so it carries copies that find each other by relative path.
 */
import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fromRoot } from './files';
import { packages } from './packages';

function withRelativeImports(source: string, file: string): string {
  // Only at the start of a statement or in a call, which leaves the examples in comments alone.
  const specifier = /(^(?:import|export|\})[^'"\n]*|(?:require|import)\()(['"])@aocl\/(\w+)(?:\/(\w+))?\2/gm;
  return source.replace(specifier, (_, before, quote, name, entry = 'index') => {
    const isImport = file.endsWith('.mjs') && !before.startsWith('require');
    const module = `${entry}.${isImport ? 'mjs' : 'js'}`;
    const target = relative(dirname(file), fromRoot('dist', name, 'dist', module));
    return `${before}${quote}${target}${quote}`;
  });
}

function rewrite(from: string, to: string): void {
  writeFileSync(to, withRelativeImports(readFileSync(from, 'utf8'), to));
}

function stage(folder: string, transfer: (from: string, to: string) => void, parent = 'packages'): void {
  for (const path of readdirSync(fromRoot(parent, folder), { recursive: true, encoding: 'utf8' })) {
    const from = fromRoot(parent, folder, path);
    if (statSync(from).isDirectory()) continue;
    const to = fromRoot('dist', folder, path);
    mkdirSync(dirname(to), { recursive: true });
    transfer(from, to);
  }
}

export function buildUmbrella(): void {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  for (const name of packages) stage(join(name, 'dist'), rewrite);
  stage('bench/dist', rewrite, '.');
  // A link, so that a checkout loads one addon whether it is asked for aocl/core or @aocl/core.
  stage('core/prebuilds', linkSync);
  stage('core/source', linkSync);
  if (process.platform === 'linux') {
    stage('bench/prebuilds', linkSync, '.');
    for (const folder of ['sdk/include', 'sdk/lib']) stage(folder, linkSync);
  }
  writeFileSync(fromRoot('dist/package.json'), '{ "type": "commonjs" }\n');
  chmodSync(fromRoot('dist/cli/dist/index.js'), 0o755);
}
