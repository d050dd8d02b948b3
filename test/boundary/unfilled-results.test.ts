/** Large results are not zeroed first, so an element that a call left unwritten would show old memory. */
import { expect, test } from 'vitest';
import { evaluate } from '../support/processes';

const program = `
  import { createHash } from 'node:crypto';
  import * as blis from 'aocl/blis';
  import * as fftw from 'aocl/fftw';
  import * as flame from 'aocl/flame';
  import * as libm from 'aocl/libm';
  import { createGenerator } from 'aocl/rng';

  const generator = createGenerator({ seed: 1 });
  const random = (dtype, ...shape) => {
    const values = generator.standardNormal(2 * shape.reduce((a, b) => a * b));
    const stride = shape.map((_, axis) => shape.slice(axis + 1).reduce((a, b) => a * b, 1));
    return blis.array({ data: values, shape, stride, offset: 0, dtype });
  };
  const digest = (value, hash = createHash('md5')) => {
    if (ArrayBuffer.isView(value)) return hash.update(value);
    if (typeof value !== 'object' || value === null) return hash.update(String(value));
    if (value.data !== undefined) return hash.update(value.data);
    const getters = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)))
      .filter(([key, { get }]) => get && key !== '__proto__');
    for (const key of [...Object.keys(value), ...getters.map(([key]) => key)]) digest(value[key], hash);
    return hash;
  };

  const digests = {};
  for (const dtype of ['float64', 'complex128']) {
    const [a, b, tall, wide] = [[20, 20], [20, 20], [300, 17], [17, 40]].map((shape) => random(dtype, ...shape));
    const [x, stack, none] = [random(dtype, 300), random(dtype, 300, 3, 3), blis.zeros([20, 0], { dtype })];
    const [definite, lowRank] = [blis.gram(tall), blis.matmul(random(dtype, 30, 3), random(dtype, 3, 30))];
    const zero = blis.zeros([20, 20], { dtype });
    const each = (library, names, ...calls) => {
      for (const name of names.split(' ')) {
        calls.forEach((given, i) => (digests[[name, dtype, i]] = digest(library[name](...given)).digest('hex')));
      }
    };
    each(blis, 'matmul', [a, b], [stack, stack], [none, blis.transpose(none)]);
    each(blis, 'gram transpose', [tall], [blis.transpose(none)]);
    each(blis, 'outer', [x, x]);
    each(blis, 'scale', [0, a], [2, a]);
    each(blis, 'axpy', [0, a, b], [2, a, b]);
    each(blis, 'solveTriangular', [a, b, { lower: true }]);
    each(flame, 'solve', [a, b], [stack, stack], [a, zero]);
    each(flame, 'solveSylvester', [a, b, a]);
    each(flame, 'inv det slogdet', [a], [stack]);
    each(flame, 'lu eig eigvals schur hessenberg expm', [a], [lowRank], [zero]);
    each(flame, 'sqrtm polar cov', [a], [zero]);
    each(flame, 'lu qr eig schur svd pinv logm polar cov cond matrixRank', [stack]);
    each(flame, 'kron solveLyapunov', [a, b]);
    each(flame, 'matrixPower', [a, 0], [stack, -2]);
    each(flame, 'solveToeplitz', [x, x]);
    each(flame, 'norm', [tall, { axis: 1 }], [stack, { axis: [1, 2] }]);
    each(flame, 'cholesky ldl', [definite], [definite, { lower: false }]);
    each(flame, 'eigh', [definite], [zero], [definite, { subsetByIndex: [1, 16] }], [definite, { subsetByValue: [0, 1e9] }]);
    each(flame, 'qr svd svdvals pinv nullSpace', [tall], [wide], [lowRank], [zero]);
    each(flame, 'qr', [tall, { mode: 'full' }], [wide, { pivoting: true }]);
    each(flame, 'lstsq', [wide, definite], [zero, a], [tall, tall]);
    each(flame, 'eig qz', [a, b]);
    each(fftw, 'fft ifft irfft hfft dct idst', [x], [tall, { n: 40 }], [tall, { n: 9, axis: 0 }]);
    each(fftw, 'fftn irfftn dctn', [stack], [a, { s: [31, 24] }]);
    each(fftw, 'fftshift ifftshift', [tall]);
    each(fftw, 'convolve', [x, x], [a, zero], [tall, wide, { mode: 'same' }]);
    if (dtype === 'complex128') continue;
    each(fftw, 'rfft ihfft rfftn', [tall], [a]);
    each(fftw, 'fftfreq rfftfreq', [601]);
    each(libm, 'exp sincos frexp modf llrint', [tall], [x.data]);
    each(blis, 'eye', [20]);
  }
  console.log(JSON.stringify(digests));
`;

test.runIf(process.platform === 'linux')('results do not depend on what their memory held before', () => {
  // With this variable, glibc fills the memory that it hands out.
  const [first, second] = ['1', '190'].map((byte) => evaluate(program, { env: { MALLOC_PERTURB_: byte } }));
  expect(Object.keys(first).length).toBeGreaterThan(200);
  expect(second).toEqual(first);
});
