import { writeFileSync } from 'node:fs';
import { WideArray } from '@aocl/fftw';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { output, scratchFolder } from '../../../test/support/processes';

const cwd = scratchFolder();
const decimal = fc
  .tuple(fc.bigInt(-(10n ** 45n), 10n ** 45n), fc.integer({ min: -5030, max: 4900 }))
  .map((pair) => pair.join('e'));
const edges = [
  '-0',
  '.1',
  '1.',
  '6.5e-4966',
  '3.2e-4966',
  '1.8e-4951',
  '1.18973149535723176508575932662800702e4932',
  '1.2e4932',
  '1e99999999999',
  '-Infinity',
];
/** Halfway between two numbers of each format. */
const ties = [2n ** 64n + 1n, 2n ** 64n + 3n, 2n ** 113n + 1n, 2n ** 113n + 3n, 2n ** 114n - 1n].map(String);

describe.each([
  ['long-double', 'long double', 'strtold'],
  ['quad', '_Float128', 'strtof128'],
])('%s', (precision, type, parser) => {
  test("decimals get the C library's bits, and print so that they read back", () => {
    const texts = [...edges, ...ties, ...fc.sample(decimal, 150)];
    writeFileSync(
      `${cwd}/bits.c`,
      `#define _GNU_SOURCE
      #include <stdio.h>
      #include <stdlib.h>
      int main(int count, char** words) {
        static ${type} x;
        for (int i = 1; i < count; ++i) {
          x = ${parser}(words[i], 0);
          fwrite(&x, sizeof x, 1, stdout);
        }
      }`,
    );
    output('cc', ['bits.c'], { cwd });
    const array = WideArray.from(precision, texts);
    expect(Buffer.from(array.bytes).toString('hex')).toBe(output('./a.out', texts, { cwd, encoding: 'hex' }));
    expect(WideArray.from(precision, array.toStrings()).bytes).toEqual(array.bytes);
  });

  test('numbers come back as they were, and decimals as JavaScript reads them', () => {
    const array = new WideArray(precision, 1);
    fc.assert(fc.property(fc.double(), (x) => Object.is(array.set(0, x).get(0), x)));
    for (const text of [
      '1e-323',
      '2.5e-324',
      '1e309',
      '-0.000001',
      '123456.5',
      '1e+21',
      '1.5e-7',
      '1200',
      'NaN',
    ]) {
      expect(array.set(0, text).get(0)).toBe(Number(text));
      expect(array.getString(0)).toBe(text.replace('1e309', '1e+309'));
    }
  });
});

test.each([
  [() => new WideArray('half', 1), 'INVALID_VALUE', /^WideArray: precision/],
  [() => new WideArray('quad', -1), 'INVALID_VALUE', /^WideArray: length/],
  [() => new WideArray('quad', new Uint8Array(8)), 'INVALID_VALUE', /multiple of 16/],
  [
    () => WideArray.from('quad', ['1,5']),
    'INVALID_VALUE',
    "set: value must be a number or a decimal string, but is '1,5'",
  ],
  [() => WideArray.from('quad', [1n]), 'INVALID_TYPE', /^set: value/],
  [
    () => new WideArray('quad', 2).get(2),
    'INVALID_VALUE',
    'get: index must be an integer from 0 to 1, but is 2',
  ],
])('wrong call %#', expectError);
