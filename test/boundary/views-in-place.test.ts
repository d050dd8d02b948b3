/** Views reach BLAS and LAPACK where they lie. */
import { matmul } from '@aocl/blis';
import { arange, array, zeros } from '@aocl/core';
import { dct } from '@aocl/fftw';
import { cholesky, inv, lu } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { expectError } from '../support/errors';
import { evaluate } from '../support/processes';

test('products of views of a large matrix take no memory for a copy, which one of them shows', () => {
  const source = `import { matmul, matvec, solveTriangular } from '@aocl/blis';
    import { configure, ones } from '@aocl/core';
    configure({ threads: 1 });
    const a = ones([3000, 3000]);
    const views = [a.T, a.slice('1:', '1:'), a.flip(), a.reshape([1500, -1]), a.slice(0).broadcastTo([3000, 3000])];
    const growth = (work) => {
      const before = process.resourceUsage().maxRSS;
      work();
      return (process.resourceUsage().maxRSS - before) * 1024 / a.data.byteLength;
    };
    const inPlace = growth(() => {
      for (const view of views) {
        matvec(view, ones(view.shape[1]));
        matmul(view, ones([view.shape[1], 3]));
      }
      solveTriangular(a.T, ones(3000), { lower: true });
    });
    console.log(JSON.stringify([inPlace, growth(() => a.T.copy())]));`;
  const [inPlace, copied] = evaluate(source, { cwd: fromRoot('test') });
  expect(inPlace).toBeLessThan(0.25);
  expect(copied).toBeGreaterThan(0.75);
});

test('a product is written into a view', () => {
  const whole = zeros([3, 3]);
  matmul([[1], [2]], [[1, 10]], { out: whole.T.slice('1:', '::-2') });
  expect([...whole]).toEqual([0, 10, 20, 0, 0, 0, 0, 1, 2]);
});

test.each([cholesky, lu])('$name with overwrite factors a view in its own memory', (factor) => {
  const whole = array([4, 7, 2, 7, 7, 7, 2, 7, 5], { shape: [3, 3] });
  const factored = factor(whole.slice('::2', '::2').T, { overwrite: true });
  expect(factored.solve([6, 7]).toArray()).toEqual([1, 1]);
  // The last pivot is 4, or its root.
  expect(whole.get(2, 2)).toBe(factor === lu ? 4 : 2);
  expect([...whole.slice(1), ...whole.slice(':', 1)]).toEqual(Array(6).fill(7));
});

test('no library writes to a view whose elements repeat', () => {
  const signal = arange(3);
  const out = signal.slidingWindow(2);
  const a = array([4, 1, 1, 3], { shape: [2, 2] });
  const generator = createGenerator({ seed: 1 });
  const writes = [
    () => matmul(a, a, { out }),
    () => inv(a, { out }),
    () => dct(a, { out }),
    () => exp(a, { out }),
    () => a.cumsum({ axis: 0, out }),
    () => generator.normal(out),
    () => generator.shuffle(out),
  ];
  for (const write of writes) expectError(write, 'OVERLAP', /needs a place for each element/);
  expect(lu(out, { overwrite: true }).det()).toBe(-1);
  expect(signal.toArray()).toEqual([0, 1, 2]);
});
