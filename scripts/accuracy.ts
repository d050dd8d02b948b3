/** `npm run accuracy`: the table of libm's worst errors, in Markdown. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Accuracy, accuracySubjects, measureAccuracy } from './lib/accuracy';
import { build } from './lib/build';
import { fail } from './lib/commands';
import { install, installCommand } from './lib/debian';
import { buildTargets } from './lib/native';

function count(text: string): number {
  if (Number.isSafeInteger(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

const command = new Command('npm run accuracy --')
  .description("Measures libm's functions against MPFR, on every target that this CPU has.")
  .argument('[functions...]', 'such as exp or fast_exp; by default all')
  .addOption(new Option('--precision <name>', 'only this one').choices(['float', 'double']))
  .option('--samples <count>', 'for each function, in place of every float or 10^7 doubles', count)
  .option('--share <count>', 'MPFR sees at least one input in so many: 1024 floats, or every double', count)
  .option('--seed <count>', 'of the samples', count, 1)
  .parse();
const options = command.opts<{
  precision?: 'float' | 'double';
  samples?: number;
  share?: number;
  seed: number;
}>();

const absent = install(['libmpfr-dev']);
if (absent.length > 0) fail(`MPFR is missing. To get it: ${installCommand(absent)}`);
build();
buildTargets('libm_accuracy');

const all = accuracySubjects();
const unknown = command.args.find((word) => !all.some(({ name }) => name === word));
if (unknown) fail(`There is no function ${unknown}. They are: ${all.map(({ name }) => name).join(', ')}`);

/** The fewest digits that give this float or double. */
function shortest(x: number, precision: string): string {
  const forms = Array.from({ length: 9 }, (_, digits) => Number(x.toPrecision(digits + 1)));
  const short = precision === 'float' ? (forms.find((form) => Math.fround(form) === x) ?? x) : x;
  return Math.abs(short) < 1e9 ? String(short) : short.toExponential();
}

/** Errors are rounded up. Targets whose columns are the same share them. */
function table(precision: string, measured: ReadonlyMap<string, Accuracy>): string {
  const byTarget = new Map<string, string[]>();
  for (const { worst } of measured.values()) {
    for (const { target, error, at } of worst) {
      const inputs = at.map((x) => shortest(x, precision)).join(', ');
      const cells = `${(Math.ceil(error * 1000) / 1000).toFixed(3)} | ${inputs}`;
      byTarget.set(target, [...(byTarget.get(target) ?? []), cells]);
    }
  }
  const targetsOf = new Map<string, string[]>();
  for (const [target, cells] of byTarget)
    targetsOf.set(cells.join('\n'), [...(targetsOf.get(cells.join('\n')) ?? []), target]);
  const columns = [...targetsOf].map(([cells, targets]) => [
    `${targets.join(', ')} | at`,
    '--- | ---',
    ...cells.split('\n'),
  ]);
  const names = [precision, '---', ...[...measured.keys()].map((name) => `\`${name.replace('_', '.')}\``)];
  return names
    .map((name, row) => `| ${[name, ...columns.map((cells) => cells[row])].join(' | ')} |\n`)
    .join('');
}

const chosen = all.filter(({ name }) => command.args.length === 0 || command.args.includes(name));
for (const precision of options.precision ? [options.precision] : (['float', 'double'] as const)) {
  const measured = new Map<string, Accuracy>();
  for (const subject of chosen) {
    console.error(`${subject.name} in ${precision}`);
    const ofFloats = subject.inputs === 1 ? 'all' : 1e8;
    const samples = options.samples ?? (precision === 'float' ? ofFloats : 1e7);
    const share = options.share ?? (precision === 'float' ? 1024 : 1);
    const accuracy = measureAccuracy(subject, { precision, samples, share, seed: options.seed });
    measured.set(subject.name, accuracy);
    if (accuracy.worst.some(({ error }) => error >= accuracy.bound)) process.exitCode = 1;
    if (share > 1 && accuracy.screenError > 0.01)
      console.error(`The screen was off by ${accuracy.screenError} ULP. Use --share 1.`);
  }
  console.log(table(precision, measured));
}
