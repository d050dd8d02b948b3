/** The quick part of `npm run accuracy`. */
import { cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { accuracySubjects, measureAccuracy } from '../../scripts/lib/accuracy';
import { measureComplexAccuracy } from '../../scripts/lib/complex-accuracy';
import { fastFunctions, libmFunctions } from '../../spec/routines/libm';

const seed = Number(process.env.AOCL_TEST_SEED ?? 1);
const subjects = accuracySubjects();

test('every function that can be inexact is measured', () => {
  // The native tests hold sincos to the bits of sin and cos.
  const inexact = [
    ...libmFunctions.filter((row) => row.hasVectorForms && row.name !== 'sincos'),
    ...fastFunctions,
  ];
  expect(new Set(subjects.map(({ name }) => name))).toEqual(new Set(inexact.map(({ kernel }) => kernel)));
});

describe.each(['float', 'double'])('in %s', (precision) => {
  test.each(subjects)('$name is within its bound of MPFR on every target', (subject) => {
    const { worst, screenError } = measureAccuracy(subject, { precision, samples: 200_000, share: 64, seed });
    expect(worst.map(({ target }) => target)).toEqual(cpu().targets);
    expect(worst.filter(({ error }) => !(error < (subject.name.startsWith('fast') ? 4 : 1)))).toEqual([]);
    // Rounding alone comes close to a half, so less would mean that nothing was measured.
    expect(Math.min(...worst.map(({ error }) => error))).toBeGreaterThan(0.49);
    expect(screenError).toBeLessThan(0.01);
  });
});

test('the complex functions are within their bounds on every target, and have their special values', () => {
  const measured = measureComplexAccuracy(50_000, seed);
  const names = libmFunctions.filter((row) => row.complexExample).map(({ name }) => name);
  expect(measured.map(({ name, target }) => `${name} ${target}`).sort()).toEqual(
    names.flatMap((name) => cpu().targets.map((target) => `${name} ${target}`)).sort(),
  );
  expect(measured.filter(({ error, bound }) => !(error > 0.49 && error < bound))).toEqual([]);
});
