/** What users can name is frozen. After adding to it: `npm test -- api-report --update`. */
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { libraries } from '../../scripts/lib/packages';
import { apiReport } from '../support/api-report';
import { output, scratchFolder } from '../support/processes';
import { symbols } from '../support/symbols';

const scratch = scratchFolder();

test.each(libraries)('@aocl/%s', async (name) => {
  await expect(apiReport(name, scratch)).toMatchFileSnapshot(fromRoot('api', `${name}.txt`));
});

test
  .runIf(process.arch === 'x64')
  .each(['libaocl', 'libblis', 'libflame', 'libfftw3', 'libamdlibm', 'librng_amd', 'libamdsecrng'])(
  'the symbols of %s',
  async (library) => {
    const names = symbols('--defined-only', '--dynamic', `build/lib/${library}.so`).map(({ name }) => name);
    await expect(`${names.sort().join('\n')}\n`).toMatchFileSnapshot(fromRoot('api', `${library}.txt`));
  },
);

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
