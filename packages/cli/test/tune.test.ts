import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { attempt, scratchFolder } from '../../../test/support/processes';
import { tuningText } from '../../../test/support/tuning';
import { searchSizes } from '../src/tune-search';

const folder = scratchFolder();
const aocl = (args, env = {}) => attempt('dist/cli/dist/index.js', args, { env });

describe('the search, on a made-up machine', () => {
  const start = { mc: 96, kc: 256, nc: 4080 };
  function machine(rateOf, budget = Infinity) {
    const workload = {
      products: 0,
      units: { mc: 8, kc: 16, nc: 24 },
      limits: { mc: 1536, kc: 1536, nc: 6200 },
      rate: (sizes) => rateOf(sizes, workload.products++),
      hasTimeFor: (more) => workload.products + more <= budget,
    };
    return workload;
  }
  const hillAt = (top) => (sizes) =>
    100 - 10 * Object.keys(top).reduce((sum, key) => sum + Math.abs(Math.log(sizes[key] / top[key])), 0);

  test('climbs to the best sizes, and tells the gain', () => {
    const top = { mc: 320, kc: 144, nc: 1200 };
    const { sizes, gain } = searchSizes(machine(hillAt(top)), start);
    for (const key of Object.keys(top)) expect(Math.abs(Math.log(sizes[key] / top[key]))).toBeLessThan(0.15);
    expect(gain).toBe(hillAt(top)(sizes) / hillAt(top)(start));
  });

  test('keeps to its limits and units', () => {
    const { sizes } = searchSizes(machine(hillAt({ mc: 1, kc: 9000, nc: 4080 })), start);
    expect([sizes.mc, sizes.kc % 16, sizes.kc > 1200 && sizes.kc <= 1536]).toEqual([8, 0, true]);
  });

  test.each([0, 19, 20, 45, 100])('runs no more than %i products', (budget) => {
    const workload = machine(hillAt({ mc: 1000, kc: 1000, nc: 500 }), budget);
    expect(searchSizes(workload, start).gain > 1).toBe(budget >= 20);
    expect(workload.products).toBeLessThanOrEqual(budget);
  });

  test('finds a gain that noise hid at first', () => {
    const firstPass = machine(() => 50);
    const { candidates } = searchSizes(firstPass, start);
    const hill = hillAt({ ...start, kc: 384 });
    const hidden = machine((sizes, product) => (product < 4 * candidates ? 50 : hill(sizes)));
    expect(searchSizes(hidden, start).sizes).toEqual({ ...start, kc: 384 });
  });

  test('is not misled by a machine that speeds up, or by a gain that does not last', () => {
    const warming = machine((_, product) => 50 * 1.03 ** product);
    expect(searchSizes(warming, start)).toMatchObject({ sizes: start, gain: 1 });
    const lucky = machine(({ kc }, product) => (product < 10 && kc !== start.kc ? 60 : 50));
    expect(searchSizes(lucky, start)).toMatchObject({ sizes: start, gain: 1 });
  });
});

// Products are made of whole blocks, so with these even a slow host has time to try others.
const tiny = { mc: 24, kc: 256, nc: 12 };
const tuneDoubles = (path, env) =>
  aocl(['tune', '--seconds', '2', '--threads', '1', '--dtype', 'float64', '-o', path], env);
const sizesIn = (path) => JSON.parse(readFileSync(path, 'utf8')).blockSizes;

test('aocl tune writes a file that AOCL_TUNING loads', () => {
  const [start, path] = [join(folder, 'start.json'), join(folder, 'Tuned Here.json')];
  writeFileSync(start, tuningText({ blockSizes: { float64: tiny } }));
  const run = tuneDoubles(path, { AOCL_PROFILE: 'zen2', AOCL_TUNING: start });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/^float64 +\d+\/\d+\/\d+ /m) });
  const blockSizes = sizesIn(path);
  expect(blockSizes.complex128).toEqual({ mc: 72, kc: 256, nc: 4080 });
  const info = aocl(['info', '--json'], { AOCL_TUNING: path, AOCL_PROFILE: 'zen' });
  expect(JSON.parse(info.stdout)).toMatchObject({ tuning: path, blockSizes });
  expect(aocl(['info'], { AOCL_TUNING: path }).stdout).toContain(path);
  expect(readdirSync(folder).sort()).toEqual(['Tuned Here.json', 'start.json']);
});

test("aocl tune keeps a file's other types, its mode and a link to it, and says if its target is narrower", () => {
  const [path, link] = [join(folder, 'real.json'), join(folder, 'link.json')];
  const others = { float32: { mc: 48, kc: 33, nc: 96 }, complex64: { kc: 7 } };
  writeFileSync(
    path,
    `\uFEFF${tuningText({ target: 'portable', blockSizes: { ...others, float64: { nc: 12 } } })}`,
  );
  chmodSync(path, 0o660);
  symlinkSync(path, link);
  const run = tuneDoubles(link, { AOCL_TARGET: 'portable' });
  const number = expect.any(Number);
  expect(sizesIn(path)).toEqual({ ...others, float64: { mc: number, kc: number, nc: number } });
  expect([readlinkSync(link), statSync(path).mode & 0o777]).toEqual([path, 0o660]);
  const { targets } = JSON.parse(aocl(['info', '--json']).stdout);
  const isNarrower = targets.length > 1;
  expect(run.stdout).toContain(`set ${isNarrower ? 'AOCL_TARGET=portable ' : ''}AOCL_TUNING=${link}`);
  expect(aocl(['info'], { AOCL_TUNING: path, AOCL_TARGET: targets.at(-1) }).stdout).toContain(
    isNarrower ? `none: ${path} is for the target portable` : path,
  );
});

test('aocl tune writes no file if there was no time to try anything', () => {
  const [start, path] = [join(folder, 'huge.json'), join(folder, 'untried.json')];
  writeFileSync(start, tuningText({ blockSizes: { float64: { mc: 1536, kc: 65536, nc: 65536 } } }));
  const { status, stderr } = tuneDoubles(path, { AOCL_TUNING: start });
  expect([status, stderr, existsSync(path)]).toEqual([1, expect.stringContaining('Raise --seconds'), false]);
});

test.each([
  ['{"name": "my project"}', /it has no format/],
  [tuningText().slice(0, tuningText().indexOf('}')), /ends with '}'/],
  [tuningText({ version: 2 }), /it has version 2/],
  [tuningText({ cpu: { ...JSON.parse(tuningText()).cpu, family: 1 } }), /for another CPU/],
  ...(cpu().targets.length > 1 ? [[tuningText({ target: 'portable' }), /for the target portable/]] : []),
])('aocl tune does not replace a file whose sizes it cannot keep: %#', (contents, reason) => {
  const path = join(folder, 'precious.json');
  writeFileSync(path, contents);
  expect(tuneDoubles(path)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });
  expect(readFileSync(path, 'utf8')).toBe(contents);
});

test.each([
  [['-o', join(folder, 'no/such/folder.json')], /no such file or directory/],
  [['-o', join(folder, 'taken')], /cannot write .*taken: it is not a file/],
  [['-o', join(folder, 'absent/')], /it is not a file/],
  [['--seconds', '0'], /whole number above 0/],
  [['--dtype', 'double'], /They are float32, float64/],
  [['--threads', '5000'], /threads must be/],
])('aocl tune refuses %j before it searches', (args, message) => {
  mkdirSync(join(folder, 'taken'), { recursive: true });
  expect(aocl(['tune', ...args])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync('aocl-tuning.json')).toBe(false);
});
