/** `npm run bench:docs -- run.json`: puts the table and charts of a saved run into docs/performance.md. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeWhole } from '@aocl/files';
import { program } from 'commander';
import { manualFigures } from './report/manual';
import { printable } from './report/words';
import { readRun } from './run-file';

const page = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));
const folder = join(page, '../charts');
const betweenMarks = /(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end -->)/;

function writeFigures(path: string): void {
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const { text, charts } = manualFigures(readRun(resolve(process.env.INIT_CWD ?? '', path)));
  for (const [name, chart] of charts) writeWhole(join(folder, name), chart);
  writeWhole(
    page,
    readFileSync(page, 'utf8').replace(betweenMarks, () => `\n${text}\n\n`),
  );
  for (const name of readdirSync(folder)) if (!charts.has(name)) rmSync(join(folder, name));
  console.log(`Wrote docs/performance.md and ${charts.size} charts.`);
}

program.name('npm run bench:docs --').argument('<file>', 'what `aocl bench --save` wrote').parse();
try {
  writeFigures(program.args[0] as string);
} catch (error) {
  program.error(`error: ${printable((error as Error).message)}`);
}
