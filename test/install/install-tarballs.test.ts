/** The tarballs, as a stranger gets them. */
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { packEverything, packPlatform } from '../../scripts/lib/tarballs';
import { testConsumer } from '../support/consumer';
import { install, seven, tarballsIn, writeExample } from '../support/installs';
import { attempt, output, scratchFolder } from '../support/processes';

const scratch = scratchFolder();
const tarballs = () => tarballsIn(join(scratch, 'tarballs'));
const cwd = join(scratch, 'npm');
const prebuilds = join(cwd, 'node_modules/@aocl/core/prebuilds');
const platform = `${process.platform}-${process.arch}`;
const addon = () => join(prebuilds, platform, readdirSync(join(prebuilds, platform))[0]);

beforeAll(() => {
  packEverything(join(scratch, 'tarballs'));
  for (const installer of ['npm', 'pnpm']) install(installer, join(scratch, installer), tarballs());
}, 300_000);

describe.each(['npm', 'pnpm'])('installed by %s', (installer) => {
  const project = join(scratch, installer);
  testConsumer(project, (name) => `@aocl/${name}`);

  test('the root package has the command', () => {
    const aocl = (...args) => output(join(project, 'node_modules/.bin/aocl'), args);
    expect(aocl('info')).toMatch(/^Profile +\w+/m);
    expect(aocl('bench', '--list')).toContain('dgemm');
  });
});

describe.each([...seven.map((name) => `@aocl/${name}`), '@aocl/core', '@aocl/sdk', 'aocl'])('%s', (name) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs()[name]));

  test('passes publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: 'warning' });
    expect(messages).toEqual([]);
  });

  test('has the right types for each way of resolving them', async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes()));
    expect(types).toEqual({ kind: 'included' });
    expect(problems).toEqual([]);
  });
});

test('@aocl/core packs to under 8 MB', () => {
  expect(statSync(tarballs()['@aocl/core']).size).toBeLessThan(8e6);
});

test('the SDK has its headers and libraries', () => {
  const files = readdirSync(join(cwd, 'node_modules/@aocl/sdk'), { recursive: true });
  const wanted = ['include/cblas.h', 'include/blis.h', 'include/aocl.hpp', 'lib/libaocl.so', 'lib/libaocl.a'];
  expect(files).toEqual(expect.arrayContaining(wanted));
});

describe.each(['cjs', 'esm'])('bundled by esbuild as %s', (format) => {
  const banner =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  // Saving loads a further file of @aocl/core.
  const files = `import { loadNpz, saveNpz } from '@aocl/core';
    const path = ${JSON.stringify(join(scratch, 'bundled.npz'))};
    saveNpz(path, { files: 1 }).then(() => loadNpz(path)).then((all) => console.log(...Object.keys(all), 'work'));`;
  const works = `${seven.map((name) => `${name} works\n`).join('')}files work\n`;

  function bundle(folder, external) {
    for (const name of seven) writeExample(cwd, name);
    const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
    const stdin = {
      contents: seven.map((name) => `import './${name}.mjs';`).join('') + files,
      resolveDir: cwd,
    };
    const js = format === 'esm' ? banner : '';
    const { warnings } = buildSync({
      stdin,
      outfile,
      bundle: true,
      platform: 'node',
      format,
      external,
      banner: { js },
    });
    expect(warnings).toEqual([]);
    return outfile;
  }

  test('with @aocl/core left out', () => {
    expect(output(process.execPath, [bundle(join(cwd, 'out'), ['@aocl/core'])])).toBe(works);
  });

  test('whole, it needs to be told where the addon is', () => {
    const app = bundle(join(scratch, 'alone/out'), []);
    expect(output(process.execPath, [app], { env: { AOCL_ADDON: addon() } })).toBe(works);
    expect(attempt(process.execPath, [app]).stderr).toMatch(
      /LOAD_FAILED[\s\S]*If this is a bundle.*AOCL_ADDON/,
    );
  });
});

describe('without a prebuild that fits', () => {
  const load = (env = {}) =>
    attempt(process.execPath, ['-p', 'require("@aocl/blis").dot([2], [3])'], { cwd, env });
  function hidePrebuilds() {
    renameSync(prebuilds, `${prebuilds}.hidden`);
    onTestFinished(() => renameSync(`${prebuilds}.hidden`, prebuilds));
  }

  test('the error says so, and gives a command whose source configures', () => {
    hidePrebuilds();
    const { stderr } = load();
    expect(stderr).toMatch(/ERR_AOCL_LOAD_FAILED.*no native addon that fits.*prebuilds/);
    const [, script] = /^ {2}node "(.*)"$/m.exec(stderr);
    expect(attempt(process.execPath, [script], { env: { PATH: '' } })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('This needs CMake'),
    });
    // test/long compiles it too.
    const failing = attempt(process.execPath, [script, '-DCMAKE_CXX_COMPILER_LAUNCHER=/bin/false']);
    expect([failing.status, failing.stdout]).toEqual([1, expect.stringContaining('Generating done')]);
  });

  test('AOCL_ADDON must name our addon', () => {
    expect(load({ AOCL_ADDON: 'absent.node' }).stderr).toMatch(
      /LOAD_FAILED.*at absent.node[\s\S]*Correct AOCL_ADDON/,
    );
    expect(load({ AOCL_ADDON: fromRoot('package.json') }).stderr).toContain('It is not ours');
    writeFileSync(join(scratch, 'old.json'), '{ "version": "0.0.1", "slots": [] }');
    expect(load({ AOCL_ADDON: join(scratch, 'old.json') }).stderr).toContain('It is of version 0.0.1');
  });

  test('the package of its platform serves', () => {
    const folder = join(scratch, 'platforms');
    mkdirSync(join(folder, platform), { recursive: true });
    cpSync(addon(), join(folder, platform, 'aocl.node'));
    packPlatform(folder, platform, folder);
    output('npm', ['install', '--no-audit', tarballsIn(folder)[`@aocl/core-${platform}`]], { cwd });
    hidePrebuilds();
    expect(load().stdout).toBe('6\n');
  });
});
