import { expect, test } from 'vitest';
import { attempt } from '../../../test/support/processes';

const bench = (...args) => attempt('dist/cli/dist/index.js', ['fft-bench', ...args]);

test('a problem is timed, and its rate follows from its time', () => {
  const { stdout } = bench('-opatient', '-s', 'icf4k');
  const [, time, unit, mflops] = /^Problem: icf4k, setup: .*, time: (\S+) (.s), ``mflops'': (\S+)\n$/.exec(
    stdout,
  );
  expect((mflops * time * { us: 1, ms: 1e3 }[unit]) / (5 * 4096 * 12)).toBeCloseTo(1, 1);
});

test.each(['-osingle', '-odouble'])('problems of every kind are verified with %s', (option) => {
  const reals = ['f', 'b', 'h', 'e00', 'e01', 'e10', 'e11', 'o00', 'o01', 'o10', 'o11'].map(
    (kind) => `ok18${kind}x7${kind}`,
  );
  const problems = ['icf65536', 'ob1009', 'irf12x10*3', 'irb6x9', 'orb64v5', 'oc3x4x5v2', ...reals];
  const { status, stdout } = bench(option, '-onthreads=2', ...problems.flatMap((problem) => ['-y', problem]));
  expect([status, stdout.match(/(?<=Problem: ).*(?=, verified)/g)]).toEqual([0, problems]);
});

test.each([
  [[], 'give a problem'],
  [['-s', 'icf12e10'], "'icf12e10' is not a problem"],
  [['-y', 'oc0'], 'at least 1'],
  [['-ofast', '64'], "but got 'fast'"],
])('%j fails with a message', (args, message) => {
  expect(bench(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});
