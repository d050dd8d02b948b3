/** What users can name is frozen. After adding to it: `npm test -- api-report --update`. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/lib/files';
import { libraries } from '../scripts/lib/packages';
import { output, scratchFolder } from './support/processes';
import { symbols } from './support/symbols';

const scratch = scratchFolder();

/** The compiler lists the strings of an inferred union in the order that it first met them, in any file. */
const withSortedUnions = (text) =>
  text.replace(/"[^"\n]*"( \| "[^"\n]*")+/g, (union) => union.split(' | ').sort().join(' | '));

test.each(libraries)('@aocl/%s', async (name) => {
  const projectFolder = fromRoot('packages', name);
  const entry = join(projectFolder, 'dist/index.d.ts');
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, types: [] };
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
  const messageCallback = (message) => Object.assign(message, { handled: true });
  expect(Extractor.invoke(config, { localBuild: true, messageCallback }).errorCount).toBe(0);
  const report = withSortedUnions(readFileSync(join(scratch, `${name}.api.md`), 'utf8'));
  const declarations = /```ts\n([\s\S]*)```/.exec(report)[1].replace(/^ *(\/\/.*)?\n/gm, '');
  // The declarations do not tell a class from its type alone.
  const classes = Object.keys(createRequire(entry)('./index.js')).filter((key) => /^[A-Z]/.test(key));
  await expect(
    `${declarations}// Classes that exist at run time: ${classes.sort().join(', ') || 'none'}\n`,
  ).toMatchFileSnapshot(fromRoot('api', `${name}.txt`));
});

test.runIf(process.arch === 'x64').each(['libaocl', 'libamdlibm'])('the symbols of %s', async (library) => {
  const names = symbols('--defined-only', '--dynamic', `build/lib/${library}.so`).map(({ name }) => name);
  await expect(`${names.sort().join('\n')}\n`).toMatchFileSnapshot(fromRoot('api', `${library}.txt`));
});

test('the commands and their flags', async () => {
  const help = (...args) => output(fromRoot('dist/cli/dist/index.js'), [...args, '--help']);
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)[a-z-]+/gm);
  const lines = commands.flatMap((command) =>
    help(command)
      .match(/(?<=^ {2})-\S+( \S+)*/gm)
      .map((flag) => `aocl ${command} ${flag}\n`),
  );
  await expect(lines.join('')).toMatchFileSnapshot(fromRoot('api', 'command.txt'));
});
