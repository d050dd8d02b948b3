/** The packages inside a user's tests. Runners give each file a realm and a `process.env` of its own. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { devDependencies } from '../../package.json';
import { fromRoot } from '../../scripts/lib/files';
import { packEverything } from '../../scripts/lib/tarballs';
import { checkedExamplesIn, filesWithExamples } from '../support/examples';
import { install, tarballsIn } from '../support/installs';
import { attempt, output, scratchFolder } from '../support/processes';

const scratch = scratchFolder();

beforeAll(() => {
  packEverything(join(scratch, 'tarballs'));
  // Each runner has a folder below, and finds the packages here.
  install('npm', scratch, tarballsIn(join(scratch, 'tarballs')));
}, 300_000);

/** The recipes for other libraries are left to test/docs, where those are installed. */
const needsOnlyOurs = (code) => !/await load\('(?!@aocl\/|aocl\/|node:)/.test(code);
const examples = filesWithExamples.map(
  (file) => `test('${file}', async () => { ${checkedExamplesIn(file).filter(needsOnlyOurs).join('\n')} });`,
);
const withThreads = (threads) => `test('process.env', async () => {
  ${threads ? `process.env.AOCL_NUM_THREADS = '${threads}';` : ''}
  expect((await load('@aocl/core')).cpu().threads).toBe(${threads ?? 5});
});`;
const suites = {
  examples: `const check = (got, expected) => expect(got).toStrictEqual(expected);\n${examples.join('\n')}`,
  signals: readFileSync(fromRoot('test/install/runners/signals.js'), 'utf8'),
  'three-threads': withThreads(3),
  'seven-threads': withThreads(7),
  'default-threads': withThreads(),
};

function setUp(cwd, packages, load) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  output('npm', ['install', '--ignore-scripts', '--no-audit', ...packages], { cwd, timeout: 280_000 });
  for (const [name, source] of Object.entries(suites)) {
    const { code } = transformSync(`const load = (name) => ${load}(name);\n${source}`, { loader: 'ts' });
    writeFileSync(join(cwd, `${name}.test.js`), code);
  }
}

function expectToPass(cwd, names, runner, ...flags) {
  const args = [...flags, '--outputFile=report.json', ...names.map((name) => `${name}.test.js`)];
  const env = { OMP_NUM_THREADS: '5' };
  const { status, stderr } = attempt(join(cwd, 'node_modules/.bin', runner), args, { cwd, env });
  const { testResults, numPassedTests } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
  const failures = testResults.flatMap(({ assertionResults }) =>
    assertionResults.flatMap(({ title, failureMessages }) =>
      failureMessages.map((text) => `${title}: ${text}`),
    ),
  );
  expect(failures).toEqual([]);
  expect(status, stderr).toBe(0);
  expect(numPassedTests).toBe(names.flatMap((name) => suites[name].match(/^test\(/gm)).length);
}

describe.each(['29.7.0', '30.5.2'])('Jest %s', (version) => {
  const cwd = join(scratch, `jest-${version}`);
  beforeAll(() => setUp(cwd, [`jest@${version}`, `jest-environment-jsdom@${version}`], 'require'), 300_000);
  // All files run in one process, which loads the addon once.
  test.each(['node', 'jsdom'])('in %s', (environment) =>
    expectToPass(
      cwd,
      Object.keys(suites),
      'jest',
      '--runInBand',
      '--testTimeout=60000',
      '--json',
      `--env=${environment}`,
    ),
  );
});

test("Vitest's vmThreads", { timeout: 400_000 }, () => {
  const cwd = join(scratch, 'vitest');
  setUp(cwd, [`vitest@${devDependencies.vitest}`], 'import');
  const flags = ['run', '--globals', '--pool=vmThreads', '--testTimeout=60000', '--reporter=json'];
  expectToPass(cwd, ['examples', 'signals'], 'vitest', ...flags);
  // Its workers are threads, and so share the settings.
  expectToPass(cwd, ['three-threads'], 'vitest', ...flags);
});
