/** Our fftw3.h and its functions, beside Debian's FFTW. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpu } from '@aocl/core';
import { includeDir, libDir } from '@aocl/sdk';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
const ours = [`-L${libDir}`, `-Wl,-rpath,${libDir}`, '-laocl'];
const theirs = ['-lfftw3_threads', '-lfftw3', '-lfftw3f', '-lfftw3l', '-lfftw3q'];

function answers(flags) {
  rmSync(`${cwd}/wisdom`, { force: true });
  output('cc', ['-Wall', '-Wextra', '-Werror', fromRoot('test/sdk/programs/fftw-program.c'), ...flags], {
    cwd,
  });
  const { status, stdout, stderr } = attempt('./a.out', [], { cwd });
  expect(status).toBe(0);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  return { stderr, rows: rows.map(([name, ...numbers]) => [name, numbers.map(Number)]) };
}

test.each([
  ['with our header', [`-I${includeDir}`, ...ours]],
  ["with FFTW's header", ours],
])('a program for FFTW gives the same answers %s', (_, flags) => {
  const wanted = answers(theirs).rows.map(([name, numbers]) => [
    name,
    numbers.map((x) => expect.closeTo(x, 12)),
  ]);
  const { rows, stderr } = answers(flags);
  expect(rows).toEqual(wanted);
  expect(stderr).toContain('aocl: fftw_plan_dft_1d: each length must be at least 1, but one is 0\n');
  expect(stderr).toContain(
    "aocl: fftw_import_wisdom_from_string: the wisdom is refused: it does not start with 'aocl",
  );
});

test("we have every function of FFTW's header but its hook for other threads", () => {
  const names = (header) =>
    new Set(output('cc', ['-E', header]).match(/\bfftw[flq]?_\w+(?=\s*\((?!\s*\*))/g));
  const have = names(`${includeDir}/fftw3.h`);
  const lacking = [...names('/usr/include/fftw3.h')].filter((name) => !have.has(name));
  expect(lacking).toEqual(['', 'f', 'l', 'q'].map((letter) => `fftw${letter}_threads_set_callback`));
  expect(have).toContain('fftwq_plan_guru64_split_dft_c2r');
});

test("our flags have the values of FFTW's", () => {
  const flags = output('cc', ['-dM', '-E', '/usr/include/fftw3.h']).match(/FFTW_\w+(?= \()/g);
  const source = `#include <fftw3.h>\nint main(void) { ${flags.map((flag) => `printf("%g ", (double)${flag});`).join('')} }`;
  const [own, other] = [[`-I${includeDir}`], []].map((include) => {
    output('cc', [...include, '-xc', '-'], { cwd, input: source });
    return output('./a.out', [], { cwd });
  });
  expect([own, flags.length > 20]).toEqual([other, true]);
});

describe('a program that imports a file of wisdom, plans, and exports to that file', () => {
  const file = `${cwd}/wisdom`;
  const run = (library, ...args) => attempt(`./wisdom-${library}`, args, { cwd });
  const successes = (...args) => run(...args).stdout;
  beforeAll(() => {
    for (const [library, flags] of Object.entries({ ours, theirs }))
      output('cc', [fromRoot('test/sdk/programs/fftw-wisdom.c'), '-o', `wisdom-${library}`, ...flags], {
        cwd,
      });
  });
  beforeEach(() => rmSync(file, { force: true }));

  test("by its name, leaves FFTW's file as it is", () => {
    expect(successes('theirs', 'filename', '48', 'measure')).toBe('011');
    const before = readFileSync(file, 'utf8');
    const { stdout, stderr } = run('ours', 'filename', '60', 'measure');
    expect([stdout, readFileSync(file, 'utf8')]).toEqual(['010', before]);
    expect(stderr).toMatch(/fftw_export_wisdom_to_filename: wisdom is left as it is.*FFTW's own/);
  });

  test.each(['file', 'callback', 'string'])("through a %s, keeps FFTW's wisdom and adds ours", (way) => {
    expect(successes('theirs', way, '48', 'measure')).toBe('011');
    const before = readFileSync(file, 'utf8').trim();
    expect(successes('ours', way, '60', 'measure')).toBe('011');
    expect(successes('ours', way, '60', 'known')).toBe('111');
    expect(successes('ours', 'filename', '60', 'known')).toBe('111');
    expect(readFileSync(file, 'utf8').slice(0, before.length)).toBe(before);
    expect(successes('theirs', way, '48', 'known')).toBe('111');
  });

  test.each([
    ['damaged wisdom', (wisdom) => wisdom.replace('measure', 'patient')],
    ['wisdom that is cut short', (wisdom) => wisdom.slice(0, -20)],
    ['a later version', (wisdom) => wisdom.replace('wisdom 1', 'wisdom 2')],
    ["ours and then FFTW's", (wisdom) => `${wisdom}(fftw-3.3.10 fftwf_wisdom #x1\n)\n`],
    ['something else', () => 'notes'],
  ])('leaves a file of %s as it is', (_, change) => {
    expect(successes('ours', 'filename', '60', 'measure')).toBe('011');
    const text = change(readFileSync(file, 'utf8'));
    writeFileSync(file, text);
    expect(successes('ours', 'filename', '48', 'measure')).toMatch(/10$/);
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  test('replaces an empty file, and then its own', () => {
    writeFileSync(file, '');
    expect(successes('ours', 'filename', '60', 'measure')).toBe('011');
    expect(successes('ours', 'filename', '48', 'measure')).toBe('111');
    expect(successes('ours', 'filename', '48', 'known')).toBe('111');
  });
});

describe('a call that fails', () => {
  beforeAll(() => {
    output(
      'cc',
      [fromRoot('test/sdk/programs/fftw-failures.c'), '-o', 'failures', `-I${includeDir}`, ...ours],
      { cwd },
    );
  });

  test.each([
    ['execute', 'fftw_execute: could not allocate memory'],
    ['execute_dft', 'fftw_execute_dft: could not allocate memory'],
    ['null', 'fftw_execute: the plan is NULL'],
    ['precision', 'fftwf_execute: the plan is destroyed, of another precision'],
    ['cost', 'fftw_cost: the plan is NULL'],
    ['export', 'fftw_export_wisdom_to_file: the file is NULL'],
  ])('and cannot tell its caller stops the program: %s', (name, reason) => {
    expect(attempt('./failures', [name], { cwd })).toMatchObject({
      signal: 'SIGABRT',
      stdout: 'planned\n',
      stderr: expect.stringContaining(`aocl: ${reason}`),
    });
  });

  test('returns NULL if it can', () => {
    expect(attempt('./failures', ['plan'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'planned\nwent on\n',
      stderr: 'aocl: fftw_plan_dft_1d: could not allocate memory\n',
    });
  });
});

const kinds = [...Array(15).keys()];
const dct1 = 3;
const lengths = (most) =>
  kinds
    .flatMap((kind) => Array.from({ length: most }, (_, i) => `${kind}:${i + 1}`))
    .filter((each) => each !== `${dct1}:1`);
const inEveryKind = (...sizes) => kinds.flatMap((kind) => sizes.map((size) => `${kind}:${size}`));
const fourier = (...sizes) => [11, 13, 14].flatMap((kind) => sizes.map((size) => `${kind}:${size}`));
const large = [
  ...inEveryKind(1008, 1009, 1010, 2018, 4096, 6000, 6561, 12_289, '33x64', '6x10x7'),
  ...fourier(10_007, 44_100, 59_049, 65_537, 2 ** 18, 2 * 10_007, '480x270', '32x32x32'),
];

describe.each([
  ['float', 'f', 'double', '', 2 ** -24],
  ['double', '', 'long double', 'l', 2 ** -53],
  ['long double', 'l', '__float128', 'q', 2 ** -64],
  // Nothing is wider, so here the sums' own errors count too.
  ['__float128', 'q', '__float128', 'q', 3 * 2 ** -113],
])('in %s', (type, letter, wider, widerLetter, eps) => {
  const isFast = eps > 2 ** -60;
  const program = `./errors-${letter}`;
  const libraries = [
    `${libDir}/libaocl.so`,
    ...[letter, widerLetter].map((each) => `${systemLibraries}/libfftw3${each}.so.3`),
  ];

  test.each(isFast ? cpu().targets : ['portable'])(
    "the errors on %s are at most 1.5 times FFTW's",
    (target) => {
      const macros = {
        R: type,
        EXACT: wider,
        PREFIX: `"fftw${letter}_"`,
        EXACT_PREFIX: `"fftw${widerLetter}_"`,
        OUTPUTS: isFast ? 500 : 200,
      };
      const defines = Object.entries(macros).map(([name, value]) => `-D${name}=${value}`);
      output(
        'cc',
        [
          '-O2',
          '-Wall',
          '-Werror',
          ...defines,
          fromRoot('test/sdk/programs/fft-errors.c'),
          '-lquadmath',
          '-lm',
          '-o',
          program,
        ],
        { cwd },
      );
      const problems = isFast
        ? [...lengths(256), ...large]
        : [...lengths(40), ...fourier(127, 131, 243, 256), ...(letter === 'l' ? fourier(1009, 2 ** 15) : [])];
      const rows = output(program, [...libraries, ...problems], { cwd, env: { AOCL_TARGET: target } })
        .trim()
        .split('\n');
      expect(rows).toHaveLength(problems.length);
      // Where FFTW is all but exact, one rounding more is allowed.
      const excessive = rows.filter((row) => {
        const [, own, other] = row.split(' ').map(Number);
        return !(own <= Math.max(1.5 * other, eps));
      });
      expect(excessive).toEqual([]);
    },
  );
});
