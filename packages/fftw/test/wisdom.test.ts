import { configure } from '@aocl/core';
import { exportWisdom, forgetWisdom, importWisdom, planDft, planDftR2c } from '@aocl/fftw';
import { beforeEach, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { randomNumbers, sameBits } from '../../../test/support/numbers';
import { signed } from '../../../test/support/wisdom';

beforeEach(() => forgetWisdom());

const known = { rigor: 'measure', wisdomOnly: true };

test('wisdom gives the same plan again, to the bit', () => {
  const first = planDftR2c([60, 2018], { rigor: 'patient' });
  const text = exportWisdom();
  forgetWisdom();
  expectError(() => planDftR2c([60, 2018], known), 'NO_WISDOM');
  importWisdom(`\uFEFF${text.replaceAll('\n', ' \r\n')}`);
  expect(exportWisdom()).toBe(text);
  expectError(() => planDftR2c([60, 2018], { ...known, rigor: 'exhaustive' }), 'NO_WISDOM');
  const input = Float64Array.from({ length: first.inputLength }, randomNumbers(1));
  expect(sameBits(planDftR2c([60, 2018], known).execute(input), first.execute(input))).toBe(true);
});

test('each method of version 1 is read and followed, but not by an estimate', () => {
  configure({ target: 'portable' });
  const lines = [
    'single portable 6 2 measure columns 2 0 4 2 3',
    'single portable 36 0 measure direct 1 0 0 2 2 3 3',
    'single portable 37 0 measure rader 1 36 0',
    'single portable 41 0 patient bluestein 1 81 0',
    'single portable 81 0 measure four-step 2 1 2 9 3 3',
    'single portable 96 0 exhaustive turned 2 0 0 2 3 16',
    'single avx512 64 0 measure turned 8 0 0 8 8',
  ];
  const estimated = planDft(96, { precision: 'single' }).description;
  importWisdom(signed(...lines));
  expect(exportWisdom()).toBe(signed(...lines));
  for (const n of [36, 37, 41, 81, 96]) {
    const plan = planDft(n, { ...known, precision: 'single' });
    expect(plan.description).toContain(
      lines
        .find((line) => line.includes(`portable ${n} `))
        .split(' ')
        .slice(5)
        .join(' '),
    );
    const wave = plan.execute(new Float32Array(2 * n).fill(1, 2, 3));
    expect([...wave]).toEqual(
      [...wave].map((_, i) => expect.closeTo(Math.cos(Math.PI * ((i - (i % 2)) / n + (i % 2) / 2)), 5)),
    );
  }
  expect(planDft(96, { precision: 'single' }).description).toBe(estimated);
});

test('exportWisdom refuses a path, which it would not write to, and serves as a callback', async () => {
  for (const path of ['wisdom.txt', new URL('file:///wisdom.txt')])
    expectError(() => exportWisdom(path), 'INVALID_TYPE', /writeFileSync/);
  expect(await Promise.resolve(planDft(8)).then(exportWisdom)).toBe(signed());
});

test('a time limit of 0 gives the estimate, and no wisdom', () => {
  expect(planDft(4096, { rigor: 'exhaustive', timeLimit: 0 }).description).toBe(planDft(4096).description);
  expect(exportWisdom()).toBe(signed());
});

const sound = 'double portable 8 0 measure direct 1 0 0 8';
test.each([
  ['', /it is empty/],
  ['(fftw-3.3.10 fftw_wisdom #x3c273403)', /FFTW's own/],
  [Buffer.from(signed(sound), 'utf16le').toString(), /in UTF-8/],
  ['{}', /does not start with 'aocl-fftw-wisdom'/],
  [signed(sound).replace('wisdom 1', 'wisdom 2'), /its version is 2/],
  [signed(sound).slice(0, 40), /does not finish/],
  [signed(sound).replace('8 0', '9 0'), /checksum/],
  ...[
    'double portable 16 0 measure direct 1 0 0 8',
    'double portable 64 0 measure direct 1 0 0 64',
    'double portable 16 0 measure direct 4 0 0 16',
    'single portable 7 0 measure turned 2 0 0 7',
    'double portable 16 0 measure four-step 1 2 4 4 4',
    'double portable 16 0 measure four-step 1 1 0 4 4',
    'double portable 16 0 measure columns 1 0 4 16',
    'double portable 39 0 measure rader 1 38 0',
    'double portable 64 0 measure bluestein 1 128 0',
    'double portable 41 0 measure bluestein 1 64 0',
    'double neon 8 0 measure direct 1 0 0 8',
    'double portable 8',
  ].map((line) => [signed(sound, line), new RegExp(`'${line}' is not a plan`)]),
])('wisdom %# is refused with a reason, and changes nothing', (text, reason) => {
  planDft(12, { rigor: 'measure' });
  const before = exportWisdom();
  expectError(() => importWisdom(text), 'INVALID_VALUE', reason);
  expect(exportWisdom()).toBe(before);
});
