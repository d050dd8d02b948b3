/** NumPy's files, without NumPy: other writers' headers, refusals, and what happens on the disk. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import {
  array,
  decodeNpy,
  decodeNpz,
  encodeNpy,
  encodeNpz,
  loadNpy,
  loadNpz,
  saveNpy,
  saveNpz,
  zeros,
} from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { dictionary, npyFile, zipFile } from '../../../test/support/npy';
import { sameBits } from '../../../test/support/numbers';
import { attempt, output, scratchFolder } from '../../../test/support/processes';

const three = Float64Array.of(1, 2, 3);
const contents = npyFile(dictionary('<f8', '(3,)'), three);
const refusal = (message, code = 'INVALID_VALUE') => ({
  code: `ERR_AOCL_${code}`,
  message: expect.stringMatching(message),
});

describe('a .npy file', () => {
  test.each([
    dictionary('<f8', '(1L, 3L)'),
    dictionary('=f8', '(1,3,)'),
    dictionary('float64', '( 1 , 3 )', 'True'),
    '{"shape":(1,3),"fortran_order":False,"descr":"f8"}',
    "{u'descr': u'<f8',\n u'fortran_order': False, u'shape': (1, 3)}    ",
  ])('may have the header %s', (header) => {
    for (const version of [1, 2, 3])
      expect(decodeNpy(npyFile(header, three, version)).toArray()).toEqual([[1, 2, 3]]);
  });

  test('may lie at any offset, or in an ArrayBuffer', () => {
    for (const bytes of [
      Buffer.concat([Buffer.of(0), contents]).subarray(1),
      new Uint8Array(contents).buffer,
    ])
      expect(decodeNpy(bytes).data).toEqual(three);
  });

  test.each([
    [/is empty/, Buffer.alloc(0)],
    [/is not a \.npy file/, Buffer.from('1,2,3\n4,5,6\n')],
    [/Use loadNpz/, zipFile([])],
    [/gzip/, gzipSync(contents)],
    [/Git LFS/, Buffer.from('version https')],
    [/as if it were text/, Buffer.from(contents.toString())],
    [/version 4\.0/, npyFile('{}', three, 4)],
    [/cut short within its header/, contents.subarray(0, 9)],
    [/its header needs 68 bytes, but it has 30/, contents.subarray(0, 30)],
    [/cut short: shape \[3\] of float64 needs 24 bytes, but 23 follow/, contents.subarray(0, -1)],
    [/cut short: .* needs 8e\+30 bytes/, npyFile(dictionary('<f8', `(${1e15}, ${1e15})`), three)],
    [/too long: .* several arrays/, Buffer.concat([contents, contents])],
    [/33 dimensions/, npyFile(dictionary('<f8', `(${'1,'.repeat(32)}3)`), three)],
    [/header of 70013 bytes/, npyFile(dictionary('<f8', '(3,)').padEnd(70000), three, 2)],
    [/an unknown type \(dtype '<i3'\)/, npyFile(dictionary('<i3', '(8,)'), three)],
    ...['(-3,)', '(3.0,)', '(,)', '[3]', `(${2 ** 53}, 0)`, "(3,), 'more': True"].map((shape) => [
      /header that is not a dictionary/,
      npyFile(dictionary('<f8', shape), three),
    ]),
  ])('is refused: %s', (message, bytes) => expectError(() => decodeNpy(bytes), 'INVALID_VALUE', message));

  test('is converted in chunks, and an element that does not fit is named', () => {
    const values = new BigInt64Array(600_000).fill(3n);
    const file = (order) => npyFile(dictionary('<i8', '(1000, 600)', order), values);
    expect(sameBits(decodeNpy(file(), { dtype: 'int8' }).data, new Int8Array(600_000).fill(3))).toBe(true);
    values[599_402] = 128n;
    const message =
      'decodeNpy: element [999, 2] of the input must be an integer from -128 to 127 for int8, but is 128';
    expectError(() => decodeNpy(file(), { dtype: 'int8' }), 'INVALID_VALUE', message);
    values[599_402] = 2n ** 53n + 1n;
    expectError(
      () => decodeNpy(file('True')),
      'INVALID_VALUE',
      /element \[402, 599\] .* is 9007199254740993/,
    );
  });

  test('keeps its imaginary parts, and may be read into shared memory', () => {
    const bytes = encodeNpy([{ re: 1, im: 2 }]);
    expectError(() => decodeNpy(bytes, { dtype: 'float64' }), 'INVALID_VALUE', /imaginary parts/);
    const z = decodeNpy(bytes, { dtype: 'complex64', shared: true });
    expect([z.share() === z, z.toArray()]).toEqual([true, [{ re: 1, im: 2 }]]);
  });
});

describe('a .npz file', () => {
  const entry = { name: 'a.npy', contents, method: 8 };
  const changed = (bytes, fromEnd, value) =>
    bytes.fill(value, bytes.length + fromEnd, bytes.length + fromEnd + 1);
  const padded = Buffer.concat([contents, Buffer.alloc(2 ** 21)]);
  const promising = npyFile(dictionary('<f8', '(4,)'), three);

  test.each([
    [
      /'a.npy' in the input cannot be unpacked: it inflates to more than the 92/,
      { contents: padded, size: 92 },
    ],
    [/inflates to fewer than the 100/, { contents: promising, size: 100 }],
    [/cannot inflate to the 4000000000/, { size: 4e9 }],
    [/unexpected end of file/, { packedSize: 20 }],
    [/checksum is wrong/, { checksum: 1 }],
    [/checksum is wrong/, { checksum: 1, method: 0 }],
    [/size mismatch/, { size: 93, method: 0 }],
    [/claim more bytes than it has/, { packedSize: 1000 }],
    [/encrypted/, { flags: 1 }],
    [/method 12/, { method: 12 }],
    [/'notes.txt' in the input is not a \.npy file/, { name: 'notes.txt', contents: Buffer.from('hello') }],
  ])('is refused: %s', (message, change) =>
    expect(decodeNpz(zipFile([{ ...entry, ...change }]))).rejects.toMatchObject(refusal(message)),
  );

  test.each([
    [/Use loadNpy/, contents],
    [/damaged zip archive/, zipFile([entry]).subarray(0, -1)],
    [/"b.npy" also has another name/, changed(zipFile([entry]), -27, 'b')],
    [/directory does not end/, changed(zipFile([entry, { ...entry, name: 'b.npy' }]), -12, 1)],
    [/two arrays named 'a'/, zipFile([entry, entry])],
  ])('is refused: %s', (message, bytes) => expect(decodeNpz(bytes)).rejects.toMatchObject(refusal(message)));

  test('gives the arrays that are named, and leaves out what an archiver adds', async () => {
    const junk = (name) => ({ name, contents: Buffer.from('junk') });
    const added = ['x/', '__MACOSX/._a.npy', '.DS_Store'].map(junk);
    expect(Object.keys(await decodeNpz(zipFile([...added, entry])))).toEqual(['a']);
    const bytes = zipFile([junk('b.npy'), entry]);
    expect(await decodeNpz(bytes, { names: ['a'] })).toEqual({ a: array(three) });
    await expect(decodeNpz(bytes, { names: ['c'] })).rejects.toMatchObject(
      refusal(/named 'c'. It has 'b', 'a'/),
    );
  });

  test.each(['../a', '/a', 'a\\b', 'c:a', 'a\0b', '\uD800', '__MACOSX/a'])(
    'cannot have the name %j',
    (name) => expect(encodeNpz({ [name]: three })).rejects.toMatchObject(refusal(/each key of arrays/)),
  );

  test('is read as it was at the call', async () => {
    const bytes = zipFile([entry]);
    const pending = decodeNpz(bytes);
    bytes.fill(0);
    expect((await pending).a.data).toEqual(three);
  });
});

describe('on the disk', () => {
  const folder = scratchFolder();
  const path = join(folder, 'a');
  const large = array(Float64Array.from({ length: 1_100_000 }, (_, i) => i % 1000));
  const kinds = [
    ['npy', (...args) => saveNpy(path, ...args), (options) => loadNpy(pathToFileURL(path), options)],
    ...[false, true].map((compressed) => [
      compressed ? 'compressed npz' : 'npz',
      (a, options) => saveNpz(path, { a }, { compressed, ...options }),
      async (options) => (await loadNpz(path, options)).a,
    ]),
  ];

  describe.each(kinds)('%s', (_, save, load) => {
    test('an array of several chunks comes back, and an abort stops a load', async () => {
      await save(large);
      expect(sameBits((await load()).data, large.data)).toBe(true);
      const controller = new AbortController();
      const pending = load({ signal: controller.signal });
      setImmediate(() => controller.abort('enough'));
      await expect(pending).rejects.toBe('enough');
    });

    test('saves take effect in order, each of the array as it was at the call', async () => {
      const a = array([1]);
      const pending = [save(zeros(50_000)), save(a)];
      a.set(0, 2);
      await Promise.all(pending);
      expect((await load()).toArray()).toEqual([1]);
    });

    test('an aborted save leaves the old file, and no other', async () => {
      writeFileSync(path, 'old');
      const controller = new AbortController();
      const pending = save(large, { signal: controller.signal });
      setImmediate(() => controller.abort('enough'));
      await expect(pending).rejects.toBe('enough');
      expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a'], 'old']);
    });
  });

  test('so does one that runs out of room', () => {
    writeFileSync(path, 'old');
    const script = `const { saveNpy, saveNpz, zeros } = require('@aocl/core');
      for (const save of [saveNpy(process.argv[1], zeros(500)), saveNpz(process.argv[1], { a: zeros(500) })])
        save.catch((error) => console.log(error.code, error.cause.code));`;
    const command = ['-c', 'ulimit -f 1; exec "$@"', 'bash', process.execPath, '-e', script, path];
    expect(attempt('bash', command, { cwd: import.meta.dirname }).stdout).toBe(
      'ERR_AOCL_IO EFBIG\n'.repeat(2),
    );
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a'], 'old']);
  });

  test('a save leaves the signals to the program, and no other file if that exits', () => {
    writeFileSync(path, 'old');
    const script = `const { saveNpz, zeros } = require('@aocl/core');
      const folder = require('path').dirname(process.argv[1]);
      saveNpz(process.argv[1], { a: zeros(2e6) }, { compressed: true });
      setInterval(() => require('fs').readdirSync(folder).length > 1 && process.exit(process.listenerCount('SIGTERM')), 1);`;
    output(process.execPath, ['-e', script, path], { cwd: import.meta.dirname });
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a'], 'old']);
  });

  test('a part of a shared array is saved from where it lies', async () => {
    const { data } = array([0, 1, 2, 3, 4]).share();
    await saveNpy(path, { data: data.subarray(1), shape: [2], stride: [1], offset: 1 });
    expect((await loadNpy(path)).toArray()).toEqual([2, 3]);
  });

  const elsewhere = scratchFolder();

  test('what is no file is refused', async () => {
    const [absent, pipe] = [join(elsewhere, 'absent/a'), join(elsewhere, 'pipe')];
    output('mkfifo', [pipe]);
    for (const call of [loadNpy, loadNpz, (to) => saveNpy(to, three), (to) => saveNpz(to, {})]) {
      const missing = { ...refusal(/absent\/a: no such file/, 'IO'), cause: { code: 'ENOENT' } };
      await expect(call(absent)).rejects.toMatchObject(missing);
      for (const other of [pipe, elsewhere])
        await expect(call(other)).rejects.toMatchObject(refusal(/not a file/, 'IO'));
    }
  });
});
