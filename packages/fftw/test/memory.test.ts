import { configure, cpu } from '@aocl/core';
import { forgetWisdom, planDft, planDftC2r, planDftR2c, planR2r } from '@aocl/fftw';
import { afterEach, describe, expect, test } from 'vitest';
import { realWeights } from '../../../test/support/fourier';
import { randomNumbers, sameBits } from '../../../test/support/numbers';

const { target: usualTarget, targets, threads } = cpu();
afterEach(() => {
  configure({ target: usualTarget, threads });
  forgetWisdom();
});

const realBytes = { single: 4, double: 8, 'long-double': 16, quad: 16 };
const planners = { complex: planDft, r2c: planDftR2c, c2r: planDftC2r };
const kinds = [...Object.keys(planners), ...Object.keys(realWeights)];

const planFor = (kind, shape, options) =>
  kind in planners ? planners[kind](shape, options) : planR2r(shape, kind, options);

/** The first DCT and DST have the factors of a neighbour of their length. */
const lengthFor = (kind, n) => n + ({ redft00: 1, rodft00: -1 }[kind] ?? 0);

/** A plan in each kind for each shape, with whether it is over the bound. */
const survey = (shapes, options) =>
  kinds.flatMap((kind) =>
    shapes.map((factors) => {
      const shape = [factors].flat().map((n) => lengthFor(kind, n));
      const { bytes, description } = planFor(kind, shape, options);
      const reals = shape.reduce((size, n) => size * n, kind === 'complex' ? 2 : 1);
      const isLarge = bytes > 2.25 * reals * realBytes[options.precision] + 4096;
      return { kind, shape, bytes, description, isLarge };
    }),
  );

const excessive = (plans) =>
  plans.filter((plan) => plan.isLarge && !/bluestein|padded/.test(plan.description));

const powersOfTwo = Array.from({ length: 18 }, (_, i) => 2 ** (i + 1));
const even = [6, 360, 1000, 2 * 47 * 53, 6000, 44_100, 48_000];
const odd = [3, 9 * 61, 1001, 3 * 59 * 61, 6561, 15_625, 59_049, 99_225];
const raders = [257, 641, 1009, 4001, 12_289, 40_961, 65_537];
const multiples = raders.flatMap((prime) => [2 * prime, 3 * prime]);

describe.each(['single', 'double'])('in %s precision', (precision) => {
  test.each(targets)('an estimate on %s takes at most 2.25 times its data and 4 KiB', (target) => {
    configure({ target });
    const every = Array.from({ length: 300 }, (_, i) => i + 2);
    const arrays = [
      [2, 4001],
      [4001, 2],
      [1009, 1009],
    ];
    expect(
      excessive(
        survey([...every, ...powersOfTwo, ...even, ...odd, ...raders, ...multiples, ...arrays], {
          precision,
        }),
      ),
    ).toEqual([]);
  });

  test('so does a measured plan', () => {
    const lengths = [...powersOfTwo, ...even, ...odd, ...raders, ...multiples];
    expect(excessive(survey(lengths, { precision, rigor: 'measure' }))).toEqual([]);
  });

  test("the lack of room sends no prime from Rader's method to a padded one", () => {
    const others = survey(raders, { precision }).filter(
      ({ description }) => !/(:|real) rader/.test(description),
    );
    expect(others).toEqual([]);
  });

  test.each(['r2c', 'c2r', 'redft00'])('the small tables of %s give the same bits on two threads', (kind) => {
    const plan = planFor(kind, lengthFor(kind, kind === 'redft00' ? 65_537 : 2 * 65_537), { precision });
    const type = precision === 'single' ? Float32Array : Float64Array;
    const input = type.from({ length: plan.inputLength }, randomNumbers(1));
    const [one, two] = [1, 2].map((count) => {
      configure({ threads: count });
      return plan.execute(input);
    });
    expect(sameBits(one, two)).toBe(true);
  });
});

test.each(['long-double', 'quad'])('plans in %s keep to the same bound', (precision) => {
  expect(excessive(survey([360, 1001, 1009, 1024, 2018], { precision }))).toEqual([]);
});
