/** Netlib's own test programs, from Debian, with libaocl preloaded. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, scratchFolder } from '../support/processes';
import { symbols } from '../support/symbols';

const netlib = `${systemLibraries}/blas`;
const library = fromRoot('build/lib/libaocl.so');
const cwd = scratchFolder();

const programs = [...'sdcz'].flatMap((prefix) =>
  [1, 2, 3].flatMap((level) => [
    [`xblat${level}${prefix}`, level > 1 && `${prefix}blat${level}.in`],
    [`x${prefix}cblat${level}`, level > 1 && `${prefix}in${level}`],
  ]),
);

const namesIn = (file, which) => symbols('--dynamic', which, file).map(({ name }) => name);
const importsOf = (program) => {
  const reference = new Set(namesIn(`${netlib}/libblas.so.3`, '--defined-only'));
  return namesIn(`${netlib}/${program}`, '--undefined-only').filter((name) => reference.has(name));
};

test.each(programs)('%s imports no BLAS symbol that we lack', (program) => {
  const ours = new Set(namesIn(library, '--defined-only'));
  const imports = importsOf(program);
  expect(imports.length).toBeGreaterThanOrEqual(6);
  expect(imports.filter((name) => !ours.has(name))).toEqual([]);
});

test('libaocl has every routine of the reference library', () => {
  const ours = new Set(namesIn(library, '--defined-only'));
  // The reference CBLAS reaches Fortran functions through subroutines of its own, named ...sub_.
  const routines = namesIn(`${netlib}/libblas.so.3`, '--defined-only').filter((name) =>
    /^cblas_|(?<!sub)_$/.test(name),
  );
  expect(routines.filter((name) => !ours.has(name))).toEqual([]);
});

describe.each(cpu().targets)('on %s', (target) => {
  test.each(programs)('%s passes', (program, inputFile) => {
    const input = inputFile ? readFileSync(`${netlib}/${inputFile}`, 'utf8') : '';
    const reportFile = join(cwd, /^'(\w+\.out)'/.exec(input)?.[1] ?? 'none');
    rmSync(reportFile, { force: true });
    const env = { LD_PRELOAD: library, LD_LIBRARY_PATH: netlib, LD_DEBUG: 'bindings', AOCL_TARGET: target };
    const { status, stdout, stderr } = attempt(`${netlib}/${program}`, [], {
      cwd,
      env,
      input,
      maxBuffer: 2 ** 26,
    });
    const report = existsSync(reportFile) ? readFileSync(reportFile, 'utf8') : stdout;

    expect(status).toBe(0);
    expect(stderr).toMatch(new RegExp(`${program} .* to .*libaocl.so`));
    expect(
      stderr.match(new RegExp(`${program} .* to .*libblas.so.* \`(?!RowMajorStrg|CBLAS_Call).*`, 'g')),
    ).toBeNull();
    expect(report).not.toMatch(/FAIL|FATAL|SUSPECT|NOT DETECTED|INSTEAD OF|NOT TESTED/);
    const count = (pattern) => report.match(pattern)?.length ?? 0;
    if (inputFile) {
      const routines = input.match(/^\w+ +T PUT F/gm).length;
      expect(count(/PASSED THE TESTS OF ERROR-EXITS/g)).toBe(routines);
      expect(count(/PASSED THE .*COMPUTATIONAL TESTS/g)).toBe(
        program.includes('cblat') ? 2 * routines : routines,
      );
    } else {
      expect(count(/----- PASS -----/g)).toBe(count(/Test of subprogram/g));
      expect(count(/----- PASS -----/g)).toBeGreaterThanOrEqual(10);
    }
  });
});
