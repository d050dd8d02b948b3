/** The command that the error of a missing prebuild gives, with Clang for the compiler. */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { install, seven, writeExample } from '../support/installs';
import { attempt, output, scratchFolder } from '../support/processes';
import { slowly, tarballs } from './support';

const cwd = scratchFolder();
const core = join(cwd, 'node_modules/@aocl/core');
const addon = join(core, 'build/Release/aocl.node');

test('the shipped source builds an addon, which is then the one that loads', () => {
  install('npm', cwd, tarballs);
  rmSync(join(core, 'prebuilds'), { recursive: true });
  for (const name of seven) writeExample(cwd, name);
  const [command] = /(?<=^ {2})node ".*"$/m.exec(attempt(process.execPath, ['blis.mjs'], { cwd }).stderr);
  slowly('sh', ['-c', command], { cwd, env: { CXX: 'clang++-16' } });
  expect(readFileSync(addon).includes('clang version 16')).toBe(true);
  for (const name of seven)
    expect(output(process.execPath, [`${name}.mjs`], { cwd })).toBe(`${name} works\n`);
});

test("it passes the libraries' own tests, pinned streams included", () => {
  const suites = seven.map((name) => `packages/${name}/`);
  const env = { AOCL_ADDON: addon, NO_COLOR: '1' };
  expect(slowly(fromRoot('node_modules/.bin/vitest'), ['run', ...suites], { env })).toMatch(
    /Tests +\d+ passed/,
  );
});
