import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { packLibraries } from '../scripts/lib/tarballs';
import { testConsumer } from './support/consumer';
import { attempt, output, scratchFolder } from './support/processes';

const cwd = scratchFolder();

beforeAll(() => {
  const folder = join(cwd, 'tarballs');
  packLibraries(folder);
  writeFileSync(join(cwd, 'package.json'), '{}');
  output('npm', ['install', '--ignore-scripts', ...readdirSync(folder).map((name) => join(folder, name))], {
    cwd,
  });
});

testConsumer(cwd, (name) => `@aocl/${name}`);

test('the SDK has its headers and libraries', () => {
  const files = readdirSync(join(cwd, 'node_modules/@aocl/sdk'), { recursive: true });
  const wanted = ['include/cblas.h', 'include/blis.h', 'include/aocl.hpp', 'lib/libaocl.so', 'lib/libaocl.a'];
  expect(files).toEqual(expect.arrayContaining(wanted));
});

test('without a prebuild that fits, the error says where it looked and what to do', () => {
  const prebuilds = join(cwd, 'node_modules/@aocl/core/prebuilds');
  renameSync(prebuilds, `${prebuilds}.hidden`);
  const { stderr } = attempt(process.execPath, ['-e', 'require("@aocl/blis")'], { cwd });
  renameSync(`${prebuilds}.hidden`, prebuilds);
  expect(stderr).toMatch(/ERR_AOCL_LOAD_FAILED.*prebuilds[\s\S]*npm run tarballs/);
});
