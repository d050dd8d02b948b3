/** The harness's command line. */
import { resolve } from 'node:path';
import { cpu, type Target } from '@aocl/core';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Peer } from './peers';

export interface Options {
  readonly component?: string;
  readonly case?: RegExp;
  readonly threads: readonly number[];
  readonly target?: Target;
  readonly peer: readonly Peer[];
  readonly rounds: number;
  readonly json?: boolean;
  readonly list?: boolean;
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

function addPeer(text: string, before: readonly Peer[]): Peer[] {
  const [, name, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined || path === undefined)
    throw new InvalidArgumentError('It must be name=path/to/lib.so.');
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const library = path.includes('/') ? resolve(process.env.INIT_CWD ?? '', path) : path;
  return [...before, { name, kinds: ['blas', 'lapack'], library }];
}

export function parseOptions(components: readonly string[]): Options {
  const { targets, threads } = cpu();
  return new Command('npm run bench --')
    .description('Times aocl beside its peers. A ratio above 1 means that aocl is faster.')
    .addOption(new Option('--component <name>', 'only this component').choices(components))
    .option('--case <pattern>', 'only cases whose "group: case" matches this regular expression', pattern)
    .option('--threads <list>', 'thread counts, with commas', (text) => text.split(',').map(count), [
      ...new Set([1, threads]),
    ])
    .addOption(
      new Option('--target <name>', 'hold aocl and its peers to this instruction set').choices(targets),
    )
    .option(
      '--peer <name=path>',
      'add a shared library as a peer, or replace the one of that name',
      addPeer,
      [],
    )
    .option('--rounds <count>', 'the most paired timings of a case', count, 11)
    .option('--json', 'print JSON in place of tables')
    .option('--list', 'print the names of the cases, and run nothing')
    .parse()
    .opts<Options>();
}
