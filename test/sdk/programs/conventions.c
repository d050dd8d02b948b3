/* Calls both C interfaces, rightly and wrongly, and prints what comes back. */
#include <stdio.h>

#include "blis.h"

#ifdef OWN_HANDLERS
#include "own-handlers.h"
#endif

static void show(const double* c) { printf("%g %g %g %g\n", c[0], c[1], c[2], c[3]); }

int main(void) {
  const double a[] = {1, 2, 3, 4};
  const double b[] = {5, 6, 7, 8};
  const double unit[] = {1, 0};
  const double zero[] = {0, 0};
  const int one = 1;
  const int two = 2;
  double c[4] = {0};

  cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, 2, 2, 2, 1, a, 2, b, 2, 0, c, 2);
  show(c);
  dgemm_("n", "Transpose", &two, &two, &two, unit, a, &two, b, &two, zero, c, &two);
  show(c);
  cblas_zgemm(CblasColMajor, CblasConjTrans, CblasNoTrans, 2, 1, 1, unit, a, 1, b, 1, zero, c, 2);
  show(c);

  dgemm_("N", "N", &two, &two, &two, unit, a, &one, b, &two, zero, c, &two);
  cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, 2, -2, 2, 1, a, 2, b, 2, 0, c, 2);
  show(c);

  /* Indices, complex values, and the reference's view of sizes and increments below 1. */
  const int backwards = -1;
  const dcomplex dot = zdotc_(&two, a, &one, b, &one);
  printf("%d %d %d %g %g\n", idamax_(&two, a, &one), (int)cblas_idamax(2, a, 1),
         idamax_(&two, a, &backwards), dot.real, dot.imag);
  cblas_dcopy(4, a, 1, c, 1);
  cblas_dscal(4, 9, c, -1);
  cblas_daxpy(-4, 9, a, 1, c, 1);
  cblas_daxpy(4, 1, a, 1, c, 0);
  show(c);
  domatcopy_("R", "T", &two, &two, unit, a, &two, c, &two);
  show(c);

  /* Vectors that overlap go in order, which old programs use to fill and to add up. */
  double run[40] = {3};
  const int rest = 39;
  dcopy_(&rest, run, &one, run + 1, &one);
  show(run + 36);
  daxpy_(&rest, unit, run, &one, run + 1, &one);
  show(run + 36);
  dswap_(&rest, run, &one, run + 1, &one);
  show(run + 36);
  dcopy_(&rest, run + 1, &one, run, &one);
  show(run + 36);

  bli_thread_set_num_threads(5);
  printf("%d %d %d\n", (int)bli_thread_get_num_threads(), lsame_("n", "N"), lsame_("n", "T"));
  return 0;
}
