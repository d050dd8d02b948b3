import { cgemm, dgemm, sgemm, zgemm } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { gemmProblem } from '../../../test/support/gemm';
import { everyDType, sameBits, types } from '../../../test/support/numbers';
import { evaluate } from '../../../test/support/processes';

const between = (min, max) => fc.integer({ min, max });
const part = fc.constantFrom(0, 1, -1, 0.75, -2.5);
const scalar = fc.record({ re: part, im: fc.oneof(fc.constant(0), part) });
const transpose = fc.constantFrom('N', 'T', 'C');

const problems = (m, n, k) =>
  fc.record(
    {
      layout: fc.constantFrom('row-major', 'column-major'),
      transA: transpose,
      transB: transpose,
      m,
      n,
      k,
      alpha: scalar,
      beta: scalar,
      padding: fc.tuple(between(0, 5), between(0, 5), between(0, 5)),
      shift: between(0, 3),
      seed: fc.nat(),
    },
    { noNullPrototype: true },
  );

const short = between(1, 50);
const long = between(200, 700);
const skinny = fc.oneof(
  problems(short, long, between(500, 600)),
  problems(long, short, between(500, 600)),
  problems(long, between(200, 300), between(1, 12)),
  problems(short, short, between(1000, 3000)),
  problems(between(1500, 1700), short, short),
  problems(short, between(1500, 1700), short),
);
const medium = problems(between(100, 200), between(100, 200), between(100, 450));
const tinyBlocks = fc.record({ mc: between(1, 60), kc: between(1, 70), nc: between(1, 30) });

/** Our error and the loop's are each within one unit for reals; a complex product doubles that. */
function expectAgreement(prefix, options) {
  const problem = gemmProblem(prefix, options);
  problem.run();
  expect(problem.error()).toBeLessThanOrEqual(options.integers ? 0 : 4);
  expect(problem.paddingIsIntact()).toBe(true);
}

describe.each(cpu().targets)('on %s', (target) => {
  beforeEach(() => void configure({ target }));

  describe.each(Object.keys(types))('%sgemm', (prefix) => {
    test('is exact on integers for every size of tile', () => {
      const [alpha, beta] = [
        { re: 2, im: -1 },
        { re: -1, im: 3 },
      ];
      const { mr, nr } = cpu().blockSizes[types[prefix].dtype];
      for (let m = 1; m <= 2 * mr + 1; m++) {
        for (let n = 1; n <= nr + 1; n++)
          expectAgreement(prefix, { m, n, k: 3, alpha, beta, integers: true, padding: [1, 1, 1] });
      }
    });

    test.each([
      [1, 1],
      [-1, 1],
      [1, 0],
    ])('is exact on integers in strips of tiles, with alpha %i and beta %i', (alpha, beta) => {
      const scalars = { alpha: { re: alpha, im: 0 }, beta: { re: beta, im: 0 } };
      // Blocks this small have B packed, and the usual ones leave it in place.
      for (const blockSizes of [everyDType({ mc: 16 }), null]) {
        configure({ blockSizes });
        for (const k of [1, 4, 7, 18])
          expectAgreement(prefix, { m: 150, n: 50, k, transA: 'C', ...scalars, integers: true });
      }
      // With A in place: each height of a row of tiles, and each width of a column.
      const { mr, nr } = cpu().blockSizes[types[prefix].dtype];
      const common = { k: 5, ...scalars, integers: true, padding: [1, 1, 1] };
      for (const transB of ['N', 'C']) {
        for (let m = 1; m <= mr; m++) expectAgreement(prefix, { m, n: 3 * nr + (m % 3), transB, ...common });
        for (let n = 1; n <= nr; n++) {
          for (const m of [2 * mr + 1, 150]) expectAgreement(prefix, { m, n, transB, ...common });
        }
      }
    });

    test('agrees with a plain loop on small products', () => {
      const size = between(0, 40);
      fc.assert(
        fc.property(problems(size, size, size), (options) => expectAgreement(prefix, options)),
        { numRuns: 200 },
      );
    });

    test('agrees with a plain loop when tiny blocks make every loop turn', () => {
      const size = between(1, 130);
      const property = fc.property(problems(size, size, size), tinyBlocks, (options, sizes) => {
        configure({ blockSizes: everyDType(sizes) });
        expectAgreement(prefix, options);
      });
      fc.assert(property, { numRuns: 60, unbiased: true });
    });

    test('agrees with a plain loop on skinny and medium products', () => {
      const property = fc.property(fc.oneof(skinny, skinny, medium), (options) =>
        expectAgreement(prefix, options),
      );
      fc.assert(property, { numRuns: 14, unbiased: true });
    });

    test('is exact when the leading dimensions are powers of two', () => {
      expectAgreement(prefix, { m: 256, n: 13, k: 256, integers: true });
      for (const n of [20, 60])
        expectAgreement(prefix, { m: n, n, k: n, integers: true, padding: Array(3).fill(512 - n) });
    });

    test('gives the same bits on 1, 2, 3 and 8 threads, at any alignment', () => {
      const property = fc.property(fc.oneof(skinny, medium), fc.option(tinyBlocks), (options, sizes) => {
        configure({ blockSizes: everyDType(sizes) });
        const [first, ...others] = [1, 2, 3, 8].map((threads, shift) => {
          configure({ threads });
          return gemmProblem(prefix, { ...options, shift }).run();
        });
        for (const other of others) expect(sameBits(first, other)).toBe(true);
      });
      fc.assert(property, { numRuns: 16, unbiased: true });
    });

    test.each([
      [9, 2, 3],
      [130, 120, 5],
      [300, 7, 600],
    ])('at %i x %i x %i, reads nothing that a zero scalar multiplies', (m, n, k) => {
      for (const transA of ['N', 'T']) {
        const overwriting = gemmProblem(prefix, { m, n, k, transA });
        overwriting.c.fill(Number.NaN);
        overwriting.run();
        expect(overwriting.error()).toBeLessThanOrEqual(4);
      }
      const scaling = gemmProblem(prefix, { m, n, k, alpha: { re: 0, im: 0 }, beta: { re: 2, im: 0 } });
      const doubled = scaling.c.map((value) => 2 * value);
      scaling.a.fill(Number.NaN);
      scaling.b.fill(Number.NaN);
      expect(sameBits(scaling.run(), doubled)).toBe(true);
    });
  });

  test('an empty sum with beta 0 gives zeros', () => {
    const [none, c] = [new Float32Array(0), new Float32Array(18).fill(Number.NaN)];
    expect(sgemm('column-major', 'N', 'N', 9, 2, 0, 1, none, 9, none, 1, 0, c, 9)).toEqual(
      new Float32Array(18),
    );
  });

  test('a zero in one operand does not hide an infinity in the other', () => {
    const c = dgemm(
      'C',
      'N',
      'N',
      1,
      1,
      1,
      1,
      Float64Array.of(Infinity),
      1,
      Float64Array.of(0),
      1,
      0,
      Float64Array.of(0),
      1,
    );
    expect(c[0]).toBeNaN();
  });

  test('beta 1 leaves the finite part of an infinite complex element finite', () => {
    const one = Float64Array.of(1, 0);
    const c = zgemm('C', 'N', 'N', 1, 1, 1, 1, one, 1, one, 1, 1, Float64Array.of(Infinity, 5), 1);
    expect([...c]).toEqual([Infinity, 5]);
  });
});

test('options may be words, CBLAS numbers or letters in either case', () => {
  const a = Float32Array.of(1, 2, 3, 4);
  const dot = (layout, transA, transB) => [
    ...cgemm(layout, transA, transB, 1, 1, 2, 1, a, 2, a, 2, 0, new Float32Array(2), 1),
  ];
  for (const layout of ['row-major', 'R', 'r', 101]) {
    for (const none of ['no-transpose', 'N', 'n', 111]) {
      for (const op of ['transpose', 'T', 't', 112]) expect(dot(layout, none, op)).toEqual([-10, 28]);
      for (const op of ['conjugate-transpose', 'C', 'c', 113]) expect(dot(layout, none, op)).toEqual([30, 0]);
    }
  }
  for (const layout of ['column-major', 'C', 'c', 102]) expect(dot(layout, 'T', 'N')).toEqual([-10, 28]);
});

test.runIf(process.platform === 'linux')('scratch memory does not grow with the matrices', () => {
  const growth = evaluate(`
    import { dgemm } from 'aocl/blis';
    import { configure } from 'aocl/core';
    configure({ threads: 2, profile: 'zen2' });
    const long = 60000;
    const [big, alsoBig, small] = [long * 200, long * 200, 200 * 200].map((n) => new Float64Array(n).fill(1));
    const before = process.memoryUsage.rss();
    dgemm('C', 'T', 'T', long, 200, 200, 1, big, 200, small, 200, 0, alsoBig, long);
    dgemm('C', 'T', 'T', 200, long, 200, 1, small, 200, big, long, 0, alsoBig, 200);
    dgemm('C', 'T', 'T', 200, 200, long, 1, big, long, alsoBig, 200, 0, small, 200);
    console.log(process.memoryUsage.rss() - before);`);
  // Two threads' blocks, twice for slack in the allocator. A copy of one operand would be 96 MB.
  expect(growth).toBeLessThan(2 * 2 * (72 + 4080) * 256 * 8);
});
