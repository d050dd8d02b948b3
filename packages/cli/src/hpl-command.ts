/** The flags of `aocl hpl`. Its work is loaded late, so that no other command joins an MPI job. */
import { Command, InvalidArgumentError } from 'commander';
import { launcherOption, positiveInteger } from './run';

const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string): T[] =>
    text.split(',').map(parse);

function parseGrid(text: string): [number, number] {
  const sides = text.split(/x/i);
  if (sides.length !== 2) throw new InvalidArgumentError('A grid is written as 2x4.');
  return sides.map(positiveInteger) as [number, number];
}

export function hplCommand(): Command {
  return new Command('hpl')
    .description('run the LINPACK benchmark')
    .argument('[file]', "HPL's input; by default HPL.dat, unless there is --n")
    .option('--n <sizes>', 'the orders of the matrix, with commas between', listOf(positiveInteger))
    .option('--nb <sizes>', 'the block sizes; by default 192', listOf(positiveInteger))
    .option('--grid <grids>', 'such as 2x4; by default all ranks', listOf(parseGrid))
    .addOption(launcherOption())
    .action(async (file, options, command) => (await import('./hpl')).hpl(file, options, command));
}
