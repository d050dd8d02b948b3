/* Preloaded, this tells a rank of MPICH that it is allowed the CPUs in CPUS_OF_RANK_<rank>, such as
 * 0-7. */
#define _GNU_SOURCE
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>

int sched_getaffinity(pid_t pid, size_t size, cpu_set_t* mask) {
  (void)pid;
  char name[40];
  snprintf(name, sizeof name, "CPUS_OF_RANK_%s", getenv("PMI_RANK"));
  char* dash = NULL;
  const long first = strtol(getenv(name), &dash, 10);
  const long last = strtol(dash + 1, NULL, 10);
  CPU_ZERO_S(size, mask);
  for (long cpu = first; cpu <= last; ++cpu) CPU_SET_S(cpu, size, mask);
  return 0;
}
