// Every npm script starts here: `node scripts/run.mjs <task>` installs the tools if it has to, then
// runs scripts/<task>.ts. This file is JavaScript because nothing is installed yet when it runs.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path */
function read(path) {
  return existsSync(root + path) ? readFileSync(root + path, 'utf8') : undefined;
}

/**
 * Ends this process if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// pnpm keeps a copy of the lock file that it installed from.
const installed = read('node_modules/.pnpm/lock.yaml');
if (installed !== read('pnpm-lock.yaml')) {
  // What npm itself installed, as it does for a git dependency, follows no lock file.
  if (installed === undefined) rmSync(`${root}node_modules`, { recursive: true, force: true });
  const pnpm = JSON.parse(read('package.json') ?? '').packageManager;
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirmModulesPurge=false',
  ];
  run('npm', ['exec', '--yes', '--global=false', '--', pnpm, 'install', ...flags], {
    stdio: ['ignore', 2, 2],
  });
}

const [task, ...args] = process.argv.slice(2);
run(process.execPath, ['--import', 'tsx', `scripts/${task}.ts`, ...args], { stdio: 'inherit' });
