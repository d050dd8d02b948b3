/** Wrong calls of every standard routine. Each starts from the example of its row in spec/. */
import * as flame from '@aocl/flame';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { typeOf } from '../../../spec/model';
import { expectError } from '../../../test/support/errors';
import { routines, variants } from '../../../test/support/lapack';
import { sameBits } from '../../../test/support/numbers';

const margin = 64;
/** Or are not used by the example. */
const mayBeNegative = / inc|lascl k|stebz i|trsyl isgn|tgexc want/;

/** The example's arguments, with each array in the middle of a longer one. */
function exampleCall({ typeScriptName, routine, parameters, type }) {
  const given = parameters.filter((parameter) => parameter.given !== false);
  const wholes = [];
  const entries = routine.example.call.split(', ').map((text, i) => {
    const { name, kind } = given[i];
    if (kind !== 'array') return [name, kind === 'option' ? text.slice(1, -1) : Number(text)];
    const { typedArray, complex } = typeOf(given[i], type);
    const values = routine.example.arrays[text].flatMap((value) => (complex ? [value, 0] : value));
    const whole = new globalThis[typedArray](values.length + 2 * margin).fill(77);
    whole.set(values, margin);
    wholes.push(whole);
    return [name, whole.subarray(margin, -margin)];
  });
  const args = Object.fromEntries(entries);
  const before = wholes.map((whole) => whole.slice());
  return {
    args,
    given,
    run: (changes) => routines[typeScriptName](...Object.values({ ...args, ...changes })),
    isUntouched: () => wholes.every((whole, i) => sameBits(whole, before[i])),
    hasMargins: () =>
      wholes.every((whole) => [...whole.slice(0, margin), ...whole.slice(-margin)].every((x) => x === 77)),
  };
}

const generated = variants.filter(({ routine }) => routine.only === undefined);

describe.each(generated.map((variant) => [variant.typeScriptName, variant]))('%s', (routine, variant) => {
  test('refuses a wrong value for each argument, and writes nothing', () => {
    const { args, given, run, isUntouched } = exampleCall(variant);
    const refuses = (name, value, code) =>
      expectError(() => run({ [name]: value }), code, new RegExp(`^${routine}: ${name}\\b`));
    const arrays = given.filter(({ kind, name }) => kind === 'array' && args[name].length > 0);
    for (const { name, kind } of given) {
      refuses(name, null, 'INVALID_TYPE');
      if (kind === 'option') refuses(name, '?', 'INVALID_VALUE');
      if (kind !== 'integer') continue;
      refuses(name, 1.5, 'INVALID_VALUE');
      if (!mayBeNegative.test(`${variant.routine.name} ${name}`)) refuses(name, -1, 'INVALID_VALUE');
    }
    for (const { name, written } of arrays) {
      refuses(name, args[name].subarray(1), 'ARRAY_TOO_SHORT');
      for (const other of arrays.filter(
        (array) => written && array.name !== name && array.of !== 'integer',
      )) {
        const memory = new ArrayBuffer(4096);
        const over = (each) => new args[each].constructor(memory);
        const shared = { [other.name]: over(other.name), [name]: over(name) };
        shared[name].set(args[name]);
        expectError(() => run(shared), 'OVERLAP');
      }
    }
    expect(isUntouched()).toBe(true);
  });

  if (variant.routine.finite)
    test('refuses input that is not finite, and writes nothing', () => {
      for (const name of Object.keys(variant.routine.finite)) {
        const { args, run, isUntouched } = exampleCall(variant);
        for (const value of args[name].length > 0 ? [Number.NaN, Infinity] : []) {
          const wrong = args[name].with(0, value);
          expect(() => run({ [name]: wrong })).toThrow(flame.NonFiniteError);
          expect(sameBits(wrong, args[name].with(0, value)) && isUntouched()).toBe(true);
        }
      }
    });

  test('stays inside its arrays whatever its integers and pivots are', () => {
    const number = fc.oneof(
      { arbitrary: fc.integer({ min: -3, max: 4 }), weight: 9 },
      fc.constantFrom(2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 52),
    );
    const { args, given } = exampleCall(variant);
    const changes = given.flatMap(({ name, kind, of, option }) => {
      if (kind === 'option') return [[name, fc.constantFrom(...option.values.map(([word]) => word))]];
      if (kind === 'integer')
        return [[name, fc.oneof({ arbitrary: fc.constant(args[name]), weight: 2 }, number)]];
      const length = { minLength: args[name].length, maxLength: args[name].length };
      return of === 'integer' ? [[name, fc.array(number, length).map((list) => Int32Array.from(list))]] : [];
    });
    const property = fc.property(fc.record(Object.fromEntries(changes)), (changed) => {
      const call = exampleCall(variant);
      try {
        call.run(changed);
      } catch (error) {
        expect([error.code, call.isUntouched()]).toEqual([expect.stringMatching(/^ERR_AOCL_/), true]);
      }
      expect(call.hasMargins()).toBe(true);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

test.each([
  [
    'dgetrs',
    (a, ipiv, b) => flame.dgetrs('R', 'N', 3, 1, a, 3, ipiv, b, 1),
    [1, 4, 3],
    'ipiv[1] must be from 1 to 3, but is 4',
  ],
  [
    'dgetri',
    (a, ipiv) => flame.dgetri('R', 3, a, 3, ipiv),
    [0, 2, 3],
    'ipiv[0] must be from 1 to 3, but is 0',
  ],
  [
    'dgbtrs',
    (a, ipiv, b) => flame.dgbtrs('R', 'N', 3, 1, 0, 1, a, 3, ipiv, b, 1),
    [1, -2, 3],
    'ipiv[1] must be from 1 to 3, but is -2',
  ],
  [
    'dsytrs',
    (a, ipiv, b) => flame.dsytrs('R', 'L', 3, 1, a, 3, ipiv, b, 1),
    [-2, -3, 3],
    'ipiv[1] must be -2 like the other entry of its block, but is -3',
  ],
  [
    'dsytri',
    (a, ipiv) => flame.dsytri('R', 'L', 3, a, 3, ipiv),
    [1, 2, -3],
    'ipiv[2] must be positive, since no block of order 2 starts there, but is -3',
  ],
  [
    'dsycon',
    (a, ipiv) => flame.dsycon('R', 'U', 3, a, 3, ipiv, 1),
    [1, 3, 3],
    'ipiv[1] must be from 1 to 2 but for its sign, but is 3',
  ],
])('%s names a wrong pivot', (routine, run, pivots, message) => {
  expectError(
    () => run(new Float64Array(9), Int32Array.from(pivots), new Float64Array(3)),
    'INVALID_VALUE',
    `${routine}: ${message}`,
  );
});

test('laswp needs the rows that its pivots name', () => {
  const swap = () => flame.dlaswp('row-major', 2, new Float64Array(4), 2, 1, 1, Int32Array.of(3), 1);
  expectError(
    swap,
    'ARRAY_TOO_SHORT',
    'dlaswp: a needs 6 elements for 3 x 2 row-major with lda 2, but has 4',
  );
});
