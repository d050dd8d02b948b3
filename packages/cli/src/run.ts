/** `aocl run`: a script on several ranks, through the MPI launcher. */
import { spawn } from 'node:child_process';
import { accessSync, constants as files } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';

export function positiveInteger(text: string): number {
  if (/^\d+$/.test(text) && Number(text) > 0 && Number(text) < 2 ** 31) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

export const launcherOption = (): Option =>
  new Option('--launcher <command>', 'such as mpirun.mpich; by default mpirun, mpiexec or srun').env(
    'AOCL_MPI_LAUNCHER',
  );

function isOnPath(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, name), files.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Open MPI would bind each of two ranks to one core, and refuse more ranks than cores. Others ignore these. */
const openMpiSettings = [
  { OMPI_MCA_hwloc_base_binding_policy: 'none', PRTE_MCA_hwloc_default_binding_policy: 'none' },
  { OMPI_MCA_rmaps_base_oversubscribe: '1', PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe' },
];

/** Each setting has a name for Open MPI 4 and one for Open MPI 5. A user's choice under either stands. */
const openMpiDefaults = (): Record<string, string> =>
  Object.fromEntries(
    openMpiSettings
      .filter((setting) => Object.keys(setting).every((name) => process.env[name] === undefined))
      .flatMap(Object.entries),
  );

export interface Launch {
  readonly ranks: number;
  readonly launcher: string | undefined;
  /** For `node`. */
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** Ends this process with the job's status. */
export function launch(command: Command, { ranks, launcher, args, env }: Launch): void {
  const chosen = launcher ?? (ranks > 1 ? ['mpirun', 'mpiexec', 'srun'].find(isOnPath) : undefined);
  if (chosen === undefined && ranks > 1)
    command.error(
      'error: there is no mpirun, mpiexec or srun. Install Open MPI or MPICH, as by `apt-get install openmpi-bin`.',
    );
  const before = chosen === undefined ? [] : ['-n', String(ranks), process.execPath];
  const job = spawn(chosen ?? process.execPath, [...before, ...args], {
    stdio: 'inherit',
    env: { ...openMpiDefaults(), ...process.env, ...env, ...(chosen && { AOCL_RANKS: String(ranks) }) },
  });
  // A terminal sends its interrupt to the launcher too, which then ends the ranks.
  process.on('SIGINT', () => undefined).on('SIGTERM', () => job.kill());
  job.on('error', ({ message }) => command.error(`error: could not start ${chosen}: ${message}`));
  job.on('exit', (status, signal) => process.exit(status ?? 128 + constants.signals[signal ?? 'SIGKILL']));
}

export function runCommand(): Command {
  return new Command('run')
    .description('run a script of @aocl/scalapack on several ranks')
    .requiredOption('-n, --ranks <count>', 'how many', positiveInteger)
    .addOption(launcherOption())
    .argument('<script>')
    .argument('[arguments...]', "the script's own")
    .passThroughOptions()
    .action((script: string, rest: string[], options: Pick<Launch, 'ranks' | 'launcher'>, command: Command) =>
      launch(command, { ...options, args: [script, ...rest] }),
    );
}
