/** Runs each `ts` block of the manual and of the doc comments. `expression; // => value` is checked. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { checkedExamplesIn, examplesIn, filesWithExamples } from '../support/examples';
import { attempt, evaluate } from '../support/processes';

test.each(filesWithExamples)('%s', (file) => {
  const examples = checkedExamplesIn(file);
  const source = `import { deepStrictEqual } from 'node:assert';
    const load = (name) => import(name);
    let checks = 0;
    const check = (got, expected) => { deepStrictEqual(got, expected); checks++; };
    ${examples.join('\n')}
    console.log(checks);`;
  const checks = evaluate(transformSync(source, { loader: 'ts' }).code, { cwd: fromRoot('test') });
  expect(checks).toBeGreaterThanOrEqual(examples.length);
});

test('the blocks of the manual are strict TypeScript', () => {
  const cwd = fromRoot('test/node_modules/.examples');
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const file of filesWithExamples.filter((path) => path.endsWith('.md')))
    for (const [i, code] of examplesIn(file).entries())
      writeFileSync(`${cwd}/${file.replaceAll('/', '-')}-${i}.mts`, code);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  const tsc = fromRoot('node_modules/.bin/tsc');
  expect(attempt(tsc, [...flags, ...readdirSync(cwd)], { cwd })).toMatchObject({ stdout: '', status: 0 });
});
