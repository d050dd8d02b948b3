/** Launching ranks, with all of MPI's traffic on shared memory and loopback. */
import { expect } from 'vitest';
import { attempt } from './processes';

export const launchers = { 'Open MPI': 'mpirun.openmpi', MPICH: 'mpirun.mpich' };

export const onThisHost = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_btl: 'self,vader',
  OMPI_MCA_btl_tcp_if_include: 'lo',
  OMPI_MCA_oob_tcp_if_include: 'lo',
  HYDRA_IFACE: 'lo',
  UCX_TLS: 'self,sm',
};

export function launch(mpi, ranks, command, { env = {}, ...options } = {}) {
  return attempt(launchers[mpi], ['-n', String(ranks), ...command], {
    env: { ...onThisHost, ...env },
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
