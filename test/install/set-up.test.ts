import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { skippedWithout } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { ifOutdated } from '../../scripts/lib/steps';
import { fullTier } from '../../scripts/lib/suites';
import { attempt, output } from '../support/processes';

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
    suites: ['test/sdk/sdk.test.ts'],
    notice: 'Skipped:\n  test/sdk/sdk.test.ts\nTo enable them: sudo apt-get install pkgconf',
  });
});

test('with CI=true, a package that cannot be installed is a failure', () => {
  const { status, stderr } = attempt(process.execPath, ['--import', 'tsx', 'scripts/test-full.ts'], {
    env: { CI: 'true', PATH: '' },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/test\/conformance\/netlib.test.ts[\s\S]*apt-get install .*binutils[\s\S]*CI=true/);
});

test('every suite of the full tier exists', () => {
  expect(Object.keys(fullTier).filter((suite) => !existsSync(fromRoot(suite)))).toEqual([]);
});

test('a step of the build runs again only if its files have changed, or it failed', () => {
  const folder = fromRoot('build/step-test');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/in`, { recursive: true });
  const step = { name: 'step-test', reads: ['build/step-test/in'], writes: ['build/step-test/out'] };
  const runs = (meanwhile = () => {}) => {
    let ran = false;
    ifOutdated(step, () => {
      ran = true;
      meanwhile();
      writeFileSync(`${folder}/out`, 'made');
    });
    return ran;
  };
  expect([runs(), runs()]).toEqual([true, false]);
  writeFileSync(`${folder}/in/a`, 'new');
  expect([runs(), runs()]).toEqual([true, false]);
  rmSync(`${folder}/out`);
  expect(runs(() => writeFileSync(`${folder}/in/a`, 'edited'))).toBe(true);
  expect([runs(), runs()]).toEqual([true, false]);
  rmSync(`${folder}/in/a`);
  expect(() => runs(() => expect.unreachable('fails'))).toThrow('fails');
  expect([runs(), runs()]).toEqual([true, false]);
});
