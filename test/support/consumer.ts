/** What a project that has installed us can do. `from` maps a package's name to its specifier. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { seven, writeExample } from './installs';
import { evaluate, output } from './processes';

export function testConsumer(cwd, from) {
  test.each(seven)('the example of %s runs, by import and by require', (name) => {
    writeExample(cwd, name, from(name));
    const run = (ending) => output(process.execPath, [`${name}.${ending}`], { cwd });
    expect(['mjs', 'cjs'].map(run)).toEqual(Array(2).fill(`${name} works\n`));
  });

  test('import and require share one copy of the code', () => {
    const source = `import { createRequire } from 'node:module';
      import { array } from '${from('blis')}';
      console.log(array === createRequire(process.cwd() + '/')('${from('core')}').array);`;
    expect(evaluate(source, { cwd })).toBe(true);
  });

  const modules = { nodenext: 'nodenext', bundler: 'preserve' };
  test.each(Object.keys(modules))('the examples and result types check under %s', (resolution) => {
    const source = `import { array, dgemm, matmul, type NDArray, zeros } from '${from('blis')}';
      import { cpu, div, type DType } from '${from('core')}';
      import { det, dgecon, eig, eigh, lstsq, qr, schur, solve, svd } from '${from('flame')}';
      import { irfft, planDft, rfft } from '${from('fftw')}';
      import { exp, expAsync, frexp, ldexp, llround, pow, powAsync } from '${from('libm')}';
      import { createGenerator, drandpoisson } from '${from('rng')}';
      import * as ranks from '${from('scalapack')}';
      type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
      const is = <Want,>() => <Got,>(_: Got, _same: Same<Got, Want>) => {};
      const single = zeros([2, 2], { dtype: 'float32' });
      is<NDArray<'float64'>>()(matmul([[1]], Int32Array.of(1)), true);
      is<Float32Array<ArrayBuffer>>()(matmul(single, new Float32Array(2)).data, true);
      is<'complex64'>()(matmul(single, array([1], { dtype: 'complex64' })).dtype, true);
      is<'complex128'>()(matmul(single, [{ re: 1, im: 0 }, 2]).dtype, true);
      is<'float32'>()(array({ data: single.data, shape: [1], strides: [1], dtype: 'x' as string }).dtype, true);
      is<number>()(single.get(0, 0) + cpu().threads, true);
      const counts = single.astype('int32');
      is<NDArray<'float32'>>()(div(1, single).mul(0.1).sub(single.astype('float16')), true);
      is<NDArray<'float32'>>()(single.mul({ re: 0, im: 1 }).abs(), true);
      is<NDArray<'float64'>>()(single.add(counts), true);
      is<NDArray<'int32'>>()(counts.gt(0).where(counts, -1).clip(null, 5), true);
      is<NDArray<'float64'>>()(counts.add(0.5), true);
      is<NDArray<'float64'>>()(counts.div(2), true);
      is<NDArray<'int32' | 'float64'>>()(counts.mul(Math.random()), true);
      is<NDArray<'bool'>>()(counts.gt(0).mul(counts.lt(5)), true);
      const generic = <D extends DType>(a: NDArray<D>): NDArray<D> => div(1, a.add(a).mul(2));
      is<NDArray<'float32'>>()(generic(single), true);
      is<NDArray<'float32'>>()(solve(single, new Float32Array(2)), true);
      is<number>()(det([[1]]), true);
      is<NDArray<'float64'>>()(det([[[1]]]), true);
      is<undefined>()(qr(single, { mode: 'r' }).q, true);
      is<Float32Array<ArrayBuffer>>()(qr(single).q.data, true);
      is<'float64'>()(lstsq([[{ re: 1, im: 0 }]], [1]).residuals.dtype, true);
      is<'complex64'>()(eig(single, { left: true }).leftEigenvectors.dtype, true);
      is<'float64'>()(eigh(single, [[1]]).eigenvalues.dtype, true);
      is<'complex64'>()(schur(single, { output: 'complex' }).t.dtype, true);
      is<'float64'>()(svd([[{ re: 1, im: 0 }]]).s.dtype, true);
      is<NDArray<'complex64'>>()(rfft(single), true);
      is<NDArray<'float32'>>()(irfft(rfft(single), { n: 2 }), true);
      is<Float32Array>()(planDft(2, { precision: 'single' }).execute(single.data), true);
      const x = new Float64Array(1);
      is<{ info: number; rcond: number }>()(dgecon('C', 'one', 1, x, 1, 1), true);
      const column: number[] = solve(single, [1, 2]).toArray();
      is<number[]>()([...column, ...single], true);
      is<Float64Array<ArrayBuffer>>()(exp(x, { out: x }), true);
      is<number>()(exp(1), true);
      is<number[]>()([1].map(exp), true);
      is<Float32Array<ArrayBuffer>>()(exp(single.data, single.data), true);
      is<NDArray<'float32'>>()(exp(single), true);
      is<Promise<Float64Array<ArrayBuffer>>>()(expAsync(x, { out: x }), true);
      is<Float32Array<ArrayBuffer>>()(pow(2, single.data), true);
      is<Float64Array<ArrayBuffer>>()(pow(x, single.data), true);
      is<Float32Array<ArrayBuffer>>()(ldexp(single.data, Int32Array.of(1)), true);
      is<Int32Array<ArrayBuffer>>()(frexp(x).exponent, true);
      is<bigint>()(llround(1), true);
      const g = createGenerator({ seed: 1n });
      is<number>()(g.normal() + g.gamma({ shape: 1 }) + g.choice(3), true);
      is<Float64Array>()(g.normal(3), true);
      is<Float32Array>()(g.random(3, { dtype: 'float32' }), true);
      is<Promise<Float64Array<ArrayBuffer>>>()(g.betaAsync(x, { a: 1, b: 2, signal: undefined }), true);
      is<Int8Array<ArrayBuffer>>()(g.poisson(new Int8Array(1)), true);
      is<NDArray<'float64'>>()(g.multivariateNormal(2, { mean: [0], cov: [[1]] }), true);
      is<string[]>()(g.choice(['a'], 2, { p: [1] }), true);
      is<Int32Array<ArrayBuffer>>()(drandpoisson(1, 2, Int32Array.of(), Int32Array.of(0)), true);
      const spread = ranks.scatter(single);
      is<NDArray<'float32'>>()(ranks.gather(ranks.svd(spread).u, { root: 'all' }), true);
      is<NDArray<'complex64'>>()(ranks.rfftn(single, { shape: [2, 2] }), true);
      is<number>()(ranks.pspotrf('L', 2, spread.local.data, 1, 1, spread.descriptor), true);
      // @ts-expect-error
      ranks.pdpotrf('L', 2, spread.local.data, 1, 1, spread.descriptor);
      // @ts-expect-error
      powAsync(1, 2);
      // @ts-expect-error
      g.gamma(3);
      // @ts-expect-error
      g.normal(new Int8Array(1));
      // @ts-expect-error
      exp(x, single.data);
      // @ts-expect-error
      dgemm('row-major', 'N', 'N', 1, 1, 1, 1, single.data, 1, x, 1, 0, x, 1);
      // @ts-expect-error
      dgemm('rows', 'N', 'N', 1, 1, 1, 1, x, 1, x, 1, 0, x, 1);`;
    const files = ['types.mts', 'types.cts'];
    for (const file of files) writeFileSync(join(cwd, file), source);
    for (const name of seven) writeExample(cwd, name, from(name));
    const flags = ['--noEmit', '--strict', '--target', 'es2022', '--lib', 'es2022,dom'];
    const style = ['--module', modules[resolution], '--moduleResolution', resolution];
    const all = [...files, ...seven.map((name) => `${name}.mts`)];
    expect(output(fromRoot('node_modules/.bin/tsc'), [...flags, ...style, ...all], { cwd })).toBe('');
  });
}
