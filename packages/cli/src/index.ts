#!/usr/bin/env node
/** The `aocl` command. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { failIfOutputIsLost } from '@aocl/files';
import { type Command, program } from 'commander';
import { version } from '../package.json';
import { type ConfigOptions, configWords } from './config';
import { fftBenchCommand } from './fft-bench';
import { hplCommand } from './hpl-command';
import { formatInfo } from './info';
import { runCommand } from './run';
import { tuneCommand } from './tune-command';

program.name('aocl').description('Tools for the aocl numerical libraries').version(version);

program
  .command('info')
  .description('show the CPU, and the profile, block sizes, target and threads picked for it')
  .option('--json', 'print what cpu() returns')
  .action(({ json }: { json?: boolean }) => {
    console.log(json ? JSON.stringify(cpu(), null, 2) : formatInfo(cpu()));
  });

program
  .command('config')
  .description('print how to build a C, C++ or Fortran program against libaocl')
  .option('--cflags', 'the compiler flags')
  .option('--libs', 'the linker flags')
  .option('--static', 'with --libs, link libaocl.a')
  .option('--libdir', 'the folder of the libraries')
  .action((options: ConfigOptions, command: Command) => {
    const words = configWords(options);
    if (words.length === 0) command.error('error: give --cflags, --libs or --libdir');
    console.log(words.join(' '));
  });

program.enablePositionalOptions();
program.addCommand(tuneCommand());
program.addCommand(fftBenchCommand());
program.addCommand(runCommand());
program.addCommand(hplCommand());
// The harness lies beside the packages in the root package, and beside their folder in a checkout.
const harnessIn = (folder: string): string => join(__dirname, folder, 'bench/dist/main.mjs');
program.command('bench', 'time aocl beside the numerical libraries of this host', {
  executableFile: existsSync(harnessIn('../..')) ? harnessIn('../..') : harnessIn('../../..'),
});

failIfOutputIsLost();
program.parse();
