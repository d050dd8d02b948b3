import { runInNewContext } from 'node:vm';
import { dgemm, zgemm } from '@aocl/blis';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

/** A right call of 3 x 4 times 4 x 2, with some arguments replaced. */
function argumentsWith(changes = {}, parts = 1) {
  const filled = (length) => new Float64Array(length * parts).fill(7);
  const right = { layout: 'row-major', transA: 'N', transB: 'N', m: 3, n: 2, k: 4, alpha: 1 };
  return { ...right, a: filled(12), lda: 4, b: filled(8), ldb: 2, beta: 0, c: filled(6), ldc: 2, ...changes };
}

const call = (routine, args) => routine(...Object.values(args));

describe('a wrong call throws and leaves c untouched', () => {
  test.each([
    [
      { a: new Float64Array(10) },
      'ARRAY_TOO_SHORT',
      'a needs 12 elements for 3 x 4 row-major with lda 4, but has 10',
    ],
    [
      { transB: 'T', ldb: 5 },
      'ARRAY_TOO_SHORT',
      'b needs 9 elements for 2 x 4 row-major with ldb 5, but has 8',
    ],
    [{ ldc: 3 }, 'ARRAY_TOO_SHORT', 'c needs 8 elements for 3 x 2 row-major with ldc 3, but has 6'],
    [
      { lda: 2 ** 31 },
      'ARRAY_TOO_SHORT',
      'a needs 4294967300 elements for 3 x 4 row-major with lda 2147483648, but has 12',
    ],
    [
      { m: 2 ** 32 + 1, lda: 2 ** 32 },
      'ARRAY_TOO_SHORT',
      'a needs at least 2^53 elements for 4294967297 x 4 row-major with lda 4294967296, but has 12',
    ],
    [{ lda: 3 }, 'INVALID_VALUE', 'lda must be at least 4 for 3 x 4 row-major, but is 3'],
    [{ k: 0, lda: 0 }, 'INVALID_VALUE', 'lda must be at least 1 for 3 x 0 row-major, but is 0'],
    [{ ldb: -2 }, 'INVALID_VALUE', 'ldb must be at least 2 for 4 x 2 row-major, but is -2'],
    [{ n: -1 }, 'INVALID_VALUE', 'n must be at least 0, but is -1'],
    [{ m: 2.5 }, 'INVALID_VALUE', 'm must be a safe integer, but is 2.5'],
    [{ m: 3 + 2 ** -51 }, 'INVALID_VALUE', 'm must be a safe integer, but is 3.0000000000000004'],
    [{ m: 2 ** 53 }, 'INVALID_VALUE', /m must be a safe integer, but is 9007199254740992/],
    [{ k: Number.NaN }, 'INVALID_VALUE', 'k must be a safe integer, but is NaN'],
    [{ ldc: Infinity }, 'INVALID_VALUE', 'ldc must be a safe integer, but is Infinity'],
    [
      { layout: 'rows' },
      'INVALID_VALUE',
      "layout must be 'row-major' ('R', 101) or 'column-major' ('C', 102), but is 'rows'",
    ],
    [{ transA: 114 }, 'INVALID_VALUE', /transA must be 'no-transpose' .* but is 114$/],
    [{ transB: true }, 'INVALID_TYPE', /transB must be .* but is true$/],
    [{ m: '3' }, 'INVALID_TYPE', "m must be a number, but is '3'"],
    [{ m: 3n }, 'INVALID_TYPE', 'm must be a number, but is 3n'],
    [{ ldc: undefined }, 'INVALID_TYPE', 'ldc must be a number, but is undefined'],
    [{ alpha: { valueOf: () => 1 } }, 'INVALID_TYPE', 'alpha must be a number, but is an object'],
    [{ a: new Float32Array(24) }, 'INVALID_TYPE', 'a must be a Float64Array, but is a Float32Array'],
    [{ b: Array(8).fill(0) }, 'INVALID_TYPE', 'b must be a Float64Array, but is an Array'],
    [{ b: new Proxy(new Float64Array(8), {}) }, 'INVALID_TYPE', 'b must be a Float64Array, but is an object'],
    [
      { b: Object.create(Float64Array.prototype) },
      'INVALID_TYPE',
      'b must be a Float64Array, but is an object',
    ],
    [
      { a: Object.defineProperty(new Float64Array(1), 'length', { value: 12 }) },
      'ARRAY_TOO_SHORT',
      /but has 1$/,
    ],
  ])('case %#: $1', (changes, code, message) => {
    const args = argumentsWith(changes);
    expectError(() => call(dgemm, args), code, typeof message === 'string' ? `dgemm: ${message}` : message);
    expect([...args.c]).toEqual(Array(6).fill(7));
  });
});

test('the stack starts with the class and the code', () => {
  const args = argumentsWith({ n: -1 });
  const stack = expect.stringMatching(/^RangeError \[ERR_AOCL_INVALID_VALUE\]: dgemm: n must/);
  expect(() => call(dgemm, args)).toThrow(expect.objectContaining({ stack }));
});

test('complex lengths count whole elements, and complex scalars need both parts', () => {
  const tooShort = 'zgemm: a needs 12 complex elements for 3 x 4 row-major with lda 4, but has 11';
  expectError(() => call(zgemm, argumentsWith({ a: new Float64Array(23) }, 2)), 'ARRAY_TOO_SHORT', tooShort);
  expectError(() => call(zgemm, argumentsWith({ beta: { re: 1 } }, 2)), 'INVALID_TYPE', /beta must be/);
});

describe('user code that runs during a call', () => {
  const withGetter = (effect) => ({
    re: 1,
    get im() {
      effect();
      return 0;
    },
  });

  test('cannot detach an array after its check', () => {
    const a = new Float64Array(24);
    const beta = withGetter(() => structuredClone(a.buffer, { transfer: [a.buffer] }));
    expectError(() => call(zgemm, argumentsWith({ a, beta }, 2)), 'ARRAY_TOO_SHORT', /but has 0$/);
  });

  test.each([
    ['fixed', 12],
    ['tracking', undefined],
  ])('cannot shrink the buffer under a view of %s length', (_, length) => {
    const buffer = new ArrayBuffer(96, { maxByteLength: 96 });
    const c = new Float64Array(buffer, 0, length);
    const alpha = withGetter(() => buffer.resize(16));
    expectError(() => call(zgemm, argumentsWith({ c, alpha }, 2)), 'ARRAY_TOO_SHORT', /^zgemm: c needs 6/);
  });

  test('may itself call the library', () => {
    const beta = withGetter(() => call(dgemm, argumentsWith({ m: 1, alpha: 5 })));
    expect([...call(zgemm, argumentsWith({ beta }, 2))]).toEqual(
      Array(6)
        .fill([7, 7 + 4 * 98])
        .flat(),
    );
  });
});

test('arrays from another realm and on shared memory are accepted', () => {
  const a = runInNewContext('new Float64Array(12).fill(1)');
  const c = new Float64Array(new SharedArrayBuffer(48));
  expect(call(dgemm, argumentsWith({ a, c }))).toBe(c);
  expect([...c]).toEqual(Array(6).fill(28));
});

test('c may lie beside its inputs in one matrix, but may not share an element with them', () => {
  const all = new Float64Array(36);
  const cells = (start, ld) => [start, start + 1, start + ld, start + ld + 1];
  const b = new Float64Array(4);
  for (const lda of [2, 3, 6]) {
    for (let start = 0; start < 24; start++) {
      const multiply = () =>
        dgemm('C', 'N', 'N', 2, 2, 2, 1, all.subarray(start), lda, b, 2, 0, all.subarray(10), 6);
      if (cells(start, lda).some((cell) => cells(10, 6).includes(cell))) {
        expectError(multiply, 'OVERLAP', /^dgemm: c is written while a is read/);
      } else {
        expect(multiply).not.toThrow();
      }
    }
  }
  expectError(() => dgemm('C', 'N', 'N', 2, 2, 2, 1, all, 2, b, 2, 0, b, 2), 'OVERLAP', /while b is read/);
});
