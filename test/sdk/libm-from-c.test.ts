import { cpu } from '@aocl/core';
import { includeDir, libDir } from '@aocl/sdk';
import { beforeAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
const { targets } = cpu();

function compile(source, program, ...flags) {
  const common = ['-Wall', '-Wextra', '-Werror', `-I${includeDir}`, `-L${libDir}`, `-Wl,-rpath,${libDir}`];
  output(source.endsWith('.c') ? 'cc' : 'c++', [fromRoot(source), '-o', program, ...common, ...flags], {
    cwd,
  });
}

const run = (program, target) => output(`./${program}`, [], { cwd, env: { AOCL_TARGET: target } });

describe('beside the C library', () => {
  beforeAll(() =>
    compile('test/sdk/programs/libm-against-glibc.cpp', 'against', '-std=c++17', '-fno-builtin', '-laocl'),
  );

  test.each(targets)('results and errno agree on %s', (target) => {
    expect(run('against', target)).toBe('0 differences in over a million comparisons\n');
  });
});

const sets = [
  { width: 128, flag: '-msse2', needs: 'portable', symbol: '_ZGVbN2v_exp' },
  { width: 256, flag: '-mavx', needs: 'avx2', symbol: '_ZGVcN4v_exp' },
  { width: 256, flag: '-mavx2', needs: 'avx2', symbol: '_ZGVdN4v_exp' },
  { width: 512, flag: '-mavx512f', needs: 'avx512', symbol: '_ZGVeN8v_exp' },
].filter(({ needs }) => process.arch === 'x64' && targets.includes(needs));

describe.each(sets)('with $flag', ({ width, flag, symbol }) => {
  test('registers and arrays get the bits of numbers, on every target', () => {
    compile('test/sdk/programs/libm-vectors.c', 'vectors', flag, `-DWIDTH=${width}`, '-laocl');
    for (const target of targets) expect(run('vectors', target)).toBe(`0 of ${(24 * width) / 64}\n`);
  });

  test('-lamdlibm -lm replaces the functions that a program calls', () => {
    compile('examples/softmax.c', 'softmax', '-O3', '-ffast-math', flag, '-lamdlibm', '-lm');
    const { stdout, stderr } = attempt('./softmax', [], { cwd, env: { LD_DEBUG: 'bindings' } });
    const total = Math.expm1(8) / Math.expm1(0.125);
    expect(stdout.match(/\d+\.\d+/g)).toEqual(
      [Math.exp(7.875) / total, Math.log(total)].map((x) => x.toFixed(6)),
    );
    for (const name of [symbol, 'log'])
      expect(stderr).toMatch(new RegExp(`file ./softmax .* to \\S+libamdlibm.so .*\`${name}'`));
  });
});

test('a program that was linked without it can preload libamdlibm', () => {
  compile('examples/softmax.c', 'plain', '-lm');
  const env = { LD_DEBUG: 'bindings', LD_PRELOAD: `${libDir}/libamdlibm.so` };
  const { stdout, stderr } = attempt('./plain', [], { cwd, env });
  expect(stdout).toBe(output('./plain', [], { cwd }));
  expect(stderr).toMatch(/file .\/plain .* to \S+libamdlibm.so .*`exp'/);
});
