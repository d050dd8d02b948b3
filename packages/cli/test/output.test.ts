import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt, scratchFolder } from '../../../test/support/processes';

const inShell = (line) => attempt('bash', ['-o', 'pipefail', '-c', line]);

test.each([
  'info',
  'info --json',
  'config --libs',
  '--version',
  'tune --help',
  'fft-bench -oestimate -y oc8',
  'hpl --n 8',
  'bench --list',
  'bench --help',
])('aocl %s fails on a full disk', (words) => {
  expect(inShell(`dist/cli/dist/index.js ${words} > /dev/full`)).toMatchObject({
    status: 1,
    stderr: 'error: cannot write the output: no space left on device\n',
  });
});

const file = join(scratchFolder(), 'output');

test.each(['info', 'config --libs', 'tune --help', 'bench --list'])(
  'aocl %s fails if only the start of its output fits',
  (words) => {
    const command = `dist/cli/dist/index.js ${words}`;
    expect(inShell(`${command} > '${file}'`).status).toBe(0);
    expect(readFileSync(file, 'utf8')).toBe(inShell(command).stdout);

    writeFileSync(file, Buffer.alloc(1020));
    expect(inShell(`ulimit -f 1; ${command} >> '${file}'`)).toMatchObject({
      status: 1,
      stderr: 'error: cannot write the output: file too large\n',
    });
  },
);

test('a reader that leaves early is no failure', () => {
  expect(inShell('dist/cli/dist/index.js info | true')).toMatchObject({ status: 0, stderr: '' });
});
