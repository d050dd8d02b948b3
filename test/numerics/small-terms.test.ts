/** Sums in single precision keep the terms that are small beside the sum so far. */
import { dot, sasum, scasum, scnrm2, snrm2 } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { dense } from '../support/dense';
import { Lab } from '../support/lapack';

/** One large number and then ones, at any alignment. */
function ones(length, first, shift = 0) {
  const x = new Float32Array(length + shift).fill(1).subarray(shift);
  x[0] = first;
  return x;
}

describe.each(cpu().targets)('on %s', (target) => {
  test.each([4096, 100_000])('the norms of %i numbers are correctly rounded', (n) => {
    const [length, total] = [Math.sqrt(25e6 + n - 1), 2 ** 25 + n - 1].map(Math.fround);
    for (const shift of [0, 1, 2, 5]) {
      configure({ target, threads: 1 + (shift % 3) });
      const [x, y] = [ones(n, 5000, shift), ones(n, 2 ** 25, shift)];
      expect([snrm2(n, x, 1), scnrm2(n / 2, x, 1)]).toEqual([length, length]);
      expect([sasum(n, y, 1), scasum(n / 2, y, 1)]).toEqual([total, total]);
    }
    expect(snrm2(n, ones(2 * n, 5000), 2)).toBe(length);
  });

  test.each([37, 4096, 100_000])('so is the plain dot product of %i numbers', (n) => {
    for (const shift of [0, 1, 2, 5]) {
      configure({ target, threads: 1 + (shift % 3) });
      const x = ones(2 * n, 5000, shift);
      for (const step of [1, 2]) {
        const real = { data: x, shape: [n], stride: [step] };
        expect(dot(real, real)).toBe(Math.fround(25e6 + n - 1));
      }
      const z = { data: x, dtype: 'complex64', shape: [n], stride: [1] };
      expect(dot(z, z, { conjugate: true })).toEqual({ re: Math.fround(25e6 + 2 * n - 1), im: 0 });
      expect(dot(z, z)).toEqual({ re: Math.fround(25e6 - 1), im: 1e4 + 2 * (n - 1) });
    }
  });

  test('the plain dot product overflows only if its result does', () => {
    configure({ target });
    expect(dot(Float32Array.of(2 ** 100, 2 ** 100), Float32Array.of(2 ** 30 + 128, -(2 ** 30)))).toBe(
      2 ** 107,
    );
  });

  test.each([...'sc'])('so are those of a matrix in %s', (prefix) => {
    configure({ target });
    const lab = new Lab(prefix);
    const norm = (kind, m, n, first) =>
      lab.call('lange', { norm: kind, m, n, a: dense(m, n, (i, j) => [i + j === 0 ? first : 1, 0]) }).value;
    expect(norm('F', 2, 2048, 2 ** 14)).toBe(Math.fround(Math.sqrt(2 ** 28 + 4095)));
    expect([norm('I', 2, 4097, 2 ** 25), norm('1', 4097, 2, 2 ** 25)]).toEqual([
      2 ** 25 + 4096,
      2 ** 25 + 4096,
    ]);
  });
});
