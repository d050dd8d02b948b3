/** Level 1: vectors. */
import { count, fixedArray, scalar, vector } from '../arguments';
import type { Routine } from '../model';

const written = { written: true };
const real = { type: 'real' } as const;
const x = vector('x', 'n', 'any');
const y = vector('y', 'n', 'any');
const xOut = vector('x', 'n', 'any', written);
const yOut = vector('y', 'n', 'any', written);
const arrays = { x: [1, 2], y: [3, 4] };

function dot(name: string, types: string, formula: string, conjugate: boolean): Routine {
  return {
    name,
    types,
    summary: `The dot product \`${formula}\``,
    arguments: [count, x, y],
    call: `blis::dot<T>(x, y, ${conjugate})`,
    value: 'element',
    example: { arrays, call: '2, x, 1, y, 1', gives: 11 },
  };
}

const param = 'The flag, h11, h21, h12 and h22 of H.';

export const level1: readonly Routine[] = [
  {
    name: 'swap',
    types: 'sdcz',
    summary: 'Exchanges x and y',
    arguments: [count, xOut, yOut],
    call: 'blis::swap_vectors<T>(x, y)',
    elementwise: true,
    example: { arrays, call: '2, x, 1, y, 1', gives: [1, 2] },
  },
  {
    name: 'copy',
    types: 'sdcz',
    summary: '`y := x`',
    arguments: [count, x, yOut],
    call: 'blis::copy_vector<T>(x, y)',
    elementwise: true,
    example: { arrays, call: '2, x, 1, y, -1', gives: [2, 1] },
  },
  {
    name: 'scal',
    types: 'sdcz',
    summary: '`x := alpha x`',
    arguments: [
      count,
      scalar('alpha', 'Even 0 multiplies, so NaN and Inf give NaN.'),
      vector('x', 'n', 'positive', written),
    ],
    call: 'blis::scale<T>(alpha, x)',
    example: { arrays, call: '2, 10, x, 1', gives: [10, 20] },
  },
  {
    name: 'scal',
    key: 'scal_by_real',
    types: { c: 'csscal', z: 'zdscal' },
    summary: '`x := alpha x` for a real alpha',
    arguments: [count, scalar('alpha', 'Scales each part.', real), vector('x', 'n', 'positive', written)],
    call: 'blis::scale_by_real<T>(alpha, x)',
    example: { arrays, call: '2, 10, x, 1', gives: [10, 20] },
  },
  {
    name: 'axpy',
    types: 'sdcz',
    summary: '`y := alpha x + y`',
    arguments: [count, scalar('alpha', 'If it is 0, x is not read.'), x, yOut],
    call: 'blis::axpy<T>(alpha, x, y)',
    elementwise: true,
    example: { arrays, call: '2, 10, x, 1, y, 1', gives: [13, 24] },
  },
  dot('dot', 'sd', 'xᵀ y', false),
  dot('dotu', 'cz', 'xᵀ y', false),
  dot('dotc', 'cz', 'xᴴ y', true),
  {
    name: 'dsdot',
    types: { s: 'dsdot' },
    summary: '`xᵀ y` as a double, from vectors',
    arguments: [count, x, y],
    call: 'blis::dot_in_double(x, y)',
    value: 'double',
    example: { arrays, call: '2, x, 1, y, 1', gives: 11 },
  },
  {
    name: 'sdsdot',
    types: { s: 'sdsdot' },
    summary: '`alpha + xᵀ y`, summed as doubles',
    arguments: [count, scalar('alpha', 'Added to the product.'), x, y],
    call: 'static_cast<T>(alpha + blis::dot_in_double(x, y))',
    value: 'element',
    example: { arrays, call: '2, 100, x, 1, y, 1', gives: 111 },
  },
  {
    name: 'nrm2',
    types: { s: 'snrm2', d: 'dnrm2', c: 'scnrm2', z: 'dznrm2' },
    summary: 'The Euclidean norm, without overflow or underflow on the way',
    arguments: [count, x],
    call: 'blis::norm<T>(x)',
    value: 'real',
    example: { arrays: { x: [3, 4] }, call: '2, x, 1', gives: 5 },
  },
  {
    name: 'asum',
    types: { s: 'sasum', d: 'dasum', c: 'scasum', z: 'dzasum' },
    summary: 'The sum of `|re| + |im|`',
    arguments: [count, vector('x', 'n', 'positive')],
    call: 'blis::sum_of_sizes<T>(x)',
    value: 'real',
    example: { arrays: { x: [3, -4] }, call: '2, x, 1', gives: 7 },
  },
  {
    name: 'iamax',
    types: { s: 'isamax', d: 'idamax', c: 'icamax', z: 'izamax' },
    summary: 'The first index of the greatest `|re| + |im|`, where a NaN counts only if it comes first',
    arguments: [count, vector('x', 'n', 'positive')],
    call: 'blis::index_of_largest<T>(x)',
    value: 'index',
    example: { arrays: { x: [3, -4, 4] }, call: '3, x, 1', gives: 1 },
  },
  {
    name: 'abs1',
    types: { c: 'scabs1', z: 'dcabs1' },
    summary: '`|re| + |im|`',
    arguments: [scalar('z', 'A complex number.')],
    call: 'abs1(z)',
    value: 'real',
    example: { call: '{ re: 3, im: -4 }', gives: 7 },
  },
  {
    name: 'rot',
    types: { s: 'srot', d: 'drot', c: 'csrot', z: 'zdrot' },
    summary: 'The plane rotation `(x, y) := (c x + s y, c y - s x)`',
    arguments: [count, xOut, yOut, scalar('c', 'The cosine.', real), scalar('s', 'The sine.', real)],
    call: 'blis::mix<T>(x, y, {c, s, -s, c})',
    example: { arrays, call: '2, x, 1, y, 1, 0, 1', gives: [-1, -2] },
  },
  {
    name: 'rotg',
    types: 'sd',
    summary: 'The plane rotation that turns (a, b) into (r, 0), with the z that encodes it',
    arguments: [
      scalar('a', 'Becomes r.', { result: 'r' }),
      scalar('b', 'Becomes z.', { result: 'z' }),
      scalar('c', 'The cosine.', { given: false, result: 'c' }),
      scalar('s', 'The sine.', { given: false, result: 's' }),
    ],
    call: 'blis::make_rotation(a, b, c, s)',
    example: { call: '0, 2', gives: '{ r: 2, z: 1, c: 0, s: 1 }' },
  },
  {
    name: 'rotg',
    key: 'complex_rotg',
    types: 'cz',
    summary: 'The plane rotation with a real cosine that turns (a, b) into (r, 0)',
    arguments: [
      scalar('a', 'Becomes r.', { result: 'r' }),
      scalar('b', 'The element to remove.'),
      scalar('c', 'The cosine.', { given: false, result: 'c', ...real }),
      scalar('s', 'The sine.', { given: false, result: 's' }),
    ],
    call: 'blis::make_rotation(a, b, c, s)',
    example: { call: '0, { re: 0, im: 2 }', gives: '{ r: { re: 2, im: 0 }, c: 0, s: { re: 0, im: -1 } }' },
  },
  {
    name: 'rotm',
    types: 'sd',
    summary: 'The modified rotation `(x, y)ᵀ := H (x, y)ᵀ`',
    arguments: [count, xOut, yOut, fixedArray('param', 5, param)],
    call: 'n == 0 ? void() : blis::apply_modified_rotation<T>(x, y, param)',
    leeway: { incx: 'read', incy: 'read' },
    example: { arrays: { ...arrays, h: [-1, 1, 10, 0, 1] }, call: '2, x, 1, y, 1, h', gives: [13, 24] },
  },
  {
    name: 'rotmg',
    types: 'sd',
    summary: 'The modified rotation H that removes y1 from (x1, y1), under the weights d1 and d2',
    arguments: [
      scalar('d1', 'The weight of x1.', { result: 'd1' }),
      scalar('d2', 'The weight of y1.', { result: 'd2' }),
      scalar('x1', 'The element to keep.', { result: 'x1' }),
      scalar('y1', 'The element to remove.'),
      fixedArray('param', 5, param, written),
    ],
    call: 'blis::make_modified_rotation<T>(d1, d2, x1, y1, param)',
    leeway: { y1: 'read' },
    example: { arrays: { h: [0, 0, 0, 0, 0] }, call: '1, 1, 1, 1, h', gives: '{ d1: 0.5, d2: 0.5, x1: 2 }' },
  },
];
