import { expect, test } from 'vitest';
import { attempt } from '../../../test/support/processes';

const env = { AOCL_PROFILE: 'zen2', AOCL_TARGET: 'portable', AOCL_NUM_THREADS: '3' };
const aocl = (...args) => attempt('dist/cli/dist/index.js', args, { env });

test('aocl info shows the CPU and what was picked for it', () => {
  const { stdout } = aocl('info');
  expect(stdout).toContain(JSON.parse(aocl('info', '--json').stdout).name);
  for (const line of [
    /^Profile +zen2, single/m,
    /^Target +portable/m,
    /^Threads +3$/m,
    /float64 +72 +256 +4080/,
  ]) {
    expect(stdout).toMatch(line);
  }
});

test('an unknown command fails with a message', () => {
  expect(aocl('inf')).toMatchObject({ status: 1, stderr: expect.stringContaining("unknown command 'inf'") });
});
