/** Looks for cliffs between the points that the benchmarks time. It needs no peer. */
import { Command, Option } from 'commander';
import { probes } from './probes';
import { sweeps } from './sweeps';

const command = new Command('npm run bench:cliffs --')
  .description('Lists calls that are slower than a neighbour in size, leading dimension or thread count.')
  .argument('[names...]', 'only the probes whose names start so, such as dgemm')
  .addOption(new Option('--sweep <names...>', 'only these').choices(Object.keys(sweeps)))
  .parse();
const { sweep: chosen = Object.keys(sweeps) } = command.opts<{ sweep?: string[] }>();

const selected = probes.filter(
  ({ name }) => command.args.length === 0 || command.args.some((start) => name.startsWith(start)),
);
if (selected.length === 0)
  command.error(`error: the probes are ${probes.map(({ name }) => name).join('; ')}`);

for (const [title, sweep] of Object.entries(sweeps).filter(([name]) => chosen.includes(name))) {
  let count = 0;
  for (const probe of selected) {
    for (const { what, ratio, seconds } of sweep(probe)) {
      console.log(`${probe.name}: ${what}: ${ratio.toFixed(2)} (${(1e6 * seconds).toFixed(1)} µs)`);
      count++;
    }
  }
  console.log(`${title}: ${count} cliffs in ${selected.length} probes\n`);
}
