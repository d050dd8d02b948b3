/** Sorting of long lines and of patterns, beside JavaScript's own sort. See also test/numpy. */
import { Worker } from 'node:worker_threads';
import { array, configure, cpu, zeros } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { randomNumbers, sameBits } from '../../../test/support/numbers';

const random = randomNumbers(1);

const patterns = {
  random,
  rising: (i) => i,
  falling: (i) => -i,
  equal: () => 1,
  'organ pipes': (i, n) => Math.min(i, n - i),
  'few values': () => Math.round(2 * random()),
  'last bits': () => 1 + Math.round(500 * random()) * Number.EPSILON,
  special: (i) => [NaN, Infinity, -Infinity, 0, -0, Number.MIN_VALUE, random()][i % 7],
};

const drawn = (pattern, n) => Float64Array.from({ length: n }, (_, i) => pattern(i, n));
const compare = (x, y) => Number.isNaN(x) - Number.isNaN(y) || (x > y) - (x < y);
const stableOrder = (data, sign) => [...data.keys()].sort((i, j) => sign * compare(data[i], data[j]));

function expectSorted(a) {
  const { data } = a.sort();
  expect(data.findIndex((x, i) => i > 0 && compare(data[i - 1], x) > 0)).toBe(-1);
  // JavaScript puts -0 first, so this also counts the zeros of each sign.
  expect(sameBits(data.toSorted(), a.data.toSorted())).toBe(true);
}

describe.each(cpu().targets)('on %s', (target) => {
  test.each(['float64', 'float32', 'int32'])('every short length of %s is sorted', (dtype) => {
    configure({ target });
    for (let n = 0; n < 600; n += n < 300 ? 1 : 7)
      expectSorted(array(drawn(() => Math.round(40 * random()), n)).astype(dtype));
  });

  test.each(Object.keys(patterns))('%s', (name) => {
    configure({ target });
    const a = array(drawn(patterns[name], 4001));
    expectSorted(a);
    expectSorted(a.astype('float32'));
    const [rising, falling] = [1, -1].map((sign) => Int32Array.from(stableOrder(a.data, sign)));
    expect(sameBits(a.argsort().data, rising)).toBe(true);
    for (const k of [1, 10, 700]) {
      expect(a.topk(k).indices.data).toEqual(falling.slice(0, k));
      expect(a.topk(k, { largest: false }).indices.data).toEqual(rising.slice(0, k));
    }
    const quartiles = [0, 1000, 2000, 3000, 4000].map((i) =>
      name === 'special' ? NaN : a.data[rising[i]] + 0,
    );
    expect([...a.quantile([0, 0.25, 0.5, 0.75, 1])].map((x) => x + 0)).toEqual(quartiles);
  });
});

test('threads give the same bits', () => {
  const a = array(drawn((i) => (i % 3 === 0 ? 0 : 1) * Math.round(1e4 * random()), 200_000));
  const [first, second] = [1, 3].map((threads) => {
    configure({ threads });
    return [a.sort(), a.argsort()];
  });
  expect(first.map(({ data }, i) => sameBits(data, second[i].data))).toEqual([true, true]);
  expect(second[0].data.every((x, i) => x === a.data[second[1].data[i]])).toBe(true);
});

test('quantiles are right beside infinities and the largest numbers', () => {
  expect(array([1, 2, Infinity]).quantile([0, 0.5, 0.75, 1]).toArray()).toEqual([1, 2, Infinity, Infinity]);
  expect(array([-(2 ** 1023), 2 ** 1023]).quantile(0.75)).toBe(2 ** 1022);
  expect(
    array([
      [1, NaN],
      [1, 3],
    ])
      .quantile(0.5, { axis: 1 })
      .toArray(),
  ).toEqual([NaN, 2]);
  expect(() => array([1]).quantile([0.5, 50])).toThrow('quantile: q[1] must be from 0 to 1, but is 50');
  expect(() => array([1]).quantile(NaN)).toThrow('quantile: q must be from 0 to 1, but is NaN');
  expect(() => array([{ re: 1, im: 1 }]).quantile(0)).toThrow(TypeError);
});

test('indices stay in range while another thread writes the array', async () => {
  const n = 5000;
  const a = zeros([n], { shared: true });
  const scribble = `
    const { workerData: x, parentPort } = require('node:worker_threads');
    parentPort.postMessage('started');
    for (let i = 0; ; i = (i + 7919) % 1e9) x[i % x.length] = i % 97 === 0 ? NaN : (i % 1013) - 500;`;
  const worker = new Worker(scribble, { eval: true, workerData: a.data });
  try {
    await new Promise((resolve) => worker.once('message', resolve));
    for (let round = 0; round < 50; round++) {
      expect(new Set(a.argsort().data).size).toBe(n);
      const indices = [a.argmax(), ...a.topk(5).indices, ...a.topk(5, { largest: false }).indices];
      expect(indices.filter((index) => !(index >= 0 && index < n))).toEqual([]);
      a.quantile(0.5);
      a.sort({ out: a });
    }
  } finally {
    await worker.terminate();
  }
});
