import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { attempt, output, scratchFolder } from '../../../test/support/processes';
import { tuningText } from '../../../test/support/tuning';

const folder = scratchFolder();
const path = join(folder, 'Tuning é.json');
const good = tuningText();
const ourCpu = JSON.parse(good).cpu;

function load(contents, others = {}) {
  writeFileSync(path, contents);
  return configure({ tuning: path, ...others });
}

afterEach(() => configure({ tuning: null, target: null, blockSizes: null }));

test('a tuning file sets the sizes that it names, below those of configure', () => {
  const before = cpu();
  const { blockSizes, tuning } = load(good);
  expect([tuning, before.tuning]).toEqual([path, null]);
  expect(blockSizes).toEqual({
    ...before.blockSizes,
    float64: { ...before.blockSizes.float64, mc: 48, kc: 33, nc: 96 },
    complex64: { ...before.blockSizes.complex64, kc: 7 },
  });
  expect(configure({ blockSizes: { float64: { kc: 5 } } }).blockSizes.float64).toMatchObject({
    mc: 48,
    kc: 5,
  });
  expect(configure({ tuning: null, blockSizes: null })).toEqual(before);
});

test.skipIf(cpu().targets.length === 1)('it is in force only with its own target', () => {
  const untuned = configure({ target: 'portable' });
  expect(load(good)).toEqual(untuned);
  expect(configure({ target: null }).tuning).toBe(path);
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${good.replaceAll('\n', '\r\n')}`],
  ['tabs', good.replaceAll('  ', '\t')],
  ['a name in Latin-1', Buffer.from(tuningText({ cpu: { ...ourCpu, name: 'Zoë' } }), 'latin1')],
  ['a leading zero', good.replace('"kc": 33', '"kc": 033')],
  ['no blanks', JSON.stringify(JSON.parse(good))],
  [
    'its keys in another order',
    JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(good)).reverse())),
  ],
  [
    'the name of another part of this model',
    tuningText({ cpu: { ...ourCpu, name: 'A "quoted" \\ naïve\n' } }),
  ],
])('it may have %s', (_, contents) => {
  expect(load(contents).blockSizes.float64.kc).toBe(33);
});

test.each([
  ['', /no JSON found/],
  ['[]', /starts with '{'/],
  ['{"name": "aocl"}', /it has no format/],
  [tuningText({ format: 'other' }), /not from `aocl tune`/],
  [tuningText({ version: 2, more: [0.5] }), /has version 2, and this release reads 1/],
  [tuningText({ version: '1' }), /version must be a number/],
  [tuningText({ cpu: { ...ourCpu, model: ourCpu.model + 1 } }), /for another CPU, .* This one is /],
  [tuningText({ cpu: { ...ourCpu, family: ourCpu.family + 2 ** 32 } }), /for another CPU/],
  [tuningText({ cpu: { ...ourCpu, caches: { ...ourCpu.caches, l3: 12 } } }), /for another CPU/],
  [tuningText({ target: 'sve' }), /target 'sve', which this CPU does not have/],
  [good.replace('"kc": 33', '"kc": 0'), /blockSizes.float64.kc must be from 1 to 65536, but is 0/],
  [good.replace('"kc": 33', '"kc": 3.5'), /line 19 needs a whole number/],
  [good.replace('"kc": 33', `"kc": ${'9'.repeat(30)}`), /line 19 needs a whole number/],
  [good.replace('"kc": 33,', '"kc": 33'), /line 20 is not JSON .*missing or superfluous commas/],
  [good.replace('"kc": 33', '"mc": 33'), /line 19 repeats blockSizes.float64.mc/],
  [good.replace('"kc": 33', '"KC": 33'), /blockSizes.float64.KC is no field/],
  ['{"format": "aocl-tuning",}', /line 1 is not JSON .*missing or superfluous commas/],
  [tuningText({ blockSizes: { float32: 3 } }), /blockSizes.float32 must be an object/],
  [tuningText({ blockSizes: 'none' }), /blockSizes must be an object/],
  [good + good, /more after the closing brace/],
  [`${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`, /nested too deeply/],
  [good.padEnd(65537), /longer than 65536 bytes/],
  [Buffer.from(`\uFEFF${good}`, 'utf16le'), /must be UTF-8/],
])('a bad file is refused with the reason, and changes nothing: %#', (contents, reason) => {
  const before = load(good);
  expect(() => load(contents, { threads: 77 })).toThrow(
    expect.objectContaining({ code: 'ERR_AOCL_INVALID_VALUE', message: expect.stringMatching(reason) }),
  );
  expect(cpu()).toEqual(before);
});

test('so is a file that is cut short anywhere', () => {
  for (let length = 0; length < good.trimEnd().length; length++)
    expect(() => load(good.slice(0, length))).toThrow(/is refused/);
});

test('a damaged file that loads means what it means to JSON.parse', () => {
  const damage = fc.tuple(fc.nat(good.length - 1), fc.nat(2), fc.constantFrom(...'"{}:,-1 x', ''));
  const property = fc.property(damage, ([at, removed, added]) => {
    const contents = good.slice(0, at) + added + good.slice(at + removed);
    try {
      load(contents);
    } catch (error) {
      expect(error.code).toBe('ERR_AOCL_INVALID_VALUE');
      return;
    }
    expect(cpu().blockSizes).toMatchObject(JSON.parse(contents).blockSizes);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('so is what is no file, without a wait', () => {
  const pipe = join(folder, 'pipe');
  output('mkfifo', [pipe]);
  load(good);
  for (const [tuning, reason] of [
    [join(folder, 'absent'), /absent' is refused: No such file/],
    [folder, /not a regular file/],
    [pipe, /not a regular file/],
    [`${path}\0more`, /null character/],
    [3, /tuning must be a string/],
  ]) {
    expect(() => configure({ tuning })).toThrow(reason);
  }
});

test('a bad AOCL_TUNING is ignored with a warning', () => {
  writeFileSync(path, good.slice(0, good.indexOf('}')));
  const script = "console.log(require('aocl/core').cpu().tuning)";
  expect(attempt(process.execPath, ['-e', script], { env: { AOCL_TUNING: path } })).toMatchObject({
    stdout: 'null\n',
    stderr: expect.stringMatching(/AOCL_TUNING is ignored: .* is refused: it must be .* ends with '}'/),
  });
});
