/** NumPy and SciPy as oracles. Arrays cross as their bytes and strides, and not as .npy files. */
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output } from '../support/processes';
import { isStrided, numbersOf, partsOf, rowMajorStrides, storageOf } from './elements';

const interpreter = process.env.AOCL_TEST_PYTHON ?? '/usr/bin/python3';

/** What a Python expression raised. Its `name` is that of the exception's class. */
export class PythonError extends Error {}

const base64 = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('base64');
const isComplex = (value) => typeof value?.re === 'number' && typeof value.im === 'number';

function encode(value) {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { float: '-0' };
    return Number.isSafeInteger(value) ? value : { float: String(value) };
  }
  if (typeof value === 'bigint') return { int: String(value) };
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(encode);
  if (Buffer.isBuffer(value)) return { bytes: base64(value) };
  if (isComplex(value)) return { complex: encode([value.re, value.im]) };
  if (ArrayBuffer.isView(value)) {
    const dtype = value.constructor.name.replace(/Big|Array/g, '').toLowerCase();
    return encode({ data: value, shape: [value.length], stride: [1], offset: 0, dtype });
  }
  if (!isStrided(value)) return { dict: Object.entries(value).map(([key, item]) => [key, encode(item)]) };
  const { data, shape, stride, offset, dtype } = value;
  return { array: { data: base64(data), shape, stride, offset, dtype } };
}

function decode(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(decode);
  if ('float' in value) return Number(value.float);
  if ('bytes' in value) return Buffer.from(value.bytes, 'base64');
  if ('complex' in value) return { re: decode(value.complex[0]), im: decode(value.complex[1]) };
  if ('dict' in value) return Object.fromEntries(value.dict.map(([key, item]) => [key, decode(item)]));
  if ('error' in value) return Object.assign(new PythonError(), value.error);
  const { dtype, shape } = value.array;
  const data = new storageOf[dtype](new Uint8Array(Buffer.from(value.array.data, 'base64')).buffer);
  return { data, shape, stride: rowMajorStrides(shape), offset: 0, dtype };
}

/**
 * The value of each case's expression `python`, or a `PythonError`. Its other fields are the expression's
 * variables. `setup` is Python that runs once before, with `np`, `scipy` and `io` imported.
 */
export function numpy(cases, setup = '') {
  const encoded = cases.map(({ python, ...variables }) => ({ python, variables: encode(variables) }));
  const printed = output(interpreter, [fromRoot('test/numpy/oracle.py')], {
    input: JSON.stringify({ setup, cases: encoded }),
    // NumPy 1.24 then promotes types as NumPy 2 does.
    env: { NPY_PROMOTION_STATE: 'weak', OPENBLAS_NUM_THREADS: '1' },
    maxBuffer: 2 ** 29,
  });
  return JSON.parse(printed).map(decode);
}

function asStrided(value) {
  if (isStrided(value)) return value;
  const data = Float64Array.from(isComplex(value) ? [value.re, value.im] : [value]);
  return { data, shape: [], stride: [], offset: 0, dtype: isComplex(value) ? 'complex128' : 'float64' };
}

/**
 * Expects NumPy's shape, dtype and values, also within lists and objects. A number may stand for an array of no
 * dimensions. Without `rtol` or `atol`, zeros must have the same sign, unless `signedZeros` is false.
 */
export function expectSame(ours, theirs, options = {}) {
  const { rtol = 0, atol = 0, signedZeros = rtol === 0 && atol === 0, dtypes = true } = options;
  if (theirs instanceof PythonError) throw theirs;
  if (typeof theirs === 'string' || theirs === null) return expect(ours ?? null).toBe(theirs);
  if (typeof theirs === 'object' && !isStrided(theirs) && !isComplex(theirs)) {
    if (Array.isArray(theirs)) expect(ours).toHaveLength(theirs.length);
    for (const [key, item] of Object.entries(theirs)) expectSame(ours[key], item, options);
    return;
  }
  if (!isStrided(ours) && !isComplex(ours)) expect(typeof ours).toMatch(/number|boolean/);
  const [a, b] = [ours, theirs].map(asStrided);
  expect(a.shape, 'shape').toEqual(b.shape);
  if (dtypes && a === ours && b === theirs) expect(a.dtype, 'dtype').toBe(b.dtype);
  const parts = partsOf(b.dtype);
  expect(partsOf(a.dtype), 'numbers in an element').toBe(parts);
  const [found, wanted] = [a, b].map(numbersOf);
  wanted.forEach((number, i) => {
    if (Object.is(found[i], number) || (!signedZeros && found[i] === number)) return;
    const otherPart = parts === 2 && Number.isFinite(wanted[i ^ 1]) ? wanted[i ^ 1] : 0;
    const bound = atol + rtol * Math.max(Math.abs(number), Math.abs(otherPart));
    if (bound > 0 && Number.isFinite(number) && Math.abs(found[i] - number) <= bound) return;
    expect(found[i], `element ${Math.floor(i / parts)}`).toBe(number);
  });
}

/**
 * Draws `runs` cases, which are objects of variables, and expects `ours(variables)` to give the value of the
 * expression `python`, or to throw one of our errors where that raises. `python` and `compare`, which are the
 * options of `expectSame`, may be functions of the variables. `refuses` tells where we throw and NumPy does not.
 */
export async function agreesWithNumpy(arbitrary, { python, ours, compare, refuses, setup, runs = 200 }) {
  const cases = Array.isArray(arbitrary) ? arbitrary : fc.sample(arbitrary, runs);
  const valueFor = (option, variables) => (typeof option === 'function' ? option(variables) : option);
  const expressions = cases.map((variables) => ({ ...variables, python: valueFor(python, variables) }));
  let compared = 0;
  for (const [i, theirs] of numpy(expressions, setup).entries()) {
    const variables = cases[i];
    try {
      if (theirs instanceof PythonError || refuses?.(variables, theirs)) {
        const code = expect.stringMatching(/^ERR_AOCL_/);
        await expect(async () => ours(variables)).rejects.toMatchObject({ code });
      } else {
        expectSame(await ours(variables), theirs, valueFor(compare, variables));
        compared++;
      }
    } catch (cause) {
      const shown = inspect({ ...expressions[i], numpy: theirs }, { depth: 4, maxArrayLength: 40 });
      throw new Error(`case ${i}: ${cause.message}\n${shown}`, { cause });
    }
  }
  expect(compared, 'cases that gave a value').toBeGreaterThanOrEqual(Math.max(cases.length / 4, 1));
}
