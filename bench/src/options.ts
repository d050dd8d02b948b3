/** The command line of `aocl bench`. */
import { cpu, type Target } from '@aocl/core';
import { Command, InvalidArgumentError, Option } from 'commander';
import { isFolder } from './host';
import type { Given, PeerChoice } from './peers/search';
import type { Selection } from './plan';

export interface Options extends Selection, PeerChoice {
  readonly target?: Target;
  readonly rounds?: number;
  readonly turn?: number;
  readonly list?: boolean;
  readonly json?: boolean;
  readonly save?: string;
  readonly resume?: boolean;
  readonly html?: string;
  readonly compare?: string;
  readonly from?: string;
}

function count(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text.trim()))
    throw new InvalidArgumentError('It must be a whole number from 1 to 999.');
  return Number(text);
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function addPeer(text: string, before: readonly Given[] = []): Given[] {
  if (isFolder(text)) return [...before, { path: text }];
  const [, name, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined || path === undefined || isFolder(path))
    throw new InvalidArgumentError('It must be name=path/to/lib.so, or a folder with no name.');
  if (before.some((peer) => peer.name === name)) throw new InvalidArgumentError('That name is taken.');
  return [...before, { name, path }];
}

/** Those that make no sense unless something is timed. */
const ofTiming = [
  'full',
  'goals',
  'component',
  'case',
  'threads',
  'target',
  'peer',
  'against',
  'rounds',
  'turn',
  'list',
  'save',
  'resume',
];

export function parseOptions(components: readonly string[]): Options {
  const command = new Command('aocl bench')
    .description(
      'Times aocl beside the libraries that this host has. A ratio above 1 means that aocl is faster. ' +
        'Unless cases are chosen, it takes about two minutes.',
    )
    .optionsGroup('What to time:')
    .option('--full', 'every case, which takes hours')
    .addOption(
      new Option(
        '--goals',
        'some cases of every kind that has a goal, in about a quarter of an hour',
      ).conflicts('full'),
    )
    .addOption(new Option('--component <name>', 'every case of this component').choices(components))
    .option('--case <pattern>', 'every case whose "group: case" matches this regular expression', pattern)
    .option('--threads <list>', 'thread counts, with commas', (text) => text.split(',').map(count))
    .addOption(
      new Option('--target <name>', 'hold aocl and its peers to this instruction set').choices(cpu().targets),
    )
    .option(
      '--peer <name=path>',
      'add a library as a peer, or replace the one of that name; or, with no name, search this folder too',
      addPeer,
    )
    .option('--against <names>', 'run only these peers, with commas', (text) => text.split(','))
    .option(
      '--rounds <count>',
      'the most paired timings of a case; by default 11, 7 in a quick run and for plain names, and 5 with --goals',
      count,
    )
    .option(
      '--turn <milliseconds>',
      'how long each timing repeats a short call; by default 10, or 4 with --goals',
      count,
    )
    .addOption(
      new Option('--list', 'print the names of the chosen cases, and run nothing').conflicts([
        'json',
        'save',
        'html',
        'compare',
      ]),
    )
    .optionsGroup('Results:')
    .option('--json', 'print JSON in place of tables')
    .option('--save <file>', 'keep the run in a new JSON file as it goes')
    .option('--resume', 'with --save, keep what that file has and time the rest')
    .option('--html <file>', 'write a report with charts')
    .option('--compare <file>', 'show what has changed since this saved run')
    .addOption(new Option('--from <file>', 'report on this saved run, and time nothing').conflicts(ofTiming))
    .parse();
  const options = command.opts<Options>();
  if (options.resume && options.save === undefined) command.error('error: --resume needs --save <file>');
  return options;
}

/** The command that times the same again. Where the results went is no business of those who read them. */
export function commandFor({
  full,
  goals,
  component,
  case: pattern,
  threads,
  target,
  peer = [],
  against,
  rounds,
  turn,
}: Options): string {
  const quoted = (word: string): string =>
    /^[\w./,=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const values = [
    ...Object.entries({ component, case: pattern?.source, threads, target, against, rounds, turn }),
    ...peer.map(({ name, path }) => ['peer', name === undefined ? path : `${name}=${path}`]),
  ];
  const flags = values.flatMap(([name, value]) =>
    value === undefined ? [] : `--${name} ${quoted(String(value))}`,
  );
  return ['aocl bench', ...(full ? ['--full'] : []), ...(goals ? ['--goals'] : []), ...flags].join(' ');
}
