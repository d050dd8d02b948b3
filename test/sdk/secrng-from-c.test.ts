import { includeDir, libDir } from '@aocl/sdk';
import { is_RDRAND_supported, is_RDSEED_supported } from '@aocl/secrng';
import { beforeAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';

const program = `${scratchFolder()}/secrng`;
const report = (...supported) =>
  supported.map((is) => (is ? '1 2 2 2 2 2 2 -3 written\n' : '-1 -1 -1 -1 -1 -1 -1 -3 wiped\n')).join('');

beforeAll(() => {
  const flags = ['-std=c99', '-Wall', '-Werror', `-I${includeDir}`, `-L${libDir}`, `-Wl,-rpath,${libDir}`];
  output('cc', ['test/sdk/programs/secrng.c', '-o', program, ...flags, '-laocl']);
});

test('statuses on this CPU', () => {
  expect(output(program, [])).toBe(report(is_RDRAND_supported(), is_RDSEED_supported()));
});

describe.runIf(process.arch === 'x64')('on an emulated CPU', () => {
  test.each([
    ['Nehalem', false],
    ['Nehalem,+rdrand', true],
  ])('statuses on %s', (model, hasRdrand) => {
    expect(output('qemu-x86_64', ['-cpu', model, program])).toBe(report(hasRdrand, false));
  });

  test('JavaScript gets an error', () => {
    const source = `const { is_RDRAND_supported, randomBytes } = require('@aocl/secrng');
      try { randomBytes(1); } catch (error) { console.log(is_RDRAND_supported(), error.code, error.message); }`;
    expect(
      output('qemu-x86_64', ['-cpu', 'Nehalem', process.execPath, '-e', source], { cwd: fromRoot('test') }),
    ).toBe('false ERR_AOCL_UNSUPPORTED_INSTRUCTION randomBytes: this CPU has no RDRAND\n');
  });
});
