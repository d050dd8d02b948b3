/** LAPACK's own test programs, from Debian, with libaocl preloaded and the reference library behind it. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { cpu } from '@aocl/core';
import { describe, expect, test } from 'vitest';
import { systemLibraries } from '../../scripts/lib/debian';
import { fromRoot } from '../../scripts/lib/files';
import { variants } from '../support/lapack';
import { attempt, scratchFolder } from '../support/processes';

const netlib = `${systemLibraries}/lapack`;
const cwd = scratchFolder();
const reference = { LD_LIBRARY_PATH: `${netlib}:${systemLibraries}/blas` };
const ours = { ...reference, LD_PRELOAD: fromRoot('build/lib/libaocl.so') };

function run(program, inputFile, env, input = readFileSync(`${netlib}/${inputFile}`, 'utf8')) {
  return attempt(`${netlib}/${program}`, [], { cwd, env, input, maxBuffer: 2 ** 27 });
}

/** With the number of groups of tests that each reports. */
const linear = [
  ['s', 86],
  ['d', 86],
  ['c', 110],
  ['z', 110],
  ['ds', 4],
  ['zc', 4],
];

const eigen = {
  ...{ glm: 2, gqr: 2, lse: 2, nep: 6, sep: 11, se2: 11, svd: 16 },
  ...{ '?ec': 2, '?ed': 8, '?gg': 5, '?gd': 14, '?sb': 2, '?sg': 3 },
};

const types = [...'sdcz'];

test('every one of our routines is called by the programs or the reference library, and binds to us', () => {
  const providers = new Map();
  for (const program of [
    ...linear.map(([suffix]) => `xlintst${suffix}`),
    ...types.map((type) => `xeigtst${type}`),
  ]) {
    const { stderr } = run(program, '', { ...ours, LD_DEBUG: 'bindings', LD_BIND_NOW: '1' }, '');
    for (const [, library, symbol] of stderr.matchAll(/ to (\S+) \[0\]: normal symbol `(\w+)'/g))
      providers.set(symbol, new Set(providers.get(symbol)).add(basename(library)));
  }
  const strays = variants.filter(
    ({ name }) => [...(providers.get(`${name}_`) ?? [])].join() !== 'libaocl.so',
  );
  expect(strays.map(({ name }) => name)).toEqual([]);
  expect(providers.get('dgetf2_')).toEqual(new Set(['liblapack.so.3']));
});

/** The programs' matrices are small, so narrow panels are what takes them through the blocked paths. */
const settings = [
  {},
  ...cpu().targets.map((target, i) => ({
    AOCL_TARGET: target,
    AOCL_PANEL_WIDTH: String([12, 2, 5][i]),
    AOCL_NUM_THREADS: '2',
  })),
];

describe.each(settings.map((setting, i) => [setting, i]))('with %j', (setting, index) => {
  // With narrow panels, each target takes one real and one complex type through the eigenvalue inputs.
  const eigenTypes = index === 0 ? types : [...(index % 2 === 0 ? 'dc' : 'sz')];

  test.each(linear)('xlintst%s passes', (suffix, groups) => {
    const { status, stdout } = run(`xlintst${suffix}`, `${suffix}test.in`, { ...ours, ...setting });
    expect(stdout.match(/.*(fail|\*\*\*|error messages).*/gi)).toBeNull();
    expect([status, stdout.match(/passed the/g).length]).toEqual([0, groups]);
  });

  test.each(eigenTypes.flatMap((type) => Object.keys(eigen).map((input) => [type, input])))(
    'xeigtst%s passes on %s',
    (type, input) => {
      const { status, stdout } = run(`xeigtst${type}`, `${input.replace('?', type)}.in`, {
        ...ours,
        ...setting,
      });
      expect(stdout.match(/.*(fail|\*\*\*|error messages|returned INFO|Error in).*/gi)).toBeNull();
      expect([status, stdout.match(/passed the/g).length]).toEqual([0, eigen[input]]);
    },
  );

  // These print their largest error and pass no judgement. Where it is large, so is the reference's.
  test.each(types.flatMap((type) => ['bal', 'bak'].map((input) => [type, input])))(
    'xeigtst%s reports on %s what it does for the reference',
    (type, input) => {
      const [got, wanted] = [{ ...ours, ...setting }, reference].map((env) =>
        run(`xeigtst${type}`, `${type}${input}.in`, env).stdout.replace(/Total time.*/, ''),
      );
      expect(got).toContain('total number of examples');
      expect(got).toBe(wanted);
    },
  );
});
