import { expect, test } from 'vitest';
import { skippedWithout } from '../scripts/lib/suites';
import { attempt, output } from './support/processes';

test('the tour verifies its products', () => {
  const text = output(process.execPath, ['--import', 'tsx', 'examples/tour.ts']);
  expect(text).toMatch(
    /^CPU: .+\nProfile: \w+[\s\S]*\[\[19, 22\],\n \[43, 50\]\][\s\S]*verified: [\d.]+ GFLOPS/,
  );
});

test('a missing package skips its suites, with the command that enables them', () => {
  expect(skippedWithout([])).toEqual({ suites: [], notice: '' });
  expect(skippedWithout(['pkgconf'])).toEqual({
    suites: ['test/sdk.test.ts'],
    notice: 'Skipped:\n  test/sdk.test.ts\nTo enable them: sudo apt-get install pkgconf',
  });
});

test('with CI=true, a package that cannot be installed is a failure', () => {
  const { status, stderr } = attempt(process.execPath, ['--import', 'tsx', 'scripts/test.ts'], {
    env: { CI: 'true', PATH: '' },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/test\/symbols.test.ts[\s\S]*apt-get install .*binutils[\s\S]*CI=true/);
});
