/** Each plain name gives for integers, masks and halves what it gives for the same values as floats. */
import * as blis from '@aocl/blis';
import { array } from '@aocl/core';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as libm from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import * as scalapack from '@aocl/scalapack';
import { describe, expect, test } from 'vitest';
import { blisCalls, fftwCalls, flameCalls } from '../hostile/plain-calls';
import { expectError } from '../support/errors';

const floats = { int32: 'float64', bool: 'float32', int8: 'float32', uint8: 'float32', float16: 'float32' };

const isSmallCounts = (value) =>
  value?.dtype === 'float64' && value.data.every((x) => Number.isInteger(x) && x >= 0 && x < 128);

/** The arrays and numbers of a result, or the code of its error. */
async function outcome(call) {
  try {
    const result = await call();
    return result.data ? [result.dtype, result.data] : JSON.stringify(result);
  } catch (error) {
    return error.code ?? Promise.reject(error);
  }
}

describe.each(Object.entries(floats))('%s', (dtype, float) => {
  function convert(a) {
    const converted = array(a, { dtype });
    if (dtype === 'bool') converted.data.set(converted.data.map((x) => 7 * x));
    return converted;
  }

  test('is read by blis, flame and fftw, also in async calls and as a clone', async () => {
    let results = 0;
    for (const [library, calls] of [
      [blis, blisCalls],
      [flame, flameCalls],
      [fftw, fftwCalls],
    ]) {
      for (const [name, rightCalls] of Object.entries(calls)) {
        if (!(`${name}Async` in library) || name.startsWith('plan')) continue;
        const withVectors = (each) => (each instanceof Float64Array ? { ...array(each) } : each);
        const args = [rightCalls].flat()[0]().map(withVectors);
        if (!args.some(isSmallCounts)) continue;
        delete args.at(-1).out;
        const by = (make) => args.map((each) => (isSmallCounts(each) ? make(convert(each)) : each));
        const expected = await outcome(() => library[name](...by((a) => a.astype(float))));
        expect(await outcome(() => library[name](...by((a) => a))), name).toEqual(expected);
        expect(await outcome(() => library[`${name}Async`](...by(structuredClone))), name).toEqual(expected);
        if (!String(expected).startsWith('ERR_')) results++;
      }
    }
    expect(results).toBeGreaterThan(30);
  });

  test('is read by libm, rng and scalapack', () => {
    const a = convert([
      [1, 0],
      [0, 1],
    ]);
    const calls = [
      (x) => libm.exp(x),
      (x) =>
        libm.ldexp(
          array([
            [1, 2],
            [3, 4],
          ]),
          x,
        ),
      (x) => createGenerator({ seed: 1 }).multivariateNormal(2, { mean: [0, 0], cov: x }),
      (x) => scalapack.gather(scalapack.scatter(x)),
    ];
    for (const call of calls) expect(call(a)).toEqual(call(a.astype(float)));
  });

  test('is refused as out', () => {
    const x = array([1, 2], { dtype: float });
    for (const out of [convert(x), { ...convert(x) }]) {
      for (const call of [
        () => blis.scale(2, x, { out }),
        () => libm.exp(x, { out }),
        () => fftw.dct(x, { out }),
      ])
        expectError(
          call,
          'INVALID_VALUE',
          new RegExp(`out's dtype must be '${float}' like the result, but is '${dtype}'`),
        );
    }
  });
});

test('a NaN among halves is found', () => {
  const a = array(
    [
      [1, 0],
      [NaN, 1],
    ],
    { dtype: 'float16' },
  );
  expect(() => flame.inv(a)).toThrow('inv: a[1, 0] is not finite');
});
