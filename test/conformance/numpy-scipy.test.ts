/** NumPy's and SciPy's own tests of linear algebra, from Debian, with libaocl in front of the reference. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, scratchFolder } from '../support/processes';
import { symbols } from '../support/symbols';

const library = fromRoot('build/lib/libaocl.so');

/** The tests that only the reference can pass, with the reason. */
const leftOut = {
  numpy: {},
  scipy: {
    test_sgesdd_lwork_bug_workaround: "pins the reference's own workspace figure, 272929888",
    'test_trexc_NAG[t0-expect0-2-1]': 'pins the signs of Schur vectors, and the order of the two of a pair',
    'test_trexc_NAG[t1-expect1-1-4]': 'pins the complex signs of Schur vectors',
  },
};

/**
 * It needs rounding noise in the imaginary part of an eigenvalue that is 0. Some of our targets get
 * exactly 0 there, so it is not run.
 */
const pinsNoise = 'test_not_conjugate_pairs';

/** Each binding that the loader logged: the file that asked, the one that answered, and the symbol. */
function bindingsIn(folder) {
  return readdirSync(folder)
    .filter((name) => name.startsWith('bindings.'))
    .flatMap((name) => [
      ...readFileSync(join(folder, name), 'utf8').matchAll(
        /file (\S+) \[0\] to (\S+) \[0\]: normal symbol `(\w+)'/g,
      ),
    ])
    .map(([, from, to, symbol]) => ({ from: basename(from), to: basename(to), symbol }));
}

describe.each([
  ['numpy', 400, '_umath_linalg', 'dgesdd_'],
  ['scipy', 3500, '_flapack', 'dsyevr_'],
])('%s.linalg', (name, leastPassed, extension, routine) => {
  const cwd = scratchFolder();

  test('passes its tests on our routines', { timeout: 600_000 }, () => {
    const env = {
      LD_LIBRARY_PATH: `${systemLibraries}/lapack:${systemLibraries}/blas`,
      LD_PRELOAD: library,
      LD_DEBUG: 'bindings',
      LD_DEBUG_OUTPUT: join(cwd, 'bindings'),
      PYTHONDONTWRITEBYTECODE: '1',
    };
    const args = ['-m', 'pytest', '-q', '--color=no', '--tb=short', '-rfE', '--pyargs', `${name}.linalg`];
    args.push('-k', `not ${pinsNoise}`);
    const { stdout, stderr } = attempt('/usr/bin/python3', args, { cwd, env, timeout: 600_000 });
    const failed = [...stdout.matchAll(/^(?:FAILED|ERROR) (?:\S*::)?(\S+)/gm)].map(([, failure]) => failure);
    expect(failed, stdout + stderr).toEqual(Object.keys(leftOut[name]));
    expect(Number(/(\d+) passed/.exec(stdout)?.[1]), stdout + stderr).toBeGreaterThan(leastPassed);

    const ours = new Set(symbols('--dynamic', '--defined-only', library).map((symbol) => symbol.name));
    // NumPy has an xerbla_ of its own.
    const calls = bindingsIn(cwd).filter(({ symbol }) => ours.has(symbol) && !symbol.includes('xerbla'));
    expect(calls.filter(({ to }) => to !== 'libaocl.so')).toEqual([]);
    expect(calls.some(({ from, symbol }) => from.startsWith(extension) && symbol === routine)).toBe(true);
  });
});
