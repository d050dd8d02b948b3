import { expect, test } from 'vitest';
import { attempt } from '../../../test/support/processes';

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

test('a reader that leaves early is no failure', () => {
  expect(inShell('dist/cli/dist/index.js info | true')).toMatchObject({ status: 0, stderr: '' });
});
