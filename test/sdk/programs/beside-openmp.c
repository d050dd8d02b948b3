/* Prints how many threads we use, and then on how many CPUs the main thread and all of ours may
 * run. OpenMP's runtime is linked in, or is loaded from the path in the argument. */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "blis.h"

enum { n = 400 };
static double a[n * n], c[n * n];

/* Helpers bind themselves as they start. */
static int helpers_are_asleep(void) {
  int awake = 0;
  DIR* threads = opendir("/proc/self/task");
  for (struct dirent* thread; (thread = readdir(threads)) != NULL;) {
    char path[300], state = 0;
    if (atoi(thread->d_name) == 0 || atoi(thread->d_name) == getpid()) continue;
    snprintf(path, sizeof path, "/proc/self/task/%s/stat", thread->d_name);
    FILE* status = fopen(path, "r");
    if (fscanf(status, "%*d %*s %c", &state) != 1 || state != 'S') ++awake;
    fclose(status);
  }
  closedir(threads);
  return awake == 0;
}

int main(int count, char** arguments) {
  if (count > 1 && dlopen(arguments[1], RTLD_NOW | RTLD_LOCAL) == NULL) return 1;
#ifdef _OPENMP
#pragma omp parallel for num_threads(1)
#endif
  for (int i = 0; i < n * n; ++i) a[i] = 1;
  cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1, a, n, a, n, 0, c, n);
  while (!helpers_are_asleep()) usleep(1000);

  cpu_set_t of_main, of_all, mask;
  sched_getaffinity(0, sizeof of_main, &of_main);
  of_all = of_main;
  DIR* threads = opendir("/proc/self/task");
  for (struct dirent* thread; (thread = readdir(threads)) != NULL;) {
    sched_getaffinity(atoi(thread->d_name), sizeof mask, &mask);
    CPU_OR(&of_all, &of_all, &mask);
  }
  closedir(threads);
  printf("%d %d %d\n", (int)bli_thread_get_num_threads(), CPU_COUNT(&of_main), CPU_COUNT(&of_all));
  return c[0] != n;
}
