/* fftw-failures <name> makes one call fail, and prints "went on" if it returns. */
#include <fftw3.h>
#include <string.h>
#include <sys/resource.h>

static void use_up_memory(void) { setrlimit(RLIMIT_AS, &(struct rlimit){0, 0}); }

int main(int argc, char** argv) {
  enum { n = 1000003 };
  if (argc != 2) return 2;
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  fftw_complex* x = fftw_alloc_complex(n);
  const fftw_plan plan = fftw_plan_dft_1d(n, x, x, FFTW_FORWARD, FFTW_ESTIMATE);
  memset(x, 0, n * sizeof *x);
  printf("planned\n");
  use_up_memory();
  if (!strcmp(argv[1], "execute")) fftw_execute(plan);
  if (!strcmp(argv[1], "execute_dft")) fftw_execute_dft(plan, x, x);
  if (!strcmp(argv[1], "null")) fftw_execute(NULL);
  if (!strcmp(argv[1], "precision")) fftwf_execute((fftwf_plan)plan);
  if (!strcmp(argv[1], "cost")) fftw_cost(NULL);
  if (!strcmp(argv[1], "export")) fftw_export_wisdom_to_file(NULL);
  if (!strcmp(argv[1], "plan") && fftw_plan_dft_1d(n + 30, x, x, FFTW_FORWARD, FFTW_ESTIMATE))
    return 3;
  printf("went on\n");
  return 0;
}
