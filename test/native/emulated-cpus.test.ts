import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output } from '../support/processes';

/** Multiplies in every type, on every path, and reports the worst error with what was picked. */
const [{ text: program }] = buildSync({
  stdin: {
    resolveDir: fromRoot('test'),
    contents: `
      import { configure, cpu } from '@aocl/core';
      import { gemmProblem } from './support/gemm';
      const shapes = [{ m: 2, n: 2, k: 2 }, { m: 13, n: 7, k: 9, transA: 'C' }, { m: 121, n: 59, k: 23, transB: 'T' }, { m: 150, n: 5, k: 20 }];
      const errors = ['s', 'd', 'c', 'z'].flatMap((prefix) => shapes.map((shape) => {
        const problem = gemmProblem(prefix, { ...shape, beta: { re: 1, im: 1 }, integers: true });
        problem.run();
        return problem.error();
      }));
      const picked = cpu();
      try { configure({ target: 'avx2' }); } catch (error) { picked.refusal = error.code; }
      console.log(JSON.stringify({ ...picked, error: Math.max(...errors) }));`,
  },
  bundle: true,
  packages: 'external',
  platform: 'node',
  write: false,
}).outputFiles;

const portable = { target: 'portable', targets: ['portable'], refusal: 'ERR_AOCL_UNSUPPORTED_TARGET' };
const avx2 = (mc, kc, nc) => ({ target: 'avx2', blockSizes: { float64: { mc, kc, nc } } });

test.runIf(process.arch === 'x64').each([
  ['Nehalem', { profile: 'generic', ...portable }],
  ['EPYC', { profile: 'zen', instance: 'multi', ...avx2(240, 512, 2040) }],
  ['EPYC-Rome', { profile: 'zen2', instance: 'single', ...avx2(72, 256, 4080) }],
  ['EPYC-Milan', { profile: 'zen3', target: 'avx2' }],
  // AVX2 that the operating system would not save.
  ['EPYC-Rome,-xsave', { profile: 'zen2', ...portable }],
])('on %s', (model, expected) => {
  const args = ['-cpu', model, process.execPath, '-e', program];
  expect(JSON.parse(output('qemu-x86_64', args, { cwd: fromRoot('test') }))).toMatchObject({
    ...expected,
    error: 0,
  });
});
