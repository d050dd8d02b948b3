/** Netlib's own test programs, from Debian, with libaocl preloaded. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../scripts/lib/debian';
import { fromRoot } from '../scripts/lib/files';
import { attempt, scratchFolder } from './support/processes';

const netlib = `${systemLibraries}/blas`;
const cwd = scratchFolder();

describe.each(cpu().targets)('on %s', (target) => {
  test.each(['s', 'd', 'c', 'z'])('xblat3%s passes our gemm', (prefix) => {
    const env = {
      LD_PRELOAD: fromRoot('build/lib/libaocl.so'),
      LD_LIBRARY_PATH: netlib,
      LD_DEBUG: 'bindings',
      AOCL_TARGET: target,
    };
    const input = readFileSync(`${netlib}/${prefix}blat3.in`);
    const { status, stderr } = attempt(`${netlib}/xblat3${prefix}`, [], { cwd, env, input });
    expect(status).toBe(0);
    expect(stderr).toMatch(new RegExp(`xblat3${prefix} .* to .*libaocl.so .*\`${prefix}gemm_'`));
    const report = readFileSync(join(cwd, `${prefix}blat3.out`), 'utf8');
    expect(report).toMatch(/GEMM +PASSED THE TESTS OF ERROR-EXITS/);
    expect(report).toMatch(/GEMM +PASSED THE COMPUTATIONAL TESTS/);
  });
});
