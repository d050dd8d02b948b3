/** Files that NumPy writes are read as it reads them, and it reads ours. */
import { decodeNpy, decodeNpz, encodeNpy, encodeNpz } from '@aocl/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { allDTypes, arrays } from './arbitraries';
import { expectSame, numpy } from './oracle';

const setup = `
import pickle, zipfile

def written(write, *args, **options):
    file = io.BytesIO()
    write(file, *args, **options)
    return file.getvalue()

def stored(a, order, version=None):
    return written(np.lib.format.write_array, a.astype(a.dtype.newbyteorder(order)), version)

def as_zip64(arrays):
    limit, zipfile.ZIP64_LIMIT = zipfile.ZIP64_LIMIT, 10
    try:
        return written(np.savez, **arrays)
    finally:
        zipfile.ZIP64_LIMIT = limit

class Pipe(io.BytesIO):
    def seek(self, *args):
        raise OSError()

def streamed(arrays):
    pipe = Pipe()
    np.savez_compressed(pipe, **arrays)
    return pipe.getvalue()
`;

const anyArray = arrays({ values: 'extreme' });
const byteOrder = fc.constantFrom('<', '>');
const names = fc.constantFrom(
  'x',
  'arr_0',
  '__proto__',
  'constructor',
  'then',
  'größe 温度',
  'a/b',
  'x.npy',
  '0',
  '',
);
const namedArrays = fc
  .uniqueArray(fc.tuple(names, anyArray), { selector: ([name]) => name.replace('.npy', ''), maxLength: 4 })
  .map(Object.fromEntries);

test('every dtype, layout, byte order and version is read', () => {
  const cases = fc.sample(
    fc.record({ a: anyArray, order: byteOrder, version: fc.constantFrom(1, 2, 3) }),
    600,
  );
  const results = numpy(
    cases.map((each) => ({ ...each, python: 'stored(a, order, (version, 0)), a' })),
    setup,
  );
  for (const [bytes, a] of results) expectSame(decodeNpy(bytes), a);
  expect(results.filter(([bytes]) => bytes.includes("'fortran_order': True")).length).toBeGreaterThan(5);
});

test('a dtype converts as astype does', () => {
  const a = arrays({ dtype: ['float64', 'float16', 'int8', 'int32', 'bool'], values: 'whole' });
  const cases = fc.sample(fc.record({ a, order: byteOrder, dtype: fc.constantFrom(...allDTypes) }), 200);
  const results = numpy(
    cases.map((each) => ({ ...each, python: 'stored(abs(a), order), abs(a).astype(dtype)' })),
    setup,
  );
  for (const [bytes, converted] of results)
    expectSame(decodeNpy(bytes, { dtype: converted.dtype }), converted);
});

test('other integers become float64 where that is exact', () => {
  const exact = {
    int16: [-32768n, 32767n],
    uint16: [0n, 65535n, 258n],
    uint32: [1n, 2n ** 32n - 1n],
    int64: [-1n, 2n ** 53n, 2n ** 53n + 2n, -(2n ** 63n), 2n ** 63n - 1024n],
    uint64: [1n, 2n ** 63n, 2n ** 64n - 2048n],
  };
  const inexact = [
    ['int64', 2n ** 53n + 1n],
    ['int64', -(2n ** 53n) - 1n],
    ['int64', 2n ** 63n - 1n],
    ['uint64', 2n ** 64n - 1n],
  ];
  const filesOf = (list) =>
    numpy(
      list.map(([dtype, values]) => ({
        dtype,
        values,
        python: '[stored(np.array(values, dtype), order) for order in "<>"]',
      })),
      setup,
    );
  filesOf(Object.entries(exact)).forEach((pair, i) => {
    for (const bytes of pair)
      expect(decodeNpy(bytes).data).toEqual(Float64Array.from(Object.values(exact)[i], Number));
  });
  filesOf(inexact.map(([dtype, value]) => [dtype, [0, value]])).forEach((pair, i) => {
    for (const bytes of pair)
      expectError(() => decodeNpy(bytes), 'INVALID_VALUE', new RegExp(`\\[1\\] .* is ${inexact[i][1]},`));
  });
});

test('what is not numbers is refused by name', () => {
  const refused = [
    ['np.array([{}, None])', /Python objects as a pickle/],
    ['np.zeros(2, [("x", "f8"), ("温度", "i4")])', /records/],
    ['np.zeros(2, [(f"field {i}", "f8") for i in range(5000)])', /records/],
    ['np.zeros(2, "V2")', /raw bytes/],
    ['np.array(["a"])', /strings/],
    ['np.array([b"a"])', /strings/],
    ['np.zeros(2, "datetime64[s]")', /dates/],
    ['np.zeros(2, "timedelta64[s]")', /time spans/],
    ['np.zeros(2, np.longdouble)', /holds long doubles/],
    ['np.zeros(2, np.clongdouble)', /complex long doubles/],
  ].map(([a, message]) => [`written(np.save, ${a})`, message]);
  refused.push(['pickle.dumps(np.ones(2))', /is a Python pickle/]);
  numpy(
    refused.map(([python]) => ({ python })),
    setup,
  ).forEach((bytes, i) => {
    expectError(() => decodeNpy(bytes), 'INVALID_VALUE', refused[i][1]);
  });
});

test('NumPy reads what we write, and would write the same fields and elements', () => {
  const integers = [Int16Array, Uint16Array, Int32Array, Uint32Array, Uint8Array].map((Type) =>
    Type.of(1, -2),
  );
  const cases = [
    ...fc.sample(anyArray, 400),
    ...integers,
    BigInt64Array.of(-1n),
    BigUint64Array.of(2n ** 64n - 1n),
  ];
  const python = 'np.load(io.BytesIO(ours)), a, written(np.save, a)';
  const files = cases.map((a) => Buffer.from(encodeNpy(a)));
  const unpadded = (bytes) => bytes.toString('latin1', 10).replace(/ *\n/, '');
  numpy(
    cases.map((a, i) => ({ python, a, ours: files[i] })),
    setup,
  ).forEach(([loaded, a, theirs], i) => {
    expectSame(loaded, a);
    expect(unpadded(files[i])).toBe(unpadded(theirs));
    expect((files[i].length - loaded.data.byteLength) % 64).toBe(0);
  });
});

test('archives are read: stored, compressed, zip64, and written to a pipe', async () => {
  const python =
    'arrays, written(np.savez, **arrays), written(np.savez_compressed, **arrays), as_zip64(arrays), streamed(arrays)';
  const cases = fc.sample(namedArrays, 60).map((each) => ({ python, arrays: each }));
  for (const [expected, ...archives] of numpy(cases, setup)) {
    for (const bytes of archives) {
      const loaded = await decodeNpz(bytes);
      expect(Object.keys(loaded)).toEqual(Object.keys(expected));
      expect(Object.getPrototypeOf(loaded)).toBe(Object.prototype);
      expectSame(loaded, expected);
    }
  }
});

test.each([false, true])('NumPy reads our archives, with compressed: %s', async (compressed) => {
  const python = 'dict(np.load(io.BytesIO(ours))), arrays';
  const cases = fc.sample(namedArrays, 60).map(async (each) => ({
    python,
    arrays: each,
    ours: Buffer.from(await encodeNpz(each, { compressed })),
  }));
  for (const [loaded, expected] of numpy(await Promise.all(cases))) {
    expect(Object.keys(loaded)).toEqual(Object.keys(expected));
    expectSame(loaded, expected);
  }
});
