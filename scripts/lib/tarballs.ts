/** Packs what has been built. */
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { license, version } from '../../package.json';
import { run } from './commands';
import { fromRoot } from './files';
import { libraries } from './packages';

interface Manifest {
  readonly files: readonly string[];
  readonly [field: string]: unknown;
}

/** Users need neither our tools nor our scripts, and `prepare` would build everything again. */
function publishedManifest(folder: string): Manifest {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const field of ['scripts', 'devDependencies', 'packageManager']) delete manifest[field];
  return manifest;
}

/** The names of functions serve only a profiler, and are a fifteenth of the download. */
function stripAddons(stage: string): void {
  for (const path of readdirSync(stage, { recursive: true, encoding: 'utf8' }))
    if (/prebuilds\/linux-.*\.node$/.test(path)) run('strip', [join(stage, path)]);
}

function pack(from: string, manifest: Manifest, destination: string): void {
  const stage = mkdtempSync(join(tmpdir(), 'aocl-pack-'));
  try {
    const wanted = [...manifest.files, 'README.md'];
    for (const name of readdirSync(from).filter((each) => wanted.includes(each)))
      cpSync(join(from, name), join(stage, name), { recursive: true });
    stripAddons(stage);
    cpSync(fromRoot('LICENSE'), join(stage, 'LICENSE'));
    if (/^@aocl\/(core|sdk)|^aocl$/.test(String(manifest.name)))
      cpSync(fromRoot('node_modules/@nozbe/simdjson/LICENSE'), join(stage, 'LICENSE.simdjson'));
    writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    run('npm', ['pack', '--silent', '--pack-destination', destination], { cwd: stage });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Packs `<prebuilds>/<platform>/aocl.node`, for a platform such as `linux-x64-musl`, and gives the name. */
export function packPlatform(prebuilds: string, platform: string, destination: string): string {
  const [os, cpu, libc = 'glibc'] = platform.split('-');
  const name = `@aocl/core-${platform}`;
  const description = `The native addon of @aocl/core for ${platform}`;
  const fits = { os: [os], cpu: [cpu], ...(os === 'linux' && { libc: [libc] }) };
  const manifest = { name, version, description, license, main: 'aocl.node', files: ['aocl.node'], ...fits };
  pack(join(prebuilds, platform), manifest, destination);
  return name;
}

/**
 * Packs each library and the root package into `folder`, which is emptied first. @aocl/core has this
 * machine's addon. Those in `prebuilds` become optional packages, which keeps it small.
 */
export function packEverything(folder: string, prebuilds?: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const platforms = prebuilds
    ? readdirSync(prebuilds).map((each) => packPlatform(prebuilds, each, folder))
    : [];
  const optionalDependencies = Object.fromEntries(platforms.map((name) => [name, version]));
  for (const from of [...libraries.map((name) => fromRoot('packages', name)), fromRoot()]) {
    const manifest = publishedManifest(from);
    const hasLoader = manifest.name === '@aocl/core' || manifest.name === 'aocl';
    pack(from, hasLoader && prebuilds ? { ...manifest, optionalDependencies } : manifest, folder);
  }
}
