import { expect, test } from 'vitest';
import { skippedWithout } from '../scripts/lib/suites';
import { attempt, output } from './support/processes';

test('the tour verifies its products', () => {
  const text = output(process.execPath, ['--import', 'tsx', 'examples/verified-products.ts']);
  expect(text).toMatch(
    /^CPU: .+\nProfile: \w+[\s\S]*\[\[19, 22\],\n \[43, 50\]\][\s\S]*verified: [\d.]+ GFLOPS/,
  );
});

test('the tour ends with all seven libraries', () => {
  const text = output(process.execPath, ['--import', 'tsx', 'examples/libraries.ts']);
  const verified = text.match(/^\w+(?= +(verified|not run: this CPU))/gm);
  expect(verified).toEqual(['blis', 'flame', 'fftw', 'libm', 'scalapack', 'rng', 'secrng']);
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
