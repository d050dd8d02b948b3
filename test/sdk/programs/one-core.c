/* one-core <libdir> loads several libraries, each in a scope of its own, and uses them together. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

static const char* folder;

static void* function(const char* library, const char* name) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", folder, library);
  void* found = dlsym(dlopen(path, RTLD_NOW | RTLD_LOCAL), name);
  if (found == NULL) exit(2);
  return found;
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  folder = argv[1];
  /* The first library that loads the core has no error handler. */
  double x[2] = {3, 1};
  void* (*plan)(int, double*, double*, int, unsigned) = function("libfftw3.so", "fftw_plan_r2r_1d");
  void (*execute)(void*) = function("libaocl.so", "fftw_execute");
  execute(plan(2, x, x, 2, 64));
  printf("%g %g\n", x[0], x[1]);

  void (*set_threads)(long) = function("libblis.so", "bli_thread_set_num_threads");
  long (*threads)(void) = function("libblis-mt.so", "bli_thread_get_num_threads");
  set_threads(7);
  printf("%ld\n", threads());

  void (*potrf)(const char*, int*, double*, int*, int*) = function("libflame.so", "dpotrf_");
  int n = -1, lda = 1, info = 0;
  potrf("L", &n, x, &lda, &info);
  printf("%d\n", info);
  return 0;
}
