import { readFileSync } from 'node:fs';
import { configure, cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { attempt, evaluate } from '../../../test/support/processes';

const blocks = ({ mc, kc, nc }) => [mc, kc, nc];

test('cpu() refuses settings, which it would not apply', () => {
  expectError(() => cpu({ threads: 1 }), 'INVALID_TYPE', /call configure/);
});

test.runIf(process.platform === 'linux' && process.arch === 'x64')('cpu() agrees with the kernel', () => {
  const field = (name) =>
    new RegExp(`^${name}\\s*: (.*)$`, 'm').exec(readFileSync('/proc/cpuinfo', 'utf8'))[1];
  const has = (...flags) => flags.every((flag) => field('flags').split(' ').includes(flag));
  expect(cpu()).toMatchObject({
    vendor: field('vendor_id'),
    family: Number(field('cpu family')),
    model: Number(field('model')),
    features: {
      avx2: has('avx2'),
      fma: has('fma'),
      avx512: has('avx512f', 'avx512dq', 'avx512bw', 'avx512vl'),
    },
  });
});

describe('configure', () => {
  test.each([
    ['zen', null, 'multi', [240, 512, 2040]],
    ['zen', 'single', 'single', [510, 1024, 4080]],
    ['zen2', null, 'single', [72, 256, 4080]],
    ['zen2', 'multi', 'multi', [240, 512, 2040]],
  ])('gives %s with instance %s its sizes', (profile, instance, picked, doubles) => {
    const now = configure({ profile, instance });
    expect(now.instance).toBe(picked);
    expect(Object.values(now.blockSizes).map(blocks)).toEqual([
      [144, 256, 4080],
      doubles,
      [144, 256, 4080],
      [72, 256, 4080],
    ]);
  });

  test('adds to earlier choices, and null withdraws them', () => {
    const before = cpu();
    configure({ threads: 5, blockSizes: { float64: { kc: 10 } } });
    configure({ target: 'portable', profile: 'zen2', blockSizes: { float64: { mc: 16 } } });
    expect(cpu()).toMatchObject({
      threads: 5,
      target: 'portable',
      blockSizes: { float64: { mc: 16, kc: 10, nc: 4080 } },
    });
    expect(configure({ threads: null, target: null, profile: null, blockSizes: null })).toEqual(before);
  });

  test('takes back the block sizes that cpu() gave', () => {
    const { blockSizes } = cpu();
    expect(configure({ profile: 'zen', blockSizes }).blockSizes).toEqual(blockSizes);
  });

  test.each([
    [{ threads: 0 }, 'INVALID_VALUE', 'configure: threads must be an integer from 1 to 1024, but is 0'],
    [
      { panelWidth: 257 },
      'INVALID_VALUE',
      'configure: panelWidth must be an integer from 1 to 256, but is 257',
    ],
    [{ threads: '2' }, 'INVALID_TYPE', "configure: threads must be a number, but is '2'"],
    [
      { threads: 7, profile: 'zen9' },
      'INVALID_VALUE',
      /profile must be 'zen', .* or 'generic', but is 'zen9'/,
    ],
    [{ instance: 'many' }, 'INVALID_VALUE', "configure: instance must be 'single' or 'multi', but is 'many'"],
    [{ target: 2 }, 'INVALID_TYPE', /target must be a string/],
    [{ thread: 2 }, 'INVALID_VALUE', /but is 'thread'/],
    [{ blockSizes: { mc: 8 } }, 'INVALID_VALUE', /each key of blockSizes must be one of float32/],
    [{ threads: 7, blockSizes: { float32: { kc: -1 } } }, 'INVALID_VALUE', /blockSizes.float32.kc must be/],
    [undefined, 'INVALID_TYPE', /options must be a plain object/],
  ])('refuses %j and changes nothing', (options, code, message) => {
    const before = cpu();
    expectError(() => configure(options), code, message);
    expect(cpu()).toEqual(before);
  });
});

describe('the environment', () => {
  const start = (env) => {
    const { stdout, stderr } = attempt(
      process.execPath,
      ['-p', 'JSON.stringify(require("aocl/core").cpu())'],
      { env },
    );
    return { ...JSON.parse(stdout), stderr };
  };

  test.each([
    [{ AOCL_NUM_THREADS: '3', BLIS_NUM_THREADS: '4', OMP_NUM_THREADS: '5' }, { threads: 3 }],
    [{ AOCL_NUM_THREADS: '', BLIS_NUM_THREADS: '4', OMP_NUM_THREADS: '5' }, { threads: 4 }],
    [{ OMP_NUM_THREADS: '5,2', OMP_PROC_BIND: 'SPREAD,close' }, { threads: 5 }],
    [
      { AOCL_PROFILE: ' Zen ', AOCL_TARGET: 'portable' },
      { profile: 'zen', instance: 'multi', target: 'portable' },
    ],
    [{ AOCL_PANEL_WIDTH: '16' }, { panelWidth: 16 }],
    [{ AOCL_STRASSEN_FROM: '4000' }, { strassenFrom: 4000 }],
    [{ AOCL_PROFILE: 'zen', AOCL_INSTANCE: 'single' }, { instance: 'single' }],
  ])('%j sets %j', (env, expected) => expect(start(env)).toMatchObject({ ...expected, stderr: '' }));

  test('a value that makes no sense is ignored with a warning', () => {
    const found = start({ AOCL_NUM_THREADS: '2x', OMP_NUM_THREADS: '5', AOCL_TARGET: 'sse' });
    expect(found).toMatchObject({ threads: 5, target: found.targets.at(-1) });
    expect(found.stderr).toMatch(/Warning: AOCL_NUM_THREADS is ignored: threads must be .* but is '2x'/);
    expect(found.stderr).toMatch(/Warning: AOCL_TARGET is ignored: target must be 'portable'/);
  });

  const withWorkers = (body) =>
    evaluate(`
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const inWorker = async (code, options) => {
        const source = \`const warnings = [];
          process.on('warning', ({ message }) => warnings.push(message));
          \${code};
          const { threads, profile } = require('aocl/core').cpu();
          setImmediate(() => require('node:worker_threads').parentPort.postMessage({ threads, profile, warnings }));\`;
        return (await once(new Worker(source, { eval: true, execArgv: [], ...options }), 'message'))[0];
      };
      console.log(JSON.stringify(await (async () => { ${body} })()));`);

  test("a worker's process.env counts", () => {
    const body = `return inWorker("process.env.AOCL_PROFILE = 'zen'", { env: { AOCL_NUM_THREADS: '9' } });`;
    expect(withWorkers(body)).toEqual({ threads: 9, profile: 'zen', warnings: [] });
  });

  test('a worker that changes the settings of other threads says so, and one that does not is quiet', () => {
    const [inherits, lacks, changes, afterwards] = withWorkers(`
      Object.assign(process.env, { AOCL_NUM_THREADS: '9', AOCL_PROFILE: 'zen' });
      const { cpu } = await import('aocl/core');
      return [await inWorker(''), await inWorker('', { env: { AOCL_ROOT: '/opt' } }), await inWorker("process.env.AOCL_NUM_THREADS = '3'"), cpu().threads];`);
    expect([inherits, lacks]).toEqual(Array(2).fill({ threads: 9, profile: 'zen', warnings: [] }));
    const warnings = [expect.stringMatching(/^AOCL_NUM_THREADS=3 .* every thread/)];
    expect([changes, afterwards]).toEqual([{ threads: 3, profile: 'zen', warnings }, 3]);
  });
});
