import { configure, cpu } from '@aocl/core';
import {
  planDft,
  planDftAsync,
  planDftC2r,
  planDftR2c,
  planDftR2cAsync,
  planR2r,
  WideArray,
} from '@aocl/fftw';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { along, expectSignal, fourier, realWeights, signal, sizeOf } from '../../../test/support/fourier';
import { randomNumbers, sameBits, types } from '../../../test/support/numbers';

const precisions = { single: types.s, double: types.d };
const untouched = 77;

function planFor(kind, shape, options, realKinds) {
  if (kind === 'r2r') return planR2r(shape, realKinds, options);
  if (kind.includes('2')) return (kind === 'r2c' ? planDftR2c : planDftC2r)(shape, options);
  return planDft(shape, { ...options, direction: kind });
}

/** Strides that nest the axes in the order of their keys, with gaps. */
function stridesFor(shape, layout) {
  const stride = [];
  let step = 1;
  for (const axis of [...shape.keys()].sort((a, b) => layout[a].key - layout[b].key || b - a)) {
    stride[axis] = step + layout[axis].gap;
    step = stride[axis] * Math.max(shape[axis], 1);
  }
  return stride;
}

const layouts = fc.array(
  fc.record({ key: fc.constantFrom(0, 0, 0, 1, 2), gap: fc.constantFrom(0, 0, 0, 1, 3) }),
  { minLength: 5, maxLength: 5 },
);
const problems = fc
  .record({
    kind: fc.constantFrom('forward', 'backward', 'r2c', 'c2r', 'r2r'),
    lengths: fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 48 })), {
      minLength: 1,
      maxLength: 3,
    }),
    counts: fc.array(fc.constantFrom(1, 2, 3, 9, 19, 0), { maxLength: 2 }),
    realKinds: fc.array(fc.constantFrom(...Object.keys(realWeights)), { minLength: 3, maxLength: 3 }),
    inLayout: layouts,
    outLayout: fc.option(layouts, { freq: 2 }),
    inPlace: fc.boolean(),
    rigor: fc.constantFrom('estimate', 'estimate', 'measure'),
  })
  .filter(
    ({ lengths, counts, realKinds }) =>
      sizeOf([...lengths, ...counts]) < 1500 &&
      !lengths.some((n, i) => n === 1 && realKinds[i] === 'redft00'),
  );

describe.each(Object.keys(precisions))('in %s precision', (precision) => {
  const { Storage, eps } = precisions[precision];

  test.each(cpu().targets)('any rank, batch and strides, in place or not, on %s', (target) => {
    configure({ target });
    const next = randomNumbers(5);
    const property = fc.property(
      problems,
      ({ kind, lengths, counts, realKinds, inLayout, outLayout, inPlace, rigor }) => {
        const full = [...counts, ...lengths];
        const half = full.with(-1, Math.floor(full.at(-1) / 2) + 1);
        const [from, to] = [
          ['c2r', 'r2c', inLayout],
          ['r2c', 'c2r', outLayout ?? inLayout],
        ].map(([halved, real, layout]) => {
          const shape = kind === halved ? half : full;
          const [stride, parts] = [stridesFor(shape, layout), kind === real || kind === 'r2r' ? 1 : 2];
          return {
            shape,
            stride,
            parts,
            place: (indices) => parts * indices.reduce((at, i, axis) => at + i * stride[axis], 0),
          };
        });
        const dims = full.map((n, axis) => ({ n, is: from.stride[axis], os: to.stride[axis] }));
        const options = { precision, rigor, howMany: dims.slice(0, counts.length) };
        const plan = planFor(kind, dims.slice(counts.length), options, realKinds.slice(0, lengths.length));
        const input = new Storage(Math.max(plan.inputLength, inPlace ? plan.outputLength : 0)).fill(
          untouched,
        );
        const x = signal(from.shape, (indices) => {
          const value = [Math.fround(next()), from.parts === 2 ? Math.fround(next()) : 0];
          input.set(value.slice(0, from.parts), from.place(indices));
          return value;
        });
        const before = input.slice();
        const output = plan.execute(
          input,
          inPlace ? input : new Storage(plan.outputLength + 1).fill(untouched),
        );

        const axes = lengths.map((_, i) => counts.length + i);
        const wanted =
          kind === 'r2r'
            ? axes.reduce(
                (y, axis, i) => along(y, axis, lengths[i], realWeights[realKinds[i]](lengths[i])),
                x,
              )
            : fourier(
                x,
                axes,
                lengths,
                ['forward', 'r2c'].includes(kind) ? -1 : 1,
                { r2c: 'output', c2r: 'input' }[kind],
              );
        const got = signal(to.shape, (indices) => {
          const at = to.place(indices);
          const value = [output[at], to.parts === 2 ? output[at + 1] : 0];
          for (let part = at; part < at + to.parts; part++) output[part] = inPlace ? before[part] : untouched;
          return value;
        });
        expectSignal(got, wanted, eps, 1);
        expect(sameBits(input, before) && (inPlace || output.every((value) => value === untouched))).toBe(
          true,
        );
      },
    );
    fc.assert(property, { numRuns: 250, endOnFailure: true });
  });

  test.each([
    ['forward', 2 ** 16, 1],
    ['forward', 2 ** 19, 1],
    ['backward', 3 ** 10, 1],
    ['backward', 5 ** 7, 1],
    ['backward', 3 ** 12, 1],
    ['r2c', 2 * 65_537, 1],
    ['c2r', 2 * 50_021, 1],
    ['r2c', 3 ** 11, 1],
    ['c2r', 99_225, 1],
    ['r2c', 100_003, 1],
    ['c2r', 65_537, 1],
    ['forward', 4096, 1],
    ['forward', 512, 300],
    ['forward', 6, 30_001],
    ['r2c', [300, 515], 1],
    ['c2r', [40, 50, 60], 2],
    ['r2r', [320, 300], 1],
  ])(
    '%s of %j times %i has the same bits on any thread count and alignment, and in place',
    (kind, shape, howMany) => {
      const plan = planFor(kind, shape, { precision, howMany }, 'redft10');
      const input = Storage.from({ length: plan.inputLength }, randomNumbers(1));
      configure({ threads: 1 });
      const first = plan.execute(input);
      configure({ threads: 3 });
      const shifted = new Storage(1 + Math.max(plan.inputLength, plan.outputLength)).subarray(1);
      shifted.set(input);
      expect(sameBits(plan.execute(shifted, new Storage(first.length + 3).subarray(3)), first)).toBe(true);
      expect(sameBits(shifted.subarray(0, input.length), input)).toBe(true);
      expect(sameBits(plan.execute(shifted, shifted).subarray(0, first.length), first)).toBe(true);
    },
  );

  test.each([
    ['forward', 270],
    ['r2c', 540],
    ['c2r', 540],
    ['r2r', 540],
  ])('each %s of %i in a batch that outgrows any cache has the bits of a lone one', (kind, n) => {
    const lone = planFor(kind, n, { precision }, 'redft10');
    // Neighbours differ, and the batch is over 16 MiB.
    const rows = Array.from({ length: 7 }, (_, i) =>
      Storage.from({ length: lone.inputLength }, randomNumbers(i)),
    );
    const results = rows.map((row) => lone.execute(row));
    const howMany = Math.ceil(2 ** 24 / rows[0].byteLength) + 1;
    const batch = planFor(kind, n, { precision, howMany }, 'redft10');
    const [input, expected] = [new Storage(batch.inputLength), new Storage(batch.outputLength)];
    for (let i = 0; i < howMany; i++) {
      input.set(rows[i % rows.length], i * lone.inputLength);
      expected.set(results[i % rows.length], i * lone.outputLength);
    }
    expect(sameBits(batch.execute(input), expected)).toBe(true);
    if (input.length === expected.length) expect(sameBits(batch.execute(input, input), expected)).toBe(true);
  });
});

test.each([[256], [[16, 256]]])(
  'a measured transform of %j to real data leaves its input intact',
  (shape) => {
    const plan = planDftC2r(shape, { rigor: 'measure' });
    const input = Float64Array.from({ length: plan.inputLength }, randomNumbers(2));
    const before = input.slice();
    plan.execute(input);
    expect(input).toEqual(before);
  },
);

test('padded rows are those of FFTW in place', () => {
  const x = Float64Array.of(1, 2, untouched, untouched, 3, 5, untouched, untouched);
  expect([...planDftR2c([2, 2], { padded: true }).execute(x, x)].map((value) => value + 0)).toEqual([
    11, 0, -3, 0, -5, 0, 1, 0,
  ]);
});

test.each([
  ['long-double', /^1\.732050807568877293\d*$/],
  ['quad', /^1\.732050807568877293527446341505872\d*$/],
])('%s precision has its digits', async (precision, rootOfThree) => {
  const plan = planR2r(2, 'rodft00', { precision });
  const x = WideArray.from(precision, [1, 0]);
  expect(plan.execute(x).getString(0)).toMatch(rootOfThree);
  expect((await plan.executeAsync(x, x)).getString(1)).toMatch(rootOfThree);
});

test('an async call has its input once it returns, keeps the gaps of its output, and stops when it is aborted', async () => {
  const plan = await planDftR2cAsync([{ n: 2, is: 1, os: 2 }], { rigor: 'patient' });
  const [x, y] = [Float64Array.of(1, 2), new Float64Array(7).fill(untouched)];
  const pending = plan.executeAsync(x, y);
  structuredClone(x.buffer, { transfer: [x.buffer] });
  expect([...(await pending)]).toEqual([3, 0, untouched, untouched, -1, 0, untouched]);

  const [large, out] = [new Float64Array(2 ** 22).fill(1), new Float64Array(2 ** 22)];
  const controller = new AbortController();
  const { signal } = controller;
  const calls = [
    planDft(2 ** 21).executeAsync(large, out, { signal }),
    planDftAsync(2 ** 22, { rigor: 'exhaustive', signal }),
  ];
  controller.abort('enough');
  for (const call of calls) await expect(call).rejects.toBe('enough');
  expect(out[0]).toBe(0);
});

test.each(['single', 'double'])(
  "async calls on interleaved columns keep each other's results, in %s",
  async (precision) => {
    const Floats = precision === 'single' ? Float32Array : Float64Array;
    const both = (plan, x, shift) =>
      Promise.all([x, x.subarray(shift)].map((each) => plan.executeAsync(each, each)));
    const column = [{ n: 2, is: 2, os: 2 }];
    const x = Floats.of(1, 10, 2, 20);
    await both(planR2r(column, 'dht', { precision }), x, 1);
    expect([...x]).toEqual([3, 30, -1, -10]);
    const z = Floats.of(1, 5, 10, 50, 2, 7, 20, 70);
    await both(planDft(column, { precision }), z, 2);
    expect([...z]).toEqual([3, 12, 30, 120, -1, -2, -10, -20]);
  },
);

test('an async call leaves alone what is written between its rows meanwhile, in a wide array too', async () => {
  const plan = planR2r([{ n: 2, is: 1, os: 1 }], 'dht', {
    precision: 'long-double',
    howMany: [{ n: 2, is: 2, os: 3 }],
  });
  const out = new WideArray('long-double', 5);
  const pending = plan.executeAsync(WideArray.from('long-double', [1, 2, 3, 5]), out);
  out.set(2, 7);
  await pending;
  expect([0, 1, 2, 3, 4].map((i) => out.get(i))).toEqual([3, -1, 7, 8, -2]);
});

test('a disposed plan ends its async calls, and takes no more', async () => {
  const plan = planR2r(2, 'dht');
  const pending = plan.executeAsync(Float64Array.of(1, 2));
  plan.dispose();
  expect([...(await pending)]).toEqual([3, -1]);
  expect(() => plan.execute(Float64Array.of(1, 2))).toThrow('execute: the plan has been disposed');
});

const four = planDft(4);
const memory = new Float64Array(12);
const askew = new WideArray('quad', new Uint8Array(72).subarray(8));
test.each([
  [() => planDft(0), 'INVALID_VALUE', /^planDft: shape\[0\] must be a safe integer of at least 1/],
  [() => planDft('8'), 'INVALID_TYPE', /^planDft: shape must be a number or an array/],
  [() => planDft([2 ** 30, 2 ** 30]), 'SHAPE_MISMATCH', /larger than any memory/],
  [() => planDft([{ n: 2, is: -1, os: 1 }]), 'INVALID_VALUE', /^planDft: shape\[0\]\.is/],
  [() => planDft([{ n: 2, is: 1, os: 0 }]), 'OVERLAP', /a place for each element/],
  [() => planDft([{ n: 2, is: 1, os: 1 }], { howMany: 2 }), 'SHAPE_MISMATCH', /howMany needs strides/],
  [() => planDft(4, { rigor: 'MEASURE' }), 'INVALID_VALUE', /^planDft: rigor must be one of/],
  [() => planDft(4, { timeLimit: -1 }), 'INVALID_VALUE', 'planDft: timeLimit must be at least 0, but is -1'],
  [() => planDft(4, { padded: true }), 'INVALID_VALUE', /each key of options/],
  [() => planDft(100_000_000_003), 'OUT_OF_MEMORY', /^planDft: /],
  [() => four.execute(memory, memory, {}), 'INVALID_TYPE', /at most 2 arguments/],
  [() => planR2r(4), 'INVALID_TYPE', /^planR2r: kind must be one of 'r2hc'/],
  [() => planR2r([4, 4], ['dht']), 'SHAPE_MISMATCH', /one entry for each of 2 dimensions/],
  [() => planR2r(1, 'redft00'), 'INVALID_VALUE', /at least 2/],
  [
    () => four.execute(new Float32Array(8)),
    'INVALID_TYPE',
    'execute: input must be a Float64Array, but is a Float32Array',
  ],
  [() => four.execute(new Float64Array(7)), 'ARRAY_TOO_SHORT', 'execute: input needs 8 elements, but has 7'],
  [
    () => four.execute(memory, new Float64Array(7)),
    'ARRAY_TOO_SHORT',
    'execute: output needs 8 elements, but has 7',
  ],
  [() => four.execute(memory, memory.subarray(4)), 'OVERLAP', /^execute: output must start where input does/],
  [() => planDft(2, { precision: 'quad' }).execute(askew), 'INVALID_VALUE', /multiple of 16 bytes/],
  [() => planDft(2, { precision: 'long-double' }).execute(askew), 'INVALID_TYPE', /WideArray in long-double/],
])('wrong call %#', expectError);
