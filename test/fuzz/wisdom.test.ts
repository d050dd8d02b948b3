import { configure, cpu } from '@aocl/core';
import { exportWisdom, forgetWisdom, importWisdom, planDft } from '@aocl/fftw';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { signed } from '../support/wisdom';
import { edits, fuzz, isOurs, mutated, unlessRefused } from './fuzzer';

const lines = [
  'single portable 6 2 measure columns 2 0 4 2 3',
  'double portable 36 0 measure direct 1 0 0 2 2 3 3',
  'double portable 37 0 measure rader 1 36 0',
  'single portable 41 0 patient bluestein 1 81 0',
  'single portable 81 0 measure four-step 2 1 2 9 3 3',
  'single portable 96 0 exhaustive turned 2 0 0 2 3 16',
  'single avx2 256 0 measure four-step 4 1 8 16 4 4',
  'double avx2 64 0 measure turned 2 0 0 8 8',
  'double avx2 48 2 measure columns 2 0 8 4 4 3',
  'single avx512 64 0 measure turned 8 0 0 8 8',
  'double avx512 360 0 measure four-step 4 2 16 4 5 6 3',
];

const damaged = fc.tuple(fc.constantFrom(...lines), edits, fc.nat(4)).map(([line, chosen, where]) =>
  // Mostly behind a right checksum, which would otherwise stop nearly everything.
  where > 0 ? signed(mutated(line, chosen, lines)) : mutated(signed(line), chosen, lines),
);

/** Recipes whose radices do multiply to their length, which edits seldom keep. */
const madeUp = fc
  .record({
    precision: fc.constantFrom('single', 'double'),
    target: fc.constantFrom(...cpu().targets),
    method: fc.constantFrom('direct', 'turned', 'four-step', 'columns'),
    lanes: fc.constantFrom(1, 2, 4, 8),
    size: fc.nat(3),
    width: fc.constantFrom(0, 2, 8, 24, 256),
    radices: fc.array(fc.constantFrom(1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 16, 17, 32, 127), {
      minLength: 1,
      maxLength: 4,
    }),
  })
  .map(({ precision, target, method, lanes, size, width, radices }) => {
    const task = [precision, target, radices.reduce((a, b) => a * b), method === 'columns' ? lanes : 0];
    return signed([...task, 'measure', method, lanes, size, width, ...radices].join(' '));
  });

/** The transform of an impulse at 1 is one turn round the circle. */
function checkRecipe(line) {
  const [precision, target, length, lanes] = line.split(' ');
  const [n, count] = [Number(length), Math.max(Number(lanes), 1)];
  if (n < 2 || n > 2 ** 14 || !/^(single|double)$/.test(precision) || !cpu().targets.includes(target)) return;
  configure({ target });
  const options = { precision, howMany: [{ n: count, is: 1, os: 1 }], rigor: 'measure', timeLimit: 0 };
  const plan = planDft([{ n, is: count, os: count }], options);
  const input = new (precision === 'single' ? Float32Array : Float64Array)(2 * n * count);
  input[2 * count] = 1;
  const output = plan.execute(input);
  for (let k = 0; k < n; k++) {
    const [re, im, angle] = [output[2 * k * count], output[2 * k * count + 1], (-2 * Math.PI * k) / n];
    if (!(Math.hypot(re - Math.cos(angle), im - Math.sin(angle)) < 1e-5))
      throw new Error(`${line} is wrong at ${k}`);
  }
}

fuzz('wisdom', fc.oneof(damaged, madeUp), (text) => {
  forgetWisdom();
  const isAccepted = unlessRefused(() => importWisdom(text), isOurs) !== undefined;
  const kept = exportWisdom();
  if (!isAccepted) expect(kept).toBe(signed());
  importWisdom(kept);
  expect(exportWisdom()).toBe(kept);
  for (const line of kept.split('\n').slice(1, -2)) checkRecipe(line);
  return isAccepted;
});

test('wisdom may have 16 MiB, and no more', () => {
  const padded = (bytes) => signed(lines[0]).padEnd(bytes);
  importWisdom(padded(2 ** 24));
  expect(exportWisdom()).toContain(lines[0]);
  expectError(() => importWisdom(padded(2 ** 24 + 1)), 'INVALID_VALUE', /longer than 16777216 bytes/);
});
