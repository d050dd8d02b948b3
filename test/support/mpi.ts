/** Launching ranks, with all of MPI's traffic on shared memory and loopback. */
import { describe, expect } from 'vitest';
import { isInstalled, prefixOf } from '../../scripts/lib/conda';
import { attempt } from './processes';

/** Debian's, and conda-forge's. The libraries of those are on no search path. */
export const launchers = {
  'Open MPI': 'mpirun.openmpi',
  MPICH: 'mpirun.mpich',
  'Open MPI 5': `${prefixOf('Open MPI 5')}/bin/mpirun`,
  'MPICH 5': `${prefixOf('MPICH 5')}/bin/mpirun`,
};

/** What `world().mpi` gives. */
export const familyOf = (mpi) => mpi.replace(/ 5$/, '');

/** One that is not installed is reported as skipped. */
export function describeEachMpi(tests) {
  for (const mpi of Object.keys(launchers))
    describe.runIf(mpi === familyOf(mpi) || isInstalled(mpi))(`under ${mpi}`, () => tests(mpi));
}

export const onThisHost = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_btl: 'self,vader',
  OMPI_MCA_btl_tcp_if_include: 'lo',
  OMPI_MCA_oob_tcp_if_include: 'lo',
  PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  PMIX_MCA_ptl_base_if_include: 'lo',
  HYDRA_IFACE: 'lo',
  MPIR_CVAR_CH4_NETMOD: 'ucx',
  UCX_TLS: 'self,sm',
  FI_PROVIDER: 'shm',
};

/**
 * Open MPI 5 does not start if the channel between its daemons is kept to loopback. On one host it has
 * a single daemon, and nothing goes through that channel.
 */
export const onThisHostUnder = (mpi) =>
  mpi === 'Open MPI 5' ? { ...onThisHost, OMPI_MCA_oob_tcp_if_include: undefined } : onThisHost;

/** Open MPI gives each rank a terminal, on which Node would colour the numbers that it prints. */
const withoutColour = { FORCE_COLOR: '0' };

export function launch(mpi, ranks, command, { env = {}, ...options } = {}) {
  return attempt(launchers[mpi], ['-n', String(ranks), ...command], {
    env: { ...onThisHostUnder(mpi), ...withoutColour, ...env },
    input: '',
    ...options,
  });
}

/** The lines that the ranks print, in a job that must succeed. */
export function linesPrinted(mpi, ranks, command, options) {
  const { status, stdout, stderr } = launch(mpi, ranks, command, options);
  expect(status, stderr).toBe(0);
  return stdout.trim().split(/\r?\n/);
}
