import * as exported from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adjoint, conjugate, dense, op, sum, times, transposed } from '../../../test/support/dense';
import { expectError } from '../../../test/support/errors';
import { randomNumbers, types } from '../../../test/support/numbers';

const blis = { ...exported };
const { array, zeros } = blis;
const typeOf = Object.fromEntries(Object.values(types).map((type) => [type.dtype, type]));
const between = (min, max) => fc.integer({ min, max });
const setting = fc.record({
  dtype: fc.constantFrom(...Object.keys(typeOf)),
  target: fc.constantFrom(...cpu().targets),
  seed: fc.nat(),
});

/** Makes views of small integers, each with its axes in a random order, direction and spacing. */
function viewMaker({ dtype, target, seed }) {
  configure({ target });
  const next = randomNumbers(seed);
  const { Storage, parts } = typeOf[dtype];
  return (shape) => {
    const stride = [];
    let [span, offset] = [next() > 0.6 ? 2 : 1, 0];
    for (const [axis] of shape.map((_, axis) => [axis, next()]).sort((a, b) => a[1] - b[1])) {
      stride[axis] = next() > 0.6 ? -span : span;
      if (stride[axis] < 0) offset += span * Math.max(0, shape[axis] - 1);
      span = span * Math.max(1, shape[axis]) + (next() > 0.5 ? 1 : 0);
    }
    return {
      data: new Storage(span * parts).map(() => Math.round(3 * next())),
      shape,
      stride,
      offset,
      dtype,
    };
  };
}

/** A view as a dense matrix whose rows are its last dimension, or a vector as a column. */
function toDense(view) {
  const { data, size, dtype, shape } = array(view);
  const cols = shape.length < 2 ? 1 : shape.at(-1);
  const rows = shape.length < 2 ? size : shape.slice(0, -1).reduce((a, b) => a * b, 1);
  return dense(rows, cols, (i, j) =>
    typeOf[dtype].parts === 2 ? data.subarray(2 * (i * cols + j)) : [data[i * cols + j], 0],
  );
}

function expectEqual(view, expected) {
  const numbers = ({ re, im }) => [...re, ...im].map((value) => value + 0);
  expect(numbers(toDense(view))).toEqual(numbers(expected));
}

/** The matrix at `indices` of a stack, where a dimension of 1 repeats. */
function slice(view, indices) {
  const outer = view.shape.length - 2;
  const steps = indices
    .slice(indices.length - outer)
    .map((index, axis) => (index % view.shape[axis]) * view.stride[axis]);
  return {
    ...view,
    shape: view.shape.slice(-2),
    stride: view.stride.slice(-2),
    offset: steps.reduce((a, b) => a + b, view.offset),
  };
}

describe.each(['', 'Async'])('name%s', (suffix) => {
  const call = (name, ...args) => blis[name + suffix](...args);
  const check = (arbitraries, body) =>
    fc.assert(
      fc.asyncProperty(setting, ...arbitraries, (chosen, ...rest) =>
        body(viewMaker(chosen), ...rest, typeOf[chosen.dtype]),
      ),
      { numRuns: 60, unbiased: true },
    );
  const size = between(0, 40);
  const shapes = fc.array(between(0, 9), { maxLength: 4 });

  test('matmul broadcasts stacks', () =>
    check(
      [fc.subarray([0, 1, 2]), fc.subarray([0, 1, 2]), between(0, 2), between(1, 9), between(0, 9)],
      async (view, inA, inB, dropped, n, k) => {
        const outer = (kept) => [2, 3, 4].map((length, axis) => (kept.includes(axis) ? length : 1));
        const [a, b] = [view([...outer(inA), 3, k]), view([...outer(inB).slice(dropped), k, n])];
        const shape = outer([...inA, ...inB.filter((axis) => axis >= dropped)]);
        const c = await call('matmul', a, b, { out: view([...shape, 3, n]) });
        for (let i = 0; i < 24; i++) {
          const at = [i % 2, i % 3, Math.floor(i / 6)];
          expectEqual(slice(c, at), times(toDense(slice(a, at)), toDense(slice(b, at))));
        }
      },
    ));

  test('matvec and outer', () =>
    check([size, size], async (view, m, n) => {
      const [a, x, y] = [view([2, m, n]), view([n]), view([m])];
      const products = await call('matvec', a, x, { out: view([2, m]) });
      expectEqual(products, times(toDense(a), toDense(x)));
      expectEqual(await call('matvec', slice(a, [1]), x), times(toDense(slice(a, [1])), toDense(x)));
      expectEqual(
        await call('outer', y, x, { out: view([m, n]) }),
        times(toDense(y), transposed(toDense(x))),
      );
    }));

  test('gram', () =>
    check([size, between(0, 70)], async (view, m, n) => {
      const a = view([m, n]);
      expectEqual(await call('gram', a, { out: view([n, n]) }), times(adjoint(toDense(a)), toDense(a)));
    }));

  test('dot and norm', () =>
    check([between(0, 600), shapes], async (view, n, shape, { eps }) => {
      const [x, y, any] = [view([n]), view([n]), view(shape)];
      expectEqual([await call('dot', x, y)], times(transposed(toDense(x)), toDense(y)));
      expectEqual([await call('dot', x, y, { conjugate: true })], times(adjoint(toDense(x)), toDense(y)));
      const moduli = (of) =>
        [...toDense(of).re].map(
          (
            (im) => (re, i) =>
              Math.hypot(re, im[i])
          )(toDense(of).im),
        );
      const expectClose = (got, want) => expect(Math.abs(got - want)).toBeLessThanOrEqual(64 * eps * want);
      expectClose(await call('norm', any), Math.sqrt(moduli(any).reduce((a, b) => a + b * b, 0)));
      expectClose(
        await call('norm', x, { ord: 1 }),
        moduli(x).reduce((a, b) => a + b, 0),
      );
      expectClose(await call('norm', x, { ord: Infinity }), Math.max(0, ...moduli(x)));
    }));

  test('scale and axpy, also in place', () =>
    check([shapes, fc.constantFrom('new', 'x', 'y', 'other')], async (view, shape, where, { parts }) => {
      const alpha = { re: -2, im: parts === 2 ? 1 : 0 };
      const [x, y] = [view(shape), view(shape)];
      const options = { out: { x, y, other: view(shape) }[where] };
      const combined = sum([alpha, toDense(x)], [{ re: 1, im: 0 }, toDense(y)]);
      expectEqual(await call('axpy', parts === 2 ? alpha : alpha.re, x, y, options), combined);
      const scaled = sum([alpha, toDense(x)]);
      expectEqual(await call('scale', parts === 2 ? alpha : alpha.re, x, options), scaled);
    }));

  test('transpose', async () => {
    await check([between(0, 150), size], async (view, m, n) => {
      const a = view([m, n]);
      expectEqual(await call('transpose', a), transposed(toDense(a)));
      expectEqual(
        await call('transpose', a, { conjugate: true, axes: [0, -1], out: view([m, n]) }),
        conjugate(toDense(a)),
      );
    });
    const stack = [[[1, 2, 3]], [[4, 5, 6]]];
    expect((await call('transpose', stack, { axes: [2, 0, 1] })).toArray()).toEqual([
      [[1], [4]],
      [[2], [5]],
      [[3], [6]],
    ]);
  });

  test('solveTriangular', () => {
    const options = fc.record({
      lower: fc.boolean(),
      unitDiagonal: fc.boolean(),
      trans: fc.constantFrom('no-transpose', 'transpose', 'conjugate-transpose'),
    });
    return check(
      [size, fc.option(size), options, fc.boolean()],
      async (view, n, columns, chosen, inPlace, { parts, dtype }) => {
        configure({ blockSizes: { [dtype]: { kc: 12 } } });
        const [a, x] = [view([n, n]), view(columns === null ? [n] : [n, columns])];
        for (let i = 0; i < n; i++)
          a.data.set([2, 0].slice(0, parts), (a.offset + i * (a.stride[0] + a.stride[1])) * parts);
        const stored = toDense(a);
        const used = dense(n, n, (i, j) =>
          i === j && chosen.unitDiagonal
            ? [1, 0]
            : i === j || i > j === chosen.lower
              ? stored.at(i, j)
              : [0, 0],
        );
        const product = times(op(chosen.trans, used), toDense(x));
        const b = array(
          [...product.re].map((re, i) => (parts === 2 ? { re, im: product.im[i] } : re)),
          { shape: x.shape, dtype },
        );
        expectEqual(
          await call('solveTriangular', a, b, { ...chosen, out: inPlace ? b : view(x.shape) }),
          toDense(x),
        );
      },
    );
  });
});

test('a complex scalar makes a real array complex, and keeps its precision', () => {
  expect(blis.scale({ re: 0, im: 1 }, Float32Array.of(2)).data).toEqual(Float32Array.of(0, 2));
});

test('axpy keeps the parts of an infinite element apart, wherever it writes', () => {
  const x = array([{ re: 1, im: 1 }]);
  for (const out of [undefined, x])
    expect(blis.axpy(2, x, [{ re: Infinity, im: 1 }], { out }).get(0)).toEqual({ re: Infinity, im: 3 });
});

test('an empty array may have huge other sizes', () => {
  const empty = zeros([2 ** 30, 2 ** 30, 0]);
  expect([blis.scale(2, empty).shape, blis.norm(empty)]).toEqual([empty.shape, 0]);
  expect(blis.matmul(zeros([2 ** 30, 2 ** 30, 0, 1]), [1]).shape).toEqual(empty.shape);
});

test('norm and scale let NaN through', () => {
  for (const ord of [1, 2, Infinity]) expect(blis.norm([1, Number.NaN, Infinity], { ord })).toBeNaN();
  expect(blis.scale(0, [Infinity]).get(0)).toBeNaN();
});

test('solveTriangular reports a singular or non-finite system before it writes', () => {
  const out = Float64Array.of(7, 7);
  const solve = (a, b, options) => () => blis.solveTriangular(a, b, { out, ...options });
  expect(
    solve(
      [
        [1, 2],
        [0, 0],
      ],
      [1, 1],
    ),
  ).toThrow(new blis.SingularMatrixError('solveTriangular: a is singular, because a[1, 1] is 0'));
  expect(
    solve(
      [
        [1, Infinity],
        [0, 1],
      ],
      [1, 1],
    ),
  ).toThrow(new blis.NonFiniteError('solveTriangular: a[0, 1] is not finite'));
  expect(
    solve(
      [
        [1, 0],
        [0, 1],
      ],
      [1, Number.NaN],
    ),
  ).toThrow(new blis.NonFiniteError('solveTriangular: b[1] is not finite'));
  expect([...out]).toEqual([7, 7]);
  expect(
    solve(
      [
        [0, 1],
        [Number.NaN, 0],
      ],
      [1, 1],
      { unitDiagonal: true, lower: false },
    )().toArray(),
  ).toEqual([0, 1]);
  expect(
    solve(
      [
        [1, 0],
        [0, 1],
      ],
      [Infinity, 1],
      { checkFinite: false },
    )().get(0),
  ).toBe(Infinity);
});

const square = zeros([2, 2]);
const line = new Float64Array(3);
test.each([
  ['dot', [[1], [1, 2]], 'SHAPE_MISMATCH', "dot: y needs x's length 1, but has 2"],
  ['dot', [square, square], 'SHAPE_MISMATCH', 'dot: x needs 1 dimension, but has shape [2, 2]'],
  ['dot', [[1], [1], { conjugate: 1 }], 'INVALID_TYPE', 'dot: conjugate must be true or false, but is 1'],
  [
    'norm',
    [square, { ord: 3 }],
    'INVALID_VALUE',
    "norm: ord must be 'fro', 'nuc', ±1, ±2 or ±Infinity for a matrix, but is 3",
  ],
  ['axpy', [1, [1], square], 'SHAPE_MISMATCH', "axpy: y needs x's shape [1], but has [2, 2]"],
  ['scale', ['2', [1]], 'INVALID_TYPE', /^scale: alpha must be/],
  [
    'scale',
    [2, line.subarray(1), { out: line.subarray(0, 2) }],
    'OVERLAP',
    /^scale: out is written while x is read/,
  ],
  ['matmul', [zeros([2, 1, 1]), zeros([3, 1, 1])], 'SHAPE_MISMATCH', /equal or 1/],
  [
    'matvec',
    [square, [1, 2, 3]],
    'SHAPE_MISMATCH',
    'matvec: x needs length 2 to follow a of shape [2, 2], but has shape [3]',
  ],
  ['transpose', [square, { out: square }], 'OVERLAP', /^transpose: out is written while a is read/],
  ['transpose', [square, { axes: [1, 1] }], 'SHAPE_MISMATCH', /each of 2 dimensions once/],
  ['solveTriangular', [zeros([2, 3]), [1, 2]], 'SHAPE_MISMATCH', /needs to be square/],
])('%s refuses case %#', (name, args, code, message) =>
  expectError(() => blis[name](...args), code, message),
);
