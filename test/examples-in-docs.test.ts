/** Runs each `ts` block of the manual and of the doc comments. `expression; // => value` is checked. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { attempt, evaluate } from './support/processes';

const filesIn = (folder, pattern) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => `${folder}/${path}`);

const packages = readdirSync(fromRoot('packages')).filter((name) => name !== 'cli');
const files = [
  'README.md',
  ...filesIn('docs', /\.md$/),
  ...packages.flatMap((name) => [`packages/${name}/README.md`, ...filesIn(`packages/${name}/src`, /\.ts$/)]),
];

function examplesIn(file) {
  const text = readFileSync(fromRoot(file), 'utf8');
  const blocks = (file.endsWith('.md') ? text : text.replace(/^ *\* ?/gm, '')).matchAll(
    /^```ts\n([\s\S]*?)^```/gm,
  );
  return [...blocks].map(([, code]) => code);
}

test.each(files.filter((file) => examplesIn(file).length > 0))('%s', (file) => {
  const examples = examplesIn(file).map((code) => {
    const checked = code
      .replace(/^import type .*$/gm, '')
      .replace(/^import (\{.*\}) from ('.*');/gm, 'const $1 = await import($2);')
      .replace(/^(.*); \/\/ => (.*)$/gm, 'check($1, $2);');
    return `{\n${checked}}`;
  });
  const source = `import { deepStrictEqual } from 'node:assert';
    // Examples do not spell out the sign of a zero.
    const unsigned = (x) => typeof x === 'number' ? x + 0 : x?.map ? x.map(unsigned)
      : x?.constructor === Object ? Object.fromEntries(Object.entries(x).map(([key, value]) => [key, unsigned(value)])) : x;
    let checks = 0;
    const check = (got, expected) => { deepStrictEqual(unsigned(got), expected); checks++; };
    ${examples.join('\n')}
    console.log(checks);`;
  const checks = evaluate(transformSync(source, { loader: 'ts' }).code, { cwd: fromRoot('test') });
  expect(checks).toBeGreaterThanOrEqual(examples.length);
});

test('the blocks of the manual are strict TypeScript', () => {
  const cwd = fromRoot('test/node_modules/.examples');
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const file of files.filter((path) => path.endsWith('.md')))
    for (const [i, code] of examplesIn(file).entries())
      writeFileSync(`${cwd}/${file.replaceAll('/', '-')}-${i}.mts`, code);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  const tsc = fromRoot('node_modules/.bin/tsc');
  expect(attempt(tsc, [...flags, ...readdirSync(cwd)], { cwd })).toMatchObject({ stdout: '', status: 0 });
});
