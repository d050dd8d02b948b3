#!/usr/bin/env node
/** The `aocl` command. */
import { cpu } from '@aocl/core';
import { program } from 'commander';
import { version } from '../package.json';
import { formatInfo } from './info';

program.name('aocl').description('Tools for the aocl numerical libraries').version(version);

program
  .command('info')
  .description('show the CPU, and the profile, block sizes, target and threads picked for it')
  .option('--json', 'print what cpu() returns')
  .action(({ json }: { json?: boolean }) => {
    console.log(json ? JSON.stringify(cpu(), null, 2) : formatInfo(cpu()));
  });

program.parse();
