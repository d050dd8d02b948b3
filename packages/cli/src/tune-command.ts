/** The flags of `aocl tune`. Its work is loaded late, which keeps the other commands quick to start. */
import { cpu, type DType } from '@aocl/core';
import { Command, InvalidArgumentError, Option } from 'commander';
import { positiveInteger } from './run';

const allDtypes = Object.keys(cpu().blockSizes) as DType[];

function parseDtypes(text: string): DType[] {
  const names = text.split(',').map((name) => name.trim()) as DType[];
  if (names.every((name) => allDtypes.includes(name))) return [...new Set(names)];
  throw new InvalidArgumentError(`They are ${allDtypes.join(', ')}.`);
}

export function tuneCommand(): Command {
  return new Command('tune')
    .description('search for the block sizes that suit this machine, and write them to a file')
    .option('-o, --output <file>', 'where to write them', 'aocl-tuning.json')
    .option('--seconds <budget>', 'the time for the whole search', positiveInteger, 120)
    .addOption(
      new Option('--dtype <names>', 'the types to tune, with commas between')
        .argParser(parseDtypes)
        .default(allDtypes, 'all'),
    )
    .option('--threads <count>', 'as many as your programs use; by default all', positiveInteger)
    .action(async (options, command) => (await import('./tune')).tune(options, command));
}
