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
  .option('--samples <count>', 'for each function, in place of every float', count)
  .option('--share <count>', 'MPFR sees at least one input in so many', count, 1024)
  .option('--seed <count>', 'of the samples', count, 1)
  .parse();
const options = command.opts<{
  precision?: 'float' | 'double';
  samples?: number;
  share: number;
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
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].find((count) => Math.fround(Number(x.toPrecision(count))) === x);
  return String(precision === 'float' ? Number(x.toPrecision(digits)) : x).replace(/^(-?\d)(\d{16,})$/, () =>
    x.toExponential(),
  );
}

/** Errors are rounded up. */
function cells({ worst }: Accuracy, precision: string): string {
  const texts = worst.map(
    ({ error, at }) =>
      `${(Math.ceil(error * 1000) / 1000).toFixed(3)} | ${at.map((x) => shortest(x, precision)).join(', ')}`,
  );
  return texts.join(' | ');
}

for (const precision of options.precision ? [options.precision] : (['float', 'double'] as const)) {
  let hasHeader = false;
  for (const subject of all.filter(({ name }) => command.args.length === 0 || command.args.includes(name))) {
    const whole =
      precision === 'float' && subject.inputs === 1 ? 'all' : 10 ** (subject.inputs === 1 ? 7 : 8);
    const accuracy = measureAccuracy(subject, { ...options, precision, samples: options.samples ?? whole });
    const { bound, screenError, worst } = accuracy;
    if (!hasHeader) {
      console.log(`\n| ${precision} |${worst.map(({ target }) => ` ${target} | at |`).join('')}`);
      console.log(`|---|${'---|---|'.repeat(worst.length)}`);
      hasHeader = true;
    }
    console.log(`| \`${subject.name.replace('_', '.')}\` | ${cells(accuracy, precision)} |`);
    if (worst.some(({ error }) => error >= bound)) process.exitCode = 1;
    if (screenError > 0.01)
      console.error(`${subject.name}: the screen was off by ${screenError} ULP; use --share 1`);
  }
}
