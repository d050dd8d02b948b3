import * as exported from '@aocl/fftw';
import fc from 'fast-check';
import { test } from 'vitest';
import { allDTypes, arrays, axesOf, axisOf, shapes } from './arbitraries';
import { agreesWithNumpy } from './oracle';

const fftw = { ...exported };
const setup = `
import scipy.fft, scipy.signal

def floating(x):
    return x.astype(x.dtype if x.dtype.kind == 'c' or x.itemsize > 2 and x.dtype.kind == 'f'
                    else 'float64' if x.dtype == 'int32' else 'float32')

def convolve(a, b, **options):
    dtype = np.result_type(*[floating(x) for x in (a, b) if x.dtype != bool] or ['float32'])
    wide = np.result_type(dtype, 'float64')
    return scipy.signal.fftconvolve(a.astype(wide), b.astype(wide), **options).astype(dtype)

def transform(name, x, **options):
    # SciPy ignores orthogonalize for complex input.
    if 'type' in options and x.dtype.kind == 'c':
        return transform(name, x.real, **options) + transform(name, x.imag, **options) * 1j
    # SciPy 1.10 orthogonalizes the first term of a sine transform, where its manual says the last.
    if 'dst' not in name or scipy.__version__ >= '1.12':
        return getattr(scipy.fft, name)(floating(x), **options)
    axes = np.atleast_1d(options.get('axes', options.get('axis')))
    is_orthogonal = options.pop('orthogonalize', options['norm'] == 'ortho') and options['type'] in (2, 3)
    is_before = (options['type'] == 3) != name.startswith('i')
    def scale(y, factor):
        for axis in axes:
            np.moveaxis(y, axis, 0)[-1:] *= factor
        return y
    x = scale(floating(x), 2 ** 0.5 if is_orthogonal and is_before else 1)
    y = getattr(scipy.fft, name)(x, orthogonalize=False, **options)
    return scale(y, 0.5 ** 0.5 if is_orthogonal and not is_before else 1)
`;

const sizeOf = ({ shape }) => shape.reduce((size, length) => size * length, 1);
const isDouble = ({ dtype }) => ['float64', 'complex128', 'int32'].includes(dtype);
const largest = ({ dtype }) => (dtype.includes('int') ? 100 : 4);
const norm = fc.constantFrom('backward', 'ortho', 'forward');
const signals = arrays({
  shape: shapes({ minRank: 1, maxRank: 3, minLength: 1, longAxis: 40 }),
  dtype: allDTypes,
});
const transforms = {
  python: 'transform(name, x, **options)',
  setup,
  ours: ({ name, x, options }) => fftw[name](x, options),
  compare: ({ x }) => ({ atol: 32 * sizeOf(x) * largest(x) * (isDouble(x) ? 2 ** -53 : 2 ** -24) }),
};

/** A name of one axis, or its form for several. */
const along = (names, x, options) =>
  fc.oneof(
    fc.record({
      name: fc.constantFrom(...names),
      x: fc.constant(x),
      options: fc.record({ ...options, axis: axisOf(x.shape.length) }),
    }),
    fc.record({
      name: fc.constantFrom(...names.map((name) => `${name}n`)),
      x: fc.constant(x),
      options: fc.record({ ...options, axes: axesOf(x.shape.length).filter((axes) => axes.length > 0) }),
    }),
  );

test('Fourier transforms take every dtype', () =>
  agreesWithNumpy(
    signals
      .chain((x) => along(['fft', 'ifft', 'rfft', 'irfft', 'hfft', 'ihfft'], x, { norm }))
      // Half a spectrum of one term has no default length in SciPy.
      .filter(({ name, x }) => !/^(irfft|hfft)/.test(name) || !x.shape.includes(1)),
    transforms,
  ));

test.each([undefined, true, false])('cosine and sine transforms with orthogonalize %s', (orthogonalize) => {
  const options = {
    norm,
    type: fc.constantFrom(1, 2, 3, 4),
    ...(orthogonalize !== undefined && { orthogonalize: fc.constant(orthogonalize) }),
  };
  return agreesWithNumpy(
    signals.chain((x) => along(['dct', 'idct', 'dst', 'idst'], x, options)),
    transforms,
  );
});

test.each(['convolve', 'convolveAsync'])('%s along some axes broadcasts the others', (name) => {
  const pairs = shapes({ minRank: 1, maxRank: 4, minLength: 1, longAxis: 300 }).chain((shape) =>
    axesOf(shape.length).chain((axes) => {
      const isConvolved = (axis) => axes.includes(axis) || axes.includes(axis - shape.length);
      const lengths = shape.map((length, axis) =>
        isConvolved(axis) ? fc.integer({ min: 1, max: length }) : fc.constantFrom(length, length, length, 1),
      );
      const operand = arrays({ shape: fc.noBias(fc.tuple(...lengths)) });
      const options = fc.record({ axes: fc.constant(axes), mode: fc.constantFrom('full', 'same', 'valid') });
      return fc.record({ a: operand, b: operand, options });
    }),
  );
  const isBroadcast = ({ a, b, options }) =>
    a.shape.some(
      (length, axis) =>
        length < b.shape[axis] && !options.axes.some((given) => (given - axis) % a.shape.length === 0),
    );
  return agreesWithNumpy(pairs, {
    python: 'convolve(a, b, **options)',
    setup,
    ours: ({ a, b, options }) => fftw[name](a, b, options),
    // SciPy then keeps the middle one of the results, and drops the others.
    refuses: (given) => given.options.mode === 'same' && isBroadcast(given),
    compare: ({ a, b }) => ({
      atol:
        8 *
        Math.min(sizeOf(a), sizeOf(b)) *
        largest(a) *
        largest(b) *
        ([a, b].some(isDouble) ? 2 ** -50 : 2 ** -24),
    }),
  });
});
