/** Wrong calls of every standard routine, driven from spec/. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blasProblem, choices, variants } from '../../../test/support/blas-problem';
import { expectError } from '../../../test/support/errors';
import { sameBits } from '../../../test/support/numbers';

describe.each(variants.map((variant) => [variant.typeScriptName, variant]))('%s', (routine, variant) => {
  const problems = (least) =>
    choices(variant, () => fc.integer({ min: least, max: 7 })).map((chosen) => blasProblem(variant, chosen));
  const naming = (name) => new RegExp(`^${routine}: ${name} `);

  function expectRefusal(problem, changes, code, name) {
    expectError(() => problem.run(changes), code, naming(name));
    for (const [each, array] of Object.entries(problem.arrays))
      expect(sameBits(array, problem.before[each])).toBe(true);
  }

  test('takes the shortest legal arrays, and refuses one number fewer', () => {
    const property = fc.property(problems(0), (problem) => {
      for (const [name, array] of Object.entries(problem.arrays)) {
        if (array.length > 0) expectRefusal(problem, { [name]: array.subarray(1) }, 'ARRAY_TOO_SHORT', name);
      }
      expect(() => problem.run()).not.toThrow();
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('refuses a wrong value for each argument', () => {
    const [problem] = fc.sample(problems(2), 1);
    const arrays = variant.parameters.filter(({ kind }) => kind === 'array');
    for (const { name, kind, given = true } of variant.parameters) {
      if (given) expectRefusal(problem, { [name]: null }, 'INVALID_TYPE', name);
      if (kind === 'option') expectRefusal(problem, { [name]: 'Q' }, 'INVALID_VALUE', name);
      if (kind !== 'integer') continue;
      expectRefusal(problem, { [name]: 1.5 }, 'INVALID_VALUE', name);
      if (!name.startsWith('inc')) expectRefusal(problem, { [name]: -1 }, 'INVALID_VALUE', name);
      if (name.startsWith('ld'))
        expectRefusal(
          problem,
          { [name]: problem.args[name] - problem.args.padding - 1 },
          'INVALID_VALUE',
          name,
        );
      for (const huge of [2 ** 31, 2 ** 52]) expect(() => problem.run({ [name]: huge })).toThrow(RangeError);
    }
    for (const output of arrays.filter(({ written }) => written)) {
      if (problem.args[`inc${output.name}`])
        expectRefusal(problem, { [`inc${output.name}`]: 0 }, 'INVALID_VALUE', `inc${output.name}`);
      for (const other of arrays.filter((array) => array !== output)) {
        const shared = new problem.arrays[output.name].constructor(4000);
        const apart = variant.routine.elementwise ? { incx: 1, incy: 2 } : {};
        expectError(() => problem.run({ [output.name]: shared, [other.name]: shared, ...apart }), 'OVERLAP');
      }
    }
  });
});
