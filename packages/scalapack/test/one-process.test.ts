/** What needs no MPI: the built-in grid, the index maps, and the checks of arguments. */
import { cpu } from '@aocl/core';
import * as ours from '@aocl/scalapack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/lib/files';
import { expectError } from '../../../test/support/errors';
import { output } from '../../../test/support/processes';

test.each(cpu().targets)('without a launcher, every routine runs on a 1 x 1 grid, on %s', (target) => {
  const { count, mpi } = JSON.parse(
    output(process.execPath, ['test/mpi/ranks/results.mjs', '16', '1x1'], { env: { AOCL_TARGET: target } }),
  );
  expect([count > 16 * 18, mpi]).toEqual([true, null]);
});

test.each(cpu().targets)('a plain name gives the right answer or throws, on %s', (target) => {
  const env = { AOCL_TARGET: target };
  expect(JSON.parse(output(process.execPath, ['test/mpi/ranks/right-or-throws.mjs', '1x1'], { env }))).toBe(
    4 * 15,
  );
});

test.each(cpu().targets)('triangles are updated in wide blocks, on %s', (target) => {
  const env = { AOCL_TARGET: target };
  expect(JSON.parse(output(process.execPath, ['test/mpi/ranks/wide-blocks.mjs', '1x1'], { env }))).toBe(24);
});

test.each([{ SLURM_STEP_NUM_TASKS: '1' }, { SLURM_STEP_NUM_TASKS: '1', PMIX_RANK: '0' }])(
  'the one task of %j loads no MPI',
  (env) => {
    // What Open MPI takes for a sign of srun.
    const step = { SLURM_JOBID: '1', SLURM_STEPID: '0', SLURM_NODELIST: 'localhost', ...env };
    const script = "console.log(JSON.stringify(require('@aocl/scalapack').world()))";
    expect(output(process.execPath, ['-e', script], { cwd: fromRoot('test'), env: step })).toBe(
      '{"rank":0,"size":1}\n',
    );
  },
);

test('gather gives a row-major array', () => {
  const matrix = ours.scatter([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  for (const root of [0, 'all']) expect([...ours.gather(matrix, { root }).data]).toEqual([1, 2, 3, 4, 5, 6]);
});

test('the index maps are those of dealing one index at a time', () => {
  const property = fc.property(
    fc.nat(40),
    fc.integer({ min: 1, max: 7 }),
    fc.integer({ min: 1, max: 5 }),
    fc.nat(),
    (n, nb, count, any) => {
      const [source, hands] = [any % count, Array(count).fill(0)];
      for (let i = 1; i <= n; i++) {
        const owner = (source + Math.floor((i - 1) / nb)) % count;
        const deal = [nb, owner, source, count];
        hands[owner]++;
        expect([
          ours.indxg2p(i, ...deal),
          ours.indxg2l(i, ...deal),
          ours.indxl2g(hands[owner], ...deal),
        ]).toEqual([owner, hands[owner], i]);
      }
      expect(hands.map((_, me) => ours.numroc(n, nb, me, source, count))).toEqual(hands);
    },
  );
  fc.assert(property, { seed: 1 });
});

const { context } = ours.createGrid();
const desc = ours.descinit(4, 4, 2, 2, 0, 0, context, 4);
const [a, b] = [new Float64Array(16).fill(1), new Float64Array(16).fill(1)];
const spread = ours.zeros([2, 3]);

test('two parts of one matrix may share its array', () => {
  const c = Float64Array.from(a, (_, i) => i);
  ours.pdgemm('N', 'N', 1, 1, 2, 1, c, 2, 1, desc, c, 1, 2, desc, 0, c, 4, 4, desc);
  expect(c[15]).toBe(1 * 4 + 5 * 5);
});

test('so may empty parts, and matrices that follow each other in one array', () => {
  const memory = Float64Array.of(2, 0, 0, 2, 6, 8);
  const [desca, descb] = [2, 1].map((n) => ours.descinit(2, n, 2, 2, 0, 0, context, 2));
  ours.pdsyrk('L', 'N', 2, 0, -1, memory, 1, 1, desca, 1, memory, 1, 1, desca);
  ours.pdgesv(2, 1, memory, 1, 1, desca, new Int32Array(2), memory.subarray(4), 1, 1, descb);
  expect([...memory]).toEqual([2, 0, 0, 2, 3, 4]);
});

test.each([
  [() => ours.descinit(4, 4, 2, 2, 0, 0, context, 3), 'INVALID_VALUE', /lld must be an integer from 4/],
  [() => ours.descinit(4, 4, 2, 2, 1, 0, context, 4), 'INVALID_VALUE', /irsrc/],
  [() => ours.descinit(4, 4, 2, 2, 0, 0, context, 4, 0), 'INVALID_TYPE', /at most 8 arguments, but got 9/],
  [() => ours.numroc(5, 2, 0, 0, 3, 0), 'INVALID_TYPE', /^numroc: takes at most 5 arguments, but got 6/],
  [() => ours.pdpotrf('L', 4, a, 1, 1, desc, 0), 'INVALID_TYPE', /^pdpotrf: .* 6 arguments, but got 7/],
  [() => ours.pdgemr2d(1, 1, a, 1, 1, desc, b, 1, 1, desc, 0, 0), 'INVALID_TYPE', /11 arguments, but got 12/],
  [() => ours.indxl2g(2 ** 52, 2, 0, 0, 3), 'INVALID_VALUE', /indxloc must be/],
  [() => ours.indxl2g(1, 2, -1, 0, 3), 'INVALID_VALUE', /iproc must be/],
  [() => ours.createGrid({ rows: 2 }), 'INVALID_VALUE', /rows must be an integer from 1 to 1/],
  [() => ours.pdpotrf('X', 4, a, 1, 1, desc), 'INVALID_VALUE', /uplo/],
  [() => ours.pspotrf('L', 4, a, 1, 1, desc), 'INVALID_TYPE', /a must be a Float32Array/],
  [() => ours.pzpotrf('L', 4, a, 1, 1, desc), 'ARRAY_TOO_SHORT', /a needs 32 elements/],
  [() => ours.pdpotrf('L', 4, a, 2, 1, desc), 'SHAPE_MISMATCH', /a needs 4 rows from ia = 2, but has 4/],
  [() => ours.pdpotrf('L', 4, a, 0, 1, desc), 'INVALID_VALUE', /ia must be/],
  [() => ours.pdpotrf('L', 4, a, 1, 1, desc.with(1, 99)), 'INVALID_VALUE', /the context of a grid/],
  [() => ours.pdpotrf('L', 4, a, 1, 1, desc.with(4, 0)), 'INVALID_VALUE', /the mb of desca/],
  [() => ours.pdgetrf(4, 4, a, 1, 1, desc, new Int32Array(3)), 'ARRAY_TOO_SHORT', /ipiv needs 4/],
  [() => ours.pdgetri(4, a, 1, 1, desc, Int32Array.of(1, 2, 9, 4)), 'INVALID_VALUE', /ipiv\[2\]/],
  [() => ours.pdgeqrf(2, 2, a, 1, 1, desc, a.subarray(3)), 'OVERLAP', /tau overlaps a/],
  [() => ours.pdposv('L', 2, 2, a, 1, 1, desc, a, 2, 2, desc), 'OVERLAP'],
  [
    () => ours.pdgemv('N', 2, 2, 1, a, 1, 1, desc, a, 1, 1, desc, 2, 0, b, 1, 1, desc, 1),
    'INVALID_VALUE',
    /incx must be 1 or 4/,
  ],
  [() => ours.pzsyrk('L', 'C', 1, 1, 1, a, 1, 1, desc, 0, b, 1, 1, desc), 'INVALID_VALUE', /trans must be/],
  [() => ours.solve(spread, spread), 'SHAPE_MISMATCH', /a must be square/],
  [() => ours.matmul(spread, spread), 'SHAPE_MISMATCH', /b must have 3 rows/],
  [() => ours.matmul(spread, ours.zeros([3, 1], { dtype: 'float32' })), 'INVALID_TYPE', /dtype of b/],
  [() => ours.zeros([2, 2], { grid: { rows: 1, cols: 1 } }), 'INVALID_TYPE', /createGrid/],
  [() => ours.zeros([2e9, 2e9]), 'OUT_OF_MEMORY'],
  [() => ours.fromFunction([1, 1], () => '1'), 'INVALID_TYPE', /element \[0, 0\]/],
  [() => ours.rfftn([[1, 2]], { shape: [2] }), 'INVALID_VALUE', /shape.length/],
])('a wrong call writes nothing: %s', (call, code, message) => {
  expectError(call, code, message);
  expect(new Set([...a, ...b])).toEqual(new Set([1]));
});

test('an array that a later getter takes away is noticed', () => {
  const taken = a.slice();
  const sneaky = Object.defineProperty([...desc], 8, {
    get: () => structuredClone(taken, { transfer: [taken.buffer] }) && 4,
  });
  expectError(() => ours.pdposv('L', 4, 1, taken, 1, 1, desc, b, 1, 1, sneaky), 'ARRAY_TOO_SHORT');
});
