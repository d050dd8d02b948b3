/** This builds everything from nothing, so it takes minutes. */
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { testConsumer } from '../support/consumer';
import { output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
const checkout = scratchFolder();
const timeout = 900_000;

beforeAll(() => {
  // A repository of the files as they are now, committed or not.
  const files = output('git', ['ls-files', '--cached', '--others', '--exclude-standard']).trim().split('\n');
  for (const file of files.filter((path) => existsSync(fromRoot(path))))
    cpSync(fromRoot(file), join(checkout, file));
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
    output('git', [...identity, ...args], { cwd: checkout });

  writeFileSync(join(cwd, 'package.json'), '{}');
  output('npm', ['install', `git+file://${checkout}`], { cwd, timeout });
}, timeout);

testConsumer(cwd, (name) => `aocl/${name}`);

test('the command is installed, and finds the SDK', () => {
  const libDir = output(join(cwd, 'node_modules/.bin/aocl'), ['config', '--libdir'], { cwd }).trim();
  expect(existsSync(join(libDir, 'libaocl.so'))).toBe(true);
  expect(output(join(cwd, 'node_modules/.bin/aocl'), ['info'], { cwd })).toMatch(/^Profile +\w+/m);
});

test('the benchmarks run, from C and from TypeScript, and draw their report', () => {
  const cases = ['--case', '^level 1: ddot 1e[35]$', '--threads', '1', '--rounds', '1'];
  const peer = ['--peer', 'copy=node_modules/aocl/dist/sdk/lib/libaocl.so'];
  const args = ['bench', ...cases, ...peer, '--json', '--html', 'report.html'];
  const { results } = JSON.parse(output(join(cwd, 'node_modules/.bin/aocl'), args, { cwd }));
  const peerSeconds = { copy: expect.any(Number) };
  expect(results).toMatchObject([true, false].map((fromC) => ({ fromC, peerSeconds })));
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toMatch(/<svg.*ddot 1e5/s);
});
