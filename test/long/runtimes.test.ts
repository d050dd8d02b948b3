/** Other runtimes. Bun and Deno come from npm, and other releases of Node from conda-forge. */
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { isOnPath } from '../../scripts/lib/commands';
import { fromRoot } from '../../scripts/lib/files';
import { install, seven, writeExample } from '../support/installs';
import { output, scratchFolder } from '../support/processes';
import { slowly, tarballs } from './support';

const cwd = scratchFolder();

function fromNpm(name, version) {
  const prefix = fromRoot('build/runtimes', `${name}-${version}`);
  const program = join(prefix, 'node_modules/.bin', name);
  if (!existsSync(program)) {
    mkdirSync(prefix, { recursive: true });
    writeFileSync(join(prefix, 'package.json'), '{}');
    slowly('npm', ['install', '--no-audit', `${name}@${version}`], { cwd: prefix });
  }
  return program;
}

function node(major) {
  if (process.version.startsWith(`v${major}.`)) return process.execPath;
  const prefix = fromRoot('build/runtimes', `node-${major}`);
  if (!existsSync(`${prefix}/bin/node`)) {
    if (!isOnPath('micromamba')) throw new Error(`Fetching Node ${major} needs micromamba on the path.`);
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    slowly('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, `nodejs=${major}`]);
  }
  return `${prefix}/bin/node`;
}

const runtimes = {
  'Node 20': () => [node(20)],
  'Node 22': () => [node(22)],
  'Node 24': () => [node(24)],
  'Node 26, with immutable buffers': () => [node(26), '--js-immutable-arraybuffer'],
  Bun: () => [fromNpm('bun', '1.5.0')],
  Deno: () => [fromNpm('deno', '2.9.6'), 'run', '--allow-ffi', '--allow-read', '--allow-env'],
};

beforeAll(() => {
  install('npm', cwd, tarballs);
  for (const name of seven) writeExample(cwd, name);
  cpSync(fromRoot('test/endurance/crowd.mjs'), join(cwd, 'crowd.mjs'));
  cpSync(fromRoot('test/long/unusual-arrays.mjs'), join(cwd, 'unusual-arrays.mjs'));
});

describe.each(Object.entries(runtimes))('%s', (_, commandOf) => {
  const run = (file) => {
    const [program, ...args] = commandOf();
    return output(program, [...args, file], { cwd, env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } });
  };

  test.each(seven)('runs the example of %s, by import and by require', (name) => {
    expect([run(`${name}.mjs`), run(`${name}.cjs`)]).toEqual(Array(2).fill(`${name} works\n`));
  });

  test('runs async calls and workers', () => {
    const { workers, outcomes } = JSON.parse(run('crowd.mjs'));
    expect([...new Set([...workers, ...outcomes])].sort()).toEqual(['aborted', 'right']);
  });

  test('measures arrays rightly', () => {
    expect(run('unusual-arrays.mjs')).toBe('all as expected\n');
  });
});
