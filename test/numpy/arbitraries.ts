/** Random arrays for property tests: `{ data, shape, stride, offset, dtype }` in every layout. */
import fc from 'fast-check';
import { randomNumbers } from '../support/numbers';
import { partsOf, storageOf, toHalf } from './elements';

export const realDTypes = ['float32', 'float64'];
export const floatingDTypes = [...realDTypes, 'complex64', 'complex128'];
export const allDTypes = [...floatingDTypes, 'int32', 'bool', 'int8', 'uint8', 'float16'];

/** Mostly short axes. At times one is long enough for vector loops and their tails. */
export function shapes({ minRank = 0, maxRank = 4, minLength = 0, maxLength = 5, longAxis = 70 } = {}) {
  const length = fc.oneof(
    { arbitrary: fc.integer({ min: minLength, max: maxLength }), weight: 1 },
    { arbitrary: fc.integer({ min: Math.max(minLength, 1), max: maxLength }), weight: 3 },
  );
  const lengths = fc.array(fc.noBias(length), { minLength: minRank, maxLength: maxRank });
  const long = fc.noBias(fc.integer({ min: maxLength, max: Math.max(longAxis, maxLength) }));
  return fc
    .tuple(lengths, fc.noBias(fc.nat(3 * maxRank)), long)
    .map(([shape, axis, longLength]) => (axis < shape.length ? shape.with(axis, longLength) : shape));
}

/** Shapes that broadcast to `shape`: some leading axes are dropped, and some lengths are 1. */
export function shapesWithin(shape) {
  const lengths = fc.tuple(...shape.map((length) => fc.constantFrom(length, length, 1)));
  const dropped = fc.oneof(fc.constant(0), fc.nat(shape.length));
  return fc.tuple(lengths, dropped).map(([all, count]) => all.slice(count));
}

/** An axis of `rank` > 0 dimensions, counted from either end. */
export const axisOf = (rank) => fc.integer({ min: -rank, max: rank - 1 });

/** Distinct axes in any order. */
export const axesOf = (rank) =>
  fc
    .shuffledSubarray([...Array(rank).keys()])
    .chain((axes) => fc.tuple(...axes.map((axis) => fc.constantFrom(axis, axis - rank))));

/** Strides, an offset and the length of the data: row-major, permuted, or with gaps and steps of any sign. */
function layouts(shape, writable) {
  const axes = [...shape.keys()];
  const inOrder = fc.constant(axes);
  const permuted = fc.shuffledSubarray(axes, { minLength: axes.length });
  const each = (...values) => fc.tuple(...axes.map(() => fc.constantFrom(...values)));
  const dense = { steps: each(1), gaps: each(0), margin: fc.constant(0) };
  const steps = each(1, 1, 1, -1, 2, -2, writable ? 1 : 0);
  const choices = fc.oneof(
    fc.record({ order: inOrder, ...dense }),
    fc.record({ order: permuted, ...dense }),
    fc.record({ order: inOrder, steps, gaps: each(0, 0, 1), margin: fc.nat(3) }),
    fc.record({ order: permuted, steps, gaps: each(0, 0, 1), margin: fc.nat(3) }),
  );
  return choices.map(({ order, steps, gaps, margin }) => {
    const stride = [...shape];
    let offset = margin;
    let span = 1;
    for (const axis of order.toReversed()) {
      const last = Math.max(shape[axis] - 1, 0);
      stride[axis] = steps[axis] * span;
      offset += last * Math.max(-stride[axis], 0);
      span += last * Math.abs(stride[axis]) + gaps[axis];
    }
    return { stride, offset, length: span + 2 * margin };
  });
}

const limits = { int8: [-128, 127], uint8: [0, 255], int32: [-(2 ** 31), 2 ** 31 - 1], bool: [0, 1] };
const extremes = {
  Uint16Array: [65504, 2 ** -24],
  Float32Array: [3.4028234663852886e38, 2 ** -149],
  Float64Array: [Number.MAX_VALUE, Number.MIN_VALUE],
};

/** A function that gives the next number to store. */
function numbers(dtype, values, seed) {
  const random = randomNumbers(seed);
  random(); // The first is near -1 for every small seed.
  const pick = (list) => list[Math.floor(((random() + 1) / 2) * list.length)];
  const isUnusual = () => (values === 'special' || values === 'extreme') && random() > 0.7;
  if (dtype === 'bool') return () => pick(limits.bool);
  if (dtype in limits) {
    const reach = values === 'whole' ? 4 : 100;
    const ordinary = () => Math.round(reach * (dtype === 'uint8' ? Math.abs(random()) : random()));
    return () => (isUnusual() ? pick(values === 'extreme' ? limits[dtype] : [0, 1]) : ordinary());
  }
  const unusual = [NaN, Infinity, -Infinity, 0, -0, 1, -1];
  if (values === 'extreme') unusual.push(...extremes[storageOf[dtype].name].flatMap((x) => [x, -x]));
  const ordinary = () => (values === 'whole' ? Math.round(4 * random()) + 0 : 4 * random());
  const store = dtype === 'float16' ? toHalf : Number;
  return () => store(isUnusual() ? pick(unusual) : ordinary());
}

const asArbitrary = (value) => (value instanceof fc.Arbitrary ? value : fc.constant(value));

/**
 * `shape` and `dtype` are values or arbitraries, and `dtype` may be a list. A `writable` array has no stride of 0.
 * `values` is one of these, or a list of them:
 * - 'ordinary': within ±4, and integers within ±100
 * - 'whole': whole numbers within ±4, which tie often and add exactly
 * - 'special': ordinary ones, among which are NaN, infinities and zeros of both signs
 * - 'extreme': those, and the largest and smallest of the type
 */
export function arrays({ shape = shapes(), dtype = allDTypes, values = 'ordinary', writable = false } = {}) {
  const oneOf = (value) => (Array.isArray(value) ? fc.constantFrom(...value) : asArbitrary(value));
  const drawn = asArbitrary(shape).chain((lengths) =>
    fc.tuple(fc.constant(lengths), layouts(lengths, writable), oneOf(dtype), oneOf(values), fc.nat()),
  );
  return fc.noBias(drawn).map(([lengths, { stride, offset, length }, type, kind, seed]) => {
    const data = storageOf[type].from({ length: length * partsOf(type) }, numbers(type, kind, seed));
    return { data, shape: [...lengths], stride, offset, dtype: type };
  });
}

/** One array for each of `options`, with shapes that broadcast together. */
export function broadcastable(options, shape = shapes()) {
  return shape.chain((whole) =>
    fc.tuple(...options.map((each) => arrays({ ...each, shape: shapesWithin(whole) }))),
  );
}
