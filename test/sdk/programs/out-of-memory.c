/* Calls the routine that its argument names, with no memory left to get. */
#include <flame.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

#ifdef OWN_HANDLERS
#include "own-handlers.h"
#endif

enum { order = 1000 };
static double a[order * order];
static double c[order * order];
static int pivots[order];

int main(int argc, char** argv) {
  const char* name = argv[argc - 1];
  const int n = order;
  const int tall = order * order;
  const double unit = 1;
  int info = 0;
  const struct rlimit none = {0, 0};
  printf("%d thread\n", (int)bli_thread_get_num_threads());
  fflush(stdout);
  setrlimit(RLIMIT_CORE, &none);
  setrlimit(RLIMIT_AS, &none);

  if (strcmp(name, "DGEMM") == 0) dgemm_("T", "T", &n, &n, &n, &unit, a, &n, a, &n, &unit, c, &n);
  if (strcmp(name, "cblas_dgemm") == 0)
    cblas_dgemm(CblasColMajor, CblasTrans, CblasTrans, n, n, n, 1, a, n, a, n, 1, c, n);
  /* With a leading dimension of 0, every column is the same one. */
  if (strcmp(name, "DLANSY") == 0) dlansy_("1", "L", &tall, a, &info, c);
  if (strcmp(name, "LAPACKE_dlansy") == 0) LAPACKE_dlansy(LAPACK_COL_MAJOR, '1', 'L', tall, a, 0);
  if (strcmp(name, "DGETRF") == 0) dgetrf_(&n, &n, a, &n, pivots, &info);
  if (strcmp(name, "LAPACKE_dgetrf") == 0)
    info = LAPACKE_dgetrf(LAPACK_COL_MAJOR, n, n, a, n, pivots);
  printf("info %d\n", info);
  return 0;
}
